"""Layouts that need a mapping, the limits, and files that are not read."""

import pytest

from assess.campaign.single_record import KINDS
from assess.labfiles.record import read_record
from assess.validation.cases.records.exports.layouts import in_rows
from assess.validation.cases.records.exports.machines import MTS_BLOCKS
from assess.validation.cases.records.exports.sample import (
    LOAD,
    SAVED_AS,
    SLIP,
    TIME,
    read,
    rows,
    text_of,
    workbook,
)
from tests.labfiles.sample import assert_known_curve, line_in, refused


def test_settings_in_place_of_a_header():
    assert_known_curve(read("CH1;Load;kN\nCH2;LVDT;mm\nData\n" + rows("{f};{s}")), timed=False)


def test_a_blank_after_the_sign_between_blanks():
    assert_known_curve(read("Time[s] Load[kN] Slip[mm]\n" + rows("{t} + {f} +  {s}")))


@pytest.mark.parametrize("separator", [" ", ";", ",", "\t"])
def test_channels_in_rows_without_names_need_a_mapping(separator):
    content = in_rows([[]] * 3, separator)
    line = line_in(refused(content))
    assert line["load"] == line["displacement"] == {"column": "NUMBER", "unit": "UNIT"}
    line |= {"load": {"column": "2", "unit": "kN"}, "displacement": {"column": "3", "unit": "mm"}}
    assert_known_curve(read(content, **line), timed=False)


def test_rows_may_be_longer_than_the_limits_of_lines_and_columns():
    values = ";".join(f"{n / 7:.6f}" for n in range(12_000))
    assert read(f"Load [N];{values}\nSlip [µm];{values}\n").rows == 12_000


def test_a_mapping_for_rows_on_a_file_of_columns():
    assert "do not stand in rows" in refused(text_of("", *[TIME] * 6), channels_in="rows")


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize("count", [2001, 2102])
def test_the_limit_of_columns(form, count):
    header = ";".join(["Load [kN]", "Slip [mm]", *(f"c{n}" for n in range(count - 2))])
    assert "more than 2000 columns" in refused(SAVED_AS[form](text_of(header, *[TIME[:4]] * count)))


def test_as_many_columns_as_the_limit():
    header = ";".join(["Load [kN]", "Slip [mm]", *(f"c{n}" for n in range(1998))])
    assert_known_curve(read(text_of(header, LOAD, SLIP, *[TIME] * 1998)), timed=False)


def test_text_is_read_under_the_suffix_of_a_binary_file():
    assert read_record(text_of("Load [kN];Slip [mm]", LOAD, SLIP).encode(), "a.raw", KINDS["curve"]).rows == 40


@pytest.mark.parametrize(
    "content",
    [
        "Load [kN]\n" + rows("{f}"),
        "A report\nwith no figures\n",
        "<html><body>No data</body></html>",
        '<html><frameset><frame src="a_files/sheet001.htm"></frameset></html>',
        '<?xml version="1.0"?><test><load>1</load></test>',
        '{"load": "none"}',
        workbook("Nothing;here"),
        "Load [kN];Slip [mm];Time [s]\n" + rows("OVER;{s};{t}"),
        " \n",
    ],
    ids=range(9),
)
def test_only_an_empty_file_is_called_empty(content):
    assert "empty" not in refused(content)


@pytest.mark.parametrize("place", range(len(MTS_BLOCKS)))
def test_a_block_under_a_damaged_header_is_not_lost_in_silence(place):
    blocks = [block.replace("Force", "F#rce") if n == place else block for n, block in enumerate(MTS_BLOCKS)]
    (remark,) = read("".join(blocks)).remarks
    assert "10 rows that seem to belong to the curve" in remark
