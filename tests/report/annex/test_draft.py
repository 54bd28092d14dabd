"""The annex, as Word reads it."""

import docx

import assess
from tests.builder import lab_result
from tests.report.conftest import HOSTILE


def tables_of(word):
    captions = [
        p.text for p in word.paragraphs if p.style.name == "Caption" and not p.text.startswith("Reduction factor")
    ]
    return {
        caption: [[c.text for c in row.cells] for row in table.rows]
        for caption, table in zip(captions, word.tables, strict=True)
    }


def test_the_annex_prints_the_tables_of_eta_10_0355(tmp_path):
    assess.write(lab_result("synthetic-a"), tmp_path, ["docx"])
    word = docx.Document(tmp_path / "eta-annex.docx")
    tables = tables_of(word)
    assert tables["Table C2: Bond efficiency factor kb: HD, HDB and CD; 50 years"][1:] == [
        ["8 to 25", *["1,0"] * 9],
        ["28 to 32", *["1,0"] * 7, "0,92", "0,86"],
    ]
    assert tables["Table B3: Drill sizes, deepest embedment and mortar level mark"][3] == ["12", "16", "1200", "0,47"]
    runs = [run for paragraph in word.paragraphs for run in paragraph.runs]
    assert {"bd,PIR", "ct", "fi"} <= {run.text for run in runs if run.font.subscript}
    assert any(run.text.startswith("−0,01") for run in runs if run.font.superscript)
    assert len(word.inline_shapes) == 2


def test_a_blocked_annex_is_a_draft_with_declared_values_only(hostile):
    result, folder = hostile
    word = docx.Document(folder / "eta-annex.docx")
    tables = tables_of(word)
    assert all("DRAFT" in section.header.paragraphs[0].text for section in word.sections)
    assert not [caption for caption in tables if "100 years" in caption]
    printed = {
        cell
        for caption, rows in tables.items()
        if "efficiency factor k" in caption
        for row in rows[1:]
        for cell in row[1:]
    }
    assert {float(cell.replace(",", ".")) for cell in printed} == {row["k_b"] for row in result.eta["bond"]} - {None}
    assert not word.inline_shapes
    assert word.paragraphs[0].text.strip() == " ".join(HOSTILE) + " 2.5"
