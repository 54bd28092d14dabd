"""Which rows and tables a data sheet has, and that they agree with `assess.design_case`."""

import pytest
import yaml

import assess
from assess.design.data_sheet.choice import Choice
from assess.design.data_sheet.rows import worked
from assess.design.data_sheet.sheet import Place, data_sheet

BOND = {"drilling": "HD", "working_life": 50, "diameter": 16, "concrete": "C25/30", "f_bd_pir": 2.7, "alpha_lb": 1}
HOLE = {"drilling": "HD", "diameter": 16, "max_embedment": 1500, "hole_diameter": 20}


@pytest.fixture
def sheet(tmp_path):
    def make(bond=(), hole=(), **choice):
        tables = {"bond": [BOND | row for row in bond or [{}]], "installation": [HOLE | row for row in hole or [{}]]}
        (tmp_path / "eta.yaml").write_text(yaml.safe_dump({"format": 1, "synthetic": True} | tables), encoding="utf-8")
        return data_sheet(tmp_path / "eta.yaml", Choice(**choice))

    return make


def only(sheet, joint="anchorage", bond="good", part=0):
    (size,) = sheet.parts[part].tables[Place("C25/30", bond, joint)]
    return size


def test_rows_end_at_the_deepest_embedment(sheet):
    lap = only(sheet(hole=[{"max_embedment": 500}]), "lap")
    assert (lap.yield_length, lap.rows[-1].depth) == (None, 500)
    assert only(sheet(hole=[{"max_embedment": 300}]), "lap").rows == ()


def test_no_drill_gives_no_volume(sheet):
    made = sheet(hole=[{"hole_diameter": None}])
    assert {row.mortar for row in only(made).rows} == {None} and "φ16" in made.gaps[0]


def test_seismic_tables_have_only_the_classes_declared_for_them(sheet):
    assert sheet([{"f_bd_pir_seis": 2.0}, {"concrete": "C30/37"}], action=["seismic"]).parts[0].classes == ["C25/30"]


def test_equal_tables_stand_once(sheet):
    methods = {"drilling": ["HD", "DD", "CD"]}
    parts = sheet([methods], [methods]).parts
    assert [[use.drilling for use in part.uses] for part in parts] == [["HD", "DD"], ["CD"]]


def test_conditions(sheet):
    rows = [{}, {"temperature_range": "II", "f_bd_pir": 2.3}]
    rows.append({"temperature_range": "II", "hole_condition": "flooded", "f_bd_pir": 2.0})
    made = sheet(rows)
    assert {
        use[3:]: only(made, part=n).f_bd for n, part in enumerate(made.parts) for use in part.uses
    } == pytest.approx(
        {("II", "dry"): 2.3, ("II", "wet"): 2.3, ("II", "flooded"): 2.0, ("OTHER", "dry"): 2.7, ("OTHER", "wet"): 2.7}
    )


@pytest.mark.parametrize("joint", ["anchorage", "lap"])
def test_the_worked_row_needs_no_more_than_its_length(sheet, joint):
    made = sheet()
    size = only(made, joint)
    values = {q.symbol: q.value for q in worked(made.basis, size.bar, "good", joint, size.rows[1])}
    assert 0 <= size.rows[1].length - values["l_0" if joint == "lap" else "l_bd"] < 1


@pytest.mark.parametrize(("joint", "bond", "f_yk"), [("anchorage", "good", 500), ("lap", "poor", 550)])
def test_rows_agree_with_a_design(sheet, tmp_path, joint, bond, f_yk):
    """Each load is verified, and 0.1 kN more is not."""
    size = only(sheet([{"alpha_lb": 1.2}], f_yk=f_yk), joint, bond)
    case = {"method": "en1992", "eta": "eta.yaml", "drilling": "HD", "concrete": "C25/30", "diameter": 16}
    case |= {"joint": joint, "bond": bond, "f_yk": f_yk, "cover": 200}

    def design(row, load, c_d):
        keys = {"embedment": row.depth, "sigma_sd": load * 1000 / 201.06193, "c_d": c_d, "clear_spacing": 2 * c_d}
        (tmp_path / "case.yaml").write_text(yaml.safe_dump(case | keys), encoding="utf-8")
        return assess.design_case(tmp_path / "case.yaml").as_json()

    for row in size.rows:
        result = design(row, row.load_wide, 48)
        assert result["verified"] and 0 <= row.cover - result["c_min"] < 1
        assert not design(row, row.load_wide + 0.1, 48)["verified"]
        # c_d = φ is under the least spacing, so α2 = 1.0 is held against α2 = 0.85 at 2 φ.
        assert design(row, min(row.load / 0.85, size.yield_load), 32)["verified"]
        assert not design(row, (row.load + 0.1) / 0.85, 32)["verified"]
