"""The specific part of the ETA, and Annex A: the product."""

from collections.abc import Iterator

from assess.ead330087.characteristics import DECLARED, PARTLY
from assess.report.annex.contents import Annex, sizes_in_words
from assess.report.document.blocks import Block, Bullets, Heading, Inline, Paragraph, Table, marked
from assess.report.document.numbers import joined
from assess.results.tables import withheld_by

# Line of EAD Table 2.1 → where the annexes give it.
_ANNEX_OF = {1: "C 1", 2: "C 1", 3: "C 1", 4: "C 4", 5: "C 2", 6: "B 2", 8: "C 3", 9: "C 3", 10: "C 4"}


def specific_part(annex: Annex) -> Iterator[Block]:
    details = annex.product.report
    if annex.result.blocked:
        withheld = dict.fromkeys(filter(None, map(withheld_by, annex.result.findings)))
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
        f"{annex.product.name} is a mortar that bonds straight ribbed bars "
        "into holes drilled in hardened normal-weight "
        "concrete, so that they can be anchored or lapped like cast-in reinforcement. "
        "Annex A describes the product."
    )
    yield Heading("2  Intended use", 2)
    lives = joined([str(life) for life in sorted({row["working_life"] for row in annex.bond})])
    yield Paragraph(
        "The performances hold only within the conditions of Annex B. The assessment assumes a working life of "
        f"{lives} years. That is a basis for choosing a product to suit the works, "
        "and no guarantee by the manufacturer."
        if annex.bond
        else "No intended use can be stated while no bond strength is declared."
    )
    yield Heading("3  Performance of the product", 2)
    rows = annex.result.eta["characteristics"]
    for title, part in (
        ("Mechanical resistance and stability (BWR 1)", rows[:6]),
        ("Safety in case of fire (BWR 2)", rows[6:]),
    ):
        yield Table(
            title,
            ["Essential characteristic", "Performance"],
            [[row["name"], _where(annex, row)] for row in part],
            "wl",
        )
    yield Heading("4  Assessment and verification of constancy of performance", 2)
    yield Paragraph("System 1 applies, under Commission Decision 96/582/EC.")


def _where(annex: Annex, row: dict[str, str | int]) -> str:
    performance = str(row["performance"])
    if performance not in {DECLARED, PARTLY}:
        return performance[0].upper() + performance[1:]
    name = _ANNEX_OF[int(row["number"])]
    return f"See Annex {annex.names.get(name, name)}" + " (incomplete)" * (performance == PARTLY)


def description(annex: Annex) -> Iterator[Block]:
    yield Heading("Annex A  Product description")
    sizes = f", with diameters of {sizes_in_words(row['diameter'] for row in annex.bond)}" if annex.bond else ""
    yield Bullets([f"Mortar: {annex.product.name}.", f"Bars: straight and ribbed, to EN 1992-1-1, Annex C{sizes}."])
    if anchors := annex.product.tension_anchors:
        rows = [
            [a.name, a.thread, a.steel, f"{a.f_uk:g}", f"{a.rebar_diameter:g}", f"{a.rebar_f_uk:g}"] for a in anchors
        ]
        header: list[Inline] = [
            "Anchor",
            "Thread",
            "Steel",
            marked("$f_uk$ in N/mm²"),
            "Bar φ in mm",
            marked("Bar $f_uk$ in N/mm²"),
        ]
        yield annex.table("A", Table("Tension anchors", header, rows, "lccccc"), users_text=[0])
