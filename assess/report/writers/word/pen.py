"""Puts paragraphs, tables and pictures into the body, each in front of one place."""

import io

from docx.document import Document
from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_COLOR_INDEX
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.table import CT_Tbl
from docx.shared import Emu, Mm, Pt
from docx.table import Table
from docx.text.paragraph import Paragraph

from assess.report.document import blocks as doc
from assess.report.document.notation import symbol_parts
from assess.report.writers.word.content import Gap, Picture
from assess.report.writers.word.placeholders import Element
from assess.report.writers.word.sections import Area
from assess.report.writers.word.styles import BULLET, GRID, Styles
from assess.report.writers.word.widths import PADDING

_COARSEST_PIXEL = Pt(1)  # a small picture is not blown up beyond 72 dpi
_UNDER_A_TABLE = {"Caption": 8, "Note": 3}  # points, where the template's style leaves less
MARKS = ".//w:bookmarkStart | .//w:bookmarkEnd | .//w:permStart | .//w:permEnd"


def slim(paragraph: Element = None) -> Element:
    """A paragraph that takes no room: Word needs one to end a section, and between two tables."""
    paragraph = OxmlElement("w:p") if paragraph is None else paragraph
    layout = Paragraph(paragraph, paragraph).paragraph_format
    layout.space_before, layout.space_after, layout.line_spacing = Pt(0), Pt(0), Pt(1)
    return paragraph


class Pen:
    def __init__(self, word: Document, styles: Styles, locale: str, place: Element, area: Area) -> None:
        self.word, self.styles, self.locale, self.place, self.area = word, styles, locale, place, area

    @property
    def follows_a_table(self) -> bool:
        return bool(self.place.xpath("preceding-sibling::*[1][self::w:tbl]"))

    def paragraph(self, text: doc.Inline, style: str | None = None, keep: bool | None = None) -> Paragraph:
        """With `keep`, it stays on the page of what follows."""
        paragraph = Paragraph(OxmlElement("w:p"), self.word._body)
        least = _UNDER_A_TABLE.get(style or "", 6)
        if self.follows_a_table and self.styles.room_before.get(style or "", 0) < least:
            paragraph.paragraph_format.space_before = Pt(least)
        paragraph._p.extend(self.place.xpath(MARKS))  # those that stood before the marker start the draft
        self.place.addprevious(paragraph._p)
        return self.write(paragraph, text, style, keep)

    def write(self, paragraph: Paragraph, text: doc.Inline, style: str | None, keep: bool | None = None) -> Paragraph:
        if style:
            paragraph._p.style = self.styles.ids[style]  # by its name, each cell would search all styles
        if style == BULLET and self.styles.bullet_list:
            _number(paragraph, self.styles.bullet_list)
        elif style != BULLET and style in self.styles.numbered:
            _number(paragraph, 0)
            paragraph.paragraph_format.left_indent = paragraph.paragraph_format.first_line_indent = Pt(0)
        paragraph.paragraph_format.keep_with_next = keep
        for run in doc.runs(text):
            if isinstance(run, doc.Symbol):
                for index, piece in enumerate(symbol_parts(run.name)):
                    if piece:
                        self._run(paragraph, piece, None).subscript = index == 1 or None
            elif isinstance(run, str):
                font = self._run(paragraph, run, self.locale)
                if isinstance(run, Gap):
                    font.highlight_color = WD_COLOR_INDEX.YELLOW
            else:
                font = self._run(paragraph, "\n" * isinstance(run, doc.Unit) + run.text, self.locale)
                font.bold, font.superscript = isinstance(run, doc.Strong) or None, isinstance(run, doc.Raised) or None
        return paragraph

    @staticmethod
    def _run(paragraph: Paragraph, text: str, locale: str | None) -> Element:
        """The template's own text keeps its proofing language. Symbols have none."""
        run = paragraph.add_run(text)
        proofing = OxmlElement("w:lang", {qn("w:val"): locale}) if locale else OxmlElement("w:noProof")
        run._r.get_or_add_rPr().append(proofing)
        return run.font

    def leave_room(self) -> None:
        """Before a table that has no caption."""
        self.place.addprevious(spacer := slim())
        Paragraph(spacer, spacer).paragraph_format.space_after = Pt(6)

    def table(self, rows: int, widths: list[int], ruled: bool = True) -> Table:
        """As wide as its columns, and with rows that no page break divides."""
        if self.follows_a_table:
            self.leave_room()
        element: Element = CT_Tbl.new_tbl(rows, len(widths), Emu(sum(widths)))
        self.place.addprevious(element)
        table = Table(element, self.word._body)
        element.tblStyle_val = self.styles.ids[GRID] if ruled else None
        table.autofit, table.alignment = False, WD_TABLE_ALIGNMENT.CENTER
        whole = element.tblPr.find(qn("w:tblW"))
        whole.attrib.update({qn("w:type"): "dxa", qn("w:w"): str(sum(Emu(width).twips for width in widths))})
        sides = "".join(f'<w:{side} w:w="{PADDING.twips}" w:type="dxa"/>' for side in ("left", "right"))
        element.tblPr.find(qn("w:tblLook")).addprevious(
            parse_xml(f"<w:tblCellMar {nsdecls('w')}>{sides}</w:tblCellMar>")
        )
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Emu(width)
        for row in element.tr_lst:
            row.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
            for cell, width in zip(row.tc_lst, widths, strict=True):
                cell.width = Emu(width)
        return table

    def picture(self, paragraph: Paragraph, picture: Picture, room: Area, description: str) -> None:
        """In proportion, within `room`. One with a width of its own may be as high as a page allows."""
        across, down = picture.size
        wanted = Mm(picture.width_mm) if picture.width_mm else across * _COARSEST_PIXEL
        height = 0.75 * self.area.height if picture.width_mm else room.height
        scale = min(min(wanted, room.width) / across, height / down)
        shape = paragraph.add_run().add_picture(io.BytesIO(picture.content), int(scale * across), int(scale * down))
        shape._inline.docPr.set("descr", description)
        shape._inline.attrib.update({f"dist{side}": "0" for side in "TBLR"})  # LibreOffice would assume 3 mm


def _number(paragraph: Paragraph, list_id: int) -> None:
    numbering: Element = paragraph._p.get_or_add_pPr().get_or_add_numPr()
    numbering.get_or_add_ilvl().val, numbering.get_or_add_numId().val = 0, list_id
