"""Where the bars stand in the plane of the joint, and how they stand to each other."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from assess.design.case.model import Case
from assess.inputs.problems import in_ranges

FAR = 20_000.0  # stands for an edge or a neighbour that is absent
METRE = 1000.0


class Box(NamedTuple):
    x_min: float
    x_max: float
    y_min: float
    y_max: float


class Kind(NamedTuple):
    """`embedment` is None where it has to be found."""

    diameter: float
    bond: str
    embedment: float | None


class Place(NamedTuple):
    """One bar, or with `spacing` an endless row along x, of which a metre counts."""

    x: float
    y: float
    kind: Kind
    spacing: float | None = None

    @property
    def radius(self) -> float:
        return self.kind.diameter / 2

    @property
    def bars(self) -> float:
        return METRE / self.spacing if self.spacing else 1

    @property
    def bar_area(self) -> float:
        return math.pi * self.radius**2

    def gap_to(self, other: "Place") -> float:
        return math.dist(self[:2], other[:2]) - self.radius - other.radius


def places_of(case: Case) -> tuple[Place, ...]:
    """A case that places no bars stands for one."""
    given = [(bar.x, bar, None) for bar in case.bars or ()] or [(0, row, row.spacing) for row in case.rows or ()]  # type: ignore[misc]
    return tuple(
        Place(x, own.y, Kind(own.diameter or case.diameter, own.bond or case.bond, own.embedment or case.embedment), s)
        for x, own, s in given
    ) or (Place(0, 0, Kind(case.diameter, case.bond, case.embedment)),)


def outline(places: Sequence[Place]) -> Box:
    """The rectangle around the surfaces of the bars."""
    return Box(
        min(place.x - place.radius for place in places),
        max(place.x + place.radius for place in places),
        min(place.y - place.radius for place in places),
        max(place.y + place.radius for place in places),
    )


def extent(places: Sequence[Place], axis: int) -> float:
    along = [(place.x, place.y)[axis] for place in places]
    return max(along) - min(along)


def centre(places: Sequence[Place], weights: Iterable[float]) -> tuple[float, float]:
    """`weights` are for one bar of each place."""
    scaled = [weight * place.bars for weight, place in zip(weights, places, strict=True)]
    x, y = (math.fsum(w * (p.x, p.y)[axis] for w, p in zip(scaled, places, strict=True)) for axis in (0, 1))
    return x / math.fsum(scaled), y / math.fsum(scaled)


def clear_spacings(places: Sequence[Place]) -> list[float]:
    """For each bar, the clear distance to the nearest one. Rows are taken to stand in line with each other."""
    return [
        min(
            (place.spacing or FAR) - place.kind.diameter,
            *(place.gap_to(other) for number, other in enumerate(places) if number != index),
            FAR,
        )
        for index, place in enumerate(places)
    ]


def layer_axes(places: Sequence[Place]) -> list[int]:
    """The axis along which the most bars stand in one line; both, where that is open."""
    if places[0].spacing:
        return [0]
    along_x = max(sum(abs(other.y - place.y) < place.radius for other in places) for place in places)
    along_y = max(sum(abs(other.x - place.x) < place.radius for other in places) for place in places)
    return [axis for axis, count in enumerate((along_x, along_y)) if count == max(along_x, along_y)]


def named(places: Sequence[Place], indices: Sequence[int]) -> str:
    """As the note numbers them: `bars 1 to 4, 7`."""
    listed = ", ".join(in_ranges(index + 1 for index in indices))
    return f"{'row' if places[0].spacing else 'bar'}{'s' * (len(indices) > 1)} {listed}"
