"""The draft of the ETA's specific part and annexes. It shows declared values only, with decimal commas."""

from collections.abc import Iterator

from assess.campaign.product.annex import OWN_FIELDS
from assess.campaign.product.languages import Language
from assess.report.annex import description, installation, intended_use, performance
from assess.report.annex.contents import Annex
from assess.report.annex.for_the_tab import decisions, remarks
from assess.report.annex.papers import Papers
from assess.report.annex.specific_part import EAD, specific_part
from assess.report.writers.word.content import Block, Draft, Sheet
from assess.results.result import Result

_LOCALES = {"en": "en-GB", "de": "de-DE", "fr": "fr-FR"}


def eta_annex(result: Result, language: Language | None = None, papers: Papers | None = None) -> Draft:
    product = result.assessment.product
    annex = Annex(result, language or product.annex.language, papers or Papers())
    say = annex.say
    labels = say.text("draft") * result.blocked, say.text("synthetic") * product.synthetic
    return Draft(
        title=product.name,
        subtitle=say.text("subtitle", ead=EAD),
        label=" ".join(filter(None, labels)),
        opening=Sheet(say.text("specific_part"), ""),
        blocks=list(_blocks(annex)),
        fields=_fields(annex),
        locale=_LOCALES[say.language],
        page_word=say.text("page"),
        template=annex.papers.template,
    )


def _fields(annex: Annex) -> dict[str, str]:
    known = vars(annex.product.report) | vars(annex.details) | {"product": annex.product.name, "ead": EAD}
    return {name: known[name] or annex.gap(name) for name in OWN_FIELDS} | annex.details.fields


def _blocks(annex: Annex) -> Iterator[Block]:
    yield from remarks(annex)
    yield from specific_part(annex)
    yield from description.annex_a(annex)
    if annex.bond:
        yield from intended_use.specifications(annex)
        yield from intended_use.construction(annex)
        yield from intended_use.cover(annex)
        yield from installation.depths_and_times(annex)
        yield from installation.tools(annex)
        yield from installation.steps(annex)
        yield from performance.static(annex)
    if annex.seismic:
        yield from performance.under_seismic_action(annex)
    if annex.fire:
        yield from performance.in_fire(annex)
    if annex.anchors:
        yield from performance.anchors(annex)
    yield from decisions(annex)
