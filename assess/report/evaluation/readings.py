"""The readings that would change a declared value."""

from collections.abc import Iterator, Sequence

from assess.campaign.product.readings import Readings
from assess.report.declared.changes import changes_table
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Strong
from assess.studies.switches import Alternative


def readings_that_matter(alternatives: Sequence[Alternative]) -> Iterator[Block]:
    yield Heading("Readings that matter")
    for each in (each for each in alternatives if each.matters):
        field = Readings.model_fields[each.switch]
        yield Paragraph(
            (Strong(f"{each.switch}: {each.choice}"), f"  {field.description} ({field.title})."), leads=True
        )
        notes = [f"New blocker: {m}" for m in each.new_blockers] + [f"Lifted: {m}" for m in each.lifted_blockers]
        if notes:
            yield Bullets(notes)
        if each.changes:
            yield changes_table(each.changes, "In force", "Then")
    if idle := [f"{each.switch}: {each.choice}" for each in alternatives if not each.matters]:
        yield Paragraph(f"These choices, each tried alone, change no declared value: {'; '.join(idle)}.")
