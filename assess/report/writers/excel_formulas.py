"""The formula of a quantity as Excel writes it."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from assess.report.document.notation import ATOM, COMPARISON, SUM, Notation, Piece
from assess.trace import Quantity
from assess.trace.functions import HAIR

_SIGNS = {"·": "*", "−": "-", "≤": "<=", "≥": ">="}
_FUNCTIONS = {"mean": "AVERAGE", "log": "LN", "rounded": "ROUND", "round_down": "INT"}
_MOST_ARGUMENTS = 250


class Place(NamedTuple):
    sheet: str
    column: int
    row: int

    def seen_from(self, sheet: str) -> str:
        return (f"'{self.sheet}'!" if sheet != self.sheet else "") + f"{get_column_letter(self.column)}{self.row}"


class Excel(Notation):
    def __init__(self, places: Mapping[Quantity, Place]) -> None:
        self.places = places

    def formula(self, quantity: Quantity) -> str:
        sheet = self.places[quantity].sheet
        return "=" + self.write(quantity, lambda some: self._references(some, sheet)).replace(" * ", "*").replace(
            " / ", "/"
        )

    def _references(self, quantities: Sequence[Quantity], sheet: str) -> list[Piece]:
        """Cells that stand under each other become one range."""
        places = sorted(self.places[quantity] for quantity in quantities)
        pieces = []
        for _, run in groupby(enumerate(places), key=lambda pair: (*pair[1][:2], pair[1].row - pair[0])):
            first, *others = (place for _, place in run)
            pieces.append(Piece(first.seen_from(sheet) + (f":{others[-1].seen_from(first.sheet)}" if others else "")))
        return pieces

    def number(self, value: float) -> str:
        return f"{value:.15g}".upper()

    def pi(self) -> str:
        return "PI()"

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign, sign)

    def negate(self, piece: Piece) -> Piece:
        return Piece(f"(-{self.bracket(piece, ATOM)})")  # Excel binds a minus tighter than a power

    def at_least(self, value: Piece, limit: Piece) -> Piece:
        return Piece(f"{self._nudged(value)}>={limit.text}", COMPARISON)

    def both(self, word: str, pieces: list[Piece]) -> Piece:
        return self.call(word, pieces)

    def choose(self, condition: Piece, then: Piece, otherwise: Piece) -> Piece:
        return self.call("if", [condition, then, otherwise])

    def call(self, name: str, arguments: list[Piece]) -> Piece:
        if len(arguments) > _MOST_ARGUMENTS and name in {"min", "max"}:
            return self.call(name, [self.call(name, arguments[:_MOST_ARGUMENTS]), *arguments[_MOST_ARGUMENTS:]])
        texts = [self._nudged(piece) if name == "round_down" else piece.text for piece in arguments]
        return Piece(f"{_FUNCTIONS.get(name, name.upper())}({','.join(texts)})")

    def lookup(self, value: Piece, steps: Sequence[float], results: Sequence[float] | None) -> Piece:
        tables = ("{" + ",".join(map(self.number, table)) + "}" for table in (steps, results or steps))
        return Piece(f"LOOKUP({self._nudged(value)},{','.join(tables)})")

    def _nudged(self, piece: Piece) -> str:
        return f"{self.bracket(piece, SUM)}+{self.number(HAIR)}"
