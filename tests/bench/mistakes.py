"""Types mistakes into the bodies of a file's definitions, and takes them out again, key by key."""
import random
import re
import statistics

from editor import Editor
from table import require

# An expression starts here.
SITE = re.compile(r"^\s*\|[^:]*? -> (?=\S)|\b(then|else) (?=\S)")
# On the way, each is an unbound name, a wrong call or broken syntax.
MISTAKES = ["string_of_int ", '"total: " ^ ', "List.rev (succ ", "1.5 +. ", "not ", "let n = "]


def sites(text: str) -> list[tuple[int, int]]:
    code = re.sub(r"(?s)\(\*.*?\*\)", lambda comment: re.sub(r".", " ", comment[0]), text)
    return [(number, found.end()) for number, line in enumerate(code.split("\n"))
            if (found := SITE.search(line))]


def keystroke_p95(editor: Editor, text: str, count: int) -> float:
    """At `count` places, the same ones in any two texts that have as many."""
    places = sites(text)
    require(places, "there is no body to type in")
    choose = random.Random(1)
    times: list[float] = []
    failing = 0
    for attempt in range(count):
        line, column = choose.choice(places)
        mistake = MISTAKES[attempt % len(MISTAKES)]
        for at, key in enumerate(mistake, column):
            times.append(editor.replace((line, at), (line, at), key))
            failing += editor.error_count() > 0
        for at in reversed(range(column, column + len(mistake))):
            times.append(editor.replace((line, at), (line, at + 1), ""))
        require(editor.error_count() == 0, "errors remain after a mistake is taken out")
    require(failing > len(times) / 4, "the mistakes gave few errors")
    return statistics.quantiles(times, n=20)[-1]
