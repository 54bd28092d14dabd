"""Plots of the tension tests and of the steps for k_b."""

from collections.abc import Sequence

import numpy as np

from assess.concrete import CLASSES
from assess.ead330087.programme import constants
from assess.ead330087.specimens.adhesion import seated
from assess.ead330087.specimens.trial import Trial
from assess.report.document.blocks import Plot, marked
from assess.report.plots.sketch import LOAD, SLIP, STRESS, Scale, Sketch, mark, style, ticks
from assess.trace import Values


def raw_curve(drawn: Sketch, trial: Trial, column: str = "file", is_moved: bool = False, detail: int = 120) -> None:
    bench = trial.screened[column]
    if bench.is_changed or is_moved:
        raw, shown = ((each["displacement"], each["load"] / 1e3) for each in (bench.raw, bench.channels))
        drawn.as_recorded(raw, shown, detail)


def load_displacement(trials: Sequence[Trial], title: str) -> Plot:
    limit = constants.delta_1(trials[0].specimen.diameter).value
    has_limit = trials[0].specimen.series not in {"16", "S3.1"}
    drawn = Sketch(Scale(SLIP, 0), Scale(LOAD, 0))
    for trial in trials:
        if curve := trial.curve:
            raw_curve(drawn, trial)
            look = {"color": "0.65", "label": f"{trial.id} (left out)"} if trial.left_out else {}
            number = drawn.specimen(trial.id, curve.displacement, curve.load / 1e3, **look)
            if not trial.left_out:
                at = min(curve.peak.displacement, limit) if has_limit else curve.peak.displacement
                load = trial["N_u"].value if "N_u" in trial else curve.peak.load
                drawn.line(at, load / 1e3, **mark(number))
    if has_limit:
        drawn.limit(f"δ₁ = {limit:g} mm", x=limit)
    return drawn.plot(f"{title}. Markers: failure loads.")


def adhesion(trials: Sequence[Trial], title: str) -> Plot:
    drawn = Sketch(Scale(SLIP, 0), Scale(LOAD, 0))
    reach, top = 0.0, 0.0
    for trial in trials:
        if (curve := trial.curve) and (found := trial.adhesion):
            curve = seated(curve, trial.screened["file"].slack)
            raw_curve(drawn, trial, is_moved=curve is not trial.curve)
            number = drawn.specimen(trial.id, curve.displacement, curve.load / 1e3)
            slips, loads = found.line_up_to(1.05 * curve.peak.load)
            drawn.line(slips, loads / 1e3, color="0.6", linewidth=0.5, zorder=1.8)
            drawn.line(found.point.displacement, found.point.load / 1e3, **mark(number))
            reach, top = max(reach, slips[1], found.point.displacement), max(top, loads[1] / 1e3)
    drawn.x.high, drawn.y.high = 1.4 * reach, 1.05 * top
    return drawn.plot(f"{title}: loss of adhesion (markers), by the thin lines of A2.10.")


def steps(cells: Sequence[Values], title: str) -> Plot:
    """`cells` are those of one size, in the order of the classes."""
    f_ck = np.array([concrete.f_ck for concrete in CLASSES])
    drawn = Sketch(Scale(r"$f_\mathrm{ck}$ in N/mm²", ticks=ticks(f_ck)), Scale(STRESS, 4))
    drawn.line(f_ck, [concrete.f_bm_rqd for concrete in CLASSES], "required, Table A.4", marker="x", **style(5))
    on_line = [(x, cell["f_bm"].value) for x, cell in zip(f_ck, cells, strict=True) if "f_bm" in cell]
    drawn.line([x for x, _ in on_line], [y for _, y in on_line], "reduced strength", **style(1))
    reached = [cell["f_bm,rqd,d"].value or np.nan for cell in cells]
    drawn.line(f_ck, reached, "step reached", drawstyle="steps-post", marker="o", markerfacecolor="white", **style(0))
    return drawn.plot(marked(f"The line and the steps for $k_b$: {title}."))
