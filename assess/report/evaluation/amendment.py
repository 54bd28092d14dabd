"""Which report this one replaces, why, and what has changed (ISO/IEC 17025, 7.8.8)."""

from collections import defaultdict
from collections.abc import Iterator

from assess.campaign.product.report_details import Replaced
from assess.report.declared.changes import changes_table
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Strong, Table
from assess.report.document.numbers import counted, declared
from assess.studies.comparison import Differences
from assess.studies.revision import Revision

_FILES_SHOWN = 30


def amendment(stated: Replaced, revision: Revision) -> Iterator[Block]:
    yield Heading("What this report replaces")
    rows = {
        "Replaces report": revision.replaced,
        "Reason": stated.reason,
        "Changes": stated.changes,
        "Amended by": stated.by,
        "Digest of its input": revision.digest,
    }
    yield Table("", ["", ""], [[Strong(name), text] for name, text in rows.items() if text], "lw")
    if revision.differences:
        yield from _changes(revision.differences)
    else:
        yield Paragraph("The results of that report were not at hand, so the two were not compared.")


def _changes(found: Differences) -> Iterator[Block]:
    yield from map(Paragraph, found.notes)
    yield Heading("Declared values", 2)
    yield changes_table(found.declared, "Replaced", "Now") if found.declared else Paragraph("All are the same.")
    if found.details:
        yield Heading("Tests", 2)
        yield from _tests(found)
    if found.readings:
        yield Heading("Readings", 2)
        yield Bullets([f"{change.place['name']}: {change.old} to {change.new}" for change in found.readings])
    if found.new_findings or found.lifted_findings:
        yield Heading("Findings", 2)
        yield Bullets([f"New {f}" for f in found.new_findings] + [f"No longer: {f}" for f in found.lifted_findings])
    if found.files:
        yield Heading("Input files", 2)
        for state in ("changed", "added", "removed"):
            if paths := [path for path, its in found.files if its == state]:
                more = f" and {counted(len(paths) - _FILES_SHOWN, 'more file')}" * (len(paths) > _FILES_SHOWN)
                yield Paragraph((Strong(f"{state.capitalize()}: "), ", ".join(paths[:_FILES_SHOWN]) + more))


def _tests(found: Differences) -> Iterator[Block]:
    for state, is_there in (("Added", True), ("Removed", False)):
        if tests := [c.place["test_id"] for c in found.details if c.key == "test" and c.new is is_there]:
            yield Paragraph((Strong(f"{state}: "), ", ".join(tests)))
    by_test: dict[str, list[str]] = defaultdict(list)
    for change in (change for change in found.details if change.key != "test"):
        was, now = (declared(change.key, None if value == "" else value) for value in (change.old, change.new))
        by_test[change.place["test_id"]].append(f"{change.key}: {was} → {now}")
    if by_test:
        yield Table("", ["Test", "What changed"], [[test, "; ".join(each)] for test, each in by_test.items()], "lw")
