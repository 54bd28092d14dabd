import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import assess
from assess.campaign import staging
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

    assert {"ingest@synthetic-a", "assess@synthetic-b", "report@synthetic-b", "design@slab-lap"} <= stages_run(tmp_path)
    assert stages_run(tmp_path) == set()
    staged = (tmp_path / "reports/synthetic-a/results/assessment.json").read_bytes()
    assert staged == first.run().json_files()["assessment.json"]
    metrics = json.loads(dvc(tmp_path, "metrics", "show", "--json"))[""]["data"]
    assert [file["data"]["50y"]["k_b_min"] for file in metrics.values()] == [1, 1]

    first.records = {name: content.replace(b"28,", b"29,") for name, content in first.records.items()}
    second.product["readings"] = {"alpha_p": "divided"}
    first.write(), second.write()
    ran = stages_run(tmp_path)
    assert {"ingest@synthetic-a", "assess@synthetic-a", "assess@synthetic-b"} <= ran
    assert ran.isdisjoint({"ingest@synthetic-b", "validate@synthetic-a"})

    second.decide(second.entry(second.rows[0], "exclude"))
    assert stages_run(tmp_path) == {"assess@synthetic-b", "report@synthetic-b"}
    assert b"review.yaml" in (tmp_path / "reports/synthetic-b/results/assessment.json").read_bytes()


def test_a_record_that_the_pipeline_does_not_watch_is_refused(tmp_path):
    with pytest.raises(assess.InputError, match="outside curves"):
        staging.list_sources(with_record(tmp_path / "campaign").folder, "tests.csv", "curves")
