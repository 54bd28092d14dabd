"""Temperatures in fire."""

from collections.abc import Callable, Iterator, Sequence
from math import exp, log10
from pathlib import Path
from typing import Any

import numpy as np

from assess.design.case.fire import Fire, iso_834
from assess.design.heat import materials
from assess.design.heat.solver import Exposure, Material, solve
from assess.design.temperatures import profile_of
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.design.connections import ANCHORAGE, LAP, Keys, design

_PROPERTIES = "EN 1992-1-2, 3.3, as magnelPy 0.3.4 has it; the standard itself was not read"
_DEPTHS = (10, 30, 50, 80, 150)
_SLAB = {  # by minutes
    30: (508, 231, 106, 42, 20),
    60: (681, 393, 227, 100, 27),
    90: (777, 495, 317, 160, 43),
    120: (842, 569, 386, 216, 63),
    180: (932, 676, 491, 306, 107),
    240: (994, 752, 569, 378, 151),
}
_ACROSS: Keys = {"thickness": 200, "bar": "across"}


def _temperatures(depths: Sequence[float], minutes: float, **fire: Any) -> list[float]:
    profile = profile_of(Fire.model_validate({"minutes": minutes} | fire), 12)
    return [profile.highest(depth, depth) for depth in depths]


def _near(name: str, expected: Any, obtained: Any) -> Value:
    return value(name, expected, obtained, relative=0.03, absolute=5)


@case(Origin.OTHER_ROUTE, f"{_PROPERTIES}. ISO 834 is from memory")
def thermal_properties(_: Path) -> Iterator[Value]:
    """Conductivity, specific heat and density of concrete, and the standard fire."""
    thetas, tenths = np.array([0.0, 20, 500, 1200, 1300]), [0.2, 0.2, 5, 12, 12]
    for limit, polynomial in (("lower", [0.0057, -0.136, 1.36]), ("upper", [0.0107, -0.2451, 2])):
        name = f"λ in W/mK at 0, 20, 500, 1200 and 1300 °C, {limit} limit"
        yield value(name, np.polyval(polynomial, tenths), materials.conductivity(thetas, limit))
    thetas = np.array([20, 99, 101, 115, 157.5, 200, 300, 400, 800, 1200])
    densities = np.array([1, 1, 1, 1, 0.99, 0.98, 0.965, 0.95, 0.915, 0.88])
    for moisture, around_the_peak in ((0, [901, 915, 957.5]), (1.5, [1470, 1470, 1235]), (3, [2020, 2020, 1510])):
        heat = np.array([900, 900, *around_the_peak, 1000, 1050, 1100, 1100, 1100])
        name = f"c · ρ/ρ_20 in J/kgK at {', '.join(f'{each:g}' for each in thetas)} °C, with {moisture} % of moisture"
        yield value(name, heat * densities, materials.heat_capacity(thetas, moisture, 2400) / 2400)
    peaks = [materials.heat_capacity(np.array([110.0]), moisture, 1)[0] for moisture in (0.75, 2.25)]
    yield value("c in J/kgK at 110 °C, with 0.75 and 2.25 % of moisture", [(900 + 1470) / 2, (1470 + 2020) / 2], peaks)
    times = (0, 5, 30, 60, 90, 120)
    yield value(
        f"ISO 834 in °C after {times} min", [20, 576, 842, 945, 1006, 1049], list(map(iso_834, times)), absolute=0.5
    )


@case(Origin.OTHER_ROUTE, "the exact series, for the inputs of DIN EN 1991-1-2/NA, Annex CC, example 1")
def cooling_slab(_: Path) -> Iterator[Value]:
    """The adiabatic face of a slab that cools from 1000 °C, and the corner of a square, which is its product."""
    exact = {60: 999.3, 300: 891.8, 600: 717.7, 900: 574.9, 1200: 460.4, 1500: 368.7, 1800: 295.3}
    material = Material(np.ones_like, lambda theta: np.full_like(theta, 1000))
    axis, cooled = np.linspace(0, 1, 16), [Exposure(n, 1, lambda _: 0, 1) for n in (0, 1)]
    slab = [solve([axis], material, cooled[:1], 1000, seconds).final[0] for seconds in exact]
    yield value(f"The slab in °C after {tuple(exact)} s", list(exact.values()), slab, relative=0.01)
    square = [solve([axis, axis], material, cooled, 1000, seconds).final[0, 0] for seconds in (300, 1800)]
    yield value("The square in °C after 300 and 1800 s", [891.8**2 / 1000, 295.3**2 / 1000], square, relative=0.01)


def _by_differences(gas: Callable[[float], float], minutes: float) -> list[float]:
    """Every 10 mm of 50 mm of dry concrete, by explicit differences on the temperature, at 2.5 mm and 1 s."""
    theta, widths = np.full(21, 20.0), np.array([0.5, *[1] * 19, 0.5]) * 0.0025
    for second in range(int(60 * minutes)):
        hot, tenths = gas((second + 0.5) / 60), (theta[1:] + theta[:-1]) / 200
        into = 25 * (hot - theta[0]) + 0.7 * 5.67e-8 * ((hot + 273.15) ** 4 - (theta[0] + 273.15) ** 4)
        through = (1.36 - 0.136 * tenths + 0.0057 * tenths**2) * (theta[:-1] - theta[1:]) / 0.0025
        flows = np.concatenate(([into], through, [9 * (theta[-1] - 20)]))
        density = 2300 * np.interp(theta, (115, 200, 400, 1200), (1, 0.98, 0.95, 0.88))
        theta = theta + (flows[:-1] - flows[1:]) / (
            widths * density * np.interp(theta, (100, 200, 400), (900, 1000, 1100))
        )
    return theta[::4].tolist()


@case(Origin.OTHER_ROUTE, f"finite differences, with {_PROPERTIES}")
def heat_transfer_at_the_faces(_: Path) -> Iterator[Value]:
    """A dry slab of 50 mm, with an emissivity of 0.7, 25 W/m²K at the heated face and 9 W/m²K at the other."""
    depths, slab = range(0, 51, 10), {"moisture": 0, "slab": {"thickness": 50, "bar": "across"}}
    found = _temperatures(depths, 30, curve=[[0, 200], [30, 350]], **slab)
    expected = _by_differences(lambda minutes: 200 + 5 * minutes, 30)
    yield value("θ in °C every 10 mm, under gas that goes from 200 to 350 °C in 30 min", expected, found, absolute=0.2)
    expected = _by_differences(lambda minutes: 20 + 345 * log10(8 * minutes + 1), 15)
    yield value(
        "θ in °C every 10 mm, after 15 min of ISO 834", expected, _temperatures(depths, 15, **slab), absolute=1.5
    )


@case(Origin.OTHER_PROGRAM, "magnelPy 0.3.4")
def slab_table(_: Path) -> Iterator[Value]:
    """A slab of 200 mm under ISO 834, with the lower conductivity, 1.5 % of moisture and 2300 kg/m³."""
    defaults = Fire(temperature=20)
    found = [defaults.conductivity, defaults.moisture, defaults.density]
    yield value("The same by default", ["lower", 1.5, 2300], found)
    for minutes, expected in _SLAB.items():
        yield _near(
            f"θ in °C at {_DEPTHS} mm after {minutes} min", expected, _temperatures(_DEPTHS, minutes, slab=_ACROSS)
        )


@case(Origin.OTHER_PROGRAM, "magnelPy 0.3.4")
def bars_in_that_slab(_: Path) -> Iterator[Value]:
    """Bars in that slab after 30 minutes, along the heated face, from the other face, and under a stated curve."""
    along = _temperatures([0, 500], 30, slab={"thickness": 200, "bar": "along", "cover": 30})
    yield _near("θ in °C at both ends of a bar with a cover of 30 mm", [231, 231], along)
    found = _temperatures([150, 170], 30, slab=_ACROSS | {"enters": "unheated"})
    yield _near("θ in °C at 150 and 170 mm from the unheated face", [106, 231], found)
    found = _temperatures([10, 190], 30, slab=_ACROSS | {"both_faces": True})
    yield _near("θ in °C at 10 and 190 mm, with both faces heated", [508, 508], found)
    curve = [[half / 2, 20 + 345 * log10(4 * half + 1)] for half in range(61)]
    found = _temperatures([10], 40, slab=_ACROSS, curve=[*curve, [30.1, 20], [40, 20]])
    yield _near("The highest θ in °C at 10 mm, where the fire is put out after 30 min", [508], found)


@case(Origin.OTHER_PROGRAM, "magnelPy 0.3.4")
def section_as_a_slab(_: Path) -> Iterator[Value]:
    """A section that is 400 mm wide and heated on one face has the temperatures of that slab after 30 minutes."""
    for face, width, height in (("bottom", 400, 200), ("right", 200, 400), ("top", 400, 200)):
        section = {"width": width, "height": height, "heated": face, "enters": face, "offsets": [200]}
        yield _near(
            f"θ in °C at {_DEPTHS} mm from the {face} face", _SLAB[30], _temperatures(_DEPTHS, 30, section=section)
        )
    upright = {"width": 200, "height": 400, "heated": "left"}
    found = _temperatures([0], 30, section=upright | {"at": [[16, 200]]})
    yield _near("θ in °C of a φ12 bar along the left face, with a cover of 10 mm", [508], found)
    flat = {"width": 400, "height": 200}
    for face, offset in (("bottom", 16), ("top", 184)):
        found = _temperatures([200], 30, section=flat | {"heated": face, "enters": "left", "offsets": [offset]})
        yield _near(f"θ in °C of such a bar that enters from the side, near the {face} face", [508], found)
    found = _temperatures([0], 30, section=flat | {"heated": "top", "at": [[200, 184]]})
    yield _near("θ in °C of such a bar along the top face", [508], found)


@case(Origin.OTHER_PROGRAM, "magnelPy 0.3.4")
def heated_connections(folder: Path) -> Iterator[Value]:
    """Whole designs in that slab: a φ16 bar with a cover of 50 mm, and its cast-in bar with the axis at 30 mm."""
    members: dict[str, Keys] = {
        "slab": {"slab": {"thickness": 200, "bar": "along", "cover": 50}},
        "section": {"section": {"width": 400, "height": 200, "heated": ["bottom"], "at": [[200, 58]]}},
    }
    for name, member in members.items():
        fire = {"minutes": 30, "sigma_sd": 100} | member
        result = design(folder, LAP, c_d=50, action="fire", fire=fire, cast_in={"cover": 22}, sigma_sd=100)
        yield _near(f"θ in °C of both bars after 30 min, as a {name}", [106, 231], [result["θ"], result["θ_s"]])
    layers: Keys = {"rows": [{"y": 42, "spacing": 150}, {"y": -42, "spacing": 150}], "c_d": None, "joint": "lap"}
    layers |= {"section": {"height": 200, "concrete": "C25/30"}, "action": "fire"}
    for face, words, theta in (
        ("bottom", "far from", 20),
        ("top", "50 mm from", 106),
        (None, "perhaps 50 mm from", 106),
    ):
        fire = {"minutes": 30, "slab": {"thickness": 200, "bar": "along", "cover": 50, "heated": face}}
        result = design(
            folder, ANCHORAGE | layers, fire=fire, combinations=[{"name": "synthetic", "N": -200, "Mx": 20}]
        )
        name = f"k_fi of the upper of two layers, {words} the heated face, at {theta} °C"
        yield value(name, min(18.88 * exp(-0.016 * theta) / 11.61, 1), result["k_fi"], relative=0.05)
