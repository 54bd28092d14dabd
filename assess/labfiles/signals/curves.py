"""Which of a file's tables hold a curve, as against results, or a list of the curve's peaks and valleys."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from assess.labfiles.channels import candidates
from assess.labfiles.mapping import Mapping
from assess.labfiles.signals.conversion import factor_of
from assess.labfiles.signals.rates import side_by_side
from assess.labfiles.table import Floats, Table, travel
from assess.labfiles.vocabulary import stem

_SPARSE = 2.5  # times the step of the timed data


def curves_among(tables: Sequence[Table], required: Sequence[str], mapping: Mapping) -> list[Table]:
    """In the order of the file; at least one."""
    if len(tables) == 1 and len(tables[0].blocks) < 2:
        return [tables[0]]
    tables = [_without_empty_rows(table) for table in tables]
    if len(tables) == 1:
        return [_without_extremes(tables[0])]

    def serves(table: Table) -> bool:
        return all(any(getattr(mapping, r) or candidates(table, r) for r in need.split(" or ")) for need in required)

    longest = max(tables, key=lambda table: table.rows)
    long_enough = [table for table in tables if 10 * table.rows > longest.rows and table.rows > 3]
    serving = [table for table in tables if serves(table) and (table in long_enough or _rises_from_rest(table))]
    timed = [table for table in serving if not (table.blocks and all(b.lists_extremes for b in table.blocks))]
    if not any(table in long_enough for table in serving):
        groups = [table for table in tables if table.rows > 3 and _has_time(table)]
        return [joined if len(groups) > 1 and serves(joined := side_by_side(groups)) else longest]
    main = max(timed or serving, key=lambda table: table.rows)
    curves = [table for table in timed or serving if table is main or _is_a_curve(table, main)]
    remarks = [
        f"gaps: {other.rows} rows that seem to belong to the curve stand under another header and were left out"
        for other in tables
        if other not in curves and (other in timed or other not in serving) and _belongs_to(other, main)
    ]
    main.remarks += remarks + [_left_out(table.rows) for table in serving if timed and table not in timed]
    return [_without_extremes(table) for table in curves]


def _without_empty_rows(table: Table) -> Table:
    filled = np.zeros(table.rows, bool)
    for column in table.columns:
        filled |= ~np.isnan(column.values) if column.overflow is None else ~np.isnan(column.values) | column.overflow
    if filled.all() or not filled.any():
        return table
    before = np.append(0, filled.cumsum())
    return replace(
        table.only(filled), blocks=tuple(b._replace(first_row=int(before[b.first_row])) for b in table.blocks)
    )


def _signal(table: Table, role: str) -> Floats | None:
    found = candidates(table, role)
    return found[0].values * factor_of(found[0]) if found else None


def _has_time(table: Table) -> bool:
    time = _signal(table, "time")
    return time is not None and bool((np.diff(time) >= 0).all())


def _rises_from_rest(table: Table) -> bool:
    """As a test does, however short, and no list of results."""
    load, slip = _signal(table, "load"), _signal(table, "displacement")
    if load is None or table.rows < 4 or not abs(load[0]) <= 0.5 * travel(load) > 0:
        return False
    if slip is None:
        return _has_time(table)
    moved = np.abs(slip - slip[0])[np.isfinite(slip)]
    return len(moved) > 3 and bool(moved.max() > 0 and np.diff(moved).min() >= -0.2 * moved.max())


def _is_a_curve(table: Table, main: Table) -> bool:
    """Short blocks of results may have the channels too."""
    if table.rows > 20 or 2 * table.rows > main.rows:
        return True
    texts, stems = ([[way(c.heading.text) for c in each.columns] for each in (table, main)] for way in (str, stem))
    if texts[0] != texts[1] and stems[0] == stems[1] and _rises_from_rest(table):  # the headers are numbered
        return True
    if (_belongs_to(table, main) and not _start_alike(table, main)) or _lies_on(table, main):
        return False
    names = ([stem(c.heading.name) for c in each.columns if c.heading.unit] for each in (table, main))
    return _rises_from_rest(table) + _has_time(table) + (next(names) == next(names)) >= 2


def _start_alike(block: Table, table: Table) -> bool:
    pairs = [(_signal(block, role), _signal(table, role)) for role in ("load", "displacement")]
    return all(a is not None and b is not None and abs(a[0] - b[0]) < 0.1 * travel(a) for a, b in pairs)


def _belongs_to(block: Table, table: Table) -> bool:
    """Whether `block` seems to be a piece of the same curve: its end, its start or a stretch within."""
    if min(block.rows, table.rows) < 3 or block.dialect.get("sheet") != table.dialect.get("sheet"):
        return False
    return _goes_on(table, block) or _goes_on(block, table) or _fills_a_gap(block, table)


def _goes_on(first: Table, second: Table) -> bool:
    """Whether the columns of `second` start where those of `first` end, as after a stray line taken for a header."""
    joints = [np.append(a.values[-3:], b.values[:3]) for a, b in zip(first.columns, second.columns, strict=False)]
    steps = [np.abs(np.diff(joint)) for joint in joints if np.isfinite(joint).all()]
    return len(steps) >= 2 and all(step[2] <= 3 * np.delete(step, 2).max() for step in steps)


def _fills_a_gap(block: Table, table: Table) -> bool:
    """Whether a rising column of `block` lies inside the largest step of its like, as under a damaged header."""
    for inner, outer in zip(block.columns, table.columns, strict=False):
        place = int(np.diff(outer.values).argmax()) + 1
        if (np.diff(np.insert(outer.values, place, inner.values)) > 0).all():
            return True
    return False


def _lies_on(block: Table, table: Table) -> bool:
    """Whether the rows of `block` are a few picked from the same test: far apart in time, and on its curve."""
    time, at, load, picked = (_signal(each, role) for role in ("time", "load") for each in (table, block))
    if time is None or at is None or load is None or picked is None or table.rows < 2 * block.rows:
        return False
    step = float(np.median(np.diff(time)))
    is_sparse = block.rows == 1 or np.median(np.diff(at)) > _SPARSE * step
    is_within = at.min() < time[-1] + step and at.max() > time[0] - step and not _fills_a_gap(block, table)
    tolerance = (0.05 if block.rows <= 3 else 0.01) * travel(load)  # more rows might be a like specimen
    return bool(is_sparse and is_within and np.abs(np.interp(at, time, load) - picked).max() < tolerance)


def _without_extremes(table: Table) -> Table:
    """Without the blocks that repeat the peaks and valleys of the timed data under the same header."""
    if len(table.blocks) < 2:
        return table
    time = _signal(table, "time")
    is_titled = any(block.lists_extremes for block in table.blocks)
    if time is not None and not is_titled and not (time[1:] < time[:-1]).any():
        return table
    spans = [slice(*pair) for pair in pairwise([*(block.first_row for block in table.blocks), table.rows])]
    titled = [span for span, block in zip(spans, table.blocks, strict=True) if block.lists_extremes]
    longest = max(span.stop - span.start for span in spans)
    suspects = titled or [span for span in spans if 2 * (span.stop - span.start) <= longest][:1000]
    kept = np.ones(table.rows, bool)
    for span in suspects:
        kept[span] = False
    if kept.all() or not kept.any():
        return table
    timed = table.only(kept)
    for span in (span for span in suspects if span.stop > span.start):
        if not titled:
            kept[span] = not _lies_on(table.only(span), timed)
        elif time is None:  # a word in the preamble is no title, so the first rows of the curve stay
            kept[span] = timed.rows > 2 and _rises_from_rest(block := table.only(span)) and _goes_on(block, timed)
        else:
            own = _signal(timed, "time")
            kept[span] = own is not None and bool((time[span] < own[0]).all() or (time[span] > own[-1]).all())
    if kept.all():
        return table
    timed = table.only(kept)
    timed.remarks.append(_left_out(int((~kept).sum())))
    return timed


def _left_out(rows: int) -> str:
    return f"{rows} rows that list only peaks and valleys stand beside the timed data, and were left out"
