"""The edges that a design case implies."""

from collections.abc import Iterator
from math import sqrt
from pathlib import Path

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.design.connections import ANCHORAGE, BAR, CONE, READINGS, Keys, design, limit, varied

_SOURCE = f"TR 069, 4.3 and 4.4, {READINGS}"
_ROW: Keys = BAR | {"bars": [[0, 0], [200, 0], [400, 0]]}
_TURNED: Keys = {"bars": [[0, 0], [0, 200], [0, 400]]}
_FREE = CONE * 1000 / 600
_AT_AN_EDGE = _FREE * 353 / 600 * (0.7 + 0.3 * 53 / 300)


@case(Origin.OTHER_ROUTE, _SOURCE)
def stated_covers(folder: Path) -> Iterator[Value]:
    """The cone of three φ16 bars at 200 mm, 200 mm deep, where a cover or c_d of 45 mm stands for a free edge."""
    at_a_corner = _AT_AN_EDGE * 753 / 1000
    yield from varied(
        folder, _ROW, "cone: capacity", "N_Rd,c in kN",
        ("the cover", {"cover": 45}, _AT_AN_EDGE),
        ("the cover, with the bars along y", _TURNED | {"cover": 45}, _AT_AN_EDGE),
        ("c_d", {"c_d": 45}, _AT_AN_EDGE),
        ("c_d, with the bars along y", _TURNED | {"c_d": 45}, _AT_AN_EDGE),
        ("the cover, and a larger c_d", {"cover": 45, "c_d": 90}, _AT_AN_EDGE),
        ("c_d, and a far edge across the layer", {"c_d": 45, "edges": {"x_min": -5000}}, _AT_AN_EDGE),
        ("c_d, and a far edge along the layer", {"c_d": 45, "edges": {"y_min": -5000}}, _AT_AN_EDGE),
        ("the cover, and an edge within 10 % of it", {"cover": 45, "edges": {"y_max": 57}}, _AT_AN_EDGE),
        ("a c_d of 83 mm, within 10 % of half the spacing", {"c_d": 83}, _FREE),
        ("a c_d of 82 mm, which is not", {"c_d": 82}, _FREE * 390 / 600 * 0.79),
        ("the cover, for a pair of them along y", {"bars": [[0, 0], [0, 200]], "cover": 45}, _AT_AN_EDGE * 0.8),
        ("the second cover, and a far edge across", {"second_cover": 45, "edges": {"x_min": -5000}}, _AT_AN_EDGE),
        ("both covers", {"cover": 45, "second_cover": 45}, at_a_corner),
        ("the cover, and an edge across the layer", {"cover": 45, "edges": {"x_min": -53}}, at_a_corner),
        ("the second cover, and an edge along the layer", {"second_cover": 45, "edges": {"y_min": -53}}, at_a_corner),
    )  # fmt: skip
    words, pair = "A stated clear spacing for two bars, and for one alone", {"bars": [[0, 0], [200, 0]]}
    yield limit(folder, BAR | {"clear_spacing": 184}, words, "that `bars` lacks", pair, {})


@case(Origin.OTHER_ROUTE, _SOURCE)
def unknown_side(folder: Path) -> Iterator[Value]:
    """A cover of 45 mm lies on the worse side of three such bars with a fourth 200 mm beside the middle one."""
    # With the edge along the three, the fourth adds 600 · 200 mm² to their 1000 · 353 mm².
    expected = _AT_AN_EDGE * (1 + 600 * 200 / (1000 * 353))
    for words, y in (("above", 200), ("below", -200)):
        found = design(folder, _ROW, bars=[*_ROW["bars"], [200, y]], cover=45)["cone: capacity"]
        yield value(f"N_Rd,c in kN, with the fourth bar {words}", expected, found)


@case(Origin.OTHER_ROUTE, f"EN 1992-1-1, Figure 8.3, from memory, and {READINGS}")
def least_cover(folder: Path) -> Iterator[Value]:
    """c_d of φ16 bars from whichever figure is the least."""
    beam = {"width": 200, "height": 200, "heated": ["bottom"], "at": [[52, 100]]}
    yield from varied(
        folder, ANCHORAGE, "c_d", "c_d in mm",
        ("a second cover of 44 mm", {"second_cover": 44}, 44),
        ("200 mm stated, and an edge 52 mm from the axis", {"bars": [[0, 0]], "c_d": 200, "edges": {"y_min": -52}}, 44),
        ("a clear spacing of 80 mm", {"clear_spacing": 80}, 40),
        ("35 mm stated beside a cover of 80 mm, as half the spacing", {"c_d": 35, "cover": 80, "embedment": 600}, 35),
        ("a face in fire 52 mm from the axis", {"action": "fire", "fire": {"minutes": 5, "section": beam}}, 44),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"TR 069, 6.3.1, {READINGS}")
def faces_in_fire(folder: Path) -> Iterator[Value]:
    """The faces of the member in fire are free edges of the three bars, with c_cr,N = 400 mm."""
    along = {"thickness": 300, "bar": "along", "cover": 100}
    beam = {"width": 300, "height": 300, "heated": ["top"]}
    entered = beam | {"enters": "top", "offsets": [108]}
    wall, across = {"bars": None, "rows": [{"spacing": 200}]}, _TURNED | {"edges": {"y_min": -108, "y_max": 592}}
    members: list[tuple[str, Keys, Keys, float]] = [
        ("a slab of 300 mm, with a cover of 100 mm", {}, {"slab": along}, 1200 * 300),
        ("the same with the bars along y", _TURNED, {"slab": along}, 1200 * 300),
        ("the same, heated at the top", {}, {"slab": along | {"heated": "top"}}, 1200 * 300),
        ("a metre of a row in a section as deep", wall, {"section": beam | {"at": [[150, 108]]}}, 1000 * 300),
        ("a beam 300 mm wide, entered 108 mm from its side", {}, {"section": entered}, 1200 * 300),
        ("the same with the bars along y", _TURNED, {"section": entered}, 1200 * 300),
        ("the same for a metre of a row", wall, {"section": entered}, 1000 * 300),
        (
            "that beam, said to be entered 108 mm from each side",
            {},
            {"section": entered | {"offsets": [108, 192]}},
            1200 * 216,
        ),
        (
            "bars across a beam 616 mm wide",
            _TURNED,
            {"section": entered | {"width": 616, "offsets": [108, 508]}},
            616 * 800,
        ),
        ("bars across one of 700 mm, as its edges show", across, {"section": entered | {"width": 700}}, 700 * 800),
    ]
    for words, bars, member, projected in members:
        expected = CONE * 1.5 * sqrt(20 / 25) * projected / 800**2 * (0.7 + 0.3 * 108 / 400)
        found = design(folder, _ROW | bars, action="fire", fire={"minutes": 5} | member)["cone: capacity"]
        yield value(f"N_Rd,c,fi in kN: {words}", expected, found)
    slab = {"minutes": 60, "slab": along | {"cover": 184, "heated": "bottom"}}
    found = design(folder, _ROW, action="fire", fire=slab)["c"]
    yield value("Edge distance in mm from the unheated face of that slab, with a cover of 184 mm below", 108, found)
    keys = BAR | {"action": "fire", "fire": {"minutes": 25, "slab": {"thickness": 300, "bar": "across"}}}
    words = "A face that the slab lacks, 90 and 89 mm from the bar, where 25 min reach 100 mm less 10 %"
    yield limit(folder, keys, words, "does not have", {"edges": {"x_min": -98}}, {"edges": {"x_min": -97}})
