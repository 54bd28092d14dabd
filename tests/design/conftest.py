import json
from functools import partial

import pytest
import yaml

import assess

PARAMETERS = {
    "A_k": 4.0, "sp1": 0.5, "sp2": 0.25, "sp3": 0.5, "sp4": 0.25, "lb1": 0.5, "tau_Rk_ucr": 15, "psi0_sus": 0.8,
    "Omega_cr_03": 0.8, "Omega_cr_05": 0.6, "Omega_cr_08": 0.5, "gamma_inst": 1.2, "k_cr": 7.7, "k_ucr": 11,
    "alpha_eq_sp": 0.9, "alpha_eq_p": 0.8,
    "k_fi_sp": {"model": "exponential", "a": 1.0, "b": 0.002, "theta_max": 300},
    "k_fi_p": {"model": "exponential", "a": 1.5, "b": 0.01, "theta_max": 300},
}  # fmt: skip
KEYS = {"drilling": ["HD", "CD"], "diameter": [10, 16, 20, 25]}
ETA = {
    "format": 1,
    "product": "Synthetic <b>#mortar</b>",
    "synthetic": True,
    "bond": [
        KEYS
        | {"working_life": 50, "concrete": ["C16/20", "C20/25", "C25/30"], "k_b": 1, "alpha_lb": 1.2}
        | {"f_bd_pir": [2.0, 2.3, 2.7], "f_bd_pir_seis": [None, 2.0, 2.3]}
    ],
    "fire": [{"drilling": "HD", "model": "exponential", "a": 18.88, "b": 0.016, "theta_max": 243}],
    "seismic_cover": [{"drilling": "HD", "reduced": True}, {"drilling": "CD", "reduced": False}],
    "tension_anchors": [{"name": "M16", "rebar_diameter": 16, "N_Rk_s_kN": 108, "N_Rk_s_fi_R90_kN": 2.04}],
    "installation": [KEYS | {"max_embedment": 1500}],
    "tr069": [KEYS | {"working_life": 50} | PARAMETERS],
}
COMMON = {
    "eta": "eta.yaml",
    "drilling": "HD",
    "drilling_aid": True,
    "concrete": "C25/30",
    "bond": "good",
    "diameter": 16,
}
# A φ20 bar yields at 136.6 kN, and a φ16 one at 87.4 kN.
BEAM = {
    "diameter": 20,
    "section": {"width": 300, "height": 500, "concrete": "C30/37"},
    "bars": [[x, y] for y in (200, -200) for x in (-100, 0, 100)],
    "embedment": 700,
    "N_Ed": None,
    "c_d": None,
}
CASES = {
    "en1992": COMMON | {"c_d": 64},
    "tr069": COMMON | {"embedment": 200, "bars": [[0, 0]], "N_Ed": 20, "sustained_ratio": 0.5},
    "drill-hole": {"concrete": "C25/30", "bond": "good", "diameter": 12, "hole_diameter": 15, "N_Ed": 35},
}


def with_rows(table, **changes):
    """The tables, with other values in the first row of one of them."""
    return ETA | {table: [ETA[table][0] | changes]}


def write_case(folder, method, tables=ETA, **changes):
    (folder / "eta.yaml").write_text(json.dumps(tables), encoding="utf-8")
    (folder / "case.yaml").write_text(yaml.safe_dump(CASES[method] | {"method": method} | changes), encoding="utf-8")
    return folder / "case.yaml"


@pytest.fixture
def case_file(tmp_path):
    return partial(write_case, tmp_path)


@pytest.fixture
def refusal(case_file):
    def run(method, **changes):
        with pytest.raises(assess.InputError) as error:
            assess.design_case(case_file(method, **changes))
        return str(error.value)

    return run


@pytest.fixture
def design(case_file):
    """The JSON result, with each verification and each symbol of the trace at its top level too."""

    def run(method, **changes):
        result = assess.design_case(case_file(method, **changes)).as_json()
        return (
            {row["symbol"]: row["value"] for row in result["trace"]} | {c["name"]: c for c in result["checks"]} | result
        )

    return run
