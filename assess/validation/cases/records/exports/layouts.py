"""Exports with time stamps, blocks of settings, or channels in rows."""

from collections.abc import Iterator
from pathlib import Path

from assess.validation.case import Origin, Value, case
from assess.validation.cases.records.exports.sample import (
    LOAD,
    ROWS_ALONE,
    SAVED_AS,
    SLIP,
    TIME,
    commas,
    known_rows,
    read,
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


def in_rows(labels: list[list[str]], separator: str) -> str:
    lines = zip(labels, (TIME, LOAD, SLIP), strict=True)
    return "".join(separator.join([*label, *map(str, values)]) + "\n" for label, values in lines)


@case(Origin.CONSTRUCTED, f"{ROWS_ALONE}, under each of {len(HEADERS)} headers")
def stamps(_: Path) -> Iterator[Value]:
    """A date and a time among columns that blanks part."""
    for stamp in STAMPS:
        yield known_rows(
            stamp.format(t=0), (read(f"{head}\n" + rows(row.format(stamp))) for head, row in HEADERS.items())
        )


@case(Origin.CONSTRUCTED, f"{ROWS_ALONE}, with either sign, in three forms of text and as a workbook")
def settings(_: Path) -> Iterator[Value]:
    """Channels that a block of settings names."""
    clock = [f"2025/03/04 09:15:{int(t):02}" for t in TIME]
    for name, header in SETTINGS.items():
        records = []
        for sign in ("+ ", "-  "):
            signed = ([f"{sign}{each:.4f}" for each in values] for values in (3 * SLIP, LOAD, SLIP))
            text = text_of(header, range(40), clock, TIME % 1 * 1000, *signed, ["LLLL"] * 40, ["LL"] * 40)
            turned = {"sign": int(sign[0] + "1")}
            records += [read(save(text), load=turned, displacement=turned) for save in SAVED_AS.values()]
        yield known_rows(name, records)


@case(Origin.CONSTRUCTED, f"{ROWS_ALONE}, without a mapping and with one")
def channels_in_rows(_: Path) -> Iterator[Value]:
    """Channels in rows."""
    contents: dict[str, str | bytes] = {
        "between blanks": in_rows([["Time [s]"], ["Load [kN]"], ["LVDT 1 [mm]"]], " "),
        "units in a column": commas(in_rows([["Zeit", "s"], ["Kraft", "kN"], ["Weg", "mm"]], ";")),
        "under a title": "Specimen,7\n" + in_rows([["time_s"], ["load_kN"], ["slip_mm"]], ","),
        "in a workbook": workbook(in_rows([["Time (s)"], ["Load (kN)"], ["Slip (mm)"]], ";")),
        "names on lines of their own": "".join(
            map("{}\n{}\n".format, ["t [s]", "F [kN]", "Slip [mm]"], in_rows([[]] * 3, " ").splitlines())
        ),
    }
    for name, content in contents.items():
        yield known_rows(name, [read(content), read(content, channels_in="rows")])
