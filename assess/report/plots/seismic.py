"""Plots of series S1 to S3."""

from collections.abc import Sequence

from assess.ead330087.specimens.trial import Trial
from assess.report.document.blocks import Plot
from assess.report.plots.sketch import LOAD, SLIP, Scale, Sketch, mark, style
from assess.report.plots.static import raw_curve


def hysteresis(trial: Trial) -> Plot:
    assert trial.curve
    drawn = Sketch(Scale(SLIP), Scale(LOAD))
    raw_curve(drawn, trial, detail=500)
    drawn.specimen(trial.id, trial.curve.displacement, trial.curve.load / 1e3, "", detail=500, linewidth=0.4)
    if trial.residual and "residual_file" in trial.records:
        raw_curve(drawn, trial, "residual_file")
        drawn.thin(trial.residual.displacement, trial.residual.load / 1e3, **style(1))
    for number, points in enumerate((trial.cycle_peaks, [trial.residual.peak] if trial.residual else [])):
        drawn.line([p.displacement for p in points], [p.load / 1e3 for p in points], markersize=3, **mark(number))
    if trial.residual and trial.cycle_peaks:  # the long tail of the residual test would squeeze the loops
        reach = max(point.displacement for point in (trial.residual.peak, *trial.cycle_peaks))
        lowest, highest = trial.curve.displacement.min(), max(trial.curve.displacement.max(), reach)
        drawn.x.low, drawn.x.high = float(lowest - 0.05 * reach), float(min(1.3 * reach, 1.05 * highest))
    return drawn.plot(trial.id + (" (left out)" if trial.left_out else ""))


def envelopes(trials: Sequence[Trial], s_max: float | None) -> Plot:
    """In converted bond stress, since the two series may differ in concrete and size."""
    drawn = Sketch(Scale(SLIP, 0, s_max and 1.6 * s_max), Scale("Bond stress in N/mm²", 0), columns=1)
    for trial in trials:
        curve, stress = (trial.curve, "τ_u") if trial.specimen.series == "S3.1" else (trial.envelope, "τ_u,1")
        if curve and stress in trial:
            factor = trial[stress].value / trial[stress].parents()[0].value
            is_cast_in = curve is trial.curve
            look = {"color": "0.5", "linewidth": 1.4} if is_cast_in else mark(len(drawn.specimens)) | {"dashes": ()}
            drawn.specimen(trial.id, curve.displacement, curve.load * factor, **look)
    if s_max:
        drawn.limit(f"s max = {s_max:.2f} mm", x=s_max)
    return drawn.plot("Envelopes of the post-installed bars (markers) against the cast-in bars (grey).")
