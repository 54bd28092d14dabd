"""Transient heat conduction by finite elements, on a line or a rectangle. Units are m, s, W and °C.

The unknown is the enthalpy, and conduction acts on the integral of the conductivity (Kirchhoff's transform). The
matrices are then constant although the properties are not, and no time step can skip the heat of evaporation.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import skfem
from skfem.models.poisson import laplace, unit_load

from assess.design.heat.materials import Floats

_STEFAN_BOLTZMANN, _KELVIN = 5.67e-8, 273.15
_TABLE = np.arange(-60, 1500.25, 0.5)
_CORNERS = {1: np.array([[0.0, 1.0]]), 2: np.array([[0.0, 1.0, 1.0, 0.0], [0.0, 0.0, 1.0, 1.0]])}


class Material(NamedTuple):
    conductivity: Callable[[Floats], Floats]
    heat_capacity: Callable[[Floats], Floats]


class Exposure(NamedTuple):
    """The face where coordinate `axis` equals `at`. Faces without one are adiabatic."""

    axis: int
    at: float
    gas: Callable[[float], float]  # its temperature after so many seconds
    convection: float
    emissivity: float = 0.0


class Field(NamedTuple):
    """Temperatures on the grid, indexed like its axes."""

    final: Floats
    highest: Floats


def solve(
    axes: Sequence[Floats], material: Material, exposures: Sequence[Exposure], start: float, seconds: float
) -> Field:
    mesh = skfem.MeshLine(axes[0]) if len(axes) == 1 else skfem.MeshQuad.init_tensor(*axes)
    element = skfem.ElementLineP1() if len(axes) == 1 else skfem.ElementQuad1()
    # Quadrature at the nodes keeps temperatures from overshooting, however slender the elements are.
    corners = _CORNERS[len(axes)]
    basis = skfem.Basis(mesh, element, quadrature=(corners, np.full(corners.shape[1], 1 / corners.shape[1])))
    stiffness, volumes = laplace.assemble(basis).tocsr(), unit_load.assemble(basis)
    faces = [(exposure, *_face(mesh, element, exposure)) for exposure in exposures]
    enthalpies, potentials = _integral(material.heat_capacity), _integral(material.conductivity)

    # Explicit steps are stable while no node can give away more heat than it holds.
    loss = stiffness.diagonal() * material.conductivity(_TABLE).max()
    for exposure, nodes, areas in faces:
        hottest = max(start, *map(exposure.gas, np.linspace(0, seconds, 500))) + _KELVIN
        loss[nodes] += areas * (exposure.convection + 4 * exposure.emissivity * _STEFAN_BOLTZMANN * hottest**3)
    steps = math.ceil(seconds * float((loss / volumes).max()) / float(material.heat_capacity(_TABLE).min()) / 0.9)

    theta = np.full(len(volumes), float(start))
    enthalpy, highest, step = np.interp(theta, _TABLE, enthalpies), theta.copy(), seconds / steps
    for number in range(steps):
        heat = -(stiffness @ np.interp(theta, _TABLE, potentials))
        for exposure, nodes, areas in faces:
            gas, surface = exposure.gas((number + 0.5) * step), theta[nodes]
            radiation = exposure.emissivity * _STEFAN_BOLTZMANN * ((gas + _KELVIN) ** 4 - (surface + _KELVIN) ** 4)
            heat[nodes] += areas * (exposure.convection * (gas - surface) + radiation)
        enthalpy += step * heat / volumes
        theta = np.interp(enthalpy, enthalpies, _TABLE)
        np.maximum(highest, theta, out=highest)
    order, shape = np.lexsort(mesh.p[::-1]), [len(axis) for axis in axes]
    return Field(theta[order].reshape(shape), highest[order].reshape(shape))


def _integral(function: Callable[[Floats], Floats]) -> Floats:
    return np.append(0, np.cumsum(function((_TABLE[1:] + _TABLE[:-1]) / 2) * np.diff(_TABLE)))


def _face(mesh: Any, element: Any, exposure: Exposure) -> tuple[Any, Floats]:
    """Its nodes, and the area that each stands for."""
    facets = mesh.facets_satisfying(lambda x: np.isclose(x[exposure.axis], exposure.at), boundaries_only=True)
    areas = unit_load.assemble(skfem.FacetBasis(mesh, element, facets=facets))
    nodes = np.flatnonzero(areas > 1e-12)
    return nodes, areas[nodes]
