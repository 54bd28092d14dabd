"""One decision in the making: its figures, what it would change, and who signs it."""

from collections.abc import Awaitable, Callable
from typing import Any

from nicegui import ui

from assess.workbench.desk import decisions
from assess.workbench.desk.decisions import Preview
from assess.workbench.desk.offers import Draft, channels_to_drop
from assess.workbench.desk.state import Assessed
from assess.workbench.forms.fields import with_point
from assess.workbench.pages.page import Visit
from assess.workbench.pages.review.effect import show_effect
from assess.workbench.pages.review.specimen import title_of
from assess.workbench.widgets.basics import box, button, choice, entry, heading, small
from assess.workbench.widgets.problems import attempt, tell

_FIGURES = {
    "load_kN": "Load in kN",
    "displacement_mm": "Displacement in mm",
    "current_uA": "Current in µA",
    "sample": "From sample",
    "from_day": "From day",
}
_HOW = {
    "zero": "Click the reading that is zero.",
    "cut": "Click the first and then the last point of the stretch.",
    "step": "Click at the step. Zoom in first where there are several.",
    "adhesion": "Click the point of the curve where adhesion is lost.",
    "window": "Click the reading at which the window opens.",
}


class DecisionForm:
    """`draw` plots a result. `end` is called once the decision is made or given up."""

    def __init__(
        self,
        visit: Visit,
        now: Assessed,
        draft: Draft,
        draw: Callable[[Assessed], Awaitable[None]],
        end: Callable[[], Any],
    ) -> None:
        self.visit, self.now, self.draft, self._draw, self._end = visit, now, draft, draw, end
        self.preview: Preview | None = None
        self._turn, self.is_saving = 0, False
        with box("stack scrolls"):
            heading(title_of(draft))
            words = draft.meaning.rpartition(": ")[2].replace("[first, last] of the samples", "a stretch")
            small(f"{words[:1].upper()}{words[1:]}. {'' if draft.is_complete else _HOW.get(draft.decision, '')}")
            self.settings, self.effect = box("line settings"), box("stack effect")
        self.problems = box()
        self.reason = entry("Reason", "", self._enable).props("autogrow maxlength=2000").classes("reason")
        self.name = entry("Your name", visit.workbench.engineer, self._enable).props("maxlength=200")
        with box("actions"):
            self.cancel = button("Cancel", end, "flat")
            self.button = button("Confirm", self._confirm, "unelevated")
        self._show_settings()

    @property
    def is_begun(self) -> bool:
        return bool(self.reason.value)

    async def take(self, draft: Draft) -> None:
        self.draft = draft
        self._show_settings()
        await self.update(self.now)

    async def update(self, now: Assessed) -> None:
        if self.is_saving:
            return
        self.now, self.preview, self._turn, draft = now, None, self._turn + 1, self.draft
        turn = self._turn
        self._enable()
        with self.effect.clear():
            if draft.is_complete:
                ui.spinner()
        found = await attempt(lambda: decisions.preview(now, draft)) if draft.is_complete else None
        if turn != self._turn or self.effect.is_deleted:
            return
        if tell(self.effect, found) and isinstance(found, Preview):
            self.preview = found
            with self.effect:
                show_effect(self.visit, now, found)
        self._enable()
        await self._draw(self.preview.then if self.preview else now)

    def _show_settings(self) -> None:
        draft = self.draft
        with self.settings.clear():
            for key, value in draft.settings.items():
                if key == "samples":
                    for index, label in enumerate(("First sample", "Last sample")):
                        entry(label, value[index], lambda event, index=index: self._set_end(index, event.value))
                elif key in _FIGURES:
                    entry(_FIGURES[key], value, lambda event, key=key: self._set(key, with_point(event.value)))
                elif key in {"channel", "verdict"}:
                    trial = self.now.trials[draft.test]
                    options = ["yes", "no"] if key == "verdict" else channels_to_drop(trial, draft.record)
                    options += [value] * (value not in ["", *options])
                    choice(key.capitalize(), options, value or None, lambda event, key=key: self._set(key, event.value))

    async def _set_end(self, index: int, value: str) -> None:
        ends = list(self.draft.settings["samples"])
        ends[index] = value.strip()
        await self._set("samples", ends)

    async def _set(self, key: str, value: Any) -> None:
        self.draft = self.draft.with_settings(**{key: value})
        await self.update(self.now)

    def _enable(self) -> None:
        self.cancel.set_enabled(not self.is_saving)
        is_signed = all((field.value or "").strip() for field in (self.reason, self.name))
        self.button.set_enabled(bool(self.preview and is_signed and not self.is_saving))

    async def _confirm(self) -> None:
        if not (shown := self.preview) or self.is_saving:
            return
        desk, reason, name, self.is_saving = self.visit.desk, self.reason.value, self.name.value, True
        self._enable()
        outcome = await attempt(lambda: decisions.confirm(desk, shown, reason, name))
        self.is_saving = False
        if tell(self.problems, outcome):
            self.visit.workbench.engineer = name
            await self._end()
        else:
            await self.update((desk.state and desk.state.assessed) or self.now)
