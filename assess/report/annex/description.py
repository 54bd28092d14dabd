"""Annex A: the product. What `product.yaml` does not give is a gap."""

from collections.abc import Iterator

from assess.campaign.product.tension_anchors import TensionAnchor
from assess.report.annex.contents import BLANK, WHOLE_PAGE, Annex, figure
from assess.report.document.blocks import Bullets, Inline, Paragraph, Symbol, Table, Unit
from assess.report.document.numbers import NONE
from assess.report.writers.word.content import Block

_DIMENSIONS = {
    "d": "mm", "φ": "mm", "d_0": "mm", "d_f": "mm", "SW": "mm", "A_s": "mm²", "l_e": "mm", "t_fix": "mm", "T_max": "Nm",
}  # fmt: skip


def annex_a(annex: Annex) -> Iterator[Block]:
    yield from _uses(annex, "bar_uses")
    if annex.anchors:
        yield from _uses(annex, "anchor_uses")
    yield annex.sheet("materials")
    yield from _bar(annex)
    yield from _mortar(annex)
    if annex.anchors:
        yield from _anchor(annex)


def _uses(annex: Annex, place: str) -> Iterator[Block]:
    yield annex.sheet(place)
    yield annex.figures(place, WHOLE_PAGE)
    notes = annex.say.each("use_note")
    notes += [annex.say("schematic_key")] * (not getattr(annex.details.pictures, place))
    notes += [annex.say("joint_as_in", annex=annex.name_of("bar_rules"))] if annex.bond and place == "bar_uses" else []
    yield Bullets(notes)


def _mortar(annex: Annex) -> Iterator[Block]:
    say = annex.say
    rows = [[say("mortar/name"), annex.product.name]]
    rows += [[say(f"mortar/{key}"), text or annex.gap(key)] for key, text in annex.details.mortar]
    yield annex.table(Table(say("mortar"), [say("item"), say("specification")], rows, "lw"), users_text=[1])
    yield annex.figures("cartridges", height=0.22)


def _bar(annex: Annex) -> Iterator[Block]:
    say, bar = annex.say, annex.details.bar
    yield annex.figures("bar", height=0.12)
    low, high = map(figure, bar.rib_height) if bar.rib_height else (BLANK, BLANK)
    sizes = [say("bar_sizes", sizes=annex.sizes(row["diameter"] for row in annex.bond))] if annex.bond else []
    yield Bullets([*sizes, *say.each("ribs", low=low, high=high)])
    items = say.each("bar_item")
    texts = say.each("bar_material", classes=bar.classes or BLANK)
    rows = [list(pair) for pair in zip(items, texts, strict=True)]
    if any(row["corrosion_resistant_rebar"] for row in annex.result.eta["intended_use"]):
        rows.append([say("durability"), say("corrosion_resistant_rebar")])
    yield annex.table(Table(say("bar_materials"), [say("item"), say("specification")], rows, "lw"), users_text=[1])


def _anchor(annex: Annex) -> Iterator[Block]:
    say = annex.say
    yield annex.sheet("anchor")
    yield annex.figures("anchor", height=0.2)
    if not annex.details.pictures.anchor:
        yield Paragraph(say("anchor_parts"), "small")
    alike: dict[tuple[Inline, ...], list[str]] = {}
    for anchor in annex.anchors:
        alike.setdefault(_materials(annex, anchor), []).append(anchor.name)
    rows = [[", ".join(names), *materials] for materials, names in alike.items()]
    header = [say("anchor"), *say.each("anchor_part")]
    yield annex.table(Table(say("anchor_materials"), header, rows, "wwww"), users_text=range(4))
    header = [say("anchor"), *((Symbol(symbol), Unit(unit)) for symbol, unit in _DIMENSIONS.items())]
    ledgers = zip(annex.anchors, annex.anchor_ledgers, strict=True)
    rows = [
        _dimensions(annex, each, (ledger.get("A_s,bolt") or ledger["A_s,thread"]).value) for each, ledger in ledgers
    ]
    yield annex.table(Table(say("anchor_dimensions"), header, rows, "l" + "c" * len(_DIMENSIONS)), users_text=[0])
    yield Paragraph(say("anchor_symbols"), "small")


def _stated(value: float | None) -> str:
    return BLANK if value is None else figure(value)


def _materials(annex: Annex, anchor: TensionAnchor) -> tuple[Inline, ...]:
    say = annex.say
    bar = say("anchor_bar", steel=say(f"steel/{anchor.rebar_steel}"), f_uk=figure(anchor.rebar_f_uk))
    strengths = {"f_yk": _stated(anchor.f_yk), "f_uk": figure(anchor.f_uk)}
    bolt = say(
        "anchor_bolt", steel=say(f"steel/{anchor.steel}"), grade=anchor.material or annex.gap("grade"), **strengths
    )
    return bar, bolt, anchor.nut_material or annex.gap("grade")


def _dimensions(annex: Annex, anchor: TensionAnchor, area: float) -> list[Inline]:
    holes = {row["hole_diameter"] for row in annex.installation if row["diameter"] == anchor.rebar_diameter}
    return [
        anchor.name,
        anchor.thread,
        figure(anchor.rebar_diameter),
        " / ".join(map(figure, sorted(holes - {None}))) or (BLANK if holes else NONE),
        _stated(anchor.clearance_hole),
        _stated(anchor.width_across_flats),
        figure(round(area, 1)),
        f"≥\xa0{figure(anchor.bonded_thread)}" if anchor.bonded_thread else BLANK,
        annex.say.span([figure(end) for end in sorted(anchor.fixture_thickness)])
        if anchor.fixture_thickness
        else BLANK,
        _stated(anchor.max_torque),
    ]
