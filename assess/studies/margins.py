"""How far each step is from the next, what governs it, and what the table would be without that."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from weakref import WeakKeyDictionary

from assess.concrete import CLASSES
from assess.ead330087.assessment import Assessment
from assess.ead330087.declaration import BOND_SYMBOLS, Row, computed
from assess.ead330087.method_result import MethodResult
from assess.ead330087.seismic.constant_slip import DEGRADATION
from assess.ead330087.static.reductions import governing
from assess.results.result import Result
from assess.studies.bootstrap import DRAWS, SEED, resampled, share_equal
from assess.trace import Quantity
from assess.trace.replay import Column, Replay

# Margins are searched in tenths of a per cent, up to this many per cent either way.
REACH = 50
_CHANGES = [tenths / 10 for tenths in range(-10 * REACH, 10 * REACH + 1)]
_STEPPED = {"k_b": "provisional", "k_b_seis": "provisional_seis"}
_SEISMIC_FACTORS = ("α_seis", "β_cv,seis")
_SEARCHED: WeakKeyDictionary[Assessment, list[Row]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Margins:
    """Flat tables, described in docs/margins.md."""

    steps: list[Row]
    governing: list[Row]
    without: list[Row]
    bootstrap: list[Row]
    draws: int
    seed: int
    verdicts: list[Row] = field(default_factory=list)
    uncertain_steps: list[Row] = field(default_factory=list)


def margins_of(result: Result, draws: int = DRAWS, seed: int = SEED) -> Margins:
    governs, without = [], []
    for drilling, method in result.assessment.by_drilling():
        for life in method.product.working_life:
            for diameter in method.product.diameters:
                if (life, diameter, CLASSES[0].name) in method.cells:
                    keys = {"drilling": drilling, "working_life": life, "diameter": diameter}
                    causes = _reducing_series(method, life, diameter)
                    governs.append(keys | _governing(method, life, diameter, causes))
                    without += [keys | row for row in _without(method, life, diameter, causes)]
    shares = list(_shares(result, resampled(result.assessment, draws, seed)))
    return Margins(step_margins(result), governs, without, shares, draws, seed)


def step_margins(result: Result) -> list[Row]:
    """Searched once for an assessment, as the report shows them twice and the terminal again."""
    if result.assessment not in _SEARCHED:
        _SEARCHED[result.assessment] = list(_search_margins(result))
    return [dict(row) for row in _SEARCHED[result.assessment]]


def _search_margins(result: Result) -> Iterator[Row]:
    """Both ends of the line of 2.2.2.1 and the seismic tests are scaled alike, until the step changes."""
    scaled = cache(lambda value: [value * (1 + change / 100) for change in _CHANGES])
    sizes = (size for method in result.assessment.methods for size in method.sizes.values())
    strengths = [size[symbol] for size in sizes for symbol in ("f_bm,20", "f_bm,50") if symbol in size]
    cycled = (group for method in result.assessment.methods for group in method.groups_of("S1", "S2"))
    strengths += [group[f"τ_um,{index}"] for group in cycled for index in DEGRADATION]
    replay = Replay(len(_CHANGES), {strength: scaled(strength.value) for strength in strengths})
    for row in result.traced["bond"]:
        for key, flag in _STEPPED.items():
            if step := row[key]:
                values, middle = replay.each(step), len(_CHANGES) // 2
                down = next((n for n in range(middle, -1, -1) if values[n] < step.value), None)
                up = next((n for n in range(middle, len(values)) if values[n] > step.value), None)
                yield _cell_keys(row) | {
                    "key": key,
                    "value": step.value,
                    "provisional": row[flag],
                    "reserve": None if down is None else abs(_CHANGES[down + 1]),
                    "next_down": None if down is None else values[down] or None,
                    "shortfall": None if up is None else _CHANGES[up],
                    "next_up": None if up is None else values[up],
                }


def _cell_keys(row: Row) -> Row:
    return {key: row[key] for key in ("drilling", "working_life", "diameter", "concrete")}


def _shares(result: Result, replay: Replay) -> Iterator[Row]:
    def share(table: str, keys: Row, key: str, quantity: Quantity) -> Row:
        return {"table": table, **keys, "key": key, "value": quantity.value, "same": share_equal(replay, quantity)}

    for row in result.traced["bond"]:
        yield from (share("bond", _cell_keys(row), key, row[key]) for key in BOND_SYMBOLS if row[key])
    for table, key in (("seismic_cover", "reduced"), ("fire", "theta_max")):
        yield from (share(table, {"drilling": r["drilling"]}, key, r[key]) for r in result.declared[table] if r[key])


def _series_of(method: MethodResult, result: Quantity) -> str:
    owners = {group.of: group.key.series for group in method.groups}
    owners |= {held.of: group.key.series for group in method.groups for held in method.held.of(group)}
    owners |= {adopted.of: series for series, results in method.adopted.by_series.items() for adopted in results}
    while result.of not in owners:
        result = result.parents()[0]
    return owners[result.of]


def _reducing_series(method: MethodResult, life: int, diameter: float) -> dict[str, list[Quantity]]:
    """Each series that sets a factor under 1, the static ones and the smallest first, with its results in them."""
    size = method.sizes[life, diameter]
    reduction = size if "α_4" in size else method.reductions.by_life[life]
    seismic = size if "α_seis" in size else method.seismic.by_life.get(life)
    cyclic = []
    if seismic and "f_bm,20,seis" in size:
        cyclic = [factor for symbol, factor in seismic.values.items() if symbol.startswith(_SEISMIC_FACTORS)]
    causes = [cause for _, cause in governing(reduction)]
    causes += [_lowest(factor) for factor in sorted(cyclic, key=lambda factor: factor.value) if factor.value < 1]
    results = [result for factor in (*reduction["k_total"].parents(), *cyclic) for result in factor.parents()]
    series = dict.fromkeys(_series_of(method, cause) for cause in causes)
    return {name: [r for r in results if r.value < 1 and _series_of(method, r) == name] for name in series}


def _lowest(minimum: Quantity) -> Quantity:
    return min(minimum.parents(), key=lambda parent: parent.value)


def _governing(method: MethodResult, life: int, diameter: float, causes: dict[str, list[Quantity]]) -> Row:
    low, high = (_lowest(method.tested_strengths[diameter][symbol]).of.label for symbol in ("f_bm,t,1", "f_bm,t,2"))
    return {
        "strength_20": low.removeprefix(f"{method.label}, "),
        "strength_50": high.removeprefix(f"{method.label}, "),
        "total": method.sizes[life, diameter]["k_total"].value,
        "reduced_by": ", ".join(causes) or None,
    }


def _without(method: MethodResult, life: int, diameter: float, causes: dict[str, list[Quantity]]) -> Iterator[Row]:
    """The series' factors are set to 1, so the next lowest series takes over."""
    for series, results in causes.items():
        passed: dict[Quantity, Column] = dict.fromkeys(results, 1.0)
        replay = Replay(1, passed)
        total = replay.each(method.sizes[life, diameter]["k_total"])[0]
        for concrete in CLASSES:
            cell, now = method.cells[life, diameter, concrete.name], computed(method, life, diameter, concrete.name)
            then = {key: symbol in cell and replay.each(cell[symbol])[0] for key, symbol in BOND_SYMBOLS.items()}
            values = {key: value or None if then["k_b"] and then["alpha_lb"] else None for key, value in then.items()}
            moved = [key for key, value in values.items() if value != (each.value if (each := now[key]) else None)]
            yield {
                "concrete": concrete.name,
                "series": series,
                "total": total,
                "changes": " ".join(moved) or None,
            } | values
