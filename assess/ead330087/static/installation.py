"""Series 9, 10 and 11 (2.2.1.4, 2.2.1.5): can the largest bar be set to the greatest depth, without voids?"""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from assess.campaign.product.model import Product
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial


@dataclass(frozen=True, eq=False)
class Installation(Assessed):
    depths: Mapping[float, float]  # by diameter: that applied for, or less where the tests fall short of it


def assess_installation(evidence: Evidence) -> Installation:
    found, product = Findings(evidence), evidence.product
    depths = {diameter: product.max_embedment[diameter] for diameter in product.diameters}
    for series in PASS_FAIL:
        trials, line = evidence.counted(series), TABLE_A1[series]
        label = f"{evidence.label}, series {series} ({line.purpose})"
        if failed := [trial.id for trial in trials if trial.specimen.text("result") == "fail"]:
            found.blocker(f"failed/{series}", line.clause, f"{label}: {', '.join(failed)} failed.", failed)
        if trials and evidence.need(series).status == "required":
            _check_count(evidence, found, series, trials, label)
            short = _depths_short_of_the_application(product, trials)
            depths |= {diameter: min(depth, depths[diameter]) for diameter, depth in short.items()}
            _check_conditions(evidence, found, series, trials, label, short)
    return Installation(tuple(found), depths)


def _check_count(evidence: Evidence, found: Findings, series: str, trials: list[Trial], label: str) -> None:
    counts, least = Counter(trial.specimen.diameter for trial in trials), TABLE_A1[series].tests
    largest = max(counts)
    proven = max((diameter for diameter, count in counts.items() if count >= least), default=0)
    if unproven := [d for d in evidence.product.diameters if proven < d <= largest]:
        message = f"{label}: too few valid tests with φ{largest:g}, {counts[largest]} of {least}."
        found.blocker(f"count/{series}", "Table A.1", message, diameters=unproven if proven else ())


def _depths_short_of_the_application(product: Product, trials: list[Trial]) -> dict[float, float]:
    short = {}
    for diameter in product.diameters:
        depths = [trial["l_v"].value for trial in trials if trial.specimen.diameter >= diameter and "l_v" in trial]
        if depths and max(depths) < product.max_embedment[diameter]:
            short[diameter] = max(depths)
    return short


def _check_conditions(
    evidence: Evidence, found: Findings, series: str, trials: list[Trial], label: str, untried: Collection[float]
) -> None:
    product, clause = evidence.product, TABLE_A1[series].clause
    if untried:
        message = f"{label}: no test reaches the embedment applied for with {listed(untried)}; that tested is declared."
        found.deviation(clause, message)
    if not any("l_v" in trial for trial in trials):
        found.deviation(clause, f"{label}: the register gives no embedment, so that applied for is unchecked.")
    low, high = product.installation_temperature
    if mild := [
        t.id for t in trials if (t.specimen.temperature < high if series == "10" else t.specimen.temperature > low)
    ]:
        applied = high if series == "10" else low
        found.deviation(clause, f"{label}: {', '.join(mild)} did not run at the {applied:g} °C applied for.", mild)
