"""A name of its own for each row."""

import re
from collections import Counter

from assess.design.loads.grid import is_error
from assess.design.loads.header import Header
from assess.design.loads.layout import Layout, in_braces
from assess.design.loads.rows import Row, listed_rows
from assess.inputs.problems import in_yaml, quoted
from assess.inputs.text import fold

_LONGEST = 200
_EXTREME = re.compile(r"(?<![a-z])(?:max|min)(?:imum)?(?![a-z])", re.IGNORECASE)
_EXTREME_ALONE = re.compile(r"(?:max|min)(?:imum)?\.?(?: ?[\w-]{1,3})?", re.IGNORECASE)
_SUMS = frozenset("sum summe total average mean mittelwert σ".split())


def name_in(row: Row, layout: Layout) -> str:
    return " ".join(filter(None, (row.text(column) for column in layout.names)))


def distinct_names(header: Header, layout: Layout, rows: list[Row], notes: list[str]) -> list[str]:
    for row in rows:
        _check_name(header, layout, row)
    plain = [_with_extreme(row, layout) for row in rows]
    if layout.names:
        notes.append(f"The names are those in {' and '.join(map(str, layout.names))}.")
    if extremes := [row.number for row, name in zip(rows, plain, strict=True) if _EXTREME.search(name)]:
        notes.append(
            f"Each Max or Min row is verified as one combination ({listed_rows(extremes)}). The largest of one force "
            "is not paired with the smallest of another, which may govern where these rows are an envelope."
        )
    names = [name or f"row {row.number}" for row, name in zip(rows, plain, strict=True)]
    renamed = set()
    while repeated := {name for name, count in Counter(names).items() if count > 1}:
        for index, row in enumerate(rows):
            if names[index] in repeated:
                names[index] += f" (row {row.number})"
                renamed.add(row.number)
    if renamed:
        notes.append(f"Names that repeat have their row added, in {listed_rows(renamed)}.")
    return names


def _with_extreme(row: Row, layout: Layout) -> str:
    name = name_in(row, layout)[:_LONGEST]
    extreme = next((cell for cell in row.cells if _EXTREME_ALONE.fullmatch(cell)), "")
    return name if extreme in name else f"{name} {extreme}".strip()


def _check_name(header: Header, layout: Layout, row: Row) -> None:
    for column in layout.names:
        name = row.text(column)
        if is_error(name):
            message = "the name is an error, or a formula that was never calculated"
            raise header.grid.refusal(message, "Mend it in Excel and save", row.number, str(column))
        if fold(name).rstrip(":") in _SUMS:
            remedy = f"Leave it out with `where_not: {{{in_braces(column.reference)}: {in_yaml(name)}}}`, or rename it"
            raise header.grid.refusal(f"{quoted(name)} may sum up other rows", remedy, row.number, str(column))
