"""Annex B: the intended use."""

from collections.abc import Iterable, Iterator

from assess.campaign.product.model import DRILLING_NAMES
from assess.concrete import CLASSES
from assess.eta.installation import mortar_mark
from assess.report.annex.contents import Annex, commas, sizes_in_words
from assess.report.declared.cover import minimum_cover, seismic_cover
from assess.report.document.blocks import Block, Bullets, Heading, Inline, Paragraph, Table, marked
from assess.report.document.numbers import NONE, joined

_DIRECTIONS = {"D1": "downward", "D2": "downward or horizontally", "D3": "downward, horizontally or overhead"}
_CONSTRUCTION: tuple[str, ...] = (
    "The joint is roughened until the aggregate stands out.",
    "Where the surface is carbonated, that layer is removed around each bar, over a diameter of φ + 60 mm and at least "
    "to the minimum cover of EN 1992-1-1. New members that are not carbonated and stay dry need none of this.",
    "A lapped bar is set to a depth $l_v$ ≥ $l_0$ + $c_1$, where $c_1$ is the cover at the end of the cast-in bar.",
    "Where lapped bars are more than 4 φ apart in the clear, the lap grows by the excess.",
)
_CONSTRUCTION_OF_ANCHORS = (
    "Tension anchors take static tension along their axis only, and pass it on to cast-in bars by a lap. "
    "Shear is taken by other means.",
    "The bonded length of an anchor's thread does not count as anchorage.",
)


def intended_use(annex: Annex) -> Iterator[Block]:
    product, service = annex.product, annex.product.service
    yield Heading("Annex B 1  Intended use: specifications")
    yield annex.table(
        "B", Table("Actions and sizes", ["Drilling", "Working life", "Action", "Bar sizes"], _scope(annex), "lllw")
    )
    classes = [c.name for c in CLASSES if any(row["concrete"] == c.name for row in annex.bond)]
    exposure = ["Exposure classes X0 and XC1 only."] * product.exemptions.dry_exposure_only
    exposure += ["Corrosion-resistant bars only."] * product.exemptions.corrosion_resistant_rebar
    yield Heading("Base material and temperature", 2)
    yield Bullets([
        f"Compacted, non-carbonated normal-weight concrete to EN 206, classes {classes[0]} to {classes[-1]}.",
        commas(f"Chloride class Cl {product.chloride_class:.2f} at most."),
        commas(
            f"In service from −40 °C to +{service.short_term:g} °C, "
            f"with at most +{service.long_term:g} °C in the long "
            f"term and +{service.short_term:g} °C in the short term."
        ),
        *exposure,
    ])  # fmt: skip
    yield Heading("Design", 2)
    codes = ["EN 1992-1-1", *["EN 1992-1-2"] * bool(annex.fire), *["EN 1998-1"] * bool(annex.seismic)]
    yield Bullets([
        f"An engineer experienced in concrete work designs the connection to {joined(codes)}.",
        "The bars carry forces along their axis only. Shear across the joint is verified separately.",
        "The position of existing reinforcement is established, from drawings or with a detector, before drilling.",
    ])  # fmt: skip
    yield Heading("Construction", 2)
    rules = _CONSTRUCTION + _CONSTRUCTION_OF_ANCHORS * bool(product.tension_anchors)
    yield Bullets([marked(rule) for rule in rules])
    yield Heading("Installation", 2)
    methods = dict.fromkeys(row["drilling"] for row in annex.bond)
    yield Bullets([
        f"Holes are made by {joined([f'{DRILLING_NAMES[m]} ({m})' for m in methods], 'or')}.",
        f"Bars are set {_DIRECTIONS[product.installation_direction]}, "
        "in dry or wet concrete but not in flooded holes.",
        *_temperatures(annex),
        "Trained installers follow the manufacturer's instructions.",
        *product.installation.notes,
    ])  # fmt: skip


def _temperatures(annex: Annex) -> list[Inline]:
    """Those that the installation tests reached, by drilling method where they differ."""
    methods: dict[tuple[str, ...], dict[str, None]] = {}
    for row in annex.result.eta["installation"]:
        if row["max_embedment"]:
            ends = (f"{row[key]:+g}".replace("-", "−") for key in ("min_temperature", "max_temperature"))
            methods.setdefault(tuple("0" if end == "+0" else end for end in ends), {})[row["drilling"]] = None
    return [
        commas(f"The concrete is between {low} °C and {high} °C{f' for {joined(list(names))}' * (len(methods) > 1)}.")
        for (low, high), names in methods.items()
    ]


def _scope(annex: Annex) -> list[list[str]]:
    in_fire = [row for row in annex.bond if row["drilling"] in {curve["drilling"] for curve in annex.fire}]
    lines = []
    for action, rows in (("Static and quasi-static", annex.bond), ("Seismic", annex.seismic), ("Fire", in_fire)):
        alike: dict[tuple[str, str], list[str]] = {}
        for drilling in dict.fromkeys(row["drilling"] for row in rows):
            lives: dict[str, list[str]] = {}
            for life in dict.fromkeys(row["working_life"] for row in rows if row["drilling"] == drilling):
                sizes = sizes_in_words(
                    r["diameter"] for r in rows if (r["drilling"], r["working_life"]) == (drilling, life)
                )
                lives.setdefault(sizes, []).append(str(life))
            for sizes, years in lives.items():
                alike.setdefault((f"{joined(years)} years", sizes), []).append(drilling)
        lines += [[joined(methods), years, action, sizes] for (years, sizes), methods in alike.items()]
    return lines


def cover(annex: Annex) -> Iterator[Block]:
    yield Heading("Annex B 2  Intended use: cover and installation")
    yield annex.table("B", minimum_cover([(row["drilling"], row["diameter"]) for row in annex.bond]))
    yield Paragraph(
        "The cover of EN 1992-1-1 applies as well. "
        "Post-installed bars keep a clear distance of at least 40 mm and 4 φ.",
        "small",
    )
    for table in seismic_cover(annex.result, provisional=False):
        yield annex.table("B", table)


def installation(annex: Annex) -> Iterator[Block]:
    holes, curing = annex.product.installation.drill_diameter, annex.product.installation.curing
    depths: dict[str, dict[float, float]] = {}
    for row in annex.result.eta["installation"]:
        if row["max_embedment"]:
            depths.setdefault(row["drilling"], {})[row["diameter"]] = row["max_embedment"]
    sizes = sorted({size for by_size in depths.values() for size in by_size})
    methods: dict[tuple[str, ...], list[str]] = {}
    for drilling, by_size in depths.items():
        methods.setdefault(tuple(f"{by_size[s]:g}" if s in by_size else NONE for s in sizes), []).append(drilling)
    columns: list[tuple[Inline, Iterable[str]]] = [("φ in mm", [f"{size:g}" for size in sizes])]
    columns += [(marked(f"$l_v,max$ in mm: {joined(names)}"), texts) for texts, names in methods.items()]
    if holes:
        marks = [mortar_mark.plain(size, holes[size]) if size in holes else 0 for size in sizes]
        columns.insert(
            1, (marked("Drill $d_0$ in mm"), [f"{holes[size]:g}" if size in holes else NONE for size in sizes])
        )
        columns.append((marked("Mark $l_m$ / $l_v$"), [f"{mark:.2f}" if mark > 0 else NONE for mark in marks]))
    titles, cells = zip(*columns, strict=True)
    caption = "Drill sizes, deepest embedment and mortar level mark" if holes else "Deepest embedment"
    yield annex.table("B", Table(caption, titles, list(zip(*cells, strict=True)), "c" * len(titles)))
    if holes:
        mark = "$l_m$ = $l_v$ · (1,2 · φ² / $d_0$² − 0,2)"
        yield Paragraph(
            marked(f"Mark the nozzle at {mark} from its tip, and inject until the mark leaves the hole."), "small"
        )
    if curing:
        wet = any(row.curing_time_wet for row in curing)
        header = [
            "Concrete temperature",
            "Longest working time",
            "Shortest curing time",
            "The same in wet concrete",
        ]
        rows = [
            [
                "{:g} to {:g} °C".format(*row.temperature).replace("-", "−"),
                row.working_time,
                row.curing_time,
                row.curing_time_wet or NONE,
            ]
            for row in curing
        ]
        table = Table("Working and curing times", header[: 3 + wet], [row[: 3 + wet] for row in rows], "c" * (3 + wet))
        yield annex.table("B", table, users_text=(1, 2, 3))
