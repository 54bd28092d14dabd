"""Where the heat solver has to look: the places of the bars within its member."""

import math
from collections.abc import Sequence

from assess.design.case.fire import CrossSection, Fire, Slab
from assess.design.geometry.heated import possible_faces, turned_faces
from assess.design.geometry.layout import Layout, edge_distances
from assess.design.geometry.places import Place, layer_axes, outline

_SAME_FACE = 0.8  # a cover that is stated twice may differ by this much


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


def around_cast_in_bars(fire: Fire, span: float, inset: float) -> tuple[Fire, float] | None:
    """The fire of `around_bars`, out to bars whose axes lie this far from the nearest faces; and their span."""
    if (slab := fire.slab) and slab.cover is not None:
        near, far = slab.cover, slab.thickness - slab.cover - span
        near, far = (min(own, inset) if own * _SAME_FACE <= min(near, far) else own for own in (near, far))
        return fire.model_copy(update={"slab": slab.model_copy(update={"cover": near})}), slab.thickness - near - far
    if not (section := fire.section) or not section.at:
        return None
    moved, sizes = [], (section.width, section.height)
    for point in section.at:
        gaps = [min(at, size - at) for at, size in zip(point, sizes, strict=True)]
        xs, ys = (
            [at, *(new for own, new in ((at, inset), (size - at, size - inset)) if own * _SAME_FACE <= min(gaps))]
            for at, size in zip(point, sizes, strict=True)
        )
        moved += [(x, y) for x in xs for y in ys]
    return fire.model_copy(update={"section": section.model_copy(update={"at": tuple(moved)})}), 0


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
        to_own, to_nearest = (_covers_of(places, layout)[side] for places in (own, layout.places))
        return _least(slab.cover, layout) + to_own - to_nearest, diameter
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
    turned, covers = turned_faces(fire, layout.places), _covers_of(layout.places, layout)
    if any(all(own <= face + 1e-6 for own, face in zip(covers, sides, strict=True)) for sides in turned):
        faces += turned
    outermost: list[float] = []
    for sides in faces[::2]:  # each other one is a mirror image
        low, high = (cover for cover in sides if math.isfinite(cover))
        if min(low, high) > 0:
            outermost += _least(low, layout) + radius, getattr(section, across) - _least(high, layout) - radius
    return {"offsets": (*section.offsets, *outermost), along: layout.thickness}
