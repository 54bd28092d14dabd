"""Finds `{{name}}` in a template, however Word has split it over runs, and fills it in."""

import re
from collections.abc import Iterator, Mapping
from copy import deepcopy
from itertools import accumulate
from typing import Any

from docx.enum.text import WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from assess.report.document.blocks import printable
from assess.report.writers.word.content import Gap

Element = Any  # of lxml, with the properties that python-docx gives each tag
SPECIFIC_PART, CONTENT = MARKERS = "specific_part", "content"
SHEET_NAME, SHEET_TITLE = OF_SHEET = "annex", "annex_title"
_PLACEHOLDER = re.compile(r"\{\{([^{}]{1,80})\}\}")


def key_of(name: str) -> str:
    return "_".join(name.casefold().split())


def placeholders(root: Element) -> list[tuple[str, Element]]:
    """Each with the run that now holds it and nothing else. Tables and text boxes are searched too."""
    return [found for paragraph in list(root.iter(qn("w:p"))) for found in reversed(list(_isolated(paragraph)))]


def fill(root: Element, values: Mapping[str, str]) -> list[str]:
    """Returns the names that have no value. They stay as they are, and are highlighted like a Gap."""
    unknown = []
    for name, run in placeholders(root):
        if name in values:
            run.text = printable(values[name])
        else:
            unknown.append(name)
        if name not in values or isinstance(values[name], Gap):
            run.get_or_add_rPr().highlight_val = WD_COLOR_INDEX.YELLOW
        # Word would put a linked property back into a content control.
        for link in run.xpath("ancestor::w:sdt[1]/w:sdtPr/*[self::w:dataBinding or self::w:showingPlcHdr]"):
            link.getparent().remove(link)
    return unknown


def _isolated(paragraph: Element) -> Iterator[tuple[str, Element]]:
    """From the last to the first, so that the positions of those to come stay right."""
    pieces = [t for t in paragraph.iter(qn("w:t")) if next(t.iterancestors(qn("w:p"))) is paragraph]
    texts = [piece.text or "" for piece in pieces]
    starts = list(accumulate(map(len, texts), initial=0))
    for match in reversed(list(_PLACEHOLDER.finditer("".join(texts)))):
        touched = (n for n in range(len(pieces)) if starts[n] < match.end() and starts[n + 1] > match.start())
        (first, offset), *others = ((pieces[n], starts[n]) for n in touched)
        for piece, start in others:
            _set(piece, (piece.text or "")[match.end() - start :])
        run, after = first.getparent(), first.text[match.end() - offset :]
        _set(first, first.text[: match.start() - offset])
        rest = _run_like(run, after)
        rest.extend(list(first.itersiblings()))
        run.addnext(own := _run_like(run, match[0]))
        own.addnext(rest)
        yield key_of(match[1]), own


def _set(piece: Element, text: str) -> None:
    piece.text = text
    piece.set(qn("xml:space"), "preserve")


def _run_like(model: Element, text: str) -> Element:
    run: Element = OxmlElement("w:r")
    run.extend(map(deepcopy, model.findall(qn("w:rPr"))))
    run.append(piece := OxmlElement("w:t"))
    _set(piece, text)
    return run
