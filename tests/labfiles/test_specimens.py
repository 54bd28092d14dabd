"""Several tests in one file, and what only looks like that."""

import numpy as np
import pytest

from assess.validation.cases.records.exports.sample import SAVED_AS, pull, read, text_of, workbook
from tests.labfiles.sample import line_in, peak_of, refused

T, F, S = pull()
PEAK = (52, 0.9)
HEAD = "Time [s];Load [kN];Slip [mm]"


def block(layout, number, time, load, slip):
    if layout == "numbered headers":
        return text_of(f"{number};Time;Force;Displacement\n;(s);(kN);(mm)", [""] * len(time), time, load, slip) + "\n"
    header = HEAD if number == 1 or "repeated" in layout else ""
    if "no time" in layout:
        return text_of(header.partition(";")[2], load, slip) + "\n" * ("blank" in layout)
    return text_of(header, time + 1000 * number * ("running" in layout), load, slip)


LAYOUTS = ["numbered headers", "repeated", "one header", "running", "no time", "no time, blank", "no time, repeated"]
PAIRS = {
    "alike": (pull(), pull(peak=57)),
    "short first": (pull(16, 57, end=1.5), pull(801)),
    "short second": (pull(801), pull(16, 57, end=1.5)),
    "noisy": (pull(801, noise=0.003), pull(601, 30, noise=0.003)),
    "negative": tuple((t, -f, -s) for t, f, s in (pull(), pull(peak=57, end=20))),
    "weak first": (pull(peak=12), pull()),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("pair", PAIRS)
def test_specimens_under_one_another_are_told_apart(layout, pair):
    content = "".join(block(layout, number, *test) for number, test in enumerate(PAIRS[pair], 1))
    message = refused(content)
    assert "2 specimens" in message
    for mapping, (_, load, slip) in zip((line_in(message), {"specimen": 2}), PAIRS[pair], strict=True):
        record = read(content, **mapping)
        assert record.channels["load"] == pytest.approx(load * 1000)
        assert record.channels["displacement"] == pytest.approx(slip)
    assert "the file holds 2" in refused(content, specimen=3)


@pytest.mark.parametrize("layout", LAYOUTS[:3])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("form", ["commas", "workbook"])
def test_a_test_that_was_broken_off_is_a_specimen_too(layout, order, form):
    tests = [pull(41), pull(4, end=0.3)][::order]
    assert "2 specimens" in refused(SAVED_AS[form]("".join(block(layout, n, *t) for n, t in enumerate(tests, 1))))


@pytest.mark.parametrize("start", [4, 2.5, 30])
def test_a_second_test_shows_in_the_load_where_the_gauge_was_not_zeroed(start):
    content = text_of("Load [kN];Slip [mm]", np.r_[F, 1.1 * F], np.r_[S, start + S])
    assert read(content, **line_in(refused(content))).channels["load"] == pytest.approx(F * 1000)


def test_a_short_specimen_on_a_sheet_of_its_own():
    assert "each hold a curve" in refused(workbook(text_of(HEAD, T, F, S), text_of(HEAD, *pull(7, end=1.5))))


def test_logs_under_one_another():
    logs = [text_of("Time [h];Slip [mm]", T, start + S / 10) for start in (0.1, 0.2)]
    assert "2 specimens" in refused("".join(logs), kind="creep")
    assert read("".join(logs), "creep", specimen=2).channels["displacement"][0] == 0.2


def cycles(amplitudes, steps):
    slip = np.concatenate([a * np.sin(np.linspace(0, 2 * np.pi, steps, endpoint=False)) for a in amplitudes])
    return 2 * 52 * slip / (1 + slip**2), slip


SOUND = {
    "cycles": cycles([1.5] * 10, 40),
    "growing cycles": cycles([0.5, 1, 2, 4, 8], 12),
    "cycles in tension": tuple(np.abs(each) for each in cycles([0.5, 1, 2, 4, 8], 60)),
    "peaks and valleys alone": (np.tile([0, 40], 20), np.tile([0, 1.5], 20)),
    "a set-up loop": (np.r_[F[:4], F[3::-1], F], np.r_[S[:4], S[3::-1], S]),
    "unloaded at once and reloaded": (np.r_[F[:13], F], np.r_[S[:13], S + 0.05]),
    "zeroed again": (F, S - S[40] * (S[40] <= S)),
    "taken off at the end": (np.r_[F, np.zeros(9)], np.r_[S, np.zeros(9)]),
    "a dropout of both": (F * (np.arange(81) != 40), S * (np.arange(81) != 40)),
    "unloaded after the peak": (np.r_[F[:50], 0, 10, 20, F[50:]], np.r_[S[:50], 2.2, 2.3, 2.4, S[50:]]),
}


@pytest.mark.parametrize("name", SOUND)
@pytest.mark.parametrize("has_time", [False, True])
def test_one_test_stays_one(name, has_time):
    load, slip = SOUND[name]
    record = read(text_of("Load [kN];Slip [mm]" + ";Time [s]" * has_time, load, slip, *[range(len(load))] * has_time))
    assert record.channels["load"] == pytest.approx(load * 1000)


def test_a_few_points_of_the_curve_among_the_results_are_no_specimen():
    points = text_of("Force level [kN];Slip at level [mm]", F[:18:4], S[:18:4])
    assert peak_of(read(points + "\n" + text_of(HEAD, *pull(801)))) == PEAK


def test_results_of_several_specimens_are_no_curve():
    results = text_of("No;Load [kN];Slip [mm]", range(1, 7), [50, 52, 49, 55, 51, 53], [0.8, 0.9, 1, 1.1, 1.2, 1.3])
    assert peak_of(read(results + "\n" + text_of(HEAD, *pull(801)))) == PEAK


@pytest.mark.parametrize("title", ["Data Acquisition;Peak/Valley", "Datenerfassung;Spitze/Tal", "Data Header"])
@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("picked", [[18], [0, 18], [0, 18, 40, 60, 80]])
@pytest.mark.parametrize("form", ["tabs and decimal commas", "workbook"])
def test_a_block_of_peaks_and_valleys_is_not_joined_to_the_timed_data(title, place, picked, form):
    head = ";;Time:;40.5;Sec\nTime;Axial Force;Axial Displacement\nSec;kN;mm"
    blocks = [text_of(f"Data Acquisition;Timed{head}", T[r], F[r], S[r]) for r in (slice(41), slice(41, None))]
    blocks.insert(place, text_of(title + head, T[picked], F[picked], S[picked]))
    assert read(SAVED_AS[form]("\n".join(blocks))).channels["load"] == pytest.approx(F * 1000)


@pytest.mark.parametrize("header", ["Force;Displacement\nkN;mm", "Axial Force;Axial Displacement\nkN;mm"])
@pytest.mark.parametrize("order", [1, -1])
def test_peaks_and_valleys_without_a_time(header, order):
    extremes = text_of(f"Peak/Valley\n{header}", np.tile([0, 52], 15), np.tile([0, 0.9], 15))
    blocks = [extremes, text_of("Timed\nForce;Displacement\nkN;mm", F, S)][::order]
    record = read("\n".join(blocks))
    assert record.channels["load"] == pytest.approx(F * 1000)
    assert "30 rows that list only peaks" in record.remarks[0]


def test_a_test_that_was_stopped_at_its_brittle_failure_is_one_too():
    slip = np.arange(27) * 0.025
    load = np.where(slip < 0.61, 40 * slip, 5)
    assert "2 specimens" in refused(text_of("Load [kN];Slip [mm]", [*load, *1.1 * load], [*slip, *slip]))


def test_a_repeated_header_is_a_page_break_unless_the_load_starts_anew():
    head, (_, load, slip) = "Load [kN];Slip [mm]", pull(end=1.5)
    assert peak_of(read(text_of(head, load[:60], slip[:60]) + text_of(head, load[60:], slip[60:]))) == (52, 0.9)
    both = text_of(head, load, slip) + text_of(head, 0.9 * load, slip + 1.5)
    assert "2 specimens" in refused(both)
    assert peak_of(read(both, specimen=2)) == (46.8, 2.4)


def test_two_tests_that_were_stopped_at_their_peak():
    slip = np.arange(25) * 0.025
    assert "2 specimens" in refused(text_of("Load [kN];Slip [mm]", [*60 * slip, *90 * slip], [*slip, *slip]))
