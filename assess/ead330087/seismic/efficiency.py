"""Bond under seismic loading (2.2.4): α_seis, k_b,seis and f_bd,PIR,seis."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from assess.campaign.product.readings import Readings
from assess.concrete import BY_NAME, CLASSES, Concrete
from assess.ead330087.programme import constants
from assess.ead330087.programme.constants import listed
from assess.ead330087.seismic.constant_slip import CLAUSE, DEGRADATION
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.groups import Group, near, of_series
from assess.ead330087.static.bond import F_BD, STEPS, Bond, CellKey, SizeKey, size_factor, step_reached
from assess.ead330087.static.reductions import Reductions
from assess.trace import Ledger, Quantity, Subject, Values, equation
from assess.trace.functions import lookup, mean, rounded

MOST_SLIP_SCATTER = 40


@equation("τ_um", "N/mm²", "2.2.4")
def tau_um(f_b: list[float]) -> float:
    """Mean of the largest bond stresses."""
    return mean(f_b)


@equation("cv_F", "%", "2.2.4")
def largest_cv(cv_F: list[float]) -> float:
    """Largest coefficient of variation of the loads."""
    return max(cv_F)


@equation("β_cv,seis", "", "2.2.4 (2.18)")
def beta_cv_seis(cv_F: float) -> float:
    """Reduction for scatter over 20 %."""
    return 1 / (1 + 0.03 * max(cv_F - 20, 0))


@equation("α_test", "", "2.2.4 (2.20)")
def alpha_test(tau_um: float, f_bm_rqd: float, k_total: float) -> float:
    """Bond stress reached, over the one required."""
    return min(tau_um / (f_bm_rqd / k_total), 1.0)


@equation("α_seis", "", "2.2.4 (2.21)")
def alpha_seis(alpha_test: float, alpha_i: float) -> float:
    """Degradation, against that of cast-in bars."""
    return min(alpha_test / alpha_i, 1.0)


@equation("min", "", "2.2.4")
def smallest(values: list[float]) -> float:
    """The smallest factor of series S1 and S2, at most 1."""
    return min([1.0, *values])


@equation("f_bm,seis", "N/mm²", "2.2.4 (2.22)")
def f_bm_seis(alpha_seis: float, beta_cv_seis: float, f_bm: float) -> float:
    """Bond strength under seismic loading."""
    return alpha_seis * beta_cv_seis * f_bm


@equation("f_bm,d,seis", "N/mm²", "2.2.4 (2.23)")
def capped_step(f_bm_rqd_d_seis: float, f_bm_rqd_d: float) -> float:
    """Seismic step, at most the static one."""
    return min(f_bm_rqd_d_seis, f_bm_rqd_d)


@equation("k_b,seis", "", "2.2.4 (2.23)")
def k_b_seis(f_bm_d_seis: float, f_bm_rqd: float) -> float:
    """Seismic bond efficiency factor."""
    return rounded(f_bm_d_seis / f_bm_rqd, 2)


@equation("f_bd,PIR,seis", "N/mm²", "2.2.4 (2.24)")
def f_bd_PIR_seis(f_bm_d_seis: float, eta_2: float) -> float:
    """Design bond strength under seismic loading: the f_bd of the step reached."""
    return rounded(lookup(f_bm_d_seis, STEPS, F_BD) * eta_2, 1)


@dataclass(frozen=True, eq=False)
class SeismicBond(Assessed):
    """`sizes` and `cells` hold what 2.2.4 adds to those of the static bond."""

    groups: Sequence[Group]
    by_life: Mapping[int, Values] = field(default_factory=dict)
    sizes: Mapping[SizeKey, Values] = field(default_factory=dict)
    cells: Mapping[CellKey, Values] = field(default_factory=dict)


def assess_seismic(evidence: Evidence, reductions: Reductions, bond: Bond) -> SeismicBond:
    found, product = Findings(evidence), evidence.product
    tested = [_summarise(found, group) for group in evidence.groups_of("S1", "S2")]
    low, high = of_series(tested, "S1"), of_series(tested, "S2")
    if product.seismic is None or not low:
        return SeismicBond(tuple(found), tested)
    lowest = max(BY_NAME[product.seismic.min_concrete], *_class_by_size(low, min))
    highest = max(lowest, min(_class_by_size(high, max), default=lowest))
    if not high:
        message = f"without series S2, the seismic bond strength of {lowest.name} serves above"
        found.note(CLAUSE, f"{evidence.label}: {message}.")
    classes = [concrete for concrete in CLASSES if lowest <= concrete <= BY_NAME[product.seismic.max_concrete]]
    by_life: dict[int, Values] = {}
    sizes: dict[SizeKey, Values] = {}
    cells: dict[CellKey, Values] = {}
    for life in product.working_life:
        common = by_life[life] = evidence.ledger("seismic", f"{life} years")
        _factors(evidence, common, tested, reductions.by_life[life]["k_total"])
        for diameter in product.seismic_diameters:
            static, factors = bond.sizes[life, diameter], common
            size = sizes[life, diameter] = Ledger(static.of)
            if product.readings.reductions == "per_size":
                factors = size
                _factors(evidence, size, near(diameter, low) + near(diameter, high), static["k_total"])
            if "f_bm,20" in static and "f_bm,50" in static:
                _enter_strengths(size, static, factors, product.readings)
                is_covered = any(group.key.diameter <= diameter for group in high)
                cells |= _cells(bond, (life, diameter), size, classes, highest if is_covered else lowest)
        _note_hidden_reduction(evidence, found, life, common["α_seis"].value, cells)
    return SeismicBond(tuple(found), tested, by_life, sizes, cells)


def _summarise(found: Findings, group: Group) -> Group:
    statistics.check_count(found, group)
    results = Ledger(group.of)
    for index in DEGRADATION:
        results.derive(tau_um, group.each(f"f_b,{index}"), symbol=f"τ_um,{index}")
    if len(group.trials) > 1:
        scatter = [results.derive(statistics.cv, group.each(f"f_b,{i}"), symbol=f"cv_F,{i}") for i in DEGRADATION]
        results.derive(beta_cv_seis, results.derive(largest_cv, scatter))
        results.derive(statistics.cv, group.each("s_res"), symbol="cv_δ")
        statistics.check_scatter(found, group, results["cv_F"], statistics.most_scatter(group.key.series), CLAUSE)
        statistics.check_scatter(found, group, results["cv_δ"], MOST_SLIP_SCATTER, CLAUSE)
    return group.with_results(results)


def _class_by_size(tested: Sequence[Group], pick: Callable[[list[Concrete]], Concrete]) -> list[Concrete]:
    """A class is covered only as far as every tested size covers it."""
    classes = defaultdict(list)
    for group in tested:
        classes[group.key.diameter].append(BY_NAME[group.key.concrete])
    return [pick(of_size) for of_size in classes.values()]


def _factors(evidence: Evidence, ledger: Ledger, tested: Sequence[Group], total: Quantity) -> None:
    """α_seis and β_cv,seis of these groups together, and for the switch also of S1 and S2 apart."""
    alphas: dict[Group, list[Quantity]] = {}
    for group in tested:
        degraded = Ledger(Subject("degradation", ledger.of.label + group.of.label.removeprefix(evidence.label)))
        required = constants.f_bm_rqd(BY_NAME[group.key.concrete])
        alphas[group] = [
            degraded.derive(
                alpha_seis,
                degraded.derive(alpha_test, group[f"τ_um,{index}"], required, total, symbol=f"α_test,{index}"),
                constants.tabulated(f"α_i,{index}", "", factor, "", "Degradation of cast-in bars", "Table 2.5"),
                symbol=f"α_seis,{index}",
            )
            for index, factor in DEGRADATION.items()
        ]
    ends = {"": list(tested)}
    if evidence.product.readings.seismic_ends == "separate":
        ends |= {f",{s}": [group for group in tested if group.key.series == s] or ends[""] for s in ("S1", "S2")}
    for index, chosen in ends.items():
        ratios = [alpha for group in chosen for alpha in alphas[group]]
        ledger.derive(smallest, ratios, symbol=f"α_seis{index}", meaning="Reduction for cyclic loading")
        scatter = [group["β_cv,seis"] for group in chosen if "β_cv,seis" in group]
        ledger.derive(
            smallest, scatter, symbol=f"β_cv,seis{index}", meaning="Reduction for scatter under cyclic loading"
        )


def _enter_strengths(size: Ledger, static: Values, factors: Values, readings: Readings) -> None:
    is_separate = readings.seismic_ends == "separate"
    for symbol, end in (("f_bm,20", ",S1" * is_separate), ("f_bm,50", ",S2" * is_separate)):
        alpha, beta = factors[f"α_seis{end}"], factors[f"β_cv,seis{end}"]
        size.derive(f_bm_seis, alpha, beta, static[symbol], symbol=f"{symbol},seis")


def _cells(bond: Bond, key: SizeKey, size: Values, classes: list[Concrete], highest: Concrete) -> dict[CellKey, Values]:
    cells: dict[CellKey, Values] = {}
    for concrete in classes:
        static = bond.cells[*key, concrete.name]
        cell = cells[*key, concrete.name] = Ledger(static.of)
        if concrete <= highest:
            reached = step_reached(cell, size["f_bm,20,seis"], size["f_bm,50,seis"], concrete, ",seis")
        else:
            reached = cells[*key, highest.name]["f_bm,d,seis"]
        step = cell.derive(capped_step, reached, static["f_bm,rqd,d"])
        cell.derive(k_b_seis, step, constants.f_bm_rqd(concrete))
        cell.derive(f_bd_PIR_seis, step, size_factor(key[1]))
    return cells


def _note_hidden_reduction(
    evidence: Evidence, found: Findings, life: int, alpha: float, cells: Mapping[CellKey, Values]
) -> None:
    full = {size for (of_life, size, _), cell in cells.items() if of_life == life and cell["k_b,seis"].value == 1}
    if alpha < 1 and full:
        message = f"α_seis is {alpha:.2f}, yet {listed(full)} keep k_b,seis = 1.0 in some or all classes"
        found.note(CLAUSE, f"{evidence.label}, {life} years: {message}, as (2.22) scales the mortar's own strength.")
