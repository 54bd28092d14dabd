"""The picture of one export: as recorded and as screened, with δ1 and the loss of adhesion."""

import io
from pathlib import Path
from typing import Any

import numpy as np

from assess.curves import Floats
from assess.curves.thinning import thinned
from assess.inputs.problems import refusal
from assess.report.messages.curve import SHOWN, Inspection
from assess.results.writing import store_sealed

_RAW = {"color": "#d9822b", "linewidth": 0.8}
_SCREENED = {"color": "black", "linewidth": 1}


def save_plot(seen: Inspection, path: Path, source: Path) -> list[str]:
    """Returns what the user should be told."""
    from matplotlib.figure import Figure

    kind = path.suffix.lower().lstrip(".")
    if kind not in {"png", "svg", "pdf"} or path.resolve() == source.resolve():
        raise refusal(str(path), "a plot cannot be written under this name", "End it in .png, .svg or .pdf")
    raw = seen.bench.raw
    is_curve = {"load", "displacement"} <= raw.keys() and "days" not in raw
    across = "displacement" if is_curve else next((role for role in ("days", "time") if role in raw), "")
    roles = ["load"] if is_curve else [role for role in seen.record.channels if role not in {"time", "cycle"}]
    figure = Figure(figsize=(7, 3 + 1.5 * len(roles)), layout="constrained")
    for axes, role in zip(figure.subplots(len(roles), sharex=True, squeeze=False)[:, 0], roles, strict=True):
        _draw(axes, seen, across, role)
        if is_curve:
            _mark(axes, seen)
        axes.set_ylabel(f"{role} in {SHOWN[role][0]}")
        axes.grid(color="0.9")
        axes.legend(fontsize="small")
    label = {"": "sample", "days": "cycles" if seen.kind == "freeze-thaw" else "days under load"}
    axes.set_xlabel(label.get(across) or f"{across} in {SHOWN[across][0]}")
    figure.suptitle(seen.record.file, parse_math=False)
    content = io.BytesIO()
    figure.savefig(content, format=kind, dpi=130)
    return store_sealed(path, content.getvalue())


def _draw(axes: Any, seen: Inspection, across: str, role: str) -> None:
    bench = seen.bench

    def line(channels: dict[str, Floats], label: str, look: dict[str, Any]) -> Any:
        y = channels[role] * SHOWN[role][1]
        x = channels[across] if across else np.arange(1.0, len(y) + 1)
        x = x - bench.raw["time"][0] if across == "time" else x
        kept = thinned(x, y, stretches=2000)
        return axes.plot(x[kept], y[kept], label=label, **look)

    if role not in bench.channels:
        line(bench.raw, "as recorded, and no evidence", _RAW)
        return
    is_changed = any(bench.channels[name] is not bench.raw[name] for name in (role, across) if name)
    line(bench.channels, "corrected" if is_changed else "as recorded", _SCREENED)
    if is_changed:
        limits = np.array([axes.get_xlim(), axes.get_ylim()])
        line(bench.raw, "as recorded", _RAW | {"zorder": 1.9})
        # A missing-value mark would squeeze the curve into a line.
        for (low, high), shown, limit in zip(
            limits, (axes.get_xlim(), axes.get_ylim()), (axes.set_xlim, axes.set_ylim), strict=True
        ):
            limit(max(shown[0], low - 3 * (high - low)), min(shown[1], high + 3 * (high - low)))


def _mark(axes: Any, seen: Inspection) -> None:
    for limit, style in zip(seen.limits, ("-", "--", ":"), strict=False):
        axes.axvline(limit, color="0.55", linewidth=1, linestyle=style, zorder=1, label=f"δ₁ = {limit:g} mm")
    axes.set_xlim(right=max(axes.get_xlim()[1], 1.05 * seen.limits[0]))
    peak = seen.curve.peak
    axes.plot(peak.displacement, peak.load / 1e3, "ko", fillstyle="none", label="peak")
    if found := seen.adhesion:
        slips, loads = found.line_up_to(peak.load)
        axes.plot(
            seen.bench.slack + slips, loads / 1e3, color="#14508c", linewidth=0.6, linestyle="--", label="line of A2.10"
        )
        at = found.point.displacement + seen.bench.slack, found.point.load / 1e3
        axes.plot(*at, "s", color="#14508c", fillstyle="none", label="loss of adhesion")
