"""The slips that labs make: wrong units, swapped channels, damaged or repeated records, outliers."""

import hashlib
import math
import statistics
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from assess.curves import Floats, quality, spread
from assess.curves.tension import Curve
from assess.ead330087.evidence import Trial

CLAUSE = "B.1.5"
# No reinforcing steel carries more, and no bonded bar holds more. In N/mm² and mm.
_STEEL_STRESS = 1500
_BOND_STRESS = 100
_TRAVEL = (0.02, 500)
# Just under the smallest slips of unit, lbf for N and inches for mm. Slices have no limit on scatter.
_FAR_OFF_LOAD, _FAR_OFF_SLICE, _FAR_OFF_SLIP = 3, 4, 18
_REGISTER_TOLERANCE = 0.02
_OUTLIER_SHARE = 0.2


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


def check_repeats(trials: Sequence[Trial]) -> None:
    """By the measured values, so that a copy under another name or in another dialect is found too."""
    owners: dict[bytes, dict[Trial, str]] = defaultdict(dict)
    for trial in trials:
        for record in trial.records.values():
            digest = hashlib.sha256()
            for role in sorted(record.channels.keys() - {"time", "cycle"}):
                digest.update(record.channels[role].astype(np.float32).tobytes())
            owners[digest.digest()][trial] = record.file
    for files in owners.values():
        for trial, file in files.items() if len(files) > 1 else ():
            other = next(other for other in files if other is not trial)
            trial.reject(CLAUSE, f"its record {file} is the same as that of {other.id}. Give each test its own")


def check_against_series(trials: Sequence[Trial], symbol: str) -> None:
    """Rejects what is so far from the others that its unit must be wrong."""
    for name, factor in ((symbol, _FAR_OFF_SLICE if symbol == "τ_u" else _FAR_OFF_LOAD), ("s_u", _FAR_OFF_SLIP)):
        values = {trial: trial[name].value for trial in trials if name in trial and trial[name].value > 0}
        median = statistics.median(values.values()) if len(values) >= 3 else None
        for trial, value in values.items():
            if median and not 1 / factor <= value / median <= factor:
                what = "displacement at the peak" if name == "s_u" else "load"
                trial.reject(
                    CLAUSE, f"its {what} is {value / median:.3g} times the median of its series. Check the unit"
                )


def flag_outlier(trials: Sequence[Trial], symbol: str) -> None:
    """Grubbs's test, two-sided at 5 %, on a value that is also 20 % off the mean of the others."""
    from scipy.special import stdtrit

    values = [trial[symbol].value for trial in trials]
    n = len(values)
    if n < 4 or min(values) == max(values):
        return
    mean = statistics.fmean(values)
    index = max(range(n), key=lambda i: abs(values[i] - mean))
    departure = values[index] / statistics.fmean(values[:index] + values[index + 1 :]) - 1
    if abs(departure) <= _OUTLIER_SHARE:
        return
    t = float(stdtrit(n - 2, 1 - 0.05 / (2 * n)))
    critical = (n - 1) / math.sqrt(n) * math.sqrt(t**2 / (n - 2 + t**2))
    if abs(values[index] - mean) / statistics.stdev(values) > critical:
        trials[index].deviates("A2.7", "a statistical outlier, which still counts", f"{departure:+.0%} off the others")
