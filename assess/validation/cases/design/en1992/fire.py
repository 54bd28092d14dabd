"""Anchorages and laps in fire under EN 1992."""

from collections.abc import Iterator
from math import exp, log
from pathlib import Path

from assess.design.en1992 import fire, lengths
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import ANCHORAGE, LAP, Keys, area, bonded, design, limit, varied

_CLAUSE = "ETA-10/0355, Annex C 2"
_HOT: Keys = ANCHORAGE | {"action": "fire", "sigma_sd": 200, "fire": {"temperature": 100}}
_STRENGTH = 18.88 * exp(-1.6) / 4.3 * 1.5  # f_bd,fi at 100 °C
_K_S = "magnelPy 0.3.4, for EN 1992-1-2, Table 3.2a, which was not read itself"


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}; EN 1992-1-2, 4.2.4.3, from memory")
def equations_in_fire(_: Path) -> Iterator[Value]:
    """The equations for the steel and the length in fire."""
    yield solved(fire.f_yd_fi, 0.6, 500, 1.2, expected=250)
    yield solved(fire.lap_in_fire, 1.4, 500, expected=700)
    yield solved(lengths.length_in_fire, 700, 450, expected=700)
    yield solved(lengths.length_in_fire, 300, 450, expected=450)


@case(Origin.OTHER_ROUTE, _CLAUSE)
def one_temperature(folder: Path) -> Iterator[Value]:
    """A φ16 bar at 200 N/mm² and 100 °C, with f_bm = 18.88 e^(−0.016 θ) and f_bd,PIR = 2.7 N/mm²."""
    result, length = design(folder, _HOT), bonded(16, 200, _STRENGTH)
    yield value("k_fi", 18.88 * exp(-1.6) / 11.61, result["k_fi"])
    yield value("f_bd,fi in N/mm²", _STRENGTH, result["f_bd_fi"])
    yield from varied(
        folder, _HOT, "l_bd", "l_bd in mm",
        ("good bond", {}, length),
        ("poor bond, where η1 cancels", {"bond": "poor"}, length),
        ("γ_c = 1.2, which has no part in fire", {"national": {"gamma_c": 1.2}}, length),
        ("γ_M,fi = 1.1", {"national": {"gamma_M_fi": 1.1}}, 1.1 * length),
        ("at 20 °C, where the cold design governs", {"fire": {"temperature": 20}, "sigma_sd": None}, 0.7 * bonded()),
        ("at 244 °C, where no length suffices", {"fire": {"temperature": 244}}, None),
    )  # fmt: skip
    yield value("l_0 in mm", 1.5 * length, design(folder, _HOT, joint="lap")["l_0"])
    result = design(folder, _HOT, sigma_sd=None, N_Ed=60, fire={"temperature": 60, "sigma_sd": 200})
    yield value("60 kN over the force anchored in fire", 300 / area(16), result["stress anchored: utilisation"])


@case(Origin.OTHER_ROUTE, f"{_CLAUSE}, integrated in closed form")
def along_a_profile(folder: Path) -> Iterator[Value]:
    """A φ16 bar at 400 N/mm² whose temperature falls by 1 K/mm from 293 °C, with no bond above 243 °C."""
    knee = log(18.88 / 11.61) / 0.016  # k_fi is 1 from here down
    gathered = (1 - 18.88 * exp(-0.016 * 243) / 11.61) / 0.016
    length = 293 - knee + bonded(16, 400, 2.7 * 1.5) - gathered
    keys = _HOT | {"sigma_sd": 400, "fire": {"temperatures": [[0, 293], [273, 20]]}}
    # Each millimetre counts at its hotter end, which shifts the profile by half of one.
    yield value("l_b,rqd in mm", length + 0.5, design(folder, keys)["l_b_rqd"], absolute=0.05)
    yield value(
        "l_b,rqd in mm for a lap that begins at a depth of 80 mm",
        293 - 80 - knee + bonded(16, 400, 2.7 * 1.5) - (1 - 18.88 * exp(-0.016 * 213) / 11.61) / 0.016 + 0.5,
        design(folder, keys, joint="lap", end_cover=80)["l_b_rqd"],
        absolute=0.05,
    )


@case(Origin.OTHER_ROUTE, _CLAUSE)
def hot_far_end(folder: Path) -> Iterator[Value]:
    """A φ16 bar at 400 N/mm² that is at 20 °C to a depth of 400 mm, and at 100 °C beyond."""
    keys = _HOT | {"sigma_sd": 400, "fire": {"temperatures": [[0, 20], [400, 20], [400.5, 100], [900, 100]]}}
    full = bonded(16, 400, 2.7 * 1.5)
    yield value("l_bd in mm, of which none is hot", 0.7 * bonded(16, 400), design(folder, keys)["l_bd"])
    lap = 400 + (1.5 * full - 400) * 2.7 * 1.5 / _STRENGTH
    yield value("l_0 in mm", lap, design(folder, keys, joint="lap", end_cover=0)["l_0"])


def _steel(folder: Path, steel: str, factors: list[float]) -> Iterator[Value]:
    def strength(theta: float) -> float:
        hot = {"temperature": 20, "steel": steel, "steel_temperature": theta}
        return design(folder, _HOT, fire=hot)["steel in fire: capacity"] / 500

    yield value("k_s at 20, 100, 200 … 1200 °C", factors, [strength(max(100 * n, 20)) for n in range(13)])
    yield value("k_s at 525 °C", 0.75 * factors[5] + 0.25 * factors[6], strength(525))


@case(Origin.PRINTED, _K_S)
def hot_rolled_steel(folder: Path) -> Iterator[Value]:
    """The strength of hot-rolled bars in fire."""
    yield from _steel(folder, "hot_rolled", [1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0])


@case(Origin.PRINTED, _K_S)
def cold_worked_steel(folder: Path) -> Iterator[Value]:
    """The strength of cold-worked bars in fire."""
    yield from _steel(folder, "cold_worked", [1, 1, 1, 1, 0.94, 0.67, 0.40, 0.12, 0.11, 0.08, 0.05, 0.03, 0])


@case(Origin.OTHER_ROUTE, "statics")
def cast_in_bar_in_fire(folder: Path) -> Iterator[Value]:
    """A cast-in φ12 bar takes the force in fire of a new φ16 bar at 320 N/mm²."""
    result = design(folder, _HOT, joint="lap", fire={"temperature": 50, "sigma_sd": 320}, cast_in={"diameter": 12})
    found = [result[f"cast-in bar in fire: {key}"] for key in ("demand", "capacity")]
    yield value("Its stress and strength in N/mm²", [320 * area(16) / area(12), 500], found)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.9; ETA-10/0355, Annex C 3")
def tension_anchor_in_fire(folder: Path) -> Iterator[Value]:
    """A synthetic tension anchor with 108 kN cold, and 3.2, 2.4, 2.0 and 1.6 kN for R30 to R120."""
    keys = LAP | {"action": "fire", "anchor": {"name": "M16", "thread_length": 100}}

    def after(minutes: float, theta: float = 60) -> Keys:
        return {"fire": {"minutes": minutes, "temperature": theta, "sigma_sd": 9}}

    times = (30, 31, 60, 61, 90, 91)
    results = [design(folder, keys, **after(minutes)) for minutes in times]
    yield value(f"N_Rd,s in kN after {times} min", [3.2, 2.4, 2.4, 2, 2, 1.6], [each["N_Rd_s_kN"] for each in results])
    yield value("N_Rd,s in kN, cold", 72, results[0]["anchor steel, cold: capacity"])
    yield limit(folder, keys, "120 and 121 min", "120 minutes", after(120), after(121))
    words = "959 and 960 °C after 60 min, where ISO 834 with 1 % and 5 K to spare has 959.8 °C"
    yield limit(folder, keys, words, "standard fire", after(60, 959), after(60, 960))
