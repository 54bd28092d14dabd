import hashlib
import json

import jsonschema
import pytest

from assess.eta.schema import eta_schema
from assess.results.jsonfile import encode
from tests.builder import ROOT, lab_result, rows_of


def test_eta_json_obeys_the_published_schema():
    published = (ROOT / "docs/eta.schema.json").read_bytes()
    assert json.loads(published) == json.loads(eta_schema())
    eta = json.loads(lab_result("synthetic-a").json_files()["eta.json"])
    jsonschema.validate(eta, json.loads(published))
    eta["bond"][0]["k_b"] = 1.1
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(eta, json.loads(published))


@pytest.mark.parametrize(
    "rows",
    [
        [{"id": 'a},{"id":', "note": "},{"}, {"id": "b", "note": "two\nlines"}],
        [{"id": 1, "parts": [{"id": 2}, {"id": 3}]}, {"id": 4}],
        [{"id": 1}, {"other": 2}, {}],
        [8, 10],
    ],
)
def test_each_row_has_a_line_whatever_its_cells_hold(rows):
    """The standard library's parser is the reference."""
    text = encode({"table": rows})
    assert json.loads(text) == {"table": rows}
    assert [json.loads(line.rstrip(b",")) for line in text.splitlines()[2:-2]] == rows


def test_tables_load_as_frames():
    result = lab_result("synthetic-a")
    assert result.table("bond").shape == (3 * 11 * 9, 9)
    assert "provisional" in result.table("assessment.bond")
    with pytest.raises(KeyError, match="series"):
        result.table("serie")


def test_inputs_hold_the_hash_of_every_file():
    folder = ROOT / "lab_data/synthetic-a"
    files = {p.relative_to(folder).as_posix(): hashlib.sha256(p.read_bytes()).hexdigest() for p in folder.rglob("*.*")}
    assert {row["path"]: row["sha256"] for row in lab_result("synthetic-a").details["inputs"]} == files


def test_tr069_parameters_are_passed_on_and_never_defaulted(campaign):
    campaign.product["tr069"] = [
        {"source": "Report 1", "diameters": [12, 16], "A_k": 4.1, "tau_Rk_ucr": 14},
        {"source": "Report 2", "diameters": [16], "working_life": 100, "tau_Rk_ucr": 12},
    ]
    eta = campaign.run().eta
    assert [(row["A_k"], row["tau_Rk_ucr"], row["sp1"]) for row in rows_of(eta, "tr069", diameter=16)] == [
        (4.1, 14, None),
        (4.1, 12, None),
    ]
    assert not rows_of(eta, "tr069", diameter=8)


def test_a_notebook_can_show_a_result_and_its_quantities(campaign):
    result = campaign.run()
    assert repr(result) == "<Result of 'Synthetic test mortar', blockers: 0>"
    assert max(len(repr(quantity)) for quantity in result.quantities) < 1000
