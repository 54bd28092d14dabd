"""The specific part of the ETA."""

from collections.abc import Iterator

from assess.ead330087.characteristics import DECLARED, NOT_ASSESSED, PARTLY, WITHHELD
from assess.report.annex.contents import Annex
from assess.report.document.blocks import Block, Heading, Inline, Paragraph, Table

EAD = "EAD 330087-01-0601"
# Line of EAD Table 2.1 → where the annexes give it.
_SHEET_OF = {
    1: "static",
    2: "static",
    3: "static",
    4: "steel",
    5: "seismic",
    6: "cover",
    8: "fire",
    9: "fire",
    10: "steel",
}
_PHRASES = {DECLARED: "see", PARTLY: "see_incomplete", WITHHELD: "not_declared", NOT_ASSESSED: "not_assessed"}


def specific_part(annex: Annex) -> Iterator[Block]:
    say, report = annex.say, annex.product.report
    parties = {"manufacturer": report.manufacturer, "plant": annex.details.plant, "body": report.assessment_body}
    if not annex.papers.template:  # whose general part names them
        yield from (Paragraph(say(f"party/{role}", name=name)) for role, name in parties.items() if name)
    yield Heading(say("clause/1"), 2)
    yield Paragraph(say("product_with_anchors" if annex.anchors else "product", product=annex.product.name))
    yield Heading(say("clause/2"), 2)
    lives = say.joined([str(life) for life in sorted({row["working_life"] for row in annex.bond})])
    yield Paragraph(say("working_life_assumed", lives=lives) if annex.bond else say("no_use"))
    yield Heading(say("clause/3"), 2)
    rows = annex.result.eta["characteristics"]
    for title, part in (("bwr_1", rows[:6]), ("bwr_2", rows[6:])):
        lines = [
            [say(f"characteristic/{row['number']}"), _where(annex, row["number"], row["performance"])] for row in part
        ]
        yield Table(say(title), say.each("essential"), lines, "wl")
    yield Heading(say("clause/4"), 2)
    yield Paragraph(say("avcp"))
    yield Heading(say("clause/5"), 2)
    yield Paragraph(say("control_plan", body=report.assessment_body or annex.gap("assessment_body")))


def _where(annex: Annex, number: int, performance: str) -> Inline:
    if number not in _SHEET_OF:
        return annex.say("fire_class", name=annex.result.eta["reaction_to_fire"])
    is_short = _SHEET_OF[number] == "steel" and len(annex.anchors) < len(annex.product.tension_anchors)
    if is_short and performance == DECLARED:
        performance = PARTLY if annex.anchors else WITHHELD
    name = annex.name_of(_SHEET_OF[number]) if performance in {DECLARED, PARTLY} else ""
    return annex.say(_PHRASES[performance], annex=name)
