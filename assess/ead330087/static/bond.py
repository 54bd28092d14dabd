"""From the reduced bond strengths to k_b and f_bd,PIR (2.2.1.11, 2.2.1.12, 2.2.2)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from assess.concrete import C20, CLASSES, Concrete
from assess.ead330087.programme import constants
from assess.ead330087.programme.constants import listed
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.strengths import Strengths
from assess.ead330087.static.reductions import Reductions, total_for_size
from assess.trace import Ledger, Quantity, Values, equation
from assess.trace.functions import at_least, lookup, rounded

SizeKey: TypeAlias = tuple[int, float]  # working life and diameter
CellKey: TypeAlias = tuple[int, float, str]  # and the concrete class
# Table A.4, after a step of 0 that stands for "no value".
STEPS = (0, *(concrete.f_bm_rqd for concrete in CLASSES))
F_BD = (0, *(concrete.f_bd for concrete in CLASSES))
LEAST_STRENGTH = CLASSES[0].f_bm_rqd


@equation("f_bm,20", "N/mm²", "2.2.1.11 (2.6), (2.8)")
def f_bm_20(f_bm_t_1: float, k_total: float) -> float:
    """Reduced bond strength in C20/25."""
    return f_bm_t_1 * k_total


@equation("f_bm,50", "N/mm²", "2.2.1.11 (2.7), (2.9)")
def f_bm_50(f_bm_t_2: float, k_total: float) -> float:
    """Reduced bond strength in C50/60."""
    return f_bm_t_2 * k_total


@equation("f_bm", "N/mm²", "2.2.2.1")
def on_line(f_bm_20: float, f_bm_50: float, f_ck: float) -> float:
    """Bond strength on the straight line between C20/25 and C50/60."""
    return f_bm_20 + (f_bm_50 - f_bm_20) * (f_ck - 20) / 30


@equation("f_bm,rqd,d", "N/mm²", "2.2.2.1 a), b)")
def step(f_bm_20: float, f_bm_50: float, f_bm: float, f_bm_rqd: float) -> float:
    """Step of Table A.4 reached: the class's own in case a), else the highest under the line."""
    return f_bm_rqd if at_least(f_bm_20, 10.0) and at_least(f_bm_50, 18.4) else lookup(min(f_bm, f_bm_rqd), STEPS)


@equation("f_bm,rqd,d", "N/mm²", "2.2.2.1, Tables 2.3, 2.4")
def step_below_c20(f_bm_20: float, f_bm_rqd: float) -> float:
    """Step of Table A.4 reached below C20/25: the class's own if C20/25 reaches its own, else none."""
    return f_bm_rqd if at_least(f_bm_20, 10.0) else 0


@equation("k_b", "", "2.2.2 (2.10), (2.12)")
def k_b(f_bm_rqd_d: float, f_bm_rqd: float) -> float:
    """Bond efficiency factor."""
    return rounded(f_bm_rqd_d / f_bm_rqd, 2)


@equation("η_2", "", "A2.6; EN 1992-1-1, 8.4.2")
def eta_2(phi: float) -> float:
    """Factor for bars over 32 mm."""
    return min((132 - phi) / 100, 1.0)


@equation("f_bd,PIR", "N/mm²", "2.2.2 (2.11), (2.13)")
def f_bd_PIR(f_bm_rqd_d: float, eta_2: float) -> float:
    """Design bond strength: the f_bd of the step reached."""
    return rounded(lookup(f_bm_rqd_d, STEPS, F_BD) * eta_2, 1)


@cache
def size_factor(diameter: float) -> Quantity:
    phi = constants.phi(diameter)
    return eta_2(phi.of, phi)


@dataclass(frozen=True, eq=False)
class Bond(Assessed):
    sizes: Mapping[SizeKey, Values]
    cells: Mapping[CellKey, Values]  # only for the sizes that have both strengths


def assess_bond(evidence: Evidence, strengths: Strengths, reductions: Reductions) -> Bond:
    found = Findings(evidence)
    sizes: dict[SizeKey, Values] = {}
    cells: dict[CellKey, Values] = {}
    for life in evidence.product.working_life:
        weak = {}
        for diameter in evidence.product.diameters:
            size, by_class = assess_size(evidence, strengths, reductions, life, diameter)
            sizes[life, diameter] = size
            cells |= by_class
            if "f_bm,20" in size and not at_least(size["f_bm,20"].value, LEAST_STRENGTH):
                weak[diameter] = size["f_bm,20"].value
        if weak:
            message = (
                f"{evidence.label}, {life} years: the reduced f_bm,20 of {listed(weak)} is under {LEAST_STRENGTH} "
                f"N/mm² ({', '.join(f'{strength:.2f}' for strength in weak.values())})."
            )
            found.blocker(f"strength/{life}y", "1.2.1, Table A.1", message, life=life, diameters=weak)
    return Bond(tuple(found), sizes, cells)


def assess_size(
    evidence: Evidence, strengths: Strengths, reductions: Reductions, life: int, diameter: float
) -> tuple[Ledger, dict[CellKey, Ledger]]:
    """The reduced strengths of one size and, where both are known, its cell for each class."""
    names = f"{life} years", constants.size(diameter)
    size, tested, cells = evidence.ledger("size", *names), strengths.by_size[diameter], {}
    total = total_for_size(evidence, reductions, size, life, diameter)
    if "f_bm,t,1" in tested:
        size.derive(f_bm_20, tested["f_bm,t,1"], total)
    if "f_bm,t,2" in tested:
        size.derive(f_bm_50, tested["f_bm,t,2"], total)
    if "f_bm,20" in size and "f_bm,50" in size:
        for concrete in CLASSES:
            cell = cells[life, diameter, concrete.name] = evidence.ledger("cell", *names, concrete.name)
            reached = step_reached(cell, size["f_bm,20"], size["f_bm,50"], concrete)
            cell.derive(k_b, reached, constants.f_bm_rqd(concrete))
            cell.derive(f_bd_PIR, reached, size_factor(diameter))
    return size, cells


def step_reached(cell: Ledger, low: Quantity, high: Quantity, concrete: Concrete, index: str = "") -> Quantity:
    """The procedure of 2.2.2.1 for one class, from the strengths in C20/25 and C50/60."""
    required, symbol = constants.f_bm_rqd(concrete), f"f_bm,rqd,d{index}"
    if concrete < C20:
        return cell.derive(step_below_c20, low, required, symbol=symbol)
    line = cell.derive(on_line, low, high, constants.f_ck(concrete), symbol=f"f_bm{index}")
    return cell.derive(step, low, high, line, required, symbol=symbol)
