"""What `assess diff` and `assess verify` say of two results."""

from collections.abc import Iterator

from assess.report.declared.changes import changes_table, place_in_words
from assess.report.document.blocks import Block, Bullets, Heading, Paragraph, Table
from assess.report.document.numbers import counted, declared
from assess.report.evaluation.summary import SYNTHETIC
from assess.studies.comparison import Differences

DETAILS_SHOWN = 60
_LINE_ENDS = (
    "Line ends change no value. Git on Windows, FTP and editors convert them. Restore the files as they were; in git, "
    "put `* -text` into a .gitattributes beside them and check them out anew."
)


def differences(found: Differences, old: str, new: str, most: int | None = DETAILS_SHOWN) -> Iterator[Block]:
    if found.synthetic:
        yield Paragraph(SYNTHETIC)
    for title, files in (("Input files", found.files), ("Documents, against the manifest", found.documents)):
        if files:
            yield Heading(title)
            yield Bullets(
                [f"{path}: {state}" + " in its line ends alone" * (path in found.line_ends) for path, state in files]
            )
    if found.line_ends:
        yield Paragraph(_LINE_ENDS)
    if found.problems:
        yield Heading("The campaign can no longer be assessed")
        yield Bullets(found.problems)
        return
    if found.readings:
        yield Heading("Readings")
        yield Bullets([f"{change.place['name']}: {change.old} to {change.new}" for change in found.readings])
    if found.new_findings or found.lifted_findings:
        yield Heading("Findings")
        yield Bullets([f"New {f}" for f in found.new_findings] + [f"No longer: {f}" for f in found.lifted_findings])
    yield Heading("Declared values")
    yield changes_table(found.declared, old, new) if found.declared else Paragraph("All are the same.")
    if found.details:
        yield Heading("Values behind them")
        rows = [
            [
                c.table,
                place_in_words({k: (v,) for k, v in c.place.items()}),
                c.key,
                *(declared(c.key, v, 8) for v in (c.old, c.new)),
            ]
            for c in found.details[:most]
        ]
        yield Table("", ["Table", "Row", "Key", old, new], rows, "lwlrr")
        if hidden := len(found.details) - len(rows):
            yield Paragraph(f"{counted(hidden, 'more value')}; --all shows them.")
