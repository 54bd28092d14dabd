"""The synthetic mortar and connections that the design cases vary, and the figures that follow for them."""

import json
from collections.abc import Iterator
from math import pi, sqrt
from pathlib import Path
from typing import Any, TypeAlias

from assess.design.connection import design_case
from assess.inputs.problems import InputError
from assess.validation.case import EXACT, Value, value

Keys: TypeAlias = dict[str, Any]

UNREAD = "from memory, as no copy of the standard was at hand"
READINGS = "as the design readings of the manual take it"

# f_bd of EAD 330087, Table A.4.
BOND = {
    "C12/15": 1.6, "C16/20": 2.0, "C20/25": 2.3, "C25/30": 2.7, "C30/37": 3.0,
    "C35/45": 3.4, "C40/50": 3.7, "C45/55": 4.0, "C50/60": 4.3,
}  # fmt: skip
_PARAMETERS = {
    "A_k": 4.0, "sp1": 0.3, "sp2": 0.25, "sp3": 0.5, "sp4": 0.2, "lb1": 0.45, "tau_Rk_ucr": 15, "psi0_sus": 0.8,
    "Omega_cr_03": 0.8, "Omega_cr_05": 0.6, "Omega_cr_08": 0.5, "gamma_inst": 1.2, "k_cr": 7.7, "k_ucr": 11,
    "alpha_eq_sp": 0.9, "alpha_eq_p": 0.75,
    "k_fi_sp": {"model": "exponential", "a": 1.0, "b": 0.002, "theta_max": 300},
    "k_fi_p": {"model": "exponential", "a": 1.5, "b": 0.01, "theta_max": 300},
}  # fmt: skip
_ANCHOR = {
    "name": "M16", "rebar_diameter": 16, "N_Rk_s_kN": 108,
    "N_Rk_s_fi_R30_kN": 3.2, "N_Rk_s_fi_R60_kN": 2.4, "N_Rk_s_fi_R90_kN": 2.0, "N_Rk_s_fi_R120_kN": 1.6,
}  # fmt: skip

_COMMON: Keys = {"drilling": "HD", "drilling_aid": True, "concrete": "C25/30", "bond": "good", "diameter": 16}
ANCHORAGE: Keys = _COMMON | {"method": "en1992", "c_d": 64}
LAP: Keys = ANCHORAGE | {"joint": "lap"}
BAR: Keys = _COMMON | {"method": "tr069", "embedment": 200, "bars": [[0, 0]], "N_Ed": 20, "sustained_ratio": 0.5}
BEAM: Keys = _COMMON | {
    "method": "tr069",
    "diameter": 20,
    "section": {"width": 300, "height": 500, "concrete": "C30/37"},
    "bars": [[x, y] for y in (200, -200) for x in (-100, 0, 100)],
    "embedment": 700,
    "supplementary_reinforcement": True,
}
WALL: Keys = BAR | {"bars": None, "N_Ed": None, "section": {"height": 250, "concrete": "C25/30"}}

F_YD = 500 / 1.15
GAMMA_MC = 1.2 * 1.5
CONE = 7.7 * sqrt(25 * 200**3) / GAMMA_MC / 1000  # kN, of `BAR`


def area(phi: float) -> float:
    return pi * (phi / 2) ** 2


def bonded(phi: float = 16, stress: float = F_YD, f_bd: float = 2.7) -> float:
    """The length over which the bond on the bar's surface balances its force."""
    return area(phi) * stress / (pi * phi * f_bd)


def splitting(
    c_d: float, c_max: float, *, phi: float = 16, l_b: float = 200, f_ck: float = 25, links: float = 0
) -> float:
    """TR 069 (4.11a) for the synthetic mortar, with no limit on any term. `links` is k_m · K_tr."""
    bracket = sqrt(c_d / phi) * (c_max / c_d) ** 0.2 + links
    return 4.0 * (f_ck / 25) ** 0.3 * (25 / phi) ** 0.25 * bracket * (7 * phi / l_b) ** 0.45


def bond_force(strength: float, phi: float = 16, l_b: float = 200, gamma: float = GAMMA_MC) -> float:
    """In kN."""
    return strength * pi * phi * l_b / gamma / 1000


def loaded(**load: Any) -> Keys:
    return {"combinations": [{"name": "synthetic"} | load]}


def write_tables(folder: Path, sizes: list[float], concrete: str, drilling: str, changes: Keys) -> Path:
    """Each table has one row, and `changes` has other values for some of them."""
    method = {"drilling": drilling}
    hole = method | {"diameter": sizes}
    use = hole | {"working_life": 50}
    strengths = {"f_bd_pir": BOND[concrete], "f_bd_pir_seis": min(BOND[concrete], 2.3), "k_b_pi": 0.8}
    rows: dict[str, Keys] = {
        "bond": use | {"concrete": concrete, "alpha_lb": 1.2} | strengths,
        "fire": method | {"model": "exponential", "a": 18.88, "b": 0.016, "theta_max": 243},
        "seismic_cover": method | {"reduced": True},
        "tension_anchors": _ANCHOR,
        "installation": hole | {"max_embedment": 1500},
        "tr069": use | _PARAMETERS,
    }
    tables = {name: [row | changes.get(name, {})] for name, row in rows.items()}
    heading = {"format": 1, "product": "Synthetic mortar", "synthetic": True}
    (folder / "eta.json").write_text(json.dumps(heading | tables), encoding="utf-8")
    return folder / "eta.json"


def design(folder: Path, base: Keys, **changes: Any) -> Keys:
    """The JSON of a whole design, with its symbols, its first combination and keys such as `cone: demand` beside it.

    `declared` changes the synthetic tables.
    """
    keys: Keys = {"eta": "eta.json"} | base | changes
    places = [each for each in keys.get("bars") or keys.get("rows") or () if isinstance(each, dict)]
    sizes = sorted({keys["diameter"], *(each["diameter"] for each in places if "diameter" in each)})
    write_tables(folder, sizes, keys["concrete"], keys["drilling"], keys.pop("declared", {}))
    (folder / "case.yaml").write_text(json.dumps(keys), encoding="utf-8")
    result = design_case(folder / "case.yaml").as_json()
    symbols = {row["symbol"]: row["value"] for row in result["trace"]}
    checks = {f"{check['name']}: {key}": figure for check in result["checks"] for key, figure in check.items()}
    return symbols | checks | next(iter(result["combinations"]), {}) | result


def varied(
    folder: Path, base: Keys, key: str, what: str, *variants: tuple[str, Keys, Any], relative: float = EXACT
) -> Iterator[Value]:
    """One result under each variant, which has its words, its changes and the value expected."""
    for words, changes, expected in variants:
        yield value(f"{what}: {words}", expected, design(folder, base, **changes)[key], relative=relative)


def limit(folder: Path, base: Keys, words: str, reason: str, within: Keys, beyond: Keys) -> Value:
    """A design on each side of a limit. Only a refusal that has `reason` in its message counts as one."""

    def answer(changes: Keys) -> str:
        try:
            design(folder, base, **changes)
        except InputError as error:
            return "refused" if reason in str(error) else "refused for another reason"
        return "accepted"

    return value(words, ["accepted", "refused"], [answer(within), answer(beyond)])
