"""The evaluation report, as one document for both HTML and PDF."""

from collections.abc import Callable, Iterable, Iterator

from assess.report.document.blocks import Block, Contents, Document, Heading, Signatures
from assess.report.evaluation import application, characteristics, margins, provenance, review, series, summary
from assess.report.evaluation.looked_up import from_tables
from assess.report.evaluation.readings import readings_that_matter
from assess.results.result import RESPONSIBILITY, Result
from assess.studies.margins import margins_of
from assess.studies.switches import alternatives


def evaluation_report(result: Result, announce: Callable[[Iterable[Block]], None] = lambda blocks: None) -> Document:
    """Blocks with figures are made first and announced at once, so that they can be drawn meanwhile."""
    sections = list(_sections(result))
    announce(sections)
    product = result.assessment.product
    subtitle = " · ".join(filter(None, ("Evaluation report under EAD 330087-01-0601", product.report.number)))
    blocks = list(_blocks(result, sections))
    return Document(product.name, subtitle, summary.page_label(result), blocks, provenance.specimen_notes(result))


def _sections(result: Result) -> Iterator[Block]:
    for method in result.assessment.methods:
        yield Heading(f"Tests and evaluation: {method.label}")
        yield from series.series_sections(method)
        yield from characteristics.sections(method)


def _blocks(result: Result, sections: Iterable[Block]) -> Iterator[Block]:
    yield from summary.summary(result)
    yield Contents()
    yield from application.application(result)
    yield from application.programme(result)
    yield from review.to_confirm(result)
    yield from from_tables(result)
    yield from sections
    yield from characteristics.anchors_and_cover(result)
    yield from margins.sections(margins_of(result))
    yield from provenance.readings(result)
    yield from readings_that_matter(alternatives(result))
    yield from provenance.formulas(result)
    yield from provenance.provenance(result)
    yield Heading("Responsibility")
    yield Signatures(RESPONSIBILITY, ("Evaluated by: name, date, signature", "Checked by: name, date, signature"))
