"""The engineer's decisions with the tables as they would be without them, and what the TAB has to confirm."""

from collections.abc import Iterator

from assess.ead330087.review.decisions import without_decisions
from assess.report.declared.changes import changes_table
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Table
from assess.results.result import Result


def decisions(result: Result, title: str = "Decisions") -> Iterator[Block]:
    if not (rows := result.traced["decisions"]):
        return
    yield Heading(title)
    cells = [
        [
            str(r["entry"]),
            r["test_id"],
            f"{r['decision']} {r['settings'] or ''}".strip(),
            r["reason"],
            f"{r['by']}, {r['date']}",
            r["state"],
        ]
        for r in rows
    ]
    yield Table("From review.yaml", ["No", "Test", "Decision", "Reason", "By", "State"], cells, "rlwwwl")
    undecided = result.assessment.undecided
    if undecided is None:
        yield Paragraph("None is in force.")
        return
    changes, standing = without_decisions(result.assessment), {(f.code, f.message) for f in result.assessment.blockers}
    yield Paragraph(
        "Without the decisions, these values would differ." if changes else "Without them, the tables are the same.",
        leads=bool(changes),
    )
    if changes:
        yield changes_table(changes, "Declared", "Without")
    if settled := dict.fromkeys(f.message for f in undecided.blockers if (f.code, f.message) not in standing):
        yield Bullets([f"Without them, this blocker stands: {message}" for message in settled])


def to_confirm(result: Result) -> Iterator[Block]:
    if rows := result.traced["to_confirm"]:
        yield Heading("What the data do not show")
        cells = [[r["series"], r["clause"], r["demand"], str(r["tests"] or ""), r["stated_by"]] for r in rows]
        header = ["Series", "Clause", "The EAD asks for", "Tests", "To have it checked, give"]
        yield Table("The Technical Assessment Body has to confirm these", header, cells, "wlwrw")
