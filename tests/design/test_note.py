"""The schedule and the calculation note."""

import pytest

import assess
from assess.report.design_note.note import calculation_note, note_files
from assess.report.document.blocks import Working
from tests.design.conftest import BEAM, with_rows


def test_the_schedule_takes_the_drill_of_the_eta(design):
    tables = with_rows("installation", hole_diameter=[14, 20, 25, 32])
    (row,) = design("en1992", tables=tables, bars=[[0, 0], [200, 0]])["schedule"]
    assert (row["bars"], row["diameter"], row["hole_diameter"]) == ("bars 1, 2", 16, 20)


def test_the_case_may_give_drill_and_protrusion_and_nothing_is_guessed(design, refusal):
    (row,) = design("en1992", hole_diameter=20, protrusion=300)["schedule"]
    assert (row["hole_diameter"], row["bar_length"]) == (20, row["embedment"] + 300)
    assert design("en1992")["schedule"][0]["mortar_ml"] is None
    assert "cannot take a bar" in refusal("en1992", hole_diameter=16)


def test_a_connection_that_fails_has_no_schedule(design):
    assert design("en1992", embedment=200)["schedule"] == []


@pytest.mark.parametrize(
    ("bars", "kinds"), [([[0, 0], [200, 0], [400, 0], [600, 0]], 2), ([[0, 0], [200, 0], [0, 200], [200, 200]], 1)]
)
def test_equal_bars_are_calculated_once(case_file, bars, kinds):
    seismic = {"action": "seismic", "seismic": {"crack_width": 0.3}}  # the bars are verified twice, also at yield
    note = calculation_note(assess.design_case(case_file("tr069", bars=bars, edges={"y_min": -900}, **seismic)))
    (working,) = (block for block in note.blocks if isinstance(block, Working))
    assert [quantity.symbol for quantity in working.quantities].count("k_conf") == kinds


@pytest.mark.parametrize(
    ("method", "changes", "shown"),
    [
        (
            "tr069",
            {"edges": {"y_max": 290}, "member_thickness": 800},
            ["cover 80<", ">700<", ">100<", "new member, C30/37"],
        ),
        ("tr069", {"edition": 2023, "anchor_for_yield": True, "embedment": None}, ["(8.76)"]),
        ("en1992", {"joint": "lap", "cast_in": {"diameter": 25}, "embedment": None}, ["Schedule", "cast-in bar"]),
        ("tr069", {"combinations": [{"name": "<b>#x $a$", "N": -500}]}, ["length in compression"]),
    ],
)
def test_the_note_of_a_whole_connection(case_file, method, changes, shown):
    loads = {"combinations": [{"name": "<b>#x $a$", "Mx": 40, "V": 30}, {"name": "other", "N": 50}]}
    files = note_files(assess.design_case(case_file(method, **BEAM | loads | changes)), pytest.fail)
    page = files["note.html"].decode()
    assert [text for text in [*shown, "Section along the bars"] if text not in page] == []
    assert "<b>" not in page
    assert files["note.pdf"].startswith(b"%PDF")
