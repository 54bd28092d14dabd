"""What a Word file holds beyond the blocks that every format knows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from assess.report.document import blocks as doc


class Gap(str):
    """Text that stands where a person has to fill something in. It is highlighted."""


@dataclass(frozen=True)
class Picture:
    """A PNG or JPEG, with its size in pixels. Without `width_mm` it fills its place."""

    content: bytes
    size: tuple[int, int]
    width_mm: float | None = None


@dataclass(frozen=True)
class Figure:
    caption: doc.Inline
    shows: Picture | Gap


@dataclass(frozen=True)
class Figures:
    """`height` is the share of the page that one of them may take, unless it has a width of its own."""

    figures: Sequence[Figure]
    columns: int = 1
    height: float = 0.3


@dataclass(frozen=True)
class Steps:
    """Each picture with its text beside it."""

    steps: Sequence[Figure]


@dataclass(frozen=True)
class Sheet:
    """Starts an annex on a new page. Headers and footers may repeat its name and title."""

    name: str
    title: str


Block: TypeAlias = doc.Block | Figures | Steps | Sheet


@dataclass(frozen=True)
class Template:
    """`name` is what messages call the file."""

    name: str
    content: bytes


@dataclass(frozen=True)
class Draft:
    """`label` stands on every page, and `fields` fill the placeholders. `opening` names the pages before any Sheet."""

    title: str
    subtitle: str
    label: str
    opening: Sheet
    blocks: Sequence[Block]
    fields: Mapping[str, str]
    locale: str  # such as de-DE
    page_word: str
    template: Template | None = None
