"""The benchmark's rows, and its one way of failing."""
import sys
from dataclasses import dataclass


@dataclass
class Row:
    measure: str
    figures: str
    value: float
    at_least: float | None = None
    at_most: float | None = None
    unit: str = "×"

    def met(self) -> bool:
        return ((self.at_least is None or self.value >= self.at_least)
                and (self.at_most is None or self.value <= self.at_most))

    def __str__(self) -> str:
        bound = f"≥ {self.at_least:g}" if self.at_least is not None else f"≤ {self.at_most:g}"
        verdict = "" if self.met() else ", missed"
        return (f"| {self.measure} | {self.figures} | {short(self.value)}{self.unit} "
                f"| {bound}{self.unit}{verdict} |")


def short(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:.3g}"


def against(first: float, second: float, name: str, unit: str = "ms") -> str:
    return f"{short(first)} {unit}; {name} {short(second)} {unit}"


def require(condition: object, failure: str) -> None:
    """A quick wrong answer must not count."""
    if not condition:
        sys.exit(f"The benchmark stopped: {failure}.")
