"""Slabs, walls and rectangular sections in fire, and the hottest line along their bars. Lengths here are in mm."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from assess.design.case.fire import CrossSection, Fire, Slab, iso_834
from assess.design.heat import materials
from assess.design.heat.materials import Floats
from assess.design.heat.solver import Exposure, Material, solve

_FACES = {"left": (0, False), "right": (0, True), "bottom": (1, False), "top": (1, True)}  # axis, and its far end?
_GROWTH = 0.04  # how much longer an element is for each mm from the nearest heated face
Line = tuple[tuple[float, ...], tuple[float, ...], float]  # depths, temperatures, and how deep a bar may go


def solve_member(fire: Fire, diameter: float, span: float) -> Line:
    """The highest temperature so far counts, which differs from the last one where the fire decays.

    `span` is the depth over all layers of bars that run along a slab.
    """
    if fire.slab:
        return _slab(fire, fire.slab, span)
    assert fire.section
    return _section(fire, fire.section, diameter)


def field(fire: Fire, sizes: Sequence[float], heated: Sequence[str], finest: float) -> tuple[list[Floats], Floats]:
    """The grid and its temperatures. With one size, the member is a slab between `left` and `right`."""
    return _field(fire.model_copy(update={"slab": None, "section": None}), tuple(sizes), tuple(heated), finest)


@lru_cache(maxsize=2)  # each layer of bars asks for the same
def _field(fire: Fire, sizes: Sequence[float], heated: Sequence[str], finest: float) -> tuple[list[Floats], Floats]:
    faces = {name: place for name, place in _FACES.items() if place[0] < len(sizes)}
    axes = [
        _graded(size, [size * is_far for name, (on, is_far) in faces.items() if on == axis and name in heated], finest)
        for axis, size in enumerate(sizes)
    ]
    exposures = [
        Exposure(axis, sizes[axis] * is_far / 1000, _gas(fire), materials.CONVECTION_IN_FIRE, materials.EMISSIVITY)
        if name in heated
        else Exposure(axis, sizes[axis] * is_far / 1000, lambda _: 20.0, materials.TRANSFER_UNEXPOSED)
        for name, (axis, is_far) in faces.items()
    ]
    concrete = Material(
        lambda theta: materials.conductivity(theta, fire.conductivity),
        lambda theta: materials.heat_capacity(theta, fire.moisture, fire.density),
    )
    return axes, solve([axis / 1000 for axis in axes], concrete, exposures, 20, 60 * (fire.minutes or 0)).highest


def _gas(fire: Fire) -> Callable[[float], float]:
    if fire.curve is None:
        return lambda seconds: iso_834(seconds / 60)
    minutes, temperatures = np.array(fire.curve).T
    return lambda seconds: float(np.interp(seconds / 60, minutes, temperatures))


def _graded(size: float, heated_at: Sequence[float], finest: float) -> Floats:
    x = np.linspace(0, size, 2001)
    distance = np.min([np.abs(x - face) for face in heated_at], axis=0) if heated_at else np.full_like(x, size / 2)
    density = 1 / (finest + _GROWTH * distance)
    elements = np.append(0, np.cumsum((density[1:] + density[:-1]) / 2 * np.diff(x)))
    return np.interp(np.linspace(0, elements[-1], int(elements[-1]) + 2), elements, x)


def _slab(fire: Fire, slab: Slab, span: float) -> Line:
    (depths,), temperatures = field(fire, [slab.thickness], ["left", "right"] if slab.both_faces else ["left"], 2.0)
    if slab.cover is not None:
        return (0,), (float(np.interp([slab.cover, slab.cover + span], depths, temperatures).max()),), np.inf
    if slab.enters == "unheated":
        depths, temperatures = slab.thickness - depths[::-1], temperatures[::-1]
    return tuple(depths.tolist()), tuple(temperatures.tolist()), slab.thickness


def _section(fire: Fire, section: CrossSection, diameter: float) -> Line:
    from scipy.interpolate import RegularGridInterpolator

    sizes = np.array([section.width, section.height])
    axes, temperatures = field(fire, sizes.tolist(), section.heated, 3.5)
    interpolator = RegularGridInterpolator(axes, temperatures)

    def hottest(points: Floats) -> Floats:
        return interpolator(np.clip(points, 0, [axis[-1] for axis in axes])).max(axis=-1)

    if section.enters is None:
        angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
        rim = diameter / 2 * np.stack([np.cos(angles), np.sin(angles)], axis=1)
        return (0,), (float(hottest(np.array(section.at)[:, None] + rim).max()),), np.inf
    axis, is_far = _FACES[section.enters]
    sides = np.add.outer(section.offsets, [-diameter / 2, diameter / 2]).ravel()
    along, across = np.meshgrid(axes[axis], sides, indexing="ij")
    line = hottest(np.stack([along, across] if axis == 0 else [across, along], axis=-1))
    depths, line = (sizes[axis] - axes[axis][::-1], line[::-1]) if is_far else (axes[axis], line)
    return tuple(depths.tolist()), tuple(line.tolist()), float(sizes[axis])
