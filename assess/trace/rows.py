"""The trace as a flat table, and back."""

from collections.abc import Sequence
from typing import Any

from assess.trace.quantity import Quantity, Subject


def trace_rows(quantities: Sequence[Quantity]) -> list[dict[str, Any]]:
    """`inputs` gives, for each name in the formula, the numbers of earlier rows, counted from 0."""
    numbers = {quantity: number for number, quantity in enumerate(quantities)}
    return [
        {
            "symbol": q.symbol,
            "level": q.of.level,
            "of": q.of.label,
            "value": q.value,
            "unit": q.unit,
            "clause": q.clause,
            "meaning": q.meaning,
            "formula": q.formula,
            "inputs": {
                name: numbers[operand] if isinstance(operand, Quantity) else [numbers[each] for each in operand]
                for name, operand in q.inputs
            }
            if q.inputs
            else {},
            "source": q.source,
        }
        for q in quantities
    ]


def from_rows(rows: Sequence[dict[str, Any]]) -> list[Quantity]:
    quantities: list[Quantity] = []
    for row in rows:
        inputs = tuple(
            (name, quantities[number] if isinstance(number, int) else tuple(quantities[n] for n in number))
            for name, number in row["inputs"].items()
        )
        of = Subject(row["level"], row["of"])
        fields = row["symbol"], row["value"], row["unit"], row["clause"], row["meaning"]
        quantities.append(Quantity(*fields, of, row["formula"], inputs, row["source"]))
    return quantities
