"""A whole campaign."""

from collections.abc import Iterator
from pathlib import Path
from statistics import fmean

from assess.results.result import Result
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import listed
from assess.validation.cases.ead.results import cell, cells
from assess.validation.cases.ead.whole import second_route
from assess.validation.cases.ead.whole.register import LIVES, SIZES, uneven_campaign
from assess.validation.cases.ead.whole.second_route import SecondRoute, design_strength, efficiency, steps


@case(Origin.OTHER_ROUTE, "the campaign's register, by EAD 330087, 2.2.1 to 2.2.5, 2.2.7 and Annex A")
def static_seismic_and_fire(folder: Path) -> Iterator[Value]:
    """A synthetic campaign of six sizes with every reduction at work. Rows of nine run from C12/15 to C50/60."""
    draft = uneven_campaign(folder)
    result, route = draft.run(), SecondRoute(draft.rows)
    yield value("Blockers", [], [blocker.code for blocker in result.assessment.blockers])
    for series in second_route.TENSION:
        groups = route.stresses(series)
        named = ", ".join(f"φ{size:g}" + f" at {heat:g} °C" * (heat != 21) for _, size, heat in groups)
        for key, name, statistic in (("f_bm", "f_bm in N/mm²", fmean), ("cv_F", "cv_F in %", second_route.variation)):
            expected = [statistic(stresses) for stresses in groups.values()]
            yield value(
                f"Series {series}, {named}: {name}", expected, cells(result.details, "series", key, series=series)
            )
    for life in LIVES:
        yield from _bond(result, route, life)
    keys = ("s_max_mm", "strength_ratio", "energy_ratio", "residual_ratio")
    s_max, strength, energy, residual = route.splitting()
    obtained = [cell(result, "splitting", key) for key in keys]
    yield value(
        "s_max in mm, and the strength, energy and residual ratio", [s_max, strength, energy, residual], obtained
    )
    suffices = strength >= 1 and energy >= 1 and residual >= 0.4
    yield value("A seismic cover of 2φ suffices", [suffices], cells(result.eta, "seismic_cover", "reduced"))
    yield from _fire(result, route)


def _bond(result: Result, route: SecondRoute, life: int) -> Iterator[Value]:
    factors, keys = route.reductions(life), ("alpha_4", "beta_cv", "alpha_p", "alpha_ratio", "total")
    obtained, total = [cell(result, "reductions", key, working_life=life) for key in keys], factors[-1]
    yield value(f"{life} years: α_4, min β_cv, min α_p, min α/rqd.α and the total", factors, obtained)
    for end, name in enumerate(("20", "50")):
        expected = [route.reduced(size, total)[end] for size in SIZES]
        obtained = cells(result.details, "sizes", f"f_bm_{name}", working_life=life)
        yield value(f"{life} years: f_bm,{name} in N/mm² of φ{listed(SIZES)}", expected, obtained)
    obtained = [cell(result, "seismic", key, working_life=life) for key in ("alpha_seis", "beta_cv_seis")]
    yield value(f"{life} years: α_seis and β_cv,seis", route.seismic_factors(total), obtained)
    for size in SIZES:
        static, seismic = steps(*route.reduced(size, total)), route.seismic_steps(size, total)
        for key, name, row in (
            ("k_b", "k_b", efficiency(static)),
            ("f_bd_pir", "f_bd,PIR in N/mm²", design_strength(static, size)),
            ("alpha_lb", "α_lb", route.amplification(size, total)),
            ("k_b_seis", "k_b,seis", efficiency(seismic)),
            ("f_bd_pir_seis", "f_bd,PIR,seis in N/mm²", design_strength(seismic, size)),
        ):
            yield value(
                f"{life} years, φ{size}: {name}", row, cells(result.eta, "bond", key, working_life=life, diameter=size)
            )


def _fire(result: Result, route: SecondRoute) -> Iterator[Value]:
    fits = {model: route.fire_curve(model) for model in ("exponential", "power")}
    obtained = [cell(result, "fire", f"cv_{model}") for model in fits]
    yield value(
        "Fire: cv in % about the exponential and the power function",
        [fit[2] for fit in fits.values()],
        obtained,
        relative=1e-7,
    )
    model = min(fits, key=lambda name: fits[name][2])
    expected = [
        model,
        float(f"{fits[model][0]:.5g}"),
        float(f"{fits[model][1]:.4g}"),
        int(max(route.failure_temperatures())),
    ]
    (declared,) = result.eta["fire"]
    yield value(
        "Fire: the function, a, b and θ_max in °C",
        expected,
        [declared[key] for key in ("model", "a", "b", "theta_max")],
    )
