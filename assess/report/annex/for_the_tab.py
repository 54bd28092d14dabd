"""What the draft tells the TAB, and the ETA will not hold."""

from collections.abc import Iterator

from assess.campaign.review.standing import State
from assess.ead330087.review.decisions import without_decisions
from assess.report.annex.contents import Annex, commas, figure
from assess.report.declared.changes import changes_table
from assess.report.document.blocks import Inline, Paragraph, Table
from assess.report.document.numbers import NONE
from assess.report.writers.word.content import Block, Sheet
from assess.trace import Scope


def remarks(annex: Annex) -> Iterator[Block]:
    say = annex.say
    if annex.result.blocked:
        scopes = (blocker.scope for blocker in annex.result.assessment.blockers if blocker.scope.drilling)
        withheld, *others = dict.fromkeys(_withheld(annex, scope) for scope in scopes) or [NONE]
        for other in others:
            withheld = say.text("one_more", list=withheld, next=other)
        yield Paragraph(say("blocked", values=withheld), "bad")
    translated = [say.text("translated")] if say.language != "en" else []
    yield Paragraph(" ".join([say.text("gaps"), *translated]), "bad")


def _withheld(annex: Annex, scope: Scope) -> str:
    say = annex.say
    words = [say.text(f"withheld/{scope.part.name.lower()}", methods=say.joined(scope.drilling))]
    words += [say.text("for_life", years=say.years([100]))] * (scope.working_life == 100)
    if scope.diameters:
        words.append(say.text("with_sizes", sizes=", ".join(map(figure, scope.diameters))))
    return " ".join(words)


def decisions(annex: Annex) -> Iterator[Block]:
    """A decision and its settings are quoted as `review.yaml` has them."""
    say, assessment = annex.say, annex.result.assessment
    if not (rows := annex.result.traced["decisions"]):
        return
    yield Sheet("", say.text("decisions"))
    cells: list[list[Inline]] = [
        [
            str(row["entry"]),
            row["test_id"],
            f"{row['decision']} {row['settings'] or ''}".strip(),
            row["reason"],
            f"{row['by']}, {row['date']}",
            say(f"state/{State(row['state']).name.lower()}"),
        ]
        for row in rows
    ]
    yield Table(say("from_review"), say.each("decision"), cells, "rlwwwl")
    if assessment.undecided is None:
        yield Paragraph(say("none_in_force"))
        return
    changes = without_decisions(assessment)
    yield Paragraph(say("would_differ" if changes else "would_be_the_same"), leads=bool(changes))
    if changes:
        table = changes_table(changes, say.text("with_decisions"), say.text("without_decisions"), say)
        yield Table("", table.header, [list(map(commas, row)) for row in table.rows], table.align)
    standing = {(blocker.code, blocker.message) for blocker in assessment.blockers}
    if settled := dict.fromkeys(f.code for f in assessment.undecided.blockers if (f.code, f.message) not in standing):
        yield Paragraph(say("would_be_blocked", codes=", ".join(settled)))
