"""Turns a plain function into a traced equation. Its source is the formula, so no formula is written twice."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from assess.trace.quantity import Operand, Quantity, Subject


class OutOfRange(ValueError):
    """An equation was given values for which it has no finite result."""


class Equation:
    """Call it with a subject and quantities to get a quantity; `plain` is the function on bare numbers."""

    def __init__(self, plain: Callable[..., float], symbol: str, unit: str, clause: str) -> None:
        self.plain = plain
        self.symbol, self.unit, self.clause = symbol, unit, clause
        self.meaning = (plain.__doc__ or "").strip().partition("\n")[0].rstrip(".")
        self.parameters = plain.__code__.co_varnames[: plain.__code__.co_argcount]
        self.__doc__ = plain.__doc__

    @cached_property
    def formula(self) -> str:
        """The returned expression, with module constants replaced by their values."""
        expression = _returned_expression(self.plain)
        constants = {name: value for name, value in self.plain.__globals__.items() if name not in self.parameters}
        return ast.unparse(_InlineConstants(constants).visit(expression))

    def __call__(self, of: Subject, *operands: Operand, symbol: str = "", meaning: str = "") -> Quantity:
        numbers: list[float | list[float]] = []
        inputs = []
        for index, operand in enumerate(operands):
            if isinstance(operand, Quantity):
                numbers.append(operand.value)
            else:
                operand = tuple(operand)
                numbers.append([quantity.value for quantity in operand])
            inputs.append((self.parameters[index], operand))
        try:
            value = float(self.plain(*numbers))
        except (ArithmeticError, ValueError, TypeError):  # TypeError: a negative base gives a complex power
            value = math.nan
        if not math.isfinite(value):
            values = ", ".join(f"{name} = {number}" for name, number in zip(self.parameters, numbers, strict=True))
            raise OutOfRange(f"{self.clause}: {self.symbol} of {of.label} must be finite, and is not for {values}")
        symbol, meaning = symbol or self.symbol, meaning or self.meaning
        return Quantity(symbol, value, self.unit, self.clause, meaning, of, self.formula, tuple(inputs), "", self.plain)


def equation(symbol: str, unit: str, clause: str) -> Callable[[Callable[..., float]], Equation]:
    """Decorate a module-level function that consists of a docstring and one `return`."""
    return lambda plain: Equation(plain, symbol, unit, clause)


def _returned_expression(function: Callable[..., float]) -> ast.expr:
    """Only the function is parsed, up to the two blank lines after it: whole modules would slow every start."""
    lines = _lines_of(function.__code__.co_filename)[function.__code__.co_firstlineno - 1 :]
    match ast.parse("".join(lines).partition("\n\n\n")[0]).body[0]:
        case ast.FunctionDef(body=[_, ast.Return(value=ast.expr() as expression)]):
            return expression
    raise TypeError(f"{function.__name__} is not a docstring and one `return`")


@cache
def _lines_of(path: str) -> list[str]:
    return Path(path).read_text(encoding="utf-8").splitlines(keepends=True)


class _InlineConstants(ast.NodeTransformer):
    def __init__(self, names: dict[str, Any]) -> None:
        self.names = names

    def visit_Name(self, node: ast.Name) -> ast.expr:
        value = self.names.get(node.id)
        if node.id.isupper() and isinstance(value, int | float | tuple):
            return ast.parse(repr(value), mode="eval").body
        return node
