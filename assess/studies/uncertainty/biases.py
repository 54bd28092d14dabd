"""The trace again, with the loads of each series too high or too low by their uncertainty."""

from collections.abc import Iterator
from itertools import product

from assess.campaign.product.report_details import Uncertainty
from assess.campaign.register.columns import TENSION_SERIES
from assess.ead330087.assessment import Assessment
from assess.ead330087.programme.constants import delta_1
from assess.ead330087.programme.table_a1 import CRACKED
from assess.ead330087.specimens.trial import Trial
from assess.trace import Quantity
from assess.trace.replay import Column, Replay

# Series 1, 2, those in cracked concrete and all others each move a strength one way, so its extremes are at corners.
_CORNERS = list(product((-1, 1), repeat=4))


def biased(assessment: Assessment) -> Replay:
    return Replay(len(_CORNERS), _loads(assessment))


def with_steps_held(assessment: Assessment, replay: Replay) -> list[Replay]:
    """α_lb leaps back whenever a step is lost, so its extremes may lie between the corners.

    They are bounded by the corners with each step held at the highest, and at the lowest, that it takes.
    """
    tested = (method for method in assessment.methods if method.groups_of(*CRACKED))
    steps = [cell["f_bm,rqd,d"] for method in tested for cell in method.cells.values()]
    taken = {step: [value for value in (step.value, *replay.each(step)) if value] for step in steps}
    held = ({step: pick(values, default=0) for step, values in taken.items()} for pick in (min, max) if steps)
    return [Replay(len(_CORNERS), _loads(assessment) | each) for each in held]


def _loads(assessment: Assessment) -> dict[Quantity, Column]:
    stated = assessment.product.report.uncertainty
    changed: dict[Quantity, Column] = {}
    for trial in assessment.trials:
        signs = _signs(trial)
        for load in _measured_loads(trial):
            low, high = _range_at_delta_1(trial, stated) if load.symbol == "N_u" else (1, 1)
            ends = {-1: load.value * low * (1 - stated.load), 1: load.value * high * (1 + stated.load)}
            changed[load] = [ends[sign] for sign in signs]
    return changed | dict(_energies(assessment, stated))


def _signs(trial: Trial) -> list[int]:
    series = trial.specimen.series
    kind = 0 if series == "1" else 1 if series == "2" else 2 if series in CRACKED else 3
    is_yardstick = series == "S3.1" or (series == "16" and trial.specimen.text("exposure") == "reference")
    return [-corner[kind] if is_yardstick else corner[kind] for corner in _CORNERS]


def _measured_loads(trial: Trial) -> list[Quantity]:
    is_used = not trial.left_out and trial.specimen.series != "18"  # the fire curve is fitted, and not replayed
    return [each for each in trial.values.values() if is_used and each.unit == "N" and not each.rule]


def _range_at_delta_1(trial: Trial, stated: Uncertainty) -> tuple[float, float]:
    """As shares of N_u: where the curve still rises at δ1, the displacement's uncertainty moves the load."""
    curve, limit = trial.curve, delta_1(trial.specimen.diameter).value
    if curve is None or trial.specimen.series not in TENSION_SERIES:
        return 1, 1
    ends = (limit + sign * stated.of_displacement(limit) for sign in (-1, 1))
    points = (curve.at_displacement(end) if end < curve.peak.displacement else None for end in ends)
    shares = [1, *((point or curve.peak).load / trial["N_u"].value for point in points)]
    return min(shares), max(shares)


def _energies(assessment: Assessment, stated: Uncertainty) -> Iterator[tuple[Quantity, Column]]:
    for method in assessment.methods:
        if (results := method.splitting.results) and "r_energy" in results:
            slip = stated.of_displacement(results["s_max"].value) / results["s_max"].value
            for side, (_, energies) in zip((1, -1), results["r_energy"].inputs, strict=True):
                assert not isinstance(energies, Quantity)
                for work in (energy.parents()[0] for energy in energies):
                    signs = (side * corner[3] for corner in _CORNERS)
                    yield work, [work.value * (1 + sign * stated.load) * (1 + sign * slip) for sign in signs]
