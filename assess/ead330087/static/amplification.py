"""The amplification factor α_lb for the minimum anchorage length (2.2.3)."""

from assess.concrete import CLASSES, Concrete
from assess.ead330087.programme import constants
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import CRACKED
from assess.ead330087.series.evidence import Method
from assess.ead330087.series.groups import Group, near
from assess.ead330087.static import bond
from assess.trace import Ledger, Quantity, equation
from assess.trace.functions import at_least, rounded

CLAUSE = "2.2.3"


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


def assess_amplification(method: Method) -> None:
    low, high = method.groups_of("3", "4"), method.groups_of("5", "6")
    reach = _largest_size_with_full_tests(method, low, high)
    for life in method.product.working_life:
        for diameter in method.product.diameters:
            if (life, diameter, CLASSES[0].name) not in method.cells:
                continue
            size = method.sizes[life, diameter]
            default = size.derive(alpha_lb_default, size["f_bm,20"], size["f_bm,50"]) if diameter > reach else None
            for concrete in CLASSES:
                cell = method.cells[life, diameter, concrete.name]
                cell.add(default or _from_tests(method, life, diameter, concrete, low, high))


def _largest_size_with_full_tests(method: Method, low: list[Group], high: list[Group]) -> float:
    if not low and not high:
        method.note(CLAUSE, f"{method.label}: with no tests in cracked concrete, α_lb takes its default.")
        return 0
    largest = method.product.diameters[-1]
    # With φ12 as the largest size, lines 4 and 6 are the same tests as 3 and 5.
    lines = (("3", "4"), ("5", "6")) if largest <= 12 else [(series,) for series in CRACKED]
    absent = [f"series {either[0]} is missing" for either in lines if not method.groups_of(*either)]
    short = [f"{g.of.label} has {len(g.trials)} valid tests" for g in low + high if len(g.trials) < g.line.tests]
    if absent or short:
        lacks = "; ".join(absent + short)
        method.deviation(CLAUSE, f"{method.label}: series 3 to 6 are incomplete, so α_lb takes its default: {lacks}.")
        return 0
    reach = min(max(group.key.diameter for group in groups) for groups in (low, high))
    if beyond := [diameter for diameter in method.product.diameters if diameter > reach]:
        message = f"{method.label}: series 4 and 6 reach φ{reach:g}, so α_lb of {listed(beyond)} takes its default."
        method.deviation(CLAUSE, message)
    return reach


def _from_tests(
    method: Method, life: int, diameter: float, concrete: Concrete, low: list[Group], high: list[Group]
) -> Quantity:
    size = bond.size_of(method, life, diameter)
    cell = method.cells[life, diameter, concrete.name]
    if "α_lb" in cell:
        return cell["α_lb"]
    tested = {group.key.diameter for group in near(diameter, low + high)}
    if method.product.readings.alpha_lb_neighbours == "factor" and diameter not in tested:
        factors = [_from_tests(method, life, other, concrete, low, high) for other in sorted(tested)]
        # A neighbour with no step in this class has no α_lb to lend.
        if all(method.cells[life, other, concrete.name]["f_bm,rqd,d"].value for other in tested):
            return cell.derive(alpha_lb_of_neighbours, factors)
    strengths = _cracked_strengths(method.strengths[diameter], diameter, low, high)
    meaning = "Bond strength in cracked concrete, on the straight line"
    line = cell.derive(bond.on_line, *strengths, constants.f_ck(concrete), symbol="f_bm,cr,t", meaning=meaning)
    return cell.derive(alpha_lb, cell.derive(f_bm_cr_rqd, cell["f_bm,rqd,d"], size["k_total"]), line)


def _cracked_strengths(strengths: Ledger, diameter: float, low: list[Group], high: list[Group]) -> list[Quantity]:
    return [
        strengths.get(symbol)
        or strengths.derive(bond.lowest, [g["f_bm"] for g in near(diameter, groups)], symbol=symbol)
        for symbol, groups in (("f_bm,cr,t,20", low), ("f_bm,cr,t,50", high))
    ]
