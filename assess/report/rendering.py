"""All documents of a result, made side by side. Each writer's library is imported only when it is asked for."""

from collections.abc import Callable, Collection, Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from assess.report.annex.options import AS_IN_PRODUCT, AnnexOptions
from assess.report.document.blocks import Block, Document, Gallery, plots_in
from assess.report.formats import REPORT_FILES
from assess.report.painting import cache
from assess.report.painting.studio import Studio

if TYPE_CHECKING:
    from assess.report.writers.word.content import Draft
    from assess.results.result import Result

# Told what is being done, and the share of the whole that is behind it.
OnProgress = Callable[[str, float], None]
_SHARE_BEFORE = {"figures": 0.3, "html": 0.5, "xlsx": 0.6, "docx": 0.7, "pdf": 0.8}


def unwatched(doing: str, share: float) -> None:
    pass


def render(
    result: "Result",
    formats: Collection[str],
    studio: Studio,
    cache_file: Path,
    on_notice: Callable[[str], None],
    on_progress: OnProgress = unwatched,
    options: AnnexOptions = AS_IN_PRODUCT,
) -> dict[str, bytes]:
    """Helpers draw while the report is put together, and the PDF is typeset while the other formats are written.

    The images in `cache_file` are not drawn again. Its new content is among the files returned.
    """
    if not any(name in formats for name in REPORT_FILES):
        return {}
    on_progress("Preparing the documents", 0)
    studio.recall(cache_file)
    report, annex = _documents(
        result, formats, options, lambda blocks: studio.order(p.drawing for p in plots_in(blocks))
    )
    start, end = _SHARE_BEFORE["figures"], _SHARE_BEFORE["html"]
    images = studio.finish(lambda share: on_progress("Drawing figures", start + share * (end - start)))

    def begin(name: str) -> None:
        on_progress(f"Writing {REPORT_FILES[name]}", _SHARE_BEFORE[name])

    contents, pdf = {}, None
    with ExitStack() as stack:
        if report and "pdf" in formats:
            from assess.report.writers.pdf import typesetting

            pdf = stack.enter_context(typesetting(report, images, on_notice))
        kept = {cache.CACHE_FILE: cache.pack(images)} if report and images else {}
        if report and "html" in formats:
            from assess.report.writers.html import render_html

            begin("html")
            contents["html"] = render_html(report, images)
        if "xlsx" in formats:
            from assess.report.workbook.assessment import render_workbook

            begin("xlsx")
            contents["xlsx"] = render_workbook(result)
        if annex:
            from assess.report.writers.word.writing import render_docx

            begin("docx")
            contents["docx"] = render_docx(annex, images, on_notice)
        if pdf:
            begin("pdf")
            contents["pdf"] = pdf()
    return {REPORT_FILES[name]: contents[name] for name in ("html", "pdf", "xlsx", "docx") if name in contents} | kept


def _documents(
    result: "Result", formats: Collection[str], options: AnnexOptions, announce: Callable[[Iterable[Block]], None]
) -> tuple[Document | None, "Draft | None"]:
    report = annex = None
    if "docx" in formats:
        from assess.report.annex.draft import eta_annex
        from assess.report.annex.papers import read_papers

        annex = eta_annex(result, options.language, read_papers(result.assessment.campaign, options))
        announce(block for block in annex.blocks if isinstance(block, Gallery))
    if "html" in formats or "pdf" in formats:
        from assess.report.evaluation.report import evaluation_report

        report = evaluation_report(result, announce)
    return report, annex
