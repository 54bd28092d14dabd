"""One group of tests: mean bond strength (A2.5), scatter (A2.7) and the ratio to its reference (A2.9)."""

from collections.abc import Sequence

from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import CRACKED, TABLE_A1
from assess.ead330087.series.findings import Findings
from assess.ead330087.series.groups import Group
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import at_least, mean, stdev

BASIC_SERIES = ("1", "2", *CRACKED)


@equation("N_u,m", "N", "A2.5")
def N_u_m(N_u_fc: list[float]) -> float:
    """Mean failure load, converted to nominal concrete strength."""
    return mean(N_u_fc)


@equation("f_bm", "N/mm²", "A2.5 (A.2)")
def f_bm(f_b: list[float]) -> float:
    """Mean bond strength of the series."""
    return mean(f_b)


@equation("cv_F", "%", "A2.7")
def cv(values: list[float]) -> float:
    """Coefficient of variation."""
    return 100 * stdev(values) / mean(values)


@equation("β_cv", "", "A2.7 (A.3)")
def beta_cv_basic(cv_F: float) -> float:
    """Reduction for scatter over 15 %."""
    return 1 / (1 + 0.03 * max(cv_F - 15, 0))


@equation("β_cv", "", "A2.7 (A.4)")
def beta_cv(cv_F: float) -> float:
    """Reduction for scatter over 20 %."""
    return 1 / (1 + 0.03 * max(cv_F - 20, 0))


@equation("α", "", "A2.9 (A.6)")
def alpha(f_bm: float, f_bm_r: float) -> float:
    """Ratio to the reference series."""
    return min(f_bm / f_bm_r, 1.0)


@equation("α/rqd.α", "", "2.2.1.11 (2.6)")
def alpha_ratio(alpha: float, rqd_alpha: float) -> float:
    """α over the value that the series has to reach."""
    return alpha / rqd_alpha


def summarise(found: Findings, group: Group) -> Group:
    """The group with its means and its scatter."""
    results = Ledger(group.of)
    results.derive(N_u_m, group.each("N_u,fc"))
    results.derive(f_bm, group.each("f_b"))
    if len(group.trials) > 1:
        is_basic = group.key.series in BASIC_SERIES
        results.derive(beta_cv_basic if is_basic else beta_cv, results.derive(cv, group.each("f_b")))
        check_scatter(found, group, results["cv_F"], most_scatter(group.key.series), "A2.7")
    return group.with_results(results)


def most_scatter(series: str) -> float:
    """Of the loads, in per cent."""
    return 20 if series in BASIC_SERIES else 30


def check_scatter(found: Findings, group: Group, scatter: Quantity, limit: float, clause: str) -> None:
    if not at_least(limit, scatter.value):
        message = (
            f"{group.of.label}: the scatter {scatter.symbol} is {scatter.value:.1f} %, over {limit:g} %. Add tests."
        )
        code = f"scatter/{group.code}" + ("" if scatter.symbol == "cv_F" else "/displacement")
        if group.key.series in CRACKED and len(group.trials) < group.line.tests:  # α_lb is at least its default
            found.deviation(clause, message, group.ids)
        else:
            found.against(group, code, clause, message)


def check_count(found: Findings, group: Group, least: int | None = None) -> None:
    least, count, label = least or group.line.tests, len(group.trials), group.of.label
    if count < least:
        found.lacks(group, f"count/{group.code}", "Table A.1", f"{label}: too few valid tests, {count} of {least}.")
    if count == 1:  # a waiver of the count must not lift the limit on scatter
        found.lacks(group, f"scatter/{group.code}", "A2.7", f"{label}: one test cannot show its scatter.")


def reference_for(found: Findings, group: Group, references: Sequence[Group], symbol: str) -> Group | None:
    """The reference of the same size and batch, or else the strongest of that size."""
    alike = [other for other in references if other.key.diameter == group.key.diameter]
    alike = [other for other in alike if other.key.drilling == group.key.drilling] or alike
    same_batch = [other for other in alike if other.key.batch == group.key.batch]
    reference = max(same_batch or alike, key=lambda other: other[symbol].value, default=None)
    if group.only_for:
        return reference
    if reference is None:
        series = {"15": "2", "16": "16"}.get(group.key.series, "1")
        message = f"{group.of.label}: its reference, series {series} of that size at ambient temperature, is missing."
        found.lacks(group, f"reference/{group.code}", "A2.9", message)
    elif not same_batch:
        message = f"{group.of.label}: no reference in the same batch, so the highest serves ({reference.of.label})."
        found.deviation("A.2", message, group.ids)
    return reference


def enter_ratios(results: Ledger, series: str) -> None:
    """Series 15 has to reach 0.95 for 100 years (2.2.1.8 b); the others have one value for both working lives."""
    label, meaning = f"series {series}", "Required ratio to the reference"
    required = constants.tabulated("rqd.α", label, TABLE_A1[series].rqd_alpha, "", meaning, "Table A.1")
    results.derive(alpha_ratio, results["α"], required)
    if series == "15":
        required = constants.tabulated("rqd.α_100y", label, 0.95, "", meaning, "2.2.1.8 b)")
        results.derive(alpha_ratio, results["α"], required, symbol="α/rqd.α_100y")
