"""Plots of a design: the bars with their projected area, resistance against embedment, and the temperatures."""

import math
from collections.abc import Iterator

import numpy as np

from assess.design.calculation import Calculation
from assess.design.connection import Design
from assess.design.en1992.route import resistance_curve
from assess.design.temperatures import Profile
from assess.design.tr069.search import sweep
from assess.report.document.blocks import Plot
from assess.report.plots.sketch import Scale, Sketch, style

_MODES = {"yielding": "N_Rd_y_kN", "cone": "N_Rd_c_kN", "bond": "N_Rd_sp_kN"}
_CIRCLE = np.linspace(0, 2 * math.pi, 37)


def plots(design: Design) -> Iterator[Plot]:
    if design.layout.bars:
        yield _sketch(design)
    if design.declared:
        yield _against_embedment(design) if design.case.method == "tr069" else _anchored_stress(design)
    if design.profile:
        yield _temperatures(design, design.profile)


def _sketch(design: Design) -> Plot:
    layout, diameter = design.layout, design.case.diameter
    side = design.calculation.keys.get("s_cr_N")
    squares = layout.squares(side or 12 * diameter)
    drawn = Sketch(Scale("x in mm"), Scale("y in mm"), to_scale=True)
    for box in squares:
        x, y = [box.x_min, box.x_max, box.x_max, box.x_min], [box.y_min, box.y_min, box.y_max, box.y_max]
        drawn.add("fill", x, y, color="0.85", linewidth=0, visible=bool(side))  # unseen, it still leaves room around
    for number, (x_bar, y_bar) in enumerate(layout.bars, 1):
        outline = x_bar + diameter / 2 * np.cos(_CIRCLE), y_bar + diameter / 2 * np.sin(_CIRCLE)
        drawn.add("fill", *outline, color="black", zorder=3)
        drawn.add("annotate", str(number), (x_bar, y_bar), xytext=(2, 3), textcoords="offset points", fontsize=6)
    for index, edge in enumerate(layout.member):
        if math.isfinite(edge):
            drawn.add("axvline" if index < 2 else "axhline", edge, color="black", linewidth=1.8)
    return drawn.plot("Bars and free edges (thick lines)." + " Shaded: the projected area of the cone." * bool(side))


def _against_embedment(design: Design) -> Plot:
    assert design.declared
    calculation = design.calculation
    attempts = sweep(design.case, design.declared, design.layout, design.profile)
    found = {depth: attempt for depth, attempt in attempts if isinstance(attempt, Calculation)}
    drawn = Sketch(Scale("Embedment in mm", 0), Scale("Design resistance in kN", 0))
    for number, (mode, key) in enumerate(_MODES.items()):
        drawn.line(list(found), [attempt.keys[key].value / 1e3 for attempt in found.values()], mode, **style(number))
    drawn.limit("design force", y=calculation["N_Ed"].value / 1e3)
    drawn.add("axvline", calculation["l_v"].value, color="black", linewidth=0.5)
    top = max(calculation["N_Ed"].value, *(calculation.keys[key].value for key in _MODES.values()))
    drawn.y.high = 1.5 * top / 1e3
    return drawn.plot(
        "Resistance against embedment, as far as cover and ETA allow. Thin line: this design.", "upper right"
    )


def _anchored_stress(design: Design) -> Plot:
    assert design.declared
    calculation = design.calculation
    depths, stresses = resistance_curve(design.case, design.declared, design.layout, design.profile)
    drawn = Sketch(Scale("Embedment in mm", 0), Scale("Stress anchored in N/mm²", 0))
    drawn.line(depths, stresses, "resistance", **style(0))
    drawn.limit("design stress", y=(calculation.get("σ_sd,fi") or calculation["σ_sd"]).value)
    if "l_v" in calculation:
        drawn.add("axvline", calculation["l_v"].value, color="black", linewidth=0.5)
    return drawn.plot("Resistance against embedment. Thin line: this design.")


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
