import sys
from pathlib import Path

import pytest

from assess.campaign.paths import Locator, PathError
from assess.inputs import limits
from tests.builder import FIGURES_OF, messages, row_of

CURVE = b"Kraft [kN];Weg [mm]\n0;0\n20;0,5\n28;1\n20;1,5\n10;2\n"


@pytest.fixture
def row(campaign):
    (campaign.folder / "Curves").mkdir(parents=True)
    campaign.records["Curves/Test1.TRA"] = CURVE
    campaign.rows[0].update(dict.fromkeys(FIGURES_OF["file"], ""))
    return campaign.rows[0]


def load(campaign):
    return row_of(campaign.run().details, "tests", test_id=campaign.rows[0]["test_id"])["N_u_kN"]


@pytest.mark.parametrize(
    "cell", ["Curves/Test1.TRA", "curves\\TEST1.tra", ".\\Curves\\Test1.TRA", "Curves/../Curves/Test1.TRA"]
)
def test_windows_paths_and_letter_case(campaign, row, cell):
    row["file"] = cell
    assert load(campaign) == 28


def test_a_full_path_from_the_labs_computer_is_found_inside_and_said(campaign, row):
    row["file"] = "Q:\\Lab\\2019\\curves\\test1.tra"
    assert "Curves/Test1.TRA was read in its place" in messages(campaign.run(), "deviation")


@pytest.mark.parametrize("way", ["relative", "absolute", "link"])
def test_a_path_leads_outside_only_where_allowed(campaign, row, tmp_path, way):
    (tmp_path / "logs").mkdir()
    (outside := tmp_path / "logs/a.csv").write_bytes(CURVE)
    if way == "link":
        try:
            (campaign.folder / "link.csv").symlink_to(outside)
        except OSError:
            pytest.skip("this account may not make symbolic links")
    row["file"] = {"relative": "..\\logs\\a.csv", "absolute": str(outside), "link": "link.csv"}[way]
    assert "leads outside" in campaign.problems()[0].message
    campaign.product["records"] = {"folders": ["../logs"]}
    assert load(campaign) == 28


def test_a_link_is_checked_though_its_neighbour_was_found_inside(tmp_path):
    (folder := tmp_path / "campaign").mkdir()
    for path in (folder / "a.csv", folder / "b.csv", tmp_path / "outside.csv"):
        path.write_bytes(CURVE)
    try:
        (folder / "link.csv").symlink_to(tmp_path / "outside.csv")
    except OSError:
        pytest.skip("this account may not make symbolic links")
    locator = Locator(folder)
    assert [locator.locate(cell)[0] for cell in ("a.csv", "b.csv", "B.CSV")] == ["a.csv", "b.csv", "b.csv"]
    for cell in ("link.csv", "/b.csv"):
        with pytest.raises(PathError):
            locator.locate(cell)


def test_mappings_apply_to_all_files_a_pattern_or_one_test(campaign, row):
    row["file"] = "Curves/Test1.TRA"
    entries = [
        {"load": {"scale": 0.9}},
        {"files": "*.tra", "load": {"scale": 1.1}},
        {"test": row["test_id"], "load": "Kraft"},
    ]
    for count, expected in ((1, 25.2), (2, 30.8), (3, 28)):
        campaign.product["records"] = {"channels": [*entries[:count], {"files": "other.csv", "load": "None"}]}
        assert load(campaign) == pytest.approx(expected)


def test_the_record_of_an_excluded_test_may_be_missing_or_broken(campaign, row):
    campaign.records["broken.csv"] = b"nothing"
    campaign.copy([row], "a", file="broken.csv", exclude="lost")
    campaign.copy([row], "b", file="absent.csv", exclude="lost")
    row["file"] = "Curves/Test1.TRA"
    assert not campaign.run().blocked


@pytest.mark.parametrize(
    ("cell", "words"), [("Curves", "not a file"), ("short.csv", "only 2 rows"), ("a\0b", "not text")]
)
def test_what_is_no_record(campaign, row, cell, words):
    campaign.records["short.csv"] = b"".join(CURVE.splitlines(keepends=True)[:3])
    row["file"] = cell
    assert words in campaign.problems()[0].message


def test_a_file_over_the_limit_is_refused_unread(campaign, row, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_BYTES", 20)
    row["file"] = "Curves/Test1.TRA"
    assert "over the limit" in campaign.problems()[0].message


@pytest.mark.skipif(sys.platform == "win32", reason="the model of the drive is a link called Z:")
@pytest.mark.parametrize("opened_as", ["Z:/campaign", "share/campaign"])
def test_paths_on_a_mapped_drive(tmp_path, monkeypatch, opened_as):
    """As on Windows, `Z:` resolves to another name."""
    for name in ("campaign/Curves/a.csv", "logs/b.csv", "other/c.csv"):
        (tmp_path / "share" / name).parent.mkdir(parents=True)
        (tmp_path / "share" / name).write_bytes(CURVE)
    (tmp_path / "Z:").symlink_to(tmp_path / "share")
    monkeypatch.chdir(tmp_path)
    locator = Locator(Path(opened_as), ["Z:\\logs"])
    assert locator.locate("Z:\\campaign\\curves\\A.csv") == ("Curves/a.csv", "")
    assert locator.locate("Z:\\logs\\b.csv") == ((tmp_path / "share/logs/b.csv").resolve().as_posix(), "")
    with pytest.raises(PathError, match="leads outside"):
        locator.locate("Z:\\other\\c.csv")
