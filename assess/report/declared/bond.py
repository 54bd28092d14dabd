"""The performance tables as an ETA prints them: equal sizes, working lives and drilling methods merged."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from assess.concrete import CLASSES
from assess.ead330087.declaration import Row
from assess.report.declared.wording import ENGLISH, Wording
from assess.report.document.blocks import Inline, Table, Traced
from assess.report.document.numbers import NONE
from assess.results.result import Result

_Content = tuple[tuple[str, ...], ...]


class Characteristic(NamedTuple):
    key: str
    phrase: str
    decimals: int
    seismic: bool = False


STATIC = (
    Characteristic("alpha_lb", "alpha_lb", 1),
    Characteristic("k_b", "k_b", 2),
    Characteristic("f_bd_pir", "f_bd_pir", 1),
)


SEISMIC = (
    Characteristic("alpha_lb", "alpha_lb_seis", 1, seismic=True),
    Characteristic("k_b_seis", "k_b_seis", 2, seismic=True),
    Characteristic("f_bd_pir_seis", "f_bd_pir_seis", 1, seismic=True),
)


class Merged(NamedTuple):
    """One printed table: for each range of sizes, a cell for each concrete class."""

    drilling: list[str]
    lives: list[int]
    rows: list[tuple[list[float], list[Inline]]]


def merge(result: Result, what: Characteristic, provisional: bool) -> list[Merged]:
    """With `provisional`, a value that a blocker withholds stands in brackets; without, it is left out."""
    product = result.assessment.product
    key, seismic = what.key, what.seismic
    flag = "provisional_seis" if seismic else "provisional"
    sizes = product.seismic_diameters if seismic else product.diameters

    def text(row: Row) -> str:
        if row[key] is None or (seismic and row["k_b_seis"] is None) or (row[flag] and not provisional):
            return NONE
        value = f"{row[key].value:.{1 if row[key].value == 1 else what.decimals}f}"
        return f"({value})" if row[flag] else value

    cells: dict[tuple[str, int, float], list[Row]] = defaultdict(list)
    for row in result.traced["bond"]:
        cells[row["drilling"], row["working_life"], row["diameter"]].append(row)
    printed = {place: tuple(map(text, rows)) for place, rows in cells.items()}
    methods: dict[tuple[_Content, tuple[int, ...]], list[str]] = defaultdict(list)
    for drilling in product.drilling:
        lives: dict[_Content, list[int]] = defaultdict(list)
        for life in product.working_life:
            lives[tuple(printed[drilling, life, size] for size in sizes)].append(life)
        for content, equal in lives.items():
            methods[content, tuple(equal)].append(drilling)
    tables = []
    for (content, alike), drillings in methods.items():
        rows = []
        for texts, run in groupby(zip(sizes, content, strict=True), key=lambda pair: pair[1]):
            span = [size for size, _ in run]
            behind = zip(*(cells[d, life, size] for d in drillings for life in alike for size in span), strict=True)
            line: list[Inline] = [
                value if value == NONE else Traced(value, tuple(dict.fromkeys(each[key] for each in column)))
                for value, column in zip(texts, behind, strict=True)
            ]
            rows.append((span, line))
        tables.append(Merged(drillings, list(alike), rows))
    return tables


def class_tables(
    result: Result, what: Characteristic, provisional: bool = True, say: Wording = ENGLISH
) -> Iterator[Table]:
    for merged in merge(result, what, provisional):
        if any(value != NONE for _, row in merged.rows for value in row):
            yield Table(
                say(
                    "scoped", title=say(what.phrase), methods=say.joined(merged.drilling), years=say.years(merged.lives)
                ),
                [say("size"), *(concrete.name for concrete in CLASSES)],
                [[say.span([f"{size:g}" for size in span]), *row] for span, row in merged.rows],
                "l" + "c" * len(CLASSES),
                merge_equal=not what.key.startswith("f_bd"),
            )
