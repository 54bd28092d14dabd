"""A line of any length, as the few thousand points that a screen can show of it, with every peak among them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from assess.curves import Floats
from assess.curves.thinning import thinned

Indices = NDArray[np.intp]
Look = Literal["own", "raw", "second", "third", "other", "mean", "fit", "chosen"]
_OVERVIEW, _OF_OTHERS, _DETAIL = 500, 200, 1500  # stretches
_COARSE = 30_000  # stretches, which stand in for the samples of a window that has more than `_FINE`
_FINE = 1_000_000


@dataclass(frozen=True, eq=False)
class Line:
    """It is drawn as `(x - origin) * x_factor` and `y * y_factor`, so that no long record is copied.

    `samples` are the rows of the file that its points are, from 0. `is_whole` says that it has them all.
    """

    name: str
    look: Look
    x: Floats
    y: Floats
    x_factor: float = 1
    y_factor: float = 1
    origin: float = 0
    samples: Indices | None = None
    is_whole: bool = False
    test_id: str = ""

    @cached_property
    def _coarse(self) -> Indices:
        return thinned(self.x, self.y, stretches=_COARSE)

    @cached_property
    def overview(self) -> Indices:
        return self._among(self._coarse, _OF_OTHERS if self.look == "other" else _OVERVIEW)

    @property
    def has_more(self) -> bool:
        return len(self.overview) < len(self.x)

    def within(self, low: float, high: float) -> Indices:
        """The overview, and finer between these two values of x and as far again on each side, for panning."""
        coarse, width = self._coarse, high - low
        x = (self.x[coarse] - self.origin) * self.x_factor
        crossing = np.flatnonzero(
            (np.maximum(x[1:], x[:-1]) >= low - width) & (np.minimum(x[1:], x[:-1]) <= high + width)
        )
        if not len(crossing):
            return self.overview
        first, last = crossing[0], crossing[-1] + 1
        if coarse[last] - coarse[first] > _FINE:
            return np.union1d(self.overview, self._among(coarse[first : last + 1], _DETAIL))
        rows = slice(coarse[first], coarse[last] + 1)
        return np.union1d(self.overview, coarse[first] + thinned(self.x[rows], self.y[rows], stretches=_DETAIL))

    def _among(self, indices: Indices, stretches: int) -> Indices:
        return indices[thinned(self.x[indices], self.y[indices], stretches=stretches)]

    def at(self, indices: Indices) -> tuple[Floats, Floats]:
        return (self.x[indices] - self.origin) * self.x_factor, self.y[indices] * self.y_factor

    def points(self, indices: Indices) -> dict[str, Any]:
        x, y = self.at(indices)
        samples = indices if self.is_whole else None if self.samples is None else self.samples[indices]
        return {"x": x.tolist(), "y": y.tolist(), "samples": None if samples is None else (samples + 1).tolist()}
