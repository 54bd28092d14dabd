"""From a case to all the situations that have to hold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from assess.design import scope
from assess.design.calculation import new_calculation
from assess.design.case.blocks import Seismic
from assess.design.case.combination import Combination
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.forces.loading import all_at_yield, stated_loading
from assess.design.forces.member import Effects, effects_of
from assess.design.forces.section import check_bars_are_inside, overhang
from assess.design.geometry.heated_bars import around_bars, around_cast_in_bars
from assess.design.geometry.layout import Layout
from assess.design.geometry.places import Box, Kind, named
from assess.design.situation import Role, Situation
from assess.design.temperatures import Profile, profile_of
from assess.eta.model import Eta


@dataclass
class Plan:
    """`effects` are those of each combination, or of the case's own load. No embedment mends a `failure`."""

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
        self._failure = ""
        if case.section:
            check_bars_are_inside(case.section, self.places)
            # An edge of unknown side does not lie under the section.
            possible = [layout for layout in layouts if not overhang(case.section, layout.member)]
            self.layouts, self._failure = (
                possible or layouts,
                "" if possible else overhang(case.section, layouts[0].member),
            )
        self.effects = [self._effects_of(combination) for combination in case.combinations]
        self._profiles = cache(self._solve_profiles)

    def _solve_profiles(self, layout: Layout, bars: tuple[int, ...]) -> tuple[Profile, Profile | None]:
        """Of these bars; and of their cast-in ones, where the solver can tell them apart."""
        assert self.case.fire
        fire, diameter, span = around_bars(self.case.fire, layout, bars)
        bar, moved = self.case.cast_in, None
        if bar and bar.cover:
            moved = around_cast_in_bars(fire, span, bar.cover + (bar.diameter or diameter) / 2)
        return profile_of(fire, diameter, span), moved and profile_of(moved[0], 0, moved[1])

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
        calculation = new_calculation(case, combination.name, combination.name)
        return effects_of(calculation, combination, replace(self.layouts[0], member=nearest))

    def plan(self, method: str) -> Plan:
        plan = Plan(effects=self.effects or [self._stated_effects()], failure=self._failure)
        for layout in self.layouts:
            for effects in plan.effects:
                plan.situations += self._situations(method, layout, effects)
        return plan

    def _stated_effects(self) -> Effects:
        case, calculation = self.case, new_calculation(self.case)
        tension = stated_loading(calculation, self.places)
        at_yield = all_at_yield(calculation, self.places, tension)
        takes_moment = bool(case.lever_arm) and case.force == "tension"
        return Effects(calculation, (), (), tension, at_yield=at_yield, takes_moment=takes_moment)

    def _situations(self, method: str, layout: Layout, effects: Effects) -> Iterator[Situation]:
        case, every = effects.calculation.case, range(len(self.places))
        # A case for EN 1992-1-1 anchors `sigma_sd`. Beside TR 069, and for a combination, that route anchors the force.
        is_actual = case.method == "tr069" or bool(case.combinations)
        base = Situation(method, case, self.declared[self.places[0].kind.diameter], layout, (), effects.tension)
        base = replace(base, combination=effects.calculation.combination, at_actual_stress=is_actual)
        cold = replace(base, case=case.model_copy(update={"action": "static", "fire": None}))
        pulled = [bar for bar in every if not effects.anchored or effects.anchored[bar]]
        yield from self._by_kind(replace(base, takes_moment=effects.takes_moment), pulled)
        if case.fire and method == "tr069":
            yield from self._by_kind(replace(cold, role=Role.COLD), pulled)
        at_yield = replace(cold if case.fire else base, loading=None, role=Role.YIELD)
        if effects.at_yield and is_actual:
            loading, bars = effects.at_yield, [bar for bar in every if effects.at_yield.shares[bar]]
            yield from self._by_kind(replace(at_yield, loading=loading) if method == "tr069" else at_yield, bars)
        if pushed := effects.compression:
            squeezed = [bar for bar in every if pushed.shares[bar]]
            idle = [bar for bar in every if not pushed.shares[bar] and not effects.anchored[bar]]
            yield from self._by_kind(replace(_in_compression(base), loading=pushed), squeezed)
            yield from self._by_kind(replace(_in_compression(cold), loading=pushed), idle)
            yield from self._by_kind(_in_compression(at_yield), squeezed * case.anchor_for_yield)

    def _by_kind(self, base: Situation, bars: Sequence[int]) -> Iterator[Situation]:
        fire = base.case.fire
        for kind in dict.fromkeys(self.places[bar].kind for bar in bars):
            changes, own = kind._asdict(), tuple(bar for bar in bars if self.places[bar].kind == kind)
            if base.at_actual_stress:
                changes |= {"sigma_sd": None, "fire": fire and fire.model_copy(update={"sigma_sd": None})}
            profile, cast_in_profile = self._profiles(base.layout, own) if fire else (None, None)
            yield replace(
                base,
                case=base.case.model_copy(update=changes),
                declared=self.declared[kind.diameter],
                bars=own,
                profile=profile,
                cast_in_profile=cast_in_profile,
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


def _in_compression(situation: Situation) -> Situation:
    """TR 069 has no rule for such bars, and refers to the 2004 edition. A bar with no force has their minimum."""
    changes = {"force": "compression"} | ({"edition": 2004} if situation.method == "tr069" else {})
    return replace(situation, method="en1992", case=situation.case.model_copy(update=changes))
