"""Fewer samples for drawing, with every peak kept."""

import numpy as np
from numpy.typing import NDArray

from assess.curves import Floats


def thinned(*signals: Floats, stretches: int = 400) -> NDArray[np.intp]:
    """The indices of the highest and lowest sample of each signal in each stretch, and of both ends."""
    count = len(signals[0])
    if count <= 2 * stretches:
        return np.arange(count)
    size = -(-count // stretches)
    starts = np.arange(0, count, size)
    kept = [np.array([0, count - 1])]
    for signal in signals:
        rows = np.pad(signal, (0, -count % size), mode="edge").reshape(-1, size)
        kept += [starts + rows.argmax(axis=1), starts + rows.argmin(axis=1)]
    return np.unique(np.concatenate(kept))
