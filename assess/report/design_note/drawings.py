"""The connection to scale: across the bars at the joint, and along them through both members."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from assess.design.geometry.areas import squares
from assess.design.geometry.layout import Layout
from assess.design.geometry.places import METRE, Box, Place, layer_axes, outline
from assess.design.result import Design
from assess.report.document.blocks import Plot
from assess.report.plots.sketch import Scale, Sketch

_CIRCLE = np.linspace(0, 2 * math.pi, 37)
_EXISTING, _NEW, _NEW_FACE, _MORTAR = "0.85", "#e3edf7", "#14508c", "#d98c2b"
_FACE: dict[str, Any] = {"color": "black", "linewidth": 1.4}
_BEHIND_TEXT = {"facecolor": _EXISTING, "linewidth": 0, "pad": 0.5}
_ARROWS = {"arrowstyle": "<|-|>", "linewidth": 0.5, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 5, "color": "black"}


def at_the_joint(design: Design, layout: Layout) -> Iterator[Plot]:
    """The numbers of the bars in a section need a closer look than the cone leaves."""
    if not design.case.has_places:
        return
    situation, side = design.situation, design.calculation.keys.get("s_cr_N")
    is_crowded = bool(design.case.section and design.case.bars and (side or layout.has_edges))
    if is_crowded:
        yield _plan(design, layout, has_numbers=True).plot("The new member's section, with the numbers of its bars.")
    drawn = _plan(design, layout, has_numbers=not is_crowded)
    stretched = [layout.places[bar] for bar in situation.bars] if side and situation else layout.places
    for box in squares(stretched, side or 12 * design.case.diameter, layout.member):
        _fill(drawn, box, color=_EXISTING, linewidth=0, visible=bool(side))  # unseen, it still leaves room around
    for index, edge in enumerate(layout.member):
        if math.isfinite(edge):
            drawn.add("axvline" if index < 2 else "axhline", edge, color="black", linewidth=1.8)
    caption = "Bars and free edges (thick lines)" + ", for one metre" * layout.is_per_metre
    cone = " Shaded: the projected area of the cone." * bool(side)
    yield drawn.plot(f"{caption}." + " Blue: the new member." * bool(design.case.section) + cone)


def _plan(design: Design, layout: Layout, has_numbers: bool) -> Sketch:
    drawn = Sketch(Scale("x in mm"), Scale("y in mm"), to_scale=True)
    if section := design.case.section:
        x, y = (section.width or METRE) / 2, section.height / 2
        _fill(drawn, Box(-x, x, -y, y), fill=False, edgecolor=_NEW_FACE, linewidth=0.8, zorder=2)
    for number, place in enumerate(layout.places, 1):
        for bar in _bars(place):
            rim = bar.x + bar.radius * np.cos(_CIRCLE), bar.y + bar.radius * np.sin(_CIRCLE)
            drawn.add("fill", *rim, color="black", zorder=3)
        if has_numbers:
            _write(drawn, str(number), (bar.x + bar.radius, bar.y + bar.radius), (1, 0), ha="left", fontsize=6)
    return drawn


def _bars(place: Place) -> list[Place]:
    if not place.spacing:
        return [place]
    count = max(round(place.bars), 1)
    return [place._replace(x=(number - (count - 1) / 2) * place.spacing, spacing=None) for number in range(count)]


def _fill(drawn: Sketch, box: Box, **look: Any) -> None:
    drawn.add(
        "fill", [box.x_min, box.x_max, box.x_max, box.x_min], [box.y_min, box.y_min, box.y_max, box.y_max], **look
    )


def along_the_bars(design: Design, layout: Layout) -> Plot:
    case, axis = design.case, 1 - layer_axes(layout.places)[0]
    depths = {(place.x, place.y)[axis]: place for place in layout.places}
    layers = {at: (place, place.kind.embedment or design.outcome.depth) for at, place in sorted(depths.items())}
    deepest = max(depth or 20 * place.kind.diameter for place, depth in layers.values())
    bars, faces = outline(layout.places)[2 * axis : 2 * axis + 2], layout.member[2 * axis : 2 * axis + 2]
    half = case.section and (case.section.width or METRE, case.section.height)[axis] / 2
    room = max(0.22 * deepest, 0.15 * (bars[1] - bars[0]))
    near = max(faces[0], bars[0] - room / 2), min(faces[1], bars[1] + room / 2)
    new = (-half, half) if half else near
    # An edge far from the bars would shrink the drawing, so it lies beyond the cut.
    low, high = (
        face if abs(face - own) < 2.5 * room else own + side * room
        for face, own, side in zip(faces, new, (-1, 1), strict=True)
    )
    back = min(layout.thickness or math.inf, 1.6 * deepest) if layout.thickness else 1.2 * deepest
    drawn, front = Sketch(Scale("Depth in mm"), Scale(f"{'xy'[axis]} in mm"), columns=1, to_scale=True), -0.55 * deepest
    _fill(drawn, Box(0, back, low, high), color=_EXISTING, linewidth=0)
    _fill(drawn, Box(front, 0, *new), color=_NEW, linewidth=0)
    drawn.line([0, 0], [low, high], **_FACE)
    for at in (low, high):
        drawn.line([0, back], [at, at], **_FACE, visible=at in faces)
    drawn.line([back, back], [low, high], **_FACE, visible=back == layout.thickness)
    for at in new if half else ():
        drawn.line([front, 0], [at, at], color=_NEW_FACE)
    highest = {place.kind: at for at, (place, _) in layers.items()}
    for at, (place, depth) in layers.items():
        _layer(drawn, design, place, at, front, depth, is_measured=at == highest[place.kind])
    _covers(drawn, bars, faces, (low, high), 0.95 * deepest)
    if back == layout.thickness:
        _dimension(drawn, (deepest, bars[0]), (back, bars[0]), f"{back - deepest:.0f}")
    new_class = f", {case.section.concrete}" if case.section else ""
    _write(drawn, f"new member{new_class}", (0, new[1]), (-4, 3), ha="right")
    thickness = f", {layout.thickness:g} mm" if layout.thickness else ""
    _write(drawn, f"existing member, {case.concrete}{thickness}", (0, high), (4, 3), ha="left")
    lap = " Dashed: the cast-in bar." * (case.joint == "lap")
    return drawn.plot(f"Section along the bars, in mm. Thick lines: the joint and the free faces. Orange: mortar.{lap}")


def _layer(
    drawn: Sketch, design: Design, place: Place, at: float, front: float, depth: float | None, is_measured: bool
) -> None:
    radius, end = place.radius, depth or 0
    drills = {item.diameter.value: item.drill.value for item in design.schedule if item.drill}
    hole = drills.get(place.kind.diameter, 2.5 * radius) / 2
    _fill(drawn, Box(0, end, at - hole, at + hole), color=_MORTAR, linewidth=0.8)
    _fill(drawn, Box(front, end, at - radius, at + radius), color="0.15", linewidth=0, zorder=3)
    _write(drawn, f"φ{place.kind.diameter:g}", (front * 0.85, at + radius), (0, 2))
    inward = -1 if at > 0 else 1
    if depth and is_measured:
        _dimension(drawn, (0, at + inward * 3 * hole), (depth, at + inward * 3 * hole), f"{depth:g}", inward)
    if design.case.joint == "lap" and (cover := design.calculation.get("c_1")):
        beside = at - inward * 2 * hole
        drawn.line([cover.value, 1.15 * end], [beside, beside], color="0.3", linewidth=1.2, dashes=(4, 2))


def _covers(
    drawn: Sketch, bars: tuple[float, ...], faces: tuple[float, ...], cut: tuple[float, float], x: float
) -> None:
    for bar, face, shown in zip(bars, faces, cut, strict=True):
        if math.isfinite(face):
            text = f"cover {abs(face - bar):.4g}" + ", not to scale" * (face != shown)
            drawn.add("annotate", "", (x, bar), xytext=(x, shown), arrowprops=_ARROWS)
            _write(drawn, text, (x, (bar + shown) / 2), (-3, 0), ha="right", va="center", bbox=_BEHIND_TEXT)


def _dimension(drawn: Sketch, start: tuple[float, float], end: tuple[float, float], text: str, side: int = 1) -> None:
    drawn.add("annotate", "", start, xytext=end, arrowprops=_ARROWS)
    _write(drawn, text, ((start[0] + end[0]) / 2, start[1]), (0, 2 * side), va="bottom" if side > 0 else "top")


def _write(drawn: Sketch, text: str, at: tuple[float, float], offset: tuple[int, int], **look: Any) -> None:
    look = {"ha": "center", "va": "bottom", "fontsize": 7, **look}
    drawn.add("annotate", text, at, xytext=offset, textcoords="offset points", **look)
