"""Exports as workbooks and web pages, and binary files."""

import base64
import quopri
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.campaign.single_record import KINDS
from assess.inputs.problems import InputError
from assess.labfiles.record import read_record
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.exports.sample import (
    KNOWN,
    commas,
    known_curve,
    known_curves,
    read,
    rows,
    workbook,
)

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
PAGES: dict[str, str | bytes] = {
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


@case(Origin.CONSTRUCTED, KNOWN)
def workbooks(_: Path) -> Iterator[Value]:
    """Excel's workbooks, with the curve on a later sheet."""
    curve = "Pull-out\n\nTime;Force;Slip\ns;kN;mm\n" + rows("{t};{f};{s}")
    yield known_curve("xlsx", read(workbook("Force [N];Slip [mm]\n61700;1.0", curve)))
    # The same cells, written by xlwt, which is no dependency.
    yield known_curve("xls", read(Path(__file__).with_name("synthetic-curve.xls").read_bytes()))


@case(Origin.CONSTRUCTED, KNOWN)
def pages(_: Path) -> Iterator[Value]:
    """HTML, MHTML and the XML of Excel 2003, which Excel opens as .xls."""
    yield from known_curves(PAGES)


@case(Origin.CONSTRUCTED, "random bytes behind the opening of such a file, or under its extension")
def binary_files(_: Path) -> Iterator[Value]:
    """A binary file that is not read is refused, with the program to export it from."""
    noise = np.random.default_rng(1).bytes(600)
    for name, opening, maker in (
        ("a.bin", b"\x94\x13\x10\x02\0\0", "catman"),
        ("a.csv", b"\x92\x13\x10\x02\0\0", "catman"),
        ("a.BIN", b"\0\1", "catman"),
        ("a.dat", b"|CF,2,1,1;|CK,1,3,1,1;", "imc"),
        ("a.raw", b"|imc3,1;", "imc"),
        ("a.dxd", b"MULTI_STREAM_FILE_VER02105\0", "Dewesoft"),
        ("a.d7d", b"\0\1", "Dewesoft"),
        ("a.dxz", b"PK\x03\x04", "Dewesoft"),
        ("a.dat", b"\0\1DEWESoft 7", "Dewesoft"),
    ):
        try:
            read_record(opening + noise, name, KINDS["curve"])
            told = ""
        except InputError as error:
            told = str(error)
        yield value(f"{name} of {maker}: refused as such", True, "binary" in told and f"Export it from {maker}" in told)
