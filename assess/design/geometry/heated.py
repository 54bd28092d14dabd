"""The faces of the member that the heat solver is given, as covers of the bars."""

import math
from collections.abc import Iterator, Sequence

from assess.design.case.fire import CrossSection, Fire
from assess.design.geometry.places import Place, extent, layer_axes, outline

# The clear covers towards x_min, x_max, y_min and y_max.
Sides = tuple[float, ...]
OPEN: Sides = (math.inf,) * 4
# Beyond this many mm times √minutes, the standard fire warms concrete by a few degrees.
_HEAT_REACH = 20


def possible_faces(fire: Fire, places: Sequence[Place]) -> list[Sides]:
    """Each way in which the solver's member may lie around the bars. A cover under 0 means that they do not fit."""
    box, radius = outline(places), max(place.radius for place in places)
    spans = box.x_max - box.x_min, box.y_max - box.y_min
    if fire.slab and fire.slab.cover is not None:
        far = fire.slab.thickness - fire.slab.cover
        if fire.slab.heated:
            return [list(_flipped(1, fire.slab.cover, far - spans[1]))[fire.slab.heated == "top"]]
        return [
            sides for axis in layer_axes(places) for sides in _flipped(1 - axis, fire.slab.cover, far - spans[1 - axis])
        ]
    if (section := fire.section) and section.at:
        xs, ys = zip(*section.at, strict=True)
        across = (math.inf,) * 2 if places[0].spacing else _covers(xs, section.width, spans[0], radius)
        return [(*across, *_covers(ys, section.height, spans[1], radius))]
    if section:
        return _beside_offsets(section, places, _axes_of_offsets(section, places))
    return [OPEN]


def turned_faces(fire: Fire, places: Sequence[Place]) -> list[Sides]:
    """Those if `offsets` run the other way than their span suggests. Only `edges` can show that they do."""
    if not (section := fire.section) or section.at or places[0].spacing:
        return []
    return _beside_offsets(section, places, [axis for axis in (0, 1) if axis not in _axes_of_offsets(section, places)])


def _axes_of_offsets(section: CrossSection, places: Sequence[Place]) -> list[int]:
    span, radius = max(section.offsets) - min(section.offsets), max(place.radius for place in places)
    return [1] if places[0].spacing else [a for a in (0, 1) if abs(extent(places, a) - span) <= radius] or [0, 1]


def _beside_offsets(section: CrossSection, places: Sequence[Place], axes: Sequence[int]) -> list[Sides]:
    box, radius = outline(places), max(place.radius for place in places)
    width = section.height if section.enters in {"left", "right"} else section.width
    spans = box.x_max - box.x_min, box.y_max - box.y_min
    return [sides for a in axes for sides in _flipped(a, *_covers(section.offsets, width, spans[a], radius))]


def _flipped(axis: int, low: float, high: float) -> Iterator[Sides]:
    for pair in ((low, high), (high, low)):
        yield (*pair, *OPEN[:2]) if axis == 0 else (*OPEN[:2], *pair)


def _covers(at: Sequence[float], size: float, span: float, radius: float) -> tuple[float, float]:
    """The solver may be given only the hottest of the bars, so the farther face follows from their `span`."""
    low, high = min(at) - radius, size - max(at) - radius
    return (low, min(high, size - span - low)) if low <= high else (min(low, size - span - high), high)


def thickness_along_bars(fire: Fire | None) -> float | None:
    if fire and fire.slab and fire.slab.bar == "across":
        return fire.slab.thickness
    if fire and fire.section and fire.section.enters:
        return fire.section.width if fire.section.enters in {"left", "right"} else fire.section.height
    return None


def reach_of_heat(fire: Fire) -> float:
    """0 where the case gives the temperatures itself."""
    return _HEAT_REACH * math.sqrt(fire.minutes or 0) if fire.slab or fire.section else 0


def harmless_cover(fire: Fire, radius: float) -> float:
    """From this cover on, a face that the solver does not know would not be the one that heats the bars."""
    reach = 0 if fire.edges_unheated else reach_of_heat(fire)
    if fire.slab and fire.slab.cover is not None:
        return min(reach, fire.slab.cover)
    return min(reach, _to_heated_face(fire.section) - radius) if fire.section and fire.section.at else reach


def _to_heated_face(section: CrossSection) -> float:
    return min(
        {"left": x, "right": section.width - x, "bottom": y, "top": section.height - y}[face]
        for x, y in section.at
        for face in section.heated
    )
