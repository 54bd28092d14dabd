"""Limits: where the EAD gives no figure, and the program has its own."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, kn_for_unit_stress
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, cell, cells, verdict

_EVIDENCE = "the program's manual, “Evidence”"


@case(Origin.OWN_RULE, _EVIDENCE)
def embedment_of_the_reference(folder: Path) -> Iterator[Value]:
    """A series blocks if its embedment is more than 5 % and 3 mm off that of its reference."""
    for size, lengths in ((12, (125.9, 126.1)), (5, (52.9, 53.1))):
        draft = Draft(folder, diameters=[size]).reference(size=size)
        for series, length in zip(("7", "8"), lengths, strict=True):
            draft.add(series, size=size, embedment_mm=length)
        result = draft.run()
        verdicts = [verdict(result, f"embedment/HD/{series}/") for series in ("7", "8")]
        yield value(f"{lengths[0]} and {lengths[1]} mm against {10 * size}", [ACCEPTED, BLOCKER], verdicts)


@case(Origin.OWN_RULE, _EVIDENCE)
def repeat_at_a_reduced_load(folder: Path) -> Iterator[Value]:
    """Tests of series 14 that failed give way to five at a load at least 5 % lower, whose α_p then counts."""
    for share, expected in ((0.949, ACCEPTED), (0.951, BLOCKER)):
        draft = Draft(folder).reference()
        load = 5.5 * kn_for_unit_stress(draft.rows[0])
        draft.add("14", 14, sustained_load_kN=load, s_end_mm=0.7)[0]["s_extrapolated_50_mm"] = 0.9
        draft.add("14", 14, sustained_load_kN=share * load)
        result = draft.run()
        obtained = [verdict(result, "creep/"), cell(result, "reductions", "alpha_p")]
        yield value(f"The creep, and α_p, after a repeat at {share} of the load", [expected, share], obtained)


@case(Origin.CONSTRUCTED, "a log with a ripple of known size, for the program's manual, “Readings of EAD 330087”")
def window_of_a_noisy_log(folder: Path) -> Iterator[Value]:
    """Findley's law is fitted over the shortest window in which the displacement grows by 20 times its scatter."""
    draft, days = Draft(folder), np.concatenate([np.arange(6) / 144, np.arange(1, 8) / 24, np.arange(1, 186)])
    ripple = 0.0004 * np.resize([1, 1, -1, -1], len(days)) * (days >= 1)
    draft.record(draft.one("14"), "history_file", time_d=days, displacement_mm=0.1 + 0.03 * days**0.15 + ripple)
    growth = 0.03 * (185**0.15 - cell(draft.run(), "creep", "window_from_day") ** 0.15)
    yield value("Growth over the window, in multiples of the ripple of 0.0004 mm", 20, growth / 0.0004, relative=0.05)


@case(Origin.OWN_RULE, _EVIDENCE)
def overestimation_in_fire(folder: Path) -> Iterator[Value]:
    """A fire curve more than 10 % above the three hottest tests deviates, and more than 25 % blocks."""
    verdicts = []
    for factor in (1.09, 1.11, 1.24, 1.26):
        # Three tests just cooler lie as far above the curve, so that it stays the best fit.
        shares = {40: 1, 120: 1} | dict.fromkeys((199.7, 199.8, 199.9), factor)
        shares |= dict.fromkeys((200, 200.1, 200.2), 1 / factor)
        draft = Draft(folder, fire=True)
        draft.heated((theta, share * 20 * math.exp(-0.015 * theta)) for theta, share in shares.items())
        verdicts.append(verdict(draft.run(fire_model="exponential"), "overestimates"))
    yield value("9, 11, 24 and 26 % above them", [ACCEPTED, DEVIATION, DEVIATION, BLOCKER], verdicts)


@case(Origin.OWN_RULE, "the program's manual, “Screening”")
def record_with_two_readings(folder: Path) -> Iterator[Value]:
    """Thermocouples that end far apart allow two readings. What differs between them is withheld, and only that."""
    draft, sample = Draft(folder, fire=True).complete({12: (14, 20)}), np.arange(106)
    rows = draft.heated((theta, 20 * math.exp(-0.015 * theta)) for theta in range(45, 245, 10))
    load = np.where(sample <= 100, rows[8]["sustained_load_kN"], 1)
    draft.record(rows[8], time_s=10 * sample, load_kN=load, tc1_C=21 + 1.6 * sample, tc2_C=21 + 0.8 * sample)
    eta = draft.run().eta
    obtained = [*cells(eta, "fire", "theta_max"), *cells(eta, "bond", "k_b", concrete="C20/25")]
    yield value("θ_max and k_b that are declared, where one test ends at 181 and 101 °C", [None, 1], obtained)
