import json
import subprocess
import sys

import pytest

import assess
from assess.eta.reading import load_eta
from assess.eta.shorthand import KEYS
from assess.report.design_note.note import note_files
from tests.builder import lab_result
from tests.design.conftest import ETA

HOT = {"action": "fire", "fire": {"minutes": 60, "temperature": 90}}


@pytest.mark.parametrize(
    ("method", "changes", "words"),
    [
        ("en1992", {"concrete": "C30/37"}, "concrete class C30/37 (ETA; EAD 330087, 1.2.1). Choose from C16/20"),
        ("en1992", {"diameter": 12}, "size 12"),
        ("en1992", {"drilling": "DD"}, "drilling method DD"),
        ("en1992", {"working_life": 100}, "working life 100"),
        ("en1992", {"embedment": 1501}, "over the 1500 mm"),
        ("en1992", {"c_d": 30}, "Table 1.2"),
        ("en1992", {"embedment": 600, "drilling_aid": False}, "under the 66.0 mm"),
        ("en1992", {"clear_spacing": 63}, "clear spacing"),
        ("en1992", {"action": "seismic", "concrete": "C16/20"}, "no seismic bond strength"),
        ("en1992", {"action": "seismic", "drilling": "CD", "second_cover": 120}, "Table 2.6"),
        ("en1992", HOT | {"drilling": "CD"}, "no bond strength in fire"),
        ("en1992", {"anchor": {"name": "M16", "thread_length": 20}}, "passes it on by a lap"),
        ("en1992", {"c_d": None}, "Give `c_d`"),
        ("en1992", {"fire": {"temperature": 90}}, "would go unused"),
        ("en1992", {"action": "fire", "fire": {"temperatures": [[0, 90], [0, 20]]}}, "out of order"),
        ("tr069", {"concrete": "C16/20"}, "TR 069, 1.2.2"),
        ("tr069", {"embedment": 111}, "under 7 φ"),
        ("tr069", {"bars": [[0, 0], [79, 0]]}, "clear spacing of 63"),
        ("tr069", {"edges": {"x_min": -40}}, "cover of 32 mm"),
        ("tr069", {"edges": {"x_min": 40}}, "outside the concrete"),
        ("tr069", {"eccentricity": [10, 0]}, "eccentricity"),
        ("tr069", {"transverse_pressure": 3}, "(4.13)"),
        ("tr069", {"tables": ETA | {"tr069": []}}, "`method: en1992`"),
        ("tr069", {"tables": ETA | {"tr069": [ETA["tr069"][0] | {"k_cr": None}]}}, "no k_cr"),
        ("tr069", {"action": "seismic"}, "crack width is unknown"),
        ("tr069", {"action": "seismic", "member_thickness": 400, "seismic": {"behaviour_factor": 4}}, "not covered"),
        ("tr069", {"action": "fire", "fire": {"minutes": 180, "temperature": 90}}, "up to 120 minutes"),
        (
            "tr069",
            {"action": "fire", "fire": HOT["fire"] | {"several_sides": True}, "edges": {"x_max": 350}},
            "one side",
        ),
        ("tr069", {"M_Ed": 5, "lever_arm": 200}, "not both"),
        ("tr069", {"embedmnet": 200}, "Did you mean `embedment`"),
        ("tr069", {"eta": "absent.json"}, "does not exist"),
        ("tr069", {"tables": ETA | {"fire": ETA["fire"] * 2}}, "two rows"),
        ("tr069", {"tables": ETA | {"bond": [ETA["bond"][0] | {"f_bd_pir": [2, 2.3]}]}}, "one for each class"),
        ("tr069", {"tables": ETA | {"bond": [ETA["bond"][0] | {"f_bd_pir": [2, 3.2, 2.7]}]}}, "over that of cast-in"),
    ],
)
def test_refusals_name_their_cause(design, method, changes, words):
    with pytest.raises(assess.InputError) as error:
        design(method, **changes)
    assert words in str(error.value)


def row_keys(row):
    return tuple(cell for key in (*KEYS, "name") if (cell := vars(row).get(key)) is not None)


@pytest.mark.parametrize(("published", "campaign"), [("ETA-10-0355", "synthetic-a"), ("ETA-23-0420", "synthetic-b")])
def test_the_typed_in_tables_equal_the_assessed_ones(tmp_path, published, campaign):
    assess.write(lab_result(campaign), tmp_path / "out", ["json"])
    typed, assessed = load_eta(tmp_path / published), load_eta(tmp_path / "out/eta.json")
    for table in ("bond", "seismic_cover"):
        assert sorted(getattr(typed, table), key=row_keys) == sorted(getattr(assessed, table), key=row_keys)


@pytest.mark.parametrize(
    ("method", "changes"),
    [
        ("drill-hole", {}),
        ("en1992", {"joint": "lap", "action": "fire", "fire": {"temperature": 250}}),
        ("tr069", {"embedment": None, "action": "seismic", "seismic": {"crack_width": 0.5}, "edges": {"x_min": -90}}),
        ("tr069", HOT | {"name": '<b>#x $a$ "q"'}),
    ],
)
def test_the_note_is_written_with_the_same_bytes(case_file, method, changes):
    files = note_files(assess.design_case(case_file(method, **changes)), pytest.fail)
    assert files == note_files(assess.design_case(case_file(method, **changes)), pytest.fail)
    assert files["note.pdf"].startswith(b"%PDF")
    assert b"<b>" not in files["note.html"]
    assert (b"Resistance against embedment" in files["note.html"]) == (method != "drill-hole")


@pytest.mark.parametrize(("force", "status"), [(20, 0), (200, 1), (-1, 2)])
def test_the_command_prints_one_object_and_needs_no_numpy(case_file, force, status):
    words = [sys.executable, "-X", "importtime", "-m", "assess", "design", case_file("tr069", N_Ed=force), "--json"]
    done = subprocess.run(words, capture_output=True)
    assert done.returncode == status
    assert ("N_Rd_c_kN" in json.loads(done.stdout)) == (status < 2)
    assert b"numpy" not in done.stderr


def test_keys_without_effect_and_a_cover_that_cannot_be_checked_are_named(design):
    assert "no effect: sigma_sd" in " ".join(design("tr069", sigma_sd=200)["notes"])
    result = design("en1992", c_d=32, clear_spacing=64, cracked=False)
    assert "no effect: cracked" in " ".join(result["notes"])
    assert "c_min" in " ".join(result["remaining"])
    assert "c_min" not in " ".join(design("en1992")["remaining"])


def test_a_note_is_written_where_only_the_given_embedment_fits_the_cover(case_file):
    failing = assess.design_case(case_file("en1992", c_d=37, embedment=100, drilling_aid=False))
    assert not failing.verified
    assert note_files(failing, pytest.fail)["note.pdf"].startswith(b"%PDF")
