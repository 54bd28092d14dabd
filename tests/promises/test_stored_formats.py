"""What a release wrote still opens whole. Release a484e91 wrote the synthetic `format-1/`, which never changes."""

import json
import shutil
from pathlib import Path

import pytest

import assess
from assess.results.reading import load_details, trace_of

STORED = Path(__file__).with_name("format-1")


def stored(name):
    return json.loads((STORED / name).read_bytes())


def assert_holds(now, then, place=""):
    """Keys may have been added. Nothing else may differ."""
    if isinstance(then, dict):
        assert then.keys() <= now.keys(), place
        for key in then.keys() - {"source", "software"}:
            assert_holds(now[key], then[key], f"{place}/{key}")
    elif isinstance(then, list):
        for number, (new, old) in enumerate(zip(now, then, strict=True)):
            assert_holds(new, old, f"{place}/{number}")
    else:
        assert now == (pytest.approx(then, rel=1e-6, abs=1e-9) if isinstance(then, float) else then), place


@pytest.fixture(scope="module")
def result():
    return assess.run(STORED / "campaign")


def test_the_campaign_declares_what_it_declared(result):
    assert_holds(result.eta, stored("results/eta.json"))
    assert_holds(json.loads(result.json_files()["metrics.json"]), stored("results/metrics.json"))


def test_every_specimen_file_table_and_key_is_still_there(result):
    details = stored("results/assessment.json")
    for name in ("trace", "findings", "readings"):  # these may gain rows
        assert details.pop(name)[0].keys() <= result.details[name][0].keys()
    assert_holds(result.details, details)


def test_the_results_verify_and_compare(result, tmp_path):
    assert assess.verify(STORED / "campaign", STORED / "results").agree
    assess.write(result, tmp_path, ["json"])
    assert assess.diff(STORED / "results", tmp_path).agree
    assess.write(assess.run(STORED / "campaign", readings={"m": 0.5}), tmp_path, ["json"])
    assert assess.diff(STORED / "results", tmp_path).declared


def test_the_whole_trace_opens_and_explains_a_value(command):
    rows = stored("results/assessment.json")["trace"]
    quantities = trace_of(load_details(STORED / "results"), "results")
    assert [(q.symbol, q.value, q.formula) for q in quantities] == [
        (r["symbol"], r["value"], r["formula"]) for r in rows
    ]
    status, out, _ = command("explain", STORED / "results", "k_b", "HD", "50", "d12", "C50/60")
    assert status == 0
    assert "HD-2-d12-01" in out


def test_a_run_into_the_stored_results_keeps_the_files_beside_them(result, tmp_path):
    out = shutil.copytree(STORED / "results", tmp_path / "results")
    (out / "letter.txt").write_bytes(b"mine")
    assess.write(result, out, ["html"])
    assert (out / "letter.txt").read_bytes() == b"mine"
    assert assess.verify(STORED / "campaign", out).agree


@pytest.mark.parametrize("case", ["lap", "wall"])
def test_a_design_case_on_the_stored_tables_gives_what_it_gave(case):
    now, then = assess.design_case(STORED / f"{case}.yaml").as_json(), stored(f"{case}.json")
    assert then.keys() <= now.keys()
    assert_holds(now, {key: value for key, value in then.items() if not isinstance(value, list)})
    assert {check["name"] for check in then["checks"]} <= {check["name"] for check in now["checks"]}
