"""The worked examples of the EAD and the tables of two published ETAs, cell by cell."""

import math

import pytest

from assess.concrete import CLASSES
from assess.ead330087.programme import constants
from assess.ead330087.static import bond
from assess.eta.fire import CURVES
from assess.trace import GENERAL, Ledger, given
from tests.builder import by_class, lab_result, row_of

F_BD = [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]
ONES = [1.0] * 9
TABLE_C3_OF_ETA_23_0420 = {
    **dict.fromkeys((8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32), F_BD),
    34: [1.6, 2.0, 2.3, 2.6, 2.9, 3.3, 3.6, 3.9, 4.2],
    36: [1.5, 1.9, 2.2, 2.6, 2.9, 3.3, 3.6, 3.8, 4.1],
    40: [1.5, 1.8, 2.1, 2.5, 2.8, 3.1, 3.4, 3.7, 4.0],
}
EXAMPLES = {
    "Table 2.2": (
        [11.1, 12.5, 13.9, 15.3, 16.7, 18.1, 19.5],
        [7.1, 8.6, 10.0, 11.6, 13.1, 14.5, 15.9, 17.2, 18.4],
        ONES,
        F_BD,
    ),
    "Table 2.3": (
        [11.1, 11.8, 12.4, 13.1, 13.8, 14.4, 15.1],
        [7.1, 8.6, 10.0, 11.6, 11.6, 13.1, 13.1, 13.1, 14.5],
        [1.0, 1.0, 1.0, 1.0, 0.89, 0.90, 0.82, 0.76, 0.79],
        [1.6, 2.0, 2.3, 2.7, 2.7, 3.0, 3.0, 3.0, 3.4],
    ),
    "Table 2.4": (
        [7.9, 9.1, 10.3, 11.5, 12.7, 13.9, 15.1],
        [0, 0, 7.1, 8.6, 10.0, 10.0, 11.6, 13.1, 14.5],
        [0, 0, 0.71, 0.74, 0.76, 0.69, 0.73, 0.76, 0.79],
        [0, 0, 1.6, 2.0, 2.3, 2.3, 2.7, 3.0, 3.4],
    ),
}


@pytest.mark.parametrize("table", EXAMPLES)
def test_ead_examples(table):
    line, steps, k_b, f_bd = EXAMPLES[table]
    low, high = (given(GENERAL, "f", value, "", "", "example") for value in (line[0], line[-1]))
    cells = [Ledger(GENERAL) for _ in CLASSES]
    reached = [bond.step_reached(cell, low, high, concrete) for cell, concrete in zip(cells, CLASSES, strict=True)]
    assert [cell["f_bm"].value for cell in cells[2:]] == pytest.approx(line, abs=0.05)
    assert [step.value for step in reached] == steps
    assert [bond.k_b(GENERAL, s, constants.f_bm_rqd(c)).value for s, c in zip(reached, CLASSES, strict=True)] == k_b
    assert [bond.f_bd_PIR.plain(step.value, 1.0) for step in reached] == f_bd


def test_example_c_from_specimens_leaves_the_low_classes_undeclared_without_a_blocker(campaign):
    result = campaign.remake({"1": dict.fromkeys((8, 12, 20), 7.9), "2": dict.fromkeys((12, 20), 15.1)}).run()
    assert by_class(result, "k_b") == [None, None, *EXAMPLES["Table 2.4"][2][2:]]
    assert by_class(result, "alpha_lb") == [None, None] + [1.5] * 7
    assert not result.blocked


def test_case_a_overrides_the_line(campaign):
    """The line from 10.05 to 18.45 gives 14.25 in C35/45, under the 14.5 of Table A.4."""
    result = campaign.remake({"1": dict.fromkeys((8, 12, 20), 10.05), "2": dict.fromkeys((12, 20), 18.45)}).run()
    assert by_class(result, "k_b") == ONES


@pytest.mark.parametrize("drilling", ["HD", "HDB", "CD"])
def test_tables_c1_to_c3_of_eta_10_0355(drilling):
    result = lab_result("synthetic-a")
    for size in (8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32):
        assert by_class(result, "alpha_lb", size, 50, drilling) == ONES
        assert by_class(result, "k_b", size, 50, drilling) == (ONES if size <= 25 else [*ONES[:7], 0.92, 0.86])
        assert by_class(result, "f_bd_pir", size, 50, drilling) == (F_BD if size <= 25 else [*F_BD[:7], 3.7, 3.7])


@pytest.mark.parametrize("life", [50, 100])
@pytest.mark.parametrize("drilling", ["HD", "HDB", "CD", "DD"])
def test_tables_c1_to_c3_of_eta_23_0420(drilling, life):
    result = lab_result("synthetic-b")
    for size, f_bd in TABLE_C3_OF_ETA_23_0420.items():
        assert by_class(result, "alpha_lb", size, life, drilling) == ONES
        assert by_class(result, "k_b", size, life, drilling) == ONES
        assert by_class(result, "f_bd_pir", size, life, drilling) == f_bd


@pytest.mark.parametrize("life", [50, 100])
@pytest.mark.parametrize("drilling", ["HD", "HDB", "CD", "DD"])
def test_tables_c4_to_c6_and_b2_of_eta_23_0420(drilling, life):
    result = lab_result("synthetic-b")
    for size, f_bd in TABLE_C3_OF_ETA_23_0420.items():
        assert by_class(result, "k_b_seis", size, life, drilling) == ([None, *ONES[1:]] if size > 8 else [None] * 9)
        assert by_class(result, "f_bd_pir_seis", size, life, drilling) == (
            [None, *f_bd[1:]] if size > 8 else [None] * 9
        )
    assert row_of(result.eta, "seismic_cover", drilling=drilling)["reduced"] is (drilling != "DD")


@pytest.mark.parametrize(
    ("name", "model", "theta_max", "published"),
    [
        ("synthetic-a", "exponential", 243, lambda theta: 18.88 * math.exp(-0.016 * theta)),
        ("synthetic-b", "power", 278, lambda theta: 4673.8 * theta**-1.598),
    ],
)
def test_the_fire_curves_of_both_etas(name, model, theta_max, published):
    """The synthetic tests scatter by 2 %."""
    for row in lab_result(name).eta["fire"]:
        assert (row["model"], row["theta_max"]) == (model, theta_max)
        for theta in (50, 100, 150, 240):
            assert CURVES[model].plain(row["a"], row["b"], theta) == pytest.approx(published(theta), rel=0.02)


def test_the_anchors_of_eta_10_0355():
    """Stress areas of its Table A3 and strengths of its Table C4."""
    result = lab_result("synthetic-a")
    for thread, area in {"M12": 84, "M16": 157, "M20": 245, "M24": 353}.items():
        for steel, strengths in {"zinc": [20, 15, 13, 10], "stainless": [30, 25, 20, 16]}.items():
            row = row_of(result.details, "tension_anchors", name=f"{thread} {steel}")
            assert round(row["A_s_thread"]) == area
            assert [row[f"sigma_Rk_s_fi_R{minutes}"] for minutes in (30, 60, 90, 120)] == strengths
    zinc, stainless = (row_of(result.eta, "tension_anchors", name=name) for name in ("M20 zinc", "M24 stainless"))
    assert (zinc["N_Rk_s_kN"], zinc["N_Rk_s_fi_R30_kN"]) == (169.65, 4.9)  # the bar: 314.16 · 540; the thread: 245 · 20
    assert (stainless["N_Rk_s_kN"], stainless["N_Rk_s_fi_R30_kN"]) == (247.1, 9.817)  # 353 · 700; 490.87 · 20


def test_minimum_cover():
    """Table B1 of ETA-10/0355, at its depths of 1200 mm for φ12 and 2000 mm for φ25."""
    details = lab_result("synthetic-a").details
    covers = [row_of(details, "cover", drilling=d, diameter=size) for d in ("HDB", "CD") for size in (12, 25)]
    assert [(row["c_min_mm"], row["c_min_with_aid_mm"]) for row in covers] == [
        (102, 54),
        (160, 80),
        (146, 74),
        (220, 100),
    ]
