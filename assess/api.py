"""What the commands do, for notebooks and scripts. Unusable input raises InputError."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from assess.campaign.folder import Campaign, load_campaign
from assess.campaign.product import PRODUCT_FILE
from assess.campaign.readings import Readings
from assess.campaign.sources import Progress
from assess.ead330087.assessment import evaluate
from assess.ead330087.trials import evaluate_trials, specimen_findings
from assess.inputs.problems import quoted, refusal
from assess.report.formats import FORMATS, REPORT_FILES, check_formats, render
from assess.results.result import Result
from assess.results.store import store
from assess.results.stored import DETAILS_FILE
from assess.trace import Finding, OutOfRange

__all__ = ["Result", "assess_campaign", "check", "init", "run", "write"]


def run(campaign: str | Path, *, readings: Mapping[str, Any] | None = None, progress: Progress = iter) -> Result:
    """Assess the campaign in this folder. `readings` overrides those of its `product.yaml`."""
    return assess_campaign(load_campaign(Path(campaign), progress), readings)


def assess_campaign(campaign: Campaign, readings: Mapping[str, Any] | None = None) -> Result:
    """The same for a campaign that has been read already."""
    if readings:
        try:
            chosen = Readings.model_validate(campaign.product.readings.model_dump() | dict(readings))
        except ValidationError as error:
            first = error.errors()[0]
            raise refusal("readings", f"{quoted(first['loc'][0])}: {first['msg']}", "See docs/readings.md") from None
        campaign = replace(campaign, product=campaign.product.model_copy(update={"readings": chosen}))
    with _as_input_error(campaign):
        return Result(evaluate(campaign))


def check(campaign: str | Path, *, progress: Progress = iter) -> list[Finding]:
    """Validate a campaign and its records, and return the findings on single specimens. No series is assessed."""
    loaded = load_campaign(Path(campaign), progress)
    with _as_input_error(loaded):
        return specimen_findings(evaluate_trials(loaded))


@contextmanager
def _as_input_error(campaign: Campaign) -> Iterator[None]:
    try:
        yield
    except OutOfRange as error:
        raise refusal(campaign.register, str(error), "Check these values and their units") from None


def write(result: Result, out: str | Path, formats: Collection[str] = FORMATS) -> list[str]:
    """Write the JSON files and the reports named, all or none, and return the names of the files."""
    out = Path(out)
    check_formats(formats)
    if (out / PRODUCT_FILE).exists():
        raise refusal(str(out), "this is a campaign folder, which is only ever read", "Name another for the results")
    files = result.json_files()
    stored = out / DETAILS_FILE
    unchanged = stored.is_file() and stored.read_bytes() == files[DETAILS_FILE]
    files |= render(result, formats)
    # A report of an earlier, different result must not stay beside the new one.
    store(out, files, outdated=() if unchanged else REPORT_FILES.values())
    return list(files)


def init(folder: str | Path, *, example: bool = False) -> None:
    """Start a campaign in a new or empty folder: a blank one to fill in, or a complete synthetic one."""
    from assess.synthetic.starter import write_starter

    write_starter(Path(folder), example)
