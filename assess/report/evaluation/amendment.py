"""Which report this one replaces, why, and what has changed (ISO/IEC 17025, 7.8.8)."""

from collections import defaultdict
from collections.abc import Iterator

from assess.campaign.product.report_details import Replaced
from assess.eta.changes import Change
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
    """A test that came or went has a change in every column, and is only named."""
    by_test: dict[str, list[Change]] = defaultdict(list)
    for change in found.details:
        by_test[change.place["test_id"]].append(change)
    states = {"Added": "old", "Removed": "new"}
    for state, side in states.items():
        if tests := [test for test, changes in by_test.items() if _lacks_row(changes, side)]:
            yield Paragraph((Strong(f"{state}: "), ", ".join(tests)))
    rows = [
        [test, "; ".join(f"{c.key} {declared(c.key, c.old)} to {declared(c.key, c.new)}" for c in changes)]
        for test, changes in by_test.items()
        if not any(_lacks_row(changes, side) for side in states.values())
    ]
    if rows:
        yield Table("", ["Test", "Changed, by the keys of assessment.json"], rows, "lw")


def _lacks_row(changes: list[Change], side: str) -> bool:
    """Every row says whether its test counts."""
    return any(change.key == "counts" and getattr(change, side) is None for change in changes)
