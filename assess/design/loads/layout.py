"""Which column gives which key of a combination. Axes and signs are never guessed."""

import re
from typing import NamedTuple

from assess.design.case.load_table import LoadTable
from assess.design.loads.header import Column, Header
from assess.design.loads.words import vocabulary
from assess.design.loads.words.vocabulary import FORCES, key
from assess.inputs.numbers import is_number
from assess.inputs.problems import InputError, in_yaml, quoted
from assess.inputs.text import fold

# Not in lower case: mx and vx are the forces of a plate, whose mx stretches the bars that run along x.
_OWN = {spelling: force for force in FORCES for spelling in (force, force.upper())}
_SIGNS = "-−–+ "
_OTHER_SIGN = re.compile(
    r"(?:compress\w*|druck\w*)\W+(?:is |ist |are |as )?positi|(?:tension|tensile|zug\w*)\W+(?:is |ist |as )?negati"
    r"|positi\w+\W+(?:in |for |is |bei )?(?:compress|druck)|negati\w+\W+(?:in |for |is |bei )?(?:tension|zug)"
    r"|(?:compression|druck)[ =:(]*\+|(?:tension|zug)[ =:(]*-(?:ve|\)|$)"
)
# Only for the example in a remedy: the headings that often play each part.
_USUAL = {
    "N": "n p fx nx ned axial axialforce",
    "Mx": "m3 my myed m med moment",
    "Vy": "v2 vz fz qz vzed v ved q shear",
    "My": "m2 mz mzed",
    "Vx": "v3 vy fy qy vyed",
}


class Source(NamedTuple):
    column: Column
    sign: int


class Layout(NamedTuple):
    forces: dict[str, Source]
    is_mapped: bool
    names: list[Column]
    action: Column | None
    sustained: Column | None
    ignored: list[Column]

    @property
    def used(self) -> list[Column]:
        forces = (source.column for source in self.forces.values())
        return [*forces, *self.names, *filter(None, (self.action, self.sustained))]


def mapped_headings(table: LoadTable) -> dict[str, str]:
    return {force: text.lstrip(_SIGNS) for force in FORCES if (text := getattr(table.columns, force))}


def lay_out(header: Header, table: LoadTable, action_columns: list[Column]) -> Layout:
    given = table.columns
    ignored = [header.column(reference, "ignore") for reference in table.ignore]
    names = [header.column(reference, "columns.name") for reference in given.name or ()]
    action = header.column(given.action, "columns.action") if given.action else None
    sustained = header.column(given.sustained_ratio, "columns.sustained_ratio") if given.sustained_ratio else None
    forces = {
        force: Source(header.column(heading, f"columns.{force}"), _sign(getattr(given, force)))
        for force, heading in mapped_headings(table).items()
    }
    is_mapped = bool(forces)
    forces = forces or _own_forces(header, ignored, [*names, *filter(None, (action, sustained))])
    figures = [*(source.column for source in forces.values()), *filter(None, [sustained])]
    for column in [*figures, *filter(None, [action])]:
        if [*figures, *ignored, action].count(column) > 1:
            remedy = "Name it once in `columns` and `ignore`"
            raise header.grid.refusal("the column is given two meanings", remedy, header.row, str(column))

    def first_free(columns: list[Column]) -> Column | None:
        return next((column for column in columns if column not in {*figures, *ignored, *names}), None)

    action = action or first_free(action_columns)
    sustained = sustained or first_free(header.known_as(vocabulary.SUSTAINED))
    worded = [column for column in header.columns if column != action and _may_name(header, column)]
    names = names or list(filter(None, [first_free(header.known_as(vocabulary.NAMES) + worded)]))
    return Layout(forces, is_mapped, names, action, sustained, ignored)


def _sign(reference: str) -> int:
    return -1 if reference.lstrip().startswith(tuple("-−–")) else 1


def _may_name(header: Header, column: Column) -> bool:
    cells = (row[column.place] for row in header.grid.rows[header.end :][:20] if column.place < len(row))
    return not (column.is_force or column.is_place) and any(cell and not is_number(cell) for cell in cells)


def _own_forces(header: Header, ignored: list[Column], taken: list[Column]) -> dict[str, Source]:
    columns = [column for column in header.columns if column.is_force and column not in taken]
    if foreign := [column for column in columns if column.label not in _OWN]:
        raise _mapping_needed(header, f"{quoted(foreign[0].heading)} belongs to other axes than those of the case")
    own: dict[str, Column] = {}
    for column in (column for column in columns if column not in ignored):
        if (first := own.setdefault(_OWN[column.label], column)) != column:
            remedy = f"Delete one, or leave it out with `ignore: [column {column.letter}]`"
            raise header.grid.refusal(f"the heading is also that of {first}", remedy, header.row, str(column))
    if not own:
        raise _mapping_needed(header, "no column is left to give a force")
    if own.keys() - {"N"} in ({"Mx", "Vx"}, {"My", "Vy"}):
        raise _mapping_needed(header, "in the case Vy goes with Mx and Vx with My, and here they pair otherwise")
    return {force: Source(own[force], 1) for force in FORCES if force in own}


def check_stated_sign(header: Header, layout: Layout, remarks: list[str]) -> None:
    """The case's own headings, under a title that gives them another meaning."""
    for remark in () if layout.is_mapped else remarks:
        if _OTHER_SIGN.search(fold(remark)):
            raise _mapping_needed(header, f"{quoted(remark)} may count compression as positive")


def in_braces(reference: str) -> str:
    """As YAML takes it between { and }."""
    return reference if re.fullmatch(r"-?\w[\w ./-]*", reference) else in_yaml(reference)


def _mapping_needed(header: Header, reason: str) -> InputError:
    forces = [column for column in header.columns if column.is_force]
    by_key = {key(column.label): column.label for column in forces}
    has_z_axis = any(re.search("[z23]", each) for each in by_key)
    example = {force: by_key[force.lower()] for force in FORCES if force.lower() in by_key and not has_z_axis}
    for force, usual in _USUAL.items():
        label = next((by_key[each] for each in usual.split() if each in by_key), None)
        if label and label not in example.values():
            example.setdefault(force, "-" * (key(label) == "fx") + label)
    example = example or {"N": forces[0].reference if forces else "Axial"}
    names = [f"name: {in_braces(column.label)}" for column in header.known_as(vocabulary.NAMES)[:1]]
    pairs = ", ".join([*names, *(f"{force}: {in_braces(label)}" for force, label in example.items())])
    remedy = (
        f"Say which column is which force, in the form `columns: {{{pairs}}}`. That is an example: check each axis and "
        "sign against your program, and write a minus before a heading to change its sign. In the case N is positive "
        "in tension, positive Mx stretches the bars at +y and positive My those at +x, and Vy goes with Mx"
    )
    return header.grid.refusal(f"axes and signs are not settled: {reason}", remedy, header.row)
