"""Each annex is a section with the template's page, so that headers and footers can name it."""

from collections.abc import Mapping
from copy import deepcopy
from typing import NamedTuple

from docx.document import Document
from docx.enum.section import WD_HEADER_FOOTER, WD_SECTION
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.shared import Mm, Twips

from assess.report.writers.word.content import Sheet
from assess.report.writers.word.placeholders import OF_SHEET, SHEET_NAME, Element, placeholders

_REFERENCES = "w:headerReference | w:footerReference"


class Area(NamedTuple):
    """In EMU, as python-docx counts."""

    width: int
    height: int


def text_area(section: Element) -> Area:
    """Where the file is silent, an A4 page with Word's margins."""

    def margins(*sides: int | None) -> int:
        return sum(Mm(25.4) if side is None else abs(side) for side in sides)

    width = (section.page_width or Mm(210)) - margins(section.left_margin, section.right_margin, section.gutter or 0)
    height = (section.page_height or Mm(297)) - margins(section.top_margin, section.bottom_margin)
    columns = max(map(int, section.xpath("w:cols/@w:num")), default=1) or 1
    between = Twips(int(next(iter(section.xpath("w:cols/@w:space")), 720))) if columns > 1 else 0
    return Area((width - (columns - 1) * between) // columns, height)


def split_off(section: Element) -> Element:
    """A copy for the pages so far. `section` goes on from a new page, which is no first page and counts on."""
    earlier = deepcopy(section)
    for element in section.xpath(f"{_REFERENCES} | w:titlePg"):
        section.remove(element)
    for numbering in section.xpath("w:pgNumType"):
        numbering.attrib.pop(qn("w:start"), None)
    section.start_type = WD_SECTION.NEW_PAGE
    return earlier


def all_sections(word: Document) -> list[Element]:
    return word.element.xpath("//w:sectPr[not(ancestor::w:sectPrChange)]")


def name_sheets(word: Document, sheets: Mapping[Element, Sheet]) -> None:
    """Gives each section its own copy of every header and footer that names the annex."""
    main: Element = word.part
    sources: dict[tuple[str, WD_HEADER_FOOTER], Element] = {}
    replaced = set()
    for section in all_sections(word):
        for reference in section.xpath(_REFERENCES):
            place, part = (reference.tag, reference.type_), main.related_parts[reference.rId]
            sources.pop(place, None)
            if any(name in OF_SHEET for name, _ in placeholders(part.element)):
                sources[place] = part
                replaced.add(reference.rId)
                section.remove(reference)
        sheet = sheets.get(section, Sheet("", ""))
        for (tag, pages), source in sources.items():
            copy = _copied(source)
            for name, run in placeholders(copy.element):
                if name in OF_SHEET:
                    run.text = sheet.name if name == SHEET_NAME else sheet.title
            if tag == qn("w:headerReference"):
                section.add_headerReference(pages, main.relate_to(copy, RELATIONSHIP_TYPE.HEADER))
            else:
                section.add_footerReference(pages, main.relate_to(copy, RELATIONSHIP_TYPE.FOOTER))
    for each in replaced:
        del main.rels[each]


def _copied(source: Element) -> Element:
    """With the same pictures, and without the marks that may stand only once in a file."""
    content = deepcopy(source.element)
    for mark in content.xpath("//w:bookmarkStart | //w:bookmarkEnd | //w:sdtPr/w:id"):
        mark.getparent().remove(mark)
    for element in content.iter(qn("w:p"), qn("w:tr")):
        element.attrib.pop(qn("w14:paraId"), None)
    kind = "header" if content.tag == qn("w:hdr") else "footer"
    copy = type(source)(
        source.package.next_partname(f"/word/{kind}%d.xml"), source.content_type, content, source.package
    )
    for link in source.rels.values():
        copy.load_rel(
            link.reltype, link.target_ref if link.is_external else link.target_part, link.rId, link.is_external
        )
    return copy
