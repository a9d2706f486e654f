"""Writes inputs to a scratch folder, and times whole commands there."""
import statistics
import subprocess
import time
from pathlib import Path
from typing import Sequence

from table import require

Command = Sequence[str | Path]

OCAMLC_TYPING = ["ocamlc", "-w", "-a", "-stop-after", "typing", "-c"]


class Runner:
    def __init__(self, binary: Path, folder: Path, shrink: int) -> None:
        self.binary = binary
        self.folder = folder
        self.shrink = shrink

    def scaled(self, count: int) -> int:
        return max(1, count // self.shrink)

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def check(self, path: Path, jobs: int = 1) -> Command:
        return [self.binary, "--check", "--jobs", str(jobs), path]

    def wall_times(self, runs: int, *commands: Command) -> list[float]:
        """Takes the commands in turn, so that a busy moment slows them alike."""
        times: list[list[float]] = [[] for _ in commands]
        for _ in range(self.scaled(runs) + 1):
            for samples, command in zip(times, commands):
                started = time.perf_counter()
                status = subprocess.call(command, cwd=self.folder, stdout=subprocess.DEVNULL,
                                         stderr=subprocess.DEVNULL)
                samples.append(1000 * (time.perf_counter() - started))
                require(status == 0, f"{' '.join(map(str, command))} exited with {status}")
        return [statistics.median(samples[1:]) for samples in times]
