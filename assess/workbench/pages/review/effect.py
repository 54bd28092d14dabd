"""What a decision would change."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from nicegui import ui

from assess.ead330087.review.decisions import CLAUSE
from assess.eta.changes import Change
from assess.report.declared.changes import changes_table
from assess.report.document.blocks import Block, Heading, Inline, Symbol, Table, plain
from assess.report.document.numbers import NONE, counted, with_unit
from assess.report.evaluation import summary
from assess.report.evaluation.series import COLUMNS_OF
from assess.results.result import Result
from assess.workbench.desk.decisions import Preview
from assess.workbench.desk.state import Assessed
from assess.workbench.pages.page import Visit
from assess.workbench.widgets.basics import button, small


def show_effect(visit: Visit, now: Assessed, preview: Preview) -> None:
    (changes, new, lifted), withheld, then = preview.effect, preview.provisional, preview.then.result
    before = {finding.message for finding in now.result.findings}
    idle = [finding.message for finding in then.findings if finding.clause == CLAUSE and finding.message not in before]
    ui.label(_verdict(changes, withheld)).classes(f"box verdict {'waiting' if changes or withheld else 'note'}")
    for lead, messages, tone in (
        ("New blocker", new, "bad"),
        ("Blocker", preview.standing, "bad"),
        ("Lifted", lifted, "good"),
        ("Note", idle, "waiting"),
    ):
        for message in dict.fromkeys(messages):
            ui.label(f"{lead}: {message}").classes(f"box {tone}").props["title"] = message
    for number in preview.moved:
        told = f"Entry {number} places a point by its figure, and this may move the curve under it. Place it again."
        ui.label(told).classes("box waiting")
    for number in preview.replaced:
        small(f"It takes the place of entry {number}.")
    visit.derivations.blocks(_own_figures(now, preview))
    if changes or withheld:
        button("Show the tables as they would be", lambda: visit.derivations.show(_tables(then)), "flat dense")
        visit.derivations.blocks([*_by_place("Provisional values", withheld), *_by_place("Declared values", changes)])


def _tables(then: Result) -> list[Block]:
    return [Heading("The tables as they would be"), summary.verdict(then), *summary.eta_tables(then)]


def _verdict(changes: Sequence[Change], withheld: Sequence[Change]) -> str:
    kinds = Counter((change.old is None, change.new is None) for change in changes)
    counts = (
        (kinds[False, False], "declared value", "change"),
        (kinds[False, True], "value", "no longer be declared"),
        (kinds[True, False], "more value", "be declared"),
        (len(withheld), "provisional value", "change"),
    )
    told = [f"{counted(count, noun)} would {what}." for count, noun, what in counts if count]
    return " ".join(["No declared value would change."] * (not changes) + told)


def _by_place(title: str, changes: Sequence[Change]) -> Iterator[Block]:
    """The panel is too narrow for a column of places."""
    rows: dict[str, list[list[Inline]]] = defaultdict(list)
    for value, place, now, then, *_ in changes_table(changes, "", "").rows if changes else ():
        rows[plain(place)].append([value, now, "→", then])
    if rows:
        yield Heading(title, 2)
        yield from (Table(place, [""] * 4, own, "wrcr") for place, own in rows.items())


def _own_figures(assessed: Assessed, preview: Preview) -> Iterator[Block]:
    now, then = (each.trials.get(preview.draft.test) for each in (assessed, preview.then))
    if not (now and then):
        return
    pairs = [(symbol, "", now.get(symbol), then.get(symbol)) for symbol in COLUMNS_OF[now.specimen.series]]
    for life in now.creep | then.creep:
        old, new = (trial.creep[life].get("s(t)") if life in trial.creep else None for trial in (now, then))
        pairs.append(("s(t)", f", {life} years", old, new))
    rows: list[list[Inline]] = []
    for symbol, more, *pair in pairs:
        was, will = (with_unit(each) if each else NONE for each in pair)
        rows += [[(Symbol(symbol), more), was, "→", will]] if was != will else []
    if bool(now.left_out) != bool(then.left_out):
        rows = [["It counts", "no" if now.left_out else "yes", "→", "no" if then.left_out else "yes"]]
    if rows:
        yield Heading("This test", 2)
        yield Table("", [""] * 4, rows, "wrcr")
