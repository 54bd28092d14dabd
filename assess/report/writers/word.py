"""A document as an editable Word file. Each heading of level 1 starts an annex, with its name in the footer."""

import io
from collections.abc import Sequence
from itertools import groupby

import docx
from docx.document import Document
from docx.enum.section import WD_SECTION
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table
from docx.text.paragraph import Paragraph

from assess.report.document import blocks as doc
from assess.report.document.notation import symbol_parts
from assess.report.writers.office_zip import repacked

_ALIGN = {"c": WD_ALIGN_PARAGRAPH.CENTER, "r": WD_ALIGN_PARAGRAPH.RIGHT}
_WIDTH_MM = 174
_CELL_STYLE = "Table Text"


def render_docx(document: doc.Document, images: doc.Images) -> bytes:
    word = _blank(document)
    _write(word.add_paragraph(style="Title"), document.title)
    _write(word.add_paragraph(style="Subtitle"), document.subtitle)
    _footer(word, document.title, "Specific part")
    for block in document.blocks:
        match block:
            case doc.Heading(text, level):
                if level == 1:
                    word.add_section(WD_SECTION.NEW_PAGE)
                    _footer(word, document.title, doc.plain(text))
                _write(word.add_heading(level=level), text)
            case doc.Paragraph(text, tone):
                _write(word.add_paragraph(style={"small": "Note", "bad": "Warning"}.get(tone)), text)
            case doc.Bullets(items):
                for item in items:
                    _write(bullet := word.add_paragraph(style="List Bullet"), item)
                    bullet.paragraph_format.keep_with_next = len(items) <= 2
            case doc.Table():
                _table(word, block)
            case doc.Gallery(plots):
                for plot in plots:
                    _write(word.add_paragraph(style="Caption"), plot.caption)
                    word.add_picture(io.BytesIO(images[plot.drawing]), width=Mm(100))
    content = io.BytesIO()
    word.save(content)
    return repacked(content.getvalue())


def _blank(document: doc.Document) -> Document:
    word = docx.Document()
    word.core_properties.title, word.core_properties.author = doc.printable(document.title)[:250], "assess"
    word.core_properties.comments = ""
    section = word.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm((210 - _WIDTH_MM) / 2)
    section.top_margin = section.bottom_margin = Mm(24)
    for name in (_CELL_STYLE, "Note", "Warning"):
        word.styles.add_style(name, word.styles["Normal"].type).base_style = word.styles["Normal"]
    # Style → size, space before and after, in points.
    looks = {
        "Normal": (10, 0, 6),
        "Title": (18, 0, 4),
        "Subtitle": (11, 0, 10),
        "Heading 1": (14, 0, 8),
        "Heading 2": (11, 12, 4),
        "Caption": (10, 12, 4),
        "List Bullet": (10, 0, 3),
        _CELL_STYLE: (8.5, 2, 2),
        "Note": (8.5, 4, 6),
        "Warning": (10, 6, 6),
        "Header": (9, 0, 0),
        "Footer": (8.5, 0, 0),
    }
    for name, (size, before, after) in looks.items():
        style = word.styles[name]
        for theme_font in style.element.xpath("w:rPr/w:rFonts"):
            theme_font.getparent().remove(theme_font)
        style.font.name, style.font.size, style.font.italic = "Arial", Pt(size), False
        style.font.color.rgb = RGBColor(0xB3, 0x26, 0x1E) if name in {"Warning", "Header"} else RGBColor(0, 0, 0)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.05
    word.styles["Caption"].paragraph_format.keep_with_next = True
    word.styles["Footer"].paragraph_format.tab_stops.clear_all()
    word.styles["Footer"].paragraph_format.tab_stops.add_tab_stop(Mm(_WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
    _write(section.header.paragraphs[0], doc.Strong(document.label))
    return word


def _footer(word: Document, title: str, part: str) -> None:
    footer = word.sections[-1].footer
    footer.is_linked_to_previous = False
    line = footer.paragraphs[0]
    _write(line, (doc.Strong(title), f" | {part}"))
    line.add_run("\tPage ")
    number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
    number.append(line.add_run("1").element)
    line._p.append(number)


def _write(paragraph: Paragraph, inline: doc.Inline, bold: bool | None = None) -> None:
    for run in doc.runs(inline):
        if isinstance(run, doc.Symbol):
            for index, text in enumerate(symbol_parts(run.name)):
                if text:
                    piece = paragraph.add_run(text)
                    piece.bold, piece.font.subscript = bold, index == 1 or None
        else:
            piece = paragraph.add_run(run if isinstance(run, str) else "\n" * isinstance(run, doc.Unit) + run.text)
            piece.bold, piece.font.superscript = (
                bold or isinstance(run, doc.Strong) or None,
                isinstance(run, doc.Raised) or None,
            )


def _table(word: Document, block: doc.Table) -> None:
    if block.caption:
        _write(word.add_paragraph(style="Caption"), block.caption)
    lines = [block.header, *block.rows]
    table = word.add_table(len(lines), len(block.align), style="Table Grid")
    _set_widths(table, lines)
    style_id = word.styles[_CELL_STYLE].style_id  # by its name, each cell would search all styles
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    for number, (row, line) in enumerate(zip(table.rows, lines, strict=True)):
        cells = row.cells
        merges = block.merge_equal and number > 0
        for _, alike in groupby(range(len(line)), key=lambda i: doc.plain(line[i]) if merges and i else i):
            first, *others = alike
            cell = cells[first].merge(cells[others[-1]]) if others else cells[first]
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            paragraph = cell.paragraphs[0]
            paragraph._p.style, paragraph.alignment = style_id, _ALIGN.get(block.align[first])
            paragraph.paragraph_format.keep_with_next = number < len(lines) - 1 and len(lines) < 20
            _write(paragraph, line[first], bold=number == 0 or None)


def _set_widths(table: Table, lines: Sequence[Sequence[doc.Inline]]) -> None:
    """In proportion to the longest entry, where a heading may wrap."""
    header, *rows = ([doc.plain(cell) for cell in line] for line in lines)
    needs = [
        4 + min(max(*map(len, title.split() or [""]), len(title) // 2, *(len(row[i]) for row in rows)), 60)
        for i, title in enumerate(header)
    ]
    table.autofit = False
    for column, need in zip(table.columns, needs, strict=True):
        column.width = width = Mm(_WIDTH_MM * need / sum(needs))
        for cell in column.cells:
            cell.width = width
