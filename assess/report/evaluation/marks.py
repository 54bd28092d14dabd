"""Marks printed values wherever they stand: those within the uncertainty, and those that the customer supplied."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from assess.campaign.register.columns import STRENGTH_COLUMNS
from assess.report.document.blocks import Block, Inline, Raised, Table, Traced
from assess.results.result import Result
from assess.studies.uncertainty.study import Study
from assess.trace import Quantity

WITHIN, COULD_GAIN, CUSTOMER = "†", "‡", "C"
# Of the columns that a table may fill, or that are printed converted.
_SYMBOLS = {"rib_area": "f_R"} | dict.fromkeys(STRENGTH_COLUMNS, "f_cube")
_MEANINGS = {
    WITHIN: "The uncertainty could turn its verdict, or make it less favourable.",
    COULD_GAIN: "The uncertainty could only make it more favourable.",
    CUSTOMER: "Supplied by the customer, or converted from what the customer supplied.",
}


def marks_of(result: Result, study: Study) -> dict[Quantity, str]:
    marks = dict.fromkeys(_supplied(result), CUSTOMER)
    marks |= {verdict.quantity: WITHIN for verdict in study.verdicts if verdict.is_within and verdict.quantity}
    return marks | {step.quantity: COULD_GAIN if step.worst == step.value else WITHIN for step in study.steps}


def _supplied(result: Result) -> Iterator[Quantity]:
    columns = result.assessment.product.report.from_customer.columns
    for trial in result.assessment.trials if columns else ():
        sources = {f"{trial.register}, {column}" for column in columns}
        yield from (each for each in trial.values.values() if each.source in sources)
        looked_up = (_SYMBOLS[column] for column in columns if column in _SYMBOLS and column in trial.specimen.numbers)
        yield from filter(None, map(trial.get, looked_up))


def with_marks(blocks: Iterable[Block], marks: Mapping[Quantity, str]) -> Iterator[Block]:
    """A key stands under each table that has a mark."""
    for block in blocks:
        if not isinstance(block, Table):
            yield block
            continue
        signs = [[_signs(cell, marks) for cell in row] for row in block.rows]
        if used := {sign for row in signs for cell in row for sign in cell}:
            used |= set(block.note[:1])
            rows = [list(map(_marked, row, its)) for row, its in zip(block.rows, signs, strict=True)]
            yield replace(block, rows=rows, note=_key(used))
        else:
            yield block


def with_marked_titles(table: Table, supplied: Collection[str]) -> Table:
    """For the columns of text, whose cells have no quantity."""
    header = [
        (title, Raised(CUSTOMER)) if isinstance(title, str) and title in supplied else title for title in table.header
    ]
    return table if header == list(table.header) else replace(table, header=header, note=_key({CUSTOMER}))


def _key(used: Collection[str]) -> str:
    return " ".join(f"{sign} {meaning}" for sign, meaning in _MEANINGS.items() if sign in used)


def _signs(cell: Inline, marks: Mapping[Quantity, str]) -> str:
    found = {marks.get(quantity) for quantity in cell.quantities} if isinstance(cell, Traced) else ()
    return "".join(sign for sign in _MEANINGS if sign in found)


def _marked(cell: Inline, signs: str) -> Inline:
    return (cell, Raised(signs)) if signs and isinstance(cell, Traced) else cell
