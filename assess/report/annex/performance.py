"""Annex C: the performances."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from assess.campaign.product.for_documents import National
from assess.concrete import C20
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.report.annex.contents import Annex, commas, figure
from assess.report.declared import bond
from assess.report.declared.fire import fire_function
from assess.report.declared.tension_anchors import anchor_tables
from assess.report.document.blocks import Bullets, Gallery, Heading, Paragraph, marked
from assess.report.document.listing import listing
from assess.report.document.numbers import NONE
from assess.report.plots.fire import reduction_factor
from assess.report.writers.word.content import Block


def _by_class(annex: Annex, characteristics: Iterable[bond.Characteristic]) -> Iterator[Block]:
    tables = [table for what in characteristics for table in bond.class_tables(annex.result, what, False, annex.say)]
    yield from map(annex.table, tables)
    if any(NONE in row for table in tables for row in table.rows):
        yield Paragraph(annex.say("dash_withheld" if annex.result.blocked else "dash", dash=NONE), "small")


def static(annex: Annex) -> Iterator[Block]:
    yield annex.sheet("static")
    yield Paragraph(annex.say("static"))
    if any(row["working_life"] == 100 for row in annex.bond):
        yield Paragraph(annex.say("static_100"))
    yield from _by_class(annex, bond.STATIC)
    yield Heading(annex.say("national"), 2)
    yield Bullets(annex.say.each("national"))


def under_seismic_action(annex: Annex) -> Iterator[Block]:
    yield annex.sheet("seismic")
    yield Paragraph(annex.say("seismic", annex=annex.name_of("static"), cover=annex.name_of("cover")))
    if any(row["working_life"] == 100 for row in annex.seismic):
        yield Paragraph(annex.say("seismic_100"))
    yield from _by_class(annex, bond.SEISMIC)


def in_fire(annex: Annex) -> Iterator[Block]:
    say = annex.say
    # An ETA holds in every country, so it names the recommended values and not those of `national`.
    factors = {name: figure(value) + ",0" * (value == int(value)) for name, value in National()}
    yield annex.sheet("fire")
    yield Paragraph(say("fire"), leads=True)
    yield Paragraph(marked("$f_bd,fi$(θ) = $k_fi$(θ) · $f_bd,PIR$ · $γ_c$ / $γ_M,fi$"), "entry")
    yield Paragraph(say("fire_symbols", annex=annex.name_of("static"), **factors))
    if any(row["working_life"] == 100 for row in annex.bond if row["drilling"] in {r["drilling"] for r in annex.fire}):
        yield Paragraph(say("fire_100"))
    for method in annex.result.assessment.methods:
        names = [row["drilling"] for row in annex.fire if row["drilling"] in method.drilling]
        if (curve := method.fire.curve) and names:
            function = commas(marked(f"{fire_function(curve)} / ($f_bd,PIR$ · 4.3) ≤ 1.0"))
            yield Heading(say("fire_method", methods=say.joined(names)), 2)
            yield Bullets(say.each("k_fi", highest=figure(curve["θ_max"].value), function=function))
            if examples := _examples(annex, names[0]):
                plot = reduction_factor(curve, examples, "png", say.text("temperature_axis"))
                yield Gallery([replace(plot, caption=annex.numbered("figure", say("figure/k_fi")))])


def _examples(annex: Annex, drilling: str) -> dict[str, float]:
    """The smallest size's strength in C20/25 by its label, once for the working lives that share it."""
    rows = [row for row in annex.bond if (row["drilling"], row["concrete"]) == (drilling, C20.name)]
    lives: dict[tuple[float, float], list[int]] = {}
    for life, row in sorted({row["working_life"]: row for row in reversed(rows)}.items()):
        lives.setdefault((row["diameter"], row["f_bd_pir"]), []).append(life)
    return {f"φ{figure(size)}, {annex.say.years(alike)}": strength for (size, strength), alike in lives.items()}


def anchors(annex: Annex) -> Iterator[Block]:
    say = annex.say
    yield annex.sheet("steel")
    for table in anchor_tables(annex.result, say, {anchor.rebar_diameter for anchor in annex.anchors}):
        yield annex.table(table, users_text=[0])
    if annex.product.fire:
        ledgers, symbols = annex.anchor_ledgers, {f"σ_Rk,s,fi,R{minutes}": 0 for minutes in FIRE_MINUTES}
        for table in listing(
            say("bolt_in_fire"), ledgers, {say.text("anchor"): [a.of.label for a in ledgers]}, symbols
        ):
            yield annex.table(table, users_text=[0])
        yield Paragraph(say("steel_in_fire"), "small")
