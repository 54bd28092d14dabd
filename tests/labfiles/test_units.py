"""Units with a factor, weights, units that lost a letter, and units in the cells."""

import pytest

from assess.validation.cases.records.exports.sample import SAVED_AS, pull, read, text_of
from tests.labfiles.sample import line_in, peak_of, refused, with_cells

T, F, S = pull()
PEAK = (52, 0.9)


@pytest.mark.parametrize(
    "heading",
    [
        "Weg 1/100 mm",
        "Weg in 0,01 mm",
        "slip_0.01mm",
        "Weg x 0.01 [mm]",
        "Weg [mm] x 0.01",
        "Weg (x0.01) [mm]",
        "s/0.01mm",
    ],
)
def test_a_factor_beside_the_unit(heading):
    assert peak_of(read(text_of(f"Load [kN];{heading}", F, S * 100))) == PEAK


@pytest.mark.parametrize(
    "heading",
    ["LVDT 10 mm", "WA/10 [mm]", "LVDT 1/2 [mm]", "Weg (10 mm) [mm]", "LVDT x1 [mm]", "Weg (±25 mm)", "Weg (WA 20 mm)"],
)
def test_the_number_or_range_of_a_sensor_is_no_factor(heading):
    assert peak_of(read(text_of(f"Load [kN];{heading}", F, S))) == PEAK


@pytest.mark.parametrize("heading", ["Load_kg", "Load kg", "Last in t", "P [kg]", "Load..kg."])
def test_a_load_as_a_weight(heading):
    assert peak_of(read(text_of(f"{heading};Slip [mm]", F / (9.80665e-3 if "kg" in heading else 9.80665), S))) == PEAK


def test_a_mass_is_no_load():
    assert peak_of(read(text_of("Mass [kg];Load [kN];Slip [mm]", 12 + T, F, S))) == PEAK


@pytest.mark.parametrize(
    ("header", "load", "slip"),
    [
        ("Load;Slip [mm]", F, S),
        ("Load [ton];Slip [mm]", F, S),
        ("Load [10 kN];Slip [mm]", F / 10, S),
        ("Load [kN];Slip [0.001 mm]", F, S),
        ("Load [kN];Slip [3/64 of 10 mm]", F, S),
        ("Load [kN];Slip [10E-3 mm]", F, S),
        ("Load [kN];Slip 10E-3 mm", F, S),
        ("Load [kN];Slip [m]", F, S),
        ("Load [kN];Slip [m]", F, S * 1000),
        ("Load..kN.;Slip...m.", F, S),
    ],
)
def test_a_unit_in_doubt_is_asked_for_and_not_offered(header, load, slip):
    line = line_in(refused(text_of(header, load, slip)))
    assert line.get("load", line.get("displacement"))["unit"] == "UNIT"


@pytest.mark.parametrize("heading", ["Slip...m.", "Slip [?m]", "Slip [\ufffdm]", "Slip (æm)", "Slip [Î¼m]", "slip__m_"])
def test_a_lost_micro_sign(heading):
    assert peak_of(read(text_of(f"Load..kN.;{heading}", F, S * 1000))) == PEAK


@pytest.mark.parametrize("heading", ["Slip..m.", "Slip [m]", "Slip...m."])
def test_true_metres_stay(heading):
    record = read(text_of(f"Load..kN.;{heading}", F, with_cells(S / 1000, 70, -9999)))
    assert (peak_of(record), record.remarks) == (PEAK, ())


def test_a_current_that_lost_its_micro_sign():
    record = read(text_of("Time..h.;Current...A.", T, 0.1 + S / 100), "corrosion")
    assert record.channels["current"][-1] == pytest.approx(0.14)


def dressed(values, unit, digits=4):
    return [f"{value:.{digits}f}{unit}" for value in values]


@pytest.mark.parametrize("form", [*SAVED_AS, "blanks"])
@pytest.mark.parametrize("gap", [" ", "", "\xa0"])
@pytest.mark.parametrize("header", ["Zeit;Kraft;Weg", "Time[s];Load[kN];Slip[mm]", "Probe 7\n\nt;F;s", ""])
def test_units_in_the_cells(form, gap, header):
    text = text_of(header, dressed(T, gap + "s"), dressed(-F, gap + "kN"), dressed(S, gap + "mm"))
    record = read(text.replace(";", " ") if form == "blanks" else SAVED_AS[form](text))
    assert (peak_of(record), record.rows, record.channels["time"][-1]) == (PEAK, 81, 40)


def test_units_that_change_from_cell_to_cell():
    load = [f"{f * 1000:.1f} N" if f < 20 else f"{f} kN" for f in F]
    slip = [f"{s * 1000:.0f} µm" if s < 0.5 else f"{s} mm" for s in S]
    record = read(text_of("Time [s];Load;Slip", T, load, slip))
    assert record.channels["load"] == pytest.approx(F * 1000)
    assert record.channels["displacement"] == pytest.approx(S)
    assert "has no unit" in refused(text_of("Time [s];Load;Slip", T, with_cells(load, 9, "41.5"), slip))


def test_units_in_a_column_of_their_own():
    assert peak_of(read(text_of("Load;Unit;Slip;Unit", F, ["kN"] * 81, S, ["mm"] * 81))) == PEAK


def test_cells_that_contradict_their_heading():
    assert "the heading says N" in refused(text_of("Load [N];Slip", dressed(F, " kN"), dressed(S, " mm")))


@pytest.mark.parametrize("marks", [",.", ".,"])
@pytest.mark.parametrize(("odd", "row"), [("24,81", 60), ("0,0", 0), ("5,2", 80)])
@pytest.mark.parametrize("slip", [dressed(S, "", 3), dressed(S * 1000, "", 0)])
def test_one_odd_cell_does_not_turn_thousands_marks_into_decimal_marks(marks, odd, row, slip):
    load = with_cells([f"{f * 1000:,.0f}" for f in F], row, odd)
    text = text_of(f"Load [N];Slip [{'mm' if '.' in slip[0] else 'µm'}]", load, slip)
    message = refused(text.translate(str.maketrans(",.", marks)))
    assert f"row {row + 2}, Load" in message
    assert "thousands" in message


@pytest.mark.parametrize("style", ["{:.3f}", "{:g}"])
def test_three_decimals_throughout_are_decimals(style):
    load = [style.format(f).replace(".", ",") for f in F]
    assert peak_of(read(text_of("Load [kN];Slip [µm]", load, (S * 1000).round()))) == PEAK


@pytest.mark.parametrize(
    "header", ["Time;Load;Slip\ns;kN;mm\nFactor;1;0.01", "Name;Load;Slip\nUnit;kN;mm\nScale:;1.0;0.01"]
)
def test_a_row_of_factors_is_no_sample_and_is_not_passed_over(header):
    applied = read(text_of(header, T, F, S))
    assert (peak_of(applied), applied.rows, "a factor of 0.01" in applied.remarks[-1]) == (PEAK, len(T), True)
    counts = text_of(header, T, F, (100 * S).round())
    assert "seem to lack" in refused(counts)
    assert peak_of(read(counts, displacement={"column": "Slip", "unit": "mm", "scale": 0.01})) == PEAK


@pytest.mark.parametrize(
    ("header", "load", "slip"),
    [
        ("Load [kN];Weg in .01 mm", 1, 100),
        ("Load_kN;Slip_0_01_mm", 1, 100),
        ("Load ('000 N);Slip [0.01-mm]", 1, 100),
        ("Load 100 N;Slip 1 mm", 10, 1),
        ("Load_10_N;Slip_10_mm", 1000, 1),
    ],
)
def test_a_factor_outside_brackets_and_a_channels_number(header, load, slip):
    assert peak_of(read(text_of(header, F * load, S * slip))) == PEAK


@pytest.mark.parametrize("unit", ["0.01 mm", "0.1 mm"])
def test_the_resolution_of_a_gauge_does_not_shrink_its_millimetres(unit):
    text = text_of(f"Load [kN];Slip [{unit}]", F, S)
    assert "can be read in two ways" in refused(text)
    assert peak_of(read(text, displacement={"column": "Slip", "unit": "mm"})) == PEAK
