"""The bond strengths f_bm,t,1 and f_bm,t,2 of each size, before any reduction (2.2.1.1)."""

from collections.abc import Mapping
from dataclasses import dataclass

from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import creep_temperatures
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.groups import near
from assess.ead330087.series.tension import TensionSeries
from assess.trace import Values, equation


@equation("f_bm,t", "N/mm²", "2.2.2.1")
def lowest(f_bm: list[float]) -> float:
    """Lowest batch of this size, or of its tested neighbours."""
    return min(f_bm)


@dataclass(frozen=True, eq=False)
class Strengths:
    """Of φ12 and of every size that is applied for or tested."""

    by_size: Mapping[float, Values]


def assess_strengths(evidence: Evidence, tension: TensionSeries) -> Strengths:
    product, by_size = evidence.product, {}
    for diameter in sorted({12, *product.diameters, *(group.key.diameter for group in evidence.groups)}):
        strengths = by_size[diameter] = evidence.ledger("strength", constants.size(diameter))
        for series in ("1", "2"):
            if standing_for := near(diameter, evidence.basis(tension.of(series))):
                if standing_for[0].key.diameter != diameter:  # its own tests, at a stray temperature, may show less
                    own = [group for group in tension.of(series) if group.key.diameter == diameter]
                    standing_for += [g for g in own if g.key.temperature not in creep_temperatures(product)]
                strengths.derive(lowest, [group["f_bm"] for group in standing_for], symbol=f"f_bm,t,{series}")
    return Strengths(by_size)
