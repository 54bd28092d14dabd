"""The data sheet as a document with pages."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from assess.concrete import BY_NAME, C20
from assess.design.data_sheet.rows import JOINTS, Row, Size, worked
from assess.design.data_sheet.sheet import DataSheet, Part, Place
from assess.report.data_sheet import wording
from assess.report.document import blocks as doc
from assess.report.document.blocks import Block, Heading, Inline, Paragraph, Strong, Table, Unit, marked
from assess.report.document.numbers import NONE

_MOST_TABLES = 20  # each takes a page


def document(sheet: DataSheet) -> doc.Document:
    return doc.Document(sheet.eta.product, wording.SUBJECT, wording.label(sheet), list(_blocks(sheet)))


def printed_classes(sheet: DataSheet, part: Part) -> list[str]:
    """All that were asked for. Unasked, so many pages would serve nobody, so the class nearest to C20/25 stands."""
    if sheet.choice.concrete or sum(len(each.classes) for each in sheet.parts) * len(sheet.bonds) <= _MOST_TABLES:
        return part.classes
    return [min(part.classes, key=lambda name: abs(BY_NAME[name].f_ck - C20.f_ck))]


def _blocks(sheet: DataSheet) -> Iterator[Block]:
    if sheet.eta.source:
        yield Paragraph(sheet.eta.source)
    parts = [
        [str(n), wording.uses(part), ", ".join(printed_classes(sheet, part))] for n, part in enumerate(sheet.parts, 1)
    ]
    yield Table("", ["Part", "Holds for", "Loads printed for"], parts, "lww")
    if any(printed_classes(sheet, part) != part.classes for part in sheet.parts):
        yield Paragraph("The workbook tables.xlsx has the loads and volumes for every concrete class.", "small")
    yield Paragraph(Strong("Assumptions"))
    yield doc.Bullets(list(wording.assumptions(sheet)))
    yield Paragraph(Strong("The tables do not verify"))
    yield doc.Bullets(wording.NOT_VERIFIED)
    yield Paragraph(wording.RESPONSIBILITY, "small")
    for part in sheet.parts:
        yield from _part(sheet, part)
    yield from _example(sheet)


def _part(sheet: DataSheet, part: Part) -> Iterator[Block]:
    uses = wording.uses(part)
    yield Heading(uses, starts_page=True)
    if has_overview := len(part.classes) > 1:
        yield from (_yield_lengths(sheet, part, bond, joint) for joint in JOINTS for bond in sheet.bonds)
        key = f"A dash: not declared, or deeper than the ETA allows. {wording.seismic_cover(part)}"
        yield Paragraph(key, "small")
    places = [(concrete, bond) for concrete in printed_classes(sheet, part) for bond in sheet.bonds]
    for index, (concrete, bond) in enumerate(places):
        yield Heading(f"{concrete}, {bond} bond", 2, starts_page=has_overview or index > 0)
        yield _loads(sheet, uses, *(part.tables[Place(concrete, bond, joint)] for joint in JOINTS))
        key = (
            f"$f_yk$ = {sheet.basis.f_yk:g} N/mm². Bold: the bar yields. * Ends at the deepest embedment. "
            f"$c_min$: without / with a drilling aid. $α_2$ = 0.7 needs $c_d$. {wording.seismic_cover(part)}"
        )
        yield Paragraph(marked(key), "small")


def _yield_lengths(sheet: DataSheet, part: Part, bond: str, joint: str) -> Table:
    diameters = sorted({size.bar.diameter for size in part.sizes})
    rows = []
    for concrete in part.classes:
        found = {size.bar.diameter: size.yield_length for size in part.tables[Place(concrete, bond, joint)]}
        rows.append([concrete, *(str(found.get(diameter) or NONE) for diameter in diameters)])
    what = "Lap length $l_0$" if joint == "lap" else "Anchorage length $l_bd$"
    more = f"; {wording.laps(sheet)}" * (joint == "lap")
    caption = marked(f"{what} in mm for the yield load: {bond} bond, $α_2$ = 1.0{more}")
    return Table(caption, ["Concrete", *(f"φ{each:g}" for each in diameters)], rows, "l" + "r" * len(diameters))


def _title(symbol: str, *units: str) -> Inline:
    return (*marked(symbol), *map(Unit, units))


def _loads(sheet: DataSheet, uses: str, anchorages: Sequence[Size], laps: Sequence[Size]) -> Table:
    bar = [_title("φ", "mm"), _title("$d_0$", "mm"), _title("$N_Rd,s$", "kN"), _title("$c_d$", "mm")]
    loads = [_title("$N_Rd$", f"α₂ = {alpha}", "kN") for alpha in ("1.0", "0.7")]
    hole = [_title("$V$", "ml"), _title("$c_min$", "mm")]
    anchorage = [_title("$l_bd$", "mm"), *loads, *hole]
    lap = [_title("$l_0$", "mm"), _title("$l_v$", "mm"), *loads, *hole]
    rows: list[list[Inline]] = []
    starts = []
    for straight, lapped in zip(anchorages, laps, strict=True):
        starts.append(len(rows))
        drill = straight.bar.hole_diameter
        first: list[Inline] = [Strong(f"{straight.bar.diameter:g}"), f"{drill:g}" if drill else NONE]
        first += [f"{straight.yield_load:.1f}", f"{straight.c_d:g}"]
        sides = (_side(size, joint) for size, joint in zip((straight, lapped), JOINTS, strict=True))
        for left, right in zip_longest(*sides):
            rows.append([*first, *(left or [""] * len(anchorage)), *(right or [""] * len(lap))])
            first = [""] * len(bar)
    spans: list[tuple[Inline, int]] = [
        ("Bar", len(bar)),
        ("Anchorage", len(anchorage)),
        (marked(f"Lap: {wording.laps(sheet)}"), len(lap)),
    ]
    header = [*bar, *anchorage, *lap]
    return Table(uses, header, rows, "r" * len(header), spans=spans, groups=starts)


def _side(size: Size, joint: str) -> list[list[Inline]]:
    def cells(row: Row) -> list[Inline]:
        is_cut = row is size.rows[-1] and not size.yield_length
        loads = (Strong(f"{n:.1f}") if n == size.yield_load else f"{n:.1f}" for n in (row.load, row.load_wide))
        depth = [str(row.depth)] * (joint == "lap")
        hole = str(row.mortar or NONE), f"{row.cover}\xa0/\xa0{row.cover_with_aid}"
        return ["*" * is_cut + str(row.length), *depth, *loads, *hole]

    return list(map(cells, size.rows)) or [[NONE] * (5 + (joint == "lap"))]


def _example(sheet: DataSheet) -> Iterator[Block]:
    yield Heading("How a row is calculated", starts_page=True)
    part = sheet.parts[0]
    shown = printed_classes(sheet, part)
    for joint in JOINTS:
        found = [(p, size) for p, sizes in part.tables.items() for size in sizes if p.joint == joint and size.rows]
        if not found:
            continue
        place, size = min(found, key=lambda pair: (pair[0].concrete not in shown, abs(pair[1].bar.diameter - 16)))
        row = size.rows[min(1, len(size.rows) - 1)]
        quantities = worked(sheet.basis, size.bar, place.bond, joint, row)
        yield Heading(f"{joint.capitalize()} of φ{size.bar.diameter:g} in {place.concrete}, {place.bond} bond", 2)
        yield Paragraph(
            marked(
                f"Part 1 gives {row.load_wide:.1f} kN for {row.length} mm and $α_2$ = 0.7. That load needs no "
                "more than this length. $α$ stands for each factor that is 1.0."
            )
        )
        yield doc.Working([quantity for quantity in quantities if quantity.formula])
