"""The PDF, as a reader extracts it."""

import pypdf
import pytest

import assess
from assess.report.writers import fonts
from assess.report.writers.pdf import _typesetter
from tests.report.conftest import HOSTILE


def pdf_text(path):
    return [page.extract_text() for page in pypdf.PdfReader(path).pages]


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


def test_a_typesetter_that_fails_gives_its_cause_and_no_pdf():
    with (
        pytest.raises(assess.InputError, match=r"cannot be typeset: .*unclosed delimiter"),
        _typesetter(b"#heading(") as pdf,
    ):
        pdf()


def test_a_typesetter_that_does_not_start_is_no_traceback(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.executable", str(tmp_path / "gone"))
    with pytest.raises(assess.InputError, match="does not start"), _typesetter(b"text"):
        pass


def test_letters_that_the_fonts_lack_are_told_of(campaign, tmp_path):
    notices = []
    campaign.product["name"] = "Synthetic Żółć Ψ раствор ✓ ⌀"
    assess.write(campaign.run(), tmp_path / "out", ["pdf"], on_notice=notices.append)
    assert notices == []
    campaign.rows[0]["Remark"] = "混凝"
    assess.write(campaign.run(), tmp_path / "out", ["pdf"], on_notice=notices.append)
    assert "lack 混 (U+6DF7), 凝 (U+51DD), so" in notices[0]


def test_the_font_has_every_letter_for_which_it_is_not_opened():
    usual = fonts.UNUSUAL.sub("", "".join(map(chr, range(0x3000))))
    assert (len(usual) > 900, fonts.missing_letters(usual)) == (True, [])
