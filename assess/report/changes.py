"""Changed values as people read them: between two results, or under another reading."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from assess.campaign.product.readings import Readings
from assess.concrete import BY_NAME
from assess.ead330087.declaration import BOND_SYMBOLS, FIRE_SYMBOLS
from assess.report.document import Block, Bullets, Heading, Inline, Paragraph, Strong, Symbol, Table
from assess.report.numbers import NONE, counted, declared, joined
from assess.report.summary import SYNTHETIC
from assess.studies.changes import Change
from assess.studies.comparison import Differences
from assess.studies.switches import Alternative

_SYMBOLS = BOND_SYMBOLS | FIRE_SYMBOLS | {"max_embedment": "l_v,max", "reduced": "reduced cover", "model": "function"}
_MERGED_ALONG = ("diameter", "concrete", "working_life", "drilling")
_SPELT_OUT = 20
DETAILS_SHOWN = 60


def readings_that_matter(alternatives: Sequence[Alternative]) -> Iterator[Block]:
    yield Heading("Readings that matter")
    for each in (each for each in alternatives if each.matters):
        field = Readings.model_fields[each.switch]
        yield Paragraph((Strong(f"{each.switch}: {each.choice}"), f"  {field.description} ({field.title})."))
        notes = [f"New blocker: {m}" for m in each.new_blockers] + [f"Lifted: {m}" for m in each.lifted_blockers]
        if notes:
            yield Bullets(notes)
        if each.changes:
            yield _declared(each.changes, "In force", "Then")
    if idle := [f"{each.switch}: {each.choice}" for each in alternatives if not each.matters]:
        yield Paragraph(f"These choices, each tried alone, change no declared value: {'; '.join(idle)}.")


def differences(found: Differences, old: str, new: str, most: int | None = DETAILS_SHOWN) -> Iterator[Block]:
    if found.synthetic:
        yield Paragraph(SYNTHETIC)
    if found.files:
        yield Heading("Input files")
        yield Bullets([f"{path}: {state}" for path, state in found.files])
    if found.problems:
        yield Heading("The campaign can no longer be assessed")
        yield Bullets(found.problems)
        return
    if found.readings:
        yield Heading("Readings")
        yield Bullets([f"{change.place['name']}: {change.old} to {change.new}" for change in found.readings])
    if found.new_findings or found.lifted_findings:
        yield Heading("Findings")
        yield Bullets([f"New {f}" for f in found.new_findings] + [f"No longer: {f}" for f in found.lifted_findings])
    yield Heading("Declared values")
    yield _declared(found.declared, old, new) if found.declared else Paragraph("All are the same.")
    if found.details:
        yield Heading("Values behind them")
        rows = [
            [
                c.table,
                _where({k: (v,) for k, v in c.place.items()}),
                c.key,
                *(declared(c.key, v, 8) for v in (c.old, c.new)),
            ]
            for c in found.details[:most]
        ]
        yield Table("", ["Table", "Row", "Key", old, new], rows, "lwlrr")
        if hidden := len(found.details) - len(rows):
            yield Paragraph(f"{counted(hidden, 'more value')}; --all shows them.")


def _declared(changes: Sequence[Change], old: str, new: str) -> Table:
    rows: list[list[Inline]] = [
        [Symbol(_SYMBOLS[key]) if key in _SYMBOLS else key, _where(dict(place)), was, now, "; ".join(causes)]
        for place, (key, was, now, causes) in _merged(changes)
    ]
    used = 5 if any(row[-1] for row in rows) else 4
    return Table("", ["Value", "Where", old, new, "Cause"][:used], [row[:used] for row in rows], "lwrrw"[:used])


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


def _where(place: dict[str, tuple[Any, ...]]) -> str:
    parts = []
    for name, values in place.items():
        words = [f"{value:g}" if isinstance(value, float) else str(value) for value in values]
        if name == "concrete" and len(words) > 2 and " ".join(words) in " ".join(BY_NAME):
            words = [f"{words[0]} to {words[-1]}"]
        pattern = {"working_life": "{} years", "diameter": "φ{}", "series": "series {}", "batch": "batch {}"}
        parts.append((pattern | dict.fromkeys(("temperature", "theta"), "{} °C")).get(name, "{}").format(joined(words)))
    return "; ".join(parts)
