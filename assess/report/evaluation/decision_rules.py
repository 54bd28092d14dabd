"""The decision rule of each pass or fail, and what lies within the uncertainty (ISO/IEC 17025, 7.8.3.1 and 7.8.6)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from assess.campaign.product.report_details import Uncertainty
from assess.ead330087.declaration import BOND_SYMBOLS, Row
from assess.report.declared.by_class import Lines, class_line, tables_by_class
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
    marked,
)
from assess.report.document.numbers import NONE, counted, declared, number
from assess.results.result import Result
from assess.studies.uncertainty.study import Study
from assess.studies.uncertainty.verdict import Criterion, Verdict

_STEPPED = ("k_b", "alpha_lb", "k_b_seis")
_RULE = (
    "Each value is held against its limit as it was measured, unrounded and with no guard band (simple acceptance), "
    "as the EAD does. A value on its limit is then as likely to lie beyond it as not. The uncertainty changes no "
    "declared value and no finding."
)
_SPANS = (
    "The span is what the value could be if all loads of a series were too high or too low by their uncertainty, each "
    "series its own way. For a scatter, each value may err its own way. The uncertainty of the concrete's strength and "
    "of the dimensions is not included, nor the variation from specimen to specimen."
)
_UNMEASURED = (
    ("Injection, series 9 to 11", "2.2.1.4, 2.2.1.5", "The laboratory states pass or fail. Each test has to pass."),
    ("Corrosion, inspection", "2.2.1.10", "The laboratory states pass or fail. It decides where the potential fails."),
    (
        "Steps of $k_b$ and $k_b,seis$",
        "2.2.2, 2.2.4",
        "The highest step of Table A.4 that the reduced strength reaches.",
    ),
    (
        "Stabilised displacement",
        "2.2.1.7, 2.2.1.8",
        "Where the laboratory or a decision says that it is not, the test fails.",
    ),
    ("An exponent $m$ under 0.3", "A2.4", "Series 1 and 2 have to show it with three sizes, or it is a blocker."),
    ("Reduction for scatter", "A2.7, 2.2.4", "No pass or fail: it grows with the scatter, by (A.3), (A.4) and (2.18)."),
    ("Number and length of tests", "Table A.1", "As registered or logged. A shortfall is a blocker, unless waived."),
    ("Other conditions of a test", "A.1, B.2", "As registered or logged. The findings name each departure."),
)


def summary_of(study: Study) -> Iterator[Paragraph]:
    within = sum(verdict.is_within for verdict in study.verdicts)
    if study.verdicts:
        counts = f"{counted(within, 'verdict')}, and {'some' if study.steps else 'no'} values of the ETA tables"
        yield Paragraph(f"Within the uncertainty of measurement, and marked so: {counts}.")


def sections(result: Result, study: Study) -> Iterator[Block]:
    stated = result.assessment.product.report.uncertainty
    yield Heading("Decision rules and uncertainty")
    yield Paragraph(_RULE)
    yield _uncertainties(stated)
    by_criterion: dict[Criterion, list[Verdict]] = defaultdict(list)
    for verdict in study.verdicts:
        by_criterion[verdict.criterion].append(verdict)
    if by_criterion:
        yield _rules(by_criterion)
    rows: list[list[Inline]] = [[marked(name), clause, rule] for name, clause, rule in _UNMEASURED]
    yield Table("The other rules", ["What", "Clause", "Rule"], rows, "llw")
    if failures := [finding for finding in result.assessment.blockers if finding.is_failure]:
        yield Paragraph(Strong("These criteria have failed."), leads=True)
        yield Bullets([(Strong(finding.clause), f" {finding.message}") for finding in failures])
    if not by_criterion:
        return
    yield Paragraph(_SPANS, "small", leads=True)
    yield _verdicts(by_criterion)
    yield from _steps(result, study)
    for method in result.assessment.methods:
        if curve := method.fire.curve:
            highest = curve["θ_max"].value
            spread = f"{highest:g}\xa0±\xa0{stated.of_temperature(highest):.2g}\xa0°C"
            text = " has no steps. It could lie higher or lower by the uncertainty of the load, and warmer or cooler"
            yield Paragraph((f"The fire curve of {method.label}{text}", *marked(f": $θ_max$\xa0=\xa0{spread}.")))


def _uncertainties(stated: Uncertainty) -> Table:
    def row(name: str, text: str | None, default: str, *keys: str) -> list[str]:
        own = stated.model_fields_set.intersection(keys)
        source = "the laboratory" if len(own) == len(keys) else f"the laboratory, and {default}" if own else default
        return [name, text or NONE, source]

    slip = f"{stated.displacement_mm:g} mm, or {stated.displacement_percent:g} % if that is more"
    heat = f"{stated.temperature_K:g} K, or {stated.temperature_percent:g} % if that is more"
    limit, thermocouple = "the limit of B.1.5", "class 2 of a type K thermocouple, as B.1.5 sets no limit"
    current, potential = (
        None if value is None else f"{value:g} {unit}"
        for value, unit in ((stated.current_uA, "µA"), (stated.potential_V, "V"))
    )
    rows = [
        row("Load", f"{stated.load_percent:g} %", limit, "load_percent"),
        row("Displacement", slip, limit, "displacement_mm", "displacement_percent"),
        row("Temperature", heat, thermocouple, "temperature_K", "temperature_percent"),
        row("Current", current, "not stated", "current_uA"),
        row("Potential", potential, "not stated", "potential_V"),
    ]
    return Table("Uncertainty of measurement", ["Quantity", "±", "Source"], rows, "llw")


def _rules(by_criterion: dict[Criterion, list[Verdict]]) -> Table:
    rows: list[list[Inline]] = []
    for criterion, verdicts in by_criterion.items():
        limits = sorted({number(verdict.limit, 3) for verdict in verdicts}, key=lambda t: float(t.replace("−", "-")))
        limit = " or ".join(limits) if len(limits) < 3 else f"{limits[0]} to {limits[-1]}"
        within = str(sum(v.is_within for v in verdicts)) if any(v.span for v in verdicts) else NONE
        counts = f"{sum(v.is_met for v in verdicts)} of {len(verdicts)}", within
        rule = f"{criterion.sense} {limit} {criterion.unit}".strip()
        rows.append([marked(criterion.name), criterion.clause, rule, criterion.otherwise, *counts])
    header = ["Criterion", "Clause", "Met if", "Otherwise", "Met", "Within"]
    return Table("The limits, with the verdicts that lie within the uncertainty", header, rows, "lllwrr")


def _verdicts(by_criterion: dict[Criterion, list[Verdict]]) -> Table:
    rows = []
    for verdicts in by_criterion.values():
        telling = [verdict for verdict in verdicts if verdict.is_within or not verdict.is_met]
        alike: dict[tuple[str, ...], list[Verdict]] = defaultdict(list)
        for verdict in telling or [min(verdicts, key=lambda verdict: verdict.room)]:
            alike[_figures(verdict)].append(verdict)
        rows += [_row(same, figures) for figures, same in alike.items()]
    caption = "Each limit that is not met or lies within the uncertainty (†); for the other criteria, the closest case"
    return Table(caption, ["Criterion", "Of", "Value", "Span", "Limit", "Verdict"], rows, "lwrrrl")


def _figures(verdict: Verdict) -> tuple[str, ...]:
    """With as many digits as it takes to tell the value from its limit."""
    digits = next((n for n in range(3, 8) if number(verdict.value, n) != number(verdict.limit, n)), 3)
    span = " to ".join(dict.fromkeys(number(end, digits) for end in verdict.span)) if verdict.span else NONE
    limit = f"{verdict.criterion.sense} {number(verdict.limit, digits)}"
    return (
        number(verdict.value, digits),
        span,
        limit,
        ("met" if verdict.is_met else "not met") + " †" * verdict.is_within,
    )


def _row(same: Sequence[Verdict], figures: tuple[str, ...]) -> list[Inline]:
    value, span, limit, word = figures
    quantities = tuple(verdict.quantity for verdict in same if verdict.quantity)
    return [
        marked(same[0].criterion.name),
        _subjects([verdict.subject for verdict in same]),
        Traced(value, quantities) if quantities else value,
        *(span, limit, word if word == "met" else Strong(word)),
    ]


def _subjects(names: Sequence[str]) -> str:
    """The drilling method that they start with stands once."""
    start = names[0].partition(", ")[0] + ", "
    return "; ".join([names[0], *(name.removeprefix(start) for name in names[1:])])


def _steps(result: Result, study: Study) -> Iterator[Block]:
    if not study.steps:
        yield Paragraph("No value of the ETA tables would change within the uncertainty.")
    by_quantity = {step.quantity: step for step in study.steps}

    def span(row: Row, key: str) -> str:
        step = by_quantity.get(row[key])
        return "/".join(declared(key, end) if end else "none" for end in (step.worst, step.best)) if step else NONE

    def lines(rows: Sequence[Row]) -> Lines:
        found = (class_line(Symbol(BOND_SYMBOLS[key]), rows, partial(span, key=key)) for key in _STEPPED)
        return tuple(line for line in found if set(line[1:]) != {NONE})

    for table in tables_by_class("Least and most favourable step within the uncertainty", result.traced["bond"], lines):
        yield replace(table, note="A dash: it would not change. The design bond strengths move with their factors.")
    for step in (step for step in study.steps if step.key == "reduced"):
        other = "Table 2.6 could apply" if step.value else "a cover of 2φ could suffice"
        yield Paragraph(f"Seismic cover, {step.place['drilling']}: within the uncertainty, {other}.")
