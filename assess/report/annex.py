"""The draft of the ETA's specific part and annexes. It shows declared values only, with decimal commas."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from assess.campaign.product.model import DRILLING_NAMES
from assess.concrete import C20, CLASSES
from assess.ead330087.characteristics import DECLARED, PARTLY
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.eta.installation import mortar_mark
from assess.report import further, performance, summary
from assess.report.document import (
    Block,
    Bullets,
    Document,
    Gallery,
    Heading,
    Inline,
    Paragraph,
    Raised,
    Run,
    Table,
    Traced,
    marked,
    runs,
)
from assess.report.evaluation.listing import listing
from assess.report.numbers import NONE, joined
from assess.report.plots.dynamic import reduction_factor
from assess.results.result import Result
from assess.results.tables import withheld_by

# Line of EAD Table 2.1 → where the annexes give it.
_ANNEX_OF = {1: "C 1", 2: "C 1", 3: "C 1", 4: "C 4", 5: "C 2", 6: "B 2", 8: "C 3", 9: "C 3", 10: "C 4"}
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
_A2_6 = (
    "Where the national $α_ct$ is not the value that EN 1992-1-1 recommends, multiply $f_bd$ by $α_ct$.",
    "Where the national $γ_c$ is not the recommended value, multiply $f_bd$ by 1,5 / $γ_c$.",
    "Unless bond conditions are good, multiply $f_bd$ by $η_1$ of EN 1992-1-1, 8.4.2.",
    "For bars over 32 mm, $f_bd$ is to be multiplied by $η_2$ of EN 1992-1-1, "
    "8.4.2. The tables above include this factor.",
)


def eta_annex(result: Result) -> Document:
    product = result.assessment.product
    subtitle = "European Technical Assessment under EAD 330087-01-0601: specific part and annexes"
    return Document(product.name, subtitle, summary.page_label(result), list(_Annex(result).blocks()))


def _commas(inline: Inline) -> Inline:
    def changed(run: Run) -> Run:
        if isinstance(run, str):
            return re.sub(r"(?<=\d)\.(?=\d)", ",", run)
        return replace(run, text=run.text.replace(".", ",")) if isinstance(run, Traced | Raised) else run

    return tuple(map(changed, runs(inline)))


def _sizes(diameters: Iterable[float]) -> str:
    return joined([f"{diameter:g}".replace(".", ",") for diameter in sorted(set(diameters))]) + " mm"


class _Annex:
    def __init__(self, result: Result) -> None:
        self.result, self.product = result, result.assessment.product
        self.bond = [row for row in result.eta["bond"] if row["k_b"]]
        self.seismic = [row for row in self.bond if row["k_b_seis"]]
        self.fire = [row for row in result.eta["fire"] if row["a"]]
        self.tables: Counter[str] = Counter()
        # Annexes C 2 to C 4 exist only where they have something to declare.
        present = {"C 1": True, "C 2": self.seismic, "C 3": self.fire, "C 4": self.product.tension_anchors}
        self.names = {name: f"C {n}" for n, name in enumerate((name for name in present if present[name]), 1)}

    def table(self, annex: str, table: Table, users_text: Iterable[int] = ()) -> Table:
        """Numbered, with decimal commas in all columns but those of `users_text`."""
        self.tables[annex] += 1
        kept = set(users_text)
        rows = [[cell if index in kept else _commas(cell) for index, cell in enumerate(row)] for row in table.rows]
        caption = (f"Table {annex}{self.tables[annex]}: ", *runs(_commas(table.caption)))
        return replace(table, caption=caption, rows=rows)

    def blocks(self) -> Iterator[Block]:
        yield from self.specific_part()
        yield from self.description()
        if self.bond:
            yield from self.intended_use()
            yield from self.cover()
            yield from self.installation()
            yield from self.static()
        if self.seismic:
            yield from self.under_seismic_action()
        if self.fire:
            yield from self.in_fire()
        if self.product.tension_anchors:
            yield from self.anchors()

    def specific_part(self) -> Iterator[Block]:
        details = self.product.report
        if self.result.blocked:
            withheld = dict.fromkeys(filter(None, map(withheld_by, self.result.findings)))
            yield Paragraph(
                f"Draft, not for issue. Blockers withhold {'; '.join(withheld)}. See the evaluation report.", "bad"
            )
        for role, name in (
            ("Manufacturer", details.manufacturer),
            ("Technical Assessment Body", details.assessment_body),
        ):
            if name:
                yield Paragraph(f"{role}: {name}")
        yield Heading("1  Technical description of the product", 2)
        yield Paragraph(
            f"{self.product.name} is a mortar that bonds straight ribbed bars "
            "into holes drilled in hardened normal-weight "
            "concrete, so that they can be anchored or lapped like cast-in reinforcement. "
            "Annex A describes the product."
        )
        yield Heading("2  Intended use", 2)
        lives = joined([str(life) for life in sorted({row["working_life"] for row in self.bond})])
        yield Paragraph(
            "The performances hold only within the conditions of Annex B. The assessment assumes a working life of "
            f"{lives} years. That is a basis for choosing a product to suit the works, "
            "and no guarantee by the manufacturer."
            if self.bond
            else "No intended use can be stated while no bond strength is declared."
        )
        yield Heading("3  Performance of the product", 2)
        rows = self.result.eta["characteristics"]
        for title, part in (
            ("Mechanical resistance and stability (BWR 1)", rows[:6]),
            ("Safety in case of fire (BWR 2)", rows[6:]),
        ):
            yield Table(
                title,
                ["Essential characteristic", "Performance"],
                [[row["name"], self.where(row)] for row in part],
                "wl",
            )
        yield Heading("4  Assessment and verification of constancy of performance", 2)
        yield Paragraph("System 1 applies, under Commission Decision 96/582/EC.")

    def where(self, row: dict[str, str | int]) -> str:
        performance = str(row["performance"])
        if performance not in {DECLARED, PARTLY}:
            return performance[0].upper() + performance[1:]
        annex = _ANNEX_OF[int(row["number"])]
        return f"See Annex {self.names.get(annex, annex)}" + " (incomplete)" * (performance == PARTLY)

    def description(self) -> Iterator[Block]:
        yield Heading("Annex A  Product description")
        sizes = f", with diameters of {_sizes(row['diameter'] for row in self.bond)}" if self.bond else ""
        yield Bullets([f"Mortar: {self.product.name}.", f"Bars: straight and ribbed, to EN 1992-1-1, Annex C{sizes}."])
        if anchors := self.product.tension_anchors:
            rows = [
                [a.name, a.thread, a.steel, f"{a.f_uk:g}", f"{a.rebar_diameter:g}", f"{a.rebar_f_uk:g}"]
                for a in anchors
            ]
            header: list[Inline] = [
                "Anchor",
                "Thread",
                "Steel",
                marked("$f_uk$ in N/mm²"),
                "Bar φ in mm",
                marked("Bar $f_uk$ in N/mm²"),
            ]
            yield self.table("A", Table("Tension anchors", header, rows, "lccccc"), users_text=[0])

    def intended_use(self) -> Iterator[Block]:
        product, service = self.product, self.product.service
        yield Heading("Annex B 1  Intended use: specifications")
        yield self.table(
            "B", Table("Actions and sizes", ["Drilling", "Working life", "Action", "Bar sizes"], self.scope(), "lllw")
        )
        classes = [c.name for c in CLASSES if any(row["concrete"] == c.name for row in self.bond)]
        exposure = ["Exposure classes X0 and XC1 only."] * product.exemptions.dry_exposure_only
        exposure += ["Corrosion-resistant bars only."] * product.exemptions.corrosion_resistant_rebar
        yield Heading("Base material and temperature", 2)
        yield Bullets([
            f"Compacted, non-carbonated normal-weight concrete to EN 206, classes {classes[0]} to {classes[-1]}.",
            _commas(f"Chloride class Cl {product.chloride_class:.2f} at most."),
            _commas(
                f"In service from −40 °C to +{service.short_term:g} °C, "
                f"with at most +{service.long_term:g} °C in the long "
                f"term and +{service.short_term:g} °C in the short term."
            ),
            *exposure,
        ])  # fmt: skip
        yield Heading("Design", 2)
        codes = ["EN 1992-1-1", *["EN 1992-1-2"] * bool(self.fire), *["EN 1998-1"] * bool(self.seismic)]
        yield Bullets([
            f"An engineer experienced in concrete work designs the connection to {joined(codes)}.",
            "The bars carry forces along their axis only. Shear across the joint is verified separately.",
            "The position of existing reinforcement is established, from drawings or with a detector, before drilling.",
        ])  # fmt: skip
        yield Heading("Construction", 2)
        rules = _CONSTRUCTION + _CONSTRUCTION_OF_ANCHORS * bool(product.tension_anchors)
        yield Bullets([marked(rule) for rule in rules])
        yield Heading("Installation", 2)
        methods = dict.fromkeys(row["drilling"] for row in self.bond)
        low, high = (f"{t:+g}".replace("-", "−").replace("+0", "0") for t in product.installation_temperature)
        yield Bullets([
            f"Holes are made by {joined([f'{DRILLING_NAMES[m]} ({m})' for m in methods], 'or')}.",
            f"Bars are set {_DIRECTIONS[product.installation_direction]}, "
            "in dry or wet concrete but not in flooded holes.",
            _commas(f"The concrete is between {low} °C and {high} °C."),
            "Trained installers follow the manufacturer's instructions.",
            *product.installation.notes,
        ])  # fmt: skip

    def scope(self) -> list[list[str]]:
        in_fire = [row for row in self.bond if row["drilling"] in {curve["drilling"] for curve in self.fire}]
        lines = []
        for action, rows in (("Static and quasi-static", self.bond), ("Seismic", self.seismic), ("Fire", in_fire)):
            alike: dict[tuple[str, str], list[str]] = {}
            for drilling in dict.fromkeys(row["drilling"] for row in rows):
                lives: dict[str, list[str]] = {}
                for life in dict.fromkeys(row["working_life"] for row in rows if row["drilling"] == drilling):
                    sizes = _sizes(
                        r["diameter"] for r in rows if (r["drilling"], r["working_life"]) == (drilling, life)
                    )
                    lives.setdefault(sizes, []).append(str(life))
                for sizes, years in lives.items():
                    alike.setdefault((f"{joined(years)} years", sizes), []).append(drilling)
            lines += [[joined(methods), years, action, sizes] for (years, sizes), methods in alike.items()]
        return lines

    def cover(self) -> Iterator[Block]:
        yield Heading("Annex B 2  Intended use: cover and installation")
        yield self.table("B", further.minimum_cover([(row["drilling"], row["diameter"]) for row in self.bond]))
        yield Paragraph(
            "The cover of EN 1992-1-1 applies as well. "
            "Post-installed bars keep a clear distance of at least 40 mm and 4 φ.",
            "small",
        )
        for table in further.seismic_cover(self.result, provisional=False):
            yield self.table("B", table)

    def installation(self) -> Iterator[Block]:
        holes, curing = self.product.installation.drill_diameter, self.product.installation.curing
        depths: dict[str, dict[float, float]] = {}
        for row in self.result.eta["installation"]:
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
        yield self.table("B", Table(caption, titles, list(zip(*cells, strict=True)), "c" * len(titles)))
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
            table = Table(
                "Working and curing times", header[: 3 + wet], [row[: 3 + wet] for row in rows], "c" * (3 + wet)
            )
            yield self.table("B", table, users_text=(1, 2, 3))

    def by_class(self, characteristics: Iterable[performance.Characteristic]) -> Iterator[Block]:
        tables = [t for what in characteristics for t in performance.class_tables(self.result, what, provisional=False)]
        yield from (self.table("C", table) for table in tables)
        if any(NONE in row for table in tables for row in table.rows):
            yield Paragraph(f"{NONE}  No performance {'declared' if self.result.blocked else 'assessed'}.", "small")

    def static(self) -> Iterator[Block]:
        yield Heading("Annex C 1  Performance under static and quasi-static loading")
        yield Paragraph(
            marked(
                "The minimum lengths $l_b,min$ and $l_0,min$ of EN 1992-1-1, (8.6), "
                "(8.7) and (8.11), are multiplied by $α_lb$. "
                "In place of the bond strength $f_bd$ of EN 1992-1-1, 8.4.2, "
                "the design uses $f_bd,PIR$ = $k_b$ · $f_bd$."
            )
        )
        if any(row["working_life"] == 100 for row in self.bond):
            yield Paragraph(
                marked("For 100 years these values are called $α_lb,100y$, $k_b,100y$ and $f_bd,PIR,100y$.")
            )
        yield from self.by_class(performance.STATIC)
        yield Heading("Other national parameters and bond conditions", 2)
        yield Bullets([marked(statement) for statement in _A2_6])

    def under_seismic_action(self) -> Iterator[Block]:
        yield Heading(f"Annex {self.names['C 2']}  Performance under seismic action")
        text = (
            "The minimum lengths are multiplied by $α_lb,seis$, "
            "and the design uses $f_bd,PIR,seis$ = $k_b,seis$ · $f_bd$."
        )
        yield Paragraph(marked(f"{text} The notes of Annex C 1 on national parameters and bond conditions apply."))
        yield from self.by_class(performance.SEISMIC)

    def in_fire(self) -> Iterator[Block]:
        national = self.product.national
        yield Heading(f"Annex {self.names['C 3']}  Bond strength at increased temperature")
        yield Paragraph("In fire, the anchorage length follows from EN 1992-1-1, (8.3), with the design bond strength")
        yield Paragraph(marked("$f_bd,fi$(θ) = $k_fi$(θ) · $f_bd,PIR$ · $γ_c$ / $γ_M,fi$"))
        factors = _commas(marked(f"$γ_c$ = {national.gamma_c:.1f} and $γ_M,fi$ = {national.gamma_M_fi:.1f}"))
        meaning = (
            "θ is the mortar's temperature in °C, and $f_bd,PIR$ is that of Annex C "
            "1 for the working life and the bond conditions. "
        )
        yield Paragraph((*marked(meaning + "Unless national rules say otherwise, "), *runs(factors), "."))
        for method in self.result.assessment.methods:
            if method.fire.curve and method.drilling[0] in {row["drilling"] for row in self.fire}:
                highest = f"{method.fire.curve['θ_max'].value:g} °C"
                yield Heading(f"Drilling method {joined(method.drilling)}", 2)
                function = f"$k_fi$(θ) = {further.fire_function(method.fire.curve)} / ($f_bd,PIR$ · 4.3) ≤ 1.0"
                yield Bullets([_commas(marked(f"θ ≤ {highest}: {function}")), marked(f"θ > {highest}: $k_fi$(θ) = 0")])
                rows = [
                    row for row in self.bond if (row["drilling"], row["concrete"]) == (method.drilling[0], C20.name)
                ]
                firsts = {row["working_life"]: row for row in reversed(rows)}
                if examples := {
                    f"φ{r['diameter']:g}, {life} years": r["f_bd_pir"] for life, r in sorted(firsts.items())
                }:
                    yield Gallery([reduction_factor(method.fire.curve, examples, "png")])

    def anchors(self) -> Iterator[Block]:
        yield Heading(f"Annex {self.names['C 4']}  Steel failure of tension anchors")
        for table in further.anchors(self.result):
            yield self.table("C", table, users_text=[0])
        if self.product.fire:
            ledgers, symbols = self.result.assessment.anchors, {f"σ_Rk,s,fi,R{minutes}": 0 for minutes in FIRE_MINUTES}
            for table in listing(
                "Strength of the bolt's steel in fire", ledgers, {"Anchor": [a.of.label for a in ledgers]}, symbols
            ):
                yield self.table("C", table, users_text=[0])
            yield Paragraph(
                marked("The design resistance in fire is $N_Rk,s,fi$ / $γ_M,fi$. It covers both bolt and bar."), "small"
            )
