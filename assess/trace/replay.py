"""Runs the trace again on other inputs, in many scenarios at once. It calls the assessment's own equations."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import repeat
from typing import Any

from assess.trace.quantity import Operand, Quantity

# One number where all scenarios agree, else one for each. NaN: the equation has no result.
Column = float | list[float]
# For the members of a list, and the quantity that it goes into: the members that stand in it in each scenario.
Draws = Callable[[Quantity, Sequence[Quantity]], list[list[int]] | None]


class Replay:
    """`changed` gives some quantities other values. A value that was read or fitted stays as it is."""

    def __init__(self, scenarios: int, changed: Mapping[Quantity, Column], draws: Draws | None = None) -> None:
        self.scenarios, self._draws = scenarios, draws
        self._columns = dict(changed)
        self._shared: dict[Hashable, Column] = {}  # sizes and working lives often repeat the same sum

    def each(self, quantity: Quantity) -> list[float]:
        column = self._column(quantity)
        return column if isinstance(column, list) else [column] * self.scenarios

    def _column(self, quantity: Quantity) -> Column:
        if quantity not in self._columns:
            self._columns[quantity] = self._compute(quantity, quantity.rule) if quantity.rule else quantity.value
        return self._columns[quantity]

    def _compute(self, quantity: Quantity, rule: Callable[..., float]) -> Column:
        operands = [operand for _, operand in quantity.inputs]
        draws = [
            self._draws(quantity, operand) if self._draws and not isinstance(operand, Quantity) else None
            for operand in operands
        ]
        columns = [self._column(parent) for parent in quantity.parents()]
        if not any(draws) and columns == [parent.value for parent in quantity.parents()]:
            return quantity.value
        lengths = tuple(len(operand) for operand in operands if not isinstance(operand, Quantity))
        key = quantity if any(draws) else (rule, lengths, *((id(c),) if isinstance(c, list) else c for c in columns))
        if key not in self._shared:
            arguments = [self._arguments(operand, drawn) for operand, drawn in zip(operands, draws, strict=True)]
            try:
                values = list(map(rule, *arguments))
            except (ArithmeticError, ValueError, TypeError):
                values = [_or_nan(rule, *each) for each in zip(*arguments, strict=True)]
            self._shared[key] = values[0] if values.count(values[0]) == len(values) else values
        return self._shared[key]

    def _arguments(self, operand: Operand, drawn: list[list[int]] | None) -> list[Any]:
        if isinstance(operand, Quantity):
            return self.each(operand)
        members = zip(*map(self.each, operand), strict=True) if operand else repeat((), self.scenarios)
        if drawn is None:
            return list(members)
        return [[values[index] for index in picks] for values, picks in zip(members, drawn, strict=True)]


def _or_nan(rule: Callable[..., float], *arguments: Any) -> float:
    try:
        return rule(*arguments)
    except (ArithmeticError, ValueError, TypeError):
        return math.nan
