"""Groups of channels with a time each."""

import numpy as np
import pytest

from assess.validation.cases.records.exports.sample import SAVED_AS, pull, read, text_of, workbook
from tests.labfiles.sample import line_in, peak_of, refused, with_cells

T, F, S = pull()
PEAK = (52, 0.9)
NAMES = {
    "t": ("Time  1 - default sample rate", "s"),
    "u": ("Time  1 - slow sample rate", "s"),
    "f": ("Load", "kN"),
    "s": ("LVDT", "mm"),
}


def groups(order, **columns):
    header = "\n".join(";".join(NAMES[key][line] for key in order) for line in range(2))
    return text_of(header, *(columns[key] for key in order))


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize("order", ["tufs", "utsf", "tsuf", "uftS".lower(), "fsut"])
def test_a_slow_load(form, order):
    record = read(SAVED_AS[form](groups(order, t=T, s=S, u=T[::3], f=F[::3])))
    for role, values in {"time": T, "load": F * 1000, "displacement": S}.items():
        assert record.channels[role] == pytest.approx(values[::3])
    assert "'LVDT' has a time of its own" in record.remarks[0]


@pytest.mark.parametrize("order", ["tufs", "tfus", "ustf"])
@pytest.mark.parametrize("padding", ["", 0])
def test_a_slow_displacement_is_interpolated_and_never_extrapolated(order, padding):
    slow = {key: [*values[2:78:5], *[padding] * 65] for key, values in {"u": T, "s": S}.items()}
    record = read(groups(order, t=T, f=F, **slow))
    assert record.channels["load"] == pytest.approx(F[2:78] * 1000)
    assert record.channels["displacement"] == pytest.approx(S[2:78])


@pytest.mark.parametrize("order", ["tfus", "ftsu"])
def test_groups_of_equal_length_are_told_by_their_place(order):
    assert peak_of(read(groups(order, t=T, f=F, u=2 * T, s=2 * S))) == PEAK


def test_where_neither_length_nor_place_tells_the_mapping_does():
    content = groups("tufs", t=T, f=F, u=2 * T, s=2 * S)
    assert line_in(refused(content))["load"] == {"column": "Load", "time": "NUMBER"}
    assert peak_of(read(content, load={"time": "1"}, displacement={"time": "2"})) == PEAK


def test_a_mark_is_not_spread_over_its_neighbours():
    record = read(groups("tfus", t=T, f=F, u=T[::4], s=with_cells(S[::4], 10, -9999)))
    assert record.channels["displacement"] == pytest.approx(S)


@pytest.mark.parametrize("other", [T + 120, T / 60, T % 10])
def test_a_second_time_of_the_same_rows_changes_nothing(other):
    header = f"Time [s];Load [kN];Running time [{'min' if other[-1] < 1 and other[-1] else 's'}];Slip [mm]"
    record = read(text_of(header, T, F, other, S))
    assert (peak_of(record), record.rows, record.remarks) == (PEAK, 81, ())


def test_slow_thermocouples_beside_a_fast_load():
    time, slow = np.arange(600.0), np.arange(0, 601.0, 30)
    header = "Time 1 [s];Load [kN];Time 2 [s];TC1 [°C];TC2 [°C]"
    torn_out = 20 + slow / 10 + 40 * (slow > 500)
    record = read(text_of(header, time, 5.0 * (time < 500), slow, torn_out, 21 + slow / 10), "heating")
    assert record.channels["tc1"][:500] == pytest.approx(20 + time[:500] / 10)


def test_times_without_a_unit_are_joined_if_they_end_alike():
    header = "Time 1;LVDT [mm];Time 2;Load [kN]"
    assert peak_of(read(text_of(header, T, S, T[::2], F[::2]))) == PEAK
    assert "have no units" in refused(text_of(header, 1000 * T, S, T[::2], F[::2]))


def test_a_slow_group_that_leaves_no_commas_behind():
    content = text_of("Time [s];LVDT [mm];Time [s];Load [kN]", T, S, T[::3], F[::3], separator=",")
    assert peak_of(read(content.replace(",,\n", "\n"))) == PEAK


@pytest.mark.parametrize("step", [2, 3, 10])
def test_a_slow_channel_without_its_time_is_not_paired_by_row(step):
    assert "different rates" in refused(text_of("Time [s];LVDT [mm];Load [kN]", T, S, F[::step]))


def test_channels_that_take_turns_under_one_time():
    columns = with_cells(F, slice(1, None, 2), ""), with_cells(S, slice(0, None, 2), "")
    assert peak_of(read(text_of("Time [s];Load [kN];LVDT [mm]", T, *columns))) == PEAK


@pytest.mark.parametrize("below", [["04.03.25 09:15:00"], ["04.03.25 09:15:00", "MX840B"], ["MX840B"]])
def test_catmans_rows_under_the_units_are_neither_names_nor_samples(below):
    time, load, slip = pull()
    header = "Time 1 CH=1;Load CH=2;Time 2 CH=3;LVDT CH=4\ns;kN;s;mm" + "".join("\n" + ";".join([c] * 4) for c in below)
    text = text_of(header, time, load, time[::2], slip[::2])
    assert [peak_of(read(form)) for form in (text, workbook(text))] == [(52, 0.9)] * 2
