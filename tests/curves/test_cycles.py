"""Records are made here from a known protocol, so the cycles to find are known."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assess.curves import cycles
from assess.curves.tension import Curve
from assess.ead330087.seismic.beam_end import LEVELS

disturbances = {
    "seed": st.integers(0, 2**32 - 1),
    "samples": st.integers(12, 400),
    "pause": st.floats(0, 1.5),
    "residual": st.booleans(),
}


def record(targets, loads, seed, samples, pause, noise):
    """Ramps to each target with a pause there, sampled unevenly. The load is that of the target approached."""
    random = np.random.default_rng(seed)
    corners = np.cumsum([0, *[1, pause + 1e-9] * len(targets)])
    time = np.union1d(random.uniform(0, corners[-1], int(samples * corners[-1])), corners)
    slip = np.interp(time, corners, [0, *np.repeat(targets, 2)])
    load = np.interp(time, corners, [0, *np.repeat(loads, 2)])
    return Curve(slip + random.normal(0, noise, len(time)), load, time)


@settings(max_examples=60)
@given(noise=st.floats(0, 0.05), push_first=st.booleans(), **disturbances)
def test_ten_cycles_and_the_residual_test_are_found(seed, samples, pause, residual, noise, push_first):
    peaks = [100 - 7 * i for i in range(10)]
    order = slice(None, None, -1 if push_first else 1)
    targets = [*[1.5, -1.5][order] * 10, 0, *[5] * residual]
    loads = [*(load for peak in peaks for load in [peak, -120][order]), 0, *[200] * residual]
    curve = record(targets, loads, seed, samples, pause, noise)
    found = cycles.constant_slip(curve, 1.5, 10, residual)
    assert [cycle.peak(curve).load for cycle in found.cycles] == pytest.approx(peaks)
    assert (found.residual.peak(curve).load if found.residual else None) == (200 if residual else None)


@settings(max_examples=60)
@given(noise=st.floats(0, 0.006), **disturbances)
def test_eight_levels_of_three_cycles_are_found(seed, samples, pause, residual, noise):
    targets = [*(target for level in LEVELS for target in (level, 0) * 3), *[3] * residual]
    loads = [*(load for n in range(8) for load in (50 + n, 0, 40, 0, 30, 0)), *[99] * residual]
    curve = record(targets, loads, seed, samples, pause, noise)
    found = cycles.increasing_slip(curve, 24, residual)
    levels = cycles.levels(found.cycles)
    assert [[cycle.peak(curve).load for cycle in level] for level in levels] == [[50 + n, 40, 30] for n in range(8)]
    assert bool(found.residual) == residual
