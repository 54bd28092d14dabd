"""The rows of one size. Each load is the highest that the equations of a design let its length anchor."""

from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from assess.design import basics
from assess.design.basics import ETA_1
from assess.design.en1992 import lengths
from assess.eta import cover
from assess.eta.installation import mortar_volume
from assess.trace import Equation, Ledger, Quantity, Subject, ancestry
from assess.trace.functions import at_least, round_down, round_up

JOINTS = ("anchorage", "lap")
# c_d in diameters, at which Table 8.2 gives α2 = 1.0 and α2 = 0.7.
NARROW, WIDE = 1, 3
_LOAD_STEP = 100  # N
_ROWS = 4


class Basis(NamedTuple):
    """What all tables share."""

    f_yk: float
    lapped_percent: float
    end_cover: float
    alpha_ct: float
    gamma_c: float
    gamma_s: float


class Bar(NamedTuple):
    """All that the rows of one size take from the ETA, so that equal bars have equal rows."""

    diameter: float
    f_bd_pir: float
    alpha_lb: float
    min_embedment: float
    max_embedment: float
    hole_diameter: float | None
    covers_as: str
    needs_seismic_cover: bool


class Row(NamedTuple):
    """In mm, kN and ml. `load` is for all α = 1.0, and `load_wide` for α2 = 0.7."""

    length: int
    depth: int
    load: float
    load_wide: float
    mortar: int | None
    cover: int
    cover_with_aid: int


class Size(NamedTuple):
    """`yield_length` is for all α = 1.0, and None where the hole may not be so deep."""

    bar: Bar
    f_bd: float
    yield_load: float
    c_d: float
    yield_length: int | None
    rows: tuple[Row, ...]


class _Figures(NamedTuple):
    """The inputs of a length: numbers, or the quantities of a trace."""

    phi: Any
    area: Any
    yield_force: Any
    f_bd: Any
    alpha_lb: Any
    alpha_6: Any
    one: Any


def _plain(equation: Equation, *numbers: float) -> float:
    return equation.plain(*numbers)


def _figures(use: Callable[..., Any], enter: Callable[..., Any], basis: Basis, bar: Bar, bond: str) -> _Figures:
    phi = enter("φ", bar.diameter, "mm", "Diameter of the bar", "the table")
    f_yk = enter("f_yk", basis.f_yk, "N/mm²", "Yield strength", "the assumptions")
    gamma_s = enter("γ_s", basis.gamma_s, "", "Partial factor for reinforcement", "the assumptions")
    f_bd = use(
        lengths.f_bd,
        enter("f_bd,PIR", bar.f_bd_pir, "N/mm²", "Design bond strength in good conditions", "the ETA"),
        enter("η_1", ETA_1[bond], "", f"Factor for {bond} bond", "EN 1992-1-1, 8.4.2"),
        enter("α_ct", basis.alpha_ct, "", "Coefficient for long-term effects", "the assumptions"),
        enter("γ_c", basis.gamma_c, "", "Partial factor for concrete", "the assumptions"),
    )
    alpha_lb = enter("α_lb", bar.alpha_lb, "", "Amplification factor for the minimum length", "the ETA")
    alpha_6 = use(lengths.alpha_6, enter("ρ_1", basis.lapped_percent, "%", "Share of bars lapped", "the assumptions"))
    one = enter("α", 1, "", "Each of α1, α3, α4 and α5", "EN 1992-1-1, Table 8.2")
    area = use(basics.A_s, phi)
    yield_force = use(basics.yield_force, area, use(basics.f_yd, f_yk, gamma_s))
    return _Figures(phi, area, yield_force, f_bd, alpha_lb, alpha_6, one)


def _lengths(use: Callable[..., Any], of: _Figures, joint: str, force: Any, c_d: Any) -> tuple[Any, Any]:
    """The minimum length and the design length for this force."""
    stress = use(basics.stress, force, of.area)
    basic, alpha_2 = use(lengths.l_b_rqd, of.phi, stress, of.f_bd), use(lengths.alpha_2, c_d, of.phi)
    if joint == "lap":
        least = use(lengths.l_0_min, of.alpha_lb, of.alpha_6, basic, of.phi)
        return least, use(lengths.l_0, of.one, alpha_2, of.alpha_6, basic, least)
    least = use(lengths.l_b_min_tension, of.alpha_lb, basic, of.phi)
    return least, use(lengths.l_bd, of.one, alpha_2, of.one, basic, least)


@lru_cache(maxsize=2**15)  # drilling methods differ in their holes far more often than in their loads
def _load(of: _Figures, joint: str, c_d: float, length: int) -> float:
    def is_too_much(step: int) -> bool:
        return not at_least(length, _lengths(_plain, of, joint, step * _LOAD_STEP, c_d)[1])

    steps = range(1, round_down(of.yield_force / _LOAD_STEP) + 1)
    return bisect_left(steps, True, key=is_too_much) * _LOAD_STEP / 1000


def _spread(shortest: int, yielding: int, longest: int) -> list[int]:
    """Both ends, the length at which the bar yields for α2 = 0.7, and round lengths under that."""
    high = min(yielding, longest)
    gaps = _ROWS - len({shortest, high, longest}) + 1
    between = (round((shortest + (high - shortest) * n / gaps) / 10) * 10 for n in range(1, gaps))
    return sorted({shortest, high, longest, *(length for length in between if shortest < length < high)})


def _cover(bar: Bar, depth: int, aid: bool) -> int:
    base = cover.base_cover(bar.covers_as, bar.diameter >= cover.LARGE_BAR).value
    least = cover.c_min.plain(base, cover.drilling_allowance(bar.covers_as, aid).value, depth, bar.diameter)
    return round_up(max(least, cover.SEISMIC_COVER["edge"][0] * bar.diameter * bar.needs_seismic_cover))


def size(basis: Basis, bar: Bar, bond: str, joint: str) -> Size:
    """It has no rows where even the minimum length is over the deepest embedment."""
    of = _figures(_plain, lambda symbol, value, *about: value, basis, bar, bond)
    narrow, wide = NARROW * bar.diameter, WIDE * bar.diameter
    end_cover = basis.end_cover * (joint == "lap")
    # The minimum is that of the yield force, so that it holds at whichever stress it is taken.
    least, full = _lengths(_plain, of, joint, of.yield_force, narrow)
    shortest, room = round_up(max(least, bar.min_embedment - end_cover)), round_down(bar.max_embedment - end_cover)
    full, reduced = (
        max(round_up(each), shortest) for each in (full, _lengths(_plain, of, joint, of.yield_force, wide)[1])
    )
    rows = []
    for length in _spread(shortest, reduced, min(full, room)) if shortest <= room else ():
        depth = round_up(lengths.drilling_depth.plain(length, end_cover, 0))
        mortar = round_up(mortar_volume.plain(bar.hole_diameter, bar.diameter, depth)) if bar.hole_diameter else None
        loads = _load(of, joint, narrow, length), _load(of, joint, wide, length)
        rows.append(Row(length, depth, *loads, mortar, _cover(bar, depth, False), _cover(bar, depth, True)))
    yield_load = round_down(of.yield_force / _LOAD_STEP) * _LOAD_STEP / 1000
    return Size(bar, of.f_bd, yield_load, wide, full if full <= room else None, tuple(rows))


def worked(basis: Basis, bar: Bar, bond: str, joint: str, row: Row) -> list[Quantity]:
    """The trace of one row for α2 = 0.7: the length that its load needs, and the cover and mortar of its hole."""
    ledger = Ledger(Subject("design", ""))
    of = _figures(ledger.derive, ledger.enter, basis, bar, bond)
    force = ledger.enter("N_Rd", row.load_wide * 1000, "N", "Design load", "the table")
    c_d = ledger.enter("c_d", WIDE * bar.diameter, "mm", "Least cover or half spacing", "the table")
    depth = ledger.enter("l_v", row.depth, "mm", "Embedment", "the table")
    results = [_lengths(ledger.derive, of, joint, force, c_d)[1]]
    results.append(cover.minimum_cover(ledger.of, bar.covers_as, False, depth, of.phi))
    if bar.hole_diameter:
        drill = ledger.enter("d_0", bar.hole_diameter, "mm", "Diameter of the drill", "the ETA")
        results.append(ledger.derive(mortar_volume, drill, of.phi, depth))
    return ancestry(results)
