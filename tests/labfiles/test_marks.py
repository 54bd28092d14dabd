"""Words and figures that stand in place of a reading."""

import numpy as np
import pytest

from assess.report.messages.curve import Inspection, facts
from assess.validation.cases.records.exports.sample import SAVED_AS, pull, read, text_of
from tests.labfiles.sample import peak_of, refused, with_cells

T, F, S = pull()
PEAK, TOP = (52, 0.9), 18
HEAD = "Time [s];Load [kN];Slip [mm]"
WORDS = (
    "+OVER -OVER Overflow OVFL OL +++++++ ------- ####### ***** inf -Inf 1.#INF Überlauf Err >20 HHHH Anschlag"
    " #NUM! >max".split()
)


@pytest.mark.parametrize(
    "mark", [-9999, 9999, 999.9, -999, 99.99, -99, 32767, -32768, 65.535, 9.9e37, -1e6, 12345, 100]
)
@pytest.mark.parametrize("where", [3, 14, 50, slice(60, 70), slice(75, None), [5, 40, 41, 70]])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_missing_value_mark_is_not_the_peak(mark, where, sign):
    if mark == -99 and where == slice(75, None):
        mark = -999  # two nines at the end could be a reading
    record = read(text_of(HEAD, T, with_cells(sign * F, where, mark), S))
    assert peak_of(record) == PEAK
    assert Inspection(record, "curve").curve.peak.load == pytest.approx(52e3)


@pytest.mark.parametrize(("unit", "factor"), [("N", 1e3), ("kg", 101.97), ("lbf", 224.81)])
def test_marks_of_several_kinds_are_known_in_any_unit(unit, factor):
    load = with_cells(with_cells(F * factor, 40, -99999), slice(76, None), 99999)
    record = read(text_of(HEAD.replace("kN", unit), T, load, S))
    assert peak_of(record) == PEAK
    assert Inspection(record, "curve").curve.peak.load == pytest.approx(52e3, rel=1e-3)


@pytest.mark.parametrize("peak", [9.999, 32.767, 65.535, 99.0])
@pytest.mark.parametrize("is_brittle", [False, True])
def test_a_true_peak_with_the_digits_of_a_mark_stays(peak, is_brittle):
    _, load, _ = pull(peak=peak)
    load[TOP + 1 :] *= 0.1 if is_brittle else 1
    assert peak_of(read(text_of(HEAD, T, load, S))) == (peak, 0.9)


def test_a_mark_is_no_displacement_at_the_peak():
    assert peak_of(read(text_of(HEAD, T, F, with_cells(S, TOP, -9999)))) == PEAK
    found = facts(Inspection(read(text_of(HEAD, T, F, with_cells(S, slice(10, None), 99.999))), "curve"))
    assert found["peak_displacement_mm"] is None
    assert "not measured" in {each["outcome"] for each in found["screening"]}


@pytest.mark.parametrize("word", WORDS)
@pytest.mark.parametrize("column", range(2))
def test_an_overflow_word_after_the_peak_costs_only_its_rows(word, column):
    columns = [F, S]
    columns[column] = with_cells(columns[column], slice(70, None), word)
    record = read(text_of("Load [kN];Slip [mm]", *columns))
    assert record.channels["load"] == pytest.approx(F[:70] * 1e3)
    assert f"'{word}'" in record.remarks[0]


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize("where", [0, 5, TOP, 80, slice(30, None)])
def test_an_overflow_word_in_the_displacement_anywhere(form, where):
    assert peak_of(read(SAVED_AS[form](text_of(HEAD, T, F, with_cells(S, where, "OVER"))))) == PEAK


@pytest.mark.parametrize("mark", ["OVER", "+++++", -1e6, 9.9e37])
@pytest.mark.parametrize("where", [TOP, slice(12, 28), slice(12, None)])
def test_a_load_out_of_range_at_its_peak_is_refused(mark, where):
    assert "out of range at its peak" in refused(text_of(HEAD, T, with_cells(F, where, mark), S))


@pytest.mark.parametrize("mark", ["OVER", ""])
def test_a_displacement_that_ends_before_the_peak_does_not_take_the_peak_with_it(mark):
    assert "no reading at the peak load" in refused(text_of(HEAD, T, F, with_cells(S, slice(13, None), mark)))


def test_a_thermocouple_that_burns_out_at_the_failure_leaves_the_drop_of_the_load():
    heat, load = 21 + np.arange(60.0), np.where(np.arange(60) < 50, 5, 0)
    columns = np.arange(60), load, with_cells(heat, slice(50, None), "BURNOUT"), heat
    record = read(text_of("Time [min];Load [kN];TC1 [°C];TC2 [°C]", *columns), "heating")
    bench = Inspection(record, "heating").bench
    assert (bench.is_measured, bench.channels["tc1"][49], bench.channels["load"][-1]) == (True, 70, 0)


def test_an_unknown_word_is_a_mark_in_a_run_and_a_fault_on_its_own():
    assert peak_of(read(text_of(HEAD, T, F, with_cells(S, slice(50, 54), "NO SIGNAL")))) == PEAK
    assert "is not a number" in refused(text_of(HEAD, T, F, with_cells(S, 50, "NO SIGNAL")))
    mistyped = with_cells(with_cells(S, slice(50, 58), "NO SIGNAL"), 70, "3.5o")
    assert "is not a number" in refused(text_of(HEAD, T, F, mistyped))
