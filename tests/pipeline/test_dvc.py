import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest

import assess
from assess.campaign import staging
from assess.stages.lists import check_lists
from tests.builder import ROOT, Builder

CURVE = {"load_kN": [0, 20, 28, 20, 10], "displacement_mm": [0, 0.5, 1, 1.5, 2]}


def dvc(folder, *words):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        [sys.executable, "-m", "dvc", *words], cwd=folder, env=os.environ | {"PATH": path}, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode(errors="replace")


def stages_run(folder):
    return set(re.findall(r"Running stage '(.*?)'", dvc(folder, "repro")))


def with_record(folder):
    campaign = Builder(folder)
    campaign.record(campaign.rows[0], **CURVE)
    name = campaign.rows[0]["file"]
    campaign.rows[0]["file"] = f"records/{name}"
    campaign.records = {f"records/{name}": campaign.records[name]}
    (folder / "records").mkdir(parents=True)
    campaign.write()
    return campaign


def test_the_pipeline_reruns_only_what_a_change_touches(tmp_path):
    shutil.copytree(ROOT / "assess", tmp_path / "assess", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(ROOT / "pipelines", tmp_path / "pipelines")
    shutil.copy(ROOT / "dvc.yaml", tmp_path)
    (tmp_path / "pipelines/designs.yaml").write_text("designs: {slab-lap: synthetic-a}", encoding="utf-8")
    dvc(tmp_path, "init", "--no-scm", "--quiet")
    shutil.copy(ROOT / ".dvcignore", tmp_path)
    shutil.copy(ROOT / ".dvc/config", tmp_path / ".dvc/config.local")
    first, second = (with_record(tmp_path / "lab_data" / name) for name in ("synthetic-a", "synthetic-b"))

    assert {"lists", "ingest@synthetic-a", "report@synthetic-b", "design@slab-lap"} <= stages_run(tmp_path)
    assert stages_run(tmp_path) == set()
    staged = (tmp_path / "reports/synthetic-a/results/assessment.json").read_bytes()
    assert staged == first.run().json_files()["assessment.json"]
    metrics = json.loads(dvc(tmp_path, "metrics", "show", "--json"))[""]["data"]
    assert [file["data"]["50y"]["k_b_min"] for file in metrics.values()] == [1, 1]

    first.records = {name: content.replace(b"28,", b"29,") for name, content in first.records.items()}
    second.product["readings"] = {"alpha_p": "divided"}
    first.write(), second.write()
    mine = ["synthetic-a/documents/report.pdf", "synthetic-a/documents/letter.txt", "designs/slab-lap/note.pdf"]
    for name in mine:
        (tmp_path / "reports" / name).write_text(name, encoding="utf-8")
    (second.folder / "records/Thumbs.db").write_bytes(b"litter")
    ran = stages_run(tmp_path)
    kept = [(tmp_path / "reports" / name.replace(".pdf", ".kept-1.pdf")).read_text(encoding="utf-8") for name in mine]
    assert (kept, len(list((tmp_path / "reports").rglob("*.kept-*")))) == (mine, 2)
    assert {"ingest@synthetic-a", "assess@synthetic-a", "assess@synthetic-b"} <= ran
    assert "ingest@synthetic-b" not in ran

    second.decide(second.entry(second.rows[0], "exclude"))
    assert stages_run(tmp_path) == {"validate@synthetic-b", "assess@synthetic-b", "report@synthetic-b"}
    assert b"review.yaml" in (tmp_path / "reports/synthetic-b/results/assessment.json").read_bytes()

    second.product["records"] = {"pattern": "records/{test_id}.*"}
    second.write(), stages_run(tmp_path)
    dropped = f"records/{second.rows[1]['test_id']}.csv"
    (second.folder / dropped).write_bytes(next(iter(first.records.values())))
    (first.folder / "diary.csv").write_text(f"test_id,operator\n{first.rows[0]['test_id']},N.N.", encoding="utf-8")
    assert {"ingest@synthetic-a", "ingest@synthetic-b"} & stages_run(tmp_path) == {"ingest@synthetic-b"}
    for name, path in (("synthetic-a", "diary.csv"), ("synthetic-b", dropped)):
        details = json.loads((tmp_path / "reports" / name / "results/assessment.json").read_bytes())
        assert path in [row["path"] for row in details["inputs"]]


@pytest.mark.parametrize("key", ["2025", "2025.1", "2025-03-14", "true", "1e3"])
def test_a_key_that_dvc_would_pass_over_is_refused(tmp_path, key):
    path = tmp_path / "campaigns.yaml"
    path.write_text(f'campaigns:\n  "{key}": {{}}\n  no: {{}}\n  {key}: {{}}\n', encoding="utf-8")
    with pytest.raises(assess.InputError) as error:
        check_lists([path])
    assert [(p.row, p.remedy) for p in error.value.problems] == [(4, f'Write the key in quotes: "{key}"')]


def test_the_packed_records_are_the_same_on_every_system(tmp_path, monkeypatch):
    folder = with_record(tmp_path / "campaign").folder
    (sources := tmp_path / "sources.json").write_bytes(staging.list_sources(folder, "tests.csv", "records"))
    packed = set()
    for system in ("linux", "win32", "darwin"):
        with monkeypatch.context() as patch:
            patch.setattr(zipfile, "sys", SimpleNamespace(platform=system))
            packed.add(staging.pack_records(folder, sources))
    assert len(packed) == 1


def test_a_record_that_the_pipeline_does_not_watch_is_refused(tmp_path):
    with pytest.raises(assess.InputError, match="outside curves"):
        staging.list_sources(with_record(tmp_path / "campaign").folder, "tests.csv", "curves")
