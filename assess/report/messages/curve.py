"""What `assess curve` says of one export."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from assess.campaign.single_record import KINDS
from assess.curves.tension import Adhesion, Curve, loss_of_adhesion
from assess.ead330087.long_term.creep import LEAST_DAYS
from assess.ead330087.long_term.freeze_thaw import CYCLES
from assess.ead330087.programme.constants import delta_1
from assess.ead330087.specimens.adhesion import AT_THE_ANCHOR, is_at_the_anchor, seated
from assess.labfiles.headings import record_unit
from assess.labfiles.marks import find_marks
from assess.labfiles.record import Record
from assess.labfiles.table import Floats, Mask
from assess.report.document.blocks import Block, Bullets, Paragraph, Strong, Table
from assess.report.document.numbers import number
from assess.screening.bench import Bench, Defect, Setup
from assess.screening.stage import screen

# Role → the unit that it is shown in, and the factor to it.
SHOWN = {
    "load": ("kN", 1e-3),
    "displacement": ("mm", 1),
    "time": ("s", 1),
    "cycle": ("", 1),
    "current": ("µA", 1),
    "potential": ("V", 1),
    **dict.fromkeys(("tc1", "tc2", "oven"), ("°C", 1)),
}


@dataclass(frozen=True)
class Inspection:
    """One record, screened as a test of this kind would be. With no `diameter`, δ1 may be any of Table A.3."""

    record: Record
    kind: str
    diameter: float | None = None
    preload: float | None = None

    @cached_property
    def bench(self) -> Bench:
        durations = {"creep": (LEAST_DAYS[50],), "freeze-thaw": (CYCLES,)}.get(self.kind, ())
        return screen(self.record, self.kind, Setup(delta_1(self.diameter or 12).value, self.preload, 0, durations))

    @cached_property
    def curve(self) -> Curve:
        return Curve(self.bench.channels["displacement"], self.bench.channels["load"])

    @property
    def limits(self) -> list[float]:
        """The values of δ1 that the record reaches, and the first in any case."""
        limits = [delta_1(self.diameter).value] if self.diameter else [1.5, 2.0, 3.0]
        return limits[:1] + [limit for limit in limits[1:] if self.curve.at_displacement(limit)]

    @cached_property
    def adhesion(self) -> Adhesion | None:
        if self.kind == "cyclic":
            return None
        return loss_of_adhesion(seated(self.curve, self.bench.slack), shift_stiff_line=True)


def facts(seen: Inspection) -> dict[str, Any]:
    """The peak is as the file has it, missing-value marks aside; the other key points are on the screened curve."""
    record = seen.record
    found: dict[str, Any] = {"file": record.file, "rows": record.rows}
    load, slip = record.channels.get("load"), record.channels.get("displacement")
    defects = [
        {"outcome": str(each.outcome), "finding": each.text, "detail": each.detail or None}
        for each in seen.bench.defects
    ]
    remarks = [*record.remarks, *(_in_words(each) for each in seen.bench.defects)]
    if load is not None:
        marks = _marks(seen, "load")
        peak = int(np.abs(load if marks is None else load * ~marks).argmax())
        found["peak_load_kN"] = abs(float(load[peak])) / 1e3
        if slip is not None:
            found["peak_displacement_mm"] = _reading(slip, _marks(seen, "displacement"), peak)
            found["key_points"] = _key_points(seen)
            if (lost := seen.adhesion) and is_at_the_anchor(seen.curve, lost.point, lost.line_start):
                remarks.append(AT_THE_ANCHOR)
    return found | {
        "channels": {role: origin["columns"] for role, origin in record.origins.items()},
        "units": {role: origin["unit"] for role, origin in record.origins.items()},
        "dialect": record.dialect,
        "screening": defects,
        "remarks": remarks,
    }


def _marks(seen: Inspection, role: str) -> Mask | None:
    """They show by their digits, and so in the unit of the file. A long log is searched only if it has some."""
    is_pull = KINDS[seen.kind].is_pull
    if not is_pull and all(defect.symbol != f"n_spikes,{role}" for defect in seen.bench.defects):
        return None
    unit = record_unit(seen.record.origins.get(role, {}).get("unit", ""))
    values = seen.record.channels[role] / (unit.factor if unit else 1)
    marks = find_marks(values, is_pulled=is_pull and role == "load")
    return marks if marks.any() else None


def _reading(values: Floats, marks: Mask | None, row: int) -> float | None:
    if marks is None:
        return float(values[row])
    rows = np.flatnonzero(~marks)
    return float(np.interp(row, rows, values[rows])) if rows[0] <= row <= rows[-1] else None


def _in_words(defect: Defect) -> str:
    return f"{defect.outcome}: {defect.text}" + f" ({defect.detail})" * bool(defect.detail)


def _key_points(seen: Inspection) -> dict[str, dict[str, float]]:
    points = {"peak": seen.curve.peak, "loss of adhesion": seen.adhesion.point if seen.adhesion else None}
    points |= {f"δ1 = {limit:g} mm": seen.curve.at_displacement(limit) for limit in seen.limits}
    return {name: {"load_kN": p.load / 1e3, "displacement_mm": p.displacement} for name, p in points.items() if p}


def describe(seen: Inspection) -> Iterator[Block]:
    record, found = seen.record, facts(seen)
    dialect = ", ".join(f"{key} '{value}'" for key, value in record.dialect.items())
    yield Paragraph((Strong(record.file), f": {record.rows} rows; {dialect}"))
    rows = []
    for role, values in record.channels.items():
        unit, factor = SHOWN[role]
        low, high = (number(float(value) * factor, 5) for value in _span(role, values))
        rows.append([role, found["channels"][role], found["units"][role], f"{low} to {high} {unit}"])
    yield Table("", ["Channel", "Column", "Unit in the file", "Range"], rows, "llll")
    if points := found.get("key_points"):
        rows = [[name, *(number(value) for value in point.values())] for name, point in points.items()]
        yield Table("Key points of the screened curve", ["Point", "Load in kN", "Displacement in mm"], rows, "lrr")
    yield Bullets(found["remarks"] or ["The screening finds nothing to correct."])


def _span(role: str, values: np.ndarray) -> tuple[float, float]:
    start = values[0] if role == "time" else 0
    return values.min() - start, values.max() - start
