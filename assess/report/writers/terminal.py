"""Prints a document on the terminal."""

import os
import sys
from collections.abc import Iterable
from typing import Literal

from rich import box, table
from rich.console import Console
from rich.text import Text

from assess.report.document.blocks import Block, Bullets, Heading, Inline, Paragraph, Strong, Table, plain, runs

_TONES = {"": "", "small": "dim", "entry": "", "end": "", "good": "green", "bad": "red"}
_JUSTIFY: dict[str, Literal["left", "center", "right"]] = {"l": "left", "w": "left", "c": "center", "r": "right"}
_PIPED_WIDTH = 120


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """A reader that stops early, such as `head`, must not change the exit status."""
        self.quiet = True
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def show(blocks: Iterable[Block]) -> None:
    console = _Console(highlight=False)
    if not console.is_terminal:
        console.width = _PIPED_WIDTH
    for block in blocks:
        if isinstance(block, Heading):
            console.print(
                "\n" * (block.level == 1), _text(block.text, "bold underline" if block.level == 1 else "bold"), sep=""
            )
        elif isinstance(block, Paragraph):
            console.print(_text(block.text, _TONES[block.tone]), soft_wrap=True)
        elif isinstance(block, Bullets):
            for item in block.items:
                console.print(Text("- ") + _text(item), soft_wrap=True)
        elif isinstance(block, Table):
            if block.caption:
                console.print(_text(block.caption, "italic"), soft_wrap=True)
            console.print(_table(block))
            console.print(_text(block.note, "dim"), end="\n" * (1 + bool(block.note)), soft_wrap=True)


def _text(inline: Inline, style: str = "") -> Text:
    return Text.assemble(
        *((plain(run), "bold" if isinstance(run, Strong) else "") for run in runs(inline)), style=style
    )


def _table(block: Table) -> table.Table:
    grid = table.Table(box=box.SIMPLE_HEAD, show_edge=False, padding=0, show_header=any(block.header))
    for title, align in zip(block.header, block.align, strict=True):
        grid.add_column(_text(title), justify=_JUSTIFY[align], overflow="fold")
    for row in block.rows:
        grid.add_row(*map(_text, row))
    return grid
