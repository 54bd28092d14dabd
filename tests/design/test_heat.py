import pytest

from assess.design.case.fire import Fire
from assess.design.temperatures import profile_of


def at(depths, minutes=60, **member):
    profile = profile_of(Fire.model_validate({"minutes": minutes} | member), 12)
    return [profile.highest(depth, depth) for depth in depths]


def test_a_corner_is_hotter_than_a_face_and_sides_are_alike():
    beam = {"width": 300, "height": 400, "heated": ["left", "right", "bottom"]}
    left, right, middle = (at([0], 30, section=beam | {"at": [[x, 36]]})[0] for x in (36, 264, 150))
    assert left == pytest.approx(right, rel=0.01)
    assert left > 1.4 * middle
