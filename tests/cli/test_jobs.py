"""--jobs: a workspace is reused from file to file, and no report may show it."""
import os
import threading
import time
import unittest

from harness import BAD, GOOD, WARNED, CommandTest


class Jobs(CommandTest):
    def test_output_is_that_of_checking_each_file_alone(self) -> None:
        endings = [GOOD, BAD, WARNED, "let cell = ref []", "let v = Absent.v", "let broken = ("]
        names = [self.write(f"m{index:02}.ml", f"type t = T{index}\n"
                            f"let near = M{index // 2:02}.T{index // 2}\n" * (index > 0)
                            + f"let own = List.rev [ {index} ]\n" + endings[index % len(endings)])
                 for index in range(24)]
        check = ("--check", "--types", "--format", "json")
        alone = "".join(self.camlet(*check, name).out for name in names)
        for jobs in ("1", "2", "7"):
            self.assertEqual(self.expect(1, *check, "--jobs", jobs, ".").out, alone)
        for form in ("text", "github", "sarif"):
            self.assertEqual(self.expect(1, "--check", "--format", form, "--jobs", "5", "."),
                             self.expect(1, "--check", "--format", form, "--jobs", "1", "."))

    def test_a_long_run_shows_progress_on_a_terminal_and_erases_it(self) -> None:
        def write_late() -> None:
            with open(self.folder / "slow.ml", "w") as pipe:
                time.sleep(0.7)
                pipe.write(GOOD)

        os.mkfifo(self.folder / "slow.ml")
        threading.Thread(target=write_late, daemon=True).start()
        shown = self.on_terminal("--check", "--jobs", "1", "slow.ml", self.write("a.ml", GOOD))
        self.assertRegex(shown, r"(?s)\AChecking: 1 of 2 files.*\r\x1b\[KChecked 2 files")


if __name__ == "__main__":
    unittest.main()
