"""Declared values that differ, between two results or under another reading, with equal changes in one row."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from assess.concrete import BY_NAME
from assess.ead330087.declaration import BOND_SYMBOLS, FIRE_SYMBOLS
from assess.eta.changes import Change
from assess.report.declared.wording import ENGLISH, Wording
from assess.report.document.blocks import Inline, Symbol, Table
from assess.report.document.numbers import NONE, declared

_AT_INSTALLATION = {"min_temperature": "T_inst,min", "max_temperature": "T_inst,max", "hole_diameter": "d_0"}
_SYMBOLS = BOND_SYMBOLS | FIRE_SYMBOLS | {"max_embedment": "l_v,max"} | _AT_INSTALLATION
_IN_WORDS = {"reduced", "model", "yes", "no", "declared", "exponential", "power"}
_MERGED_ALONG = ("diameter", "concrete", "working_life", "drilling")
_SPELT_OUT = 20


def changes_table(changes: Sequence[Change], old: str, new: str, say: Wording = ENGLISH) -> Table:
    def shown(word: str) -> Inline:
        return Symbol(_SYMBOLS[word]) if word in _SYMBOLS else say(word) if word in _IN_WORDS else word

    rows: list[list[Inline]] = [
        [shown(key), place_in_words(dict(place), say), shown(was), shown(now), "; ".join(causes)]
        for place, (key, was, now, causes) in _merged(changes)
    ]
    used = 5 if any(row[-1] for row in rows) else 4
    header = [say("value"), say("where"), old, new, "Cause"]
    return Table("", header[:used], [row[:used] for row in rows], "lwrrw"[:used])


_Place = tuple[tuple[str, tuple[Any, ...]], ...]
_What = tuple[str, str, str, tuple[str, ...]]


def _merged(changes: Sequence[Change]) -> list[tuple[_Place, _What]]:
    """Equal changes share a row. Where whole tables come or go, "declared" stands for their values."""
    lone = {
        (c.key, c.place.get("concrete"), c.old, c.new) for c in changes if c.table == "bond" and None in (c.old, c.new)
    }
    rows: list[tuple[_Place, _What]] = []
    for change in changes:
        was, now = declared(change.key, change.old), declared(change.key, change.new)
        if NONE in (was, now) and (change.table == "tr069" or (change.table == "bond" and len(lone) > _SPELT_OUT)):
            was, now = (NONE if text == NONE else "declared" for text in (was, now))
        place = tuple((name, (value,)) for name, value in change.place.items())
        rows.append((place, (change.key, was, now, change.causes)))
    for along in _MERGED_ALONG:
        alike: dict[tuple[_Place, _What], list[Any]] = defaultdict(list)
        for place, what in rows:
            alike[tuple((k, () if k == along else v) for k, v in place), what] += dict(place).get(along, ())
        rows = [
            (tuple((k, tuple(values) if k == along else v) for k, v in place), what)
            for (place, what), values in alike.items()
        ]
    order = list(dict.fromkeys(change.key for change in changes))
    return sorted(rows, key=lambda row: order.index(row[1][0]))


def place_in_words(place: dict[str, tuple[Any, ...]], say: Wording = ENGLISH) -> str:
    parts = []
    for name, values in place.items():
        words = [f"{value:g}" if isinstance(value, float) else str(value) for value in values]
        if name == "concrete" and len(words) > 2 and " ".join(words) in " ".join(BY_NAME):
            words = [say.span(words)]
        pattern = {
            "working_life": say.text("years", lives="{}"),
            "diameter": "φ{}",
            "series": "series {}",
            "batch": "batch {}",
        }
        parts.append(
            (pattern | dict.fromkeys(("temperature", "theta"), "{} °C")).get(name, "{}").format(say.joined(words))
        )
    return "; ".join(parts)
