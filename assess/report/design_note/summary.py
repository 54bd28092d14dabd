"""The outcome of a design, as the terminal and the note both give it."""

from collections.abc import Iterator

from assess.design.case.model import METHODS
from assess.design.outcome import Verdict
from assess.design.result import Design, embedment_of, reason_of
from assess.design.schedule import Item
from assess.report.document.blocks import (
    Block,
    Bullets,
    Heading,
    Inline,
    Paragraph,
    Strong,
    Symbol,
    Table,
    Traced,
    Unit,
)
from assess.report.document.numbers import NONE, counted, joined, number, with_unit
from assess.trace import Quantity
from assess.trace.functions import round_up

_SYNTHETIC = "Synthetic data: no real product."
AT_A_GLANCE = 10  # combinations
# Results that are found by a procedure, with their unit.
_FOUND = {
    "theta_b": ("θ_b", "°C", "Boundary between splitting and pull-out"),
    "l_sp_fi": ("l_sp,fi", "mm", "Length over which splitting governs"),
    "l_p_fi": ("l_p,fi", "mm", "Length over which pull-out governs"),
}


def for_terminal(design: Design) -> Iterator[Block]:
    yield Paragraph((Strong(design.name), f": {subtitle(design)}. {label(design)}"))
    yield from outcome(design)
    yield from schedule(design)
    yield from remaining(design)


def subtitle(design: Design) -> str:
    case = design.case
    edition = ":2023" * (case.method == "en1992" and case.edition == 2023)
    return f"{joined(case.actions)} design under {METHODS[case.method]}{edition}"


def label(design: Design) -> str:
    return _SYNTHETIC * design.is_synthetic


def outcome(design: Design) -> Iterator[Block]:
    mode = design.calculation.keys.get("governing")
    governs = f" The lowest resistance is that of {mode}." if mode and not design.case.combinations else ""
    if design.verified:
        depths = [f"{depth:g}" for depth in sorted({item.depth.value for item in design.schedule})]
        depth = f" with an embedment of {joined(depths)} mm" if depths else ""
        loads = f" for {counted(len(design.case.combinations), 'combination')}" * bool(design.case.combinations)
        yield Paragraph((Strong(f"Verified{depth}{loads}."), governs), "good")
    else:
        yield Paragraph((Strong("Not verified:"), f" {design.outcome.reason}.{governs}"), "bad")
    yield from _verifications(design.outcome.verdicts)
    yield from combinations(design, AT_A_GLANCE)
    yield _results(design)
    if design.routes:
        sides: list[list[Inline]] = [
            [METHODS[m], f"{length:g} mm" if (length := embedment_of(r)) else "none", reason_of(r) or ""]
            for m, r in design.routes.items()
        ]
        yield Table("The shortest embedment by each route", ["Route", "Embedment", ""], sides, "lrw")
    if design.notes:
        yield Bullets(design.notes)


def _value(quantity: Quantity) -> Inline:
    return Traced(with_unit(quantity), (quantity,))


def _use(verdict: Verdict | None) -> str:
    return f"{verdict.check.utilisation:.2f}" if verdict and verdict.check.utilisation is not None else NONE


def _state(holds: bool) -> Inline:
    return "holds" if holds else Strong("fails")


def _verifications(verdicts: list[Verdict]) -> Iterator[Block]:
    shown = any(each.calculation.of.label not in {"", "cold", "at yield"} for each in verdicts)
    rows: list[list[Inline]] = [
        [
            each.check.name,
            each.check.clause,
            *[each.calculation.of.label] * shown,
            _value(each.check.demand),
            _value(each.check.capacity),
            _use(each),
            _state(each.check.holds),
        ]
        for each in verdicts
    ]
    if rows:
        header = ["Verification", "Clause", *["Governed by"] * shown, "Demand", "Capacity", "Utilisation", ""]
        yield Table("Verifications", header, rows, "wwwrrrl" if shown else "wlrrrl")


def combinations(design: Design, most: int | None = None) -> Iterator[Block]:
    case, worst = design.case, design.by_combination
    if not case.combinations:
        return
    shown, caption = list(case.combinations), "Combinations"
    if most and len(shown) > most:
        caption = f"The {most} worst of {len(shown)} combinations"
        shown = sorted(shown, key=lambda each: v.check.rank if (v := worst[each.name]) else (), reverse=True)[:most]
    loads = {each.name: (each.N, each.Mx, each.My, *each.shear) for each in shown}
    columns = [index for index in range(5) if any(load[index] for load in loads.values())]
    names = ("N", "kN"), ("M_x", "kNm"), ("M_y", "kNm"), ("V_x", "kN"), ("V_y", "kN")
    header: list[Inline] = [(Symbol(names[i][0]), Unit(names[i][1] + "/m" * bool(case.rows))) for i in columns]
    rows: list[list[Inline]] = [
        [
            each.name,
            each.action or case.action,
            *(number(loads[each.name][index]) for index in columns),
            verdict.check.name if (verdict := worst[each.name]) else "",
            _use(verdict),
            _state(design.holds_under(each.name)),
        ]
        for each in shown
    ]
    header = ["Name", "Action", *header, "Governed by", "Utilisation", ""]
    yield Table(caption, header, rows, f"wl{'r' * len(columns)}wrl")


def _results(design: Design) -> Table:
    calculation = design.calculation
    results = [value for value in calculation.keys.values() if isinstance(value, Quantity)]
    lines: list[list[Inline]] = [[Symbol(q.symbol), _value(q), q.meaning] for q in dict.fromkeys(results)]
    for key, (symbol, unit, meaning) in _FOUND.items():
        if key in calculation.keys:
            value = calculation.keys[key]
            lines.append([Symbol(symbol), "none" if value is None else f"{number(value)} {unit}", meaning])
    return Table(
        f"Results for {calculation.of.label}" if calculation.of.label else "Results", ["", "", ""], lines, "lrw"
    )


def schedule(design: Design) -> Iterator[Block]:
    if not design.schedule:
        return
    per = " per m" * bool(design.case.rows)
    columns = {"φ": "mm", "Drill": "mm", "Depth": "mm", "Bar length": "mm", "Mortar": "ml a hole", "In all": f"ml{per}"}
    header: list[Inline] = ["", f"Holes{per}", *((name, Unit(unit)) for name, unit in columns.items())]
    yield Table("Schedule", header, [_schedule_row(item) for item in design.schedule], "wrrrrrrr")
    remarks = ["The mortar is without waste."]
    if not all(item.drill for item in design.schedule):
        remarks = ["The ETA's tables have no drill for this bar: give `hole_diameter` for the mortar."]
    if design.case.protrusion is None and any(item.protrusion for item in design.schedule):
        remarks.append(
            "The bar length includes a lap for the yield force in the new member; `protrusion` sets another."
        )
    yield Paragraph(" ".join(remarks), "small")


def _schedule_row(item: Item) -> list[Inline]:
    sizes = [Traced(number(q.value), (q,)) if q else NONE for q in (item.holes, item.diameter, item.drill, item.depth)]
    amounts = (item.length, item.mortar, item.all_mortar)
    return [item.bars, *sizes, *(Traced(str(round_up(q.value)), (q,)) if q else NONE for q in amounts)]


def remaining(design: Design) -> Iterator[Block]:
    if design.remaining:
        yield Heading("For the designer to verify")
        yield Bullets(design.remaining)
