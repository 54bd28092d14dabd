"""One test of series S1 or S2 (2.2.4): the largest loads of its cycles, and whether it kept the protocol."""

from itertools import pairwise
from statistics import fmean, median

from assess.campaign.product.readings import Readings
from assess.curves.cycles import Cycle, constant_slip
from assess.curves.tension import Curve
from assess.ead330087.programme import constants
from assess.ead330087.seismic import cycling
from assess.ead330087.specimens import conversion, plausibility
from assess.ead330087.specimens.trial import Trial

CLAUSE = "2.2.4"
CYCLES = 10
# Table 2.5: how far cast-in bars degrade, by cycle and in the residual test.
DEGRADATION = {"1": 1.00, "2": 0.55, "5": 0.35, "10": 0.25, "res": 0.40}
_HIGHEST_FREQUENCY_HZ = 0.5
_AMPLITUDE_TOLERANCE, _LEAST_AMPLITUDE = 0.1, 0.6


def evaluate_seismic(trial: Trial, readings: Readings) -> None:
    amplitude, numbers = constants.delta_1(trial.specimen.diameter).value, [int(i) for i in DEGRADATION if i != "res"]
    protocol = None
    if curve := cycling.cyclic_curve(trial):
        protocol = constant_slip(curve, amplitude, CYCLES, "residual_file" not in trial.records)
        if len(protocol.cycles) < CYCLES:
            trial.reject(CLAUSE, f"its record has {len(protocol.cycles)} cycles of ±{amplitude:g} mm, not {CYCLES}")
            return
        trial.cycle_peaks = [cycle.peak(curve) for cycle in protocol.cycles]
        for i in numbers:
            load, file = trial.cycle_peaks[i - 1].load, trial.records["file"].file
            trial.enter(f"N_{i}", load, "N", f"Largest tension load of cycle {i}", file, CLAUSE)
        _check_protocol(trial, curve, protocol.cycles, amplitude)
    elif not all(trial.stated(f"cycle_{i}_kN", f"N_{i}", f"Largest tension load of cycle {i}") for i in numbers):
        trial.reject(
            CLAUSE, "it has no cycles. Give `file`, or `cycle_1_kN`, `cycle_2_kN`, `cycle_5_kN` and `cycle_10_kN`"
        )
        return
    cycling.enter_residual(trial, protocol)
    plausibility.check_load(trial, trial["N_1"].value)
    if any(trial[f"N_{i}"].value <= 0 for i in numbers):
        trial.reject(CLAUSE, "one of its cycles has no tension load. Check the zero of the load")
    if not trial.left_out and trial.specimen.concrete:
        for index in DEGRADATION:
            conversion.bond_stress(trial, trial[f"N_{index}"], trial.specimen.concrete, readings.m, f",{index}")


def _check_protocol(trial: Trial, curve: Curve, cycles: list[Cycle], amplitude: float) -> None:
    if len(cycles) > CYCLES:
        trial.deviates(CLAUSE, f"more than {CYCLES} cycles came before the residual test", str(len(cycles)))
    # Where a test began with a push, its last cycle only returns to zero.
    began_with_push = curve.displacement[cycles[0].start] < -0.5 * amplitude
    reaches = [cycle.high for cycle in cycles] + [-cycle.low for cycle in (cycles[:-1] if began_with_push else cycles)]
    worst = max(reaches, key=lambda reach: abs(reach - amplitude))
    pulled, pushed = (min(median(side), fmean(side)) for side in (reaches[: len(cycles)], reaches[len(cycles) :]))
    if min(pulled, pushed) < _LEAST_AMPLITUDE * amplitude:  # milder cycling would flatter the mortar
        trial.reject(
            CLAUSE, f"the amplitude of its cycles, +{pulled:.2f} and {-pushed:.2f} mm, is far under ±{amplitude:g} mm"
        )
    elif min(pulled, pushed) < (1 - _AMPLITUDE_TOLERANCE) * amplitude:
        text = f"the amplitude of its cycles, +{pulled:.2f} and {-pushed:.2f} mm, is under ±{amplitude:g} mm"
        trial.departs("amplitude", CLAUSE, text)
    elif abs(worst - amplitude) > _AMPLITUDE_TOLERANCE * amplitude:
        trial.deviates(CLAUSE, f"the amplitude of the cycles is not δ1 = {amplitude:g} mm", f"{worst:.2f} mm")
    times = [time for cycle in cycles if (time := cycle.time_at(curve, 0.5 * cycles[0].high)) is not None]
    period = min((later - earlier for earlier, later in pairwise(times)), default=0)
    if period <= 0:
        trial.deviates(CLAUSE, "with no usable time in the record, the frequency of the cycles is unchecked")
    elif 1 / period > 1.05 * _HIGHEST_FREQUENCY_HZ:
        trial.deviates(
            CLAUSE, f"the frequency of the cycles is over {_HIGHEST_FREQUENCY_HZ} Hz", f"{1 / period:.2f} Hz"
        )
