"""Equations: one test and its series."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.campaign.lab_tables.concrete import f_interpolated
from assess.curves import median
from assess.curves.fitting import Fit
from assess.ead330087.series import statistics, strengths
from assess.ead330087.specimens import conversion
from assess.validation.case import Origin, Value, case, solved, value


@case(Origin.OTHER_ROUTE, "EAD 330087, (B.1) to (B.5)")
def concrete_strength(_: Path) -> Iterator[Value]:
    """Concrete strengths in N/mm². A cube has 1.25 times a cylinder's up to C20/25, and 1.20 times in C50/60."""
    yield solved(conversion.f_cube_from_100, 40, expected=38)
    yield solved(conversion.f_cube_from_200, 38, expected=40)
    yield solved(conversion.f_cube_from_core, 31, expected=31)
    yield solved(f_interpolated, 28, 32, 3, 12, expected=0.75 * 28 + 0.25 * 32)
    for f_ck, cylinder, cube in ((16, 20, 25), (35, 40, 49), (50, 55, 66)):
        yield solved(conversion.f_cube_from_cylinder, cylinder, f_ck, expected=cube)
        yield solved(conversion.f_c_t, cube, f_ck, expected=cylinder)


@case(Origin.OTHER_ROUTE, "EAD 330087, (A.1) and (A.2)")
def bond_stress(_: Path) -> Iterator[Value]:
    """From a failure load to a bond stress, in N, mm and N/mm². Concrete under its range is not converted upward."""
    lower = 60_000 / math.exp(0.3 * math.log(27 / 20))
    yield solved(conversion.N_u_fc, 60_000, 20, 27, 0.3, expected=lower)
    yield solved(conversion.N_u_fc_weak, 60_000, 20, 27, 0.3, expected=lower)
    yield solved(conversion.N_u_fc_weak, 60_000, 20, 17, 0.3, expected=60_000)
    surface = 2 * math.pi * 6 * 120
    yield solved(conversion.f_b, 56_000, 12, 120, 0.06, expected=56_000 / surface * (16 / 9) ** (1 / 5))


@case(Origin.OTHER_ROUTE, "EAD 330087, A2.5, (A.3), (A.4) and (A.6)")
def series(_: Path) -> Iterator[Value]:
    """Means, scatter and the ratio to the reference, in N, N/mm² and per cent."""
    yield solved(statistics.N_u_m, [50_000, 52_000, 60_000], expected=54_000)
    yield solved(statistics.f_bm, [11, 12, 16], expected=13)
    yield solved(statistics.cv, [11, 12, 16], expected=math.sqrt((4 + 1 + 9) / 2) / 0.13)
    yield solved(statistics.beta_cv_basic, 14, expected=1)
    yield solved(statistics.beta_cv_basic, 19, expected=100 / 112)
    yield solved(statistics.beta_cv, 19, expected=1)
    yield solved(statistics.beta_cv, 28, expected=100 / 124)
    yield solved(statistics.alpha, 9, 12, expected=0.75)
    yield solved(statistics.alpha, 13, 12, expected=1)
    yield solved(statistics.alpha_ratio, 0.72, 0.8, expected=0.9)
    yield solved(strengths.lowest, [13, 11, 14], expected=11)


@case(Origin.OTHER_ROUTE, "the definitions of the median and of the propagation of variances")
def statistics_of_records(_: Path) -> Iterator[Value]:
    """The median, and the standard error of a fitted line."""
    readings = np.array([9.0, 1, 25, 4, 49, 16, 36, 64])
    yield value(
        "Median of the first seven and the first eight squares", [16, 20.5], [median(readings[:7]), median(readings)]
    )
    covariance, place = np.array([[0.04, 0.01], [0.01, 0.09]]), np.array([1, 5 - 2])
    error = Fit(centre=2, level=0, slope=1, covariance=(0.04, 0.01, 0.09)).relative_error(5)
    name = "Error at 3 from the centre, for variances of 0.04 and 0.09 and a covariance of 0.01"
    yield value(name, math.sqrt(place @ covariance @ place), error)
