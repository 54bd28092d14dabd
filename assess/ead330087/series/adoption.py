"""Results taken from an assessment under EAD 330499, where 2.2.1.2, 2.2.1.3 and 2.2.1.7 to 2.2.1.9 allow it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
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
            if results["cv_F"].value > 30:
                message = f"{evidence.label}: the scatter of the adopted series {series} is over 30 %."
                found.blocker(f"scatter/{series}/adopted", "A2.7", message)
    return Adoptions(tuple(found), by_series)
