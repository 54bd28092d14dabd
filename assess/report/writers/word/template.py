"""Opens the user's template, or makes the blank page that stands in for one."""

import io
import re
import zipfile

import docx
from docx.document import Document
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm

from assess.inputs import limits
from assess.inputs.problems import InputError, refusal
from assess.report.writers.office_zip import repacked
from assess.report.writers.word.content import Template
from assess.report.writers.word.placeholders import MARKERS, Element, placeholders
from assess.report.writers.word.sections import text_area
from assess.report.writers.word.styles import give_own_look

_TYPES = "[Content_Types].xml"
_DOTX = CONTENT_TYPE.WML_DOCUMENT_MAIN.replace("document.main", "template.main")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # also what an encrypted file is wrapped in
_SAVE_AS = "Save it in Word as a Word Document (.docx) or Word Template (.dotx)"
_WIDTH_MM, _LEAST_MM = 174, 100


def blank(page_word: str, locale: str) -> Document:
    word = docx.Document()
    word.core_properties.author, word.core_properties.comments = "assess", ""
    section = word.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm((210 - _WIDTH_MM) / 2)
    section.top_margin, section.bottom_margin, section.footer_distance = Mm(21), Mm(24), Mm(11)
    give_own_look(word, locale)
    stops = word.styles["Footer"].paragraph_format.tab_stops
    stops.clear_all()
    stops.add_tab_stop(Mm(_WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
    first = section.footer.paragraphs[0]
    first.add_run("{{product}}\t{{annex}}").bold = True
    second = section.footer.add_paragraph(f"{{{{annex_title}}}}\t{page_word} ", "Footer")
    number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
    number.append(second.add_run("1").element)
    second._p.append(number)
    return word


def open_template(template: Template) -> Document:
    """Raises InputError for whatever would keep the draft from being written on it."""
    try:
        word = docx.Document(io.BytesIO(_as_document(template)))
        word.element.body.get_or_add_sectPr()
        _round_measures(word)
        _ = word.styles, word.settings
        margins = margin_parts(word)
        narrowest = min(text_area(section).width for section in _sections_with_content(word))
    except InputError:
        raise
    except Exception:  # zipfile, zlib, lxml and python-docx each have their own ways to fail
        raise refusal(template.name, "this is no Word template, or it is damaged", _SAVE_AS) from None
    if narrowest < Mm(_LEAST_MM):
        message = f"its text is {narrowest / Mm(1):.0f} mm wide, and the tables need {_LEAST_MM} mm"
        raise refusal(template.name, message, "Give the section that takes the content one column, or less margin")
    found = [each for root in (word.element, *margins) for each in placeholders(root) if each[0] in MARKERS]
    for name, run in found:
        if run.xpath("ancestor::w:tc | ancestor::w:txbxContent") or not run.xpath("ancestor::w:body"):
            message = f"{{{{{name}}}}} stands in a table, text box, header or footer, where no annex can start a page"
            raise refusal(template.name, message, "Put it into the body. For a frame, use a page border or the header")
        if sum(name == other for other, _ in found) > 1:
            raise refusal(template.name, f"{{{{{name}}}}} stands more than once", "Keep one")
    return word


def margin_parts(word: Document) -> list[Element]:
    """The content of all headers and footers. One that a section names and the file lacks raises KeyError."""
    named = word.element.xpath("//w:headerReference/@r:id | //w:footerReference/@r:id")
    return [word.part.related_parts[each].element for each in dict.fromkeys(named)]


def _round_measures(word: Document) -> None:
    """Some programs write fractions of a twip. Word reads them, and python-docx does not."""
    for element in word.element.xpath("//w:sectPr//*"):
        for name, value in element.items():
            if re.fullmatch(r"-?\d*\.\d+", value):
                element.set(name, str(round(float(value))))


def _sections_with_content(word: Document) -> list[Element]:
    markers = [run for name, run in placeholders(word.element) if name in MARKERS]
    following = (run.xpath("ancestor::w:p/w:pPr/w:sectPr | following::w:sectPr")[0] for run in markers)
    return list(following) or [word.element.body.sectPr]


def _as_document(template: Template) -> bytes:
    name, content = template.name, template.content
    if content.startswith(_OLD_OFFICE):
        raise refusal(name, "the template has a password, or is in the format of Word 2003", f"{_SAVE_AS}, with none")
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise refusal(name, "the template is too large once unpacked", "Compress its pictures in Word")
        types, has_code = archive.read(_TYPES), any("vbaproject" in entry.lower() for entry in archive.namelist())
        if has_code or re.search(rb"ms-word\.\w+\.macroEnabled\w*\.main", types):
            raise refusal(name, "the template is macro-enabled", f"{_SAVE_AS}, which drops the macros")
        if RELATIONSHIP_TYPE.OFFICE_DOCUMENT.encode() not in archive.read("_rels/.rels"):
            raise refusal(name, "the template is a Strict Open XML document", _SAVE_AS)
    if _DOTX.encode() not in types:
        return content
    as_docx = types.replace(_DOTX.encode(), CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
    return repacked(content, lambda entry, part: as_docx if entry == _TYPES else part)
