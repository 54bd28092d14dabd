"""The loads and slips to set for the tests that are still to run."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from assess.concrete import C20
from assess.ead330087.assessment import Assessment
from assess.ead330087.declaration import Row
from assess.ead330087.fire import curve
from assess.ead330087.fire.curve import FirePoint
from assess.ead330087.long_term.held_load import SUSTAINED
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme import constants
from assess.ead330087.programme.table_a1 import concrete_of, embedment_of
from assess.ead330087.seismic.beam_end import LEVELS
from assess.ead330087.series.completeness import SlotState
from assess.ead330087.specimens import conversion
from assess.ead330087.specimens.trial import NOT_DONE, Trial
from assess.trace.functions import mean, round_up

_CUBES_OVER_NOMINAL = (0, 2.5, 5, 7.5, 10)  # the range of A2.2
_REFERENCE_RIB_AREA = 0.08
_LOWEST_FIRE_STRESS = 0.5
_FIRE_SPACING = 0.9  # of the largest gap allowed, which leaves room for rounding and for another f_R


def _to_run(
    assessment: Assessment, programme: Sequence[Row], *series: str
) -> Iterator[tuple[MethodResult, str, float]]:
    methods = {method.drilling[0]: method for method in assessment.methods}
    lines = [row for row in programme if row["series"] in series and row["missing"]]
    return iter(dict.fromkeys((methods[row["drilling"]], row["series"], row["diameter"]) for row in lines))


def sustained_loads(assessment: Assessment, programme: Sequence[Row]) -> Iterator[Row]:
    """For each planned specimen whose concrete strength is entered, and for the range of strengths allowed."""
    product = assessment.product
    for method, series, diameter in _to_run(assessment, programme, *SUSTAINED):
        required, symbol = SUSTAINED[series]
        strength, concrete = method.tested_strengths[diameter].get(symbol), concrete_of(series, product) or C20
        length = embedment_of(series, diameter, product)
        cases = [
            (trial.id, trial["l_v"].value if "l_v" in trial else length, trial["f_cube"].value, trial["f_c,t"].value)
            for trial in _waiting(method, series)
            if "f_c,t" in trial and trial.specimen.diameter == diameter
        ]
        cubes = [concrete.f_ck_cube + over for over in _CUBES_OVER_NOMINAL]
        cases += [("", length, cube, conversion.f_c_t.plain(cube, concrete.f_ck)) for cube in cubes]
        for test_id, l_v, cube, f_c_t in cases:
            load = required.plain(strength.value if strength else math.inf, diameter, l_v, f_c_t, product.readings.m)
            yield {
                "drilling": method.drilling[0],
                "series": series,
                "test_id": test_id or None,
                "diameter": diameter,
                "embedment": l_v,
                "fc_cube": cube,
                "reference_f_bm": strength and strength.value,
                "N_sust_kN": round_up(load / 10) / 100,  # a load rounded down would cost α_p
            }


def _waiting(method: MethodResult, series: str) -> Iterator[Trial]:
    for trial in method.evidence.trials:
        if trial.left_out == NOT_DONE and trial.specimen.series == series:
            entered = Trial(trial.of, trial.specimen, trial.register, {}, trial.subject)
            conversion.enter_specimen(entered)
            yield entered


def slips(assessment: Assessment, programme: Sequence[Row]) -> Iterator[Row]:
    """The amplitudes of S1 and S2, and the levels of S3.2, which are None until S3.1 gives s_max."""
    known = {
        m: m.splitting.results["s_max"].value
        for m in assessment.methods
        if m.splitting.results and "s_max" in m.splitting.results
    }
    for method, series, diameter in _to_run(assessment, programme, "S1", "S2", "S3.2"):
        keys = {"drilling": method.drilling[0], "series": series, "diameter": diameter}
        if series != "S3.2":
            yield keys | {"level": None, "slip_mm": constants.delta_1(diameter).value}
            continue
        s_max = known.get(method, next(iter(known.values()), None))
        for level, share in enumerate(LEVELS, 1):
            yield keys | {"level": level, "slip_mm": s_max and share * s_max}


def fire_loads(method: MethodResult, state: SlotState) -> Iterator[Row]:
    trials, diameter = [*method.evidence.counted("18"), *_waiting(method, "18")], state.slot.diameter
    f_R = mean([trial["f_R"].value for trial in trials if "f_R" in trial] or [_REFERENCE_RIB_AREA])
    length = embedment_of("18", diameter, method.product)
    for stress, reason in sorted(_next_stresses(method, state.missing).items(), reverse=True):
        yield {
            "drilling": method.drilling[0],
            "diameter": diameter,
            "embedment": length,
            "rib_area": f_R,
            "f_b_t": stress,
            "load_kN": round(stress / conversion.f_b.plain(1e3, diameter, length, f_R), 2),
            "reason": reason,
        }


def _next_stresses(method: MethodResult, missing: int) -> dict[float, str]:
    """First the gaps of 2.2.7 a) and b); tests that the count still asks for then halve the widest steps."""
    points, ambient = curve.heated_points(method.evidence), curve.ambient_strength(method.strengths)
    done = [point.stress.value for point in points]
    chosen: dict[float, str] = {}
    for cool, hot in curve.temperature_gaps(points):
        reason = f"no failure between {cool.theta.value:.0f} and {hot.theta.value:.0f} °C"
        chosen |= dict.fromkeys(_between(cool, hot), reason)
    for low, high in curve.stress_gaps([*done, *chosen], ambient):
        inner = np.linspace(low, high, math.ceil((high - low) / (_FIRE_SPACING * curve.STRESS_GAP)) + 1)[1:-1]
        chosen |= dict.fromkeys(inner.tolist(), f"no test between {low:.1f} and {high:.1f} N/mm²")
    top = min(ambient, curve.CUT_OFF)
    if len(chosen) < missing and min(done, default=top) > 1.5 * _LOWEST_FIRE_STRESS:
        chosen[_LOWEST_FIRE_STRESS] = "a low load, for a high θ_max"
    while len(chosen) < missing:
        # The temperature runs with the logarithm of the stress.
        low, high = max(pairwise(sorted([*done, *chosen, top])), key=lambda pair: pair[1] / pair[0])
        chosen[math.sqrt(low * high)] = "for the count"
    return chosen


def _between(cool: FirePoint, hot: FirePoint) -> list[float]:
    parts = math.ceil((hot.theta.value - cool.theta.value) / (_FIRE_SPACING * curve.TEMPERATURE_GAP))
    return list(map(float, np.geomspace(cool.stress.value, hot.stress.value, parts + 1)[1:-1]))
