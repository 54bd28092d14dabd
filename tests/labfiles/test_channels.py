import pytest

from assess.validation.cases.records.exports.sample import LOAD, SLIP, read, rows
from tests.labfiles.sample import assert_known_curve, refused


def table(header, *columns):
    return header + "\n" + "".join(";".join(f"{v:.9g}" for v in row) + "\n" for row in zip(*columns, strict=True))


@pytest.mark.parametrize(
    "header",
    [
        "Stress [MPa];Slip [mm]",
        "Force command [kN];Slip [mm]",
        "Kraft börvärde [kN];Förskjutning [mm]",
        "Kraftbörvärde [kN];Förskjutning [mm]",
        "Load [kN];Strain [%]",
        "Load [kN];Crosshead absolute [mm]",
        "Load [kN];Position [mm]",
    ],
)
def test_what_is_no_measurement_is_not_taken_for_one(header):
    assert "no column is a measured" in refused(table(header, LOAD, SLIP + 812))


def test_a_zeroed_position_serves_where_nothing_else_does():
    assert_known_curve(read(table("Load [kN];Position [mm]", LOAD, SLIP)), timed=False)


def test_a_zeroed_position_does_not_give_way_to_an_idle_channel():
    assert_known_curve(read(table("Load [kN];Position [mm];CH 6 [mm]", LOAD, SLIP, 0 * SLIP)), timed=False)


@pytest.mark.parametrize("header", ["Standardkraft [kN];Dehnung [mm]", "Sforzo [kN];Deformazione [mm]"])
def test_the_unit_tells_a_force_from_a_stress_and_an_elongation_from_a_strain(header):
    assert_known_curve(read(table(header, LOAD, SLIP)), timed=False)


@pytest.mark.parametrize(
    "other", ["Peak load [kN]", "Force commande [kN]", "Torque [N m]", "strain_mm_mm", "Digital In", "Point n"]
)
def test_a_further_column_raises_no_doubt(other):
    assert_known_curve(read(table(f"{other};Load [kN];Slip [mm]", SLIP + 1, LOAD, SLIP)), timed=False)


def test_the_machines_travel_is_not_averaged_with_transducers_of_its_name():
    assert "several" in refused(table("Kraft [kN];Weg [mm];Weg 1 [mm];Weg 2 [mm]", LOAD, 1.5 * SLIP, SLIP, SLIP))


def test_an_empty_transducer_is_dead():
    assert "'Posun P' is dead" in read("Síla [kN];Posun L [mm];Posun P [mm]\n" + rows("{f};{s};NAN")).remarks[0]


def test_a_dead_transducer_is_left_out_with_a_remark():
    record = read(table("Load [kN];LVDT 1 [mm];LVDT 2 [mm]", LOAD, 0.002 + 0 * SLIP, SLIP))
    assert record.channels["displacement"] == pytest.approx(SLIP)
    assert "'LVDT 1' is dead" in record.remarks[0]


def test_opposed_transducers_are_not_averaged_to_nothing():
    assert "opposite" in refused(table("Load [kN];LVDT 1 [mm];LVDT 2 [mm]", LOAD, SLIP, -SLIP))


def test_several_displacements_need_a_choice():
    content = table("Load [kN];Stroke [mm];Extensometer [mm]", LOAD, 2 * SLIP, SLIP)
    assert "{files: 'r.csv', displacement: 'Stroke'}" in refused(content)
    for name in ("extensometer", "Extensometer [mm]", "3"):
        assert_known_curve(read(content, displacement=name), timed=False)
    assert "'Stroke' [mm]" in refused(content, displacement="Gauge")


def test_a_mapping_reads_a_file_with_no_header():
    mapping = {
        "load": {"column": "2", "unit": "N", "sign": "-1"},
        "displacement": {"column": "1", "unit": "mm", "scale": 2},
    }
    assert_known_curve(read(table("", SLIP / 2, -1000 * LOAD), **mapping), timed=False)


def test_specimens_side_by_side():
    header = "Time [s];Load 1 [kN];Slip 1 [mm];Time [s];Load 2 [kN];Slip 2 [mm]\n"
    content = header + rows("{i};{s};{t};{t};{f};{s}", 0, 20) + rows(";;;{t};{f};{s}", 20)
    assert "several columns could be the load" in refused(content)
    assert "several columns could be the displacement" in refused(content, load="Load 2")
    assert_known_curve(read(content, load="Load 2", displacement="Slip 2"))
    first = read(content, load="2", displacement="3")
    assert (first.rows, first.remarks) == (20, ())
