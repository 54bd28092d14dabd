"""From a case to all the situations that have to hold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from assess.design import scope
from assess.design.calculation import new_calculation
from assess.design.case.blocks import Seismic
from assess.design.case.combination import Combination
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.forces.loading import all_at_yield, stated_loading
from assess.design.forces.member import Effects, check_fit, effects_of
from assess.design.geometry.layout import Layout
from assess.design.geometry.places import Box, Kind, layer_axes, named, outline
from assess.design.situation import Role, Situation
from assess.design.temperatures import Profile, profile_of
from assess.eta.model import Eta


@dataclass
class Plan:
    """`effects` has an entry for each combination. `failure` is one that no embedment mends."""

    situations: list[Situation] = field(default_factory=list)
    effects: list[Effects] = field(default_factory=list)
    failure: str = ""


class Planner:
    def __init__(self, case: Case, layouts: Sequence[Layout], eta: Eta, for_tr069: Eta | None) -> None:
        self.case, self.layouts, self.places = case, layouts, layouts[0].places
        scope.check_steel(case)
        scope.check_spacing(layouts[0])
        self.declared = {
            size: Declared(eta, case.model_copy(update={"diameter": size}), for_tr069)
            for size in dict.fromkeys(place.kind.diameter for place in self.places)
        }
        self.profile = self._profile()
        self._failure = check_fit(case, self.places) if case.section else ""
        self.effects = [self._effects_of(combination) for combination in case.combinations]

    def _profile(self) -> Profile | None:
        box, diameter = outline(self.places), max(self.declared)
        span = max((box.y_max - box.y_min, box.x_max - box.x_min)[axis] for axis in layer_axes(self.places))
        return profile_of(self.case.fire, diameter, span) if self.case.fire else None

    def _under(self, action: str, combination: Combination | None = None) -> Case:
        changes: dict[str, object] = {"action": action}
        if combination and combination.sustained_ratio is not None:
            changes["sustained_ratio"] = combination.sustained_ratio
        if action != "fire":
            changes["fire"] = None
        if action != "seismic":
            changes["seismic"] = Seismic.model_construct()
        return self.case.model_copy(update=changes)

    def _effects_of(self, combination: Combination) -> Effects:
        case = self._under(combination.action or self.case.action, combination)
        edges = list(zip(*(layout.member for layout in self.layouts), strict=True))
        nearest = Box(max(edges[0]), min(edges[1]), max(edges[2]), min(edges[3]))
        return effects_of(new_calculation(case, combination.name, combination.name), combination, self.places, nearest)

    def plan(self, method: str) -> Plan:
        plan = Plan(effects=self.effects, failure=self._failure)
        for layout in self.layouts:
            for effects in self.effects or [self._stated_effects()]:
                plan.situations += self._situations(method, layout, effects)
        return plan

    def _stated_effects(self) -> Effects:
        case, calculation = self.case, new_calculation(self.case)
        tension, takes_moment = (
            stated_loading(calculation, self.places),
            bool(case.lever_arm) and case.force == "tension",
        )
        return Effects(
            calculation, (), (), tension, None, all_at_yield(calculation, self.places, tension), takes_moment
        )

    def _situations(self, method: str, layout: Layout, effects: Effects) -> Iterator[Situation]:
        case, every = effects.calculation.case, range(len(self.places))
        base = Situation(method, case, self.declared[self.places[0].kind.diameter], layout, (), effects.tension)
        base = replace(base, combination=effects.calculation.combination, profile=self.profile if case.fire else None)
        pulled = [bar for bar in every if not effects.anchored or effects.anchored[bar]]
        at_yield = [bar for bar in every if effects.at_yield and effects.at_yield.shares[bar]]
        cold = replace(base, case=case.model_copy(update={"action": "static", "fire": None}), profile=None)
        if method == "tr069":
            yield from self._by_kind(base, pulled)
            if case.fire:
                yield from self._by_kind(replace(cold, role=Role.COLD), pulled)
            yield from self._by_kind(
                replace(cold if case.fire else base, loading=effects.at_yield, role=Role.YIELD), at_yield
            )
        else:
            # A case for this route anchors `sigma_sd`. Beside TR 069, and for a combination, it anchors the force.
            is_actual = case.method == "tr069" or bool(case.combinations)
            base, cold = (replace(each, takes_moment=effects.takes_moment) for each in (base, cold))
            yield from self._by_kind(replace(base, at_actual_stress=is_actual), pulled)
            if is_actual:
                yield from self._by_kind(replace(cold if case.fire else base, loading=None, role=Role.YIELD), at_yield)
        if effects.compression:
            yield from self._compressed(replace(base, takes_moment=False), replace(cold, takes_moment=False), effects)

    def _compressed(self, base: Situation, cold: Situation, effects: Effects) -> Iterator[Situation]:
        """TR 069 has no rule for these, and a bar with no force still needs the minimum length."""
        assert effects.compression
        shares, every = effects.compression.shares, range(len(self.places))
        squeezed = [bar for bar in every if shares[bar]]
        idle = [bar for bar in every if not shares[bar] and not effects.anchored[bar]]
        changes = {"force": "compression"} | ({"edition": 2004} if base.method == "tr069" else {})
        for situation, bars in ((base, squeezed), (cold, idle)):
            case = situation.case.model_copy(update=changes)
            loaded = replace(situation, method="en1992", case=case, loading=effects.compression, at_actual_stress=True)
            yield from self._by_kind(loaded, bars)
        if base.case.anchor_for_yield:
            case = (cold if base.profile else base).case.model_copy(update=changes)
            yield from self._by_kind(replace(cold, method="en1992", case=case, loading=None, role=Role.YIELD), squeezed)

    def _by_kind(self, base: Situation, bars: Sequence[int]) -> Iterator[Situation]:
        kinds = dict.fromkeys(self.places[bar].kind for bar in bars)
        for kind in kinds:
            changes = kind._asdict()
            if base.at_actual_stress or base.role is Role.YIELD:
                changes |= {
                    "sigma_sd": None,
                    "fire": base.case.fire and base.case.fire.model_copy(update={"sigma_sd": None}),
                }
            yield replace(
                base,
                case=base.case.model_copy(update=changes),
                declared=self.declared[kind.diameter],
                bars=tuple(bar for bar in bars if self.places[bar].kind == kind),
                label=self._label(base, kind),
            )

    def _label(self, situation: Situation, kind: Kind) -> str:
        others = {place.kind for place in self.places} - {kind}
        has_its_size = all(other.diameter != kind.diameter for other in others)
        bars = [bar for bar, place in enumerate(self.places) if place.kind == kind]
        parts = (
            situation.combination,
            others and (f"φ{kind.diameter:g}" if has_its_size else f"as {named(self.places, bars)}"),
            self.case.section and situation.case.force == "compression" and "in compression",
            situation.role,
            situation.layout.remark,
        )
        return ", ".join(str(part) for part in parts if part)
