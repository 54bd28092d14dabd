"""Annex B: drills, depths and times, the tools and the steps of installation."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from assess.campaign.product.for_documents import CuringRow
from assess.ead330087.static.instructions import contradicted
from assess.eta.installation import mortar_mark
from assess.report.annex.contents import BLANK, WHOLE_PAGE, Annex, degrees, figure
from assess.report.document.blocks import Bullets, Inline, Paragraph, Strong, Table
from assess.report.document.numbers import NONE
from assess.report.writers.word.content import Block, Figure, Figures, Gap, Picture, Steps

_Column = tuple[Inline, Sequence[str]]
_TIMES = ("working_time", "initial_curing_time", "curing_time", "curing_time_wet", "cartridge_temperature")
_NEEDED_TIMES = {"working_time", "curing_time", "curing_time_wet"}  # the intended use has wet concrete
_WIDEST_STEP_MM = 70


def _sizes(annex: Annex) -> list[float]:
    return sorted({row["diameter"] for row in annex.installation})


def _by_size(annex: Annex, caption: Inline, columns: Sequence[_Column]) -> Table:
    titles, cells = zip((annex.say("size"), list(map(figure, _sizes(annex)))), *columns, strict=True)
    return Table(caption, titles, list(zip(*cells, strict=True)), "c" * len(titles))


def depths_and_times(annex: Annex) -> Iterator[Block]:
    say, sizes = annex.say, _sizes(annex)
    yield annex.sheet("depths")
    holes = {row["diameter"]: row["hole_diameter"] for row in annex.installation}
    depths: dict[str, dict[float, float]] = {}
    for row in annex.installation:
        depths.setdefault(row["drilling"], {})[row["diameter"]] = row["max_embedment"]
    methods: dict[tuple[str, ...], list[str]] = {}
    for drilling, by_size in depths.items():
        methods.setdefault(tuple(figure(by_size[s]) if s in by_size else NONE for s in sizes), []).append(drilling)
    columns: list[_Column] = [(say("drill"), [figure(holes[size]) if holes[size] else BLANK for size in sizes])]
    deepest = "deepest_with_anchors" if annex.anchors else "deepest"
    columns += [(say(deepest, methods=say.joined(names)), texts) for texts, names in methods.items()]
    columns.append((say("mark"), [_mark(size, holes[size]) for size in sizes]))
    yield annex.table(_by_size(annex, say("depths"), columns))
    yield Paragraph(say("mark_note"), "small", leads=bool(annex.anchors))
    if annex.anchors:
        yield Paragraph(say("mark_of_anchors"), "small")
    yield from _times(annex)


def _mark(size: float, hole: float | None) -> str:
    share = mortar_mark.plain(size, hole) if hole else None
    return BLANK if share is None else f"{share:.2f}" if share > 0 else NONE


def _times(annex: Annex) -> Iterator[Block]:
    """Cut to the temperatures that are declared, with a gap for each part of them that the manufacturer leaves open."""
    say, given = annex.say, annex.product.installation.curing
    coldest = min(row["min_temperature"] for row in annex.installation)
    warmest = max(row["max_temperature"] for row in annex.installation)
    keys = [key for key in _TIMES if key in _NEEDED_TIMES or any(vars(row)[key] for row in given)]
    shown = [row for row in given if min(row.temperature) <= warmest and max(row.temperature) >= coldest]
    lines: list[tuple[float, float, list[str]]] = []
    blank: list[str] = [BLANK] * len(keys)
    reached = coldest
    for row in sorted(shown, key=lambda row: sorted(row.temperature)):
        low, high = max(min(row.temperature), coldest), min(max(row.temperature), warmest)
        if low > reached + bool(lines):  # in whole degrees, a row from 5 °C follows on one up to 4 °C
            lines.append((reached, low, blank))
        lines.append((low, high, [_time(annex, row, key) for key in keys]))
        reached = max(reached, high)
    if reached < warmest or not lines:
        lines.append((reached, warmest, blank))
    rows = [[say.span(list(dict.fromkeys(map(degrees, (low, high))))), *times] for low, high, times in lines]
    header = [say(f"time/{key}") for key in ("temperature", *keys)]
    yield annex.table(Table(say("times"), header, rows, "c" * len(header)), users_text=range(len(header)))
    yield Paragraph(say("times_note"), "small")
    doubted = {key for row in shown for key in contradicted(row, annex.product)}
    if doubted - {"cartridge_temperature"}:
        yield Paragraph(say("cures_too_soon", hours=figure(annex.product.instructions.curing_time_h or 0)), "bad")
    if "cartridge_temperature" in doubted:
        low = annex.product.exemptions.minimum_mortar_temperature or 0
        yield Paragraph(say("cartridge_too_cold", low=degrees(low), annex=annex.name_of("use")), "bad")


def _time(annex: Annex, row: CuringRow, key: str) -> str:
    if not (text := vars(row)[key]):
        return BLANK if key in _NEEDED_TIMES else NONE
    return Gap(text) if key in contradicted(row, annex.product) else text


def tools(annex: Annex) -> Iterator[Block]:
    say, given = annex.say, annex.details.tools
    yield annex.sheet("tools")
    yield annex.figures("tools")
    rows = [
        [say(f"tool/{key}"), vars(given)[key] or annex.gap(key)] for key in ("dispensers", "cleaning", "extensions")
    ]
    yield annex.table(Table(say("tools"), [say("item"), say("specification")], rows, "lw"), users_text=[1])
    # A size that a list leaves out needs no such tool. With no list, nobody has said so.
    columns: list[_Column] = [
        (say(f"tool/{key}"), [named.get(size, NONE if named else BLANK) for size in _sizes(annex)])
        for key, named in (("brushes", given.brushes), ("piston_plugs", given.piston_plugs))
    ]
    yield annex.table(_by_size(annex, say("tools_by_size"), columns), users_text=[1, 2])


def steps(annex: Annex) -> Iterator[Block]:
    say, product = annex.say, annex.product
    yield annex.sheet("steps")
    counts = {name: getattr(product.instructions, name) for name in ("blows", "brushes")}
    cleaning = say("cleaning", **{name: BLANK if count is None else str(count) for name, count in counts.items()})
    yield Bullets([
        say("no_cleaning") if product.exemptions.no_cleaning else cleaning,
        say("observe_times", annex=annex.name_of("depths")),
        *product.installation.notes,
    ])  # fmt: skip
    given = annex.details.pictures.steps
    if len(given) == 1:
        yield annex.figures("steps", height=WHOLE_PAGE)
        return
    shown = [(each.caption or annex.gap("step"), annex.shown(each)) for each in given]
    open_ = [(say("open_step", name=name, gap=annex.gap("step")), annex.gap("picture")) for name in say.each("step")]
    numbered = [
        Figure(say("step", number=Strong(str(number)), text=text), shows)
        for number, (text, shows) in enumerate(shown or open_, 1)
    ]
    for is_wide, run in groupby(numbered, key=_is_wide):
        yield (Figures if is_wide else Steps)(list(run))


def _is_wide(step: Figure) -> bool:
    return isinstance(step.shows, Picture) and (step.shows.width_mm or 0) > _WIDEST_STEP_MM
