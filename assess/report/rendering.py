"""All documents of a result, made side by side. Each writer's library is imported only when it is asked for."""

from collections.abc import Callable, Collection, Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from assess.report.document.blocks import Block, Document, Images, plots_in
from assess.report.formats import REPORT_FILES
from assess.report.painting import cache
from assess.report.painting.studio import Studio

if TYPE_CHECKING:
    from assess.results.result import Result

# Told what is being done, and the share of the whole that is behind it.
OnProgress = Callable[[str, float], None]
_SHARE_BEFORE = {"figures": 0.3, "html": 0.5, "xlsx": 0.6, "docx": 0.7, "pdf": 0.8}


def unwatched(doing: str, share: float) -> None:
    pass


def render(
    result: "Result", formats: Collection[str], studio: Studio, cache_file: Path, on_progress: OnProgress = unwatched
) -> dict[str, bytes]:
    """Helpers draw while the report is put together, and the PDF is typeset while the other formats are written.

    The images in `cache_file` are not drawn again. Its new content is among the files returned.
    """
    if not any(name in formats for name in REPORT_FILES):
        return {}
    on_progress("Preparing the documents", 0)
    studio.recall(cache_file)
    report, annex = _documents(result, formats, lambda blocks: studio.order(p.drawing for p in plots_in(blocks)))
    start, end = _SHARE_BEFORE["figures"], _SHARE_BEFORE["html"]
    images = studio.finish(lambda share: on_progress("Drawing figures", start + share * (end - start)))
    contents = {}
    with ExitStack() as stack:
        writers = _writers(result, report, annex, images)
        if report and "pdf" in formats:
            from assess.report.writers.pdf import typesetting

            writers["pdf"] = stack.enter_context(typesetting(report, images))
        kept = {cache.CACHE_FILE: cache.pack(images)} if report and images else {}
        for name, file in REPORT_FILES.items():
            if name in formats:
                on_progress(f"Writing {file}", _SHARE_BEFORE[name])
                contents[name] = writers[name]()
    return {REPORT_FILES[name]: contents[name] for name in ("html", "pdf", "xlsx", "docx") if name in contents} | kept


def _documents(
    result: "Result", formats: Collection[str], announce: Callable[[Iterable[Block]], None]
) -> tuple[Document | None, Document | None]:
    report = annex = None
    if "docx" in formats:
        from assess.report.annex.draft import eta_annex

        annex = eta_annex(result)
        announce(annex.blocks)
    if "html" in formats or "pdf" in formats:
        from assess.report.evaluation.report import evaluation_report

        report = evaluation_report(result, announce)
    return report, annex


def _writers(
    result: "Result", report: Document | None, annex: Document | None, images: Images
) -> dict[str, Callable[[], bytes]]:
    def html() -> bytes:
        from assess.report.writers.html import render_html

        assert report
        return render_html(report, images)

    def xlsx() -> bytes:
        from assess.report.workbook.assessment import render_workbook

        return render_workbook(result)

    def docx() -> bytes:
        from assess.report.writers.word import render_docx

        assert annex
        return render_docx(annex, images)

    return {"html": html, "xlsx": xlsx, "docx": docx}
