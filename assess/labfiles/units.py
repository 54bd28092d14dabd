"""Units as machines spell them, with the factor to N, mm, s, °C, µA and V."""

import re
from functools import lru_cache
from typing import NamedTuple

from assess.inputs.text import fold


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
_PREPOSITION = re.compile(r"^[ie]n (?!lb|kip)")  # "(in mm)", but not the torque "in lbf"


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    bare = text.strip().strip("[](){}<>").strip().rstrip(".")
    if bare == "mN":  # the one spelling where letter case matters: not MN
        return Unit("force", 1e-3)
    return _UNITS.get(_PREPOSITION.sub("", fold(bare)))
