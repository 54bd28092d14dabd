"""The annex on a TAB's template. Expected values are read off the templates, which paper.py writes as plain XML."""

import io
import re
import zipfile

import docx
import pytest
from docx.oxml.ns import qn

import assess
from tests.builder import Builder
from tests.report.annex import paper
from tests.report.annex.paper import PAGE_BREAK, logo, p, section, style, table, template
from tests.report.annex.reading import annex_of, gaps_in, lines_of, printed, text_of

HEADER = {"header-default-a": p("House header")}
FOOTER = {"footer-default-a": p("At the foot: {{annex}}")}
CRAMPED = '<w:spacing w:line="200" w:lineRule="exact"/><w:ind w:left="300" w:firstLine="400"/><w:jc w:val="both"/>'
TEMPLATES = {
    "house": paper.house_template(),
    "bare": template(kind=f"{paper.WORD}.document"),
    "narrow": template(p() + section(side=3000, header=100), styles=style("Standard", "Normal", CRAMPED)),
    "letter": template(p("Dear reader") + p() * 3 + section("header-default-a"), HEADER),
    "first_and_even": template(
        p("Cover") + PAGE_BREAK + section("header-default-a", "footer-default-a", more="<w:titlePg/>"),
        HEADER | FOOTER,
        settings="<w:evenAndOddHeaders/>",
    ),
    "letterhead": template(
        p("Cover", logo(210, 297, floating=True), layout=section()) + section("header-default-a"),
        {"header-default-a": p(logo(210, 30, floating=True))},
    ),
    "between": template(
        p("Before {{ Content }} after", layout=section("footer-default-a")) + p("Back cover") + section(), FOOTER
    ),
    "numbered": template(styles=style("Standard", "Normal", paper.NUMBERED)),
    "fractions": template(p() + section(side=1303.937, top=1700.787, header=566.929)),
    "control": template(f"<w:sdt><w:sdtPr/><w:sdtContent>{p('{{content}}')}</w:sdtContent></w:sdt>" + section()),
}


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """The file that each template gives, for a campaign that is blocked for 100 years."""
    folder = tmp_path_factory.mktemp("templates")
    campaign = Builder(folder / "campaign")
    for row in campaign.where("14"):
        row["duration_days"] = 100
    campaign.product["annex"] = {"eta_number": "ETA-00/0000 <&>", "fields": {"akten Zeichen": "X-1"}}
    result, files = campaign.run(), {}
    for name, content in TEMPLATES.items():
        (folder / f"{name}.dotx").write_bytes(content)
        assess.write(result, folder / name, ["docx"], template=folder / f"{name}.dotx")
        files[name] = (folder / name / "eta-annex.docx").rename(folder / f"{name}.docx")
    return files


@pytest.fixture(scope="module")
def pages(written):
    return dict(zip(written, printed(written["bare"].parent, *written.values()), strict=True))


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_page_has_the_label_and_none_is_empty(pages, name):
    assert len(pages[name]) >= 10
    for text in pages[name]:
        assert "DRAFT" in text and "Synthetic data" in text
        assert re.sub(r"DRAFT.*|House header|At the foot.*", "", text).strip()


def test_the_templates_own_text_keeps_its_pages(pages):
    assert ["Technical description" in text for text in pages["letter"][:2]] == [False, True]
    assert ["Technical description" in text for text in pages["first_and_even"][:2]] == [False, True]
    first, *_, last, back = pages["between"]
    assert first.index("Before") < first.index("Technical description")
    assert ("after" in last, "At the foot: Annex C 1" in last) == (True, True)
    assert ("Back cover" in back, "Annex" in back) == (True, False)
    assert "Unterschrift" in pages["house"][1] and "Annex A 1" in pages["house"][2]


@pytest.mark.parametrize("name", TEMPLATES)
def test_tables_and_pictures_fit_and_styles_exist(written, name):
    word = docx.Document(written[name])
    width = 11906 - 2 * (3000 if name == "narrow" else 1304)
    ours = word.element.xpath("//w:tbl[w:tblPr/w:tblCellMar]")
    assert len(ours) > 10
    assert all(width - 20 < sum(map(int, t.xpath("w:tblGrid/*/@w:w"))) <= width + 5 for t in ours)
    assert max(shape.width.twips for shape in word.inline_shapes) <= width
    used = set(word.element.xpath("//w:pStyle/@w:val | //w:tblStyle/@w:val"))
    assert used <= set(word.styles.element.xpath("w:style/@w:styleId"))
    lists = set(word.part.numbering_part.element.xpath("w:num/@w:numId"))
    assert set(word.element.xpath("//w:numId/@w:val")) - {"0"} <= lists != set()


# Word refuses a file whose properties are out of the order of ECMA-376, which LibreOffice forgives.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore framePr numPr pBdr shd tabs spacing ind jc outlineLvl rPr sectPr",
    "rPr": "rFonts b i noProof color sz highlight vertAlign lang",
    "tblPr": "tblStyle tblW jc tblBorders tblLayout tblCellMar tblLook",
    "tcPr": "tcW gridSpan vAlign",
    "sectPr": "type pgSz pgMar pgBorders pgNumType cols titlePg",
    "numbering": "abstractNum num",
}


@pytest.mark.parametrize("name", TEMPLATES)
def test_the_file_is_in_the_order_that_word_demands(written, name):
    with zipfile.ZipFile(written[name]) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        assert b"template.main" not in archive.read("[Content_Types].xml")
        roots = [docx.oxml.parse_xml(archive.read(n)) for n in archive.namelist() if re.fullmatch(r"word/[^/]+xml", n)]
    for tag, order in ORDER.items():
        for element in (each for root in roots for each in root.iter(qn(f"w:{tag}"))):
            children = [child.tag.partition("}")[2] for child in element if "Reference" not in child.tag]
            assert children == sorted(children, key=order.split().index)
    ids = [each.get("id") for root in roots for each in root.iter(qn("wp:docPr"))]
    assert len(set(ids)) == len(ids)


def test_the_house_template_gives_styles_frame_header_and_footer(written):
    word = docx.Document(written["house"])
    headings = word.element.xpath("//w:p[w:pPr/w:pStyle/@w:val='berschrift1']")
    assert lines_of(headings[0])[0].startswith("Annex A 1")
    assert {heading.pPr.numPr.numId.val for heading in headings} == {0}  # no "Kapitel 1" in front
    assert str(word.styles["Heading 1"].font.color.rgb) == "1F3864"
    first, *annexes = word.sections
    assert [bool(s._sectPr.xpath("w:pgBorders")) for s in word.sections] == [False] + [True] * len(headings)
    assert [s.different_first_page_header_footer for s in word.sections] == [True] + [False] * len(headings)
    assert {(s.left_margin.twips, s.top_margin.twips) for s in word.sections} == {(1304, 2154)}
    for heading, each in zip(headings, annexes, strict=True):
        product, title, number = lines_of(each.footer._element)[:3]
        assert (product, f"{number}  {title}") == ("Synthetic test mortar", lines_of(heading)[0])
    assert "Europäische Technische Bewertung ETA-00/0000 <&>" in lines_of(first.header._element)
    assert first.header._element.xpath("//w:r[w:t='ETA-00/0000 <&>']/w:rPr/w:b")
    assert "X-1" in text_of(word) and "{{" not in text_of(word)
    assert {"[Date of issue]", "[Manufacturer]"} <= set(gaps_in(word))


def test_a_letterhead_cannot_cover_the_label(written):
    word = docx.Document(written["letterhead"])
    assert word.element.xpath("//wp:anchor/@behindDoc") == ["1"]
    assert word.sections[1].header._element.xpath("//wp:anchor/@behindDoc") == ["1"]
    assert "DRAFT" in word.paragraphs[0].text


def on(content, campaign, tmp_path, **options):
    (tmp_path / "tab.dotx").write_bytes(content)
    return annex_of(campaign.run(), tmp_path, template=tmp_path / "tab.dotx", **options)


def floating(width, height, is_behind=False, top=0, text=""):
    shape = logo(width, 30, floating=True).replace('relativeHeight="9"', f'relativeHeight="{height}"')
    shape = shape.replace('behindDoc="0"', f'behindDoc="{int(is_behind)}"').replace(">0<", f">{top * 36000}<")
    return shape.replace(
        "</a:graphicData>", f"<w:txbxContent>{p(text)}</w:txbxContent>" * bool(text) + "</a:graphicData>"
    )


@pytest.mark.parametrize(("top", "behind"), [(0, "1110"), (100, "1000")])
def test_shapes_keep_their_order_and_a_text_box_clear_of_the_label_stays_in_front(campaign, tmp_path, top, behind):
    lowest_first = floating(210, 50, True), floating(110, 5), floating(150, 6, top=top, text="No"), floating(20, 7)
    anchors = on(template(p(*lowest_first) + section()), campaign, tmp_path).element.xpath("//wp:anchor")
    assert "".join(each.get("behindDoc") for each in anchors) == behind
    levels = [(each.get("behindDoc") == "0", int(each.get("relativeHeight"))) for each in anchors]
    assert levels == sorted(set(levels))


def test_margins_in_fractions_of_a_twip_are_rounded(written):
    first = docx.Document(written["fractions"]).sections[0]
    assert (first.left_margin.twips, first.top_margin.twips, first.header_distance.twips) == (1304, 1701, 567)


START, END = '<w:bookmarkStart w:id="1" w:name="Mark"/>', '<w:bookmarkEnd w:id="1"/>'


@pytest.mark.parametrize(
    ("body", "first", "last"),
    [
        (p("{{specific_part}}") + p(START, "{{content}}", END), "Annex A 1", "The tables above include this factor."),
        (p(START, "{{content}}") + p(END, layout=section()) + p("Back"), "Synthetic test", "include this factor."),
        (p(START, "Cover") + p() + p(END) + p(), "Cover", "Cover"),
    ],
)
def test_a_bookmark_spans_what_it_did(campaign, tmp_path, body, first, last):
    word = on(template(body + section()), campaign, tmp_path)
    inside = word.element.xpath("//w:t[preceding::w:bookmarkStart and following::w:bookmarkEnd]/text()")
    assert "".join(inside).replace("\xa0", " ").startswith(first) and "".join(inside).endswith(last)


@pytest.mark.parametrize(("spacing", "added"), [("", {"160"}), ('<w:spacing w:before="240"/>', set())])
def test_a_caption_keeps_clear_of_the_table_above(campaign, tmp_path, spacing, added):
    word = on(template(styles=paper.NORMAL + style("Caption", "caption", spacing)), campaign, tmp_path)
    captions = word.element.xpath("//w:tbl/following-sibling::*[1][w:pPr/w:pStyle/@w:val='Caption']")
    assert captions and {room for each in captions for room in each.xpath("w:pPr/w:spacing/@w:before")} == added


def test_placeholders_are_found_however_they_are_split(campaign, tmp_path):
    text = "a{{product}}b {{ETA number}}{{date}}c"
    campaign.product["annex"] = {"eta_number": "{{date}}", "date": "D"}
    splits = [(text[:i], text[i:j], text[j:]) for i in range(len(text)) for j in range(i, len(text), 3)]
    word = on(template("".join(p(*runs) for runs in (*splits, text)) + section()), campaign, tmp_path)
    assert set(lines_of(word.element)[: len(splits) + 1]) == {"aSynthetic test mortarb {{date}}Dc"}


def test_a_misspelt_placeholder_is_highlighted_and_told(campaign, tmp_path):
    told = []
    word = on(template(p("{{prodcut}}") + section()), campaign, tmp_path, on_notice=told.append)
    assert "{{prodcut}}" in gaps_in(word)
    assert len(told) == 1 and "Did you mean {{product}}?" in told[0]


def test_a_real_result_has_no_label_and_the_same_bytes_each_time(campaign, tmp_path):
    campaign.product["synthetic"] = False
    word = on(TEMPLATES["letter"], campaign, tmp_path)
    assert lines_of(word.sections[0].header._element) == ["House header"]
    with zipfile.ZipFile(tmp_path / "out/eta-annex.docx") as archive:
        assert b"dcterms:modified" not in archive.read("docProps/core.xml")
    before = (tmp_path / "out/eta-annex.docx").read_bytes()
    on(TEMPLATES["letter"], campaign, tmp_path)
    assert (tmp_path / "out/eta-annex.docx").read_bytes() == before


def with_entry(content, name):
    with zipfile.ZipFile(packed := io.BytesIO(content), "a") as archive:
        archive.writestr(name, b"")
    return packed.getvalue()


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (None, "does not exist"),
        (b"", "damaged"),
        (TEMPLATES["house"][:-200], "damaged"),
        (template("<w:p>" + section()), "damaged"),
        (template(p() + section("header-default-lost")), "damaged"),
        (template(kind="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"), "no Word template"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "password"),
        (template(kind="application/vnd.ms-word.template.macroEnabledTemplate"), "macro-enabled"),
        (template(kind="application/vnd.ms-word.document.macroEnabled"), "macro-enabled"),
        (with_entry(template(), "word/vbaProject.bin"), "macro-enabled"),
        (template(p("{{content}}") * 2 + section()), "more than once"),
        (template(table([9000], [p("{{content}}")]) + p() + section()), "stands in a table"),
        (template(p() + section(more='<w:cols w:num="2"/>')), "76 mm wide"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_template_is_refused_before_anything_is_written(campaign, tmp_path, command, content, told):
    if content is not None:
        (tmp_path / "tab.dotx").write_bytes(content)
    status, _, err = command("run", campaign.write(), "--out", tmp_path / "out", "--template", tmp_path / "tab.dotx")
    assert (status, (tmp_path / "out").exists()) == (2, False)
    assert "tab.dotx" in err and told in " ".join(err.split())
