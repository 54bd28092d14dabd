"""A case compares what the product obtains with values from elsewhere, and says where they are from."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeAlias

from assess.trace import Equation, Quantity

Plain: TypeAlias = "float | str | bool | list[Plain] | None"
EXACT = 1e-9  # what two orders of the same arithmetic may differ by


class Origin(StrEnum):
    PRINTED = "Printed in"
    OTHER_PROGRAM = "Computed with"
    OTHER_ROUTE = "Calculated by another route from"
    CONSTRUCTED = "Built into synthetic data"
    AS_READ = "The program's reading of"
    OWN_RULE = "Stated in"
    LABORATORY = "The laboratory's reference"
    EARLIER_VERSION = "Not independent: a comparison with an earlier version"


class NotRun(Exception):
    """Raised by a case for an extra that is not installed, and that this copy therefore cannot use either."""


@dataclass(frozen=True)
class Value:
    """Numbers agree within `relative` times the expected one, or within `absolute`. Lists agree item by item."""

    name: str
    expected: Plain
    obtained: Plain
    relative: float = EXACT
    absolute: float = 0.0
    rule: Callable[..., float] | None = None  # the equation that this value proves

    @property
    def agrees(self) -> bool:
        return self._agree(self.expected, self.obtained)

    def items(self) -> Iterator[tuple[str, "Value"]]:
        """Each pair of single values, with its place in the lists, from 1. Lists of two lengths stay one pair."""
        expected, obtained = self.expected, self.obtained
        if not (isinstance(expected, list) and isinstance(obtained, list) and len(expected) == len(obtained) > 0):
            yield "", self
            return
        for number, (one, other) in enumerate(zip(expected, obtained, strict=True), 1):
            for place, item in replace(self, expected=one, obtained=other).items():
                yield f"{number}.{place}".rstrip("."), item

    def _agree(self, expected: Plain, obtained: Plain) -> bool:
        if isinstance(expected, list) and isinstance(obtained, list):
            return len(expected) == len(obtained) and all(map(self._agree, expected, obtained))
        if type(expected) is float and type(obtained) is float:
            allowed = max(self.relative * abs(expected), self.absolute)
            return math.isfinite(obtained) and abs(obtained - expected) <= allowed
        return type(expected) is type(obtained) and expected == obtained


def value(name: str, expected: Any, obtained: Any, *, relative: float = EXACT, absolute: float = 0.0) -> Value:
    """An obtained `Quantity` also counts as the proof of the equation that gave it."""
    rule = obtained.rule if isinstance(obtained, Quantity) else None
    return Value(name, _plain(expected), _plain(obtained), relative, absolute, rule)


def solved(
    equation: Equation, *operands: Any, expected: float, relative: float = EXACT, absolute: float = 0.0
) -> Value:
    """One equation on bare numbers."""
    given = ", ".join(
        f"{name} = {_shown(operand)}" for name, operand in zip(equation.parameters, operands, strict=True)
    )
    name = f"{equation.symbol}{f' in {equation.unit}' * bool(equation.unit)} for {given}"
    return Value(name, _plain(expected), _plain(equation.plain(*operands)), relative, absolute, equation.plain)


def _shown(operand: Any) -> str:
    return f"({', '.join(map(_shown, operand))})" if isinstance(operand, list | tuple) else f"{operand:g}"


def _plain(content: Any) -> Plain:
    if isinstance(content, Quantity):
        return float(content.value)
    if hasattr(content, "tolist"):
        content = content.tolist()
    if isinstance(content, list | tuple):
        return [_plain(item) for item in content]
    if isinstance(content, str):
        return str(content)
    return content if content is None or isinstance(content, bool) else float(content)


Comparison: TypeAlias = Callable[[Path], Iterable[Value]]


@dataclass(frozen=True)
class Case:
    """`compare` gets an empty folder for the files that it needs."""

    id: str
    title: str
    origin: Origin
    source: str
    compare: Comparison


def case(origin: Origin, source: str) -> Callable[[Comparison], Case]:
    """The function's docstring is the title that the report prints, and `source` goes on from the origin's words."""

    def made(compare: Comparison) -> Case:
        name = f"{compare.__module__.partition('.cases.')[2]}.{compare.__name__}"
        return Case(name, " ".join((compare.__doc__ or compare.__name__).split()).rstrip("."), origin, source, compare)

    return made
