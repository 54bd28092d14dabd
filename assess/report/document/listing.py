"""A table with a row for each ledger and a column for each symbol that any of them has."""

from collections.abc import Iterator, Mapping, Sequence

from assess.report.document.blocks import Inline, Symbol, Table, Unit
from assess.report.document.numbers import cell, shown
from assess.trace import Values


def listing(
    caption: Inline,
    ledgers: Sequence[Values],
    first: Mapping[str, Sequence[str]],
    symbols: Mapping[str, int],
    last: Mapping[str, Sequence[str]] | None = None,
) -> Iterator[Table]:
    """`symbols` gives the decimals of each. `first` and `last` are columns of text; empty ones are dropped."""
    columns: list[tuple[Inline, str, Sequence[Inline]]] = []
    columns += [
        (title, "w" if max(map(len, texts)) > 26 else "l", texts) for title, texts in first.items() if any(texts)
    ]
    for symbol, decimals in symbols.items():
        quantities = [ledger.get(symbol) for ledger in ledgers]
        if example := next(filter(None, quantities), None):
            unit = shown(example)[1]
            columns.append(((Symbol(symbol), Unit(unit or "–")), "r", [cell(q, decimals) for q in quantities]))
    columns += [
        (title, "w" if max(map(len, texts)) > 10 else "l", texts) for title, texts in (last or {}).items() if any(texts)
    ]
    if ledgers:
        titles, aligns, cells = zip(*columns, strict=True)
        yield Table(caption, titles, list(zip(*cells, strict=True)), "".join(aligns))
