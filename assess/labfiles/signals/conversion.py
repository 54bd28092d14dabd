"""One column in N, mm, s, °C, µA or V. Where its unit can be read in two ways, its values have to settle it."""

import re

import numpy as np

from assess.inputs.problems import InputError, Problem, quoted, refusal
from assess.labfiles.headings import Spelling, record_unit, spelling_of
from assess.labfiles.mapping import ChannelChoice, setting
from assess.labfiles.marks import without_marks
from assess.labfiles.table import Channel, Column, Floats, Mask, travel
from assess.labfiles.units import parse_unit

DIMENSIONS = {
    "time": "time",
    "load": "force",
    "displacement": "length",
    "cycle": "count",
    "current": "current",
    "potential": "voltage",
    "tc1": "temperature",
    "tc2": "temperature",
    "oven": "temperature",
}
# What the travel of a channel can be in a test on a bar.
_POSSIBLE = {"force": (1500, 2.5e6), "length": (0.02, 100), "current": (0, 1e4)}
_SHORT_MM = 1.5  # the least δ1
_MOST_IN_BASE_UNITS = {("length", 1e3): 500, ("current", 1e6): 1e4}
_GARBLED = re.compile(r"(?:\.{3}|__|[^\x00-\x7f]|\?|[(\[] )[mA]\W?_?$")
_OVERFLOW = -1e6  # what catman writes for a channel out of range
_LARGEST = 1e15  # above it are marks such as 9.9E+37
_OPEN_THERMOCOUPLE = 9999.0  # a figure that the screening knows, as the rows around a failure must stay


def dimension_of(column: Column) -> str | None:
    unit = record_unit(column.heading.unit)
    return "time" if column.clock else unit.dimension if unit else None


def factor_of(column: Column) -> float:
    return unit.factor if (unit := record_unit(column.heading.unit)) else 1.0


def out_of_range(column: Column) -> Mask:
    figures = (column.values == _OVERFLOW) | (np.abs(column.values) > _LARGEST)
    return figures if column.overflow is None else figures | column.overflow


def converted(column: Column, role: str, choice: ChannelChoice, name: str) -> Channel:
    if column.faults:
        raise _faults(column, role, name)
    dimension, text, remarks = DIMENSIONS[role], choice.unit or column.heading.unit, column.remarks
    if dimension == "count" or (column.clock and role == "time"):
        return Channel(column.values, (column,), text, remarks)
    spelling = spelling_of(text)
    if spelling is None or spelling.unit.dimension.replace("weight", "force") != dimension or column.clock:
        message = f"{quoted(text)} is not a unit of {dimension}" if text else f"the {role} has no unit that is known"
        raise _ask_for_unit(message, column, role, name)
    values, factor = column.values, spelling.unit.factor
    if len(values) and not _OVERFLOW < values.item(values.argmin()) <= values.item(values.argmax()) <= _LARGEST:
        values = np.where(out_of_range(column), np.nan, values)
    if choice.unit:
        if record_unit(column.heading.unit) not in {None, spelling.unit}:
            remarks += (
                f"the file gives {quoted(column.label)} in {column.heading.unit}, but product.yaml says {text}",
            )
    elif choice.scale == 1 and spelling.others:
        factor, remarks = _settled_factor(spelling, values, column, role, name, remarks)
    elif choice.scale == 1 and _is_too_large(values, dimension, factor):
        text, factor = _with_its_micro(values, column, role, name), factor * 1e-6
        remarks += (f"{quoted(column.heading.text)} has lost its µ, and is read in {text}",)
    if column.heading.factor and not choice.unit and choice.scale == 1:
        remarks += (_factor_left_aside(values * factor, column, role, name),)
    factor *= choice.scale * (choice.sign or 1)
    values = (values if factor == 1 else values * factor) + spelling.unit.offset
    if dimension == "temperature" and column.overflow is not None:
        values[column.overflow] = _OPEN_THERMOCOUPLE
    return Channel(values, (column,), text, remarks)


def _faults(column: Column, role: str, name: str) -> InputError:
    if role == "time" and len(column.faults) > 1 and np.isnan(column.values).all():
        message = f"the time is in no known form ({column.faults[0].message})"
        return refusal(name, message, "Export elapsed time, or stamps like 2024-05-03 14:05:00", column=column.label)
    return InputError(*(Problem(name, f.message, f.remedy, f.row, column.label) for f in column.faults))


def _ask_for_unit(message: str, column: Column, role: str, name: str) -> InputError:
    """It names no unit: one that is pasted unchecked would be a misreading with the user's signature."""
    line = setting(name, f"{role}: {{column: {column.key}, unit: UNIT}}")
    return refusal(name, message, f"{line}, with the unit that the lab confirms", column=column.label)


def _settled_factor(
    spelling: Spelling, values: Floats, column: Column, role: str, name: str, remarks: tuple[str, ...]
) -> tuple[float, tuple[str, ...]]:
    """`mm x 100` and `10 kN` may each mean two things, of which a test on a bar often allows only one."""
    readings, first = without_marks(values), spelling.unit.factor
    extent, (least, most) = travel(readings), _POSSIBLE.get(DIMENSIONS[role], (0, np.inf))
    factors = [first, *spelling.others]
    if extent > 1.2 * spelling.span:
        factors.remove(first)
    possible = [factor for factor in factors if least <= extent * factor <= most]
    is_counted = not (readings % 1 > 0).any()
    is_idle = is_counted and extent < 5  # a dead channel, in whole digits
    # `0.01 mm` may be the gauge's resolution. Taken for a factor, it would keep every peak short of δ1.
    may_be_resolution = role == "displacement" and not is_counted and len(possible) > 1 and extent * first < _SHORT_MM
    is_plain = not spelling.is_open and not may_be_resolution
    if is_plain and first in factors and (first in possible or not possible or is_idle):
        return first, remarks
    if (spelling.is_open or first not in factors) and len(possible) == 1:
        unit = {"load": "N", "displacement": "mm"}.get(role, "µA")
        told = f"a value of 1 in {quoted(column.heading.text)} is read as {possible[0]:g} {unit}, as nothing else fits"
        return possible[0], (*remarks, told)
    message = (
        f"the number in the unit {quoted(column.heading.unit)} can be read in two ways, and the values leave it open"
    )
    raise _ask_for_unit(message, column, role, name)


def _factor_left_aside(values: Floats, column: Column, role: str, name: str) -> str:
    """Most loggers list the factor that they have applied. Values that cannot be so say that this one has not."""
    told = f"the header gives {quoted(column.label)} a factor of {column.heading.factor}"
    _, most = _POSSIBLE.get(DIMENSIONS[role], (0, np.inf))
    is_counted = role == "displacement" and not (values[np.isfinite(values)] % 1).any()
    if is_counted or travel(without_marks(values)) > most:
        line = setting(name, f"{role}: {{column: {column.key}, unit: UNIT, scale: NUMBER}}")
        raise refusal(name, f"{told}, which its values seem to lack", line, column=column.label)
    return f"{told}, which its values are taken to include"


def _is_too_large(values: Floats, dimension: str, factor: float) -> bool:
    most = _MOST_IN_BASE_UNITS.get((dimension, factor))
    return most is not None and travel(without_marks(values)) * factor > most


def _with_its_micro(values: Floats, column: Column, role: str, name: str) -> str:
    """Values too large for metres or amperes. The heading has to show that a letter stood before the unit."""
    extent, unit = travel(without_marks(values)), column.heading.unit
    least = 500 if role == "displacement" else 0  # less might be millimetres
    if _GARBLED.search(column.heading.text) and least < extent < 5e5 and parse_unit(f"µ{unit}"):
        return f"µ{unit}"
    message = f"the {role} would change by {extent:g} {unit}, so the unit has lost a letter or is wrong"
    raise _ask_for_unit(message, column, role, name)
