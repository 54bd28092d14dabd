"""Bond under seismic loading (2.2.4): α_seis, k_b,seis and f_bd,PIR,seis."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from assess.concrete import BY_NAME, CLASSES, Concrete
from assess.ead330087.programme import constants
from assess.ead330087.programme.constants import listed
from assess.ead330087.seismic.constant_slip import CLAUSE, DEGRADATION
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Method
from assess.ead330087.series.groups import Group, near
from assess.ead330087.static import bond
from assess.trace import Ledger, Quantity, Subject, equation
from assess.trace.functions import lookup, mean, rounded

STEPS, F_BD = bond.STEPS, bond.F_BD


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


def assess_seismic(method: Method) -> None:
    seismic, tested = method.product.seismic, method.groups_of("S1", "S2")
    for group in tested:
        _summarise(method, group)
    if seismic is None or not method.groups_of("S1"):
        return
    lowest = max(BY_NAME[seismic.min_concrete], *_class_by_size(method.groups_of("S1"), min))
    highest = max(lowest, min(_class_by_size(method.groups_of("S2"), max), default=lowest))
    if not method.groups_of("S2"):
        method.note(
            CLAUSE, f"{method.label}: without series S2, the seismic bond strength of {lowest.name} serves above."
        )
    classes = [concrete for concrete in CLASSES if lowest <= concrete <= BY_NAME[seismic.max_concrete]]
    for life in method.product.working_life:
        common = method.seismic[life] = method.ledger("seismic", f"{life} years")
        _factors(method, common, tested, method.reductions[life]["k_total"])
        for diameter in method.product.seismic_diameters:
            size, factors = method.sizes[life, diameter], common
            if method.product.readings.reductions == "per_size":
                factors = size
                own = [group for series in ("S1", "S2") for group in near(diameter, method.groups_of(series))]
                _factors(method, size, own, size["k_total"])
            if "f_bm,20" in size and "f_bm,50" in size:
                _cells(method, life, diameter, factors, classes, highest)
        _note_hidden_reduction(method, life, classes)


def _summarise(method: Method, group: Group) -> None:
    statistics.check_count(method, group)
    for index in DEGRADATION:
        group.derive(tau_um, group.each(f"f_b,{index}"), symbol=f"τ_um,{index}")
    if len(group.trials) > 1:
        scatter = [group.derive(statistics.cv, group.each(f"f_b,{i}"), symbol=f"cv_F,{i}") for i in DEGRADATION]
        group.derive(beta_cv_seis, group.derive(largest_cv, scatter))
        statistics.check_scatter(method, group, group["cv_F"], 30, CLAUSE)
        statistics.check_scatter(
            method, group, group.derive(statistics.cv, group.each("s_res"), symbol="cv_δ"), 40, CLAUSE
        )


def _class_by_size(tested: Sequence[Group], pick: Callable[[list[Concrete]], Concrete]) -> list[Concrete]:
    """A class is covered only as far as every tested size covers it."""
    classes = defaultdict(list)
    for group in tested:
        classes[group.key.diameter].append(BY_NAME[group.key.concrete])
    return [pick(of_size) for of_size in classes.values()]


def _factors(method: Method, ledger: Ledger, tested: Sequence[Group], total: Quantity) -> None:
    """α_seis and β_cv,seis of these groups together, and for the switch also of S1 and S2 apart."""
    alphas: dict[Group, list[Quantity]] = {}
    for group in tested:
        degraded = Ledger(Subject("degradation", ledger.of.label + group.of.label.removeprefix(method.label)))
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
    if method.product.readings.seismic_ends == "separate":
        ends |= {f",{s}": [group for group in tested if group.key.series == s] or ends[""] for s in ("S1", "S2")}
    for index, chosen in ends.items():
        ratios = [alpha for group in chosen for alpha in alphas[group]]
        ledger.derive(smallest, ratios, symbol=f"α_seis{index}", meaning="Reduction for cyclic loading")
        scatter = [group["β_cv,seis"] for group in chosen if "β_cv,seis" in group]
        ledger.derive(
            smallest, scatter, symbol=f"β_cv,seis{index}", meaning="Reduction for scatter under cyclic loading"
        )


def _cells(
    method: Method, life: int, diameter: float, factors: Ledger, classes: list[Concrete], highest: Concrete
) -> None:
    size, is_separate = method.sizes[life, diameter], method.product.readings.seismic_ends == "separate"
    low, high = (
        size.derive(
            f_bm_seis, factors[f"α_seis{end}"], factors[f"β_cv,seis{end}"], size[symbol], symbol=f"{symbol},seis"
        )
        for symbol, end in (("f_bm,20", ",S1" * is_separate), ("f_bm,50", ",S2" * is_separate))
    )
    for concrete in classes:
        cell = method.cells[life, diameter, concrete.name]
        if concrete <= highest:
            reached = bond.step_reached(cell, low, high, concrete, ",seis")
        else:
            reached = method.cells[life, diameter, highest.name]["f_bm,d,seis"]
        step = cell.derive(capped_step, reached, cell["f_bm,rqd,d"])
        cell.derive(k_b_seis, step, constants.f_bm_rqd(concrete))
        cell.derive(f_bd_PIR_seis, step, bond.size_factor(diameter))


def _note_hidden_reduction(method: Method, life: int, classes: list[Concrete]) -> None:
    alpha = method.seismic[life]["α_seis"].value
    cells = {d: [method.cells.get((life, d, c.name)) for c in classes] for d in method.product.seismic_diameters}
    full = [d for d, row in cells.items() if any(cell and cell["k_b,seis"].value == 1 for cell in row)]
    if alpha < 1 and full:
        message = f"α_seis is {alpha:.2f}, yet {listed(full)} keep k_b,seis = 1.0 in some or all classes"
        method.note(CLAUSE, f"{method.label}, {life} years: {message}, as (2.22) scales the mortar's own strength.")
