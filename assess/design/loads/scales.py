"""The unit of each force, from the header or from the case."""

import math
from typing import NamedTuple

from assess.design.case.load_table import Units
from assess.design.loads.header import Column, Header
from assess.design.loads.layout import Layout
from assess.design.loads.words import vocabulary
from assess.design.loads.words.units import Unit, is_load_unit, parse_unit, says_per_metre, units_in_prose
from assess.inputs.problems import InputError, quoted


class Scale(NamedTuple):
    """`factor` includes the sign."""

    column: Column
    factor: float


def scales_of(
    header: Header, layout: Layout, given: Units, per_metre: bool, remarks: list[str], notes: list[str]
) -> dict[str, Scale]:
    scales = {}
    for column in header.known_as(vocabulary.UNITS):
        if column not in layout.ignored:
            remedy = f"Give each force one unit in its heading, and write `ignore: [{column.reference}]`"
            raise header.grid.refusal("units that are given row by row are not read", remedy, header.row, str(column))
    for force, (column, sign) in layout.forces.items():
        own = _own_unit(force.startswith("M"), per_metre)
        in_case = given.moment if force.startswith("M") else given.force
        stated = _stated_units(layout, column)
        texts = [*stated, *filter(None, [in_case])]
        if not texts:
            _check_own_units_hold(header, layout, column, per_metre, remarks)
        units = [_checked(header, column, force, text, per_metre) for text in texts or [own]]
        if not all(math.isclose(unit.factor, units[0].factor) for unit in units):
            message = f"the column is given the units {' and '.join(map(quoted, texts))}"
            raise header.grid.refusal(message, "Keep one, in the header or in `units`", header.row, str(column))
        scales[force] = Scale(column, sign * units[0].factor)
        origin = "" if stated else " as the case states" if in_case else " (assumed, as the table states no unit)"
        conversion = "" if math.isclose(units[0].factor, 1) else f" and converted to {own}"
        signed = "its sign changed" if sign < 0 else "its sign kept"
        notes.append(f"{force} is {column}, read in {(texts or [own])[0]}{origin}{conversion}, with {signed}.")
    if absent := [force for force in vocabulary.FORCES[:-1] if not {force, force[0]} & scales.keys()]:
        notes.append(f"Taken as zero, because no column gives them: {', '.join(absent)}.")
    return scales


def _own_unit(is_moment: bool, per_metre: bool) -> str:
    return "kN" + "m" * is_moment + "/m" * per_metre


def _stated_units(layout: Layout, column: Column) -> list[str]:
    """The N of `Axial force (N)` may be the symbol. It is the unit only where the other columns are in newtons too."""
    if vocabulary.is_symbol(column.label):
        return list(column.units)
    others = [unit for source in layout.forces.values() if source.column != column for unit in source.column.units]
    in_newtons = bool(others) and all(unit.startswith("N") for unit in others)
    return [unit for unit in column.units if unit != "N" or in_newtons]


def _check_own_units_hold(header: Header, layout: Layout, column: Column, per_metre: bool, remarks: list[str]) -> None:
    """The case's own headings are in its own units, unless anything in the file says otherwise."""
    mentioned = [unit for each in header.columns for unit in each.units if is_load_unit(unit)]
    mentioned += [unit for remark in remarks for unit in units_in_prose(remark)]
    other = [text for text in mentioned if (parse_unit(text) or Unit(False, False, 0))[1:] != (per_metre, 1)]
    other += [remark for remark in remarks if says_per_metre(remark) and not per_metre]
    if layout.is_mapped or other:
        message = "the column states no unit" + (f", and the table mentions {quoted(other[0])}" if other else "")
        example = f"units: {{force: {_own_unit(False, per_metre)}, moment: {_own_unit(True, per_metre)}}}"
        remedy = f"Write it in square brackets in the heading, or give the table's units as in `{example}`"
        raise header.grid.refusal(message, remedy, header.row, str(column))


def _checked(header: Header, column: Column, force: str, text: str, per_metre: bool) -> Unit:
    def refused(message: str, remedy: str) -> InputError:
        return header.grid.refusal(message, remedy, header.row, str(column))

    unit = parse_unit(text)
    is_moment = force.startswith("M")
    own = _own_unit(is_moment, per_metre)
    if unit is None:
        raise refused(f"the unit {quoted(text)} is unknown", f"Give the column in {own}, or in N or MN with m or mm")
    if unit.is_moment != is_moment:
        kind = "moment" if is_moment else "force"
        raise refused(f"{force} is a {kind}, and {quoted(text)} is no unit of one", "Correct `columns` or the unit")
    if unit.per_metre and not per_metre:
        remedy = f"Give the loads on the whole section in {own}, or the bars of a slab or wall as `rows`"
        raise refused(f"{quoted(text)} is per metre, and the case takes total loads", remedy)
    if per_metre and not unit.per_metre:
        remedy = f"Give the loads in {own}, or the bars of the whole section as `bars`"
        raise refused(f"{quoted(text)} is a total, and the case takes loads per metre", remedy)
    return unit
