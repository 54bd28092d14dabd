"""Where in a template's body the draft goes."""

from collections.abc import Iterator
from copy import deepcopy
from itertools import takewhile

from docx.document import Document
from docx.oxml.ns import nsmap, qn
from lxml import etree

from assess.report.writers.word.pen import MARKS, slim
from assess.report.writers.word.placeholders import CONTENT, MARKERS, Element, placeholders

_SHOWN = ".//w:t[normalize-space()] | .//w:drawing | .//w:pict | .//w:object | .//w:sym | self::w:tbl"
_FLOWING = ".//w:t[normalize-space()] | .//wp:inline"  # a floating frame or logo takes no room
_PAGE_BREAK = ".//w:br[@w:type='page']"


def find_places(word: Document) -> tuple[dict[str, Element], bool]:
    """By marker, an empty paragraph in its place. With no marker, the content starts a page after the template's own.

    The second value says whether that page has yet to be started.
    """
    body: Element = word.element.body
    places = {name: _in_place_of(run) for name, run in placeholders(body) if name in MARKERS}
    if CONTENT in places:
        return places, False
    for paragraph in reversed(body.xpath("w:p | w:tbl | w:sdt")):
        if paragraph in places.values() or paragraph.tag != qn("w:p") or not _is_idle(paragraph):
            break
        if (last := paragraph.getprevious()) is not None and last.tag == qn("w:p") and last not in places.values():
            last.extend(paragraph.xpath(MARKS))
        _remove(paragraph)
    body.sectPr.addprevious(place := slim())
    return places | {CONTENT: place}, not (is_first_in_section(place) or starts_page(place))


def starts_page(place: Element) -> bool:
    """Whether nothing stands before it in its section, or since a page break."""
    for element in _in_its_section(place):
        if found := _select(element, f"{_SHOWN} | {_PAGE_BREAK}"):
            return found[-1].tag == qn("w:br")
    return True


def section_of(place: Element) -> Element:
    return place.xpath("following::w:sectPr")[0]


def end_section(place: Element, section: Element) -> None:
    """In front of `place`. The section's break stands in for a page break just before it."""
    last = place.getprevious()
    if starts_page(place):
        for page_break in [found for each in _in_its_section(place) for found in _select(each, _PAGE_BREAK)[::-1]][:1]:
            page_break.getparent().remove(page_break)
    if last is None or last.tag != qn("w:p") or last.xpath("w:pPr/w:sectPr"):
        place.addprevious(last := slim())
    last.set_sectPr(section)


def is_first_in_section(place: Element) -> bool:
    return not any(_select(each, _FLOWING) for each in _in_its_section(place))


def release(place: Element) -> None:
    """Once the content is written. A table cannot end the body, nor touch another."""
    last = place.getprevious()
    following = next(place.itersiblings(*map(qn, ("w:p", "w:tbl", "w:sdt", "w:customXml", "w:altChunk", "w:sectPr"))))
    if last is None or last.tag != qn("w:p"):
        return
    if (
        following.tag == qn("w:p")
        and not following.xpath(f"{_SHOWN} | {_PAGE_BREAK}")
        and not last.xpath(".//w:sectPr")
    ):
        for section in following.xpath("w:pPr/w:sectPr"):
            last.set_sectPr(section)
            _remove(following)
    _remove(place)


def _remove(paragraph: Element) -> None:
    """Its bookmarks stay, as fields of the template may refer to them."""
    for mark in paragraph.xpath(MARKS):
        paragraph.addprevious(mark)
    paragraph.getparent().remove(paragraph)


def _select(element: Element, path: str) -> list[Element]:
    """Also for the tags that python-docx has no class for, and so no prefixes."""
    return etree.XPath(path, namespaces=nsmap)(element)


def _is_idle(paragraph: Element) -> bool:
    return not paragraph.xpath(f"{_SHOWN} | {_PAGE_BREAK} | w:pPr/w:sectPr | .//w:fldChar")


def _in_its_section(place: Element) -> Iterator[Element]:
    """What stands before it, from the nearest on."""
    return takewhile(lambda each: not _select(each, ".//w:sectPr"), place.itersiblings(preceding=True))


def _in_place_of(marker: Element) -> Element:
    """What shares the marker's paragraph stays before or after it. A content control around it is dissolved."""
    for control in list(marker.iterancestors(qn("w:sdt"), qn("w:customXml"))):
        for inner in _select(control, "w:sdtContent/* | self::w:customXml/*[not(self::w:customXmlPr)]"):
            control.addprevious(inner)
        control.getparent().remove(control)
    paragraph = next(marker.iterancestors(qn("w:p")))
    holder = next(each for each in (marker, *marker.iterancestors()) if each.getparent() is paragraph)
    head = slim()
    head[:] = [*map(deepcopy, paragraph.xpath("w:pPr")), *_select(holder, "preceding-sibling::*[not(self::w:pPr)]")]
    marker.getparent().remove(marker)
    for section in head.xpath("w:pPr/w:sectPr"):
        section.getparent().remove(section)
    for page_break in paragraph.xpath("w:pPr/w:pageBreakBefore"):
        page_break.getparent().remove(page_break)
    paragraph.addprevious(head)
    paragraph.addprevious(place := slim())
    if _is_idle(head):
        place.extend(head.xpath(MARKS))
    for part in (head, paragraph):
        if _is_idle(part) and not part.xpath("w:pPr/w:pageBreakBefore"):
            _remove(part)
        elif not part.xpath(_FLOWING):
            slim(part)
    return place
