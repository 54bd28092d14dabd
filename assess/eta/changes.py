"""Which cells of two sets of flat tables differ."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

# The columns that say what a row is about. A table has some of them.
_KEYS = (
    *("test_id", "name", "drilling", "working_life", "series", "diameter", "concrete", "temperature", "batch"),
    *("tested_with", "exposure", "theta", "message", "of", "symbol", "entry", "demand", "table", "key"),
    *("temperature_range", "hole_condition"),
)
DECLARED_TABLES = ("bond", "fire", "seismic_cover", "tension_anchors", "installation", "intended_use", "tr069")
_USE_AT_INSTALLATION = ("min_temperature", "max_temperature", "hole_diameter")
# A row that lacks this value is withheld as a whole.
_LEADING = ("max_embedment", "installation_direction")
_TOLERANCE = 1e-7  # a fit ends a little differently on another processor


class Change(NamedTuple):
    """`old` or `new` is None where that side has no value, or no such row."""

    table: str
    place: dict[str, Any]
    key: str
    old: Any
    new: Any
    causes: tuple[str, ...] = ()

    def as_row(self) -> dict[str, Any]:
        cells = {"key": self.key, "old": self.old, "new": self.new, "causes": "; ".join(self.causes) or None}
        return {"table": self.table} | self.place | cells


def declared_changes(old: Mapping[str, Any], new: Mapping[str, Any], both_state_use: bool = False) -> list[Change]:
    """Between the contents of two `eta.json`.

    Older results and typed-in ETAs may be silent on the intended use. So a part of it that one side lacks is a change
    only if `both_state_use`, and not where it merely comes and goes with the values that it belongs to.
    """
    changes = [change for table in DECLARED_TABLES for change in table_changes(table, old, new, ignored=("source",))]
    withheld = [(c.table, c.place) for c in changes if c.key in _LEADING and None in (c.old, c.new)]

    def counts(change: Change) -> bool:
        is_of_use = change.table == "intended_use" or change.key in _USE_AT_INSTALLATION
        if not is_of_use or None not in (change.old, change.new):
            return True
        return both_state_use and (change.table, change.place) not in withheld

    return list(filter(counts, changes))


def table_changes(
    table: str, old: Mapping[str, Any], new: Mapping[str, Any], ignored: Collection[str] = ()
) -> Iterator[Change]:
    before, after = (_by_place(rows if isinstance(rows := tables.get(table), list) else ()) for tables in (old, new))
    for place in before | after:
        was, now = before.get(place, {}), after.get(place, {})
        for key in was | now:
            if key not in _KEYS and key not in ignored and differ(was.get(key), now.get(key)):
                yield Change(table, dict(place[0]), key, was.get(key), now.get(key))


def differ(old: Any, new: Any) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return not math.isclose(old, new, rel_tol=_TOLERANCE, abs_tol=1e-12)
    return bool(old != new)


def _by_place(rows: Collection[Mapping[str, Any]]) -> dict[tuple[tuple[tuple[str, Any], ...], int], dict[str, Any]]:
    seen: Counter[tuple[tuple[str, Any], ...]] = Counter()
    placed = {}
    for row in rows:
        place = tuple((key, row[key]) for key in _KEYS if row.get(key) not in (None, ""))
        seen[place] += 1
        placed[place, seen[place]] = dict(_cells(row))
    return placed


def _cells(row: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """A curve or the factors by class as cells of their own, such as `k_fi_p.a`, and a curve's points as text."""
    for key, value in row.items():
        if isinstance(value, Mapping):
            yield from _cells(value, f"{prefix}{key}.")
        elif key == "points" and isinstance(value, list | tuple):
            yield prefix + key, "; ".join(f"{theta:g} °C: {each:g}" for theta, each in value)
        else:
            yield prefix + key, value
