"""A design beside its form: the verdict, the utilisations and the drawings of its note."""

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from nicegui import ui

from assess.design.calculation import Check
from assess.design.outcome import Verdict
from assess.design.result import Design
from assess.report.design_note import drawings, summary
from assess.report.document.blocks import Gallery, Images, Plot
from assess.report.document.numbers import NONE
from assess.report.painting.studio import Studio
from assess.workbench.desk.documents import DRAWING
from assess.workbench.pages.page import Visit
from assess.workbench.widgets.basics import box, small


class Outcome(NamedTuple):
    design: Design
    plots: list[Plot]
    images: Images


def outcome_of(design: Design) -> Outcome:
    plots = []
    if situation := design.situation:
        plots = [drawings.along_the_bars(design, situation.layout), *drawings.at_the_joint(design, situation.layout)]
    with DRAWING, Studio(jobs=1) as studio:
        studio.order(plot.drawing for plot in plots)
        return Outcome(design, plots, studio.finish())


def show_outcome(visit: Visit, outcome: Outcome) -> None:
    design, plots, images = outcome
    verdict, *details = summary.outcome(design)
    visit.derivations.blocks([verdict])
    subtitle, tables = summary.subtitle(design), "; ".join(str(eta.product) for eta in design.etas) or "no ETA"
    small(f"{subtitle[:1].upper()}{subtitle[1:]}. Tables: {tables}. {summary.label(design)}")
    with box("sketches"):
        visit.derivations.blocks([Gallery(plots[:1], 1)], images)
        visit.derivations.blocks([Gallery(plots[1:2], 1)], images)
    ui.html(_bars(design.outcome.verdicts), sanitize=False).classes("utilisations")
    visit.derivations.blocks([*summary.remaining(design), *details, *summary.schedule(design)])


def _bars(verdicts: Sequence[Verdict]) -> str:
    def bar(check: Check) -> str:
        figure = NONE if check.utilisation is None else f"{check.utilisation:.2f}"
        tone, width = "holds" if check.holds else "fails", min(100 * max(check.severity, 0), 100)
        return (
            f'<span>{escape(check.name)}</span><span class="track"><span class="{tone}" style="width: {width:.0f}%">'
            f"</span></span><strong>{figure}{' fails' * (not check.holds)}</strong>"
        )

    return "".join(bar(verdict.check) for verdict in verdicts)
