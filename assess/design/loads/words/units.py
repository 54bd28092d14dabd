"""Units of forces and moments, and where a heading or a title states one."""

import re
import unicodedata
from typing import NamedTuple

_KILONEWTONS = {"n": 1e-3, "dan": 1e-2, "kn": 1.0, "mn": 1e3}
_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "lfm": 1.0}
_TIMES = r"[-–·⋅∙•.*×_ ]*"
_KNOWN = rf"(n|dan|kn|mn)(?:{_TIMES}(mm|cm|m))?(?: ?(?:/|per|_per_) ?(mm|cm|m|lfm))?"
_UNCONVERTED = rf"(?:kips?|klbf?|lbf?|lbs|kgf?|kp|mp|tonf?|m?tons?|tf|tm)(?:{_TIMES}(?:mm|cm|m|ft|in))?(?:/\w+)?"
_LOAD_UNIT = re.compile(f"{_KNOWN}|{_UNCONVERTED}", re.IGNORECASE)
_OTHER_UNIT = re.compile(r"mm|cm|m|ft|in|%|rad|mrad|deg|°|s|sec|mpa|k?n/mm?[2²]", re.IGNORECASE)
_NO_UNIT = frozenset({"", "-", "–", "text", "unitless"})
_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_SUFFIX = re.compile(rf"(.+?)( in |[ _,/]+)({_LOAD_UNIT.pattern})", re.IGNORECASE)
# In a sentence a lone N is the axial force, unless its neighbours make it a unit.
_IN_PROSE = re.compile(
    rf"(?<![^\W_])(?!n\b(?![-·.* ]?mm?\b|/m))(?:{_LOAD_UNIT.pattern})(?![^\W_]|/)"
    r"|(?:(?<=\bin )|(?<=\[)|(?<=units: )|(?<=unit: )|(?<=units )|(?<=einheiten: ))n\b|\bnewtons?\b"
    r"|(?:(?<=\bin )|(?<=\[))(?:t|tonnes?|tonnen)\b",
    re.IGNORECASE,
)
_PER_METRE = re.compile(r"\b(?:per|pro|je) (?:m|met(?:re|er)|lfm)\b", re.IGNORECASE)


class Unit(NamedTuple):
    """`factor` leads to kN or kNm, per metre where the unit is per length."""

    is_moment: bool
    per_metre: bool
    factor: float


def parse_unit(text: str) -> Unit | None:
    match = re.fullmatch(_KNOWN, unicodedata.normalize("NFKC", text), re.IGNORECASE)
    if not match or match[1] == "mN":
        return None
    force, arm, length = ((part or "").lower() for part in match.groups())
    return Unit(bool(arm), bool(length), _KILONEWTONS[force] * _METRES.get(arm, 1) / _METRES.get(length, 1))


def is_load_unit(text: str) -> bool:
    """Also one that is not converted, such as kip."""
    return bool(_LOAD_UNIT.fullmatch(text))


def is_other_unit(text: str) -> bool:
    return bool(_OTHER_UNIT.fullmatch(text))


def unit_in_cell(cell: str) -> str:
    bare = cell.strip("[](){} ").removeprefix("in ")
    return "" if bare.lower() in _NO_UNIT else bare


def is_unit_row(cells: list[str]) -> bool:
    """Its first cell may say `Unit`."""
    filled = [cell for cell in cells if cell]
    units = [cell for cell in filled if is_load_unit(unit_in_cell(cell)) or _BRACKETS.fullmatch(cell)]
    others = [cell for cell in filled if cell not in units and unit_in_cell(cell)]
    return bool(units) and all(is_other_unit(cell) or re.match(r"(?i)unit|einheit", cell) for cell in others)


def split_unit(heading: str) -> tuple[str, str]:
    """`My [kNm]` is My in kNm. What stands in the last brackets counts as a unit, known or not."""
    if brackets := list(_BRACKETS.finditer(heading)):
        chosen = next((each for each in brackets if is_load_unit(unit_in_cell(each[0]))), brackets[-1])
        return f"{heading[: chosen.start()].strip()} {heading[chosen.end() :].strip()}".strip(), unit_in_cell(chosen[0])
    suffix = None if is_load_unit(heading) else _SUFFIX.fullmatch(heading)
    if suffix and (suffix[3].upper() != "N" or suffix[2].lower() == " in "):  # `Axial force N` states no unit
        return suffix[1], suffix[3]
    return heading, ""


def units_in_prose(text: str) -> list[str]:
    return [match[0] for match in _IN_PROSE.finditer(text)]


def says_per_metre(text: str) -> bool:
    return bool(_PER_METRE.search(text))
