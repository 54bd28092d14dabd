"""Fire under TR 069."""

from collections.abc import Iterator
from math import ceil, exp, log, sqrt
from pathlib import Path

from assess.design.tr069 import fire
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import (
    BAR,
    CONE,
    READINGS,
    Keys,
    area,
    bond_force,
    design,
    limit,
    splitting,
    varied,
)

_BY_TIME = "TR 069, 6.3.1, with Annex D of CEN/TS 1992-4:2009, as EN 1992-4 itself was not read"
_UNCONFIRMED = (
    "TR 069, 6.3.2. Its (6.2) was illegible, and 1.1/(1 + (θ − 20)/135) − 0.1 is an unconfirmed reconstruction"
)
_HOT: Keys = BAR | {"action": "fire"}
_COLD_CONE = CONE * 1.5  # with γ_M,fi = 1 in place of γ_c
_IN_C20 = _COLD_CONE * sqrt(20 / 25)


def _fire(**keys: object) -> Keys:
    return {"fire": {"minutes": 60, "temperature": 155} | keys}


@case(Origin.OTHER_ROUTE, _BY_TIME)
def cone_by_time(folder: Path) -> Iterator[Value]:
    """The cone of a φ16 bar, 200 mm deep in C25/30, by the duration of the fire."""
    for l_b, minutes, share in ((150, 90, 0.75), (150, 91, 0.6), (300, 90, 1), (300, 120, 1)):
        yield solved(fire.cone_by_time, 80_000, l_b, minutes, expected=80_000 * share)
    yield from varied(
        folder, _HOT, "N_Rd_c_kN", "N_Rd,c,fi in kN",
        ("90 min, in concrete said to be uncracked", _fire(minutes=90) | {"cracked": False}, _IN_C20),
        ("120 min", _fire(minutes=120), 0.8 * _IN_C20),
        ("60 min, 200 mm from an edge", _fire() | {"edges": {"x_min": -200}}, _IN_C20 * 600 / 800 * 0.85),
        ("60 min, γ_M,fi = 1.1", _fire() | {"national": {"gamma_M_fi": 1.1}}, _IN_C20 / 1.1),
    )  # fmt: skip
    yield limit(folder, _HOT, "120 and 121 min", "120 minutes", _fire(minutes=120), _fire(minutes=121))
    for depth, least in ((120, 300), (200, 400)):
        keys = _HOT | _fire(several_sides=True) | {"embedment": depth}
        words = f"Fire from several sides, {depth} mm deep, edge at {least} and {least - 1} mm"
        yield limit(folder, keys, words, "one side", {"edges": {"x_max": least}}, {"edges": {"x_max": least - 1}})


@case(Origin.OTHER_ROUTE, _UNCONFIRMED)
def cone_by_temperature(folder: Path) -> Iterator[Value]:
    """The same cone by the temperature at the end of the bar."""
    for theta, expected in ((20, 1), (155, 0.45), (1200, 1.1 * 135 / 1315 - 0.1), (1201, 0)):
        yield solved(fire.cone_factor, theta, 1.1, 135, 0.1, expected=expected)
    yield solved(fire.cone_factor, 20, 1.3, 135, 0.1, expected=1)
    yield solved(fire.cone_factor, 1100, 1.1, 135, 0.2, expected=0)
    yield solved(fire.cone_by_temperature, 0.45, 80_000, expected=36_000)
    result = design(folder, _HOT | _fire(cone_method="temperature"))
    found = [result["N_Rd_c_kN"], result["N_Rd_c_time_kN"]]
    yield value("N_Rd,c,fi in kN at 155 °C, and by time beside it", [0.45 * _COLD_CONE, _IN_C20], found)
    stated = _fire(cone_method="temperature", cone_constants={"a": 1, "b": 45, "c": 0})
    falling = _fire(cone_method="temperature", temperature=None, temperatures=[[0, 500], [100, 200], [300, 110]])
    yield from varied(
        folder, _HOT, "N_Rd_c_kN", "N_Rd,c,fi in kN",
        ("a profile that has 155 °C at 200 mm", falling, 0.45 * _COLD_CONE),
        ("1/(1 + (θ − 20)/45)", stated, _COLD_CONE / 4),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"TR 069, 6.3, {READINGS}; ISO 834 from memory, unread")
def standard_fire(folder: Path) -> Iterator[Value]:
    """The cone needs a fire that is no more than 1 % or, by temperature, 5 % hotter than ISO 834, with 5 K to spare."""
    for method, theta in (("time", 959), ("temperature", 997)):
        within, beyond = (_fire(temperature=each, cone_method=method) for each in (theta, theta + 1))
        yield limit(
            folder, _HOT, f"By {method}: {theta} and {theta + 1} °C after 60 min", "standard curve", within, beyond
        )


@case(Origin.OTHER_ROUTE, f"TR 069, 6.2 and 6.4, {READINGS}; k_s of magnelPy 0.3.4")
def bond_in_fire(folder: Path) -> Iterator[Value]:
    """A φ16 bar with k_fi,sp = e^(−0.002 θ) and k_fi,p = 1.5 e^(−0.01 θ), at 550, 200 and 20 °C at 0, 20 and 200 mm."""
    cold = splitting(64, 64, f_ck=20)
    hot = _fire(temperature=None, temperatures=[[0, 550], [20, 200], [200, 20]])
    result = design(folder, _HOT | hot, c_d=64, c_max=64)
    # The first two segments are over θ_max = 300 °C.
    strengths = [min(cold * exp(-0.002 * theta), 12, 18 * exp(-0.01 * theta)) for theta in range(200, 20, -10)]
    yield value("N_Rd,sp,fi in kN", bond_force(sum(strengths), l_b=10, gamma=1.2), result["N_Rd_sp_kN"])
    theta_b = log(18 / cold) / 0.008
    yield value("θ_b in °C, by the note of 6.4", theta_b, result["theta_b"])
    for words, curve, boundary in (
        ("k_fi,p ends within a degree of it", {"a": 1.5, "b": 0.01, "theta_max": ceil(theta_b)}, theta_b),
        ("k_fi,p = k_fi,sp, so that they do not meet", {"a": 1, "b": 0.002, "theta_max": 300}, None),
    ):
        declared = {"tr069": {"k_fi_p": {"model": "exponential"} | curve}}
        found = design(folder, _HOT | hot, c_d=64, c_max=64, declared=declared)["theta_b"]
        yield value(f"θ_b in °C where {words}", boundary, found)
    splits = 10 * sum(theta < theta_b for theta in range(200, 20, -10))
    yield value("l_sp,fi and l_p,fi in mm", [splits, 200 - splits], [result["l_sp_fi"], result["l_p_fi"]])
    yield value("N_Rd,y,fi in kN", (0.78 + 0.47) / 2 * area(16) * 0.5, result["N_Rd_y_kN"])


@case(Origin.OTHER_ROUTE, f"TR 069, (6.5) to (6.9), {READINGS}")
def pull_out_in_fire(folder: Path) -> Iterator[Value]:
    """A bar 200 mm deep and far from edges, with τ_Rk,p = 12 N/mm² in C20/25 and k_fi,p = 1.5 e^(−0.01 θ)."""
    table = {"declared": {"tr069": {"k_fi_p": {"model": "table", "points": [[20, 1], [180, 0.2]]}}}}
    linear = {"declared": {"tr069": {"k_fi_p": {"model": "linear", "a": 1.2, "b": 0.005, "theta_max": 200}}}}
    falling = _fire(temperature=None, temperatures=[[0, 280], [200, 80]])
    by_8_mm = sum(18 * exp(-0.01 * theta) for theta in range(280, 80, -8)) * 0.4**0.45
    yield from varied(
        folder, _HOT, "N_Rd_sp_kN", "N_Rd,sp,fi in kN",
        ("φ16 at 30 °C, where k_fi,p is capped at 1", _fire(temperature=30), bond_force(12, gamma=1.2)),
        ("the same with ψ_c, which counts cold only",
         _fire(temperature=30) | {"declared": {"tr069": {"psi_c_exponent": 0.1}}}, bond_force(12, gamma=1.2)),
        ("φ16 at 100 °C, k_fi,p from 1 at 20 °C to 0.2 at 180 °C", _fire(temperature=100) | table,
         bond_force(7.2, gamma=1.2)),
        ("the same with k_fi,p = 1.2 − 0.005 θ", _fire(temperature=100) | linear, bond_force(8.4, gamma=1.2)),
        ("φ4 from 280 to 80 °C, in segments of 2 φ", falling | {"diameter": 4}, bond_force(by_8_mm, 4, 8, 1.2)),
    )  # fmt: skip
    yield value("θ in °C that counts for −10 °C", 20, design(folder, _HOT | _fire(temperature=-10))["θ_s"])
