"""Stamps between blanks, blocks of settings, channels in rows, web pages, and files that are not read."""

import base64
import quopri

import numpy as np
import pytest

from assess.campaign.single_record import KINDS
from assess.inputs.problems import InputError
from assess.labfiles.record import read_record
from tests.labfiles.sample import (
    LOAD,
    SAVED_AS,
    SLIP,
    TIME,
    assert_known_curve,
    commas,
    line_in,
    read,
    refused,
    rows,
    text_of,
    workbook,
)

STAMPS = [
    "2025-03-04 09:15:{t:05.2f}",
    "04.03.2025 09:15:{t:05.2f}",
    "3/14/2025 9:15:{t:05.2f} PM",
    "04 Mar 2025 09:15:{t:05.2f}",
    "4. 3. 2025 09:15:{t:05.2f}",
    "2025-03-04 09:15:{t:05.2f} +01:00",
    "Tue 2025-03-04 09:15:{t:05.2f} UTC",
    "Mar 4, 2025 09:15:{t:05.2f}",
    "Tue Mar  4 09:15:{t:05.2f} 2025",
    "20250304 09:15:{t:05.2f}",
    "09:15:{t:05.2f} 04.03.2025",
]
HEADERS = {
    "Timestamp Load[kN] Slip[mm]": "{} {{f}} {{s}}",
    "Timestamp Load [kN] Slip [mm]": "{} {{f}} {{s}}",
    "Date Time Load[kN] Slip[mm]": "{} {{f}} {{s}}",
    "Datum/Uhrzeit   Kraft in kN   Weg in mm": "{}   {{f}}   {{s}}",
    "Time Axial load (kN) Slip 1 (mm)": "{} {{f}} {{s}}",
    "Timestamp Load[kN] LVDT 1[mm]": "{} {{f}} {{s}}",
    "No Slip[mm] Timestamp Load[kN]": "{{i}} {{s}} {} {{f}}",
    "Load[kN] Slip[mm] Timestamp": "{{f}} {{s}} {}",
    "Timestamp Time[s] Load[kN] Slip[mm]": "{} {{t}} {{f}} {{s}}",
    "Time Load Slip\n- kN mm": "{} {{f}} {{s}}",
    "Time Load Slip\nkN mm": "{} {{f}} {{s}}",
}


@pytest.mark.parametrize("stamp", STAMPS)
@pytest.mark.parametrize("header", HEADERS)
def test_a_date_and_a_time_between_blanks(stamp, header):
    assert_known_curve(read(f"{header}\n" + rows(HEADERS[header].format(stamp))))


SETTINGS = {
    "a table": "Model;GL\nCH;Signal name;Input;Range;Span\nCH1;Stroke;DC;10V;50;0;[mm]\nCH2;Force;DC;1V;90;0;[kN]\n"
    "CH3;Slip;DC;10V;20;0;[mm]\nData\nNumber;Date&Time;ms;CH1;CH2;CH3;Alarm;Out\nNO.;Time;ms;mm;kN;mm;A12345;A12",
    "units in the settings alone": "CH1;Kolbenweg;mm\nCH2;Kraft;kN\nCH3;Schlupf;mm\n\nNr;Zeit;ms;CH1;CH2;CH3;Al;Out",
    "lines": "# Channel 1: Stroke [mm]\n# Channel 2 = Load (kN)\n# Channel 3: Slip [mm]\nNo;Time;ms;CH01;CH02;CH03;A;B",
    "one line": "CH1=Stroke [mm]; CH2=Load [kN]; CH3=Slip [mm]\nNo;Time;ms;CH1;CH2;CH3;A;B",
    "sections": "[Channel1]\nName=Stroke\nUnit=mm\n[Channel2]\nName=Load\nUnit=kN\n[Channel3]\nName=Slip\nUnit=mm\n"
    "[Data]\nNo;Time;ms;CH1;CH2;CH3;A;B",
    "numbers": "Kanal;Name;Einheit\n1;Traverse;mm\n2;Kraft;kN\n3;Schlupf;mm\nNr;Zeit;ms;Kanal 1;Kanal 2;Kanal 3;A;B",
}


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize("settings", SETTINGS)
@pytest.mark.parametrize("sign", ["+ ", "-  "])
def test_channels_that_are_named_in_a_block_of_settings(form, settings, sign):
    stamps = [f"2025/03/04 09:15:{int(t):02}" for t in TIME]
    signed = ([f"{sign}{value:.4f}" for value in values] for values in (3 * SLIP, LOAD, SLIP))
    text = text_of(SETTINGS[settings], range(40), stamps, TIME % 1 * 1000, *signed, ["LLLL"] * 40, ["LL"] * 40)
    turned = {"sign": int(sign[0] + "1")}
    assert_known_curve(read(SAVED_AS[form](text), load=turned, displacement=turned))


def test_settings_in_place_of_a_header():
    assert_known_curve(read("CH1;Load;kN\nCH2;LVDT;mm\nData\n" + rows("{f};{s}")), timed=False)


def test_a_blank_after_the_sign_between_blanks():
    assert_known_curve(read("Time[s] Load[kN] Slip[mm]\n" + rows("{t} + {f} +  {s}")))


def in_rows(labels, separator):
    return "".join(
        separator.join([*label, *map(str, values)]) + "\n"
        for label, values in zip(labels, (TIME, LOAD, SLIP), strict=True)
    )


@pytest.mark.parametrize("separator", [" ", ";", ",", "\t"])
def test_channels_in_rows_without_names_need_a_mapping(separator):
    content = in_rows([[]] * 3, separator)
    line = line_in(refused(content))
    assert line["load"] == line["displacement"] == {"column": "NUMBER", "unit": "UNIT"}
    line |= {"load": {"column": "2", "unit": "kN"}, "displacement": {"column": "3", "unit": "mm"}}
    assert_known_curve(read(content, **line), timed=False)


@pytest.mark.parametrize(
    "content",
    [
        in_rows([["Time [s]"], ["Load [kN]"], ["LVDT 1 [mm]"]], " "),
        commas(in_rows([["Zeit", "s"], ["Kraft", "kN"], ["Weg", "mm"]], ";")),
        "Specimen,7\n" + in_rows([["time_s"], ["load_kN"], ["slip_mm"]], ","),
        workbook(in_rows([["Time (s)"], ["Load (kN)"], ["Slip (mm)"]], ";")),
        "".join(map("{}\n{}\n".format, ["t [s]", "F [kN]", "Slip [mm]"], in_rows([[]] * 3, " ").splitlines())),
    ],
)
@pytest.mark.parametrize("mapping", [{}, {"channels_in": "rows"}])
def test_channels_in_rows_with_names(content, mapping):
    assert_known_curve(read(content, **mapping))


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


HEAD = "<tr><th>Time [s]</th><th>Load<br>[kN]</th><th><b>Slip</b>&nbsp;[mm]</th></tr>"
PAGE = f"<html><body><table>{HEAD}" + rows("<tr><td>{t}</td><td>{f}</td><td>{s}</td></tr>") + "</table></body></html>"
XML = (
    '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook xmlns:ss="urn:s">'
    '<DocumentProperties><Version>12</Version></DocumentProperties><Worksheet ss:Name="Values"><Table><Row>'
    + "".join(f'<Cell><Data ss:Type="String">{name}</Data></Cell>' for name in ("t [s]", "Note", "F [kN]", "s [mm]"))
    + "</Row>"
    + rows(
        '<Row><Cell><Data ss:Type="Number">{t}</Data></Cell><Cell ss:Index="3"><Data ss:Type="Number">{f}</Data>'
        '<Comment><Data>7</Data></Comment></Cell><Cell><Data ss:Type="Number">{s}</Data></Cell></Row>'
    )
    + "</Table></Worksheet></Workbook>"
)
MIME = (
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Location: file:///C:/sheet001.htm\n'
    "Content-Type: text/html\nContent-Transfer-Encoding: {}\n\n{}\n--b--\n"
)
PAGES = {
    "plain": PAGE,
    "one line, UTF-16": commas(PAGE).replace("\n", "").encode("utf-16"),
    "capitals, tags left open": "<TABLE>" + HEAD.upper().replace("NBSP", "nbsp") + rows("<TR><TD>{t}<TD>{f}<TD>{s}"),
    "title, style and results": PAGE.replace(
        "<body>", "<!DOCTYPE html><style>td {1;2}</style><h1>Test 7</h1><table><tr><td>Fmax<td>61.7</table>"
    ),
    "spans": "<table><tr><td rowspan=42>First<td colspan=3>Test</tr>" + PAGE.partition("<table>")[2],
    "rounded by Excel": f"<table>{HEAD}" + rows('<tr><td x:num>{t}<td x:num="{f}">{f:.0f}<td x:num="{s}">{s:.1f}'),
    "powers": f"<table>{HEAD}".replace("[kN]", "[10<sup>3</sup> N]") + PAGE.partition(HEAD)[2],
    "Excel 2003": XML,
    "Excel 2003 with prefixes": XML.replace("<Cell", "<ss:Cell").replace("</Cell", "</ss:Cell"),
    "entities": XML.replace("<Workbook", '<!DOCTYPE w [<!ENTITY e SYSTEM "absent.txt">]><Workbook'),
    "MHTML": MIME.format("quoted-printable", quopri.encodestring(PAGE.encode()).decode()),
    "MHTML in base64": MIME.format("base64", base64.encodebytes(PAGE.encode()).decode()),
}


@pytest.mark.parametrize("page", PAGES)
def test_a_page_that_excel_opens(page):
    assert_known_curve(read(PAGES[page]))


NOISE = np.random.default_rng(1).bytes(600)


@pytest.mark.parametrize(
    ("name", "content", "maker"),
    [
        ("a.bin", b"\x94\x13\x10\x02\0\0" + NOISE, "catman"),
        ("a.csv", b"\x92\x13\x10\x02\0\0" + NOISE, "catman"),
        ("a.BIN", b"\0\1" + NOISE, "catman"),
        ("a.dat", b"|CF,2,1,1;|CK,1,3,1,1;" + NOISE, "imc"),
        ("a.raw", b"|imc3,1;" + NOISE, "imc"),
        ("a.dxd", b"MULTI_STREAM_FILE_VER02105\0" + NOISE, "Dewesoft"),
        ("a.d7d", b"\0\1" + NOISE, "Dewesoft"),
        ("a.dxz", b"PK\x03\x04" + NOISE, "Dewesoft"),
        ("a.dat", b"\0\1DEWESoft 7" + NOISE, "Dewesoft"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_binary_file_is_named_with_what_to_export(name, content, maker):
    with pytest.raises(InputError) as error:
        read_record(content, name, KINDS["curve"])
    (problem,) = error.value.problems
    assert all(word in problem.message for word in ("binary", maker))
    assert f"Export it from {maker}" in problem.remedy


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
