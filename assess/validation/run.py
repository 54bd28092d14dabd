"""Runs every case and writes the record. It loads no calculating code itself, as that may be too damaged to load."""

import logging
import warnings
from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path

from assess.campaign.names import PRODUCT_FILE
from assess.inputs.problems import refusal
from assess.report.writers.pdf import render_pdf
from assess.results.destination import check_is_apart_from_records
from assess.results.jsonfile import encode
from assess.results.writing import store
from assess.validation import catalogue, installation
from assess.validation.outcome import in_words, run_case
from assess.validation.references.running import run_references
from assess.validation.report.document import JSON_FILE, PDF_FILE, validation_report
from assess.validation.result import Chapter, Validation

_log = logging.getLogger("assess")
_SHARE_OF_CASES = 0.9


def validate(
    out: str | Path | None = None,
    references: str | Path | Iterable[str | Path] = (),
    *,
    on_progress: Callable[[str, float], None] = lambda doing, share: None,
    on_notice: Callable[[str], None] = _log.warning,
) -> Validation:
    """Prove this installation, also on the laboratory's own `references`, and write the report into `out`."""
    if out is not None:
        _check_destination(Path(out))
    folders = [references] if isinstance(references, str | Path) else references
    with warnings.catch_warnings(action="ignore"):  # those of a damaged copy would bury its differences
        validation = _validation(list(map(Path, folders)), on_progress)
    if out is not None:
        on_progress("Writing the report", _SHARE_OF_CASES)
        content = encode(validation.as_json())
        files = {JSON_FILE: content, PDF_FILE: render_pdf(validation_report(validation, content), {}, on_notice)}
        for notice in store(Path(out), files):
            on_notice(notice)
    on_progress("Done", 1)
    return validation


def _check_destination(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise refusal(str(out), "this is a file", "Name a folder for the report")
    if (out / PRODUCT_FILE).exists():
        raise refusal(str(out), "this is a campaign folder, which is only ever read", "Name another folder")
    check_is_apart_from_records(out)


def _validation(folders: list[Path], on_progress: Callable[[str, float], None]) -> Validation:
    date = datetime.now().astimezone().replace(microsecond=0)
    not_imported: dict[str, str] = {}

    def note(module: str, error: Exception) -> None:
        not_imported[module] = in_words(error)

    # First, so that a fault in the laboratory's files is told at once.
    own, files = run_references(folders, lambda: on_progress("Running your references", 0))
    on_progress("Loading the cases", 0)
    copy, equations, parts = installation.inspect(), catalogue.equations(note), catalogue.parts(note)
    total, done = sum(len(cases) for part in parts.values() for cases in part.values()), 0
    chapters = []
    for part, contents in parts.items():
        for title, cases in contents.items():
            chapters.append(Chapter(part, title, []))
            for case in cases:
                on_progress(f"Case {done + 1} of {total}", _SHARE_OF_CASES * done / total)
                chapters[-1].outcomes.append(run_case(case))
                done += 1
    return Validation(date, copy, [*chapters, *own], equations, not_imported, catalogue.inventory(), files)
