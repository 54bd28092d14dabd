"""The evaluation report, as one document for both HTML and PDF."""

from collections.abc import Callable, Iterable, Iterator

from assess.report.document.blocks import Block, Contents, Document, Heading, Paragraph
from assess.report.evaluation import (
    application,
    characteristics,
    decision_rules,
    margins,
    provenance,
    review,
    series,
    summary,
    title_page,
)
from assess.report.evaluation.amendment import amendment
from assess.report.evaluation.looked_up import from_tables
from assess.report.evaluation.marks import marks_of, with_marks
from assess.report.evaluation.readings import readings_that_matter
from assess.results.result import Result
from assess.studies.margins import margins_of
from assess.studies.revision import Revision, revision_of
from assess.studies.switches import alternatives
from assess.studies.uncertainty.study import study_of


def evaluation_report(result: Result, announce: Callable[[Iterable[Block]], None] = lambda blocks: None) -> Document:
    """Blocks with figures are made first and announced at once, so that they can be drawn meanwhile."""
    revision, sections = revision_of(result), list(_sections(result))
    announce(sections)
    product = result.assessment.product
    return Document(
        product.name,
        "Evaluation report under EAD 330087-01-0601",
        summary.page_label(result),
        list(_blocks(result, revision, sections)),
        provenance.specimen_notes(result),
        title_page.identifier(result),
        provenance.attachments(result),
        title_page.day_of(product.report.date),
    )


def _sections(result: Result) -> Iterator[Block]:
    for method in result.assessment.methods:
        yield Heading(f"Tests and evaluation: {method.label}")
        yield from [*series.series_sections(method), *characteristics.sections(method)] or [Paragraph("No result yet.")]


def _blocks(result: Result, revision: Revision | None, sections: Iterable[Block]) -> Iterator[Block]:
    study, replaces = study_of(result), result.assessment.product.report.replaces
    marks = marks_of(result, study)
    verdict, *findings = summary.summary(result)
    assert isinstance(verdict, Paragraph)
    yield from title_page.title_page(result, [verdict, *decision_rules.summary_of(study)], revision)
    yield Contents()
    if replaces and revision:
        yield from amendment(replaces, revision)
    yield from with_marks(findings, marks)
    yield from decision_rules.sections(result, study)
    yield from application.application(result)
    yield from application.programme(result)
    yield from review.to_confirm(result)
    yield from from_tables(result)
    yield from with_marks(sections, marks)
    yield from characteristics.anchors_and_cover(result)
    yield from margins.sections(margins_of(result))
    yield from provenance.readings(result)
    yield from readings_that_matter(alternatives(result))
    yield from provenance.formulas(result)
    yield from provenance.provenance(result)
    yield from title_page.closing(result)
