"""How wide the columns of a table have to be. The fonts are the reader's, so this goes by the usual letter widths."""

from collections.abc import Sequence

from docx.shared import Pt

from assess.report.document import blocks as doc
from assess.report.document.notation import symbol_parts

PADDING = Pt(3.5)  # on each side of a cell
_LEAST_SIZE = 6.0
_NARROW, _BROAD = " \xa0.,:;/()[]-'’ijltfrI", "mwMW%…"


def fitted(lines: Sequence[Sequence[doc.Inline]], align: str, width: int, size: float) -> tuple[list[int], float]:
    """Widths that add up to `width`, and the size of font, at most `size`, in which no word is broken."""
    columns = list(zip(*([_text(cell) for cell in line] for line in lines), strict=True))
    room = (width - 2 * PADDING * len(columns)) / Pt(1)
    words = [min(max(_ems(word) for text in column for word in text.split(" ")), 14) for column in columns]
    size = max(min(size, int(2 * room / sum(words)) / 2), _LEAST_SIZE)
    # A heading may take two lines. Short entries stay whole before long ones get more.
    whole = [max(word, _ems(head) / 1.8, *map(_ems, rest)) for word, (head, *rest) in zip(words, columns, strict=True)]
    shares = words
    for wanted in ([max(word, min(each, 11)) for word, each in zip(words, whole, strict=True)], whole):
        lacking = sum(wanted) - sum(shares)
        granted = min(max(room / size - sum(shares), 0) / lacking, 1) if lacking else 0
        shares = [has + granted * (wants - has) for has, wants in zip(shares, wanted, strict=True)]
    spare, takers = max(room / size - sum(shares), 0), [kind == "w" or "w" not in align for kind in align]
    shares = [share + spare * takes / sum(takers) for share, takes in zip(shares, takers, strict=True)]
    return [int(2 * PADDING + Pt(1) * room * share / sum(shares)) for share in shares], size


def _text(cell: doc.Inline) -> str:
    """A unit stands on a line of its own, and a subscript is about as wide as that many narrow letters."""

    def shown(run: doc.Run) -> str:
        if isinstance(run, doc.Symbol):
            base, index, argument = symbol_parts(run.name)
            return base + "i" * len(index) + argument
        return doc.plain(run)

    return "".join(map(shown, doc.runs(cell)))


def _ems(text: str) -> float:
    return 0.3 + sum(0.38 if c in _NARROW else 0.95 if c in _BROAD else 0.75 if c.isupper() else 0.61 for c in text)
