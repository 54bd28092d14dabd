"""Unusable input, told so that the user can mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import groupby


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    message: str
    remedy: str
    row: int | None = None
    column: str = ""
    test_id: str = ""

    @property
    def place(self) -> str:
        parts = [self.file, self.row and f"row {self.row}", self.column, self.test_id and f"test {self.test_id}"]
        return ", ".join(str(part) for part in parts if part)

    def __str__(self) -> str:
        return f"{self.place}: {self.message}. {self.remedy}."


class InputError(Exception):
    """All the problems found in the input, not just the first."""

    consequence = "Nothing was written."

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(file: str, message: str, remedy: str, row: int | None = None, column: str = "") -> InputError:
    return InputError(Problem(file, message, remedy, row, column))


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_lower = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def quoted(text: object, longest: int = 60) -> str:
    """User text for a message: short, on one line and without control characters."""
    shown = "".join(char if char.isprintable() else " " for char in str(text)[: longest + 1])
    return f"'{shown[:longest]}…'" if len(shown) > longest else f"'{shown}'"


def in_ranges(numbers: Iterable[int]) -> list[str]:
    """As in `3 to 7`, `9`, `10`."""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(sorted(numbers)), lambda p: p[1] - p[0])]
    return [text for run in runs for text in ([f"{run[0]} to {run[-1]}"] if len(run) > 2 else map(str, run))]


def in_yaml(text: str) -> str:
    """Text for a remedy, in the quotes that YAML needs."""
    return "'" + text.replace("'", "''") + "'"


def some_of(names: Iterable[str], most: int = 6) -> str:
    """As in `a, b and 3 more`."""
    every = list(names)
    return ", ".join(every[:most]) + f" and {len(every) - most} more" * (len(every) > most)
