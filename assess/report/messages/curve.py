"""What `assess curve` says of one export."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from assess.curves import quality
from assess.curves.tension import Curve, loss_of_adhesion
from assess.curves.thinning import thinned
from assess.ead330087.specimens.orientation import curve_of
from assess.inputs.problems import refusal
from assess.labfiles.record import Record
from assess.report.document.blocks import Block, Bullets, Paragraph, Strong, Table
from assess.report.document.numbers import number
from assess.results.writing import store_file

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


def facts(record: Record) -> dict[str, Any]:
    """The peak is as the file has it; the other key points are on the curve zeroed and with tension positive."""
    found: dict[str, Any] = {"file": record.file, "rows": record.rows}
    load, slip = record.channels.get("load"), record.channels.get("displacement")
    remarks = list(record.remarks)
    if load is not None:
        peak = int(np.abs(load).argmax())
        found["peak_load_kN"] = abs(float(load[peak])) / 1e3
        if spikes := quality.spikes(load):
            remarks.append(f"the load has spikes, first at sample {spikes[0] + 1}")
        if quality.is_clipped(np.abs(load)):
            remarks.append("the peak is clipped")
        if slip is not None:
            found["peak_displacement_mm"] = float(slip[peak])
            found["key_points"] = _key_points(curve_of(record))
    if "time" in record.channels and (np.diff(record.channels["time"]) < 0).any():
        remarks.append("time runs backwards")
    return found | {
        "channels": {role: origin["columns"] for role, origin in record.origins.items()},
        "units": {role: origin["unit"] for role, origin in record.origins.items()},
        "dialect": record.dialect,
        "remarks": remarks,
    }


def _key_points(curve: Curve) -> dict[str, dict[str, float]]:
    adhesion = loss_of_adhesion(curve, shift_stiff_line=True)
    points = {"peak": curve.peak, "loss of adhesion": adhesion.point if adhesion else None}
    points |= {f"δ1 = {limit:g} mm": curve.at_displacement(limit) for limit in (1.5, 2.0, 3.0)}
    return {name: {"load_kN": p.load / 1e3, "displacement_mm": p.displacement} for name, p in points.items() if p}


def describe(record: Record) -> Iterator[Block]:
    found = facts(record)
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
        yield Table(
            "Key points, counted from the first sample", ["Point", "Load in kN", "Displacement in mm"], rows, "lrr"
        )
    yield Bullets(found["remarks"])


def _span(role: str, values: np.ndarray) -> tuple[float, float]:
    start = values[0] if role == "time" else 0
    return values.min() - start, values.max() - start


def save_plot(record: Record, path: Path, source: Path) -> None:
    from matplotlib.figure import Figure

    kind = path.suffix.lower().lstrip(".")
    if kind not in {"png", "svg", "pdf"} or path.resolve() == source.resolve():
        raise refusal(str(path), "a plot cannot be written under this name", "End it in .png, .svg or .pdf")
    is_curve = {"load", "displacement"} <= record.channels.keys()
    across = "displacement" if is_curve else next((r for r in ("cycle", "time") if r in record.channels), "")
    roles = ["load"] if is_curve else [role for role in record.channels if role != across]
    x = record.channels[across] if across else np.arange(record.rows, dtype=float)
    x = x - x[0] if across == "time" else x
    figure = Figure(figsize=(7, 2 + 2 * len(roles)), layout="constrained")
    for axes, role in zip(figure.subplots(len(roles), sharex=True, squeeze=False)[:, 0], roles, strict=True):
        unit, factor = SHOWN[role]
        y = record.channels[role] * factor
        kept, peak = thinned(x, y, stretches=2000), int(np.abs(y).argmax())
        axes.plot(x[kept], y[kept], "k", linewidth=1)
        axes.plot(x[peak], y[peak], "ko", fillstyle="none")
        axes.set_ylabel(f"{role} in {unit}")
        axes.grid(color="0.9")
    axes.set_xlabel(f"{across} in {SHOWN[across][0]}".removesuffix(" in ") if across else "sample")
    figure.suptitle(record.file, parse_math=False)
    content = io.BytesIO()
    figure.savefig(content, format=kind, dpi=130)
    store_file(path, content.getvalue())
