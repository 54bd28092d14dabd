"""Equations: sustained load and durability."""

import math
from collections.abc import Iterator
from pathlib import Path

from assess.ead330087.long_term import creep, held_load, slices, sustained
from assess.validation.case import Origin, Value, case, solved


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.1), (2.3) and (A.5)")
def sustained_load(_: Path) -> Iterator[Value]:
    """The load to be held, under and over the cap on the bond strength, in N, mm and N/mm²."""
    for strength, stress in ((9, 4.95), (12, 5.5)):
        load = stress * 1440 * math.pi * math.exp(0.3 * math.log(1.3))
        yield solved(held_load.N_sust_14, strength, 12, 120, 26, 0.3, expected=load)
    for strength, stress in ((17, 6.8), (21, 7.36)):
        load = stress * 1008 * math.pi * math.exp(0.3 * math.log(1.1))
        yield solved(held_load.N_sust_15, strength, 12, 84, 55, 0.3, expected=load)
    yield solved(held_load.alpha_p, 21_000, 25_000, expected=0.84)
    yield solved(held_load.alpha_p, 26_000, 25_000, expected=1)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.1.7 and (2.2), and the program's documented reading of “stabilised”")
def creep_displacement(_: Path) -> Iterator[Value]:
    """Findley's law and its limit in mm and days, and the steepest slope that counts as stabilised."""
    yield solved(creep.s_extrapolated, 0.1, 0.03, 0.25, 10_000, expected=0.1 + 0.03 * 10)
    yield solved(sustained.s_limit, [0.4, 0.5, 0.9], expected=0.6)
    yield solved(creep.slope_limit, 0.08, 1.25, 0.01, 0.002, expected=0.1 + 0.01 + 0.006)
    yield solved(creep.slope_limit, -0.08, 1.25, 0.01, 0.002, expected=0.01 + 0.006)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.4) and (2.5)")
def slice_tests(_: Path) -> Iterator[Value]:
    """The bond strength of slices and the factor for durability, in N, mm and N/mm²."""
    yield solved(slices.tau_u, 18_000, 12, 30, expected=50 / math.pi)
    yield solved(slices.tau_um, [14, 15, 19], expected=16)
    yield solved(slices.alpha_4_alkali, 15.2, 16, expected=0.95)
    yield solved(slices.alpha_4_alkali, 17, 16, expected=1)
    yield solved(slices.alpha_4_sulphur, 12.6, 16, expected=0.875)
    yield solved(slices.alpha_4_sulphur, 15.2, 16, expected=1)
