"""The blocks of a report on a page. A click on a value opens its derivation."""

from collections.abc import Callable, Iterable, Sequence

from nicegui import ui

from assess.report.document.blocks import Block, Images, Inline, Symbol, Table, Traced
from assess.report.document.numbers import with_unit
from assess.report.writers.html import HTML, Page
from assess.trace import Quantity
from assess.workbench.widgets.basics import box, button, link, small

Address = Callable[[str], str]  # of a test's page, by its id
_ON_CLICK = "(event) => { const value = event.target.closest('[data-q]'); if (value) emit(value.dataset.q); }"


class Derivations:
    """The drawer of one page."""

    def __init__(self, address_of: Address) -> None:
        self._address_of = address_of
        self._drawer = ui.dialog().props("position=right full-height")
        with self._drawer:
            self._content = box("drawer")

    def blocks(self, blocks: Iterable[Block], images: Images | None = None) -> ui.html:
        return self._blocks(blocks, images or {}, [])

    def show(self, blocks: Iterable[Block]) -> None:
        with self._content.clear():
            button("Close", self._drawer.close, "flat").classes("at-end")
            self.blocks(blocks)
        self._drawer.open()

    def _blocks(self, blocks: Iterable[Block], images: Images, path: list[Sequence[Quantity]]) -> ui.html:
        page = Page(images)
        html = ui.html("\n".join(part for block in blocks for part in page.block(block)), sanitize=False)  # escaped

        def clicked(numbers: str) -> None:
            known = list(page.numbers)
            self._open([*path, [known[int(number)] for number in numbers.split()]])

        return html.classes("report").on("click", lambda event: clicked(event.args), js_handler=_ON_CLICK)

    def _open(self, path: list[Sequence[Quantity]]) -> None:
        with self._content.clear():
            with box("crumbs"):
                for count, (first, *_) in enumerate(path, 1):
                    crumb = ui.html(HTML.symbol(first.symbol), sanitize=False, tag="button")
                    crumb.on("click", lambda count=count: self._open(path[:count]))
                button("Close", self._drawer.close, "flat").classes("at-end")
            if len(path[-1]) > 1:
                self._blocks([_listed("This cell stands for several values", path[-1])], {}, path)
            else:
                self._step(path[-1][0], path)
        self._drawer.open()

    def _step(self, quantity: Quantity, path: list[Sequence[Quantity]]) -> None:
        symbol, value, of = HTML.symbol(quantity.symbol), HTML.word(with_unit(quantity, 5)), quantity.of
        ui.html(f"{symbol} = {value}", sanitize=False).classes("figure")
        small(of.label)
        clause, source = f" ({quantity.clause})", f". From {quantity.source}"
        ui.label(f"{quantity.meaning}{clause * bool(quantity.clause)}{source * bool(quantity.source)}.")
        if quantity.formula:
            lines = f"<p>{symbol} = {HTML.symbolic(quantity)}</p><p>= {HTML.substituted(quantity)} = {value}</p>"
            ui.html(lines, sanitize=False).classes("formula")
        test_id = {"specimen": of.label, "sustained": of.label, "creep": of.label.rpartition(", ")[0]}.get(of.level)
        if test_id:
            link(f"Review {test_id}", self._address_of(test_id), "action")
        if parents := list(dict.fromkeys(quantity.parents())):
            self._blocks([_listed("It rests on", parents)], {}, path)


def _listed(caption: str, quantities: Sequence[Quantity]) -> Table:
    rows: list[list[Inline]] = [
        [Symbol(each.symbol), Traced(with_unit(each, 5), (each,)), each.of.label, each.meaning] for each in quantities
    ]
    return Table(caption, [""] * 4, rows, "lrww")
