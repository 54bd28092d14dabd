import numpy as np
import pytest

from assess.design.case.fire import Fire
from assess.design.heat.solver import Exposure, Material, solve
from assess.design.temperatures import profile_of

# A 200 mm slab under ISO 834, computed with magnelPy 0.3.4: minutes → °C at 10, 30, 50, 80 and 150 mm.
SLAB = {
    30: (508, 231, 106, 42, 20),
    60: (681, 393, 227, 100, 27),
    90: (777, 495, 317, 160, 43),
    120: (842, 569, 386, 216, 63),
    180: (932, 676, 491, 306, 107),
    240: (994, 752, 569, 378, 151),
}
EXACT = {60: 999.3, 300: 891.8, 600: 717.7, 900: 574.9, 1200: 460.4, 1500: 368.7, 1800: 295.3}
SIMPLE = Material(np.ones_like, lambda theta: np.full_like(theta, 1000))


def at(depths, minutes=60, **member):
    profile = profile_of(Fire.model_validate({"minutes": minutes} | member), 12)
    return [profile.highest(depth, depth) for depth in depths]


@pytest.mark.parametrize("seconds", EXACT)
def test_the_exact_series_of_a_cooling_slab(seconds):
    """DIN EN 1991-1-2/NA, Annex CC, example 1. A square cooled on two faces is the product of two such slabs."""
    axis, cooled = np.linspace(0, 1, 16), [Exposure(n, 1, lambda _: 0, 1) for n in (0, 1)]
    assert solve([axis], SIMPLE, cooled[:1], 1000, seconds).final[0] == pytest.approx(EXACT[seconds], rel=0.01)
    assert solve([axis, axis], SIMPLE, cooled, 1000, seconds).final[0, 0] == pytest.approx(
        EXACT[seconds] ** 2 / 1000, rel=0.01
    )


@pytest.mark.parametrize("minutes", SLAB)
def test_the_slab_table(minutes):
    found = at((10, 30, 50, 80, 150), minutes, slab={"thickness": 200, "bar": "across"})
    assert found == pytest.approx(SLAB[minutes], rel=0.03, abs=5)


def test_bars_along_the_face_or_from_the_cold_side():
    assert at([0, 500], slab={"thickness": 200, "bar": "along", "cover": 30}) == pytest.approx([393] * 2, rel=0.03)
    assert at([150], slab={"thickness": 200, "bar": "across", "enters": "unheated"}) == pytest.approx([227], rel=0.03)


@pytest.mark.parametrize(("face", "width", "height"), [("bottom", 1000, 200), ("right", 200, 1000)])
def test_a_wide_section_is_a_slab(face, width, height):
    section = {"width": width, "height": height, "heated": face, "enters": face, "offsets": [500]}
    assert at((10, 30, 50, 80, 150), section=section) == pytest.approx(SLAB[60], rel=0.03, abs=5)


def test_a_corner_is_hotter_than_a_face_and_sides_are_alike():
    beam = {"width": 300, "height": 400, "heated": ["left", "right", "bottom"]}
    left, right, middle = (at([0], 30, section=beam | {"at": [[x, 36]]})[0] for x in (36, 264, 150))
    assert left == pytest.approx(right, rel=0.01)
    assert left > 1.4 * middle
    assert middle == pytest.approx(SLAB[30][1], rel=0.04)


def test_a_given_curve_counts_its_highest_temperature():
    slab, iso = {"thickness": 200, "bar": "across"}, [[t / 2, 20 + 345 * np.log10(4 * t + 1)] for t in range(61)]
    assert at([10], 30, slab=slab, curve=iso) == pytest.approx([508], rel=0.03)
    assert at([10], 120, slab=slab, curve=[*iso, [31, 20], [120, 20]])[0] >= 500
