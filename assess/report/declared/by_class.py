"""Tables with a column for each concrete class, in which equal sizes, lives and drilling methods stand once."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import TypeVar

from assess.concrete import CLASSES
from assess.ead330087.declaration import Row
from assess.report.document.blocks import Inline, Table, marked
from assess.report.document.numbers import NONE, joined, size_range

Content = TypeVar("Content", bound=Hashable)
Lines = tuple[tuple[Inline, ...], ...]
_CLASSES = [concrete.name for concrete in CLASSES]


def class_line(title: Inline, rows: Sequence[Row], text: Callable[[Row], str]) -> tuple[Inline, ...]:
    by_class = {row["concrete"]: text(row) for row in rows}
    return title, *(by_class.get(name, NONE) for name in _CLASSES)


def merged(
    rows: Iterable[Row], content: Callable[[Sequence[Row]], Content]
) -> Iterator[tuple[list[str], list[str], list[tuple[str, Content]]]]:
    """Drilling methods, working lives, and the content of each range of sizes. What is equal stands once."""
    tables: dict[tuple[str, int], list[tuple[str, Content]]] = {}
    for place, of_table in groupby(rows, key=lambda row: (row["drilling"], row["working_life"])):
        sizes = [(size, content(list(cells))) for size, cells in groupby(of_table, key=lambda row: row["diameter"])]
        runs = groupby(sizes, key=lambda pair: pair[1])
        tables[place] = [(size_range([size for size, _ in run]), each) for each, run in runs]
    lives: dict[tuple[str, tuple[tuple[str, Content], ...]], list[str]] = defaultdict(list)
    for (drilling, life), table in tables.items():
        lives[drilling, tuple(table)].append(str(life))
    methods: dict[tuple[tuple[str, ...], tuple[tuple[str, Content], ...]], list[str]] = defaultdict(list)
    for (drilling, ranges), equal in lives.items():
        methods[tuple(equal), ranges].append(drilling)
    return ((drillings, list(equal), list(ranges)) for (equal, ranges), drillings in methods.items())


def tables_by_class(title: str, rows: Iterable[Row], lines: Callable[[Sequence[Row]], Lines]) -> Iterator[Table]:
    for drillings, lives, ranges in merged(rows, lines):
        body = [["" if number else sizes, *line] for sizes, each in ranges for number, line in enumerate(each)]
        if body:
            caption = marked(f"{title}: {joined(drillings)}; {joined(lives)} years")
            yield Table(caption, ["φ in mm", "", *_CLASSES], body, "ll" + "r" * len(CLASSES))
