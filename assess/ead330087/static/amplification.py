"""The amplification factor α_lb for the minimum anchorage length (2.2.3)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from assess.concrete import CLASSES, Concrete
from assess.ead330087.programme import constants
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import CRACKED
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.groups import Group, near
from assess.ead330087.series.strengths import Strengths, lowest
from assess.ead330087.series.tension import TensionSeries
from assess.ead330087.static.bond import Bond, CellKey, SizeKey, assess_size, on_line
from assess.ead330087.static.reductions import Reductions
from assess.trace import Ledger, Quantity, Values, equation
from assess.trace.functions import at_least, rounded

CLAUSE = "2.2.3"
_AT_LEAST = "takes its default, or what those tests give if that is more"


@equation("α_lb", "", "2.2.3")
def alpha_lb_default(f_bm_20: float, f_bm_50: float) -> float:
    """Amplification factor without tests in cracked concrete."""
    return 1.5 if at_least(15.0, f_bm_20) or at_least(27.6, f_bm_50) else 1.0


@equation("f_bm,cr,rqd", "N/mm²", "2.2.3 (2.14), (2.16)")
def f_bm_cr_rqd(f_bm_rqd_d: float, k_total: float) -> float:
    """Bond strength required in cracked concrete."""
    return 0.75 * f_bm_rqd_d / k_total


@equation("α_lb", "", "2.2.3 (2.15), (2.17)")
def alpha_lb(f_bm_cr_rqd: float, f_bm_cr_t: float) -> float:
    """Amplification factor from tests in cracked concrete; 0 where their line gives no strength."""
    return max(rounded(f_bm_cr_rqd / f_bm_cr_t, 1), 1.0) if f_bm_cr_t > 0 else 0


@equation("α_lb", "", "2.2.3")
def alpha_lb_of_neighbours(alpha_lb: list[float]) -> float:
    """The smaller amplification factor of the tested neighbours."""
    return min(alpha_lb)


@equation("α_lb", "", "2.2.3")
def alpha_lb_incomplete(alpha_lb_default: float, alpha_lb_t: float) -> float:
    """The default, or the factor of the incomplete tests if that is larger."""
    return max(alpha_lb_default, alpha_lb_t) if alpha_lb_t > 0 else 0


@equation("f_bm,cr,t,20", "N/mm²", "2.2.3")
def cracked_from_c50(f_bm_cr_t_50: float, f_bm_t_1: float, f_bm_t_2: float) -> float:
    """Bond strength in cracked C20/25, where only C50/60 was tested: in the ratio of the uncracked ones."""
    return f_bm_cr_t_50 * min(f_bm_t_1 / f_bm_t_2, 1)


@dataclass(frozen=True, eq=False)
class Amplification(Assessed):
    """What 2.2.3 adds to the strengths, sizes and cells. A neighbour that is not applied for is here in full."""

    strengths: Mapping[float, Values]
    sizes: Mapping[SizeKey, Values]
    cells: Mapping[CellKey, Values]


def assess_amplification(
    evidence: Evidence, tension: TensionSeries, strengths: Strengths, reductions: Reductions, bond: Bond
) -> Amplification:
    found, low, high = Findings(evidence), tension.of("3", "4"), tension.of("5", "6")
    reach = _largest_size_with_full_tests(evidence, found, low, high)
    factors = _Factors(evidence, strengths, reductions, bond, low, high)
    for life, diameter in bond.sizes:
        if (life, diameter, CLASSES[0].name) not in bond.cells:
            continue
        if diameter > reach:
            factors.by_default(life, diameter)
        else:
            for concrete in CLASSES:
                factors.from_tests(life, diameter, concrete)
    return Amplification(tuple(found), factors.cracked, factors.sizes, factors.cells)


def _largest_size_with_full_tests(evidence: Evidence, found: Findings, low: list[Group], high: list[Group]) -> float:
    if not low and not high:
        found.note(CLAUSE, f"{evidence.label}: with no tests in cracked concrete, α_lb takes its default.")
        return 0
    largest = evidence.product.diameters[-1]
    # With φ12 as the largest size, lines 4 and 6 are the same tests as 3 and 5.
    lines = (("3", "4"), ("5", "6")) if largest <= 12 else [(series,) for series in CRACKED]
    absent = [f"series {either[0]} is missing" for either in lines if not evidence.groups_of(*either)]
    short = [
        f"{g.of.label} has {len(g.trials)} valid tests"
        for g in low + high
        if len(g.trials) < g.line.tests and not evidence.is_surplus(g)
    ]
    if absent or short:
        lacks = "; ".join(absent + short)
        found.deviation(CLAUSE, f"{evidence.label}: series 3 to 6 are incomplete, so α_lb {_AT_LEAST}: {lacks}.")
        return 0
    reach = min(max(group.key.diameter for group in groups) for groups in (low, high))
    if beyond := [diameter for diameter in evidence.product.diameters if diameter > reach]:
        message = f"{evidence.label}: series 4 and 6 reach φ{reach:g}, so α_lb of {listed(beyond)} {_AT_LEAST}."
        found.deviation(CLAUSE, message)
    return reach


@dataclass
class _Factors:
    """Works out each α_lb once, as a size may take it from its neighbours."""

    evidence: Evidence
    strengths: Strengths
    reductions: Reductions
    bond: Bond
    low: list[Group]
    high: list[Group]
    cracked: dict[float, Ledger] = field(default_factory=dict)
    sizes: dict[SizeKey, Ledger] = field(default_factory=dict)
    cells: dict[CellKey, Ledger] = field(default_factory=dict)

    def by_default(self, life: int, diameter: float) -> None:
        static = self.bond.sizes[life, diameter]
        size = self.sizes[life, diameter] = Ledger(static.of)
        has_tests = bool(self.low or self.high)
        symbol = "α_lb,default" if has_tests else "α_lb"
        default = size.derive(alpha_lb_default, static["f_bm,20"], static["f_bm,50"], symbol=symbol)
        for concrete in CLASSES:
            cell = self._cell((life, diameter, concrete.name))
            if has_tests:
                cell.derive(alpha_lb_incomplete, default, self._on_the_line(life, diameter, concrete, "α_lb,t"))
            else:
                cell.add(default)

    def from_tests(self, life: int, diameter: float, concrete: Concrete) -> Quantity:
        self._static(life, diameter, concrete)
        cell = self._cell((life, diameter, concrete.name))
        if "α_lb" in cell:
            return cell["α_lb"]
        tested = sorted({group.key.diameter for group in near(diameter, self.low + self.high)})
        if self.evidence.product.readings.alpha_lb_neighbours == "factor" and diameter not in tested:
            factors = [self.from_tests(life, other, concrete) for other in tested]
            # A neighbour with no step in this class has no α_lb to lend.
            if all(self._static(life, other, concrete)[1]["f_bm,rqd,d"].value for other in tested):
                return cell.derive(alpha_lb_of_neighbours, factors)
        return self._on_the_line(life, diameter, concrete, "α_lb")

    def _on_the_line(self, life: int, diameter: float, concrete: Concrete, symbol: str) -> Quantity:
        (size, static), cell = self._static(life, diameter, concrete), self._cell((life, diameter, concrete.name))
        meaning, ends = "Bond strength in cracked concrete, on the straight line", self._cracked(diameter)
        line = cell.derive(on_line, *ends, constants.f_ck(concrete), symbol="f_bm,cr,t", meaning=meaning)
        return cell.derive(
            alpha_lb, cell.derive(f_bm_cr_rqd, static["f_bm,rqd,d"], size["k_total"]), line, symbol=symbol
        )

    def _static(self, life: int, diameter: float, concrete: Concrete) -> tuple[Values, Values]:
        """The size and its cell under 2.2.2."""
        if (life, diameter) in self.bond.sizes:
            return self.bond.sizes[life, diameter], self.bond.cells[life, diameter, concrete.name]
        if (life, diameter) not in self.sizes:
            size, cells = assess_size(self.evidence, self.strengths, self.reductions, life, diameter)
            self.sizes[life, diameter] = size
            self.cells |= cells
        return self.sizes[life, diameter], self.cells[life, diameter, concrete.name]

    def _cell(self, key: CellKey) -> Ledger:
        if key not in self.cells:
            self.cells[key] = Ledger(self.bond.cells[key].of)
        return self.cells[key]

    def _cracked(self, diameter: float) -> Iterable[Quantity]:
        if diameter not in self.cracked:
            ledger = self.cracked[diameter] = Ledger(self.strengths.by_size[diameter].of)
            # With no test in C50/60, stronger concrete earns nothing.
            for symbol, groups in (("f_bm,cr,t,20", self.low), ("f_bm,cr,t,50", self.high or self.low)):
                if groups:
                    ledger.derive(lowest, [group["f_bm"] for group in near(diameter, groups)], symbol=symbol)
            if not self.low:
                uncracked = self.strengths.by_size[diameter]
                ledger.derive(cracked_from_c50, ledger["f_bm,cr,t,50"], uncracked["f_bm,t,1"], uncracked["f_bm,t,2"])
        return self.cracked[diameter]["f_bm,cr,t,20"], self.cracked[diameter]["f_bm,cr,t,50"]
