"""From a draft to the bytes of its Word file."""

import io
from collections.abc import Callable, Sequence
from itertools import zip_longest

from docx.document import Document
from docx.enum.section import WD_SECTION
from docx.oxml.ns import qn

from assess.inputs.problems import nearest
from assess.report.document import blocks as doc
from assess.report.writers.office_zip import repacked
from assess.report.writers.word import places
from assess.report.writers.word.body import write_block
from assess.report.writers.word.content import Block, Draft, Sheet
from assess.report.writers.word.label import put_label
from assess.report.writers.word.pen import Pen
from assess.report.writers.word.placeholders import (
    CONTENT,
    MARKERS,
    OF_SHEET,
    SPECIFIC_PART,
    Element,
    fill,
    key_of,
    placeholders,
)
from assess.report.writers.word.sections import name_sheets, split_off, text_area
from assess.report.writers.word.styles import Styles
from assess.report.writers.word.template import blank, margin_parts, open_template


def render_docx(draft: Draft, images: doc.Images, on_notice: Callable[[str], None]) -> bytes:
    word = open_template(draft.template) if draft.template else blank(draft.page_word, draft.locale)
    word.core_properties.title, word.core_properties.language = doc.printable(draft.title)[:250], draft.locale
    has_title = any(name == "product" for name, _ in placeholders(word.element))
    spots, needs_page = places.find_places(word)
    # The body is filled before the draft is in it, and the rest after the annexes are named: users' text stays text.
    values = {key_of(name): value for name, value in draft.fields.items()}
    unknown = fill(word.element, values | dict.fromkeys(OF_SHEET, ""))
    name_sheets(word, _write(word, draft, images, spots, has_title, needs_page))
    unknown += [name for part in margin_parts(word) for name in fill(part, values)]
    for name in dict.fromkeys(unknown):
        match = nearest(name, [*values, *MARKERS, *OF_SHEET])
        remedy = f"Did you mean {{{{{match}}}}}? If not, give" if match else "Give"
        start = f"{draft.template and draft.template.name}: {{{{{name}}}}} has no value, and is highlighted"
        on_notice(f"{start}. {remedy} it under `annex: fields` in product.yaml.")
    if draft.label:
        put_label(word, draft.label, draft.locale, may_float=bool(draft.template))
    drawings = (each for root in (word.element, *margin_parts(word)) for each in root.iter(qn("wp:docPr")))
    for number, drawing in enumerate(drawings, 1):  # Word wants them unique across body, headers and footers
        drawing.set("id", str(number))
    content = io.BytesIO()
    word.save(content)
    return repacked(content.getvalue())


def _write(
    word: Document, draft: Draft, images: doc.Images, spots: dict[str, Element], has_title: bool, needs_page: bool
) -> dict[Element, Sheet]:
    """Returns the annex that each section belongs to."""
    first = next((n for n, block in enumerate(draft.blocks) if isinstance(block, Sheet)), len(draft.blocks))
    parts: list[tuple[Element, Sequence[Block]]] = [
        (spots.get(SPECIFIC_PART, spots[CONTENT]), draft.blocks[:first]),
        (spots[CONTENT], draft.blocks[first:]),
    ]
    styles = Styles(word)
    sheets: dict[Element, Sheet] = {}

    def start(sheet: Sheet, place: Element, on_new_page: bool) -> None:
        section = places.section_of(place)
        if on_new_page and not places.is_first_in_section(place):
            places.end_section(place, earlier := split_off(section))
            if section in sheets:
                sheets[earlier] = sheets[section]
        if on_new_page and section.start_type in {WD_SECTION.CONTINUOUS, WD_SECTION.NEW_COLUMN}:
            section.start_type = WD_SECTION.NEW_PAGE
        sheets[section] = sheet

    for number, (place, blocks) in enumerate(parts):
        pen = Pen(word, styles, draft.locale, place, text_area(places.section_of(place)))
        if number == 0:
            start(draft.opening, place, needs_page and SPECIFIC_PART not in spots)
            if not has_title:
                pen.paragraph(draft.title, "Title", keep=True)
                pen.paragraph(draft.subtitle, "Subtitle", keep=True)
        for block, following in zip_longest(blocks, blocks[1:]):
            if isinstance(block, Sheet):
                start(block, place, True)
            write_block(pen, block, following, images)
    for place in spots.values():
        places.release(place)
    return sheets
