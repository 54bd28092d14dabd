"""Plots of a design: the bars with their projected area, resistance against embedment, and the temperatures."""

import math
from collections.abc import Iterator

import numpy as np
from matplotlib.patches import Circle, Rectangle

from assess.design.calculation import Calculation
from assess.design.connection import Design
from assess.design.en1992.route import resistance_curve
from assess.design.temperatures import Profile
from assess.design.tr069.search import sweep
from assess.report.document.blocks import Plot
from assess.report.plots.canvas import canvas, style

_MODES = {"yielding": "N_Rd_y_kN", "cone": "N_Rd_c_kN", "bond": "N_Rd_sp_kN"}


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
    with canvas("x in mm", "y in mm") as drawn:
        axes = drawn.axes
        for box in squares if side else ():
            axes.add_patch(
                Rectangle(
                    (box.x_min, box.y_min), box.x_max - box.x_min, box.y_max - box.y_min, color="0.85", linewidth=0
                )
            )
        for number, bar in enumerate(layout.bars, 1):
            axes.add_patch(Circle(bar, diameter / 2, color="black", zorder=3))
            axes.annotate(str(number), bar, (2, 3), textcoords="offset points", fontsize=6)
        for index, edge in enumerate(layout.member):
            if math.isfinite(edge):
                (axes.axvline if index < 2 else axes.axhline)(edge, color="black", linewidth=1.8)
        axes.update_datalim([corner for box in squares for corner in ((box.x_min, box.y_min), (box.x_max, box.y_max))])
        axes.margins(0.1)
        axes.set_aspect("equal", adjustable="datalim")
        axes.autoscale_view()
        return drawn.plot(
            "Bars and free edges (thick lines)." + " Shaded: the projected area of the cone." * bool(side)
        )


def _against_embedment(design: Design) -> Plot:
    assert design.declared
    calculation = design.calculation
    attempts = sweep(design.case, design.declared, design.layout, design.profile)
    found = {depth: attempt for depth, attempt in attempts if isinstance(attempt, Calculation)}
    with canvas("Embedment in mm", "Design resistance in kN") as drawn:
        for number, (mode, key) in enumerate(_MODES.items()):
            drawn.line(
                list(found), [attempt.keys[key].value / 1e3 for attempt in found.values()], mode, **style(number)
            )
        drawn.limit("design force", y=calculation["N_Ed"].value / 1e3)
        drawn.axes.axvline(calculation["l_v"].value, color="black", linewidth=0.5)
        top = max(calculation["N_Ed"].value, *(calculation.keys[key].value for key in _MODES.values()))
        drawn.axes.set(xlim=(0, None), ylim=(0, 1.5 * top / 1e3))
        return drawn.plot(
            "Resistance against embedment, as far as cover and ETA allow. Thin line: this design.", "upper right"
        )


def _anchored_stress(design: Design) -> Plot:
    assert design.declared
    calculation = design.calculation
    depths, stresses = resistance_curve(design.case, design.declared, design.layout, design.profile)
    with canvas("Embedment in mm", "Stress anchored in N/mm²") as drawn:
        drawn.line(depths, stresses, "resistance", **style(0))
        drawn.limit("design stress", y=(calculation.get("σ_sd,fi") or calculation["σ_sd"]).value)
        if "l_v" in calculation:
            drawn.axes.axvline(calculation["l_v"].value, color="black", linewidth=0.5)
        drawn.axes.set(xlim=(0, None), ylim=(0, None))
        return drawn.plot("Resistance against embedment. Thin line: this design.")


def _temperatures(design: Design, profile: Profile) -> Plot:
    calculation = design.calculation
    end = calculation["l_v"].value if "l_v" in calculation else max(profile.depths[-1], 100)
    depths = np.linspace(0, min(1.15 * end, profile.reach), 200)
    with canvas("Depth in mm", "Temperature in °C") as drawn:
        drawn.line(depths, [profile.highest(depth, depth) for depth in depths], "temperature", **style(0))
        if boundary := calculation.keys.get("theta_b"):
            drawn.limit(f"boundary {boundary:.0f} °C", y=boundary)
        drawn.axes.axvline(end, color="black", linewidth=0.5)
        drawn.axes.set(xlim=(0, None), ylim=(0, 1.15 * profile.highest(0, float(depths[-1]))))
        return drawn.plot("Temperature along the bar. Thin line: its end.", "upper right")
