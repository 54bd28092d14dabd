"""Which row of an ETA a design takes. With the first, one bar has a pull-out strength of 15 · 0.8 = 12 N/mm²."""

import json
import math

import pytest

from tests.design.conftest import ETA, with_rows
from tests.design.test_en1992 import BASIC

approx = pytest.approx
HOT = {"action": "fire", "sigma_sd": 200, "fire": {"minutes": 60, "temperature": 100}}


def test_the_parameters_may_be_in_an_eta_of_their_own_whose_limits_hold_too(design, refusal, tmp_path):
    second = {"format": 1, "tr069": with_rows("tr069", tau_Rk_ucr=10)["tr069"]}
    second["installation"] = [ETA["installation"][0] | {"max_embedment": 320, "min_embedment": 210}]
    (tmp_path / "second.json").write_text(json.dumps(second), encoding="utf-8")
    both = {"tables": ETA | {"tr069": []}, "eta_tr069": "second.json"}
    result = design("tr069", **both)
    assert (result["tau_Rk_sp"], result["least embedment"]["holds"]) == (approx(8), False)
    assert design("tr069", **both, embedment=None)["embedment"] == 210
    assert "over the 320 mm" in refusal("tr069", **both, embedment=330)


def test_values_by_temperature_range_and_hole(design, refusal):
    rows = [("I", ["dry", "wet"], 15), ("II", ["dry", "wet"], 11), ("I", "flooded", 9)]
    tables = ETA | {
        "tr069": [
            ETA["tr069"][0] | {"temperature_range": r, "hole_condition": h, "tau_Rk_ucr": tau} for r, h, tau in rows
        ]
    }
    for name, hole, strength in (("i", "wet", 15), ("II", "dry", 11), ("I", "flooded", 9)):
        assert design("tr069", tables=tables, temperature_range=name, hole_condition=hole)["tau_Rk_sp"] == approx(
            0.8 * strength
        )
    assert "Give `temperature_range`, one of I, II" in refusal("tr069", tables=tables)
    assert "Give `hole_condition`" in refusal("tr069", tables=tables, temperature_range="I")
    assert "hole condition flooded" in refusal("tr069", tables=tables, temperature_range="II", hole_condition="flooded")
    assert "flooded holes" in refusal("en1992", hole_condition="flooded")
    assert "range II" in " ".join(design("en1992", temperature_range="II")["remaining"])


@pytest.mark.parametrize(("covers_as", "c_min"), [(None, 54), ("HD", 34)])
def test_another_drilling_method_and_working_life(design, covers_as, c_min):
    tables = with_rows("bond", drilling="RT", working_life=120)
    tables["installation"] = [ETA["installation"][0] | {"drilling": "RT", "covers_as": covers_as}]
    result = design("en1992", tables=tables, drilling="rt", working_life=120, embedment=200)
    assert (result["l_bd"], result["c_min"]) == approx((0.7 * BASIC, c_min))


@pytest.mark.parametrize(
    ("curve", "f_bm"),
    [
        ({"model": "linear", "a": 12, "b": 0.05, "theta_max": 200}, 7),
        ({"model": "table", "points": [[20, 12], [80, 6], [160, 2]]}, 5),
    ],
)
def test_a_fire_curve_of_its_own_for_100_years(design, curve, f_bm):
    tables = with_rows("bond", working_life=[50, 100]) | {
        "fire": [*ETA["fire"], {"drilling": "HD", "working_life": 100} | curve]
    }
    assert design("en1992", tables=tables, **HOT)["f_bd_fi"] == approx(18.88 * math.exp(-1.6) / 4.3 * 1.5)
    for fire in (HOT["fire"], {"temperatures": [[0, 100], [50, 100]]}):
        assert design("en1992", tables=tables, working_life=100, **HOT | {"fire": fire})["f_bd_fi"] == approx(
            f_bm / 4.3 * 1.5
        )


def test_the_classes_the_cover_and_alpha_lb_of_the_second_eta_hold_too(design, refusal, tmp_path):
    second = with_rows("bond", concrete="C25/30", f_bd_pir=2.7, f_bd_pir_seis=None, alpha_lb=1.5)
    second["seismic_cover"] = [{"drilling": "HD", "reduced": False}]
    (tmp_path / "second.json").write_text(json.dumps(second), encoding="utf-8")
    assert design("tr069", eta_tr069="second.json")["l_b_min"] == approx(1.5 * 160)
    assert "for TR 069 declares no bond strength" in refusal("tr069", eta_tr069="second.json", concrete="C20/25")
    assert "Table 2.6" in refusal(
        "tr069", eta_tr069="second.json", action="seismic", seismic={"crack_width": 0.3}, cover=50
    )


def test_a_mistyped_range_does_not_get_the_rows_that_name_none(design, refusal):
    tables = ETA | {"tr069": [*ETA["tr069"], ETA["tr069"][0] | {"temperature_range": "II", "tau_Rk_ucr": 10}]}
    assert "Choose from II, or OTHER" in refusal("tr069", tables=tables, temperature_range="2")
    assert design("tr069", tables=tables, temperature_range="other")["tau_Rk_sp"] == approx(12)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"k_cr": 11, "k_ucr": 7.7}, "swapped"),
        ({"k_fi_p": {"model": "linear", "a": 110, "b": 0.4, "theta_max": 250}}, "per cent"),
    ],
)
def test_slips_in_typing_that_would_help_are_refused(refusal, values, words):
    assert words in refusal("tr069", tables=with_rows("tr069", **values))
