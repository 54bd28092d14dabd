"""Holds expected values against the tables of a result."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from assess.eta.changes import DECLARED_TABLES
from assess.inputs.numbers import STORED, AmbiguousNumber, parse_number
from assess.inputs.problems import nearest, quoted
from assess.validation.case import EXACT, Plain, Value, value
from assess.validation.references.reading import OWN_COLUMNS, Expectation, simplified

Row: TypeAlias = dict[str, Any]
# By name, where "" holds the result's own keys. A name may have several tables, and the first with the key counts.
Tables: TypeAlias = dict[str, list[list[Row]]]
NO_ROW = "no such row"
_NOT_DECLARED = {"notdeclared", "null", "none"}
_TRUTHS = dict.fromkeys(("true", "yes", "wahr", "ja", "1"), True) | dict.fromkeys(
    ("false", "no", "falsch", "nein", "0"), False
)
_PLACES = ("name", "drilling", "working_life", "temperature_range", "hole_condition", "diameter", "concrete")


class Unusable(ValueError):
    """With the column, the message and the remedy."""


def tables_of(*contents: Mapping[str, Any]) -> Tables:
    tables: Tables = {"": []}
    for content in contents:
        own = {key: rows for key, rows in content.items() if isinstance(rows, list)}
        tables[""].append([_flat({key: cell for key, cell in content.items() if key not in own})])
        for name, rows in own.items():
            if all(isinstance(row, dict) for row in rows):
                tables.setdefault(name, []).append(list(map(_flat, rows)))
    return tables


def _flat(row: Mapping[Any, Any], prefix: str = "") -> Row:
    """What is nested gets keys such as `bar_forces_kN.2`."""
    flat: Row = {}
    for key, cell in row.items():
        inner = dict(enumerate(cell, 1)) if isinstance(cell, list) else cell
        flat |= _flat(inner, f"{prefix}{key}.") if isinstance(inner, dict) else {f"{prefix}{key}": cell}
    return flat


def compare(expected: Expectation, tables: Tables) -> Value:
    """A row that the result lacks is a difference, as the program may have lost it."""
    name = _known(expected.table, tables, "table", "table") if expected.table else ""
    rows = next((rows for rows in tables[name] if _match(expected.key, _columns(rows))), None)
    rows = rows or [row for rows in tables[name] for row in rows]
    key, where = expected.key, expected.where
    if columns := _columns(rows):
        what = f"column of `{name}`" if name else "key of the result, and `table` is empty"
        key = _known(key, columns, "key", what)
        where = {_known(column, columns, column, what, OWN_COLUMNS): cell for column, cell in where.items()}
    found = [row for row in rows if all(_picks(cell, row.get(c), c, expected.decimal) for c, cell in where.items())]
    if len(found) > 1 or len(where) < len(expected.where):
        apart = [c for c in columns if c != key and len({row.get(c) for row in found}) > 1]
        remedy = f"Pick one, with one column each for such as {', '.join(apart[:4]) or 'the keys of the table'}"
        raise Unusable("", f"{len(found)} rows of `{name}` fit", remedy)
    kind = next((row[key] for row in (*found, *rows) if row.get(key) is not None), None)
    wanted, obtained = _typed(expected, kind), found[0].get(key) if found else NO_ROW
    if found and isinstance(wanted, str) and isinstance(obtained, str) and _picks(wanted, obtained, key, None):
        wanted = obtained
    elif wanted == NO_ROW:
        wanted = quoted(wanted)
    title = _title(name, key, {column: _as_typed(cell) for column, cell in where.items()})
    return value(f"Row {expected.row}: {title}", wanted, obtained, **_tolerance(expected, wanted))


def compare_declared(expected: Mapping[str, Any], obtained: Mapping[str, Any], is_whole: bool) -> Iterator[Value]:
    """The rows of an ETA, in the columns that it fills. One that `is_whole` is compared in all that it has."""
    for table in (name for name in DECLARED_TABLES if name in expected):
        wanted, found = (list(map(_flat, content[table] or ())) for content in (expected, obtained))
        known = [column for column in _PLACES if column in _columns(found)]
        pairs = [(row, _counterpart(row, found, known)) for row in wanted]
        filled = _columns(wanted, found if is_whole else [], are_filled=True)
        for key in _columns(wanted):
            if key in filled and key not in {*_PLACES, "source"}:
                yield from _column(f"{table}, {key}", key, pairs)
        if is_whole and (wanted or found):
            yield value(f"{table}: the number of rows", len(wanted), len(found))


def _counterpart(row: Row, others: list[Row], columns: list[str]) -> Row | None:
    for column in (column for column in columns if row.get(column) is not None):
        others = [other for other in others if other[column] == row[column]]
    return others[0] if len(others) == 1 else None


def _column(title: str, key: str, pairs: list[tuple[Row, Row | None]]) -> Iterator[Value]:
    """As an ETA prints it: the classes side by side, and sizes with equal values in one line."""
    lines: dict[tuple[str, float | None], list[tuple[Any, ...]]] = {}
    for row, other in pairs:
        words = (f"{row[c]}{' years' * (c == 'working_life')}" for c in _PLACES[:-2] if row.get(c))
        cells = row.get("concrete"), row.get(key), other.get(key) if other else NO_ROW
        lines.setdefault((", ".join(words), row.get("diameter")), []).append(cells)
    sizes: dict[tuple[str, tuple[Any, ...]], list[str]] = {}
    for (place, size), line in lines.items():
        sizes.setdefault((place, tuple(line)), []).extend([f"φ{size:g}"] if size else [])
    for (place, alike), named in sizes.items():
        classes, ones, others = zip(*alike, strict=True)
        span = [" to ".join(dict.fromkeys((classes[0], classes[-1])))] if classes[0] else []
        name = f"{title}: {', '.join([place, *named, *span])}"
        yield value(name, ones, others) if len(ones) > 1 else value(name, ones[0], others[0])


def _title(table: str, key: str, where: Mapping[str, Any]) -> str:
    place = ", ".join(f"{column} {cell}" for column, cell in where.items())
    return key + f" in {table}" * bool(table) + f", {place}" * bool(place)


def _columns(*tables: list[Row], are_filled: bool = False) -> list[str]:
    cells = (pair for rows in tables for row in rows for pair in row.items())
    return list(dict.fromkeys(key for key, cell in cells if cell is not None or not are_filled))


def _match(word: str, names: Iterable[str]) -> str | None:
    alike = [name for name in names if simplified(name) == simplified(word)]
    return word if word in alike else alike[0] if len(alike) == 1 else None


def _known(word: str, names: Iterable[str], column: str, what: str, others: Iterable[str] = ()) -> str:
    if match := _match(word, names):
        return match
    near = nearest(word, [*names, *others])
    choices = ", ".join(filter(None, names))
    raise Unusable(
        column,
        f"{quoted(word)} is no {what}",
        f"Write `{near}`, if that is meant" if near else f"Choose from {choices}",
    )


def _as_typed(cell: str) -> str:
    return cell.removesuffix(STORED) if re.fullmatch(rf"-?\d+\.\d+{STORED}", cell) else cell


def _picks(cell: str, found: Any, column: str, decimal: str | None) -> bool:
    if isinstance(found, bool):
        return _TRUTHS.get(cell.lower()) is found
    if isinstance(found, int | float) or (column == "series" and str(found).isdecimal()):
        with suppress(ValueError):
            return parse_number(cell.lstrip("Øøφ "), decimal) == float(found)
        return False
    return found is not None and "".join(_as_typed(cell).lower().split()) == "".join(str(found).lower().split())


def _typed(expected: Expectation, kind: object) -> Plain:
    """`kind` is any value of the column."""
    cell = expected.value
    if simplified(cell) in _NOT_DECLARED:
        return None
    if isinstance(kind, str):
        return _as_typed(cell)
    if isinstance(kind, bool):
        if cell.lower() not in _TRUTHS:
            raise Unusable("value", f"{quoted(cell)} is neither yes nor no", "Write one of them")
        return _TRUTHS[cell.lower()]
    if kind is None and not re.match(r"[-+−.,]?\d", cell):
        return _TRUTHS.get(cell.lower(), cell)
    return _number(cell.removesuffix("%") if expected.key.lower().startswith("cv") else cell, "value", expected.decimal)


def _number(cell: str, column: str, decimal: str | None) -> float:
    try:
        return parse_number(cell.strip(), decimal)
    except AmbiguousNumber:
        raise Unusable(
            column, f"{quoted(cell)} may have a thousands mark", "Add a 0 to its decimals, or leave out the mark"
        ) from None
    except ValueError:
        other = "`not declared`" if column == "value" else "a share such as `1 %`"
        raise Unusable(column, f"{quoted(cell)} is not a number", f"Write a number with no unit, or {other}") from None


def _tolerance(expected: Expectation, wanted: Plain) -> dict[str, float]:
    cell = re.sub(r"^(±|\+/?-)", "", expected.tolerance)
    if not cell:
        return {}
    size, is_share = _number(cell.removesuffix("%"), "tolerance", expected.decimal), cell.endswith("%")
    if not isinstance(wanted, float):
        return {}
    if size < 0 or (wanted and size >= (100 if is_share else abs(wanted))):
        remedy = "Give it in the value's unit, or as a share such as `1 %`"
        raise Unusable("tolerance", "it is negative, or as large as the value itself", remedy)
    # A value that lies on the limit agrees, whatever binary fractions make of it.
    return {"relative": max(size / 100, EXACT) * (1 + EXACT)} if is_share else {"absolute": size * (1 + EXACT)}
