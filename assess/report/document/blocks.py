"""What a document consists of, whatever its format. A plain `str` is always literal text, never markup."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple, TypeAlias

from assess.trace import Quantity


@dataclass(frozen=True)
class Symbol:
    """What follows the first underscore is the subscript, as in `f_bd,PIR`."""

    name: str


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Raised:
    text: str


@dataclass(frozen=True)
class Unit:
    """In the heading of a column, on a line of its own."""

    text: str


@dataclass(frozen=True)
class Traced:
    """A printed value and the quantities that it stands for."""

    text: str
    quantities: tuple[Quantity, ...]


Run: TypeAlias = str | Symbol | Strong | Raised | Unit | Traced
Inline: TypeAlias = Run | tuple[Run, ...]


@dataclass(frozen=True)
class Heading:
    text: Inline
    level: int = 1
    starts_page: bool = False  # in the PDF


@dataclass(frozen=True)
class Paragraph:
    """`tone` is "", "small", "entry" for a line to copy, "end" for the last line, or a box: "good" or "bad"."""

    text: Inline
    tone: str = ""
    leads: bool = False  # it stays on the page of what follows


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
    merge_equal: bool = False  # neighbouring cells of a row, as an ETA prints them
    spans: Sequence[tuple[Inline, int]] = ()  # in the PDF: titles over so many columns each
    groups: Sequence[int] = ()  # in the PDF: the rows that start a group, which alone have a rule over them
    note: str = ""  # under the last row


@dataclass(frozen=True)
class Plot:
    """`drawing` is all that its image depends on. The curve of `specimens[n]` has the id `specimen-n` in that image."""

    caption: Inline
    drawing: bytes
    specimens: tuple[str, ...] = ()


# By drawing: SVG, or PNG for Word.
Images: TypeAlias = Mapping[bytes, bytes]


@dataclass(frozen=True)
class Gallery:
    plots: Sequence[Plot]
    columns: int = 2


@dataclass(frozen=True)
class Working:
    """Computed quantities, each with its formula in symbols and in numbers."""

    quantities: Sequence[Quantity]


@dataclass(frozen=True)
class Signatures:
    statement: str
    roles: Sequence[str]


@dataclass(frozen=True)
class Contents:
    """Where a format with pages puts its table of contents. What comes before it is the title page."""


Block: TypeAlias = Contents | Heading | Paragraph | Bullets | Table | Gallery | Working | Signatures


class Attachment(NamedTuple):
    name: str
    description: str
    content: bytes  # text, in UTF-8


@dataclass(frozen=True)
class Document:
    """`label` and `identifier` stand on every page. `specimens` describes each, for the derivations that end there.

    With `attachments`, the PDF is PDF/A-3.
    """

    title: str
    subtitle: str
    label: str
    blocks: Sequence[Block]
    specimens: Mapping[str, Sequence[str]] = field(default_factory=dict)
    identifier: str = ""
    attachments: Sequence[Attachment] = ()
    issued: date | None = None


def plots_in(blocks: Iterable[Block]) -> list[Plot]:
    return [plot for block in blocks if isinstance(block, Gallery) for plot in block.plots]


def marked(text: str) -> tuple[Run, ...]:
    """The product's own wording, with $symbols$ and $^exponents$. Never for a user's text."""
    parts = enumerate(text.split("$"))
    return tuple(
        part if n % 2 == 0 else Raised(part[1:]) if part[0] == "^" else Symbol(part) for n, part in parts if part
    )


def runs(inline: Inline) -> Iterator[Run]:
    """With control characters, which no format can show, as blanks."""
    for run in inline if isinstance(inline, tuple) else (inline,):
        yield (
            printable(run) if isinstance(run, str) else Strong(printable(run.text)) if isinstance(run, Strong) else run
        )


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() or c == "\xa0" else " " for c in text)


def plain(inline: Inline) -> str:
    def text(run: Run) -> str:
        if isinstance(run, str | Symbol):
            return run if isinstance(run, str) else run.name
        return f"^({run.text})" if isinstance(run, Raised) else f" {run.text}" if isinstance(run, Unit) else run.text

    return "".join(map(text, runs(inline)))
