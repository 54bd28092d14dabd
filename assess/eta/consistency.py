"""Slips of typing that show only once all rows are read, or that an assessment never makes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import Any, NamedTuple

from assess.concrete import BY_NAME
from assess.eta.model import CONDITIONS, BondRow, Eta, EtaHeading
from assess.eta.shorthand import KEYS


class Fault(NamedTuple):
    table: str
    message: str
    remedy: str


def faults(eta: Eta) -> Iterator[Fault]:
    for table in (name for name in Eta.model_fields if name not in EtaHeading.model_fields):
        first: dict[tuple[Any, ...], Any] = {}
        for row in getattr(eta, table):
            if first.setdefault(tuple(map(vars(row).get, (*KEYS, "name"))), row) is not row:
                yield Fault(table, f"two rows hold for {_place(row)}", "Keep one")
    for row in eta.bond:
        if max(row.f_bd_pir or 0, row.f_bd_pir_seis or 0) > BY_NAME[row.concrete].f_bd:
            message = f"the bond strength for {_place(row)} is over that of cast-in bars"
            yield Fault("bond", message, "Check it against the ETA")
    for curve in eta.fire:
        if (curve.a or curve.b) and not curve.is_complete:
            message = f"the curve for {_place(curve)} is incomplete"
            yield Fault("fire", message, "Give `model`, `a`, `b` and `theta_max`")
    yield from _overlaps("bond", eta.bond)
    yield from _overlaps("tr069", eta.tr069)


def _place(row: Any, without: Sequence[str] = ()) -> str:
    cells = (vars(row).get(key) for key in (*KEYS, "name") if key not in without)
    return ", ".join(f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells if cell is not None)


def _overlaps(table: str, rows: Sequence[Any]) -> Iterator[Fault]:
    """A row that names no condition holds wherever no other does, which must not be in doubt."""
    if not any(row.temperature_range or row.hole_condition for row in rows):
        return
    alike = defaultdict(list)
    for row in rows:
        alike[_place(row, without=CONDITIONS)].append(row)
    remedy = "Name the same conditions in each row"
    for group in alike.values():
        named = {(row.temperature_range, row.hole_condition) for row in group}
        for row, other in permutations(group, 2):
            is_wider = all(getattr(other, key) in {None, getattr(row, key)} for key in CONDITIONS)
            if is_wider and isinstance(row, BondRow) and _declares(other) and not _declares(row):
                message = f"the row for {_place(row)} lacks `f_bd_pir` or `alpha_lb`, and a wider one would stand in"
                yield Fault(table, message, remedy)
            crossing = row.temperature_range, other.hole_condition
            if all(crossing) and not (row.hole_condition or other.temperature_range or crossing in named):
                yield Fault(table, f"two rows hold for {_place(row)}, {other.hole_condition}", remedy)


def _declares(row: BondRow) -> bool:
    return bool(row.f_bd_pir and row.alpha_lb)
