"""Puts DRAFT or the like on every page, whatever headers the template has."""

from docx.document import Document
from docx.enum.section import WD_HEADER_FOOTER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Emu, Mm

from assess.report.writers.word.placeholders import Element
from assess.report.writers.word.sections import all_sections
from assess.report.writers.word.styles import RED

_ROOM = Mm(9)  # over the header, for a line that printers still reach
_WIDE = Mm(120)  # a floating picture or shape this wide is taken for a letterhead or a cover
_CLEAR_TEXT_BOX = (  # one that starts well under the label
    ".//w:txbxContent and wp:positionV[@relativeFrom='margin' and wp:posOffset >= 0"
    f" or @relativeFrom='page' and wp:posOffset >= {int(Mm(30))}]"
)
_FRAME = (
    '<w:framePr w:w="{width}" w:hSpace="0" w:wrap="around" w:vAnchor="page" w:hAnchor="page" '
    'w:xAlign="center" w:y="230"/><w:shd w:val="clear" w:color="auto" w:fill="FFFFFF"/>'
)


def put_label(word: Document, text: str, locale: str, may_float: bool) -> None:
    """With `may_float`, in the margin over the header where there is room, so that the template's layout stays."""
    main: Element = word.part
    sections = all_sections(word)
    for pages in _kinds_of_page(word):
        if sections[0].get_headerReference(pages) is None:  # the others inherit it
            sections[0].add_headerReference(pages, main.add_header_part()[1])
    has_room = all(min(s.header or 0, abs(s.top_margin or 0)) >= _ROOM for s in sections)
    width = Emu(min(section.page_width or Mm(210) for section in sections) - Mm(30)).twips
    frame = _FRAME.format(width=width)
    for each in dict.fromkeys(word.element.xpath("//w:headerReference/@r:id")):
        header = main.related_parts[each].element
        header.insert(0, _line(text, locale, frame * (may_float and has_room)))
    for each in dict.fromkeys(word.element.xpath("//w:headerReference/@r:id | //w:footerReference/@r:id")):
        _send_back(main.related_parts[each].element)
    # Whatever the body holds lies over the header, so such a page has the label once more.
    for paragraph in _send_back(word.element):
        paragraph.addprevious(_line(text, locale, frame))
        if paragraph.pPr is not None and paragraph.pPr.pageBreakBefore_val:
            paragraph.addnext(paragraph.getprevious())


def _kinds_of_page(word: Document) -> list[WD_HEADER_FOOTER]:
    kinds = {
        WD_HEADER_FOOTER.PRIMARY: True,
        WD_HEADER_FOOTER.FIRST_PAGE: any(section.titlePg_val for section in all_sections(word)),
        WD_HEADER_FOOTER.EVEN_PAGE: word.settings.odd_and_even_pages_header_footer,
    }
    return [kind for kind, is_used in kinds.items() if is_used]


def _send_back(root: Element) -> list[Element]:
    """Puts wide floating pictures and shapes behind the text, and returns the paragraphs that hold them.

    What lies under one goes with it, in the same order, or it would come to hide that one.
    """
    path = f"//wp:anchor[wp:extent/@cx > {int(_WIDE)}][not({_CLEAR_TEXT_BOX})]"
    wide, stack = root.xpath(path), sorted(root.xpath("//wp:anchor"), key=_level)
    height = -1
    for anchor in stack[: max(map(stack.index, wide), default=-1) + 1]:
        height = max(height + 1, _level(anchor)[1])
        anchor.attrib.update({"behindDoc": "1", "relativeHeight": str(height)})
    return root.xpath(f"{path}/ancestor::w:p[parent::w:body]")


def _level(anchor: Element) -> tuple[bool, int]:
    """Whether it is in front of the text, and its height among those on that side."""
    height = anchor.get("relativeHeight", "")
    return anchor.get("behindDoc") not in {"1", "true"}, int(height) if height.isdecimal() else 0


def _line(text: str, locale: str, frame: str) -> Element:
    paragraph: Element = parse_xml(
        f'<w:p {nsdecls("w")}><w:pPr>{frame}<w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/>'
        '<w:ind w:left="0" w:right="0" w:firstLine="0"/><w:jc w:val="center"/>'
        '<w:rPr><w:sz w:val="16"/></w:rPr></w:pPr><w:r><w:rPr><w:b/>'
        f'<w:color w:val="{RED}"/><w:sz w:val="16"/><w:lang w:val="{locale}"/></w:rPr><w:t/></w:r></w:p>'
    )
    paragraph.find(f".//{qn('w:t')}").text = text
    return paragraph
