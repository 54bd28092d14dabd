"""A rectangle of reinforced concrete under N, Mx and My, with plane sections (EN 1992-1-1, 6.1). Units are N and mm.

The concrete is cut into fibres parallel to the neutral axis, at Gauss points between the corners and the kinks of its
parabola and rectangle. Coordinates run from −1 to 1 across the section, so that all three unknowns are strains.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

E_S = 200_000.0
_STEEL_STRAIN = 0.0675  # the level branch needs no limit; this one, of class C, only ends the search
_HARDENING = 1e-7  # of E_s, so that yielded bars still have one state
_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
Vector = tuple[float, ...]  # the strain at the centre and its growth in x and in y; or N, My and Mx to match


class Concrete(NamedTuple):
    f_cd: float
    eps_c2: float
    eps_cu2: float
    n: float


def concrete_law(f_ck: float, f_cd: float) -> Concrete:
    """Table 3.1."""
    if f_ck <= 50:
        return Concrete(f_cd, 0.002, 0.0035, 2)
    rest = ((90 - f_ck) / 100) ** 4
    eps_cu2 = 2.6 + 35 * rest
    return Concrete(f_cd, min(2 + 0.085 * (f_ck - 50) ** 0.53, eps_cu2) / 1000, eps_cu2 / 1000, 1.4 + 23.4 * rest)


class State(NamedTuple):
    """`compression` is the force in the concrete, which acts `at` a point and on `compressed_area`."""

    bar_stresses: tuple[float, ...]
    compression: float
    at: tuple[float, float]
    compressed_area: float


class _Fibre(NamedTuple):
    x: float
    y: float
    area: float
    strain: float
    length: float


class FibreSection:
    """`bars` are x, y and area. The concrete that they displace is not taken off."""

    def __init__(
        self, width: float, height: float, concrete: Concrete, bars: Sequence[tuple[float, float, float]], f_yd: float
    ) -> None:
        self._half, self._area = (width / 2, height / 2), width * height
        self._concrete, self._f_yd = concrete, f_yd
        self._bars = [(x / self._half[0], y / self._half[1], area) for x, y, area in bars]

    def respond(self, N: float, Mx: float, My: float) -> tuple[State, float]:
        """The state, and the factor on the loads that reaches the resistance. Under 1, the state is that at failure."""
        load = N, My / self._half[0], Mx / self._half[1]
        if not (size := math.hypot(*load)):
            return State((0.0,) * len(self._bars), 0, (0, 0), self._area), math.inf
        direction = tuple(each / size for each in load)
        strains, resistance = self._at_failure(direction)
        if resistance > size:
            start = tuple(each * size / resistance / 20 for each in strains)
            strains = self._balance(start, load)
        return self._state(strains), resistance / size

    def _at_failure(self, direction: Vector) -> tuple[Vector, float]:
        """Drives the deformation along the load, which works on a plateau too, until a strain is at its limit."""
        strains = tuple(0.001 * each for each in direction)
        low, high, last = 0.0, math.inf, (0.0, 0.0)
        for _ in range(100):
            strains = self._balance(strains, None, direction)
            reach, used = _dot(strains, direction), self._strain_ratio(strains)
            low, high = (reach, high) if used < 1 else (low, reach)
            if abs(used - 1) < 1e-6 or high - low < 1e-9 * low:
                break
            guess = reach + (1 - used) * (reach - last[0]) / (used - last[1]) if used != last[1] else 0
            if not low < guess < min(high, 30 * reach):
                guess = (low + high) / 2 if high < math.inf else 4 * reach
            last, strains = (reach, used), tuple(each * guess / reach for each in strains)
        return strains, _dot(self._forces(strains)[0], direction)

    def _strain_ratio(self, strains: Vector) -> float:
        """To the limits of Figure 6.1."""
        law, spread = self._concrete, abs(strains[1]) + abs(strains[2])
        extreme = spread - strains[0]
        at_pivot = extreme - 2 * spread * (1 - law.eps_c2 / law.eps_cu2)
        steel = max(_dot(strains, (1, x, y)) for x, y, _ in self._bars)
        return max(extreme / law.eps_cu2, at_pivot / law.eps_c2, steel / _STEEL_STRAIN)

    def _balance(self, strains: Vector, load: Vector | None, direction: Vector = ()) -> Vector:
        """Newton's method on a convex energy: under this `load`, or with the deformation along `direction` held."""
        forces, stiffness = self._forces(strains)
        for _ in range(100):
            target = load or tuple(each * _dot(forces, direction) for each in direction)
            rest = _along(target, forces, -1)
            if math.hypot(*rest) <= 1e-9 * math.hypot(*target):
                break
            step = _solve(stiffness, rest)
            if not load:
                free = _solve(stiffness, direction)
                step = _along(step, free, -_dot(step, direction) / _dot(free, direction))
            if not (descent := _dot(rest, step)) > 0:
                break
            low, share = 0.0, min(1.0, 2 * max(math.hypot(*strains), 1e-9) / math.hypot(*step))
            high = None
            for _ in range(60):  # the energy's slope along the step only rises, so halving finds where it is level
                forces, stiffness = self._forces(trial := _along(strains, step, share))
                slope = _dot(_along(forces, target, -1), step) / descent
                if abs(slope) < 0.3 or (slope < 0 and high is None):
                    break
                low, high = (share, high) if slope < 0 else (low, share)
                share = (low + (high or share)) / 2
            strains = trial
        return strains

    def _fibres(self, strains: Vector) -> Iterator[_Fibre]:
        """Those in compression."""
        gradient = math.hypot(strains[1], strains[2])
        c, s = _unit(strains)
        far, near = abs(c) + abs(s), abs(abs(c) - abs(s))
        kinks = [(strain - strains[0]) / gradient for strain in (0, -self._concrete.eps_c2)] if gradient else []
        for start, end in pairwise(sorted({-far, -near, near, far, *(at for at in kinks if abs(at) < far)})):
            if strains[0] + gradient * (start + end) / 2 >= 0:
                return
            for point, weight in _GAUSS:
                t = start + point * (end - start)
                low, high = -2.0, 2.0
                for offset, slope in ((t * c, -s), (t * s, c)):
                    if abs(slope) > 1e-12:
                        one, other = (-1 - offset) / slope, (1 - offset) / slope
                        low, high = max(low, min(one, other)), min(high, max(one, other))
                middle, area = (low + high) / 2, (high - low) * weight * (end - start) * self._area / 4
                yield _Fibre(t * c - middle * s, t * s + middle * c, area, strains[0] + gradient * t, high - low)

    def _concrete_stress(self, strain: float) -> tuple[float, float]:
        """And its derivative."""
        f_cd, eps_c2, _, n = self._concrete
        rest = max(1 + strain / eps_c2, 0)
        return f_cd * (rest**n - 1), f_cd * n * rest ** (n - 1) / eps_c2

    def _steel_stress(self, strain: float) -> tuple[float, float]:
        beyond = abs(strain) * E_S - self._f_yd
        if beyond <= 0:
            return strain * E_S, E_S
        return math.copysign(self._f_yd + _HARDENING * beyond, strain), _HARDENING * E_S

    def _forces(self, strains: Vector) -> tuple[Vector, Vector]:
        """And the six terms of the tangent stiffness."""
        c, s = _unit(strains)
        points = [(x, y, area, *self._steel_stress(_dot(strains, (1, x, y))), 0.0) for x, y, area in self._bars]
        points += [
            (f.x, f.y, f.area, *self._concrete_stress(f.strain), f.length**2 / 12) for f in self._fibres(strains)
        ]
        n = m_y = m_x = k_x = k_y = k_xy = 0.0
        k = k_xx = k_yy = 1e-9 * self._area  # a cracked section with its bars in one line has none of its own
        for x, y, area, stress, modulus, gyration in points:
            force, rigidity = area * stress, area * modulus
            n, m_y, m_x = n + force, m_y + force * x, m_x + force * y
            k, k_x, k_y = k + rigidity, k_x + rigidity * x, k_y + rigidity * y
            k_xx += rigidity * (x * x + gyration * s * s)
            k_xy += rigidity * (x * y - gyration * s * c)
            k_yy += rigidity * (y * y + gyration * c * c)
        return (n, m_y, m_x), (k, k_x, k_y, k_xx, k_xy, k_yy)

    def _state(self, strains: Vector) -> State:
        stresses = (self._steel_stress(_dot(strains, (1, x, y)))[0] for x, y, _ in self._bars)
        fibres = [(fibre, -fibre.area * self._concrete_stress(fibre.strain)[0]) for fibre in self._fibres(strains)]
        force = math.fsum(each for _, each in fibres)
        x, y = (math.fsum(each * fibre[axis] for fibre, each in fibres) / (force or 1) for axis in (0, 1))
        return State(
            tuple(min(max(stress, -self._f_yd), self._f_yd) for stress in stresses),
            force,
            (x * self._half[0], y * self._half[1]),
            math.fsum(fibre.area for fibre, _ in fibres),
        )


def _unit(strains: Vector) -> tuple[float, float]:
    gradient = math.hypot(strains[1], strains[2])
    return (strains[1] / gradient, strains[2] / gradient) if gradient else (0, 1)


def _dot(one: Vector, other: Vector) -> float:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


def _along(start: Vector, step: Vector, share: float) -> Vector:
    return start[0] + share * step[0], start[1] + share * step[1], start[2] + share * step[2]


def _solve(stiffness: Vector, forces: Vector) -> Vector:
    """By elimination, which needs no pivoting as the matrix is positive definite. NumPy would double the start-up."""
    k, k_x, k_y, k_xx, k_xy, k_yy = stiffness
    least = 1e-14 * k
    a, b, d = max(k_xx - k_x * k_x / k, least), k_xy - k_x * k_y / k, k_yy - k_y * k_y / k
    p, q = forces[1] - k_x / k * forces[0], forces[2] - k_y / k * forces[0]
    y = (q - b / a * p) / max(d - b * b / a, least)
    x = (p - b * y) / a
    return (forces[0] - k_x * x - k_y * y) / k, x, y
