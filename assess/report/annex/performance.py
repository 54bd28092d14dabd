"""Annex C: the performances."""

from collections.abc import Iterable, Iterator

from assess.concrete import C20
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.report.annex.contents import Annex, commas
from assess.report.declared import bond
from assess.report.declared.fire import fire_function
from assess.report.declared.tension_anchors import anchor_tables
from assess.report.document.blocks import Block, Bullets, Gallery, Heading, Paragraph, marked, runs
from assess.report.document.listing import listing
from assess.report.document.numbers import NONE, joined
from assess.report.plots.fire import reduction_factor

_A2_6 = (
    "Where the national $α_ct$ is not the value that EN 1992-1-1 recommends, multiply $f_bd$ by $α_ct$.",
    "Where the national $γ_c$ is not the recommended value, multiply $f_bd$ by 1,5 / $γ_c$.",
    "Unless bond conditions are good, multiply $f_bd$ by $η_1$ of EN 1992-1-1, 8.4.2.",
    "For bars over 32 mm, $f_bd$ is to be multiplied by $η_2$ of EN 1992-1-1, "
    "8.4.2. The tables above include this factor.",
)


def _by_class(annex: Annex, characteristics: Iterable[bond.Characteristic]) -> Iterator[Block]:
    tables = [t for what in characteristics for t in bond.class_tables(annex.result, what, provisional=False)]
    yield from (annex.table("C", table) for table in tables)
    if any(NONE in row for table in tables for row in table.rows):
        yield Paragraph(f"{NONE}  No performance {'declared' if annex.result.blocked else 'assessed'}.", "small")


def static(annex: Annex) -> Iterator[Block]:
    yield Heading("Annex C 1  Performance under static and quasi-static loading")
    yield Paragraph(
        marked(
            "The minimum lengths $l_b,min$ and $l_0,min$ of EN 1992-1-1, (8.6), "
            "(8.7) and (8.11), are multiplied by $α_lb$. "
            "In place of the bond strength $f_bd$ of EN 1992-1-1, 8.4.2, "
            "the design uses $f_bd,PIR$ = $k_b$ · $f_bd$."
        )
    )
    if any(row["working_life"] == 100 for row in annex.bond):
        yield Paragraph(marked("For 100 years these values are called $α_lb,100y$, $k_b,100y$ and $f_bd,PIR,100y$."))
    yield from _by_class(annex, bond.STATIC)
    yield Heading("Other national parameters and bond conditions", 2)
    yield Bullets([marked(statement) for statement in _A2_6])


def under_seismic_action(annex: Annex) -> Iterator[Block]:
    yield Heading(f"Annex {annex.names['C 2']}  Performance under seismic action")
    text = (
        "The minimum lengths are multiplied by $α_lb,seis$, and the design uses $f_bd,PIR,seis$ = $k_b,seis$ · $f_bd$."
    )
    yield Paragraph(marked(f"{text} The notes of Annex C 1 on national parameters and bond conditions apply."))
    yield from _by_class(annex, bond.SEISMIC)


def in_fire(annex: Annex) -> Iterator[Block]:
    national = annex.product.national
    yield Heading(f"Annex {annex.names['C 3']}  Bond strength at increased temperature")
    yield Paragraph("In fire, the anchorage length follows from EN 1992-1-1, (8.3), with the design bond strength")
    yield Paragraph(marked("$f_bd,fi$(θ) = $k_fi$(θ) · $f_bd,PIR$ · $γ_c$ / $γ_M,fi$"))
    factors = commas(marked(f"$γ_c$ = {national.gamma_c:.1f} and $γ_M,fi$ = {national.gamma_M_fi:.1f}"))
    meaning = (
        "θ is the mortar's temperature in °C, and $f_bd,PIR$ is that of Annex C "
        "1 for the working life and the bond conditions. "
    )
    yield Paragraph((*marked(meaning + "Unless national rules say otherwise, "), *runs(factors), "."))
    for method in annex.result.assessment.methods:
        if method.fire.curve and method.drilling[0] in {row["drilling"] for row in annex.fire}:
            highest = f"{method.fire.curve['θ_max'].value:g} °C"
            yield Heading(f"Drilling method {joined(method.drilling)}", 2)
            function = f"$k_fi$(θ) = {fire_function(method.fire.curve)} / ($f_bd,PIR$ · 4.3) ≤ 1.0"
            yield Bullets([commas(marked(f"θ ≤ {highest}: {function}")), marked(f"θ > {highest}: $k_fi$(θ) = 0")])
            rows = [row for row in annex.bond if (row["drilling"], row["concrete"]) == (method.drilling[0], C20.name)]
            firsts = {row["working_life"]: row for row in reversed(rows)}
            if examples := {f"φ{r['diameter']:g}, {life} years": r["f_bd_pir"] for life, r in sorted(firsts.items())}:
                yield Gallery([reduction_factor(method.fire.curve, examples, "png")])


def anchors(annex: Annex) -> Iterator[Block]:
    yield Heading(f"Annex {annex.names['C 4']}  Steel failure of tension anchors")
    for table in anchor_tables(annex.result):
        yield annex.table("C", table, users_text=[0])
    if annex.product.fire:
        ledgers, symbols = annex.result.assessment.anchors, {f"σ_Rk,s,fi,R{minutes}": 0 for minutes in FIRE_MINUTES}
        for table in listing(
            "Strength of the bolt's steel in fire", ledgers, {"Anchor": [a.of.label for a in ledgers]}, symbols
        ):
            yield annex.table("C", table, users_text=[0])
        yield Paragraph(
            marked("The design resistance in fire is $N_Rk,s,fi$ / $γ_M,fi$. It covers both bolt and bar."), "small"
        )
