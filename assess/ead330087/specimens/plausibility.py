"""Can one record be true? Wrong units, swapped channels, spikes, clipping and gaps."""

import math

import numpy as np

from assess.curves import Floats, quality, spread
from assess.curves.tension import Curve
from assess.ead330087.specimens.trial import Trial

CLAUSE = "B.1.5"
# No reinforcing steel carries more, and no bonded bar holds more. In N/mm² and mm.
_STEEL_STRESS = 1500
_BOND_STRESS = 100
_TRAVEL = (0.02, 500)
_REGISTER_TOLERANCE = 0.02


def check_load(trial: Trial, load: float, least_bond: float = 0.3) -> None:
    diameter, length = trial["φ"].value, trial["l_v"].value
    steel, bond = load / (math.pi * diameter**2 / 4), load / (math.pi * diameter * length)
    if steel > _STEEL_STRESS or not least_bond <= bond <= _BOND_STRESS:
        trial.reject(
            CLAUSE,
            f"no such bar gives a load of {load / 1e3:.4g} kN (bond stress {bond:.3g}, steel stress {steel:.4g} N/mm²)."
            " Check the unit of the load, and that load and displacement are not swapped",
        )


def check_curve(trial: Trial, curve: Curve) -> None:
    travel = spread(curve.displacement)
    if not _TRAVEL[0] <= travel <= _TRAVEL[1]:
        trial.reject(CLAUSE, f"the displacement spans {travel:.3g} mm. Check its unit and the transducer")
    for name, found in (("load", quality.load_spikes(curve)), ("displacement", quality.spikes(curve.displacement))):
        if found:
            at_peak = name == "load" and curve.peak_index in found
            detail = f"{len(found)} from sample {found[0] + 1} on" + (", and one IS THE PEAK LOAD" if at_peak else "")
            trial.deviates(CLAUSE, f"the {name} has spikes, which are not smoothed away", detail)
    if quality.is_clipped(curve.load, curve.displacement):
        trial.deviates(CLAUSE, "the peak is clipped, as by the range of the load cell", f"{curve.peak.load / 1e3:g} kN")
    if curve.time is not None:
        check_time(trial, curve.time)


def check_time(trial: Trial, time: Floats, evenly_sampled: bool = True) -> None:
    backwards = time[1:] < time[:-1]
    if np.count_nonzero(backwards):
        trial.deviates(CLAUSE, "time runs backwards in the record", f"after sample {int(backwards.argmax()) + 1}")
    elif evenly_sampled and (gap := quality.longest_gap(time)):
        trial.deviates(CLAUSE, "the record has a gap in time", f"{gap:.4g} s")


def check_register_peak(trial: Trial, *from_record: float) -> None:
    stated = trial.specimen.numbers.get("peak_load_kN")
    if stated and all(abs(stated * 1e3 - load) > _REGISTER_TOLERANCE * load for load in from_record):
        detail = f"{stated:g} against {from_record[0] / 1e3:.4g} kN"
        trial.deviates(CLAUSE, "the register's peak load disagrees with the record, which is used", detail)
