"""A number together with where it came from."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias


class Subject(NamedTuple):
    """What a quantity belongs to: a level such as "specimen" or "series", and which one."""

    level: str
    label: str


GENERAL = Subject("general", "")


@dataclass(slots=True, eq=False)  # never changed, but a frozen one takes several times as long to make
class Quantity:
    """Computed quantities carry `formula` and `inputs`; those that were read or looked up carry `source`."""

    symbol: str
    value: float
    unit: str
    clause: str
    meaning: str
    of: Subject
    formula: str = ""
    inputs: tuple[tuple[str, Operand], ...] = field(default=(), repr=False)  # spelt out, they would never end
    source: str = ""
    rule: Callable[..., float] | None = None  # the formula as a function, to try other inputs

    @property
    def id(self) -> str:
        return f"{self.symbol} [{self.of.label}]" if self.of.label else self.symbol

    def parents(self) -> list[Quantity]:
        parents: list[Quantity] = []
        for _, operand in self.inputs:
            parents += (operand,) if isinstance(operand, Quantity) else operand
        return parents


Operand: TypeAlias = Quantity | Sequence[Quantity]


def given(
    of: Subject,
    symbol: str,
    value: float,
    unit: str,
    meaning: str,
    source: str,
    clause: str = "",
    using: Sequence[Quantity] = (),
) -> Quantity:
    """A value that no closed formula gives: read from a file or a table, or found on a curve `using` others."""
    inputs = (("using", tuple(using)),) if using else ()
    return Quantity(symbol, float(value), unit, clause, meaning, of, "", inputs, source)


class Values:
    """The quantities of one subject, by symbol, to be read. Results are handed on under this type."""

    of: Subject
    values: Mapping[str, Quantity]

    def __getitem__(self, symbol: str) -> Quantity:
        return self.values[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.values

    def get(self, symbol: str) -> Quantity | None:
        return self.values.get(symbol)

    def __or__(self, more: Values) -> Values:
        return Ledger(self.of, values={**self.values, **more.values})


@dataclass(eq=False)
class Ledger(Values):
    """The same, while they are being worked out."""

    of: Subject
    values: dict[str, Quantity] = field(default_factory=dict, kw_only=True)
    is_sealed: bool = field(default=False, kw_only=True)

    def add(self, quantity: Quantity) -> Quantity:
        if self.is_sealed:
            raise TypeError(f"{self.of.label} is evaluated, and takes no {quantity.symbol}")
        self.values[quantity.symbol] = quantity
        return quantity

    def derive(self, equation: Callable[..., Quantity], *operands: Operand, **names: str) -> Quantity:
        return self.add(equation(self.of, *operands, **names))

    def enter(
        self,
        symbol: str,
        value: float,
        unit: str,
        meaning: str,
        source: str,
        clause: str = "",
        using: Sequence[Quantity] = (),
    ) -> Quantity:
        return self.add(given(self.of, symbol, value, unit, meaning, source, clause, using))


def ancestry(roots: Iterable[Quantity]) -> list[Quantity]:
    """The roots and everything behind them, each once, inputs before what they give."""
    seen: dict[Quantity, None] = {}
    _visit(roots, seen)
    return list(seen)


def _visit(quantities: Iterable[Quantity], seen: dict[Quantity, None]) -> None:
    for quantity in quantities:
        if quantity not in seen:
            if quantity.inputs:
                _visit(quantity.parents(), seen)
            seen[quantity] = None


def governing_inputs(quantity: Quantity) -> list[Quantity]:
    """Of a minimum its lowest input, else all."""
    parents = quantity.parents()
    is_minimum = quantity.formula.startswith("min(") and len(quantity.inputs) == 1 and len(parents) > 1
    return [min(parents, key=lambda parent: parent.value)] if is_minimum else parents
