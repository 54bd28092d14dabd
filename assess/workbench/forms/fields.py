"""What a form consists of, and how it reads and changes the content of a file, in which every scalar is text."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from assess.workbench.desk.yaml_edits import Content

Kind = Literal["text", "number", "choice", "open choice", "flag", "several", "by size", "rows"]
Place = tuple[str | int, ...]
YES = {"true", "yes", "on", "1", "y", "t"}


@dataclass(frozen=True)
class Field:
    """`key` is its path, with dots. `default` is what holds while it is empty. `width` is in twelfths of a line.

    It is hidden while `when` is false, unless it holds a value that counts. `parts` are the columns of rows.
    """

    key: str
    label: str
    kind: Kind = "text"
    width: int = 3
    unit: str = ""
    default: str = ""
    options: Mapping[str, str] | None = None
    parts: Sequence["Field"] = ()
    when: Callable[[Content], object] | None = None
    counts_if_hidden: bool = True

    @property
    def place(self) -> Place:
        return tuple(int(step) if step.isdecimal() else step for step in self.key.split("."))


@dataclass(frozen=True)
class Group:
    title: str
    fields: Sequence[Field]
    hint: str = ""
    is_open: bool = False
    when: Callable[[Content], object] | None = None


def text(key: str, label: str, width: int = 6, **more: Any) -> Field:
    return Field(key, label, "text", width, **more)


def number(key: str, label: str, unit: str = "", default: str = "", width: int = 3, **more: Any) -> Field:
    return Field(key, label, "number", width, unit, default, **more)


def choice(key: str, label: str, options: Iterable[Any], default: str = "", width: int = 3, **more: Any) -> Field:
    return Field(key, label, more.pop("kind", "choice"), width, "", default, _labelled(options), **more)


def several(key: str, label: str, options: Iterable[Any], width: int = 6, **more: Any) -> Field:
    return Field(key, label, "several", width, options=_labelled(options), **more)


def flag(key: str, label: str, width: int = 6, **more: Any) -> Field:
    return Field(key, label, "flag", width, **more)


def rows(key: str, label: str, *parts: Field, **more: Any) -> Field:
    """`label` names one row."""
    return Field(key, label, "rows", 12, parts=parts, **more)


def _labelled(options: Iterable[Any]) -> dict[str, str]:
    return dict(options) if isinstance(options, Mapping) else {str(each): str(each) for each in options}


def value_at(content: Any, place: Place) -> Any:
    for step in place:
        if isinstance(content, list) and isinstance(step, int):
            content = content[step] if step < len(content) else None
        else:
            content = content.get(step) if isinstance(content, dict) else None
    return content


def fits(content: Any, place: Place, field: Field) -> bool:
    """Whether the field can show what the file has there. If not, it has to leave that alone."""
    for count, step in enumerate(place):
        if not isinstance(value_at(content, place[:count]), (list if isinstance(step, int) else dict) | None):
            return False
    value = value_at(content, place)
    items = list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else []
    kind, by_size = field.kind, dict if field.default == "each" else dict | str
    shapes: Any = {"rows": list, "several": list | str, "by size": by_size}.get(kind, str)
    return isinstance(value, shapes | None) and all(isinstance(each, dict if kind == "rows" else str) for each in items)


def put(content: Any, place: Place, value: Any) -> None:
    step, *rest = place
    if isinstance(step, int):
        content += [""] * (step + 1 - len(content))
    if not rest:
        content[step] = value
        return
    if not value_at(content, (step,)):
        content[step] = [] if isinstance(rest[0], int) else {}
    put(content[step], tuple(rest), value)


def cleaned(content: Any) -> Any:
    """A copy without what is empty. Half of a pair stays, so that its other half is asked for."""
    if isinstance(content, dict):
        return {key: own for key, value in content.items() if (own := cleaned(value))}
    if isinstance(content, list):
        items = [cleaned(item) for item in content]
        return [item for item in items if item or not isinstance(item, dict)] if any(items) else []
    return content.strip() if isinstance(content, str) else content


def with_point(typed: str) -> str:
    """A decimal comma as a point. `1,000` may be a thousand, so it is left for the model to refuse."""
    typed = typed.strip().replace("−", "-")
    return typed.replace(",", ".") if re.fullmatch(r"-?(\d+,(\d\d?|\d{4,})|0,\d+)", typed) else typed


def not_shown(content: Content, fields: Iterable[Field]) -> list[str]:
    """The keys of the file that no field stands for."""

    def strays(value: Any, own: Sequence[Field], depth: int, path: str) -> Iterator[str]:
        if isinstance(value, list) and depth and any(len(field.place) == depth and field.parts for field in own):
            for row in value:
                yield from strays(row, [part for field in own for part in field.parts], 0, path)
        elif isinstance(value, dict) and not (depth and any(len(field.place) == depth for field in own)):
            for key, inner in value.items():
                below = [field for field in own if field.place[depth] == key]
                yield from strays(inner, below, depth + 1, f"{path}{key}.") if below else [path + key]

    return list(dict.fromkeys(strays(cleaned(content), list(fields), 0, "")))


def rebased(start: Any, mine: Any, theirs: Any, clashes: list[str], key: str = "") -> Any:
    """`theirs`, with what has changed from `start` to `mine`. The keys at which both differ are added to `clashes`."""
    if mine in (start, theirs) or theirs == start:
        return mine if theirs == start else theirs
    if all(isinstance(each, dict | None) for each in (start, mine, theirs)):
        start, mine, theirs = start or {}, mine or {}, theirs or {}
        own = {k: rebased(start.get(k), mine.get(k), theirs.get(k), clashes, f"{key}.{k}") for k in theirs | mine}
        return cleaned(own)
    # A pair has its order. Rows may have been moved, and a change would land on another.
    if all(isinstance(each, list) and list(map(type, each)) == [str, str] for each in (start, mine, theirs)):
        return [rebased(*items, clashes, key) for items in zip(start, mine, theirs, strict=True)]
    clashes.append(key.lstrip("."))
    return theirs


def after_rebasing(clashes: Sequence[str]) -> str:
    told = "The file was changed meanwhile, so nothing was written. The form now shows it with your changes"
    but = f", but for {', '.join(dict.fromkeys(clashes))}, where it has the other's" * bool(clashes)
    return f"{told}{but}. Check it, and save again."
