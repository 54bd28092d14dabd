import shutil
import subprocess

import pytest

import assess
from tests.builder import ROOT, Builder

HOSTILE = ("=1+1", "<b>x</b>", '#x $a_$ \\ "q" *b*', "_</script><img src=x onerror=alert(1)>", "#REF!")


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    """The result of the example campaign, and the folder with all its formats."""
    folder = tmp_path_factory.mktemp("example")
    assess.init(folder / "campaign", example=True)
    result = assess.run(folder / "campaign")
    assess.write(result, folder / "out")
    return result, folder / "out"


@pytest.fixture(scope="session")
def hostile(tmp_path_factory):
    """A campaign that is blocked for 100 years, with markup wherever a user can type."""
    folder = tmp_path_factory.mktemp("hostile")
    campaign = Builder(folder / "campaign").remake(ratios={"15": 0.75}, fire=True)
    text = " ".join(HOSTILE)
    anchor = {"name": text, "thread": "M12", "steel": "carbon", "f_uk": 800, "rebar_diameter": 12, "rebar_f_uk": 540}
    campaign.product |= {"name": f"{text} 2.5\x07", "tension_anchors": [anchor], "report": {"details": {text: text}}}
    campaign.product["report"] |= {"number": text[:40], "customer": text, "authorised_by": text}
    for number, (row, name) in enumerate(zip(campaign.where("1", diameter_mm=20), HOSTILE, strict=True)):
        campaign.record(row, load_kN=[0, 100, 180 + number, 150, 90], displacement_mm=[0, 0.4, 1, 1.5, 2])
        row.update({"test_id": name, "batch": "=A1", "=note": text})
    campaign.copy(campaign.where("7")[:1], "x", exclude=text)
    for row in campaign.where("14"):
        row["duration_days"] = 100
    campaign.drop(campaign.where("18")[:1])
    result = campaign.run()
    assess.write(result, folder / "out")
    return result, folder / "out"


@pytest.fixture
def recalculated(tmp_path):
    """Saving through openpyxl drops the stored values, so LibreOffice has to calculate every one."""
    path = shutil.which("soffice")
    if not path:
        pytest.skip("LibreOffice is not on the PATH")
    import openpyxl

    def calculate(book):
        book.save(tmp_path / "changed.xlsx")
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        words = [
            path,
            profile,
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            tmp_path / "done",
            tmp_path / "changed.xlsx",
        ]
        subprocess.run(words, check=True, capture_output=True, cwd=ROOT)
        return openpyxl.load_workbook(tmp_path / "done/changed.xlsx", data_only=True)

    return calculate
