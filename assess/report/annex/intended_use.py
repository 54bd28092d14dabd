"""Annex B: the intended use as `eta.json` states it, the rules of construction and the cover."""

from collections.abc import Iterator

from assess.campaign.product.tension_anchors import STAINLESS_DEPTH
from assess.concrete import CLASSES
from assess.report.annex.contents import Annex, degrees
from assess.report.declared.cover import minimum_cover, seismic_cover
from assess.report.document.blocks import Bullets, Heading, Inline, Paragraph, Symbol, Table
from assess.report.writers.word.content import Block

_SYMBOLS = ("φ", "d_0", "c", "c_1", "c_min", "a", "l_0")


def specifications(annex: Annex) -> Iterator[Block]:
    say = annex.say
    use = next(row for row in annex.result.eta["intended_use"] if row["installation_direction"])  # all have the same
    yield annex.sheet("use")
    yield annex.table(Table(say("scope"), [say("drilling"), *say.each("scope")], _scope(annex), "lllw"))
    classes = [c.name for c in CLASSES if any(row["concrete"] == c.name for row in annex.bond)]
    values = {key: degrees(use[f"{key}_temperature"]) for key in ("min_service", "long_term", "short_term")}
    values |= {"classes": say.span(classes), "chloride": f"{use['chloride_class']:.2f}".replace(".", ",")}
    limits = [say(key) for key in ("dry_exposure_only", "corrosion_resistant_rebar") if use[key]]
    steels = dict.fromkeys(anchor.steel for anchor in annex.anchors)
    limits += [say(f"exposure/{steel}", depth=str(STAINLESS_DEPTH)) for steel in steels]
    yield Heading(say("base_material"), 2)
    yield Bullets([*say.each("base_material", **values), *limits])
    codes = ["EN 1992-1-1", *["EN 1992-1-2"] * bool(annex.fire), *["EN 1998-1"] * bool(annex.seismic)]
    yield Heading(say("design"), 2)
    yield Bullets(say.each("design", codes=say.joined(codes), annex=annex.name_of("bar_rules")))
    methods = [f"{say.text(f'method/{m}')} ({m})" for m in dict.fromkeys(row["drilling"] for row in annex.bond)]
    mortar = use["min_mortar_temperature"]
    yield Heading(say("installation"), 2)
    yield Bullets([
        say("holes_made_by", methods=say.joined(methods, "or")),
        say(f"direction/{use['installation_direction']}"),
        *_temperatures(annex),
        *([] if mortar is None else [say("mortar_temperature", low=degrees(mortar))]),
        *say.each("installers"),
    ])  # fmt: skip


def _temperatures(annex: Annex) -> Iterator[Inline]:
    """Those that the installation tests reached, by drilling method where they differ."""
    methods: dict[tuple[float, float], dict[str, None]] = {}
    for row in annex.installation:
        methods.setdefault((row["min_temperature"], row["max_temperature"]), {})[row["drilling"]] = None
    for (low, high), names in methods.items():
        phrase = "concrete_temperature_by_method" if len(methods) > 1 else "concrete_temperature"
        yield annex.say(phrase, low=degrees(low), high=degrees(high), methods=annex.say.joined(list(names)))


def _scope(annex: Annex) -> list[list[Inline]]:
    say = annex.say
    in_fire = [row for row in annex.bond if row["drilling"] in {curve["drilling"] for curve in annex.fire}]
    lines: list[list[Inline]] = []
    for action, rows in (("static", annex.bond), ("seismic", annex.seismic), ("fire", in_fire)):
        alike: dict[tuple[str, str], list[str]] = {}
        for drilling in dict.fromkeys(row["drilling"] for row in rows):
            lives: dict[str, list[int]] = {}
            for life in dict.fromkeys(row["working_life"] for row in rows if row["drilling"] == drilling):
                sizes = annex.sizes(
                    r["diameter"] for r in rows if (r["drilling"], r["working_life"]) == (drilling, life)
                )
                lives.setdefault(sizes, []).append(life)
            for sizes, years in lives.items():
                alike.setdefault((say.years(years), sizes), []).append(drilling)
        lines += [[say.joined(names), years, say(f"action/{action}"), sizes] for (years, sizes), names in alike.items()]
    return lines


def construction(annex: Annex) -> Iterator[Block]:
    yield from _rules(annex, "bar_rules", (*_SYMBOLS, "l_v"))
    if annex.anchors:
        yield from _rules(annex, "anchor_rules", (*_SYMBOLS, "l_v", "l_e", "l_e,ges"))


def _rules(annex: Annex, place: str, symbols: tuple[str, ...]) -> Iterator[Block]:
    say = annex.say
    yield annex.sheet(place)
    sheets = {name: annex.name_of(name) for name in ("cover", "depths")}
    yield Bullets([*say.each(place, **sheets), say("wide_laps")])
    yield annex.figures(place, height=0.35)
    rows = [[Symbol(symbol), say(f"symbol/{symbol}", **sheets)] for symbol in symbols]
    yield Table("", say.each("key"), rows, "lw")


def cover(annex: Annex) -> Iterator[Block]:
    yield annex.sheet("cover")
    yield annex.table(minimum_cover([(row["drilling"], row["diameter"]) for row in annex.bond], annex.say))
    if annex.anchors:
        yield Paragraph(annex.say("cover_of_anchors"), "small", leads=True)
    yield Paragraph(annex.say("cover_note"), "small")
    yield from map(annex.table, seismic_cover(annex.result, False, annex.say))
    yield annex.figures("drilling_aid", height=0.25)
