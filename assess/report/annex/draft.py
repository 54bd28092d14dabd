"""The draft of the ETA's specific part and annexes. It shows declared values only, with decimal commas."""

from collections.abc import Iterator

from assess.report.annex.contents import Annex
from assess.report.annex.intended_use import cover, installation, intended_use
from assess.report.annex.performance import anchors, in_fire, static, under_seismic_action
from assess.report.annex.specific_part import description, specific_part
from assess.report.document.blocks import Block, Document
from assess.report.evaluation import review, summary
from assess.results.result import Result


def eta_annex(result: Result) -> Document:
    product = result.assessment.product
    subtitle = "European Technical Assessment under EAD 330087-01-0601: specific part and annexes"
    return Document(product.name, subtitle, summary.page_label(result), list(_blocks(Annex(result))))


def _blocks(annex: Annex) -> Iterator[Block]:
    yield from specific_part(annex)
    yield from description(annex)
    if annex.bond:
        yield from intended_use(annex)
        yield from cover(annex)
        yield from installation(annex)
        yield from static(annex)
    if annex.seismic:
        yield from under_seismic_action(annex)
    if annex.fire:
        yield from in_fire(annex)
    if annex.product.tension_anchors:
        yield from anchors(annex)
    yield from review.decisions(annex.result, "For the TAB, and no part of the ETA: decisions")
