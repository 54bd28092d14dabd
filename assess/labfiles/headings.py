"""The name and the unit in a column's heading. Its unit may carry a factor, be a weight, or have lost its µ."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from assess.inputs.text import fold
from assess.labfiles.units import Unit, parse_unit
from assess.labfiles.vocabulary import kinds

_G = 9.80665
# Load cells are also calibrated in these. A "ton" is missing, as it has three sizes.
_WEIGHTS = dict.fromkeys("kg kgs kilo kilogram kilograms kilogramm kg-f кг кгс".split(), Unit("weight", _G))
_WEIGHTS |= dict.fromkeys("t to tonne tonnes tonnen tonnellate toneladas".split(), Unit("weight", 1e3 * _G))
_WEIGHTS |= dict.fromkeys(("metric ton", "metric tons"), _WEIGHTS["t"]) | {"kg f": _WEIGHTS["kg"]}
_WEIGHTS |= dict.fromkeys(("mp", "tonnef", "tonne-force"), Unit("force", 1e3 * _G))
_FRACTIONS = {
    "1/10 ": "tenths?|zehntel|dixiemes?|decim[ia]s?",
    "1/100 ": "hundredths?|hundertstel|centiemes?|centesim[ia]s?|setiny|honderdsten?",
    "1/1000 ": "thousandths?|tausendstel|milliemes?|mill?esim[ia]s?|tisiciny|duizendsten?",
}
_POWERS = re.compile("10([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_UNDERSCORED = re.compile(r"(?<=_)0_(0+1)(?=_?mm$)")  # Slip_0_01_mm
_THOUSANDS = re.compile(r"(?<![\d.,])['’]000s? ?(?=\w)")
_HUNDREDS = re.compile(r"(?<=[^\W\dxn][ _])(100+)[ _](?=(?:N|[µμu]m)$)")  # no channel's number, and no sensor's range
_PLAIN_POWERS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹−–", "-+0123456789--")
_TIMES = r"[x×*·]"
_EXPLICIT = r"1 ?/ ?\d{1,7}|10 ?(?:\^|\*\*) ?\(?[-+]?\d\)?|10-\d|(?:10?|1[.,]0+)?e[-+]?0?\d"
_FACTOR = rf"{_EXPLICIT}|\d{{0,7}}[.,]\d{{1,9}}|\d{{1,7}}"
_FACTOR_FIRST = re.compile(rf"(?:[ie]n )?({_TIMES})? ?({_FACTOR})(?:ths?|stel|e(?= ))? ?(?:{_TIMES} ?|-)?(\D.*)", re.I)
_FACTOR_LAST = re.compile(rf"(\D+?) ?({_TIMES}|/| ) ?({_FACTOR})", re.I)
# Outside the unit's brackets a whole number is a channel's number or range, unless it follows an x.
_FACTOR_IN_NAME = re.compile(
    rf"(?:(?<![^ _/,])|(?=[(\[×*]))[(\[]?({_TIMES} ?(?:{_EXPLICIT}|0[.,]0*1|10+)|{_EXPLICIT}"
    r"|0[.,]1|0?[.,]0\d+|(?<=[ie]n )10+)"
    r"[)\]]?(?=[ _]*$)",
    re.I,
)
_GLUED = re.compile(r"(.*\d)([mcµμu]m|k?N|daN)")
_LOST_MICRO = re.compile(r"(?:[^\x00-\x7f]{1,3}|\?{1,3}|&\w{2,5};|<[\w+]{2,6}>|_)([mA])")
_BRACKETED = re.compile(r"[\[({<]((?:[^\[\](){}<>]|(?<=\^)\([-+\d]+\))*)[\])}>]")
_SUFFIXED = re.compile(r"(.*?\S)(?:\s+in\s+|\s+en\s+|\s*[/,:|]\s*|[-._ ]+)([^\s_,:]+)_?")
# "Load_kN_Avg" and "slip_mm_1" are read as "Load_Avg_kN" and "slip_1_mm".
_INNER_UNIT = re.compile(r"(_[^_]+)(_(?:\d+|avg|max|std|left|right))$", re.IGNORECASE)
_CHANNEL_NUMBER = re.compile(r"\s+CH=\d+$")
# "Load k N" is in kN, not a load "k" in N.
_LOOSE_PREFIX = re.compile(r"(?<=[ _(\[])(k|da|m|u|µ|μ)[ _]([nmavs][)\]]?)$", re.IGNORECASE)
# As the last word of a name these are more often a label ("Channel A") than a unit.
_LABELS = {"a", "c", "k", "j"}


class Spelling(NamedTuple):
    """What a unit says. `unit` includes its factor; `others` are the factors that a lab may mean instead."""

    unit: Unit
    others: tuple[float, ...] = ()
    is_open: bool = False  # the spelling itself favours none of them
    span: float = math.inf  # the most that the values can be, if the number is the range of the sensor


@lru_cache(maxsize=1024)
def spelling_of(text: str) -> Spelling | None:
    if unit := _bare_unit(text):
        return Spelling(unit)
    if len(text) > 40:
        return None
    text = _with_plain_factors(text.strip("[]{} "))
    text = text[1:-1] if text[:1] + text[-1:] == "()" else text
    if (found := _FACTOR_FIRST.fullmatch(text)) and (unit := _bare_unit(found[3])) and (factor := _value(found[2])):
        scaled = unit._replace(factor=unit.factor * factor)
        if found[1] or re.fullmatch(_EXPLICIT, found[2], re.I):
            return Spelling(scaled, (unit.factor / factor,))
        if factor <= 0.1:  # or the resolution of the gauge
            return Spelling(scaled, (unit.factor,))
        is_range = not math.log10(factor).is_integer() or (unit.dimension == "length" and unit.factor >= 1)
        return Spelling(unit, (scaled.factor,), not is_range, factor) if factor != 1 else Spelling(unit)
    if (found := _FACTOR_LAST.fullmatch(text)) and (unit := _bare_unit(found[1])) and (factor := _value(found[3])):
        if found[2] == "/":
            return Spelling(unit._replace(factor=unit.factor / factor), (unit.factor * factor,))
        if found[2] != " " or factor < 1:  # "mm x 100" may say what was done to the values, or what is to be done
            return Spelling(unit._replace(factor=unit.factor * factor), (unit.factor / factor,), factor > 1)
    return None


def record_unit(text: str) -> Unit | None:
    spelling = spelling_of(text)
    return spelling.unit if spelling else None


def _bare_unit(text: str) -> Unit | None:
    if unit := parse_unit(text):
        return unit
    bare = text.strip("[](){} .")
    if re.fullmatch(r"(?:k|da) N|[µμu] m", bare):
        return parse_unit(bare.replace(" ", ""))
    lost = _LOST_MICRO.fullmatch(bare)
    return parse_unit(f"µ{lost[1]}") if lost else _WEIGHTS.get(fold(bare).removeprefix("in "))


def _with_plain_factors(text: str) -> str:
    text = _UNDERSCORED.sub(r"0.\1", _THOUSANDS.sub("10^3 ", _HUNDREDS.sub(r"in \1 ", text)))
    text = _POWERS.sub(r"10^\1", text).translate(_PLAIN_POWERS)
    for factor, words in _FRACTIONS.items():
        if found := re.search(rf"\b(?:{words})\b(?: (?:of an?|of|di|de))?[ -]?", fold(text)):
            return text[: found.start()] + factor + text[found.end() :]
    return text


def _value(factor: str) -> float:
    """Zero for what is no factor, or may have a thousands mark."""
    factor = re.sub(r"[ ()]", "", factor.lower())
    if power := re.fullmatch(r"(?:10(?:\^|\*\*|(?=-))|(?:1|1[.,]0+)?e)([-+]?\d+)", factor):
        return 10.0 ** int(power[1])
    if factor.startswith("1/"):
        return 1 / int(factor[2:]) if int(factor[2:]) else 0
    if re.fullmatch(r"10{0,2}[.,]000", factor):
        return float(re.sub("[.,]", "", factor))
    return 0 if "e" in factor else float(factor.replace(",", "."))


@lru_cache(maxsize=4096)
def split_unit(heading: str) -> tuple[str, str]:
    """`Load [kN]`, `Load/kN` and `load_kN` as name and unit. The unit is empty where the heading has none."""
    heading = heading.strip()
    if len(heading) > 200:
        return heading, ""
    heading = _CHANNEL_NUMBER.sub("", heading)
    tidy = _LOOSE_PREFIX.sub(r"\1\2", _with_plain_factors(heading))
    brackets = list(_BRACKETED.finditer(tidy))[::-1]
    # Beside a bare unit, one with a number is the range of the sensor.
    for match in [m for m in brackets if _bare_unit(m[1])] or [m for m in brackets if spelling_of(m[1])]:
        before, after, unit = tidy[: match.start()], tidy[match.end() :].strip(), match[1].strip()
        if (found := _FACTOR_LAST.fullmatch(f"{unit} {after.strip('[]()')}")) and spelling_of(found[0]):
            return before.strip(), found[0]
        return with_factor(" ".join(f"{before} {after}".split()), unit)
    last = brackets[0][1] if brackets and brackets[0].end() == len(tidy) else ""
    if re.search(r"\d ?/ ?\d|0[.,]\d|\d[eE][-+]?\d|\bx ?\d|[×*^]", last) and not re.search(r"[,;] ?[^\W\d]+$", last):
        return heading, ""  # a factor that is not understood must not be dropped
    found = re.fullmatch(r"(.*?\S)[ _]+(\S+ ?[x×*/] ?\S+)", tidy)
    if found and _FACTOR_LAST.fullmatch(found[2]) and spelling_of(found[2]):
        return found[1], found[2]
    if (found := _SUFFIXED.fullmatch(_INNER_UNIT.sub(r"\2\1", tidy))) and _is_unit_of(found[1], found[2], heading):
        return with_factor(found[1], found[2])
    if found := _GLUED.fullmatch(tidy):  # "Weg_0.01mm" has a factor, and "WA 10mm" names a sensor
        name, unit = with_factor(found[1], found[2])
        return (name, unit) if name != found[1] else (heading, "")
    return heading, ""


def with_factor(name: str, unit: str) -> tuple[str, str]:
    """A factor at the end of the name belongs to the unit."""
    found = _FACTOR_IN_NAME.search(_with_plain_factors(name))
    if not found or not found.start() or not _bare_unit(unit) or re.fullmatch(r"[eE]\d+|1 ?/ ?(?!10+$)\d+", found[1]):
        return name, unit  # "LVDT 1/2" and "Gauge E3" are names
    return re.sub(r"(?: [ie]n)?[ _/,]*$", "", name[: found.start()]), f"{found[1]} {unit}"


def _is_unit_of(name: str, word: str, heading: str) -> bool:
    unit = _bare_unit(word)
    if unit is None or (word.lower() in _LABELS and "_" not in heading):
        return False
    if not parse_unit(word) and unit.dimension in {"weight", "force"}:  # "Zeit t"
        return "load" in kinds(name)
    if word.lower() in {"in", "n"} and heading == f"{name} {word}":  # "Digital In", "Point n"
        return bool(kinds(name))
    # The end of a compound unit: "Torque N m", "strain_mm_mm".
    before = parse_unit(re.split(r"[ _]", name)[-1]) if re.search(r"[ _]", name) else None
    return not (before and before.dimension in {"force", "length"} and unit.dimension in {"length", "time"})
