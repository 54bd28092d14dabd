"""Holds specimens against each other: a unit that must be wrong, and an outlier."""

import math
import statistics
from collections.abc import Collection, Sequence

from assess.cores import check_room_for_scipy
from assess.ead330087.specimens.plausibility import CLAUSE
from assess.ead330087.specimens.trial import Trial

# Just under the smallest mistakes of unit, lbf for N and inches for mm. Slices have no limit on scatter.
_FAR_OFF_LOAD, _FAR_OFF_SLICE, _FAR_OFF_SLIP = 3, 4, 18
_OUTLIER_SHARE = 0.2


def check_against_series(trials: Sequence[Trial], symbol: str, counted: Collection[str]) -> None:
    """Rejects what is so far from the others that its unit must be wrong.

    An excluded test that is `counted` for comparison may be as low as it likes, or the worst would escape that.
    """
    for name, factor in ((symbol, _FAR_OFF_SLICE if symbol == "τ_u" else _FAR_OFF_LOAD), ("s_u", _FAR_OFF_SLIP)):
        values = {trial: trial[name].value for trial in trials if name in trial and trial[name].value > 0}
        median = statistics.median(values.values()) if len(values) >= 3 else None
        for trial, value in values.items():
            least = 0 if trial.id in counted else 1 / factor
            if median and not least <= value / median <= factor:
                what = "displacement at the peak" if name == "s_u" else "load"
                trial.reject(
                    CLAUSE, f"its {what} is {value / median:.3g} times the median of its series. Check the unit"
                )


def flag_outlier(trials: Sequence[Trial], symbol: str) -> None:
    """Grubbs's test, two-sided at 5 %, on a value that is also 20 % off the mean of the others."""
    check_room_for_scipy()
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
