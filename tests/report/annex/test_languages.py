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


def margins_of(word):
    return [line.text for s in word.sections for part in (s.header, s.footer) for line in part.paragraphs]


def test_each_language_has_the_same_numbers_and_no_word_of_another(result, tmp_path):
    words = {language: annex_of(result, tmp_path / language, language=language) for language in LANGUAGES}
    numbers = [[re.findall(NUMBER, line) for line in lines_of(w.element) + margins_of(w)] for w in words.values()]
    assert numbers[0] == numbers[1] == numbers[2]
    product, undecided = result.assessment.product, result.assessment.undecided
    typed = [product.name, *(anchor.name for anchor in product.tension_anchors)]
    typed += [row.working_time for row in product.installation.curing]
    typed += [
        str(r[key]) for r in result.traced["decisions"] for key in ("test_id", "decision", "settings", "reason", "by")
    ]
    typed += [blocker.code for blocker in undecided.blockers] if undecided else []
    notation = [*product.drilling, "EAD mm Nm min"]
    for language in ("de", "fr"):
        prose = words[language].element.xpath("//w:r[w:rPr/w:lang]/w:t/text()") + margins_of(words[language])
        known = [said[language] for said in ALL.values()] + typed + notation
        assert set().union(*map(words_in, prose)) - set().union(*map(words_in, known)) == set()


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
    assert "Annexe B 1" in text_of(word) and text_of(word).count(text) == 6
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
