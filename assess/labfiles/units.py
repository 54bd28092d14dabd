"""Units as machines spell them, with the factor to N, mm, s, °C, µA and V."""

import re
from functools import lru_cache
from typing import NamedTuple

from assess.inputs.text import fold
from assess.labfiles.vocabulary import kinds


class Unit(NamedTuple):
    dimension: str
    factor: float
    offset: float = 0.0


_POUND = 4.4482216152605
_SPELLINGS: dict[Unit, str] = {
    Unit("force", 1): "n newton newtons",
    Unit("force", 10): "dan",
    Unit("force", 1e3): "kn kilonewton kilonewtons knewton knewtons",
    Unit("force", 1e6): "mn",
    Unit("force", _POUND): "lbf lb lbs pounds",
    Unit("force", 1e3 * _POUND): "kip kips klbf",
    Unit("force", 9.80665): "kgf kp",
    Unit("force", 9806.65): "tf",
    Unit("length", 1e-3): "μm um aμm micron microns micrometer micrometers mikrometer",
    Unit("length", 1): "mm millimeter millimeters millimetre millimetres millimetri milimetros milimetry",
    Unit("length", 10): "cm",
    Unit("length", 1e3): "m meter meters metre metres",
    Unit("length", 25.4): "in inch inches",
    Unit("time", 1e-3): "ms msec",
    Unit(
        "time", 1
    ): "s sec secs sek seg second seconds sekunde sekundy seconde sekunden secondes secondi segundos seconden",
    Unit("time", 60): "min mins minute minutes minuten minuti minutos",
    Unit("time", 3600): "h hr hrs hour hours std stunde stunden heures ore horas godz hod uur",
    Unit("time", 86400): "d day days tag tage j jour jours giorni dias dni dny dagen",
    Unit("temperature", 1): "°c oc c degc deg_c °_c celsius grad_c gradc",
    Unit("temperature", 5 / 9, -160 / 9): "°f degf deg_f",
    Unit("temperature", 1, -273.15): "k kelvin",
    Unit("current", 1e-3): "na",
    Unit("current", 1): "μa ua",
    Unit("current", 1e3): "ma",
    Unit("current", 1e6): "a amps",
    Unit("voltage", 1e-6): "μv uv",
    Unit("voltage", 1e-3): "mv mv_cse",
    Unit("voltage", 1): "v volt volts v_cse",
    Unit("count", 1): "cycles zyklen count",
    Unit("other", 1): "% mpa gpa kpa pa bar psi ksi n/mm2 n/mm^2 kn/mm2 mm/mm in/in m/m μm/m mm/m mm/min mm/s kn/s n/s "
    "n/mm kn/mm nm knm mm2 mv/v hz deg ° rad segments ts rn",
}
_UNITS = {word.replace("_", " "): unit for unit, words in _SPELLINGS.items() for word in words.split()}
_BRACKETED = re.compile(r"[\[({<]([^\[\](){}<>]*)[\])}>]")
_SUFFIXED = re.compile(r"(.*?\S)(?:\s+in\s+|\s+en\s+|\s*[/,:|]\s*|[-._ ]+)([^\s_,:]+)")
# "Load_kN_Avg" and "slip_mm_1" are read as "Load_Avg_kN" and "slip_1_mm".
_INNER_UNIT = re.compile(r"(_[^_]+)(_(?:\d+|avg|max|std|left|right))$", re.IGNORECASE)
_PREPOSITION = re.compile(r"^[ie]n (?!lb|kip)")  # "(in mm)", but not the torque "in lbf"
_CHANNEL_NUMBER = re.compile(r"\s+CH=\d+$")
# "Load k N" is in kN, not a load "k" in N.
_LOOSE_PREFIX = re.compile(r"(?<=[ _])(k|da|m|u|µ|μ)[ _]([nmavs])$", re.IGNORECASE)
# As the last word of a name these are more often a label ("Channel A") than a unit.
_LABELS = {"a", "c", "k", "j"}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    bare = text.strip().strip("[](){}<>").strip().rstrip(".")
    if bare == "mN":  # the one spelling where letter case matters: not MN
        return Unit("force", 1e-3)
    return _UNITS.get(_PREPOSITION.sub("", fold(bare)))


def split_unit(heading: str) -> tuple[str, str]:
    """`Load [kN]`, `Load/kN` and `load_kN` as name and unit. The unit is empty where the heading has none."""
    heading = heading.strip()
    if len(heading) > 200:
        return heading, ""
    heading = _CHANNEL_NUMBER.sub("", heading)
    for match in reversed(list(_BRACKETED.finditer(heading))):
        if parse_unit(match[1]):
            return " ".join((heading[: match.start()] + " " + heading[match.end() :]).split()), match[1].strip()
    suffixed = _SUFFIXED.fullmatch(_INNER_UNIT.sub(r"\2\1", _LOOSE_PREFIX.sub(r"\1\2", heading)))
    return (suffixed[1], suffixed[2]) if suffixed and _is_unit_of(suffixed[1], suffixed[2], heading) else (heading, "")


def _is_unit_of(name: str, word: str, heading: str) -> bool:
    unit = parse_unit(word)
    if unit is None or (word.lower() in _LABELS and "_" not in heading):
        return False
    if word.lower() in {"in", "n"} and heading == f"{name} {word}":  # "Digital In", "Point n"
        return bool(kinds(name))
    # The end of a compound unit: "Torque N m", "strain_mm_mm".
    before = parse_unit(re.split(r"[ _]", name)[-1]) if re.search(r"[ _]", name) else None
    return not (before and before.dimension in {"force", "length"} and unit.dimension in {"length", "time"})
