import io

import docx
import pypdf
import pytest

import assess
from assess.report.annex.draft import eta_annex
from assess.report.formats import FORMATS, render
from assess.report.writers.pdf import _typeset
from assess.report.writers.word import render_docx
from tests.builder import lab_result
from tests.report.conftest import HOSTILE


def pdf_text(path):
    return [page.extract_text() for page in pypdf.PdfReader(path).pages]


def tables_of(word):
    captions = [
        p.text for p in word.paragraphs if p.style.name == "Caption" and not p.text.startswith("Reduction factor")
    ]
    return {
        caption: [[c.text for c in row.cells] for row in table.rows]
        for caption, table in zip(captions, word.tables, strict=True)
    }


def test_the_annex_prints_the_tables_of_eta_10_0355():
    word = docx.Document(io.BytesIO(render_docx(eta_annex(lab_result("synthetic-a")))))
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


def test_the_pdf_has_contents_page_numbers_and_a_place_to_sign(example):
    pages = pdf_text(example[1] / "report.pdf")
    assert all(
        f"Page {number} of {len(pages)}" in text and "Synthetic data" in text for number, text in enumerate(pages, 1)
    )
    assert "Contents" in "".join(pages[:5])
    assert "signature" in pages[-1]


def test_users_text_stays_text_in_the_pdf(hostile):
    text = "".join("".join(pdf_text(hostile[1] / "report.pdf")).split()).replace("\u200b", "")
    assert [each for each in HOSTILE if "".join(each.split()) not in text] == []
    assert "DRAFT" in text


def test_a_campaign_with_no_tests_still_gets_its_documents(campaign):
    campaign.remake(fire=True, seismic=True).rows = []
    assert all(render(campaign.run(), FORMATS).values())


def test_reports_of_another_result_do_not_stay(campaign, tmp_path):
    assess.write(campaign.run(), tmp_path / "out", ["docx"])
    assess.write(campaign.run(), tmp_path / "out", ["json"])
    assert (tmp_path / "out/eta-annex.docx").exists()
    assess.write(campaign.run(alpha_p="divided"), tmp_path / "out", ["json"])
    assert not (tmp_path / "out/eta-annex.docx").exists()


def test_a_typesetter_that_fails_gives_its_cause_and_no_pdf():
    with pytest.raises(assess.InputError, match=r"cannot be typeset: .*unclosed delimiter"):
        _typeset("#heading(")
