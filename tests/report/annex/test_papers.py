"""The files that product.yaml names for the annex: where they may lie, where they show, and who sees them change."""

import io
import re

import docx
import pytest
import yaml
from PIL import Image

import assess
from assess.campaign.product.annex import OWN_FIELDS, AnnexDetails, Pictures
from tests.builder import ROOT, Builder
from tests.report.annex.paper import p, picture, section, template
from tests.report.annex.reading import annex_of, lines_of, text_of

ANCHOR = {"name": "M12", "thread": "M12", "steel": "carbon", "f_uk": 800, "rebar_diameter": 12, "rebar_f_uk": 540}
# As docs/annex.md has them, for a product with anchors.
PLACES = {
    "bar_uses": "A 1", "anchor_uses": "A 2", "bar": "A 3", "cartridges": "A 3", "anchor": "A 4", "bar_rules": "B 2",
    "anchor_rules": "B 3", "drilling_aid": "B 4", "tools": "B 6", "steps": "B 7",
}  # fmt: skip


def shown(word):
    """Each picture's bytes, with its annex, its description and its size."""
    found = {}
    for shape in word.inline_shapes:
        content = word.part.related_parts[shape._inline.xpath(".//a:blip/@r:embed")[0]].blob
        heading = shape._inline.xpath("preceding::w:p[w:pPr/w:pStyle/@w:val='Heading1']")[-1]
        found[content] = lines_of(heading)[0][6:9], shape._inline.docPr.get("descr"), shape.width, shape.height
    return found


def test_each_picture_stands_in_its_annex_with_its_caption(campaign, tmp_path):
    assert PLACES.keys() == Pictures.model_fields.keys()
    campaign.records = {f"{place}.png": picture(size=(900, 100 * n)) for n, place in enumerate(PLACES, 1)}
    pictures = {place: {"file": f"{place.upper()}.PNG", "caption": f"Of {place}"} for place in PLACES}
    campaign.product |= {"tension_anchors": [ANCHOR], "annex": {"pictures": pictures}}
    word = annex_of(campaign.run(), tmp_path)
    found = shown(word)
    assert len(found) == len(PLACES)
    for number, (place, annex) in enumerate(PLACES.items(), 1):
        where, description, width, height = found[campaign.records[f"{place}.png"]]
        assert (where, description.endswith(f"Of {place}"), description in text_of(word)) == (annex, True, True)
        assert width / height == pytest.approx(9 / number, rel=1e-3)
    assert "Manufacturer's picture" not in text_of(word)


def test_steps_are_numbered_and_a_photograph_stands_upright(campaign, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6  # to be turned by a quarter
    campaign.records = {"turned.jpg": picture(size=(600, 300), kind="JPEG", exif=exif), "wide.png": picture()}
    steps = [{"file": "turned.jpg", "caption": "Drill"}, {"caption": "Clean"}, {"file": "wide.png", "width": 120}]
    campaign.product["annex"] = {"pictures": {"steps": steps}}
    word = annex_of(campaign.run(), tmp_path)
    assert all(line in text_of(word) for line in ("1  Drill", "[Manufacturer's picture]\n2  Clean", "3  [Manufacturer"))
    found = shown(word)
    assert found[campaign.records["wide.png"]][2].mm == pytest.approx(120, abs=0.1)
    assert (300, 600) in [Image.open(io.BytesIO(content)).size for content in found]


def test_all_faulty_files_are_told_at_once_and_nothing_is_written(campaign, tmp_path):
    (tmp_path / "outside.png").write_bytes(picture())
    campaign.records = {"cut.png": picture()[:300], "drawing.gif": picture(kind="GIF")}
    names = ["../outside.png", "missing.png", "cut.png", "drawing.gif"]
    campaign.product["annex"] = {"template": str(tmp_path / "tab.dotx"), "pictures": {"tools": names}}
    for attempt in (lambda: annex_of(campaign.run(), tmp_path), lambda: assess.check(campaign.folder)):
        with pytest.raises(assess.InputError) as error:
            attempt()
        expected = "leads outside", "leads outside", "'missing.png' does not exist", "damaged", "no PNG or JPEG"
        assert all(words in problem.message for words, problem in zip(expected, error.value.problems, strict=True))
    assert not (tmp_path / "out").exists()
    assert assess.write(campaign.run(), tmp_path / "out", ["json"])


def test_a_template_may_lie_in_a_folder_that_is_allowed(campaign, tmp_path):
    (tmp_path / "tab").mkdir()
    (tmp_path / "tab/eta.dotx").write_bytes(template(p("Ours") + section()))
    campaign.product |= {"annex": {"template": "..\\tab\\eta.dotx"}, "records": {"folders": ["../tab"]}}
    assert text_of(annex_of(campaign.run(), tmp_path)).startswith("Ours")


@pytest.mark.parametrize(
    ("annex", "told"),
    [
        ({"pictures": {"cartridge": "a.png"}}, "Did you mean `cartridges`"),
        ({"pictures": {"steps": [{"files": "a.png", "caption": "A"}]}}, "Did you mean `file`"),
        ({"language": "it"}, "'en', 'de' or 'fr'"),
        ({"fields": {"ETA number": "1"}}, "filled already"),
    ],
)
def test_slips_in_the_block_are_refused(campaign, annex, told):
    campaign.product["annex"] = annex
    assert told in str(campaign.problems()[0])


def test_an_archive_writes_the_annex_anew_when_its_papers_or_options_change(tmp_path):
    (archive := tmp_path / "archive").mkdir()
    campaign, annex = Builder(archive / "one"), tmp_path / "out/one/eta-annex.docx"
    campaign.records = {"tab.docx": template(p("First") + section()), "bar.png": picture()}
    campaign.product["annex"] = {"template": "tab.docx", "pictures": {"bar": "bar.png"}}
    campaign.write()

    def is_assessed(formats=("docx",), **options):
        return assess.run_archive(archive, tmp_path / "out", formats, jobs=1, **options)[0].was_assessed

    assert [is_assessed(), is_assessed()] == [True, False]
    (campaign.folder / "bar.png").write_bytes(picture("red"))
    assert [is_assessed(["json"]), is_assessed(), is_assessed()] == [False, True, False]
    assert picture("red") in [part.blob for part in docx.Document(annex).part.package.image_parts]
    (campaign.folder / "tab.docx").write_bytes(template(p("Second") + section()))
    (campaign.folder / "letter.txt").write_bytes(b"")  # a run for the JSON files alone must not bless the old annex
    assert [is_assessed(["json"]), is_assessed()] == [True, True]
    assert text_of(docx.Document(annex)).startswith("Second")
    for text in ("Third", "Fourth"):
        (shared := tmp_path / "shared.dotx").write_bytes(template(p(text) + section()))
        assert [is_assessed(template=shared), is_assessed(template=shared)] == [True, False]
        assert text_of(docx.Document(annex)).startswith(text)
    assert is_assessed(template=shared, language="de") and "Anhang" in text_of(docx.Document(annex))
    with pytest.raises(assess.InputError, match="does not exist"):
        is_assessed(template=tmp_path / "lost.dotx")


def test_the_manual_has_every_key_and_its_example_gives_an_annex(campaign, tmp_path):
    page = (ROOT / "docs/annex.md").read_text(encoding="utf-8")
    example = yaml.safe_load(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    assert example["annex"].keys() == AnnexDetails.model_fields.keys()
    assert all(f"`{place}`" in page for place in PLACES) and all(f"{{{{{name}}}}}" in page for name in OWN_FIELDS)
    (campaign.folder / "annex").mkdir(parents=True)
    campaign.records = {f"annex/{name}": picture() for name in ("cartridge.png", "drill.jpg", "inject.png")}
    campaign.records["annex/tab.dotx"] = template(p("{{file_number}}") + section())
    campaign.product |= example
    text = text_of(annex_of(campaign.run(), tmp_path))
    assert all(words in text for words in ("X 1.2-3", "Kartuschentemperatur", "P16", "1.4401 to EN 10088-1"))
