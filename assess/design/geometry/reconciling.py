"""Edges, covers, c_d and the member in fire all describe one piece of concrete. This finds it, or refuses the case.

Where the figures leave open on which side an edge lies, each side gives a layout, and all are verified.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from assess.design.calculation import OutOfScope
from assess.design.case.model import Case
from assess.design.geometry import heated
from assess.design.geometry.heated import OPEN, Sides
from assess.design.geometry.layout import Layout, edge_distances
from assess.design.geometry.places import FAR, Box, clear_spacings, layer_axes, outline, places_of

_CLAUSE = "EAD 330087, 1.2.1; TR 069, 4.3 and 4.4"
_NEARLY = 0.9  # figures are rounded, and covers are taken to the links


class _Option(NamedTuple):
    """`in_fire` are the sides that the heat solver knows, and `taken` those that a stated cover stands for."""

    covers: Sides
    in_fire: frozenset[int] = frozenset()
    taken: frozenset[int] = frozenset()
    is_second: bool = False

    def with_edge(self, side: int, cover: float) -> "_Option":
        covers = tuple(min(cover, old) if index == side else old for index, old in enumerate(self.covers))
        known = self.in_fire if _agree(cover, self.covers[side]) else self.in_fire - {side}
        return _Option(covers, known, self.taken | {side}, self.is_second)

    def is_open(self, axis: int) -> bool:
        return self.covers[2 * axis : 2 * axis + 2] == OPEN[:2]


def _agree(one: float, other: float) -> bool:
    return min(one, other) >= _NEARLY * max(one, other)


def _best_fits(candidates: Iterable[Sides], given: Sides) -> tuple[list[_Option], int]:
    """Those faces in fire that agree with the most edges and contradict none; and with how many."""
    fitting: dict[_Option, int] = {}
    for faces in candidates:
        known = frozenset(side for side in range(4) if math.isfinite(faces[side]))
        shared = [side for side in known if math.isfinite(given[side])]
        if min(faces) > 0 and all(_agree(faces[side], given[side]) for side in shared):
            fitting[_Option(tuple(map(min, faces, given)), known)] = len(shared)
    most = max(fitting.values(), default=0)
    return [option for option, shared in fitting.items() if shared == most], most


class Geometry:
    """`layouts` are the readings to verify, and `notes` and `remaining` say what was assumed for them."""

    def __init__(self, case: Case) -> None:
        self.notes: list[str] = []
        self.remaining: list[str] = []
        self.case = case = self._with_spacing(case)
        self.places = places_of(case)
        self._outline = outline(self.places)
        self._across = [1 - axis for axis in layer_axes(self.places)]
        if len(self.places) == 1 and not any(edge is not None for _, edge in case.edges):
            self._across = [1]
        self._spacing = self._least_spacing()
        options = self._with_fire(self._given())
        if case.cover:
            options = [new for old in options for new in self._with_cover(old, "cover", case.cover)]
        if case.c_d:
            options = [new for old in options for new in self._with_c_d(old, case.c_d)]
        if case.second_cover:
            options = [new for old in options for new in self._with_cover(old, "second_cover", case.second_cover)]
        if case.cast_in and case.cast_in.cover and all(map(options[0].is_open, self._across)):
            options = [new for old in options for new in self._with_cover(old, "cast_in.cover", case.cast_in.cover)]
        for option in options:
            self._check_heat(option)
        self.layouts = self._layouts(options)

    def _with_spacing(self, case: Case) -> Case:
        """Where the covers are stated and nothing tells of the spacing, a smaller c_d can only be half of that."""
        if case.has_places or case.clear_spacing or not (case.c_d and case.cover):
            return case
        if case.c_d >= _NEARLY * min(case.cover, case.second_cover or FAR):
            return case
        self.notes.append("`c_d` is under `cover`, so it is taken as half the clear spacing, and not as a side cover.")
        return case.model_copy(update={"clear_spacing": 2 * case.c_d})

    def _least_spacing(self) -> float:
        case, least = self.case, min(clear_spacings(self.places))
        if case.clear_spacing and not _agree(case.clear_spacing, least) and (self.places[1:] or case.rows):
            message = f"`clear_spacing` is {case.clear_spacing:g} mm, but the bars as placed have {least:.4g} mm"
            raise OutOfScope(_CLAUSE, message, "List all bars, or give `rows`, and leave `clear_spacing` out")
        return min(least, case.clear_spacing or FAR)

    def _given(self) -> Sides:
        covers = tuple(
            math.inf if edge is None else (edge - face) * (1 if side % 2 else -1)
            for side, ((_, edge), face) in enumerate(zip(self.case.edges, self._outline, strict=True))
        )
        for name, cover in zip(Box._fields, covers, strict=True):
            if cover <= 0:
                raise OutOfScope(_CLAUSE, f"a bar lies outside the concrete at {name}", "Check `bars` and `edges`")
        return covers

    def _with_fire(self, given: Sides) -> list[_Option]:
        if not self.case.fire:
            return [_Option(given)]
        options, shared = _best_fits(heated.possible_faces(self.case.fire, self.places), given)
        turned, shown = _best_fits(heated.turned_faces(self.case.fire, self.places), given)
        if shown > shared:  # two edges settle it, and one may be a coincidence
            options = turned if shown == 2 else options + turned
        if not options:
            message = "the bars and `edges` do not fit the member under `fire`"
            raise OutOfScope(_CLAUSE, message, "Give both the same covers, or leave out the edges that `fire` has")
        if options[0].covers != given and self.case.has_places:
            self.notes.append("The faces of the member under `fire` count as free edges, for all actions.")
        return options

    def _with_cover(self, option: _Option, key: str, cover: float) -> list[_Option]:
        """`second_cover` is to an edge across the layer, and any other to one along it."""
        own = [1 - axis for axis in self._across] if key == "second_cover" else self._across
        axes = [axis for axis in own if option.is_open(axis)]
        sides = [side for side in range(4) if side not in option.taken and _agree(cover, option.covers[side])]
        if axes and (self.places[1:] or self.case.rows):  # an equal cover the other way does not stand in for it
            sides = [side for side in sides if side // 2 in own]
        if sides:
            return [option.with_edge(min(sides, key=lambda side: abs(option.covers[side] - cover)), cover)]
        if not axes and (key == "second_cover" or option.in_fire) and not self.case.rows:
            axes = [axis for axis in (0, 1) if option.is_open(axis)]
        if not axes:
            found = " and ".join(f"{each:.4g}" for each in sorted(set(option.covers)) if math.isfinite(each))
            message = f"`{key}` is {cover:g} mm, but the edges give {found} mm"
            raise OutOfScope(_CLAUSE, message, f"Give every edge under `edges`, and leave `{key}` out")
        self._note_edge(key, cover)
        return list(_on_each_side(option, axes, cover))

    def _with_c_d(self, option: _Option, c_d: float) -> list[_Option]:
        case = self.case
        least = min(self._spacing / 2, *option.covers, case.second_cover or FAR if case.cover else FAR)
        if c_d > least + 0.5:
            self.notes.append(
                f"`c_d` is {c_d:g} mm, but counts only up to the geometry's, which is from {least:.4g} mm."
            )
        if c_d >= _NEARLY * least:
            return [option]
        if all(map(option.is_open, self._across)):
            self._note_edge("c_d", c_d)
            return list(_on_each_side(option, self._across, c_d))
        self.notes.append(
            f"No edge and no spacing explains a `c_d` of {c_d:g} mm, so the case is also verified with it as a cover. "
            "Without `c_d`, the geometry alone counts."
        )
        return [option, *_on_each_side(option._replace(is_second=True), self._across, c_d)]

    def _note_edge(self, key: str, cover: float) -> None:
        if self.case.has_places or key == "cast_in.cover":
            self.notes.append(
                f"`{key}` is taken as a free edge {cover:g} mm from the bars, on the worse side. `edges` can place it."
            )

    def _check_heat(self, option: _Option) -> None:
        if not self.case.fire:
            return
        harmless = heated.harmless_cover(self.case.fire, max(place.radius for place in self.places))
        for side, cover in enumerate(option.covers):
            if side not in option.in_fire and cover < _NEARLY * harmless:
                message = f"the bars are {cover:.4g} mm from a face that the member under `fire` does not have"
                remedy = "Give `fire` that cover or a `section`, or write `edges_unheated: true` there"
                raise OutOfScope("TR 069, 6.4; EN 1992-1-2, 4.2.2", message, remedy)
            if side not in option.in_fire and cover < heated.reach_of_heat(self.case.fire):
                self.remaining.append(
                    f"That the free edge {cover:.4g} mm from the bars gets no fire; else heat it in `fire.section`."
                )

    def _thickness(self) -> float | None:
        given = list(filter(None, (self.case.member_thickness, heated.thickness_along_bars(self.case.fire))))
        if given and not _agree(min(given), max(given)):
            message = f"`member_thickness` is {given[0]:g} mm, but the member under `fire` has {given[1]:g} mm"
            raise OutOfScope(_CLAUSE, message, "Give both the same")
        return min(given, default=None)

    def _layouts(self, options: list[_Option]) -> list[Layout]:
        case, thickness = self.case, self._thickness()
        layouts: dict[object, Layout] = {}
        for option in options:
            pairs = enumerate(zip(self._outline, option.covers, strict=True))
            member = Box(*(round(face + cover * (1 if side % 2 else -1), 9) for side, (face, cover) in pairs))
            remark = "c_d as a cover" if option.is_second else ""
            layout = Layout(case, self.places, member, thickness, remark, option.is_second)
            layouts.setdefault((option.is_second, self._shape(member)), layout)
        found = list(layouts.values())
        if sum(not each.is_second for each in found) > 1:
            found = [each if each.is_second else replace(each, remark=self._edges(each.member)) for each in found]
        return found + [limited for each in found if not each.is_second for limited in self._limited(each)]

    def _shape(self, member: Box) -> object:
        """The same for turned and mirrored layouts, unless the load tells them apart."""
        if self.case.section or any(self.case.eccentricity):
            return member
        distances = [([round(d, 6) for d in edge_distances([place], member)], place.kind) for place in self.places]
        return min(
            tuple(
                sorted(
                    (*sorted(d[first : first + 2]), *sorted(d[2 - first : 4 - first]), str(kind))
                    for d, kind in distances
                )
            )
            for first in (0, 2)
        )

    def _edges(self, member: Box) -> str:
        added = [(name, at) for (name, given), at in zip(self.case.edges, member, strict=True) if given is None]
        return "edge at " + " and ".join(f"{name[0]} = {at:g}" for name, at in added if math.isfinite(at))

    def _limited(self, layout: Layout) -> Iterator[Layout]:
        """The same layout once more, if the case states a c_max or k_m that it does not bear out."""
        limited = replace(layout, is_second=True)
        pairs = list(zip(layout.confinements, limited.confinements, strict=True))
        lower = {
            key: min(getattr(found, key) for _, found in pairs)
            for key in ("c_max", "k_m")
            if any(getattr(found, key) < getattr(stated, key) for stated, found in pairs)
        }
        if lower:
            values = " and ".join(f"{key} = {value:.4g}" for key, value in lower.items())
            self.notes += [
                f"By TR 069, 4.4, the geometry gives some bars less than the case states: {values}. "
                "The verifications use that. The results τ_Rk,sp and N_Rd,sp are those of the stated figures."
            ] * (self.case.method == "tr069")
            yield replace(limited, remark=f"{' and '.join(lower)} of the geometry")


def _on_each_side(option: _Option, axes: Iterable[int], cover: float) -> Iterator[_Option]:
    return (option.with_edge(2 * axis + end, cover) for axis in axes for end in (0, 1))
