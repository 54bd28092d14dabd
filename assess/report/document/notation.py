"""Writes the formula of a quantity in some notation. This base writes plain text; each format overrides its signs."""

import ast
import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from assess.report.document.numbers import number, shown
from assess.trace import Operand, Quantity

# How tightly a piece binds, to know where it needs brackets.
CHOICE, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(6)
_COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "="}
_NAMES = {"log": "ln", "log10": "lg", "rounded": "round", "round_down": "floor", "count": "n", "stdev": "s"}


class Piece(NamedTuple):
    text: str
    binding: int = ATOM


Leaves = Callable[[Sequence[Quantity]], list[Piece]]


def symbol_parts(symbol: str) -> tuple[str, str, str]:
    """`k_fi(θ)` as k, its subscript fi, and the argument (θ)."""
    match = re.fullmatch(r"([^_(]*)_?([^(]*)(.*)", symbol)
    assert match
    return match[1], match[2], match[3]


@cache
def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


class Notation:
    longest_list = 10**6

    def symbolic(self, quantity: Quantity) -> str:
        return self.write(quantity, lambda some: [Piece(self.symbol(s)) for s in dict.fromkeys(q.symbol for q in some)])

    def substituted(self, quantity: Quantity) -> str:
        def values(some: Sequence[Quantity]) -> list[Piece]:
            if len(some) >= self.longest_list and quantity.formula.startswith(("min(", "max(")):
                some = sorted(some, key=lambda each: abs(each.value - quantity.value))  # the one that governs must show
            return [self.value(each) for each in some]

        return self.write(quantity, values)

    def write(self, quantity: Quantity, leaves: Leaves) -> str:
        return _Writer(self, dict(quantity.inputs), leaves).one(_parsed(quantity.formula)).text

    def symbol(self, name: str) -> str:
        return name

    def word(self, text: str) -> str:
        return text

    def value(self, quantity: Quantity) -> Piece:
        value, unit = shown(quantity)
        text = self.word(f"{number(value, 5)}\xa0{unit}".strip())
        return Piece(text, SUM if value < 0 else PRODUCT if unit else ATOM)

    def number(self, value: float) -> str:
        return self.word(number(value, 8))

    def pi(self) -> str:
        return self.word("π")

    def bracket(self, piece: Piece, binding: int) -> str:
        return piece.text if piece.binding >= binding else f"({piece.text})"

    def add(self, left: Piece, sign: str, right: Piece) -> Piece:
        return Piece(f"{self.bracket(left, SUM)} {self.sign(sign)} {self.bracket(right, PRODUCT)}", SUM)

    def multiply(self, left: Piece, right: Piece) -> Piece:
        return Piece(f"{self.bracket(left, PRODUCT)} {self.sign('·')} {self.bracket(right, PRODUCT)}", PRODUCT)

    def divide(self, left: Piece, right: Piece) -> Piece:
        return Piece(f"{self.bracket(left, PRODUCT)} / {self.bracket(right, POWER)}", PRODUCT)

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return Piece(f"{self.bracket(base, ATOM)}^{self.bracket(exponent, ATOM)}", POWER)

    def negate(self, piece: Piece) -> Piece:
        return Piece(f"{self.sign('−')}{self.bracket(piece, PRODUCT)}", SUM)

    def sign(self, sign: str) -> str:
        return sign

    def compare(self, left: Piece, sign: str, right: Piece) -> Piece:
        return Piece(f"{left.text} {self.sign(sign)} {right.text}", COMPARISON)

    def at_least(self, value: Piece, limit: Piece) -> Piece:
        return self.compare(value, "≥", limit)

    def both(self, word: str, pieces: list[Piece]) -> Piece:
        return Piece(self.word(f" {word} ").join(self.bracket(piece, COMPARISON) for piece in pieces), CHOICE)

    def choose(self, condition: Piece, then: Piece, otherwise: Piece) -> Piece:
        return Piece(f"{then.text}{self.word(' if ')}{condition.text}{self.word(', else ')}{otherwise.text}", CHOICE)

    def call(self, name: str, arguments: list[Piece]) -> Piece:
        texts = [argument.text for argument in arguments]
        if len(texts) > self.longest_list:
            texts = [*texts[: self.longest_list - 1], self.word(f"… {len(texts)} values")]
        title = {"sqrt": "√", "sumsq": "Σ²"}.get(name) or _NAMES.get(name, name)
        return Piece(f"{self.word(title)}({self.word('; ').join(texts)})")

    def lookup(self, value: Piece, steps: Sequence[float], results: Sequence[float] | None) -> Piece:
        """The table is shortened to its ends."""
        ends = [f"{steps[i]:g}" + (f" → {results[i]:g}" if results else "") for i in (1, -1)]
        return self.call("step", [value, Piece(self.word(" … ".join(ends)))])


class _Writer:
    def __init__(self, notation: Notation, inputs: dict[str, Operand], leaves: Leaves) -> None:
        self.notation, self.inputs, self.leaves = notation, inputs, leaves

    def many(self, nodes: Sequence[ast.expr]) -> list[Piece]:
        """Arguments, with lists spread out."""
        pieces = []
        for node in nodes:
            if isinstance(node, ast.Starred):
                pieces += self.many([node.value])
            elif isinstance(node, ast.List):
                pieces += self.many(node.elts)
            elif isinstance(node, ast.Name) and node.id in self.inputs:
                operand = self.inputs[node.id]
                pieces += self.leaves([operand] if isinstance(operand, Quantity) else operand)
            else:
                pieces.append(self.one(node))
        return pieces

    def one(self, node: ast.expr) -> Piece:
        to = self.notation
        match node:
            case ast.Constant(value=int() | float() as value):
                return Piece(to.number(value))
            case ast.Name(id="pi"):
                return Piece(to.pi())
            case ast.Name(id=name) if name in self.inputs:
                return self.many([node])[0]
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return to.negate(self.one(operand))
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as sign, right=right):
                return to.add(self.one(left), "+" if isinstance(sign, ast.Add) else "−", self.one(right))
            case ast.BinOp(left=left, op=ast.Mult() | ast.Div() | ast.Pow() as sign, right=right):
                operation = (
                    to.multiply if isinstance(sign, ast.Mult) else to.divide if isinstance(sign, ast.Div) else to.power
                )
                return operation(self.one(left), self.one(right))
            case ast.Compare(left=left, ops=[comparison], comparators=[right]):
                return to.compare(self.one(left), _COMPARISONS[type(comparison)], self.one(right))
            case ast.BoolOp(op=word, values=values):
                return to.both("and" if isinstance(word, ast.And) else "or", self.many(values))
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return to.choose(self.one(test), self.one(body), self.one(otherwise))
            case ast.Call(func=ast.Name(id="lookup"), args=[value_node, steps, *results]):
                return to.lookup(
                    self.one(value_node), ast.literal_eval(steps), ast.literal_eval(results[0]) if results else None
                )
            case ast.Call(func=ast.Name(id="at_least"), args=arguments):
                return to.at_least(*self.many(arguments))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return to.call(name, self.many(arguments))
        raise ValueError(f"an equation cannot be written with {ast.unparse(node)}")
