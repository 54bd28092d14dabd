"""Bars and free edges together: each bar's covers, and what TR 069, 4.4, makes of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from assess.design.case.model import Case
from assess.design.geometry.places import FAR, METRE, Box, Place, clear_spacings, layer_axes

_LARGEST_RATIO = 3.5  # of c_max to c_d
_NEAR_A_LEG_MM, _NEAR_A_LEG_DIAMETERS = 125, 5


class Confinement(NamedTuple):
    c_d: float
    c_max: float
    k_m: float


@dataclass(frozen=True, eq=False)
class Layout:
    """One reading of the case's figures. `remark` names it, where there are several.

    A `second` reading is verified beside the first, which gives the results. In it, the geometry limits c_max and k_m.
    """

    case: Case
    places: tuple[Place, ...]
    member: Box
    thickness: float | None = None
    remark: str = ""
    is_second: bool = False

    @property
    def is_per_metre(self) -> bool:
        return bool(self.case.rows)

    @property
    def has_edges(self) -> bool:
        return any(map(math.isfinite, self.member))

    @cached_property
    def clear_covers(self) -> list[tuple[float, float]]:
        """Of each bar, in x and in y."""
        sides = [(edge_distances([place], self.member), place.radius) for place in self.places]
        return [(min(distances[:2]) - radius, min(distances[2:]) - radius) for distances, radius in sides]

    @cached_property
    def clear_spacings(self) -> list[float]:
        return [min(spacing, self.case.clear_spacing or FAR) for spacing in clear_spacings(self.places)]

    @cached_property
    def confinements(self) -> list[Confinement]:
        case, found = self.case, []
        for index, (covers, spacing) in enumerate(zip(self.clear_covers, self.clear_spacings, strict=True)):
            c_d = min(case.c_d or FAR, spacing / 2, *covers)
            c_max = min(self._c_max(index), _LARGEST_RATIO * c_d)
            if case.c_max:
                c_max = min(case.c_max, c_max) if self.is_second else min(case.c_max, _LARGEST_RATIO * c_d)
            k_m = self._k_m(index) if self.is_second else case.links.k_m if case.links else 0
            found.append(Confinement(round(c_d, 9), round(c_max, 9), k_m))
        return found

    def _neighbours(self, index: int, axis: int) -> tuple[float, float]:
        """The clear distance to the next bar on either side, within 45° of this axis."""
        place = self.places[index]
        if place.spacing and axis == 0:
            return (place.spacing - place.kind.diameter,) * 2
        gaps = [FAR, FAR]
        for other in self.places:
            offset = other.x - place.x, other.y - place.y
            if offset[axis] and abs(offset[axis]) >= abs(offset[1 - axis]) - 1e-9:
                gaps[offset[axis] > 0] = min(gaps[offset[axis] > 0], place.gap_to(other))
        return gaps[0], gaps[1]

    def _c_max(self, index: int) -> float:
        """The concrete may split along either line of neighbours, and only an end bar gains from its side cover."""
        covers, choices = self.clear_covers[index], []
        for axis in (0, 1):
            gaps = self._neighbours(index, axis)
            if max(gaps) < FAR:
                choices.append(self.clear_spacings[index] / 2)
            elif min(gaps) < FAR:
                choices.append(max(min(gaps) / 2, covers[axis]))
        # A single bar has no layer; it would split along its nearer edge, towards the farther one.
        return min(choices, default=max(covers))

    def _k_m(self, index: int) -> float:
        if not (links := self.case.links) or not links.k_m:
            return 0
        if links.k_m == 12 and links.legs >= self._legs_needed:
            return 12
        gaps = [min(self._neighbours(index, axis)) for axis in (0, 1)]
        # Closer than four times its bottom cover, the crack runs through the layer and meets no link.
        splits = any(gap <= min(gaps) + 1e-6 < 4 * self.clear_covers[index][1 - axis] for axis, gap in enumerate(gaps))
        return 0 if splits and min(gaps) < FAR else 6

    @cached_property
    def _legs_needed(self) -> float:
        """For every bar to be near one."""
        reach = 2 * max(_NEAR_A_LEG_MM, _NEAR_A_LEG_DIAMETERS * min(place.kind.diameter for place in self.places))
        if self.is_per_metre:
            share = self.case.links.bars if self.case.links else None
            return max((share or p.bars) / (1 + reach // (p.spacing or METRE)) for p in self.places)
        counts = []
        for axis in layer_axes(self.places):
            count, reached = 0, -math.inf
            for at in sorted((place.x, place.y)[axis] for place in self.places):
                if at > reached:
                    count, reached = count + 1, at + reach
            counts.append(count)
        return max(counts)


def edge_distances(places: Sequence[Place], member: Box) -> list[float]:
    """From each of the four edges to the centre of the bar nearest to it."""
    xs, ys = [place.x for place in places], [place.y for place in places]
    distances = min(xs) - member.x_min, member.x_max - max(xs), min(ys) - member.y_min, member.y_max - max(ys)
    return [min(distance, FAR) for distance in distances]
