"""Results taken from an assessment under EAD 330499, where 2.2.1.2, 2.2.1.3 and 2.2.1.7 to 2.2.1.9 allow it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from assess.campaign.product.model import Product
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import TABLE_A1, diameter_of
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.unrecorded import Unconfirmed
from assess.trace import Values

_FIGURES = {
    "alpha": ("α", "", "Ratio to the reference series"),
    "cv_F": ("cv_F", "%", "Coefficient of variation"),
    "alpha_p": ("α_p", "", "Reduction for a sustained load under the required one"),
    "alpha_4": ("α_4", "", "Reduction for alkalinity and sulphurous atmosphere"),
}


@dataclass(frozen=True, eq=False)
class Adoptions(Assessed):
    by_series: Mapping[str, Sequence[Values]]


def adopt(evidence: Evidence) -> Adoptions:
    found = Findings(evidence)
    by_series: dict[str, list[Values]] = {}
    for number, adopted in enumerate(evidence.adopted, 1):
        series = str(adopted.series)
        clause = TABLE_A1[series].clause
        results = evidence.ledger("adopted", f"series {series}", f"adopted result {number}")
        by_series.setdefault(series, []).append(results)
        for key, (symbol, unit, meaning) in _FIGURES.items():
            if (value := getattr(adopted, key)) is not None:
                results.enter(symbol, value, unit, meaning, f"product.yaml, from {adopted.source}", clause)
        found.note(clause, f"{evidence.label}: the result of series {series} is adopted from {adopted.source}.")
        if series == "14" and 100 in evidence.product.working_life:
            found.note(clause, f"{evidence.label}: 100 years need tests of series 14; an adopted result is for 50.")
        if series != "16":
            statistics.enter_ratios(results, series)
            results.derive(statistics.beta_cv, results["cv_F"])
            if results["cv_F"].value > statistics.most_scatter(series):
                message = f"{evidence.label}: the scatter of the adopted series {series} is over 30 %."
                found.blocker(f"scatter/{series}/adopted", "A2.7", message)
    for series in by_series:
        _check_reach(evidence, found, series)
    return Adoptions(tuple(found), by_series)


def _check_reach(evidence: Evidence, found: Findings, series: str) -> None:
    """An adopted result holds for the temperatures and sizes of its own assessment, as far as it states them.

    Full groups of the campaign's own tests extend that.
    """
    product, clause = evidence.product, TABLE_A1[series].clause
    adopted, start = [each for each in evidence.adopted if str(each.series) == series], f"{evidence.label}: the adopted"
    warmest = max(each.temperature_range[0] if each.temperature_range else math.inf for each in adopted)
    tested = [group.key for group in evidence.groups_of(series) if len(group.trials) >= group.line.tests]
    warmest = max([warmest, *(key.temperature for key in tested)])
    if series == "14" and warmest < product.service.long_term:
        message = (
            f"{start} series 14 holds up to {warmest:g} °C in the long term, not {product.service.long_term:g} °C."
        )
        found.blocker("adopted/14/range", clause, message)
    if not all(each.diameters for each in adopted):
        return
    sizes = [size for each in adopted for size in each.diameters or ()] + [key.diameter for key in tested]
    needed = product.diameters if TABLE_A1[series].sizes == "range" else (diameter_of(series, product) or 0,)
    if beyond := [size for size in needed if not min(sizes) <= size <= max(sizes)]:
        message = f"{start} series {series} holds for {listed(set(sizes))}, and not for {listed(beyond)}."
        found.blocker(
            f"adopted/{series}/size", clause, message, diameters=beyond if needed is product.diameters else ()
        )


def unconfirmed_reach(product: Product) -> Iterator[Unconfirmed]:
    for adopted in product.adopted:
        series, clause = str(adopted.series), TABLE_A1[str(adopted.series)].clause
        if series == "14" and not adopted.temperature_range:
            demand = f"a result adopted from {adopted.source} that holds for the temperature range"
            yield Unconfirmed(series, clause, demand, "adopted.temperature_range in product.yaml", 0)
        if not adopted.diameters:
            demand = f"a result adopted from {adopted.source} that holds for the sizes"
            yield Unconfirmed(series, clause, demand, "adopted.diameters in product.yaml", 0)
