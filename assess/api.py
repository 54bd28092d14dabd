"""What the commands do, for notebooks and scripts. Unusable input raises InputError."""

import logging
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from assess.campaign.folder import Campaign, load_campaign, load_for_planning
from assess.campaign.review.standing import in_force
from assess.campaign.sources import Progress
from assess.ead330087.evaluation import evaluate
from assess.ead330087.specimens.findings import specimen_findings
from assess.ead330087.trials import Stance, evaluate_trials
from assess.eta.files import ETA_FILE
from assess.inputs.problems import InputError, refusal
from assess.inputs.text import digest_of
from assess.report.annex.options import AS_IN_PRODUCT, AnnexOptions, annex_options
from assess.report.formats import FORMATS, REPORT_FILES, check_formats
from assess.report.painting.cache import CACHE_FILE
from assess.report.painting.studio import Studio
from assess.report.rendering import OnProgress, render, unwatched
from assess.results.destination import check_destination
from assess.results.reading import DETAILS_FILE, STAMP_FILE
from assess.results.result import Result
from assess.results.writing import store
from assess.studies import comparison, custody
from assess.studies.bootstrap import DRAWS, SEED
from assess.studies.comparison import Differences, Side
from assess.studies.margins import Margins, margins_of
from assess.studies.plan import Plan, plan_of
from assess.studies.switches import Alternative, alternatives
from assess.studies.uncertainty.study import study_of
from assess.trace import Finding, OutOfRange

COMPANIONS = (*REPORT_FILES.values(), CACHE_FILE, STAMP_FILE)  # they must not stay beside another result
_log = logging.getLogger("assess")


def run(campaign: str | Path, *, readings: Mapping[str, Any] | None = None, progress: Progress = iter) -> Result:
    """Assess the campaign in this folder. `readings` overrides those of its `product.yaml`."""
    return assess_campaign(load_campaign(Path(campaign), progress), readings)


def assess_campaign(
    campaign: Campaign, readings: Mapping[str, Any] | None = None, earlier: Result | None = None
) -> Result:
    """The same for a campaign that has been read already. An `earlier` result saves time and changes nothing."""
    with _as_input_error(campaign):
        campaign = campaign.with_readings(readings) if readings else campaign
        return Result(evaluate(campaign, earlier.assessment if earlier else None))


def check(campaign: str | Path, *, progress: Progress = iter) -> list[Finding]:
    """Validate a campaign and its records, and return the findings on single specimens. No series is assessed."""
    loaded = load_campaign(Path(campaign), progress)
    if loaded.product.annex.names_files:
        from assess.report.annex.papers import read_papers

        read_papers(loaded)
    with _as_input_error(loaded):
        trials = evaluate_trials(loaded, Stance(in_force(loaded.decisions()))).compared
        return [*specimen_findings(trials), *loaded.surroundings.findings]


@contextmanager
def _as_input_error(campaign: Campaign) -> Iterator[None]:
    try:
        yield
    except OutOfRange as error:
        raise refusal(campaign.register, str(error), "Check these values and their units") from None


def write(
    result: Result,
    out: str | Path,
    formats: Collection[str] = FORMATS,
    *,
    jobs: int | None = None,
    on_progress: OnProgress = unwatched,
    on_notice: Callable[[str], None] = _log.warning,
    language: str | None = None,
    template: str | Path | None = None,
) -> list[str]:
    """Write the JSON files and the reports named, all or none, and return the names of the files.

    `on_notice` is told of each file of the user's that was in the way, and of letters that the PDF lacks.
    `language` and `template` are for the annex, in place of those in `product.yaml`.
    """
    with Studio(jobs) as studio:
        return write_with(studio, result, Path(out), formats, on_progress, on_notice, annex_options(language, template))


def write_with(
    studio: Studio,
    result: Result,
    out: Path,
    formats: Collection[str],
    on_progress: OnProgress,
    on_notice: Callable[[str], None],
    options: AnnexOptions = AS_IN_PRODUCT,
) -> list[str]:
    """The same, with helpers that may have been started ahead."""
    check_formats(formats)
    check_destination(out, result.assessment.campaign)
    documents = render(result, formats, studio, out / CACHE_FILE, on_notice, on_progress, options)
    files = result.json_files() | documents
    for notice in store(out, files, COMPANIONS):
        on_notice(notice)
    on_progress("Written", 1)
    return [name for name in files if name != CACHE_FILE]


def plan(campaign: str | Path, *, progress: Progress = iter) -> Plan:
    """The tests still to run, and what to set on the rig for them."""
    return plan_of(assess_campaign(load_for_planning(Path(campaign), progress)).assessment)


def margins(result: Result, *, draws: int = DRAWS, seed: int = SEED) -> Margins:
    """How near each step is to the next, what governs it, and how often a bootstrap gives it again."""
    study = study_of(result)
    verdicts, steps = [verdict.as_row() for verdict in study.verdicts], [step.as_row() for step in study.steps]
    return replace(margins_of(result, draws, seed), verdicts=verdicts, uncertain_steps=steps)


def readings(result: Result) -> list[Alternative]:
    """Every other choice of every switch, with the declared values that it would change."""
    return alternatives(result)


def diff(old: str | Path, new: str | Path) -> Differences:
    """Compare two folders of results, or the tables of a typed-in ETA with either."""
    return comparison.compare(comparison.load_side(Path(old)), comparison.load_side(Path(new)))


def verify(campaign: str | Path, results: str | Path, *, progress: Progress = iter) -> Differences:
    """Assess again, and compare with the stored results, their hashes of the input, and their manifest."""
    stored = comparison.load_side(Path(results))
    if stored.details is None:
        raise refusal(str(results), f"{DETAILS_FILE} is missing beside {ETA_FILE}", "Name a folder of results")
    try:
        fresh = run(campaign, progress=progress)
    except InputError as error:
        then = comparison.digests_of(stored.details)
        files = comparison.changed_files(then, {path: digest_of(Path(campaign, path)) for path in then})
        if not files or not any(Path(campaign, path).exists() for path in then):
            raise
        found = Differences(files=files, problems=list(map(str, error.problems)), synthetic=stored.eta["synthetic"])
    else:
        found = comparison.compare_in_full(stored, Side(str(campaign), fresh.eta, fresh.details))
    folder = Path(results) if Path(results).is_dir() else Path(results).parent
    return custody.with_files(
        found, Path(campaign), comparison.digests_of(stored.details), folder, REPORT_FILES.values()
    )


def init(folder: str | Path, *, example: bool = False) -> None:
    """Start a campaign in a new or empty folder: a blank one to fill in, or a complete synthetic one."""
    from assess.synthetic.starter import write_starter

    write_starter(Path(folder), example)
