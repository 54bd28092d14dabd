"""A design as the terminal shows it, and as a calculation note."""

from collections.abc import Callable, Iterator

from assess.design.connection import METHODS, Design, embedment_of, reason_of
from assess.report.document.blocks import (
    Block,
    Bullets,
    Document,
    Gallery,
    Heading,
    Inline,
    Paragraph,
    Signatures,
    Strong,
    Symbol,
    Table,
    Traced,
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
_SYNTHETIC = "Synthetic data: no real product."
# Results that are found by a procedure, with their unit.
_FOUND = {
    "theta_b": ("θ_b", "°C", "Boundary between splitting and pull-out"),
    "l_sp_fi": ("l_sp,fi", "mm", "Length over which splitting governs"),
    "l_p_fi": ("l_p,fi", "mm", "Length over which pull-out governs"),
}


def for_terminal(design: Design) -> Iterator[Block]:
    yield Paragraph((Strong(design.name), f": {_subtitle(design)}. {_label(design)}"))
    yield from _outcome(design)
    yield from _remaining(design)


def calculation_note(design: Design) -> Document:
    return Document(design.name, f"Calculation note: {_subtitle(design)}", _label(design), list(_note(design)))


def _subtitle(design: Design) -> str:
    return f"{design.case.action} design under {METHODS[design.case.method]}"


def _label(design: Design) -> str:
    return _SYNTHETIC if design.declared and design.declared.eta.synthetic else ""


def _value(quantity: Quantity) -> Inline:
    return Traced(with_unit(quantity), (quantity,))


def _outcome(design: Design) -> Iterator[Block]:
    calculation = design.calculation
    mode = calculation.keys.get("governing")
    governs = f" The lowest resistance is that of {mode}." if mode else ""
    if design.verified:
        depth = f" with an embedment of {calculation['l_v'].value:g} mm" if "l_v" in calculation else ""
        yield Paragraph((Strong(f"Verified{depth}."), governs), "good")
    else:
        yield Paragraph((Strong("Not verified:"), f" {reason_of(calculation)}.{governs}"), "bad")
    rows: list[list[Inline]] = [
        [
            c.name,
            c.clause,
            _value(c.demand),
            _value(c.capacity),
            f"{c.utilisation:.2f}" if c.utilisation is not None else NONE,
            "holds" if c.holds else Strong("fails"),
        ]
        for c in calculation.checks
    ]
    if rows:
        yield Table(
            "Verifications", ["Verification", "Clause", "Demand", "Capacity", "Utilisation", ""], rows, "wlrrrl"
        )
    results = [value for value in calculation.keys.values() if isinstance(value, Quantity)]
    lines: list[list[Inline]] = [[Symbol(q.symbol), _value(q), q.meaning] for q in dict.fromkeys(results)]
    for key, (symbol, unit, meaning) in _FOUND.items():
        if key in calculation.keys:
            value = calculation.keys[key]
            lines.append([Symbol(symbol), "none" if value is None else f"{number(value)} {unit}", meaning])
    yield Table("Results", ["", "", ""], lines, "lrw")
    if design.routes:
        sides: list[list[Inline]] = [
            [METHODS[m], f"{length:g} mm" if (length := embedment_of(r)) else "none", reason_of(r) or ""]
            for m, r in design.routes.items()
        ]
        yield Table("The shortest embedment by each route", ["Route", "Embedment", ""], sides, "lrw")
    if design.notes:
        yield Bullets(design.notes)


def _remaining(design: Design) -> Iterator[Block]:
    if design.calculation.remaining:
        yield Heading("For the designer to verify")
        yield Bullets(design.calculation.remaining)


def _note(design: Design) -> Iterator[Block]:
    from assess.report.design_note.plots import plots

    case, eta = design.case, design.declared and design.declared.eta
    yield from _outcome(design)
    yield Heading("The connection")
    facts = {
        "Product": eta and " · ".join(filter(None, (eta.product, eta.source))),
        "Concrete": f"{case.concrete}, {case.bond} bond"
        + (", cracked" if case.cracked else ", uncracked") * (case.method == "tr069"),
        "Drilling": case.drilling and f"{case.drilling}, {'with' if case.drilling_aid else 'without'} a drilling aid",
        "Working life": eta and f"{case.working_life} years",
        "Joint": f"{case.joint} in {case.force}",
        "Bars, mm": case.bars and "; ".join(f"{n}: ({x:g}, {y:g})" for n, (x, y) in enumerate(design.layout.bars, 1)),
        "Edges, mm": "; ".join(f"{key[0]} = {value:g}" for key, value in case.edges if value is not None),
        "Temperatures": design.profile and f"from {design.profile.source}",
    }
    yield Table("", ["", ""], [[key, str(text)] for key, text in facts.items() if text], "lw")
    if drawn := list(plots(design)):
        yield Gallery(drawn)
    given: list[list[Inline]] = [
        [Symbol(q.symbol), with_unit(q, 5), ", ".join(filter(None, (q.meaning, q.of.label))), q.source]
        for q in design.quantities
        if not q.formula
    ]
    yield Table("Given values", ["", "Value", "Meaning", "From"], given, "lrww")
    yield Heading("Calculation")
    yield Working([quantity for quantity in design.quantities if quantity.formula])
    if segments := design.calculation.segments:
        rows = [
            [f"{s.start:.1f} to {s.end:.1f}", f"{s.theta:.0f}", f"{s.splitting:.2f}", f"{s.pull_out:.2f}"]
            for s in segments
        ]
        header: list[Inline] = [
            "Depth in mm",
            "θ in °C",
            marked("$τ_Rk,sp,fi$ in N/mm²"),
            marked("$τ_Rk,p,fi$ in N/mm²"),
        ]
        yield Table("The segments of the worst bar, by TR 069 (6.5) and (6.6)", header, rows, "lrrr")
    yield from _remaining(design)
    yield Signatures(f"Calculated by assess {__version__}. {_RESPONSIBILITY}", ("Designed by", "Checked by"))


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
