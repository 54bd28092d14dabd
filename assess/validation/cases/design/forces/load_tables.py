"""The units of load tables."""

from collections.abc import Iterator
from pathlib import Path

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
