"""A form on the content of a YAML file. What it has no field for, it leaves as it is."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from nicegui import ui

from assess.inputs.problems import InputError, Problem
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.fields import YES, Field, Group, Place, cleaned, fits, not_shown, put, value_at, with_point
from assess.workbench.widgets.basics import box, button, choice, entry, sign, small


class Form:
    """It changes `content` in place, and then calls `on_change`."""

    def __init__(
        self, groups: Sequence[Group], content: Content, on_change: Callable[[], Any], ignored: Sequence[str] = ()
    ) -> None:
        self.content, self._on_change = content, on_change
        self._shown_if: list[tuple[ui.element, Callable[[], object]]] = []
        self._inputs: list[tuple[str, ui.element, ui.expansion]] = []
        self._labels: dict[str, str] = {}
        self._blocks: dict[str, str] = {}  # the title of the group that each top key is in
        self._by_size: list[Callable[[], None]] = []
        for group in groups:
            self._add_group(group)
        fields = [field for group in groups for field in group.fields]
        if others := [key for key in not_shown(content, fields) if key not in ignored]:
            small(f"The file also has these keys, which count and are kept: {', '.join(others)}.")
        self._update_visibility()

    def mark(self, problems: Sequence[Problem], unfold: bool = False) -> None:
        for key, element, group in self._inputs:
            is_named = any(f"{problem.column}.".startswith(f"{key}.") for problem in problems)
            if not element.is_deleted:
                element.classes(add="faulty" * is_named, remove="faulty" * (not is_named))
            if is_named and unfold:
                group.open()

    def labelled(self, error: InputError) -> InputError:
        """With the labels of the fields in place of the file and its keys."""

        def own(problem: Problem) -> Problem:
            label = self._labels.get(problem.column)
            message = problem.message.replace("the key is missing or empty", "it is empty")
            problem = replace(problem, message=self._in_labels(message), remedy=self._in_labels(problem.remedy))
            return replace(problem, file=label, column="") if label else problem

        return InputError(*dict.fromkeys(map(own, error.problems)))

    def _in_labels(self, text: str) -> str:
        """Messages name keys, as in `fire` or `action: seismic`."""

        def label(key: re.Match[str]) -> str:
            inner = [label for own, label in self._labels.items() if own.endswith(f".{key[1]}")]
            found = self._labels.get(key[1]) or self._blocks.get(key[1]) or (inner[0] if len(inner) == 1 else "")
            return f"“{found}”{(key[2] or '').replace(': true', ': ticked')}" if found else key[0]

        return re.sub(r"`([\w.]+)(: [^`]+)?`", label, text)

    def _add_group(self, group: Group) -> None:
        self._blocks = {str(field.place[0]): group.title for field in group.fields} | self._blocks
        with ui.expansion(group.title, value=group.is_open).classes("card group").props("dense") as expansion:
            if group.hint:
                small(group.hint)
            with box("fields"):
                for field in group.fields:
                    self._add_field(field, (), expansion)
        if when := group.when:
            self._shown_if.append((expansion, lambda: when(self.content) or any(map(self._is_set, group.fields))))

    def _is_set(self, field: Field) -> bool:
        return bool(cleaned(value_at(self.content, field.place)))

    def _add_field(self, field: Field, above: Place, group: ui.expansion) -> None:
        place = (*above, *field.place)
        key = _key(place)
        self._labels.setdefault(key, field.label)
        with box("field").style(f"grid-column: span {field.width}") as cell:
            if not fits(self.content, place, field):
                entry(field.label, "as in the file").props("readonly")
            elif field.kind == "rows":
                self._rows(field, place, cell, group)
            elif field.kind == "by size":
                self._sized(field, place, cell)
            else:
                self._single(field, place)
        if field.kind != "rows":
            self._inputs.append((key, cell, group))
        row = self._labels.get(_key(above))
        self._labels[key] = f"{row}, {field.label}" if row else field.label
        if when := field.when:
            self._shown_if.append(
                (cell, lambda: when(self.content) or (field.counts_if_hidden and self._is_set(field)))
            )

    def _single(self, field: Field, place: Place) -> None:
        value, label = value_at(self.content, place), field.label
        if field.kind == "flag":
            is_default = field.default in YES
            ui.checkbox(
                label,
                value=is_default if not value else value.lower() in YES,
                on_change=lambda event: self._set(
                    place, str(event.value).lower() * bool(value or event.value != is_default)
                ),
            ).props("dense")
        elif field.options is not None:
            self._choice(field, place, value)
        else:
            tidy = with_point if field.kind == "number" else str
            made = entry(label, value or "", lambda event: self._set(place, tidy(event.value or "")))
            made.props.update(placeholder=field.default, suffix=field.unit)

    def _choice(self, field: Field, place: Place, value: Any) -> None:
        is_several, chosen = field.kind == "several", value if isinstance(value, list) else [value] * bool(value)
        options = dict(field.options or {})
        options |= {each: each for each in chosen if each not in options}
        is_open = field.kind == "open choice" or (is_several and all(key[0].isdigit() for key in options))

        def changed(new: Any) -> None:
            if not is_several:
                self._set(place, new or "")
            else:
                self._set(place, sorted(map(with_point, new), key=lambda each: (len(each.partition(".")[0]), each)))

        if field.default and not is_several:
            options = {"" if key == field.default != value else key: label for key, label in options.items()}
        shown = chosen if is_several else value or ("" if "" in options else None)
        more: dict[str, Any] = {"new_value_mode": "add-unique", "key_generator": str} if is_open else {}
        made = choice(field.label, options, shown, lambda event: changed(event.value), multiple=is_several, **more)
        made.props("use-chips" if is_several else "" if field.default else "clearable")
        made.props["placeholder"] = field.default * (is_several and not chosen)

    def _sized(self, field: Field, place: Place, cell: ui.element) -> None:
        """One value for all sizes, or one for each. With the default "each", only the latter."""
        is_fixed, sizes = field.default == "each", list[str]()
        earlier: dict[bool, Any] = {}  # by whether it was by size

        def fill(is_forced: bool = False) -> None:
            value, stated = value_at(self.content, place), self.content.get("diameters")
            offered = field.options or (stated if isinstance(stated, list) else [stated])
            now = list(dict.fromkeys([*map(str, filter(None, offered)), *(value if isinstance(value, dict) else ())]))
            if cell.is_deleted or not (is_forced or now != sizes):
                return
            sizes[:] = now
            with cell.clear(), box("by-size"):
                if is_fixed or isinstance(value, dict):
                    small(f"{field.label} in {field.unit}").classes("whole-line")
                    for size in sizes:
                        self._single(Field("", size if field.options else f"φ{size}", "number"), (*place, size))
                else:
                    self._single(Field("", field.label, "number", unit=field.unit), place)
                if not is_fixed:
                    ui.checkbox("By size", value=isinstance(value, dict), on_change=lambda e: switch(e.value)).props(
                        "dense"
                    )

        def switch(is_by_size: bool) -> None:
            now = earlier[not is_by_size] = value_at(self.content, place) or ""
            self._set(place, earlier.get(is_by_size) or (dict.fromkeys(sizes, now) if is_by_size else ""))
            fill(is_forced=True)

        fill(is_forced=True)
        self._by_size.append(fill)

    def _rows(self, field: Field, place: Place, cell: ui.element, group: ui.expansion) -> None:
        items = value_at(self.content, place) or []

        def refill(new: list[Content]) -> None:
            self._set(place, new)
            with cell.clear():
                self._rows(field, place, cell, group)

        for index in range(len(items)):
            with box("form-row"):
                with box("fields"):
                    for part in field.parts:
                        self._add_field(part, (*place, index), group)
                sign("close", f"Remove: {field.label}", lambda index=index: refill(items[:index] + items[index + 1 :]))
        button(field.label, lambda: refill([*items, {}]), "flat dense", "add")

    def _set(self, place: Place, value: Any) -> None:
        put(self.content, place, value)
        if place == ("diameters",):
            for fill in self._by_size:
                fill()
        self._update_visibility()
        self._on_change()

    def _update_visibility(self) -> None:
        for element, is_shown in self._shown_if:
            element.set_visibility(bool(is_shown()))


def _key(place: Place) -> str:
    """As a problem names it."""
    return ".".join(step for step in place if isinstance(step, str))
