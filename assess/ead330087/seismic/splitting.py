"""Minimum cover under seismic loading (2.2.5): do post-installed bars split no worse than cast-in ones?"""

import math
from dataclasses import dataclass

import numpy as np

from assess.curves.cycles import area
from assess.curves.tension import Curve
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.seismic.beam_end import LEVELS, conversion_inputs, tau_u_weak
from assess.ead330087.seismic.efficiency import largest_cv
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial
from assess.trace import Ledger, Part, Quantity, Values, equation
from assess.trace.functions import at_least, mean, pi

CLAUSE = "2.2.5"
_BRIDGED_SHARE = 0.05
_LEAST_CYCLES = 20  # of 24; milder cycling would flatter the mortar
_SCATTER_LEVELS = ("4", "5", "6", "7", "8", "res")
LEAST_STRENGTH, LEAST_ENERGY, LEAST_RESIDUAL, MOST_CV_F, MOST_CV_DELTA = 1.0, 1.0, 0.4, 25, 40
LIMITS = {"r_strength": LEAST_STRENGTH, "r_energy": LEAST_ENERGY, "r_residual": LEAST_RESIDUAL}
LIMITS |= {"cv_F": MOST_CV_F, "cv_δ": MOST_CV_DELTA}


@equation("s_max", "mm", "2.2.5.2")
def s_max(s_80: list[float], s_u: list[float]) -> float:
    """Largest displacement of the cyclic tests."""
    return max(mean(s_80), 2 * mean(s_u))


@equation("s_max,m", "mm", "2.2.5.1")
def s_max_mean(s_max_i: list[float]) -> float:
    """Mean of each test's own s_max, for comparison."""
    return mean(s_max_i)


@equation("E_n", "N/mm", "2.2.5.3 (2.25)")
def E_n(W: float, phi: float, l_v: float, f_ck: float, f_c_t: float) -> float:
    """Energy dissipated for each unit of bonded area, converted to nominal concrete strength."""
    return W / (pi * phi * l_v) * (f_ck / f_c_t) ** 0.25


@equation("E_n", "N/mm", "A2.2, 2.2.5.3 (2.25)")
def E_n_weak(W: float, phi: float, l_v: float, f_ck: float, f_c_t: float) -> float:
    """The same in concrete under its range, which is not converted upward."""
    return W / (pi * phi * l_v) * min(f_ck / f_c_t, 1) ** 0.25


@equation("r", "", "2.2.5.3 (2.26) to (2.28)")
def ratio(post_installed: list[float], cast_in: list[float]) -> float:
    """Post-installed over cast-in."""
    return mean(post_installed) / mean(cast_in)


@equation("reduced", "", "2.2.5.3")
def equivalent(r_strength: float, r_energy: float, r_residual: float, cv_F: float, cv_delta: float) -> float:
    """1 if a cover of 2φ suffices, 0 if Table 2.6 applies."""
    return (
        1
        if at_least(r_strength, LEAST_STRENGTH)
        and at_least(r_energy, LEAST_ENERGY)
        and at_least(r_residual, LEAST_RESIDUAL)
        and at_least(MOST_CV_F, cv_F)
        and at_least(MOST_CV_DELTA, cv_delta)
        else 0
    )


@dataclass(frozen=True, eq=False)
class Splitting(Assessed):
    results: Values | None  # None where seismic action is not applied for


def assess_splitting(evidence: Evidence) -> Splitting:
    if evidence.product.seismic is None:
        return Splitting((), None)
    found, ledger = Findings(evidence), evidence.ledger("splitting")
    _decide(evidence, found, ledger)
    return Splitting(tuple(found), ledger)


def _decide(evidence: Evidence, found: Findings, ledger: Ledger) -> None:
    cast_in, installed = evidence.counted("S3.1"), evidence.counted("S3.2")
    if cast_in and all("s_80" in trial for trial in cast_in):
        ledger.derive(s_max, _each(cast_in, "s_80"), _each(cast_in, "s_u"))
        ledger.derive(s_max_mean, _each(cast_in, "s_max,i"))
    if not (cast_in and installed):
        _by_default(evidence, found, ledger, f"series {'S3.2' if cast_in else 'S3.1'} is absent", is_fault=False)
        return
    for series, trials in (("S3.1", cast_in), ("S3.2", installed)):
        if len(trials) < (least := TABLE_A1[series].tests):
            message = f"{evidence.label}, series {series}: too few valid tests, {len(trials)} of {least}."
            found.blocker(f"count/{series}", "Table A.1", message, [trial.id for trial in trials], part=Part.COVER)
    if "s_max" not in ledger:
        short = ", ".join(trial.id for trial in cast_in if "s_80" not in trial)
        _by_default(evidence, found, ledger, f"the record of {short} ends before the load has fallen to 80 %")
    elif len(installed) < 2 or any(f"τ_u,{len(LEVELS)}" not in trial for trial in installed):
        _by_default(evidence, found, ledger, "the scatter of series S3.2 cannot be checked on all eight levels")
    elif few := [t.id for t in installed if t.levels and sum(map(len, t.levels)) < _LEAST_CYCLES]:
        _by_default(evidence, found, ledger, f"{', '.join(few)} ran far fewer than three cycles a level")
    else:
        _check_conditions(evidence, found, ledger["s_max"].value, cast_in, installed)
        _compare(evidence, found, ledger, cast_in, installed)


def _each(trials: list[Trial], symbol: str) -> list[Quantity]:
    return [trial[symbol] for trial in trials]


def _by_default(evidence: Evidence, found: Findings, ledger: Ledger, reason: str, is_fault: bool = True) -> None:
    ledger.enter("reduced", 0, "", equivalent.meaning, f"Table 2.6, as {reason}", CLAUSE)
    (found.deviation if is_fault else found.note)(CLAUSE, f"{evidence.label}: Table 2.6 applies, as {reason}.")


def _compare(evidence: Evidence, found: Findings, ledger: Ledger, cast_in: list[Trial], installed: list[Trial]) -> None:
    energies = [
        [_energy(evidence, found, trial, ledger["s_max"]) for trial in trials] for trials in (installed, cast_in)
    ]
    strength = _each(cast_in, "τ_u")
    ledger.derive(ratio, _each(installed, "τ_u,env"), strength, symbol="r_strength", meaning="Strength ratio, (2.26)")
    ledger.derive(ratio, *energies, symbol="r_energy", meaning="Energy ratio, (2.27)")
    ledger.derive(ratio, _each(installed, "τ_u,res"), strength, symbol="r_residual", meaning="Residual ratio, (2.28)")
    scatter = [ledger.derive(statistics.cv, _each(installed, f"τ_u,{i}"), symbol=f"cv_F,{i}") for i in _SCATTER_LEVELS]
    ledger.derive(largest_cv, scatter)
    ledger.derive(statistics.cv, _each(installed, "s_res"), symbol="cv_δ")
    if not ledger.derive(equivalent, *(ledger[s] for s in LIMITS)).value:
        ratios = (
            "strength {r_strength:.2f} (at least 1), energy {r_energy:.2f} (1), residual {r_residual:.2f} (0.4), "
            "cv_F {cv_F:.0f} % (at most 25), cv_δ {cv_δ:.0f} % (40)"
        ).format_map({symbol: quantity.value for symbol, quantity in ledger.values.items()})
        found.note("2.2.5.3", f"{evidence.label}: Table 2.6 applies, as the bars do not match cast-in ones: {ratios}.")


def _energy(evidence: Evidence, found: Findings, trial: Trial, limit: Quantity) -> Quantity:
    ledger = evidence.ledger("energy", trial.id)
    work = trial.get("W")
    if work is None:
        is_cast_in = trial.specimen.series == "S3.1"
        curve, using = trial.curve if is_cast_in else trial.envelope, [limit]
        source = trial.records["file"].file if curve else f"{trial.register}, at the nominal levels"
        if curve is None:
            using += [trial[f"N_{number}"] for number in range(1, len(LEVELS) + 1)]
            curve = Curve(np.array([0, *LEVELS]) * limit.value, np.array([0, *(load.value for load in using[1:])]))
        if curve.displacement.max() < (1 - _BRIDGED_SHARE) * limit.value:
            effect = "its last load is carried on" if is_cast_in else "the rest earns no energy"
            found.deviation(
                "2.2.5.3", f"{trial.id} ends short of s_max = {limit.value:.3g} mm, so {effect}.", [trial.id]
            )
        # Cutting the cast-in curve short would flatter the mortar.
        value = area(curve, limit.value, math.inf if is_cast_in else _BRIDGED_SHARE * limit.value)
        work = ledger.enter("W", value, "Nmm", "Area under the curve up to s_max", source, "2.2.5.3", using)
    is_weak = trial.specimen.series == "S3.2" and trial["τ_u,res"].rule is tau_u_weak.plain
    return ledger.derive(E_n_weak if is_weak else E_n, work, *conversion_inputs(trial))


def _check_conditions(
    evidence: Evidence, found: Findings, limit: float, cast_in: list[Trial], installed: list[Trial]
) -> None:
    label = f"{evidence.label}, series S3.2"
    low, high = sorted(mean([trial["f_cube"].value for trial in trials]) for trials in (cast_in, installed))
    if high - low > 5:
        found.deviation(
            "2.2.5.2", f"{label}: the concrete differs from that of S3.1 by {high - low:.1f} N/mm², over 5."
        )
    off, fast = [], []
    for trial in installed:
        reaches = [level[0].high / limit for level in trial.levels]
        if any(abs(reach - share) > max(0.1 * share, 0.02) for reach, share in zip(reaches, LEVELS, strict=False)):
            off.append(trial.id)
        if trial.levels and trial.curve:
            last = trial.levels[-1][0]
            start, end = (last.time_at(trial.curve, share * last.high) for share in (0.2, 0.8))
            if start is not None and end is not None and 0.6 * last.high * 60 > 1.05 * 0.5 * limit * (end - start):
                fast.append(trial.id)
    if off:
        message = f"{label}: the levels are not the shares of s_max = {limit:.3g} mm required: {', '.join(off)}."
        found.deviation("2.2.5.2", message, off)
    if fast:
        found.deviation(
            "2.2.5.2", f"{label}: the loading rate reaches 0.5 s_max in under 60 s: {', '.join(fast)}.", fast
        )
