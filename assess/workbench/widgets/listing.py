"""A long list to choose from. It is one element, as hundreds of them would take a second to show."""

from collections.abc import Callable, Mapping, Sequence
from html import escape
from typing import Any, Generic, TypeVar

from nicegui import ui

Item = TypeVar("Item")
_ON_CLICK = "(event) => { const row = event.target.closest('[data-row]'); if (row) emit(row.dataset.row); }"


class Listing(Generic[Item]):
    def __init__(self, on_choice: Callable[[Item], Any]) -> None:
        self.items: list[Item] = []
        self._on_choice, self._filling = on_choice, 0
        self._html = ui.html(sanitize=False).classes("listing")
        self._html.on("click", lambda event: self._clicked(*map(int, event.args.split())), js_handler=_ON_CLICK)

    def fill(self, sections: Mapping[str, Sequence[tuple[Item, str]]]) -> None:
        """Each item comes with its markup, in which the caller has escaped all text."""
        self.items, self._filling, parts = [], self._filling + 1, []
        for title, rows in sections.items():
            parts += [f"<section><h3>{escape(title)} <span>{len(rows)}</span></h3>"] * bool(rows)
            for item, markup in rows:
                parts.append(f'<button data-row="{self._filling} {len(self.items)}" tabindex="-1">{markup}</button>')
                self.items.append(item)
            parts += ["</section>"] * bool(rows)
        self._html.content = "".join(parts)

    def mark(self, item: Item | None) -> None:
        row = self.items.index(item) if item in self.items else -1
        self._html.client.run_javascript(f"workbench.mark({self._html.id}, '{self._filling} {row}')")

    def _clicked(self, filling: int, row: int) -> Any:
        return self._on_choice(self.items[row]) if filling == self._filling else None
