"""The annex in English, German and French. Each language is held against the others."""

import re
from importlib.resources import files

import docx
import pytest

import assess
from assess.report.annex.draft import eta_annex
from assess.report.declared.wording import LANGUAGES, phrases
from assess.report.document.blocks import Gallery
from tests.builder import Builder, offered
from tests.ead330087.review.test_decisions import near_a_step
from tests.report.annex.reading import annex_of, lines_of, text_of
from tests.report.conftest import HOSTILE

BOOKS = [phrases("assess.report.declared"), phrases("assess.report.annex")]
ALL = BOOKS[0] | BOOKS[1]
# Words that are spelt as in English.
ALIKE = {
    "de": {"size", "deepest"},
    "fr": {"page", "figure", "essential/performance"},
}
NUMBER = r"\d+(?:[.,]\d+)*"


def words_in(text):
    return set(re.findall(r"[^\W\d_]{2,}", re.sub(r"\$.*?\$|\{\w+\}", " ", text).casefold()))


def test_no_two_files_name_the_same_phrase():
    folders = (files(f"assess.report.{name}") / "phrases" for name in ("declared", "annex"))
    texts = [file.read_text(encoding="utf-8") for folder in folders for file in folder.iterdir()]
    assert sum(len(re.findall(r"(?m)^\S+: \|$", text)) for text in texts) == len(ALL)


@pytest.mark.parametrize("language", ["de", "fr"])
def test_each_phrase_is_translated_with_its_numbers_symbols_and_values(language):
    for name, said in ALL.items():
        for pattern in (NUMBER, r"\$.*?\$", r"\{\w+\}", r"[φθ≤≥<>=+−×·%]"):
            assert re.findall(pattern, said[language]) == re.findall(pattern, said["en"]), name
    same = {name for name, said in ALL.items() if words_in(said[language]) == words_in(said["en"]) != set()}
    assert same == ALIKE[language]


@pytest.fixture(scope="module", params=["complete", "blocked", "decided", "empty"])
def result(request, example, hostile, tmp_path_factory):
    if request.param in {"complete", "blocked"}:
        return (example if request.param == "complete" else hostile)[0]
    campaign = Builder(tmp_path_factory.mktemp("languages") / "campaign")
    if request.param == "empty":
        campaign.remake(fire=True, seismic=True).rows = []
        return campaign.run()
    near_a_step(campaign)
    return campaign.decide(*(entry for entry in offered(campaign.run()) if "it is an offset" in entry))


def all_lines(word):
    margins = [part._element for section in word.sections for part in (section.header, section.footer)]
    return [line for element in (word.element, *margins) for line in lines_of(element)]


def test_each_language_has_the_same_numbers_and_no_word_of_another(result, tmp_path):
    lines = {language: all_lines(annex_of(result, tmp_path / language, language=language)) for language in LANGUAGES}
    product = result.assessment.product
    typed = [product.name, *(anchor.name for anchor in product.tension_anchors), *map(str, result.traced["decisions"])]
    typed += [str(dict(row).values()) for row in product.installation.curing]
    typed += [f.code for f in result.assessment.undecided.blockers] if result.assessment.undecided else []
    notation = {*map(str.casefold, product.drilling), "ead", "mm", "nm", "sw", "min", "dmm", "φmm", "swmm"}
    for language in ("de", "fr"):
        assert [re.findall(NUMBER, line) for line in lines[language]] == [re.findall(NUMBER, e) for e in lines["en"]]
        word = annex_of(result, tmp_path / language, language=language)
        prose = " ".join(
            word.element.xpath("//w:r[w:rPr/w:lang]/w:t/text()") + lines[language][len(lines_of(word.element)) :]
        )
        known = words_in(" ".join(said[language] for said in ALL.values())) | words_in(" ".join(typed)) | notation
        assert {each for each in words_in(prose) - known if not each.startswith("mortar")} == set()


@pytest.mark.parametrize(
    ("language", "locale", "axis"), [("de", "de-DE", "Temperatur θ"), ("fr", "fr-FR", "Température θ")]
)
def test_plots_proofing_and_the_note_follow_the_language(example, tmp_path, language, locale, axis):
    word = annex_of(example[0], tmp_path, language=language)
    assert set(word.element.xpath("//w:r/w:rPr/w:lang/@w:val")) == {locale}
    assert ALL["translated"][language] in text_of(word)
    (plot,) = (block.plots[0] for block in eta_annex(example[0], language).blocks if isinstance(block, Gallery))
    assert axis.encode() in plot.drawing and b"years" not in plot.drawing and b'"0,2"' in plot.drawing


def test_users_text_stays_as_typed(campaign, tmp_path):
    text = " ".join(HOSTILE) + " 2.5 to 3 years; and: {annex} {{date}} ~"
    campaign.product |= {"name": text, "installation": {"notes": [text]}}
    campaign.product["annex"] = {"language": "French", "bar": {"classes": text}, "pictures": {"bar": {"caption": text}}}
    word = annex_of(campaign.run(), tmp_path)
    assert word.element.xpath("string(.)").count("Annexe") and text_of(word).count(text) == 6
    assert text in word.sections[-1].footer.paragraphs[0].text


def test_the_option_wins_over_product_yaml_and_changes_no_result(campaign, tmp_path, command):
    campaign.product["annex"] = {"language": "fr"}
    words = "run", campaign.write(), "--formats", "docx", "--out"
    assert command(*words, tmp_path / "fr").status == command(*words, tmp_path / "de", "--language", "DE").status == 0
    assert (tmp_path / "fr/assessment.json").read_bytes() == (tmp_path / "de/assessment.json").read_bytes()
    assert "Anhang B 1" in text_of(docx.Document(tmp_path / "de/eta-annex.docx"))
    status, _, err = command(*words, tmp_path / "it", "--language", "it")
    assert (status, "Choose from en, de, fr" in err, (tmp_path / "it").exists()) == (2, True, False)
    assert assess.verify(campaign.folder, tmp_path / "de").agree
