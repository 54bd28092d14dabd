"""Seismic action under TR 069."""

from collections.abc import Iterator
from pathlib import Path

from assess.design.forces import loading
from assess.design.tr069 import seismic
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import (
    BAR,
    CONE,
    F_YD,
    READINGS,
    Keys,
    area,
    bond_force,
    design,
    limit,
    splitting,
    varied,
)

_SHAKEN: Keys = BAR | {"action": "seismic", "sustained_ratio": 1}
_YIELD = area(16) * F_YD / 1000


def _cracks(width: float, **more: object) -> Keys:
    return {"seismic": {"crack_width": width} | more}


@case(Origin.OTHER_ROUTE, "TR 069, (4.9), (5.2) and (5.3)")
def seismic_equations(_: Path) -> Iterator[Value]:
    """The equations for wide cracks and for over-strength."""
    yield solved(seismic.N_Rk_c_eq, 0.3, 200_000, expected=200_000)
    yield solved(seismic.N_Rk_c_eq, 0.31, 200_000, expected=170_000)
    yield solved(loading.with_over_strength, 1.2, 85_000, expected=102_000)
    yield solved(loading.compression_at_yield, 45_000, 50_000, 200_000, expected=180_000)


@case(Origin.AS_READ, f"TR 069, Table 3.6.1; its shared limits of q {READINGS}")
def table_3_6_1(folder: Path) -> Iterator[Value]:
    """The crack width of a bar 200 mm deep, in members of 250 and 251 mm."""

    def member(thickness: float, q: float, ductility: str | None = None) -> Keys:
        return {"member_thickness": thickness, "seismic": {"behaviour_factor": q, "ductility_class": ductility}}

    for ductility, q, widths in (
        ("DCL", 1.1, [0.3, 0.5]),
        ("DCM", 1.5, [0.3, 0.5]),
        (None, 1.4, [0.3, 0.5]),
        ("DCM", 1.6, [0.5, 0.8]),
        ("DCH", 1.2, [0.5, 0.8]),
        (None, 1.5, [0.5, 0.8]),
        ("DCH", 3, [0.5, 0.8]),
    ):
        found = [design(folder, _SHAKEN | member(thickness, q, ductility))["crack_width"] for thickness in (250, 251)]
        yield value(f"w_k in mm: {ductility or 'no class'}, q = {q}", widths, found)
    yield value("w_k in mm: q = 3.1, 250 mm", 0.8, design(folder, _SHAKEN | member(250, 3.1))["crack_width"])
    yield limit(folder, _SHAKEN, "q = 3.1, 250 and 251 mm", "Table 3.6.1", member(250, 3.1), member(251, 3.1))
    yield from varied(
        folder, _SHAKEN, "tau_Rk_sp", "τ_Rk,sp in N/mm², which is that of the static design",
        ("DCL, q = 1", member(251, 1, "DCL"), 15 * 0.8 * 0.8),
        ("DCL, no q given", {"seismic": {"ductility_class": "DCL"}}, 15 * 0.8 * 0.8),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"TR 069, 5.3 to 5.5, {READINGS}")
def seismic_resistances(folder: Path) -> Iterator[Value]:
    """A φ16 bar at 200 mm, with τ_Rk,ucr = 15 N/mm², Ω_cr = 0.8, 0.6 and 0.5, α_eq,p = 0.75 and α_eq,sp = 0.9."""
    for width, alpha_eq, omega in ((0.3, 1, 0.8), (0.31, 0.85, 0.6), (0.5, 0.85, 0.6), (0.51, 0.85, 0.5)):
        result = design(folder, _SHAKEN | _cracks(width))
        found = [result["N_Rd_c_kN"], result["tau_Rk_sp"]]
        yield value(f"N_Rd,c in kN and τ_Rk,sp in N/mm²: w_k = {width} mm", [alpha_eq * CONE, 15 * omega * 0.75], found)
    yield limit(folder, _SHAKEN, "w_k = 0.8 and 0.81 mm", "wider than", _cracks(0.8), _cracks(0.81))
    found = design(folder, _SHAKEN | _cracks(0.3), c_d=64, c_max=64)["tau_Rk_sp"]
    yield value("τ_Rk,sp in N/mm²: c_d = c_max = 64 mm", 0.9 * splitting(64, 64), found)
    additions = _cracks(0.3, yield_penetration=True, column_in_tension=True)
    yield from varied(
        folder, _SHAKEN, "N_Rd_c_kN", "N_Rd,c in kN",
        ("380 mm deep, of which 5 φ and then a third do not count", additions | {"embedment": 380}, CONE),
        ("w_k = 0.8 mm in concrete said to be uncracked", _cracks(0.8) | {"cracked": False}, 0.85 * CONE),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"TR 069, (5.1) and (5.2), {READINGS}")
def capacity_design(folder: Path) -> Iterator[Value]:
    """φ16 bars under 20 kN have to yield before the concrete fails."""
    for words, stated, factor in (
        ("DCM", {"ductility_class": "DCM"}, 1.0),
        ("DCH", {"ductility_class": "DCH"}, 1.2),
        ("γ_Rd = 1.35", {"gamma_Rd": 1.35}, 1.35),
    ):
        result = design(folder, _SHAKEN | _cracks(0.3, **stated))
        found = [result[key] for key in ("yielding: capacity", "N_Rd_y_kN", "yielding before cone failure: demand")]
        expected = [_YIELD, factor * _YIELD, factor * _YIELD]
        yield value(f"N_Rd,y, N_Rd,y,eq and the force on the cone, in kN: {words}", expected, found)
    verdicts = [
        design(folder, _SHAKEN | _cracks(0.3, connection_stays_elastic=each))["verified"] for each in (False, True)
    ]
    yield value("Verified at 200 mm, without and with the exception of the note", [False, True], verdicts)
    row = {"bars": [[x, 0] for x in (0, 300, 600, 900)], "edges": {"x_min": -53}, "embedment": 600}
    result = design(folder, _SHAKEN | row | _cracks(0.3, ductility_class="DCM"))
    found = [result[f"yielding before the worst bar's bond fails: {key}"] for key in ("demand", "capacity")]
    expected = [_YIELD, bond_force(0.9 * splitting(45, 142, l_b=600), l_b=600)]
    yield value("Yield force and N_Rd,sp in kN of an end bar, 600 mm deep, c_d = 45, c_max = 142 mm", expected, found)
