"""The formats that a result can be written in. Each renderer's library is imported only when it is asked for."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from assess.inputs.problems import quoted, refusal

if TYPE_CHECKING:
    from assess.results.result import Result

REPORT_FILES = {"html": "report.html", "xlsx": "assessment.xlsx", "docx": "eta-annex.docx", "pdf": "report.pdf"}
FORMATS = ("json", *REPORT_FILES)


def check_formats(formats: Collection[str]) -> None:
    if unknown := [name for name in formats if name not in FORMATS]:
        raise refusal("--formats", f"{quoted(unknown[0])} is no format", f"Choose from {','.join(FORMATS)}")


def render(result: "Result", formats: Collection[str]) -> dict[str, bytes]:
    contents = {}
    if "html" in formats or "pdf" in formats:
        from assess.report.evaluation.report import evaluation_report

        report = evaluation_report(result)
    if "html" in formats:
        from assess.report.writers.html import render_html

        contents["html"] = render_html(report)
    if "pdf" in formats:
        from assess.report.writers.pdf import render_pdf

        contents["pdf"] = render_pdf(report)
    if "xlsx" in formats:
        from assess.report.workbook.assessment import render_workbook

        contents["xlsx"] = render_workbook(result)
    if "docx" in formats:
        from assess.report.annex.draft import eta_annex
        from assess.report.writers.word import render_docx

        contents["docx"] = render_docx(eta_annex(result))
    return {REPORT_FILES[name]: content for name, content in contents.items()}
