"""The register."""

from collections.abc import Iterator
from pathlib import Path

from assess.campaign.register.parsing import parse_register
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.exports.sample import workbook

HEADER = "test_id;series;drilling;diameter_mm;embedment_mm;concrete;fc_cube_MPa;rib_area;peak_load_kN;result;exclude\n"
ROW = "A;1;HD;12;120;C20/25;30.5;0.073;61.25;pass;\n"
_TEXTS = {"test_id": "A", "series": "1", "drilling": "HD", "concrete": "C20/25", "result": "pass"}
_NUMBERS = {"diameter_mm": 12, "embedment_mm": 120, "fc_cube_MPa": 30.5, "rib_area": 0.073, "peak_load_kN": 61.25}
_FORMS = {
    "Plain": HEADER + ROW,
    "As a German Excel saves it": HEADER + "A;1.0;hd;Ø12;120 mm;c 20/25;30,5;0,073;61,25;WAHR;FALSCH\n",
    "With a title, an empty row and a footer": "Lab X, register\n\n" + HEADER + ";;;\n" + ROW + "\nChecked by: N.N.\n",
    "Tabs": (HEADER + ROW).replace(";", "\t").replace("\n", "\r\n"),
    "Capitals, and an empty first column": ";" + HEADER.replace("diameter_mm", "Diameter [mm]").upper() + ";" + ROW,
    **{
        f"{no} under exclude": HEADER + ROW.replace("pass;", f"1.0;{no}").replace(";12;", ";d12;")
        for no in ("0.0", "0,0", "n/a", "–")
    },
    "A title that names columns": "By test_id and series, lab X\n" + HEADER + ROW + "\nChecked;N.N.;03.05.2024\n",
    "Lines quoted whole": "".join(f'"{line}"\n' for line in (HEADER + ROW).splitlines()),
    "A line that names the separator": "sep=;\n" + HEADER + ROW.replace(";", " ; "),
    "Quoted decimal commas": HEADER.replace(";", ",")
    + '"A","1","HD","12","120","C20/25","30,5","7,3E-02","61,25","pass",""\n',
}


def _cells(data: bytes) -> list[dict[str, str | float]]:
    return [each.texts | each.numbers for each in parse_register(data, "tests", None)[0]]


def _is_as_written(data: bytes) -> bool:
    return _cells(data) == [_TEXTS | _NUMBERS] and not parse_register(data, "tests", None)[1]


@case(Origin.CONSTRUCTED, "the row of one test")
def register_cells(_: Path) -> Iterator[Value]:
    """The cells of a register, from CSV and from xlsx."""
    for name, data in {"CSV": (HEADER + ROW).encode(), "xlsx": workbook("Notes", HEADER + ROW)}.items():
        (cells,) = _cells(data)
        for written in (_TEXTS, _NUMBERS):
            yield value(f"{name}: {'; '.join(written)}", list(written.values()), [cells.get(key) for key in written])


@case(
    Origin.CONSTRUCTED,
    "the row of one test. Given is whether all cells are read as written, from UTF-8, UTF-16 and cp1252",
)
def register_forms(_: Path) -> Iterator[Value]:
    """A register that Excel or a typist has changed reads the same."""
    for name, text in _FORMS.items():
        yield value(name, [True] * 3, [_is_as_written(text.encode(each)) for each in ("utf-8-sig", "utf-16", "cp1252")])
