"""A design as a calculation note."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from assess.design.geometry.places import Place, named
from assess.design.result import Design
from assess.report.design_note import summary
from assess.report.document.blocks import (
    Block,
    Document,
    Gallery,
    Heading,
    Inline,
    Signatures,
    Symbol,
    Table,
    Working,
    marked,
    plots_in,
)
from assess.report.document.numbers import NONE, number, with_unit
from assess.trace import Quantity
from assess.version import __version__

_RESPONSIBILITY = (
    "The designer stays responsible for the connection, and for checking these tables against the valid ETA."
)


def calculation_note(design: Design) -> Document:
    subtitle = f"Calculation note: {summary.subtitle(design)}"
    return Document(design.name, subtitle, summary.label(design), list(_note(design)))


def _note(design: Design) -> Iterator[Block]:
    from assess.report.design_note.drawings import along_the_bars, at_the_joint
    from assess.report.design_note.plots import plots

    yield from summary.outcome(design)
    yield Heading("The connection")
    yield Table("", ["", ""], [[key, str(text)] for key, text in _facts(design).items() if text], "lw")
    if design.situation:
        yield Gallery([along_the_bars(design, design.situation.layout)], columns=1)
        yield from summary.schedule(design)
        yield Gallery([*at_the_joint(design, design.situation.layout), *plots(design, design.situation)])
    yield from _bar_forces(design)
    if len(design.case.combinations) > summary.AT_A_GLANCE:
        yield from summary.combinations(design)
    quantities = _without_repeats(design.quantities)
    yield _given([quantity for quantity in quantities if not quantity.formula])
    yield Heading("Calculation")
    yield Working([quantity for quantity in quantities if quantity.formula])
    yield from _segments(design)
    yield from summary.remaining(design)
    yield Signatures(f"Calculated by assess {__version__}. {_RESPONSIBILITY}", ("Designed by", "Checked by"))


def _facts(design: Design) -> dict[str, object]:
    case, layout, section = design.case, design.situation and design.situation.layout, design.case.section
    conditions = case.temperature_range and f"temperature range {case.temperature_range}", case.hole_condition
    is_uncracked = any("uncracked" in item for item in design.remaining)
    size = section and (f"{section.height:g} mm thick" if case.rows else f"{section.width:g} × {section.height:g} mm")
    return {
        "Product": "; ".join(" · ".join(filter(None, (eta.product, eta.source))) for eta in design.etas),
        "Existing concrete": f"{case.concrete}, {case.bond} bond"
        + (", uncracked" if is_uncracked else ", cracked") * (case.method == "tr069"),
        "New member": section and f"{size}, {section.concrete}",
        "Drilling": case.drilling and f"{case.drilling}, {'with' if case.drilling_aid else 'without'} a drilling aid",
        "Working life": design.etas and f"{case.working_life} years",
        "Conditions": ", ".join(filter(None, conditions)),
        "Joint": case.joint if section else f"{case.joint} in {case.force}",
        "Bars, mm": case.has_places and layout and _places(layout.places),
        "Edges, mm": "; ".join(f"{key[0]} = {value:g}" for key, value in case.edges if value is not None),
        "Temperatures": design.profile and f"from {design.profile.source}",
    }


def _places(places: Sequence[Place]) -> str:
    def one(place: Place) -> str:
        at = f"every {place.spacing:g} at y = {place.y:g}" if place.spacing else f"at ({place.x:g}, {place.y:g})"
        return f"φ{place.kind.diameter:g} {at}" + f", {place.kind.bond} bond" * (len({p.kind.bond for p in places}) > 1)

    return "; ".join(f"{number}: {one(place)}" for number, place in enumerate(places, 1))


def _bar_forces(design: Design) -> Iterator[Block]:
    """Of the combinations that govern more than a minimum length."""
    if not (design.case.section and design.situation):
        return
    names = {each.calculation.combination for each in design.outcome.verdicts if not each.check.is_minimum}
    shown = [effects for effects in design.effects if effects.calculation.combination in names]
    places = design.situation.layout.places
    cells = [tuple(_forces(each.bar_forces[bar], each.anchored[bar]) for each in shown) for bar in range(len(places))]
    rows: list[list[Inline]] = [
        [named(places, [bar for bar, other in enumerate(cells) if other == forces]), *forces]
        for forces in dict.fromkeys(cells)
    ]
    rows.append(["Lever arm, mm", *(number(arm) if (arm := each.resultants.lever_arm) else NONE for each in shown)])
    if shown:
        caption = (
            "Force in one bar in kN, under the combinations that govern. "
            "In brackets: the tension anchored, with what shear or a weaker existing concrete adds"
        )
        yield Table(caption, ["", *(str(each.calculation.combination) for each in shown)], rows, "l" + "w" * len(shown))


def _forces(bent: float, anchored: float) -> str:
    return f"{bent / 1e3:.1f}".replace("-", "−") + f" ({anchored / 1e3:.1f})" * (anchored > max(bent, 0))


def _given(quantities: Sequence[Quantity]) -> Table:
    """A symbol with several values says whose each is."""
    counts = Counter(q.symbol for q in quantities)
    rows: list[list[Inline]] = [
        [
            Symbol(q.symbol),
            with_unit(q, 5),
            q.meaning + f" ({q.of.label})" * bool(q.of.label and counts[q.symbol] > 1),
            q.source,
        ]
        for q in quantities
    ]
    return Table("Given values", ["", "Value", "Meaning", "From"], rows, "lrwl")


def _segments(design: Design) -> Iterator[Block]:
    calculations = [calculation for calculation in design.outcome.calculations if calculation.segments]
    if calculations:
        worst = max(
            calculations, key=lambda each: next(c.severity for c in each.checks if c.name.startswith("bond of"))
        )
        rows = [
            [f"{s.start:.1f} to {s.end:.1f}", f"{s.theta:.0f}", f"{s.splitting:.2f}", f"{s.pull_out:.2f}"]
            for s in worst.segments
        ]
        header: list[Inline] = [
            "Depth in mm",
            "θ in °C",
            marked("$τ_Rk,sp,fi$ in N/mm²"),
            marked("$τ_Rk,p,fi$ in N/mm²"),
        ]
        yield Table("The segments of the worst bar in fire, by TR 069 (6.5) and (6.6)", header, rows, "lrrr")


def _without_repeats(quantities: Sequence[Quantity]) -> list[Quantity]:
    """Situations and bars share most of their steps. A step with the same formula and numbers is printed once."""
    first: dict[object, Quantity] = {}
    for q in quantities:
        numbers = tuple(parent.value for parent in q.parents()) if q.formula else q.meaning
        first.setdefault((q.symbol, q.value, q.formula, numbers), q)
    return list(first.values())


def note_files(design: Design, on_notice: Callable[[str], None]) -> dict[str, bytes]:
    from assess.report.painting.studio import Studio
    from assess.report.writers.html import render_html
    from assess.report.writers.pdf import render_pdf
    from assess.results.jsonfile import encode

    note = calculation_note(design)
    with Studio() as studio:
        studio.order(plot.drawing for plot in plots_in(note.blocks))
        images = studio.finish()
    documents = {"note.html": render_html(note, images), "note.pdf": render_pdf(note, images, on_notice)}
    return {"design.json": encode(design.as_json())} | documents
