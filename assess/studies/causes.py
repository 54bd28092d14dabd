"""Follows a declared value down two traces, to the inputs that make it differ."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from assess.ead330087.declaration import BOND_SYMBOLS, FIRE_SYMBOLS
from assess.eta.changes import Change, differ
from assess.trace import Quantity, governing_inputs

_SYMBOLS = BOND_SYMBOLS | FIRE_SYMBOLS | {"model": "a", "reduced": "reduced"}
_DECLARING_LEVELS = ("cell", "size", "fire", "splitting")
_OF_NO_METHOD = ("specimen", "general", "creep")
_NAMED_TESTS = 3


class Trace:
    """A stored trace, and the series of its specimens."""

    def __init__(self, quantities: Iterable[Quantity], tests: Iterable[Mapping[str, Any]]) -> None:
        self.series = {test["test_id"]: test["series"] for test in tests}
        self._declaring = {
            (drilling, _name(q)): q
            for q in quantities
            if q.of.level in _DECLARING_LEVELS
            for drilling in q.of.label.partition(", ")[0].split("/")
        }

    def behind(self, change: Change) -> Quantity | None:
        place = change.place
        parts = [f"{place['working_life']} years", f"φ{place['diameter']:g}"] if change.table == "bond" else []
        # A default α_lb belongs to the size, not to the class.
        labels = ", ".join(filter(None, (*parts, place.get("concrete")))), ", ".join(parts)
        found = (self._declaring.get((place.get("drilling", ""), (_SYMBOLS.get(change.key, ""), x))) for x in labels)
        return next(filter(None, found), None)


def _name(quantity: Quantity) -> tuple[str, str]:
    """Without the drilling method in front, which is `HD/CD` in one result and may be `HD` in the other."""
    label = quantity.of.label
    return quantity.symbol, label if quantity.of.level in _OF_NO_METHOD else label.partition(", ")[2]


class _Origin(NamedTuple):
    """An input that differs, with the first result of a series that it changes, and by what share."""

    quantity: Quantity
    through: str = ""
    share: float = 0


class Comparison:
    def __init__(self, old: Trace, new: Trace) -> None:
        self._old, self._new = old, new
        self._found: dict[tuple[Quantity | None, Quantity | None], set[_Origin]] = {}

    def causes(self, change: Change) -> tuple[str, ...]:
        old, new = self._old.behind(change), self._new.behind(change)
        if old is None or new is None:
            return ()
        return _described(self._origins(old, new), self._old.series | self._new.series)

    def _origins(self, old: Quantity | None, new: Quantity | None) -> set[_Origin]:
        if (old, new) not in self._found:
            self._found[old, new] = self._search(old, new) if old and new else set(map(_Origin, _support(old or new)))
        return self._found[old, new]

    def _search(self, old: Quantity, new: Quantity) -> set[_Origin]:
        if not differ(old.value, new.value):
            return set()
        if old.formula != new.formula:
            return {_Origin(new)}
        before, after = ({_name(parent): parent for parent in each.parents()} for each in (old, new))
        followed = {_name(parent) for each in (old, new) for parent in governing_inputs(each)}
        origins = {origin for name in followed for origin in self._origins(before.get(name), after.get(name))}
        if new.of.level == "series" and old.value:
            origins = {o if o.through else _Origin(o.quantity, new.symbol, new.value / old.value - 1) for o in origins}
        return origins or {_Origin(new)}


def governing_series(trace: Trace, change: Change) -> tuple[str, ...]:
    """What a value rests on, where there is no second trace to hold it against."""
    specimens = _support(trace.behind(change))
    series = _in_order({trace.series.get(q.of.label, "?") for q in specimens if q.of.level == "specimen"})
    adopted = sorted({_name(q)[1] for q in specimens if q.of.level == "adopted"})
    return (f"rests on series {', '.join([*series, *adopted])}",) if series or adopted else ()


def _support(quantity: Quantity | None) -> set[Quantity]:
    """The specimens and adopted results that govern it. A factor that is capped at 1 rests on none."""
    found, seen, pending = set(), set(), [quantity] if quantity else []
    while pending:
        each = pending.pop()
        if each.of.level in {"specimen", "adopted"}:
            found.add(each)
        elif each not in seen and not (each.value == 1 and each.formula.startswith("min(")):
            seen.add(each)
            pending += governing_inputs(each)
    return found


def _in_order(series: Iterable[str]) -> list[str]:
    return sorted(series, key=lambda name: (name.startswith("S"), name.zfill(2)))


def _described(origins: set[_Origin], series_of: Mapping[str, str]) -> tuple[str, ...]:
    """The series that changed most comes first."""
    by_series, others = defaultdict(list), set()
    for origin in sorted(origins, key=lambda origin: (-abs(origin.share), origin.through, origin.quantity.id)):
        quantity = origin.quantity
        if quantity.of.level == "specimen":
            by_series[series_of.get(quantity.of.label, "?")].append(origin)
        elif quantity.of.level == "adopted":
            others.add(_name(quantity)[1])
        else:
            others.add(f"how {quantity.symbol} is found" if quantity.inputs else quantity.symbol)
    return (*(f"series {name} ({_extent(each)})" for name, each in by_series.items()), *sorted(others))


def _extent(origins: list[_Origin]) -> str:
    ids, largest = sorted({origin.quantity.of.label for origin in origins}), origins[0]
    tests = ", ".join(ids) if len(ids) <= _NAMED_TESTS else f"{len(ids)} tests"
    return tests + f": {largest.through} {100 * largest.share:+.3g} %" * bool(largest.through)
