"""Plots of series 18 and of the fire curve."""

import numpy as np

from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.fire.curve import FireCurve
from assess.ead330087.specimens.trial import Trial
from assess.eta import fire
from assess.report.document.blocks import Inline, Plot, marked
from assess.report.plots.sketch import LOAD, STRESS, Scale, Sketch, mark, style

_TEMPERATURE = "Temperature θ in °C"


def heating(trial: Trial) -> Plot:
    bench = trial.screened["file"]
    channels, raw = bench.channels, bench.raw
    minutes, load = (channels["time"] - channels["time"][0]) / 60, channels["load"] / 1e3
    right = Scale(LOAD, 0, 1.08 * load.max() or None)
    drawn = Sketch(Scale("Time in min", 0), Scale("Temperature in °C", 0), columns=3, right=right)
    for role in sorted(raw.keys() - {"time"}) if bench.is_changed else ():
        if channels.get(role) is not raw[role]:
            scale, beside = (
                (1e3, load) if role == "load" else (1, channels.get("oven", channels.get("tc1", raw["tc1"])))
            )
            recorded = (raw["time"] - channels["time"][0]) / 60, raw[role] / scale
            drawn.as_recorded(recorded, (minutes, beside), on_right=role == "load")
    drawn.specimen(trial.id, minutes, channels.get("tc1", raw["tc1"][bench.samples]), "TC1")
    for number, role in enumerate(("tc2", "oven"), 1):
        if role in channels:
            drawn.thin(minutes, channels[role], "TC2" if role == "tc2" else role, **style(number))
    drawn.thin(minutes, load, "load", on_right=True, color="0.55", linewidth=1.4)
    if "θ_failure" in trial and "t_failure" in trial:
        drawn.line(trial["t_failure"].value, trial["θ_failure"].value, **mark(0))
    return drawn.plot(trial.id + (" (left out)" if trial.left_out else ""), "above")


def bond_against_temperature(curve: FireCurve, caption: Inline) -> Plot:
    theta = np.linspace(AMBIENT, max(curve["θ_max"].value, AMBIENT), 150)
    stresses = [point.stress.value for point in curve.points]
    drawn = Sketch(Scale(_TEMPERATURE, 0), Scale(STRESS, 0, 1.25 * max(*stresses, 10)))
    drawn.line([point.theta.value for point in curve.points], stresses, "tests", **mark(0))
    for model, fit in curve.fits.items():
        values = [fire.CURVES[model].plain(fit["a_fit"].value, fit["b_fit"].value, each) for each in theta]
        look = style(0) if model == curve.model else style(2)
        drawn.line(theta, values, f"{model}, cv {fit['cv'].value:.1f} %", **look)
    drawn.limit("10 N/mm²", y=10)
    return drawn.plot(caption, "upper right")


def reduction_factor(curve: FireCurve, f_bd_pir: dict[str, float], kind: str = "svg", axis: str = _TEMPERATURE) -> Plot:
    """One line for each design bond strength, under its label. The PNG is for the ETA, and has decimal commas."""
    highest = curve["θ_max"].value
    theta = [*np.linspace(AMBIENT, highest, 200), highest + 1e-6, 1.1 * highest]
    strengths = [fire.CURVES[curve.model].plain(curve["a"].value, curve["b"].value, each) for each in theta]
    if "f_bm,max" in curve:
        strengths = [fire.cut.plain(strength, curve["f_bm,max"].value) for strength in strengths]
    fifths = [(n / 5, f"{n / 5:.1f}".replace(".", "," if kind == "png" else ".")) for n in range(6)]
    drawn = Sketch(Scale(axis, 0, 1.1 * highest), Scale(r"$k_\mathrm{fi}(\theta)$", -0.02, 1.05, ticks=fifths))
    for number, (label, value) in enumerate(f_bd_pir.items()):
        factors = [fire.k_fi.plain(f_bm, value, each, highest) for f_bm, each in zip(strengths, theta, strict=True)]
        drawn.line(theta, factors, label, **style(number))
    return drawn.plot(marked("Reduction factor $k_fi$(θ) in C20/25, good bond."), "upper right", kind)
