"""A verified or failed design, and its JSON."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from assess.design.calculation import Calculation
from assess.design.case.combination import Combination
from assess.design.case.model import Case
from assess.design.forces.member import Effects
from assess.design.outcome import Outcome, Verdict, governing
from assess.design.remarks import Remarks
from assess.design.schedule import Item
from assess.design.situation import Situation
from assess.design.temperatures import Profile
from assess.eta.model import Eta
from assess.trace import Quantity, ancestry
from assess.trace.rows import trace_rows


@dataclass(frozen=True)
class Design:
    """`routes` has, for a case with no embedment, each route's shortest one or the reason why it has none."""

    name: str
    case: Case
    outcome: Outcome
    etas: Sequence[Eta] = ()
    effects: Sequence[Effects] = ()
    routes: dict[str, Outcome | str] = field(default_factory=dict)
    schedule: Sequence[Item] = ()
    remarks: Remarks = field(default_factory=lambda: Remarks([], []))

    @property
    def verified(self) -> bool:
        return self.outcome.reason is None

    @property
    def situation(self) -> Situation | None:
        return self.outcome.leading[0] if self.outcome.anchorages else None

    @property
    def calculation(self) -> Calculation:
        """The one whose results stand for the case."""
        return self.outcome.leading[1] if self.outcome.anchorages else self.outcome.sections[0]

    @property
    def profile(self) -> Profile | None:
        """The hottest."""
        profiles = (each.profile for each, _ in self.outcome.anchorages if each.profile)
        return max(profiles, key=lambda profile: max(profile.temperatures), default=None)

    @property
    def is_synthetic(self) -> bool:
        return any(eta.synthetic for eta in self.etas)

    @property
    def embedment(self) -> float | None:
        return self.case.embedment or (embedment_of(self.outcome) if self.routes else self.outcome.depth)

    @cached_property
    def notes(self) -> list[str]:
        own = (note for calculation in self.outcome.calculations for note in calculation.notes)
        return list(dict.fromkeys([*self.remarks.notes, *own]))

    @cached_property
    def remaining(self) -> list[str]:
        own = (item for calculation in self.outcome.calculations for item in calculation.remaining)
        return list(dict.fromkeys([*own, *self.remarks.remaining]))

    @cached_property
    def by_combination(self) -> dict[str | None, Verdict | None]:
        """The verification that each uses most, leaving aside the minimum lengths that hold."""
        calculations: dict[str | None, list[Calculation]] = {}
        for calculation in self.outcome.calculations:
            calculations.setdefault(calculation.combination, []).append(calculation)
        return {
            name: max(governing(own), key=lambda each: each.check.rank, default=None)
            for name, own in calculations.items()
        }

    def holds_under(self, combination: str) -> bool:
        return all(each.holds for each in self.outcome.calculations if each.combination == combination)

    @cached_property
    def quantities(self) -> list[Quantity]:
        """Those behind the results, the governing verifications and the schedule, calculation by calculation."""
        verdicts = self.outcome.verdicts
        checked = [quantity for each in verdicts for quantity in (each.check.demand, each.check.capacity)]
        results = [value for value in self.calculation.keys.values() if isinstance(value, Quantity)]
        site = [value for item in self.schedule for value in item if isinstance(value, Quantity)]
        needed = set(ancestry([*checked, *results, *site]))
        governing_ones = [self.calculation, *(each.calculation for each in verdicts)]
        turns = list(dict.fromkeys(calculation.combination for calculation in governing_ones))
        shown = dict.fromkeys([*(each for each in self.outcome.sections if each.combination in turns), *governing_ones])
        ordered: list[Quantity] = []
        for calculation in sorted(shown, key=lambda each: turns.index(each.combination)):
            ordered += calculation.values.values()
            ordered += (quantity for check in calculation.checks for quantity in (check.demand, check.capacity))
        return ancestry(quantity for quantity in (*ordered, *results, *site) if quantity in needed)

    def as_json(self) -> dict[str, Any]:
        case, profile = self.case, self.profile
        heading = {"format": 1, "case": self.name, "method": case.method, "action": case.action}
        heading |= {"product": self.etas[0].product if self.etas else None, "synthetic": self.is_synthetic}
        heading |= {"verified": self.verified, "reason": self.outcome.reason, "embedment": self.embedment}
        heading |= {"per_metre": bool(case.rows), "combination": self.calculation.combination}
        results = {key: _plain(value) for key, value in self.calculation.keys.items()}
        tables = {
            "checks": [_check_row(each) for each in self.outcome.verdicts],
            "combinations": [self._row(*pair) for pair in zip(case.combinations, self.effects, strict=True)],
            "routes": [
                {"method": method, "embedment": embedment_of(route), "reason": reason_of(route)}
                for method, route in self.routes.items()
            ],
            "schedule": [_schedule_row(item) for item in self.schedule],
            "notes": self.notes,
            "remaining": self.remaining,
            "temperatures": list(zip(profile.depths, profile.temperatures, strict=True)) if profile else [],
            "trace": trace_rows(self.quantities),
        }
        return heading | results | tables

    def _row(self, combination: Combination, effects: Effects) -> dict[str, Any]:
        worst, (Vx, Vy) = self.by_combination[combination.name], combination.shear
        return {
            "name": combination.name,
            "action": effects.calculation.case.action,
            **{"N": combination.N, "Mx": combination.Mx, "My": combination.My, "Vx": Vx, "Vy": Vy},
            "bar_forces_kN": [force / 1e3 for force in effects.bar_forces],
            "anchored_forces_kN": [force / 1e3 for force in effects.anchored],
            **effects.resultants._asdict(),
            "governing": worst and worst.check.name,
            "utilisation": worst and worst.check.utilisation,
            "holds": self.holds_under(combination.name),
        }


def _plain(value: Any) -> Any:
    return value.value / (1e3 if value.unit == "N" else 1) if isinstance(value, Quantity) else value


def _check_row(verdict: Verdict) -> dict[str, Any]:
    check, calculation = verdict
    return (
        {"name": check.name, "clause": check.clause, "demand": _plain(check.demand), "capacity": _plain(check.capacity)}
        | {"unit": "kN" if check.demand.unit == "N" else check.demand.unit}
        | {"utilisation": check.utilisation, "holds": check.holds}
        | {"combination": calculation.combination, "situation": calculation.of.label or None}
    )


def _schedule_row(item: Item) -> dict[str, Any]:
    names = {"drill": "hole_diameter", "depth": "embedment", "length": "bar_length"}
    names |= {"mortar": "mortar_ml", "all_mortar": "total_mortar_ml"}
    return {names.get(key, key): _plain(value) for key, value in item._asdict().items()}


def embedment_of(route: Outcome | str) -> float | None:
    return route.depth if isinstance(route, Outcome) and route.reason is None else None


def reason_of(route: Outcome | str) -> str | None:
    return route if isinstance(route, str) else route.reason
