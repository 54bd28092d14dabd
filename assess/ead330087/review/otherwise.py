"""Assesses a campaign once more under another stance, and says what that changes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from assess.ead330087.assessment import Assessment, assess_once
from assess.ead330087.declaration import BOND_SYMBOLS, FIRE_SYMBOLS, declare, plain_row
from assess.eta.changes import Change, declared_changes
from assess.trace import OutOfRange, Part, Scope

_SPELT_OUT = 3
_LOWER_IS_BETTER = ("alpha_lb", "min_temperature")
_NAMES = BOND_SYMBOLS | FIRE_SYMBOLS | {"reduced": "the reduced cover"}
_PARTS = {"fire": Part.FIRE, "seismic_cover": Part.COVER}


class Otherwise:
    """The alternatives to one assessment."""

    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self._declared: dict[str, Any] | None = None

    def assessed(self, **stance: Any) -> Assessment | None:
        """None where the other stance gives values that no equation can take."""
        own = self.assessment
        try:
            return assess_once(own.campaign, own.stance._replace(**stance), own.evaluated)
        except OutOfRange:
            return None

    def changes(self, other: Assessment | None) -> list[Change]:
        self._declared = self._declared or _declared(self.assessment)
        return declared_changes(self._declared, _declared(other) if other else {})


def _declared(assessment: Assessment) -> dict[str, Any]:
    return {name: [plain_row(row) for row in rows] for name, rows in declare(assessment).items()}


def provisional_changes(one: Assessment, other: Assessment) -> list[Change]:
    """Between what they would declare if no blocker stood."""
    return declared_changes(_declared(replace(one, findings=[])), _declared(replace(other, findings=[])))


def is_a_loss(change: Change) -> bool:
    """Whether the other assessment is less favourable here. Of two fire curves, either may be somewhere."""
    if change.old is None or change.new is None or change.key in {"a", "b", "model"}:
        return change.old is not None
    return bool(change.new > change.old if change.key in _LOWER_IS_BETTER else change.new < change.old)


def in_words(changes: Sequence[Change]) -> str:
    """The first few values, each as it would be and as it is."""
    if not changes:
        return "every declared value is the same"
    leading = sorted(
        changes, key=lambda c: (c.key not in {"k_b", "alpha_lb"}, None in (c.old, c.new), not is_a_loss(c))
    )
    words = [
        f"{_NAMES.get(c.key, c.key)} ({_place(c)}) is {_value(c.new)} in place of {_value(c.old)}"
        for c in leading[:_SPELT_OUT]
    ]
    more = len(changes) - len(words)
    return "; ".join(words) + f"; and {more} more differ" * bool(more)


def _place(change: Change) -> str:
    patterns = {"working_life": "{} years", "diameter": "φ{:g}"}
    return ", ".join(patterns.get(key, "{}").format(value) for key, value in change.place.items())


def _value(value: Any) -> str:
    if isinstance(value, bool):
        return "allowed" if value else "not allowed"
    return "none" if value is None else value if isinstance(value, str) else f"{value:g}"


def scopes_of(changes: Sequence[Change]) -> Iterator[Scope]:
    """What a blocker has to withhold, so that none of these values is declared."""
    places: dict[tuple[Part, str], list[dict[str, Any]]] = defaultdict(list)
    for change in changes:
        part = _PARTS.get(change.table, Part.SEISMIC if change.key.endswith("_seis") else Part.STATIC)
        if "drilling" in change.place and (change.table != "installation" or None not in (change.old, change.new)):
            places[part, change.place["drilling"]].append(change.place)
    for (part, drilling), found in places.items():
        life = min(place.get("working_life", 50) for place in found)
        sizes = tuple(sorted({place["diameter"] for place in found if "diameter" in place}))
        yield Scope(part, (drilling,), life if life > 50 else None, sizes)
