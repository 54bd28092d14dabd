"""Plots of a design: resistance against embedment, and the temperatures."""

from collections.abc import Iterator

import numpy as np

from assess.design.en1992.route import resistance_curve
from assess.design.result import Design
from assess.design.search import sweep
from assess.design.situation import Situation
from assess.design.temperatures import Profile
from assess.design.tr069.route import MODES
from assess.report.document.blocks import Plot
from assess.report.plots.sketch import Scale, Sketch, style


def plots(design: Design, situation: Situation) -> Iterator[Plot]:
    yield (_against_embedment if situation.method == "tr069" else _anchored_stress)(design, situation)
    if design.profile:
        yield _temperatures(design, design.profile)


def _against_embedment(design: Design, situation: Situation) -> Plot:
    calculation, found = design.calculation, dict(sweep(situation, design.outcome.depth))
    drawn = Sketch(Scale("Embedment in mm", 0), Scale("Design resistance in kN" + "/m" * bool(design.case.rows), 0))
    for number, (mode, key) in enumerate(MODES.items()):
        drawn.line(list(found), [attempt.keys[key].value / 1e3 for attempt in found.values()], mode, **style(number))
    drawn.limit("design force", y=calculation["N_Ed"].value / 1e3)
    drawn.add("axvline", calculation["l_v"].value, color="black", linewidth=0.5)
    top = max(calculation["N_Ed"].value, *(calculation.keys[key].value for key in MODES.values()))
    drawn.y.high = 1.5 * top / 1e3
    caption = f"Resistance against embedment{_of(situation)}, as far as cover and ETA allow. Thin line: this design."
    return drawn.plot(caption, "upper right")


def _anchored_stress(design: Design, situation: Situation) -> Plot:
    calculation = design.calculation
    depths, stresses = resistance_curve(situation)
    drawn = Sketch(Scale("Embedment in mm", 0), Scale("Stress anchored in N/mm²", 0))
    drawn.line(depths, stresses, "resistance", **style(0))
    drawn.limit("design stress", y=(calculation.get("σ_sd,fi") or calculation["σ_sd"]).value)
    if "l_v" in calculation:
        drawn.add("axvline", calculation["l_v"].value, color="black", linewidth=0.5)
    return drawn.plot(f"Resistance against embedment{_of(situation)}. Thin line: this design.")


def _of(situation: Situation) -> str:
    return f" ({situation.label})" * bool(situation.label)


def _temperatures(design: Design, profile: Profile) -> Plot:
    calculation = design.calculation
    end = calculation["l_v"].value if "l_v" in calculation else max(profile.depths[-1], 100)
    depths = np.linspace(0, min(1.15 * end, profile.reach), 200)
    drawn = Sketch(Scale("Depth in mm", 0), Scale("Temperature in °C", 0, 1.15 * profile.highest(0, float(depths[-1]))))
    drawn.line(depths, [profile.highest(depth, depth) for depth in depths], "temperature", **style(0))
    if boundary := calculation.keys.get("theta_b"):
        drawn.limit(f"boundary {boundary:.0f} °C", y=boundary)
    drawn.add("axvline", end, color="black", linewidth=0.5)
    return drawn.plot("Temperature along the bar. Thin line: its end.", "upper right")
