"""Limits: bond at increased temperature."""

import math
from collections.abc import Iterator
from pathlib import Path
from statistics import linear_regression

import numpy as np

from assess.curves.heating import held_span
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row, kn_for_unit_stress
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, cell, cells, of_tests, verdict

_TEMPERATURES = [243.9 - 10.5 * step for step in range(20)]
_ON_THE_CURVE = [(theta, 18.88 * math.exp(-0.016 * theta)) for theta in _TEMPERATURES]


def _heated(folder: Path, points: list[tuple[float, float]], ambient: float = 14) -> Draft:
    draft = Draft(folder, fire=True).reference(ambient)
    draft.heated(points)
    return draft


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.7 and (2.32), on the curve of ETA-10/0355")
def reduction_factor(folder: Path) -> Iterator[Value]:
    """k_fi and the design bond strength in fire, for f_bm = 18.88 e^(−0.016 θ)."""
    draft = Draft(folder, fire=True).complete({12: (14, 20)})
    draft.heated(_ON_THE_CURVE)
    details, temperatures = draft.run().details, [21, 50, 100, 150, 200, 243]
    factors = [min(18.88 * math.exp(-0.016 * theta) / 9.89, 1) for theta in temperatures]
    yield value("θ in °C", temperatures, cells(details, "fire_bond", "theta"))
    yield value("k_fi in C20/25", factors, cells(details, "fire_bond", "k_fi"))
    yield value("f_bd,fi in N/mm²", [factor * 2.3 * 1.5 for factor in factors], cells(details, "fire_bond", "f_bd_fi"))
    full = [62.5 * math.log(18.88 / (4.3 * f_bd)) for f_bd in (1.6, 2.0, 2.3, 2.7, 3.0)]
    name = "θ_k in °C for f_bd,PIR = 1.6 to 4.3 N/mm², where it is over 21"
    yield value(name, full + [None] * 4, cells(details, "full_capacity", "theta_k"))
    result = draft.run(fire_curve="cut", fire_fit="linear")
    yield value(
        "The same where the curve is cut at 10 N/mm²",
        full[:3] + [None] * 6,
        cells(result.details, "full_capacity", "theta_k"),
    )
    yield value("The cut-off that is declared, in N/mm²", [10], cells(result.eta, "fire", "f_bm_max"))
    fitted = [cell(result, "fire", key) for key in ("a", "b")]
    yield value("a and b by least squares on f itself", [18.88, 0.016], fitted, relative=1e-6)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.7 a) and b), by linear regression")
def ambient_points(folder: Path) -> Iterator[Value]:
    """Under 10 N/mm² at 21 °C, three points are added: the series' own if it has three, else f_bm of series 1."""
    for ambient, own, added in ((10, 0, []), (9.99, 2, [9.99] * 3), (9.99, 3, [9.2, 9.4, 9.6])):
        draft = _heated(folder, _ON_THE_CURVE, ambient)
        for stress in (9.2, 9.4, 9.6)[:own]:
            row = draft.one("18", sustained_load_kN="", theta_failure_C="")
            row["peak_load_kN"] = stress * kn_for_unit_stress(row)
        theta, stresses = zip(*_ON_THE_CURVE, *((21, stress) for stress in added), strict=True)
        line = linear_regression(theta, [math.log(stress) for stress in stresses])
        result = draft.run(fire_model="exponential")
        yield value(
            f"Points, a and b at {ambient} N/mm², with {own} pull-out tests",
            [len(theta), math.exp(line.intercept), -line.slope],
            [cell(result, "fire", key) for key in ("n", "a", "b")],
            relative=1e-7,
        )


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.7 and (2.31)")
def scatter_and_spacing(folder: Path) -> Iterator[Value]:
    """The scatter about the curve, the gaps between the tests, and the strength that the curve gives at 21 °C."""
    for factor, expected in ((1.51, ACCEPTED), (1.53, BLOCKER)):
        # In pairs that lie equally far over and under the curve, so that it stays the best fit.
        points = [(theta, stress * factor**side) for theta, stress in _ON_THE_CURVE[1::2] for side in (1, -1)]
        result = _heated(folder, points).run(fire_model="exponential")
        cv = 100 * math.sqrt(10 * ((factor - 1) ** 2 + (1 / factor - 1) ** 2) / 19)
        obtained = [cell(result, "fire", "cv"), verdict(result, "scatter/HD/18")]
        yield value(
            f"cv in per cent for tests {factor} times over and under the curve, and the verdict",
            [cv, expected],
            obtained,
            relative=1e-7,
        )
    for more, expected in ((0, ACCEPTED), (0.01, DEVIATION)):
        result = _heated(folder, [(30 + (50 + more) * step, 10 - (1 + more) * step) for step in range(10)]).run()
        obtained = [verdict(result, f"gaps of more than {gap}") for gap in ("1 N/mm²", "50 °C")]
        yield value(f"Tests {1 + more:g} N/mm² and {50 + more:g} °C apart", [expected] * 2, obtained)
    verdicts = []
    for strength in (9.9, 10.1):
        points = [(theta, strength * math.exp(-0.016 * (theta - 21))) for theta in (50, 100, 150)]
        verdicts.append(verdict(_heated(folder, points).run(), "at 21 °C, under f_bm,rqd"))
    yield value("A curve with 9.9 and with 10.1 N/mm² at 21 °C", [DEVIATION, ACCEPTED], verdicts)


@case(Origin.CONSTRUCTED, "logs of heating tests under 20 kN, for EAD 330087, 2.2.7 and B.1.5")
def heating(folder: Path) -> Iterator[Value]:
    """The moment of failure, and the procedure: rate, duration, thermocouples and the load held."""
    draft, sample = Draft(folder, fire=True), np.arange(106)

    def logged(rate: float = 7, apart: float = 0, parting: float = 0, held: float = 1, between: float = 1) -> Row:
        """The load is lost after sample 100. Samples are 10 s apart."""
        rise = (rate + len(draft.rows) / 1000) * sample / 6
        difference = apart + parting * rise
        load = np.where(sample <= 100, 20 * held, 3 + len(draft.rows) / 10) * np.where(
            abs(sample - 45) < 15, between, 1
        )
        tc1, tc2 = 21 + rise + difference / 2, 21 + rise - difference / 2
        return draft.record(
            draft.one("18", sustained_load_kN=20), time_s=10 * sample, load_kN=load, tc1_C=tc1, tc2_C=tc2
        )

    rows = [logged(rate=7.2, parting=0.125), logged(held=0.979), logged(held=0.981)]
    rows.append(draft.one("18", theta_failure_C="", tc1_C=90, tc2_C=105))
    result = draft.run()
    yield value("Minutes to failure", [1000 / 60], of_tests(result, "failure_time_min", rows[:1]))
    name = "θ_failure in °C from a log that reads 148.5 and 133.5 then, and from 90 and 105 in the register"
    yield value(name, [138.5, 95], of_tests(result, "theta_failure", rows[::3]))
    stresses = [load / kn_for_unit_stress(rows[0]) for load in (20 * 0.979, 20)]
    yield value(
        "f_b,t in N/mm² where the log holds 97.9 and 98.1 % of the load", stresses, of_tests(result, "f_b_t", rows[1:3])
    )
    draft.probe("Heating at the bar in K/min", {2.4: BLOCKER, 2.6: DEVIATION, 4.9: DEVIATION, 5.1: ACCEPTED}, logged)
    draft.probe("K between the thermocouples", {9.9: ACCEPTED, 10.1: DEVIATION}, lambda apart: logged(apart=apart))
    verdicts = {48: DEVIATION, 51: ACCEPTED}
    draft.probe("°C from which they are 10 K apart", verdicts, lambda theta: logged(parting=10 / (theta - 21)))
    draft.probe("Share of the load held throughout", {0.989: DEVIATION, 0.991: ACCEPTED}, lambda s: logged(held=s))
    verdicts_on_load = {0.979: DEVIATION, 0.981: ACCEPTED, 1.049: ACCEPTED, 1.051: DEVIATION}
    draft.probe("Share of the load held for five minutes", verdicts_on_load, lambda share: logged(between=share))
    draft.probe(
        "Minutes to failure",
        {179: ACCEPTED, 180: BLOCKER},
        lambda minutes: draft.one("18", failure_time_min=minutes, theta_failure_C=2.6 * minutes),
    )
    yield from draft.verdicts()
    lasts = []
    for dip in ([95.1] * 3, [94.9, 94.9, 100], [94.9] * 3):
        span = held_span(np.array([100] * 5 + dip + [100] * 5 + [10] * 3, dtype=float), 100)
        lasts.append(span and span[1])
    name = "Last sample of 0 to 12 that counts as held, with a dip from sample 5: 3 at 95.1 %, 2 at 94.9 %, 3 at 94.9 %"
    yield value(name, [12, 12, 4], lasts)
    spans = [held_span(np.array([100] * 5 + end, dtype=float), 100) for end in ([10], [100])]
    yield value(
        "First and last sample held, of six: where the last has dropped, and where none has", [[0, 4], [0, None]], spans
    )
