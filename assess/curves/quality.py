"""Signs that a curve is not the whole of a tension test."""

from assess.curves import highest, lowest
from assess.curves.tension import Curve


def still_rises(curve: Curve) -> bool:
    """The record ends at its peak, within noise."""
    drop = curve.peak.load - lowest(curve.load[curve.peak_index :])
    return drop <= 0.02 * curve.peak.load and curve.peak.displacement >= 0.9 * float(curve.displacement[-1])


def looks_swapped(curve: Curve) -> bool:
    """The "load" climbs to the end while the "displacement" rises and falls again."""
    farthest = highest(curve.displacement)
    return lowest(curve.load[-3:]) > 0.95 * curve.peak.load and highest(curve.displacement[-3:]) < 0.9 * farthest
