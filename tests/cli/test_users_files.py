"""What the commands do to files that lie in their way, and what `verify` says of them."""

import json
import shutil
from xml.etree import ElementTree

import pytest
from matplotlib.image import imread
from pypdf import PdfReader

from assess.results.manifest import MANIFEST_FILE
from tests.builder import ROOT, scale

CURVE = b"Load [kN],Slip [mm]\n0,0\n20,0.5\n28,1\n20,1.5\n10,2\n"


@pytest.fixture
def recorded(campaign):
    campaign.record(campaign.rows[0], load_kN=[0], displacement_mm=[0])
    campaign.rows[0]["file"] = "records/2019/a.csv"
    campaign.records = {"records/2019/a.csv": CURVE}
    (campaign.folder / "records/2019").mkdir(parents=True)
    campaign.write()
    return campaign


def test_documents_that_were_never_written_survive_out_dot(command, campaign, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    mine = {tmp_path / name: name.encode() for name in ("report.pdf", "eta-annex.docx")}
    for path, data in mine.items():
        path.write_bytes(data)
    status, _, err = command("run", campaign.write(), "--out", ".", "--formats", "json")
    assert (status, {path: path.read_bytes() for path in mine}) == (0, mine)
    assert "notice: report.pdf is not in the manifest" in err
    status, _, err = command("verify", campaign.folder, ".")
    assert status == 0 and "not checked" in err and "report.pdf" in err


def test_an_edited_annex_is_named_by_verify_and_kept_by_a_rerun(command, campaign, tmp_path):
    words = "run", campaign.write(), "--out", (out := tmp_path / "out"), "--formats", "docx,xlsx"
    command(*words)
    assert command("verify", campaign.folder, out).status == 0
    (out / "eta-annex.docx").write_bytes(b"edited")
    (out / "assessment.xlsx").unlink()
    status, printed, err = command("verify", campaign.folder, out, "--json")
    assert (status, "values agree" in err) == (1, True)
    assert json.loads(printed)["documents"] == [
        {"path": "assessment.xlsx", "state": "removed"},
        {"path": "eta-annex.docx", "state": "changed"},
    ]
    assert "It is kept as eta-annex.kept-1.docx" in command(*words).err
    assert (out / "eta-annex.kept-1.docx").read_bytes() == b"edited"
    assert command("verify", campaign.folder, out).status == 0


def test_the_documents_of_the_release_are_the_users(command, tmp_path):
    stored = ROOT / "tests/promises/format-1"
    out = shutil.copytree(stored / "results", tmp_path / "out")
    (out / "report.pdf").write_bytes(b"signed")
    status, _, err = command("verify", stored / "campaign", out)
    assert status == 0 and f"no sound {MANIFEST_FILE}: report.pdf" in err
    command("run", stored / "campaign", "--out", out, "--formats", "json")
    assert (out / "report.kept-1.pdf").read_bytes() == b"signed"
    assert (out / "assessment.kept-1.json").read_bytes() == (stored / "results/assessment.json").read_bytes()


def test_a_signed_design_note_is_kept(command, tmp_path):
    (tmp_path / "note.pdf").write_bytes(b"signed")
    assert "note.kept-1.pdf" in command("design", ROOT / "tests/promises/format-1/lap.yaml", "--out", tmp_path).err
    assert (tmp_path / "note.kept-1.pdf").read_bytes() == b"signed"


@pytest.mark.parametrize(("name", "opened"), [("a.pdf", PdfReader), ("a.png", imread), ("a.svg", ElementTree.parse)])
def test_a_plot_replaces_only_a_plot(command, recorded, tmp_path, name, opened):
    (plot := tmp_path / name).write_bytes(b"signed")
    told = [command("curve", recorded.folder / "records/2019/a.csv", "--plot", plot).err for _ in range(2)]
    assert ["kept" in each for each in told] == [True, False]
    assert [path.read_bytes() for path in tmp_path.glob("a.kept-*")] == [b"signed"]
    assert opened(plot) is not None


@pytest.mark.parametrize(
    "out", ["records", "records/2019", "records/out", "records/2019/a/b", "x/../records", "../logs/a"]
)
def test_results_do_not_go_among_the_records(command, recorded, out):
    recorded.product["records"] = {"folders": ["../logs"]}
    before = set(recorded.write().parent.rglob("*"))
    status, _, err = command("run", recorded.folder, "--out", recorded.folder / out, "--formats", "json")
    assert (status, "among the records" in err, set(recorded.folder.parent.rglob("*"))) == (2, True, before)


def test_nor_do_a_design_note_and_a_planned_register(command, recorded):
    records = recorded.folder / "records"
    assert "among the records" in command("design", ROOT / "tests/promises/format-1/lap.yaml", "--out", records).err
    assert "among the records" in command("plan", recorded.folder, "--out", records / "2019/tests.xlsx").err


@pytest.mark.parametrize("out", ["results", "..", "../results"])
def test_results_may_go_beside_the_records(command, recorded, out):
    recorded.product["records"] = {"folders": [".."]}
    assert command("run", recorded.write(), "--out", recorded.folder / out, "--formats", "json").status == 0


@pytest.mark.parametrize(("then", "now"), [(b"\n", b"\r\n"), (b"\r\n", b"\n")])
def test_verify_tells_where_only_line_ends_differ(command, recorded, tmp_path, then, now):
    record = recorded.folder / "records/2019/a.csv"
    record.write_bytes(CURVE.replace(b"\n", then))
    command("run", recorded.folder, "--out", tmp_path / "out", "--formats", "json")
    record.write_bytes(CURVE.replace(b"\n", now))
    status, out, _ = command("verify", recorded.folder, tmp_path / "out")
    assert status == 1 and "a.csv: changed in its line ends alone" in out and ".gitattributes" in out
    record.write_bytes(CURVE.replace(b"\n", now).replace(b"10,", b"11,"))
    assert "line ends" not in command("verify", recorded.folder, tmp_path / "out").out.lower()


def test_verify_notices_a_result_that_has_lost_its_synthetic_label(command, campaign, tmp_path):
    command("run", campaign.write(), "--out", tmp_path / "out", "--formats", "json")
    path = tmp_path / "out/assessment.json"
    path.write_bytes(path.read_bytes().replace(b'"synthetic": true', b'"synthetic": false'))
    status, out, err = command("verify", campaign.folder, tmp_path / "out")
    assert (status, "synthetic" in out, "Edited or converted" in err) == (1, True, True)


def test_verify_names_other_libraries_where_values_differ(command, campaign, tmp_path):
    command("run", campaign.write(), "--out", (out := tmp_path / "out"), "--formats", "json")
    manifest = json.loads((out / MANIFEST_FILE).read_bytes()) | {"libraries": [{"name": "scipy", "version": "0.9"}]}
    (out / MANIFEST_FILE).write_text(json.dumps(manifest), encoding="utf-8")
    assert "scipy" not in command("verify", campaign.folder, out).err
    scale(campaign.where("2"), 0.8)
    assert "scipy 0.9 (now 1." in command("verify", campaign.write(), out).err


def test_a_folder_with_nothing_but_litter_is_empty(command, tmp_path):
    (tmp_path / "desktop.ini").write_bytes(b"mine")
    assert command("init", tmp_path).status == 0
    assert {path.name for path in tmp_path.iterdir()} == {
        "desktop.ini",
        "product.yaml",
        "tests.csv",
        "concrete.csv",
        "bars.csv",
        "records",
    }


def test_on_windows_a_held_record_is_waited_for_and_then_named(command, recorded, windows):
    windows.hold("a.csv", attempts=4, readable=False)
    assert command("check", recorded.folder).status == 0
    windows.hold("a.csv", readable=False)
    status, _, err = command("check", recorded.folder)
    assert status == 2 and "records/2019/a.csv" in err and "Close it" in err
