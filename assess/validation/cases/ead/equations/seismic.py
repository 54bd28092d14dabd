"""Equations: seismic bond and cover."""

import math
from collections.abc import Iterator
from pathlib import Path

from assess.ead330087.seismic import beam_end, efficiency, splitting
from assess.validation.case import Origin, Value, case, solved


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.18) to (2.21)")
def seismic_factors(_: Path) -> Iterator[Value]:
    """Scatter and degradation under cycles, in N/mm² and per cent."""
    yield solved(efficiency.tau_um, [8, 9, 13], expected=10)
    yield solved(efficiency.largest_cv, [12, 23, 17], expected=23)
    yield solved(efficiency.beta_cv_seis, 19, expected=1)
    yield solved(efficiency.beta_cv_seis, 26, expected=100 / 118)
    yield solved(efficiency.alpha_test, 4.3, 8.6, 0.9, expected=0.45)
    yield solved(efficiency.alpha_test, 11, 8.6, 0.9, expected=1)
    yield solved(efficiency.alpha_seis, 0.44, 0.55, expected=0.8)
    yield solved(efficiency.alpha_seis, 0.44, 0.35, expected=1)
    yield solved(efficiency.smallest, [0.9, 0.7, 1.1], expected=0.7)
    yield solved(efficiency.smallest, [1.3, 1.1], expected=1)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.22) to (2.24)")
def seismic_strength(_: Path) -> Iterator[Value]:
    """The seismic bond strength in N/mm², and its efficiency factor."""
    yield solved(efficiency.f_bm_seis, 0.8, 0.9, 15, expected=10.8)
    yield solved(efficiency.capped_step, 11.6, 13.1, expected=11.6)
    yield solved(efficiency.capped_step, 14.5, 13.1, expected=13.1)
    yield solved(efficiency.k_b_seis, 8.6, 18.4, expected=0.47)  # 0.4674
    yield solved(efficiency.f_bd_PIR_seis, 14.5, 0.92, expected=3.1)  # 3.4 · 0.92 = 3.128


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.5.1, 2.2.5.2 and (2.25)")
def beam_end_tests(_: Path) -> Iterator[Value]:
    """Stress, energy and slip in N, mm and N/mm². The second form of each is not converted upward."""
    stress, fourth_root = 20 / math.pi, math.sqrt(math.sqrt(1.25))
    for converted, weak in ((beam_end.tau_u, beam_end.tau_u_weak), (splitting.E_n, splitting.E_n_weak)):
        yield solved(converted, 80_000, 20, 200, 16, 20, expected=stress / fourth_root)
        yield solved(weak, 80_000, 20, 200, 16, 20, expected=stress / fourth_root)
        yield solved(weak, 80_000, 20, 200, 16, 14, expected=stress)
    yield solved(beam_end.top_of_envelope, [5, 8, 7], expected=8)
    yield solved(beam_end.s_max_of_test, 1.1, 0.4, expected=1.1)
    yield solved(beam_end.s_max_of_test, 1.1, 0.7, expected=1.4)
    yield solved(splitting.s_max, [1.0, 1.1, 1.5], [0.3, 0.4, 0.8], expected=1.2)
    yield solved(splitting.s_max, [1.0, 1.1, 1.5], [0.5, 0.6, 1.0], expected=1.4)
    yield solved(splitting.s_max_mean, [1.0, 1.1, 1.8], expected=1.3)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.26) to (2.28) and 2.2.5.2")
def equivalence(_: Path) -> Iterator[Value]:
    """Whether a cover of 2φ suffices (1) or not (0): at all five limits, and just beyond each. Scatter in per cent."""
    yield solved(splitting.ratio, [7, 8, 12], [5, 5.5, 7.5], expected=1.5)
    limits = [1, 1, 0.4, 25, 40]
    yield solved(splitting.equivalent, *limits, expected=1)
    for place, beyond in enumerate((0.99, 0.99, 0.39, 25.1, 40.1)):
        yield solved(splitting.equivalent, *limits[:place], beyond, *limits[place + 1 :], expected=0)
