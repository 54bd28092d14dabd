"""Lays out each block, so that no heading, caption or note is parted from what it belongs to."""

from collections.abc import Sequence
from itertools import groupby

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt
from docx.text.paragraph import Paragraph

from assess.report.document import blocks as doc
from assess.report.writers.word.content import Block, Figure, Figures, Gap, Sheet, Steps
from assess.report.writers.word.pen import Pen
from assess.report.writers.word.pictures import read_picture
from assess.report.writers.word.placeholders import Element
from assess.report.writers.word.sections import Area
from assess.report.writers.word.styles import BULLET, CELL
from assess.report.writers.word.widths import PADDING, fitted

_ALIGN = {"c": WD_ALIGN_PARAGRAPH.CENTER, "r": WD_ALIGN_PARAGRAPH.RIGHT}
_MOST_ROWS_KEPT_WHOLE = 20
_PLOT_MM, _STEP_MM = 90, 42
_DASHED = "".join(
    f'<w:{side} w:val="dashed" w:sz="4" w:space="1" w:color="808080"/>' for side in ("top", "left", "bottom", "right")
)


def write_block(pen: Pen, block: Block, following: Block | None, images: doc.Images) -> None:
    has_note = isinstance(following, doc.Paragraph) and following.tone == "small"
    match block:
        case Sheet(name, title):
            pen.paragraph("  ".join(filter(None, (name, title))), "Heading 1", keep=True)
        case doc.Heading(text, level):
            pen.paragraph(text, f"Heading {level}", keep=True)
        case doc.Paragraph(text, "entry"):
            pen.paragraph(text).alignment = WD_ALIGN_PARAGRAPH.CENTER
        case doc.Paragraph(text, tone):
            pen.paragraph(text, {"small": "Note", "bad": "Warning"}.get(tone), keep=block.leads or None)
        case doc.Bullets(items):
            for number, item in enumerate(items, 1):  # none stands alone at the foot or head of a page
                is_kept = number < len(items) and number in {1, len(items) - 1}
                pen.paragraph(item, BULLET, keep=is_kept or isinstance(following, doc.Gallery) or None)
        case doc.Table():
            _table(pen, block, has_note)
        case doc.Gallery(plots):
            for plot in plots:
                _figure(pen, Figure(plot.caption, read_picture(images[plot.drawing], "", _PLOT_MM)), 1, has_note)
        case Figures(figures, 1, height):
            for figure in figures:
                _figure(pen, figure, height, has_note and figure is figures[-1])
        case Figures():
            _grid(pen, block)
        case Steps(steps):
            _steps(pen, steps)


def _table(pen: Pen, block: doc.Table, has_note: bool) -> None:
    if block.caption:
        pen.paragraph(block.caption, "Caption", keep=True).paragraph_format.keep_together = True
    lines = [block.header, *block.rows]
    widths, size = fitted(lines, block.align, pen.area.width, pen.styles.cell_size)
    table = pen.table(len(lines), widths)
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    for number, (row, line) in enumerate(zip(table.rows, lines, strict=True)):
        cells, rows_to_come = row.cells, len(lines) - 1 - number
        is_whole = len(lines) <= _MOST_ROWS_KEPT_WHOLE
        keep = (is_whole or number < 2 or rows_to_come == 1) if rows_to_come else has_note
        merges = block.merge_equal and number > 0
        for _, alike in groupby(range(len(line)), key=lambda i: doc.plain(line[i]) if merges and i else i):
            first, *others = alike
            cell = cells[first].merge(cells[others[-1]]) if others else cells[first]
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            paragraph = pen.write(cell.paragraphs[0], line[first], CELL, keep)
            paragraph.alignment = _ALIGN.get(block.align[first], WD_ALIGN_PARAGRAPH.LEFT)
            for run in paragraph.runs if number == 0 or size < pen.styles.cell_size else ():
                run.bold = number == 0 or run.bold
                run.font.size = Pt(size) if size < pen.styles.cell_size else None


def _figure(pen: Pen, figure: Figure, height: float, has_note: bool) -> None:
    _show(pen, pen.paragraph((), CELL, keep=True), figure, Area(pen.area.width, int(height * pen.area.height)))
    _as_caption(pen.paragraph(figure.caption, "Caption", keep=has_note))


def _grid(pen: Pen, block: Figures) -> None:
    width, rows = pen.area.width // block.columns, -(-len(block.figures) // block.columns)
    table = pen.table(rows, [width] * block.columns, ruled=False)
    for number, figure in enumerate(block.figures):
        row, column = divmod(number, block.columns)
        cells = table.rows[row].cells
        is_alone = column == 0 and number == len(block.figures) - 1
        cell = cells[0].merge(cells[-1]) if is_alone else cells[column]
        room = Area(width - 2 * PADDING, int(block.height * pen.area.height))
        _show(pen, pen.write(cell.paragraphs[0], (), CELL), figure, room)
        _as_caption(pen.write(cell.add_paragraph(), figure.caption, "Caption", keep=False))


def _steps(pen: Pen, steps: Sequence[Figure]) -> None:
    stated = [step.shows.width_mm or 0 for step in steps if not isinstance(step.shows, Gap)]
    room = Area(min(Mm(max([_STEP_MM, *stated])), pen.area.width // 2), Mm(0.8 * _STEP_MM))
    pen.leave_room()
    left = room.width + 2 * PADDING
    for row, step in zip(pen.table(len(steps), [left, pen.area.width - left]).rows, steps, strict=True):
        picture, text = row.cells
        picture.vertical_alignment = text.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        _show(pen, pen.write(picture.paragraphs[0], (), CELL), step, room, lines_around=2)
        layout = pen.write(text.paragraphs[0], step.caption, None).paragraph_format
        layout.alignment, layout.left_indent, layout.first_line_indent = WD_ALIGN_PARAGRAPH.LEFT, Pt(4), Pt(0)
        layout.space_before = layout.space_after = Pt(3)


def _show(pen: Pen, paragraph: Paragraph, figure: Figure, room: Area, lines_around: int = 4) -> None:
    """The picture, or a box where it is missing. A fixed line spacing would cut it off."""
    layout, is_alone = paragraph.paragraph_format, room.width == pen.area.width
    if isinstance(figure.shows, Gap):
        properties: Element = paragraph._p.get_or_add_pPr()
        properties.insert_element_before(parse_xml(f"<w:pBdr {nsdecls('w')}>{_DASHED}</w:pBdr>"), "w:spacing", "w:ind")
        paragraph.add_run("\n" * lines_around)
        pen.write(paragraph, figure.shows, CELL, layout.keep_with_next)
        paragraph.add_run("\n" * lines_around)
        layout.keep_together, layout.left_indent, layout.right_indent = True, Pt(3), Pt(3)
    else:
        pen.picture(paragraph, figure.shows, room, doc.plain(figure.caption))
    layout.alignment, layout.line_spacing, layout.space_before = (
        WD_ALIGN_PARAGRAPH.CENTER,
        1.0,
        Pt(8 if is_alone else 3),
    )


def _as_caption(paragraph: Paragraph) -> None:
    layout = paragraph.paragraph_format
    layout.alignment, layout.keep_together = WD_ALIGN_PARAGRAPH.CENTER, True
    layout.space_before, layout.space_after = Pt(2), Pt(8)
