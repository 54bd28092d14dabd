"""What the commands do, for notebooks and scripts. Unusable input raises InputError."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from assess.campaign.folder import Campaign, load_campaign, load_for_planning
from assess.campaign.review.standing import in_force
from assess.campaign.sources import Progress
from assess.ead330087.evaluation import evaluate
from assess.ead330087.specimens.findings import specimen_findings
from assess.ead330087.trials import Stance, evaluate_trials
from assess.inputs.problems import InputError, refusal
from assess.inputs.text import digest_of
from assess.report.formats import FORMATS, REPORT_FILES, check_formats
from assess.report.painting.cache import CACHE_FILE
from assess.report.painting.studio import Studio
from assess.report.rendering import OnProgress, render, unwatched
from assess.results.reading import DETAILS_FILE, ETA_FILE, STAMP_FILE, check_is_no_campaign, holds
from assess.results.result import Result
from assess.results.writing import store
from assess.studies import comparison
from assess.studies.bootstrap import DRAWS, SEED
from assess.studies.comparison import Differences, Side
from assess.studies.margins import Margins, margins_of
from assess.studies.plan import Plan, plan_of
from assess.studies.switches import Alternative, alternatives
from assess.trace import Finding, OutOfRange


def run(campaign: str | Path, *, readings: Mapping[str, Any] | None = None, progress: Progress = iter) -> Result:
    """Assess the campaign in this folder. `readings` overrides those of its `product.yaml`."""
    return assess_campaign(load_campaign(Path(campaign), progress), readings)


def assess_campaign(campaign: Campaign, readings: Mapping[str, Any] | None = None) -> Result:
    """The same for a campaign that has been read already."""
    with _as_input_error(campaign):
        return Result(evaluate(campaign.with_readings(readings) if readings else campaign))


def check(campaign: str | Path, *, progress: Progress = iter) -> list[Finding]:
    """Validate a campaign and its records, and return the findings on single specimens. No series is assessed."""
    loaded = load_campaign(Path(campaign), progress)
    with _as_input_error(loaded):
        return specimen_findings(evaluate_trials(loaded, Stance(in_force(loaded.decisions()))).compared)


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
) -> list[str]:
    """Write the JSON files and the reports named, all or none, and return the names of the files."""
    with Studio(jobs) as studio:
        return write_with(studio, result, Path(out), formats, on_progress)


def write_with(
    studio: Studio, result: Result, out: Path, formats: Collection[str], on_progress: OnProgress
) -> list[str]:
    """The same, with helpers that may have been started ahead."""
    check_formats(formats)
    check_is_no_campaign(out)
    documents = render(result, formats, studio, out / CACHE_FILE, on_progress)
    files = result.json_files() | documents
    # A report of an earlier, different result must not stay beside the new one.
    store(out, files, outdated=() if holds(out, files) else (*REPORT_FILES.values(), CACHE_FILE, STAMP_FILE))
    on_progress("Written", 1)
    return [name for name in files if name != CACHE_FILE]


def plan(campaign: str | Path, *, progress: Progress = iter) -> Plan:
    """The tests still to run, and what to set on the rig for them."""
    return plan_of(assess_campaign(load_for_planning(Path(campaign), progress)).assessment)


def margins(result: Result, *, draws: int = DRAWS, seed: int = SEED) -> Margins:
    """How near each step is to the next, what governs it, and how often a bootstrap gives it again."""
    return margins_of(result, draws, seed)


def readings(result: Result) -> list[Alternative]:
    """Every other choice of every switch, with the declared values that it would change."""
    return alternatives(result)


def diff(old: str | Path, new: str | Path) -> Differences:
    """Compare two folders of results, or the tables of a typed-in ETA with either."""
    return comparison.compare(comparison.load_side(Path(old)), comparison.load_side(Path(new)))


def verify(campaign: str | Path, results: str | Path, *, progress: Progress = iter) -> Differences:
    """Assess again, and compare with the stored results and their hashes of the input."""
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
        return Differences(files=files, problems=list(map(str, error.problems)), synthetic=stored.eta["synthetic"])
    return comparison.compare_in_full(stored, Side(str(campaign), fresh.eta, fresh.details))


def init(folder: str | Path, *, example: bool = False) -> None:
    """Start a campaign in a new or empty folder: a blank one to fill in, or a complete synthetic one."""
    from assess.synthetic.starter import write_starter

    write_starter(Path(folder), example)
