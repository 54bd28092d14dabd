"""Which transducers make the displacement."""

import numpy as np
import pytest

from assess.report.messages.curve import Inspection
from assess.validation.cases.records.exports.sample import SAVED_AS, pull, read, text_of
from tests.labfiles.sample import line_in, peak_of, refused, with_cells

T, F, S = pull()
PEAK = (52, 0.9)
PAIR = "Time [s];Load [kN];LVDT 1 [mm];LVDT 2 [mm]"
FREE = np.maximum(S - 0.5, 0)


@pytest.mark.parametrize("mark", [99.999, -99.999, 9999, 25, -12.5, 0, 1e30, "OVER", ""])
@pytest.mark.parametrize("since", [10, 25, 70, 80])
@pytest.mark.parametrize(("which", "sign"), [(0, 1), (1, -1)])
def test_a_transducer_that_falls_off_is_carried_on_by_its_partner(mark, since, which, sign):
    pair = [sign * 1.1 * S, sign * 0.9 * S]
    pair[which] = with_cells(pair[which], slice(since, None), mark)
    record = read(text_of(PAIR, T, sign * F, *pair))
    assert record.channels["displacement"] == pytest.approx(sign * S, abs=1e-3)
    assert any(f"'LVDT {which + 1}'" in remark for remark in record.remarks)
    assert [defect.outcome for defect in Inspection(record, "curve").bench.defects] == ["two readings"] * (since == 10)


def test_a_noisy_transducer_that_springs_out_over_several_samples():
    time, load, slip = pull(2001, noise=0.002)
    other = pull(2001, noise=0.002, seed=2)[2]
    other[1500:] += np.minimum(np.arange(1, 502) * 20, 120) - (np.linspace(0, 4, 2001)[1500:] - 3)
    mean = read(text_of(PAIR, time, load, slip, other)).channels["displacement"]
    assert mean == pytest.approx(np.linspace(0, 4, 2001), abs=0.02)


@pytest.mark.parametrize("at", [8, 30, 60])
def test_a_transducer_that_is_zeroed_again_goes_on(at):
    second = 0.9 * S
    second[at:] -= second[at]
    record = read(text_of(PAIR, T, F, 1.1 * S, second))
    assert record.channels["displacement"] == pytest.approx(S, abs=0.01)
    assert "zeroed again" in record.remarks[0]


@pytest.mark.parametrize("tilt", [0.1 * S, 0.004 * F, 0.008 * F])
@pytest.mark.parametrize("noise", [0, 0.003])
def test_sound_transducers_with_a_tilt_are_averaged_without_a_word(tilt, noise):
    slip = pull(noise=noise)[2]
    record = read(text_of(PAIR, T, F, slip + tilt, S - tilt))
    assert (record.remarks, list(record.gauges)) == ((), ["displacement 1", "displacement 2"])
    assert record.channels["displacement"] == pytest.approx((slip + S) / 2)


def test_three_sound_transducers_and_a_brittle_failure():
    slip, load = S + 5 * (S > 0.92), F * (S < 0.92)
    record = read(text_of(PAIR + ";LVDT 3 [mm]", T, load, 1.3 * slip, 0.9 * slip, 0.8 * slip))
    assert record.channels["displacement"] == pytest.approx(slip)
    assert record.remarks == ()


@pytest.mark.parametrize("names", ["LVDT 1;LVDT 2;LVDT 3", "Weg A;Weg B;Weg C", "WA1;WA2;WA3"])
@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("sign", [1, -1])
def test_a_third_transducer_that_waits_is_at_the_free_end(names, place, sign):
    gauges = [1.05 * S, 0.95 * S]
    gauges.insert(place, sign * FREE)
    record = read(text_of(f"Load;{names}\nkN;mm;mm;mm", F, *gauges))
    assert record.channels["displacement"] == pytest.approx(S)
    assert "free end" in record.remarks[0]


@pytest.mark.parametrize("gauges", [(S, FREE), (S, S, 0.3 * S), (S, FREE, FREE), (S, S, S - 0.005 * F)])
def test_where_the_file_cannot_tell_the_ends_apart_the_line_that_it_offers_does(gauges):
    content = text_of(";".join(["Load [kN]", *(f"LVDT {n} [mm]" for n in range(1, len(gauges) + 1))]), F, *gauges)
    assert "free end" in (message := refused(content))
    assert peak_of(read(content, **line_in(message))) == PEAK


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize(
    "names",
    [
        "Stroke;Free end slip",
        "Kolbenweg;Schlupf unbelastetes Ende",
        "Traverse;Glissement extrémité libre",
        "Displacement;Unloaded-end slip",
        "Crosshead;Slip",
    ],
)
def test_slip_at_the_free_end_is_not_the_displacement(form, names):
    content = SAVED_AS[form](text_of(f"Load;{names}\nkN;mm;mm", F, S, FREE))
    assert "free end" in (message := refused(content))
    assert peak_of(read(content, **line_in(message))) == PEAK


@pytest.mark.parametrize("names", ["Loaded end slip;Free end slip", "LVDT 1;LVDT 2 (free end)", "Schlupf;Schlupf frei"])
def test_the_names_tell_the_loaded_end(names):
    assert peak_of(read(text_of(f"Load;{names}\nkN;mm;mm", F, S, FREE))) == PEAK


def test_the_free_end_alone_is_refused():
    assert "free end" in refused(text_of("Load [kN];Free end slip [mm]", F, FREE))


def test_a_stiff_bar_beside_a_soft_machine_is_no_free_end():
    assert peak_of(read(text_of("Load [kN];Stroke [mm];Slip [mm]", F, S + 0.1 * F, S / 10))) == (52, 0.09)


def test_a_transducer_that_swings_to_rest_behind_the_peak_makes_no_other_dead():
    _, load, slip = pull()
    fallen = np.append(0.9 * slip[:40], 80 + 20 * np.cos(np.arange(41)) * 0.8 ** np.arange(41))
    assert peak_of(read(text_of("Load [kN];LVDT 1 [mm];LVDT 2 [mm]", load, 1.1 * slip, fallen))) == (52, 0.9)
