"""Assesses the campaigns of an archive side by side, and writes the overview."""

import logging
from collections.abc import Callable, Collection, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path

from assess.archive import stamp
from assess.archive.discovery import campaigns_in
from assess.archive.outcome import Outcome
from assess.cores import usable_cores
from assess.inputs.breakdowns import Breakdown
from assess.inputs.problems import InputError, Problem, refusal
from assess.report.annex.options import AnnexOptions, annex_options
from assess.report.formats import FORMATS, check_formats
from assess.results.lock import LOCK_FILE
from assess.results.writing import reserved, store, tidy

_LOCK_FILE = f"{LOCK_FILE}-archive"
_log = logging.getLogger("assess")


def run_archive(
    archive: str | Path,
    out: str | Path,
    formats: Collection[str] = FORMATS,
    *,
    jobs: int | None = None,
    on_done: Callable[[Outcome], None] = lambda outcome: None,
    on_notice: Callable[[str], None] = _log.warning,
    language: str | None = None,
    template: str | Path | None = None,
) -> list[Outcome]:
    """Assess each campaign under `archive` into a folder of the same name under `out`, unless it is unchanged."""
    archive, out = Path(archive), Path(out)
    check_formats(formats)
    options = annex_options(language, template)
    if options.template and "docx" in formats:  # told once, and not by every campaign
        from assess.report.annex.papers import read_template

        read_template(options.template, str(template))
    names = campaigns_in(archive, out)
    if not names:
        raise refusal(str(archive), "this is no folder of campaigns", "Name the folder that holds their folders")
    for name in names:
        if any(
            (archive / name).resolve() in (folder, *folder.parents)
            for folder in (out.resolve(), (out / name).resolve())
        ):
            raise refusal(str(out), f"results would go into {name}, which is only ever read", "Name another folder")

    def tell(outcome: Outcome) -> None:
        for notice in outcome.notices:
            on_notice(notice)
        on_done(outcome)

    with reserved(out, _LOCK_FILE):
        for name in names:
            for notice in tidy(out / name):
                on_notice(notice)
        outcomes = _assess_all(names, archive, out, formats, jobs or usable_cores(), tell, options)
        if all(outcome.problems for outcome in outcomes):
            kind = Breakdown if any(outcome.broke_down for outcome in outcomes) else InputError
            error = kind(*(problem for outcome in outcomes for problem in located(outcome)))
            if (out / "overview.json").exists():
                error.consequence = "Nothing was written: the results and the overview are those of an earlier run."
            raise error
        for notice in _store_overview(outcomes, out):
            on_notice(notice)
    return outcomes


def _assess_all(
    names: Sequence[str],
    archive: Path,
    out: Path,
    formats: Collection[str],
    cores: int,
    tell: Callable[[Outcome], None],
    options: AnnexOptions,
) -> list[Outcome]:
    outcomes = {}
    for name in names:
        if (cells := stamp.current_row(archive / name, out / name, formats, options)) is not None:
            outcomes[name] = Outcome(name, cells)
            tell(outcomes[name])
    if changed := [name for name in names if name not in outcomes]:
        from assess.archive.pool import in_workers
        from assess.archive.worker import assess_one  # its libraries are slow to import

        _make_room_for_nested(names, out)
        spare = max(cores // len(changed), 1)  # with fewer campaigns than cores, the others draw figures
        task = partial(assess_one, archive=archive, out=out, formats=tuple(formats), jobs=spare, options=options)
        with closing(in_workers(task, changed, cores, out)) as done:
            for outcome in done:
                outcomes[outcome.campaign] = outcome
                tell(outcome)
                import_module("assess.report.messages.overview")  # openpyxl loads while the workers run
    return [outcomes[name] for name in names]


def _store_overview(outcomes: Sequence[Outcome], out: Path) -> list[str]:
    from assess.report.messages.overview import overview_files

    try:
        return store(out, overview_files([outcome.row for outcome in outcomes]))
    except InputError as error:
        error.consequence = "The overview was not written, though each campaign's results are whole."
        raise


def located(outcome: Outcome) -> list[Problem]:
    """Its problems, with the campaign in front of each file."""
    return [replace(problem, file=f"{outcome.campaign}: {problem.file}") for problem in outcome.problems]


def _make_room_for_nested(names: Sequence[str], out: Path) -> None:
    """A result that holds another's folder is replaced file by file. So that folder has to be there beforehand."""
    campaigns = set(map(Path, names))
    for name in campaigns:
        if not campaigns.isdisjoint(name.parents):
            with suppress(OSError):  # writing the result will name the cause
                (out / name).mkdir(parents=True, exist_ok=True)
