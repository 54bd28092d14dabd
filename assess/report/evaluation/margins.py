"""The margins, for the terminal and the evaluation report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from assess.ead330087.declaration import BOND_SYMBOLS, Row
from assess.report.declared.by_class import Lines, class_line, merged, tables_by_class
from assess.report.document.blocks import Block, Heading, Inline, Paragraph, Symbol, Table, marked
from assess.report.document.numbers import NONE, declared, joined
from assess.studies.margins import REACH, Margins

_NAMES = {"reduced": "Reduced seismic cover", "theta_max": "$θ_max$"}


def sections(margins: Margins) -> Iterator[Block]:
    if not margins.steps:
        return
    yield Heading("Margins")
    yield Paragraph(
        "Reserve: how far the mean bond strengths of all series may fall together before the step is lost. "
        "Shortfall: how far they must rise for the next step. Values in brackets are provisional."
    )
    yield Paragraph(
        f"Bootstrap, as information outside the EAD: the specimens of each series were drawn {margins.draws} times "
        f"with replacement (seed {margins.seed}), and the share is that of the draws which give the same value. "
        "Counts, limits on scatter and the pass/fail criteria are not checked again.",
        "small",
    )
    yield _governing(margins)
    shares = {_place(row): row["same"] for row in margins.bootstrap if row["table"] == "bond"}
    for key in ("k_b", "k_b_seis"):
        steps = [row for row in margins.steps if row["key"] == key]
        yield from tables_by_class(f"Margins of ${BOND_SYMBOLS[key]}$", steps, lambda rows: _step_lines(rows, shares))
    if others := [row for row in margins.bootstrap if row["table"] != "bond"]:
        rows: list[list[Inline]] = [[r["drilling"], marked(_NAMES[r["key"]]), _share(r["same"])] for r in others]
        yield Table("Bootstrap of the other values (outside the EAD)", ["Drilling", "Value", "Same, %"], rows, "llr")
    for series in dict.fromkeys(row["series"] for row in margins.without):
        without = [row for row in margins.without if row["series"] == series]
        if any(row["changes"] for row in without):
            yield from tables_by_class(
                f"Rows that change (*) without the reduction from series {series}", without, _without_lines
            )
        else:
            yield Paragraph(f"Without the reduction from series {series}, no declared value would change.")


def closest(all_steps: Sequence[Row]) -> Iterator[Block]:
    """The step nearest to being lost, and the one nearest to being gained."""
    alike: dict[tuple[Inline, ...], list[str]] = defaultdict(list)
    for (drilling, life), of_life in groupby(all_steps, key=lambda row: (row["drilling"], row["working_life"])):
        steps = list(of_life)
        down, up = (_nearest(steps, *keys) for keys in (("reserve", "next_down"), ("shortfall", "next_up")))
        alike[str(life), down, up].append(drilling)
    rows = [[joined(drillings), *cells] for cells, drillings in alike.items()]
    if rows:
        header = ["Drilling", "Years", "Smallest reserve in bond strength", "Smallest shortfall to a higher step"]
        yield Table("The closest margins", header, rows, "lrww")


def _nearest(steps: list[Row], distance: str, other: str) -> str:
    row = min((row for row in steps if row[distance] is not None), key=lambda row: row[distance], default=None)
    if row is None:
        return NONE
    change = f"{BOND_SYMBOLS[row['key']]} {row['value']:.2f} to {f'{row[other]:.2f}' if row[other] else 'none'}"
    return f"{row[distance]:.1f} %: φ{row['diameter']:g}, {row['concrete']}, {change}"


def _place(row: Row, key: str = "") -> tuple[object, ...]:
    return row["drilling"], row["working_life"], row["diameter"], row["concrete"], key or row["key"]


def _share(percent: float) -> str:
    """Rounded down, so that 100 means every draw."""
    return str(int(percent))


def _step_lines(rows: Sequence[Row], shares: dict[tuple[object, ...], float]) -> Lines:
    def distance(row: Row, key: str) -> str:
        is_top = key == "shortfall" and row["value"] == 1
        return f"{row[key]:.1f}" if row[key] is not None else NONE if is_top else f"> {REACH}"

    key = rows[0]["key"]
    lines = [
        class_line(
            Symbol(BOND_SYMBOLS[key]), rows, lambda r: ("({:.2f})" if r["provisional"] else "{:.2f}").format(r["value"])
        ),
        class_line("Reserve, %", rows, lambda row: distance(row, "reserve")),
        class_line("Shortfall, %", rows, lambda row: distance(row, "shortfall")),
        class_line("Bootstrap, %", rows, lambda row: _share(shares[_place(row)])),
    ]
    if key == "k_b":
        lines.append(
            class_line(marked("Bootstrap $α_lb$, %"), rows, lambda row: _share(shares[_place(row, "alpha_lb")]))
        )
    return tuple(line for line in lines if set(line[1:]) != {NONE})


def _without_lines(rows: Sequence[Row]) -> Lines:
    def changes(row: Row, key: str) -> bool:
        return key in (row["changes"] or "").split()

    def line(key: str) -> tuple[Inline, ...]:
        return class_line(
            Symbol(BOND_SYMBOLS[key]), rows, lambda row: "*" * changes(row, key) + declared(key, row[key])
        )

    return tuple(line(key) for key in BOND_SYMBOLS if any(changes(row, key) for row in rows))


def _governing(margins: Margins) -> Table:
    def cells(rows: Sequence[Row]) -> tuple[str, ...]:
        (row,) = rows
        return row["strength_20"], row["strength_50"], f"{row['total']:.3f}", row["reduced_by"] or NONE

    body = [
        [joined(drillings), joined(lives), sizes, *each]
        for drillings, lives, ranges in merged(margins.governing, cells)
        for sizes, each in ranges
    ]
    header = ["Drilling", "Years", "φ in mm", "Strength in C20/25", "Strength in C50/60", "Reduction", "From series"]
    return Table("The series that govern", header, body, "lllwwrl")
