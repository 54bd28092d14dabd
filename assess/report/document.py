"""What a document consists of, whatever its format. A plain `str` is always literal text, never markup."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from assess.trace import Quantity


@dataclass(frozen=True)
class Symbol:
    """What follows the first underscore is the subscript, as in `f_bd,PIR`."""

    name: str


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Traced:
    """A printed value and the quantities that it stands for."""

    text: str
    quantities: tuple[Quantity, ...]


Run: TypeAlias = str | Symbol | Strong | Traced
Inline: TypeAlias = Run | tuple[Run, ...]


@dataclass(frozen=True)
class Heading:
    text: Inline
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    """`tone` is "", "small", or one of the boxes "good" and "bad"."""

    text: Inline
    tone: str = ""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Inline]


@dataclass(frozen=True)
class Table:
    """`align` has a letter for each column: l, c or r, or w for text that takes the width left over."""

    caption: Inline
    header: Sequence[Inline]
    rows: Sequence[Sequence[Inline]]
    align: str


Block: TypeAlias = Heading | Paragraph | Bullets | Table


def marked(text: str) -> tuple[Run, ...]:
    """The product's own wording, with symbols between dollar signs. Never for a user's text."""
    return tuple(Symbol(part) if index % 2 else part for index, part in enumerate(text.split("$")) if part)


def runs(inline: Inline) -> Iterator[Run]:
    """With control characters, which no format can show, as blanks."""
    for run in inline if isinstance(inline, tuple) else (inline,):
        yield (
            printable(run) if isinstance(run, str) else Strong(printable(run.text)) if isinstance(run, Strong) else run
        )


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() or c == "\xa0" else " " for c in text)


def plain(inline: Inline) -> str:
    return "".join(
        run if isinstance(run, str) else run.name if isinstance(run, Symbol) else run.text for run in runs(inline)
    )
