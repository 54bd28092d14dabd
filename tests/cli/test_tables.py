import openpyxl
import pytest
from pypdf import PdfReader

import assess

NAME = '=HYPERLINK("x") #panic() $a$ &P'
ETA = f"""format: 1
product: '{NAME}'
synthetic: true
draft: true
bond: [{{drilling: ['HD', '=$[x]*'], working_life: 50, diameter: 16, concrete: C25/30, f_bd_pir: 2.7, alpha_lb: 1}}]
installation: [{{drilling: ['HD', '=$[x]*'], diameter: 16, max_embedment: 1500, hole_diameter: 20}}]
"""


def pages(folder):
    return [page.extract_text() for page in PdfReader(folder / "tables.pdf").pages]


def test_both_files_are_labelled_literal_and_reproducible(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "eta.yaml").write_text(ETA, encoding="utf-8")
    assert command("tables", "eta.yaml").status == command("tables", "eta.yaml", "--out", "again").status == 0
    for name in ("tables.xlsx", "tables.pdf"):
        assert (tmp_path / "tables" / name).read_bytes() == (tmp_path / "again" / name).read_bytes()
    assert all("DRAFT" in text and "Synthetic" in text and "#panic()" in text for text in pages(tmp_path / "tables"))
    book = openpyxl.load_workbook(tmp_path / "tables/tables.xlsx")
    for sheet in book:
        assert sheet["A1"].value == f"DRAFT: a blocker stands. Synthetic data: no real product. {NAME}"
        assert "DRAFT" in sheet.oddHeader.right.text
        assert not any(cell.data_type == "f" for row in sheet for cell in row)
    row = "C25/30", "good", "anchorage", 16, 20, 2.7, 1, 87.4, 451, 451, 61.2, 87.4, 48, 62, 58, 40
    assert (*row, "yields for α2 = 0.7") in book["1 HD static"].values


def test_a_long_pdf_prints_the_loads_of_one_class_unless_asked(tmp_path, command):
    words = "tables", "ETA-10-0355", "--diameter", "12", "--out", tmp_path
    assert command(*words).status == 0
    assert "C50/60, poor bond" not in "".join(pages(tmp_path)) and "every concrete class" in pages(tmp_path)[0]
    assert command(*words, "--concrete", "all").status == 0
    assert "C50/60, poor bond" in "".join(pages(tmp_path))


def test_a_folder_of_results_still_verifies_with_its_tables(tmp_path, campaign, command):
    folder, results = campaign.write(), tmp_path / "results"
    assess.write(assess.run(folder), results, formats=["json"])
    assert command("tables", results, "--out", results, "--concrete", "c20-25", "--bond", "good").status == 0
    assert assess.verify(folder, results).agree


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["--drilling", "hd,DD"], "no tables for 'DD'. Choose from HD, HDB, CD"),
        (["--working-life", "100"], "Choose from 50"),
        (["--seismic"], "no tables for 'seismic'"),
        (["--hole-condition", "flooded"], "no tables for 'flooded'"),
        (["--temperature-range", "II"], "the ETA names none"),
        (["--f-yk", "700"], "Give 400 to 600"),
        (["--f-yk", "nan"], "Give 400 to 600"),
    ],
)
def test_what_is_not_declared_is_refused(tmp_path, command, words, told):
    status, _, err = command("tables", "ETA-10-0355", "--out", tmp_path / "out", *words)
    assert status == 2 and told in err and not (tmp_path / "out").exists()
