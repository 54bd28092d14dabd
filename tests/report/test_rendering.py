import subprocess
import sys
import zipfile

import pytest

import assess
from assess.report.painting import painter
from assess.report.painting.cache import CACHE_FILE


def test_a_campaign_with_no_tests_still_gets_its_documents(campaign, tmp_path):
    campaign.remake(fire=True, seismic=True).rows = []
    written = assess.write(campaign.run(), tmp_path / "out")
    assert len(written) == 8
    assert all((tmp_path / "out" / name).stat().st_size for name in written)


def test_reports_of_another_result_do_not_stay(campaign, tmp_path):
    assess.write(campaign.run(), tmp_path / "out", ["docx"])
    assess.write(campaign.run(), tmp_path / "out", ["json"])
    assert (tmp_path / "out/eta-annex.docx").exists()
    assess.write(campaign.run(alpha_p="divided"), tmp_path / "out", ["json"])
    assert not (tmp_path / "out/eta-annex.docx").exists()


def content(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("jobs", [1, 5])
def test_the_number_of_cores_changes_no_byte(example, tmp_path, jobs):
    result, folder = example
    assess.write(result, tmp_path, jobs=jobs)
    assert content(tmp_path) == content(folder)


@pytest.fixture
def drawn(monkeypatch):
    """The drawings that this process paints."""
    drawings, paint = [], painter.Painter.paint
    monkeypatch.setattr(
        painter.Painter, "paint", lambda self, drawing: drawings.append(drawing) or paint(self, drawing)
    )
    return drawings


def with_curves(campaign, peak):
    for row, load in ((campaign.where("7")[0], 28), (campaign.where("8")[0], peak)):
        campaign.record(row, load_kN=[0, 20, load, 20, 10], displacement_mm=[0, 0.5, 1, 1.5, 2])
    return campaign.run()


def test_a_rerun_draws_only_what_changed_and_gives_what_a_first_run_gives(campaign, tmp_path, drawn):
    assess.write(with_curves(campaign, 25), tmp_path / "out", ["html"], jobs=1)
    assert len(drawn) >= 3
    drawn.clear()
    assess.write(with_curves(campaign, 25), tmp_path / "out", ["html"], jobs=1)
    assert drawn == []
    assess.write(with_curves(campaign, 26), tmp_path / "out", ["html"], jobs=1)
    assert [b"HD-8-d8-01" in drawing for drawing in drawn] == [True]
    assess.write(with_curves(campaign, 26), tmp_path / "first", ["html"], jobs=1)
    assert content(tmp_path / "out") == content(tmp_path / "first")


def edit_an_image(path):
    with zipfile.ZipFile(path) as archive:
        entries = [(entry, archive.read(entry)) for entry in archive.infolist()]
    with zipfile.ZipFile(path, "w") as archive:
        for entry, image in entries:
            archive.writestr(entry, image.replace(b"Load", b"Toad"))


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:-40]),
        lambda path: path.write_bytes(path.read_bytes()[:200] + b"\0" * 50 + path.read_bytes()[250:]),
        edit_an_image,
    ],
)
def test_a_damaged_cache_of_figures_changes_nothing(campaign, tmp_path, damage):
    result, out = with_curves(campaign, 25), tmp_path / "out"
    assess.write(result, out, ["html"])
    before = content(out)
    damage(out / CACHE_FILE)
    assess.write(result, out, ["html"])
    assert content(out) == before


def test_another_painter_draws_everything_again(campaign, tmp_path, drawn, monkeypatch):
    result = campaign.run()
    assess.write(result, tmp_path / "out", ["html"], jobs=1)
    count = len(drawn)
    monkeypatch.setattr("assess.report.painting.cache._tools", lambda: b"a later matplotlib")
    assess.write(result, tmp_path / "out", ["html"], jobs=1)
    assert len(drawn) == 2 * count > 0


def test_progress_covers_the_figures_and_each_document(campaign, tmp_path):
    steps = []
    assess.write(campaign.run(), tmp_path / "out", on_progress=lambda *step: steps.append(step))
    doings, shares = zip(*steps, strict=True)
    assert (list(shares), shares[0], shares[-1]) == (sorted(shares), 0, 1)
    files = "report.html", "report.pdf", "assessment.xlsx", "eta-annex.docx"
    assert {"Drawing figures", *(f"Writing {file}" for file in files)} <= set(doings)


def test_a_script_needs_no_guard_where_processes_are_spawned_as_on_windows(example, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import multiprocessing, sys, assess\n"
        "multiprocessing.set_start_method('spawn', force=True)\n"
        "print('begun')\n"
        "assess.write(assess.run(sys.argv[1]), sys.argv[2], ['html'], jobs=3)\n",
        encoding="utf-8",
    )
    words = [sys.executable, script, example[1].parent / "campaign", tmp_path / "out"]
    assert subprocess.run(words, check=True, capture_output=True).stdout.split() == [b"begun"]
    assert (tmp_path / "out/report.html").read_bytes() == (example[1] / "report.html").read_bytes()
