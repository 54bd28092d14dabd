"""Undoes what Excel and typing do to the register's words. What is not recognised stays, for validation to refuse."""

import re
from collections.abc import Callable
from functools import lru_cache

from assess.concrete import class_name
from assess.inputs.numbers import STORED
from assess.inputs.text import fold

NO_REASON = "marked in the register, with no reason"
_TRUE = frozenset("true yes y x 1 1.0 1,0 wahr ja vrai oui vero si verdadero prawda tak pravda ano waar sant".split())
_FALSE = frozenset("false no n 0 0.0 0,0 - falsch nein faux non falso falsz nie nepravda ne onwaar nee falskt".split())
_PASS, _FAIL = _TRUE - {"x"} | {"pass", "passed", "ok", "bestanden"}, _FALSE - {"-"} | {"fail", "failed"}
_EXPOSURES = {"ref": "reference", "alkaline": "alkali", "sulfur": "sulphur"}
_ERROR = re.compile(
    r"#[¡¿]?(?:[^\W\da-z]|[/_ .]|(?<=/)0){2,}[!?]|"
    r"#(?i:N/[ABD]|NV|REF|Н/Д|NENÍ_K_DISPOZICI|SAKNAS)|#{3,}|(?:Err|Fehler): ?5\d\d"
)
_UNIT_IN_CELL = {"mm": "mm", "kN": "kN", "MPa": "MPa|N/mm²|N/mm2", "C": "° ?C", "days": "d|days"}


def _series(cell: str) -> str:
    return re.sub(r"^0+|\.0+$", "", "".join(cell.upper().replace(",", ".").split()))


def _verdict(yes: str, no: str) -> Callable[[str], str]:
    return lambda cell: yes if fold(cell) in _PASS else no if fold(cell) in _FAIL else cell


def _reason(cell: str) -> str:
    if fold(cell) in _FALSE | {"–", "—", "--", "n/a", "none"}:
        return ""
    return NO_REASON if fold(cell) in _TRUE else cell


_SPELLINGS: dict[str, Callable[[str], str]] = {
    "series": _series,
    "drilling": str.upper,
    "concrete": class_name,
    "failure_mode": lambda cell: "+".join(re.findall(r"[^\s+/,;&()-]+", cell.lower())),
    "exposure": lambda cell: _EXPOSURES.get(cell.lower(), cell.lower()),
    "result": _verdict("pass", "fail"),
    "stabilised": _verdict("yes", "no"),
    "exclude": _reason,
}
_FREE_TEXT = {"test_id", "batch", "exclude"}


def is_error(cell: str) -> bool:
    """What Excel or LibreOffice, in any language, write into a CSV file for a formula that failed."""
    return cell[0] in "#EF" and bool(_ERROR.fullmatch(cell))


def as_text(cell: str) -> str:
    """The cell as Excel shows it."""
    return cell.removesuffix(STORED) if cell.endswith(STORED) and re.fullmatch(r"-?\d+\.\d+e0", cell) else cell


@lru_cache(maxsize=1024)
def tidy_text(column: str, cell: str) -> str:
    if column not in _FREE_TEXT and cell.lower() in {"-", "–", "n/a"}:
        return ""
    return _SPELLINGS.get(column, str)(as_text(cell))


def tidy_number(column: str, cell: str) -> str:
    """Without a diameter sign or the column's own unit."""
    if cell[0].isdigit() and cell[-1].isdigit():
        return cell
    bare = cell.lstrip("'Øø⌀∅φϕΦdD ") if column == "diameter_mm" else cell.lstrip("'")
    unit = _UNIT_IN_CELL.get(column.rpartition("_")[2])
    return re.sub(rf"(?<=\d)\s?(?:{unit})$", "", bare) if unit else bare
