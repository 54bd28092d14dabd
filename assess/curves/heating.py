"""The moment of failure in a heating test under constant load."""

import numpy as np

from assess.curves import Floats, median
from assess.curves.noise import noise

HELD_SHARE = 0.95
_SAMPLES_UNDER = 3


def held_span(load: Floats, test_load: float) -> tuple[int, int | None] | None:
    """The first sample at the test load, and the last before the load stays under 95 % of it for three samples.

    None if the load is never reached; the second is None if it never drops.
    """
    # A small load on a large cell may be noisier than 5 %, and that is no failure.
    sigma = noise(load) if len(load) > 20 else 0
    held = load >= max(min(HELD_SHARE * test_load, test_load - 4 * sigma), 0.5 * test_load)
    if not held.any():
        return None
    # Not at 95 %: on a slow, noisy ramp the load dips under that again before it is held.
    first = int((load >= min(0.99 * test_load, median(load[held]))).argmax())
    # A logger that stops at failure leaves fewer than three samples.
    under = np.append(~held[first:], np.ones(_SAMPLES_UNDER - 1, dtype=bool))
    stays_under = np.convolve(under, np.ones(_SAMPLES_UNDER), "valid") == _SAMPLES_UNDER
    return first, first + int(stays_under.argmax()) - 1 if stays_under.any() else None


def heating_rate(minutes: Floats, temperature: Floats) -> float:
    """The mean rate in K/min, from the last sample within 2 K of the start."""
    start = int(np.flatnonzero(temperature <= median(temperature[:3]) + 2)[-1])
    start = start if start < len(temperature) - 1 else 0
    elapsed = float(minutes[-1] - minutes[start])
    return float(temperature[-1] - temperature[start]) / elapsed if elapsed > 0 else 0.0
