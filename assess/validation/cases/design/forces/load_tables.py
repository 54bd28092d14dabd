"""The units of load tables."""

from collections.abc import Iterator
from pathlib import Path

from openpyxl import Workbook

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.design.connections import BEAM, WALL, Keys, design


def _read(folder: Path, keys: Keys, table: str, **settings: object) -> Keys:
    (folder / "loads.csv").write_text(table, encoding="utf-8")
    return design(folder, keys, load_table={"file": "loads.csv"} | settings)


@case(Origin.CONSTRUCTED, "by the SI prefixes")
def units_of_loads(folder: Path) -> Iterator[Value]:
    """N = −30 kN and Mx = 15 kNm, or as much on a metre of wall, written in each unit."""
    wall = WALL | {"rows": [{"y": 80, "spacing": 200}]}
    for keys, headings, cells in (
        (BEAM, "N;Mx", "-30;15"),
        (BEAM, "N [N];Mx [Nmm]", "-30000;15000000"),
        (BEAM, "N [daN];Mx [kNcm]", "-3000;1500"),
        (BEAM, "N [MN];Mx [MNm]", "-0,03;0,015"),
        (wall, "N [kN/m];Mx [kNm/m]", "-30;15"),
        (wall, "N [N/mm];Mx [kNm/lfm]", "-30;15"),
    ):
        result = _read(folder, keys, f"name;{headings}\nsynthetic;{cells}\n")
        yield value(f"N in kN and Mx in kNm under the headings {headings}", [-30, 15], [result["N"], result["Mx"]])


@case(Origin.CONSTRUCTED, "with the forces under other names and signs")
def mapped_columns(folder: Path) -> Iterator[Value]:
    """An export with compression positive, and the sustained share in per cent."""
    table = "Case;FX [kN];MY [kNm];sustained\nsynthetic;30;15;90 %\n"
    result = _read(folder, BEAM, table, columns={"name": "Case", "N": "-FX", "Mx": "MY"})
    yield value("N in kN, Mx in kNm and α_sus", [-30, 15, 0.9], [result["N"], result["Mx"], result["α_sus"]])


@case(Origin.CONSTRUCTED, "with the units in several places")
def layouts_of_tables(folder: Path) -> Iterator[Value]:
    """Two combinations, −30 kN with 15 kNm and 20 kN with 5 kNm, as a text file and as a workbook."""

    def loads(result: Keys) -> list[list[float]]:
        return [[each["N"], each["Mx"]] for each in result["combinations"]]

    expected = [[-30, 15], [20, 5]]
    for words, table in (
        ("a title that names them", "Synthetic forces in kN\nname;N;Mx\nA;-30;15\nB;20;5\n"),
        ("a row of them below the headings", "name;N;Mx\n-;N;Nm\nA;-30000;15000\nB;20000;5000\n"),
        ("a row of them above the headings", "Synthetic\n;MN;Nm\nname;N;Mx\nA;-0,03;15000\nB;0,02;5000\n"),
    ):
        yield value(f"N in kN and Mx in kNm, with {words}", expected, loads(_read(folder, BEAM, table)))
    book = Workbook()
    sheet = book.worksheets[0]
    for row in (["name", "action", "N [MN]", "Mx [kNm]"], ["A", "seismic", -0.03, 15], ["B", None, 0.02, 5]):
        sheet.append(row)
    sheet.merge_cells("B2:B3")
    book.save(folder / "loads.xlsx")
    result = design(folder, BEAM, load_table="loads.xlsx", seismic={"crack_width": 0.3})
    yield value("N in kN and Mx in kNm, from a workbook in MN", expected, loads(result))
    yield value(
        "Their actions, from a merged cell", ["seismic"] * 2, [each["action"] for each in result["combinations"]]
    )
