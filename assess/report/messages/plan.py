"""The test plan as people read it."""

from collections.abc import Iterator
from itertools import groupby

from assess.ead330087.declaration import Row
from assess.ead330087.programme.constants import listed
from assess.ead330087.seismic.beam_end import LEVELS
from assess.report.document.blocks import Block, Bullets, Heading, Inline, Paragraph, Strong, Table, marked
from assess.report.document.numbers import NONE, counted, number
from assess.report.evaluation.summary import title
from assess.studies.plan import Plan


def blocks(plan: Plan) -> Iterator[Block]:
    yield title(plan.assessment.product)
    yield Heading("Programme of Table A.1")
    yield _programme(plan)
    required, optional = (plan.count(need, "missing") for need in ("required", "optional"))
    valid = plan.count("required", "valid") + plan.count("optional", "valid")
    yield Paragraph(
        (Strong(f"To run: {counted(required, 'required test')}"), f" and {optional} optional. Valid: {valid}.")
    )
    if plan.blockers:
        yield Heading("Blockers that these tests do not lift")
        yield Bullets(plan.blockers)
    if settings := rig(plan):
        yield Heading("To set on the rig")
        yield from settings


def rig(plan: Plan) -> list[Block]:
    return [*_sustained(plan), *_slips(plan), *_fire(plan)]


def _programme(plan: Plan) -> Table:
    rows = []
    for (drilling, series), of_series in groupby(plan.programme, key=lambda row: (row["drilling"], row["series"])):
        lines = list(of_series)
        counts = (str(sum(line[key] for line in lines)) for key in ("count", "valid", "missing"))
        lacking = [_slot(line, lines) for line in lines if line["missing"]]
        sizes = "; ".join(lacking) if len({line["diameter"] for line in lines}) < len(lines) else ""
        sizes = sizes or (listed([line["diameter"] for line in lines if line["missing"]]) if lacking else "")
        rows.append([drilling, series, lines[0]["purpose"], lines[0]["need"], *counts, sizes])
    return Table("", ["Drilling", "Series", "Purpose", "Need", "Asked", "Valid", "To run", "With"], rows, "llwlrrrw")


def _slot(line: Row, alike: list[Row]) -> str:
    is_warm = line["temperature"] != alike[0]["temperature"]
    return line["exposure"] or f"φ{line['diameter']:g}" + (f" at {line['temperature']:g} °C" if is_warm else "")


def _sustained(plan: Plan) -> Iterator[Block]:
    rows = [
        [
            *(row["drilling"], row["series"], row["test_id"] or "any"),
            *(f"{row[key]:.4g}" for key in ("diameter", "embedment", "fc_cube")),
            f"{row['reference_f_bm']:.2f}" if row["reference_f_bm"] else NONE,
            f"{row['N_sust_kN']:.2f}",
        ]
        for row in plan.sustained
    ]
    if rows:
        header = ["Drilling", "Series", "Test", "φ, mm", "$l_v$, mm", "Cube, N/mm²", "$f_bm,t$, N/mm²", "$N_sust$, kN"]
        yield Table("Sustained loads, equations (2.1) and (2.3)", list(map(marked, header)), rows, "lllrrrrr")
    if any(row["reference_f_bm"] is None for row in plan.sustained):
        yield Paragraph("Until series 1 and 2 have results, the loads are the highest that the equations can give.")


def _slips(plan: Plan) -> Iterator[Block]:
    cycled = [row for row in plan.slips if row["level"] is None]
    if rows := [[r["drilling"], r["series"], f"{r['diameter']:g}", f"± {r['slip_mm']:g}"] for r in cycled]:
        yield Table("Series S1 and S2: ten cycles each", ["Drilling", "Series", "φ, mm", "Slip, mm"], rows, "llrr")
    levels = groupby((row for row in plan.slips if row["level"]), key=lambda row: row["drilling"])
    if rows := [[name, *(number(r["slip_mm"], 3) if r["slip_mm"] else NONE for r in each)] for name, each in levels]:
        header = ["Drilling", *(f"{100 * share:g} %" for share in LEVELS)]
        caption = "Series S3.2: slip in mm at each share of $s_max$, three cycles each"
        if all(row[1] == NONE for row in rows):
            yield Paragraph(marked("Run series S3.1 before S3.2: it gives $s_max$, and so the levels."))
        else:
            yield Table(marked(caption), header, rows, "l" + "r" * len(LEVELS))


def _fire(plan: Plan) -> Iterator[Block]:
    for drilling, of_method in groupby(plan.fire, key=lambda row: row["drilling"]):
        loads = list(of_method)
        bar = "φ{diameter:g}, $l_v$ = {embedment:g} mm and $f_R$ = {rib_area:.3f}".format_map(loads[0])
        rows = [[f"{row['load_kN']:.2f}", f"{row['f_b_t']:.2f}", row["reason"]] for row in loads]
        header: list[Inline] = ["Load, kN", marked("$f_b,t$, N/mm²"), "Why"]
        yield Table(marked(f"Series 18, {drilling}: the next loads, for {bar}"), header, rows, "rrw")
