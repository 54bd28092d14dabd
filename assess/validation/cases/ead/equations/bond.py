"""Equations: static bond strength."""

from collections.abc import Iterator
from pathlib import Path

from assess.ead330087.static import amplification, bond, reductions
from assess.validation.case import Origin, Value, case, solved


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.6) to (2.9)")
def reduced_strength(_: Path) -> Iterator[Value]:
    """The total reduction, and the bond strengths in N/mm² that it leaves."""
    yield solved(reductions.smallest, [0.95, 0.85, 1.1], expected=0.85)
    yield solved(reductions.smallest, [1.3, 1.1], expected=1)
    yield solved(reductions.alpha_p_divided, [0.95, 0.81], expected=0.9)
    yield solved(reductions.alpha_p_divided, [0.95, 1], expected=1)
    yield solved(reductions.total, 0.9, 0.8, 0.75, 0.95, expected=0.54)
    yield solved(reductions.total, 0.9, 0.8, 0.95, 0.5, expected=0.36)
    yield solved(bond.f_bm_20, 14, 0.85, expected=11.9)
    yield solved(bond.f_bm_50, 22, 0.85, expected=18.7)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.2.1 and Table A.4")
def steps(_: Path) -> Iterator[Value]:
    """The straight line and the step under it, in N/mm², on both sides of case a)."""
    yield solved(bond.on_line, 11, 17, 30, expected=(2 * 11 + 17) / 3)
    yield solved(bond.on_line, 11, 17, 12, expected=11 - 8 * 0.2)
    yield solved(bond.step, 10.0, 18.4, 14.2, 14.5, expected=14.5)
    yield solved(bond.step, 9.99, 18.4, 14.2, 14.5, expected=13.1)
    yield solved(bond.step, 10.0, 18.39, 14.2, 14.5, expected=13.1)
    yield solved(bond.step, 15, 17, 15.3, 11.6, expected=11.6)
    yield solved(bond.step, 11.1, 15.1, 13.1, 14.5, expected=13.1)
    yield solved(bond.step, 7.2, 6.6, 7.0, 13.1, expected=0)
    yield solved(bond.step_below_c20, 10.0, 8.6, expected=8.6)
    yield solved(bond.step_below_c20, 9.99, 8.6, expected=0)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.10) to (2.13), and EN 1992-1-1, 8.4.2")
def design_strength(_: Path) -> Iterator[Value]:
    """The bond efficiency factor and the design bond strength, rounded as an ETA prints them, in mm and N/mm²."""
    yield solved(bond.k_b, 11.6, 13.1, expected=0.89)  # 0.8855
    yield solved(bond.k_b, 13.1, 15.9, expected=0.82)  # 0.8239
    yield solved(bond.eta_2, 28, expected=1)
    yield solved(bond.eta_2, 40, expected=0.92)
    yield solved(bond.f_bd_PIR, 13.1, 0.92, expected=2.8)  # 3.0 · 0.92 = 2.76
    yield solved(bond.f_bd_PIR, 13.1, 0.95, expected=2.9)  # a half rounds up


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.3 and (2.14) to (2.17)")
def amplification_factor(_: Path) -> Iterator[Value]:
    """The factor on the minimum anchorage length, from strengths in N/mm². A factor of 0 stands for none."""
    yield solved(amplification.alpha_lb_default, 15.01, 27.61, expected=1.0)
    yield solved(amplification.alpha_lb_default, 15.0, 30, expected=1.5)
    yield solved(amplification.alpha_lb_default, 18, 27.6, expected=1.5)
    yield solved(amplification.f_bm_cr_rqd, 11.6, 0.8, expected=11.6 * 15 / 16)
    yield solved(amplification.alpha_lb, 10, 8, expected=1.3)  # a half rounds up
    yield solved(amplification.alpha_lb, 10, 7, expected=1.4)
    yield solved(amplification.alpha_lb, 7, 10, expected=1.0)
    yield solved(amplification.alpha_lb, 7, 0, expected=0)
    yield solved(amplification.alpha_lb, 7, -1, expected=0)
    yield solved(amplification.alpha_lb_of_neighbours, [1.4, 1.1], expected=1.1)
    yield solved(amplification.alpha_lb_incomplete, 1.5, 1.2, expected=1.5)
    yield solved(amplification.alpha_lb_incomplete, 1.5, 1.7, expected=1.7)
    yield solved(amplification.alpha_lb_incomplete, 1.5, 0, expected=0)
    yield solved(amplification.cracked_from_c50, 12, 15, 20, expected=9)
    yield solved(amplification.cracked_from_c50, 12, 21, 20, expected=12)
