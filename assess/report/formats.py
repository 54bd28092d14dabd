"""The formats that a result can be written in."""

from collections.abc import Collection

from assess.inputs.problems import quoted, refusal

REPORT_FILES = {"html": "report.html", "xlsx": "assessment.xlsx", "docx": "eta-annex.docx", "pdf": "report.pdf"}
FORMATS = ("json", *REPORT_FILES)


def check_formats(formats: Collection[str]) -> None:
    if unknown := [name for name in formats if name not in FORMATS]:
        raise refusal("--formats", f"{quoted(unknown[0])} is no format", f"Choose from {','.join(FORMATS)}")
