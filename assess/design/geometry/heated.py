"""The faces of the member that the heat solver is given, as covers of the bars."""

import math
from collections.abc import Iterator, Sequence

from assess.design.case.fire import CrossSection, Fire, Slab
from assess.design.geometry.layout import Layout, edge_distances
from assess.design.geometry.places import Place, extent, layer_axes, outline

# The clear covers towards x_min, x_max, y_min and y_max.
Sides = tuple[float, ...]
OPEN: Sides = (math.inf,) * 4
# Beyond this many mm times √minutes, the standard fire warms concrete by a few degrees.
_HEAT_REACH = 20
_SAME_FACE = 0.8  # a cover that is stated twice may differ by this much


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
        width = section.height if section.enters in {"left", "right"} else section.width
        misfits = [abs(extent(places, axis) - (max(section.offsets) - min(section.offsets))) for axis in (0, 1)]
        axes = [1] if places[0].spacing else [axis for axis in (0, 1) if misfits[axis] <= radius] or [0, 1]
        return [sides for a in axes for sides in _flipped(a, *_covers(section.offsets, width, spans[a], radius))]
    return [OPEN]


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


def harmless_cover(fire: Fire, radius: float) -> float:
    """From this cover on, a face that the solver does not know would not be the one that heats the bars."""
    if fire.edges_unheated or not (fire.slab or fire.section):
        return 0
    reach = _HEAT_REACH * math.sqrt(fire.minutes or 0)
    if fire.slab and fire.slab.cover is not None:
        return min(reach, fire.slab.cover)
    return min(reach, _to_heated_face(fire.section) - radius) if fire.section and fire.section.at else reach


def _to_heated_face(section: CrossSection) -> float:
    return min(
        {"left": x, "right": section.width - x, "bottom": y, "top": section.height - y}[face]
        for x, y in section.at
        for face in section.heated
    )


def around_bars(fire: Fire, layout: Layout, bars: Sequence[int]) -> tuple[Fire, float, float]:
    """The fire with these bars where the layout has them; their diameter; and their depth across a slab."""
    own = [layout.places[bar] for bar in bars]
    diameter = span = max(place.kind.diameter for place in own)
    if fire.slab and fire.slab.cover is not None:
        cover, span = _in_slab(fire.slab, layout, own)
        fire = fire.model_copy(update={"slab": fire.slab.model_copy(update={"cover": cover})})
    elif fire.slab:
        fire = fire.model_copy(update={"slab": fire.slab.model_copy(update={"thickness": layout.thickness})})
    elif fire.section:
        changes = (_along_section if fire.section.at else _into_section)(fire, fire.section, layout, own)
        fire = fire.model_copy(update={"section": fire.section.model_copy(update=changes)})
    return fire, diameter, span


def _covers_of(places: Sequence[Place], layout: Layout) -> list[float]:
    each_bar = ([distance - place.radius for distance in edge_distances([place], layout.member)] for place in places)
    return [min(side) for side in zip(*each_bar, strict=True)]


def _least(cover: float, layout: Layout) -> float:
    """Of the figures that stand for this cover."""
    stated = (*_covers_of(layout.places, layout), layout.case.c_d or 0)
    return min(cover, *(each for each in stated if each >= _SAME_FACE * cover), math.inf)


def _in_slab(slab: Slab, layout: Layout, own: Sequence[Place]) -> tuple[float, float]:
    """The cover to the heated face, and the depth over the bars. Where that face is open, all take the nearest's."""
    assert slab.cover is not None
    box, diameter = outline(layout.places), max(place.kind.diameter for place in own)
    if slab.heated and layout.case.has_places:
        side = 2 + (slab.heated == "top")
        return _least(slab.cover, layout) + _covers_of(own, layout)[side] - _covers_of(layout.places, layout)[
            side
        ], diameter
    span = max((box.y_max - box.y_min, box.x_max - box.x_min)[axis] for axis in layer_axes(layout.places))
    near, far = _least(slab.cover, layout), _least(slab.thickness - slab.cover - span, layout)
    return near, slab.thickness - near - far


def _along_section(fire: Fire, section: CrossSection, layout: Layout, own: Sequence[Place]) -> dict[str, object]:
    """The points of `at` count too, unless they are the bars themselves."""
    box, (faces,) = outline(layout.places), possible_faces(fire, layout.places)

    def points(place: Place) -> list[tuple[float, float]]:
        xs = [x for x, _ in section.at] if place.spacing else [place.x - box.x_min + faces[0]]
        return [(x, place.y - box.y_min + faces[2]) for x in xs]

    placed = [point for place in layout.places for point in points(place)]
    others = [at for at in section.at if min(math.dist(at, point) for point in placed) > own[0].radius]
    found = [point for place in own for point in points(place)] + others if layout.case.has_places else section.at
    nearer = [face - _least(face, layout) if math.isfinite(face) else 0 for face in faces]
    shifts = {(dx, dy) for dx in (-nearer[0], nearer[1]) for dy in (-nearer[2], nearer[3])}
    return {"at": tuple((x + dx, y + dy) for x, y in found for dx, dy in sorted(shifts))}


def _into_section(fire: Fire, section: CrossSection, layout: Layout, own: Sequence[Place]) -> dict[str, object]:
    """The outermost bars count beside the `offsets`."""
    along, across = ("width", "height") if section.enters in {"left", "right"} else ("height", "width")
    radius, faces = max(place.radius for place in own), possible_faces(fire, layout.places)
    outermost: list[float] = []
    for sides in faces[::2]:  # each other one is a mirror image
        low, high = (cover for cover in sides if math.isfinite(cover))
        if min(low, high) > 0:
            outermost += _least(low, layout) + radius, getattr(section, across) - _least(high, layout) - radius
    return {"offsets": (*section.offsets, *outermost), along: layout.thickness}
