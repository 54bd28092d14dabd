"""Exports as text: separators, numbers, headers and encodings."""

import re
from collections.abc import Iterator
from pathlib import Path

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.exports.sample import (
    KNOWN,
    ROWS_ALONE,
    commas,
    known_curves,
    known_rows,
    read,
    rows,
)

HEAD = "Time [s];Load [kN];Slip [mm]\n"
BODY = rows("{t};{f};{s}")
PLAIN = HEAD + BODY
FORMS = {
    "tabs": PLAIN.replace(";", "\t"),
    "blanks": "Time [s]  Load [kN]  Slip [mm]\n" + rows("  {t:8.2f} {f:8.3f} {s:8.4f}"),
    "single blanks in names": "Test time (s) Axial load (kN) Slip (mm)\n" + rows("{t} {f} {s}"),
    "blanks and decimal commas": "t/s F/kN Weg/mm\n" + commas(rows("{t} {f} {s}")),
    "commas with blanks": PLAIN.replace(";", ", "),
    "decimal commas": commas(PLAIN),
    "quoted decimal commas": HEAD.replace(";", ",") + commas(rows('"{t}";"{f}";"{s}"')).replace(";", ","),
    "exponents": HEAD + commas(rows("{t:E};{f:E};{s:e}")),
    "thousands commas": HEAD.replace("kN", "N") + rows("{t};{n:,};{s}"),
    "thousands points": HEAD.replace("kN", "N") + commas(rows("{t};{n:_};{s}")).replace("_", "."),
    "thousands and decimals": HEAD.replace("kN", "N") + commas(rows("{t};{n:_.1f};{s}")).replace("_", "."),
    "thousands blanks": HEAD.replace("kN", "N") + commas(rows("{t};{n:_};{s}")).replace("_", "\u202f"),
    "thousands apostrophes": HEAD.replace("kN", "N") + rows("{t};{n:_};{s}").replace("_", "'"),
    "quoted thousands": "Time (s),Load (N),Slip (mm)\n" + rows('{t},"{n:,}",{s}'),
    "results with other units": "Report, 3 May\nFmax [N],Slip [µm]\n61700,1000\n\n" + PLAIN,
    "results with the same separator": "No;Load [N];Slip [µm]\n1;61700;1000\n2;5;3\n\n" + PLAIN,
    "unit row": "Time;Load;Slip\n(s);(kN);[mm]\n" + rows("{t};{f};{s}"),
    "units on top": "s;kN;mm\nTime;Load;Slip\n" + rows("{t};{f};{s}"),
    "suffixes": "TIME_S;LOAD_KN;slip in mm\n" + rows("{t};{f};{s}"),
    "split prefix": "Time S;Load K N;Slip Mm\n" + rows("{t};{f};{s}"),
    "commented header": "# a test\n# " + PLAIN,
    "empty outer columns": ";" + HEAD[:-1] + ";\n" + rows(";{t};{f};{s};"),
    "empty rows": HEAD + "\n;;\n" + rows("{t};{f};{s}\n;;\n"),
    "rows of separators": HEAD + rows("{t};{f};{s}\n;;"),
    "footer": PLAIN + "Max;61.7;2.05\n\nEnd of data\nOperator;N.N.\n",
    "footer with a table": PLAIN + "\nResults\nFmax [kN];Slip [mm]\n61.7;1.0\n",
    "label column": "Specimen;" + HEAD + rows("A 1;{t};{f};{s}"),
    "comment column": HEAD[:-1] + ";Note\n" + rows("{t};{f};{s};ok"),
    "lines quoted whole": "".join(f'"{line}"\n' for line in PLAIN.splitlines()),
    "results with more telling names": "Id;Max force [N];Slip [µm]\nA;61700;1000\n\nt [s];P [kN];u [mm]\n" + BODY,
    "units repeated": PLAIN.replace("\n8.5;", "\ns;kN;mm\n8.5;"),
    "units alone": "s;kN;mm\n" + BODY,
    "headings of two lines": '"Time\n[s]";"Load\n[kN]";"Slip\n[mm]"\n' + BODY,
    "other suffixes": "Time-s;Load_kN_Avg;Slip (in mm)\n" + BODY,
    "suffixes between blanks": "Test time s Load in kN Slip mm\n" + rows("{t} {f} {s}"),
    "a unit missing between blanks": "No  Load  Slip  Time\n  kN  mm  s\n" + rows("{i}  {f}  {s}  {t}"),
    "rules": HEAD + "------;------;------\n" + BODY + "--------\n",
    "footer with a date": PLAIN + "\n03.05.2024;14:05:00\n",
    "footer under a label": PLAIN + "\nMax\n9.75;61.7;2.05\n",
    "footer in the label column": "Id;" + HEAD + rows("A;{t};{f};{s}") + "Max;9.75;61.7;2.05\n",
    "notes beside the table": HEAD + rows("{t};{f};{s};;d;12", 0, 1) + rows("{t};{f};{s};;;", 1),
    "month names": HEAD + rows("03-May-2024 14:05:{t:06.3f};{f};{s}"),
    "month names between blanks": HEAD + rows("14 March 2025 14:05:{t:06.3f};{f};{s}"),
    "blanks in stamps": HEAD + rows("3. 5. 2024 2:05:{t:06.3f} p. m.;{f};{s}"),
    "milliseconds after a colon": HEAD + re.sub(r"(:\d\d)\.", r"\1:", rows("14:05:{t:06.3f};{f};{s}")),
    "clock": "Uhrzeit;Kraft [kN];Weg [mm]\n" + commas(rows("14:05:{t:06.3f};{f};{s}")),
    "date and clock": "Datum;Zeit;Kraft [kN];Weg [mm]\n" + rows("03.05.2024;14:05:{t:06.3f};{f};{s}"),
    "iso stamps": "Timestamp,Load [kN],Slip [mm]\n" + rows("2024-05-03T14:05:{t:06.3f}Z,{f},{s}"),
    "american stamps": "Date Time,Load [kN],Slip [mm]\n" + rows("5/3/2024 2:05:{t:06.3f} PM,{f},{s}"),
}


@case(Origin.CONSTRUCTED, KNOWN)
def text_forms(_: Path) -> Iterator[Value]:
    """Separators, decimal and thousands marks, headers, footers and clocks."""
    yield from known_curves(FORMS)


@case(Origin.CONSTRUCTED, f"{ROWS_ALONE}, for the line ends LF, CR LF and CR")
def encodings(_: Path) -> Iterator[Value]:
    """Encodings and line ends, under Czech headings."""
    text = "Čas [s];Síla [kN];Přemístění [mm]\n" + BODY
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250"):
        records = [read(text.replace("\n", end).encode(encoding)) for end in ("\n", "\r\n", "\r")]
        yield known_rows(encoding, records)
        yield value(
            f"{encoding}: the heading", ["Přemístění"] * 3, [r.origins["displacement"]["columns"] for r in records]
        )
