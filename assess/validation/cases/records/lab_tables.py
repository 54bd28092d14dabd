"""The tables beside the register, and records that are found by name."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from assess.results.result import Result
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row, kn_for_unit_stress
from assess.validation.cases.ead.results import cell, of_tests


def _write(path: Path, *lines: str) -> None:
    path.write_text("\n".join(lines), encoding="utf-8")


def _looked_up(result: Result, test: Row, key: str) -> Any:
    rows = result.details["looked_up"]
    (found,) = (row["value"] for row in rows if (row["test_id"], row["key"]) == (test["test_id"], key))
    return found


@case(Origin.OTHER_ROUTE, "EAD 330087, (A.2), on a table of two lots in three sizes")
def lots_of_bars(folder: Path) -> Iterator[Value]:
    """Each test takes the ribs and the yield strength of its own lot and size."""
    lots = {
        ("A", 12): (0.07, 540),
        ("A", 20): (0.09, 560),
        ("A", 8): (0.06, 520),
        ("B", 12): (0.085, 580),
    }
    lines = (f"{lot},{size},{ribs},{f_y}" for (lot, size), (ribs, f_y) in lots.items())
    _write(folder / "bars.csv", "bar_lot,diameter_mm,rib_area,f_y_MPa", *lines)
    draft = Draft(folder, diameters=[8, 12, 20])
    rows = [draft.one("1", 10, size, bar_lot=lot, rib_area="") for lot, size in lots]
    result, tests = draft.run(), "φ12, φ20 and φ8 of lot A, and φ12 of lot B"
    found = [[_looked_up(result, row, key) for key in ("rib_area", "f_y_MPa")] for row in rows]
    yield value(f"f_R, and f_y in N/mm², of {tests}", [*lots.values()], found)
    stresses = [
        row["peak_load_kN"] / kn_for_unit_stress(row) * (0.08 / ribs) ** 0.4
        for row, (ribs, _) in zip(rows, lots.values(), strict=True)
    ]
    yield value("f_b in N/mm² of these", stresses, of_tests(result, "f_b", rows))


@case(Origin.OTHER_ROUTE, "EAD 330087, B.1 and (B.1), on cubes of four days")
def days_of_a_batch(folder: Path) -> Iterator[Value]:
    """Cubes gave 26, 29, 30 and 34 N/mm² on 1, 10, 20 and 30 March. Another batch gave 31 and 33 on 1 and 21 March."""
    cubes = (("A", 20, 30), ("B", 1, 31), ("A", 1, 26), ("A", 30, 34), ("A", 10, 29), ("B", 21, 33))
    lines = (f"{batch},2025-03-{day:02},{strength},3" for batch, day, strength in cubes)
    _write(folder / "concrete.csv", "batch,date,fc_cube_MPa,mean_of", *lines)
    draft = Draft(folder)
    strengths = {("A", 4): 27, ("A", 10): 29, ("A", 13): 29.3, ("A", 28): 33.2, ("B", 6): 31.5}
    rows = [draft.one("1", fc_cube_MPa="") for _ in strengths]
    days = []
    for row, (batch, day) in zip(rows, strengths, strict=True):
        row["batch"] = batch
        days.append(f"{row['test_id']},2025-03-{day:02}")
    _write(folder / "diary.csv", "test_id,date", *reversed(days))
    result = draft.run()
    found = [_looked_up(result, row, "fc_cube_MPa") for row in rows]
    name = "Cube strength in N/mm² where the diary has 4, 10, 13 and 28 March, and 6 March in the other batch"
    yield value(name, [*strengths.values()], found)
    yield value("f_c in N/mm² of these", [each / 1.25 for each in strengths.values()], of_tests(result, "f_c", rows))


@case(Origin.CONSTRUCTED, "records that rise and fall in straight lines")
def records_by_pattern(folder: Path) -> Iterator[Value]:
    """Each test finds the record of its own name, also where one name is the start of another."""
    draft, peaks = Draft(folder, records={"pattern": "records/{test_id}.*"}), {"A-1": 50, "A-10": 55, "A-2": 60}
    (folder / "records").mkdir()
    for name, peak in (peaks | {"A-1.2": 65}).items():
        lines = (f"{step / 20},{peak * min(step / 20, 1.5 - step / 40)}" for step in range(41))
        _write(folder / "records" / f"{name}.csv", "displacement_mm,load_kN", *lines)
    rows = [draft.one("1", test_id=name, peak_load_kN="", peak_displacement_mm="") for name in peaks]
    for row in rows:
        del row["adhesion_displacement_mm"]
    result = draft.run()
    yield value("Failure loads in kN of A-1, A-10 and A-2", [*peaks.values()], of_tests(result, "N_u_kN", rows))
    yield value("The file that no test claims", "records/A-1.2.csv", cell(result, "unclaimed", "path"))
