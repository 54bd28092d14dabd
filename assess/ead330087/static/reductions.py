"""The total reduction of equations (2.6) to (2.9), for one working life."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from assess.campaign.register.columns import TENSION_SERIES
from assess.ead330087.long_term.held_load import HeldLoads
from assess.ead330087.long_term.slices import Slices
from assess.ead330087.long_term.sustained import Sustained
from assess.ead330087.series.adoption import Adoptions
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.groups import Group, near, of_series
from assess.ead330087.series.tension import TensionSeries
from assess.trace import Ledger, Quantity, Values, equation

FACTORS = ("α_4", "min β_cv", "min α_p", "min α/rqd.α")
_LISTED_UNDER_2_6 = ("1", "2", "7", "8", "12", "13")


@equation("min", "", "2.2.1.11")
def smallest(values: list[float]) -> float:
    """The smallest factor of all series, at most 1."""
    return min([1.0, *values])


@equation("min α_p", "", "2.2.1.7")
def alpha_p_divided(alpha_p: list[float]) -> float:
    """Smallest α_p, over rqd.α = 0.90."""
    return min(min([1.0, *alpha_p]) / 0.90, 1.0)


@equation("k_total", "", "2.2.1.11 (2.6)")
def total(alpha_4: float, beta_cv: float, alpha_p: float, alpha_ratio: float) -> float:
    """Total reduction."""
    return alpha_4 * beta_cv * min(alpha_p, alpha_ratio)


class Reducing(NamedTuple):
    """All that can reduce the bond strength."""

    groups: Sequence[Group]
    adopted: Adoptions
    held: HeldLoads


@dataclass(frozen=True, eq=False)
class Reductions:
    by_life: Mapping[int, Values]
    sources: Reducing


def assess_reductions(
    evidence: Evidence,
    adopted: Adoptions,
    tension: TensionSeries,
    sustained: Sustained,
    held: HeldLoads,
    slices: Slices,
) -> Reductions:
    sources = Reducing([*tension.groups, *slices.groups, *sustained.longer], adopted, held)
    by_life: dict[int, Values] = {}
    for life in evidence.product.working_life:
        ledger = by_life[life] = evidence.ledger("reduction", f"{life} years")
        _reduce(evidence, ledger, life, sources)
    return Reductions(by_life, sources)


def total_for_size(evidence: Evidence, reductions: Reductions, size: Ledger, life: int, diameter: float) -> Quantity:
    """The method's reduction, unless the reading gives each size that of its own series 7 and 8."""
    if evidence.product.readings.reductions == "all_sizes":
        return size.add(reductions.by_life[life]["k_total"])
    groups = reductions.sources.groups
    common = [group for group in groups if group.key.series not in {"7", "8"}]
    own = [group for series in ("7", "8") for group in near(diameter, of_series(groups, series))]
    return _reduce(evidence, size, life, reductions.sources._replace(groups=common + own))


def _reduce(evidence: Evidence, ledger: Ledger, life: int, sources: Reducing) -> Quantity:
    """Whatever reduces 50 years also reduces 100, so a 100-year value never exceeds the 50-year one."""
    readings = evidence.product.readings
    groups = [g for g in sources.groups if (g.only_for or 0) <= life]

    def results(series: Iterable[str]) -> list[Values]:
        tested = [group for group in groups if group.key.series in series]
        return [*tested, *(adopted for name in series for adopted in sources.adopted.by_series.get(name, []))]

    def each(symbol: str, ledgers: Iterable[Values]) -> list[Quantity]:
        return [found[symbol] for found in ledgers if symbol in found]

    tension = results(TENSION_SERIES)
    scattered = tension if readings.scatter_series == "all" else results(_LISTED_UNDER_2_6)
    held = [*(one for g in of_series(groups, "14", "15") for one in sources.held.of(g)), *results(("14", "15"))]
    ratios = [(life == 100 and found.get("α/rqd.α_100y")) or found.get("α/rqd.α") for found in tension]
    ledger.derive(smallest, each("α_4", results(("16",))), symbol="α_4", meaning="Reduction for durability")
    ledger.derive(smallest, each("β_cv", scattered), symbol="min β_cv", meaning="Reduction for scatter")
    if readings.alpha_p == "divided":
        ledger.derive(alpha_p_divided, each("α_p", held))
    else:
        ledger.derive(smallest, each("α_p", held), symbol="min α_p", meaning="Reduction for a sustained load too low")
    ledger.derive(smallest, list(filter(None, ratios)), symbol="min α/rqd.α", meaning="Reduction for robustness")
    return ledger.derive(total, *(ledger[symbol] for symbol in FACTORS))


def governing(reduction: Values) -> list[tuple[Quantity, Quantity]]:
    """The factors under 1 that enter the total, the smallest first, each with the result that sets it."""
    alpha_4, beta_cv, alpha_p, ratio = (reduction[symbol] for symbol in FACTORS)
    entering = [alpha_4, beta_cv, min(ratio, alpha_p, key=lambda factor: factor.value)]
    below_one = sorted((factor for factor in entering if factor.value < 1), key=lambda factor: factor.value)
    return [(factor, min(factor.parents(), key=lambda cause: cause.value)) for factor in below_one]
