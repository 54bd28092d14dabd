"""The cones of all bars in tension: groups that do not meet, bars of unequal depth, and parts that fail first."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from assess.design import basics, detailing
from assess.design.calculation import Calculation
from assess.design.geometry.groups import Group, meeting
from assess.design.geometry.layout import edge_distances
from assess.design.geometry.places import Box, named
from assess.design.situation import Situation
from assess.design.tr069.cone import Model, cone
from assess.trace import Ledger, Quantity, equation

_CLAUSE = "TR 069, 4.3"


@equation("N_Rd,c,all", "N", _CLAUSE)
def for_the_whole(N_Rd_c: float, share: float) -> float:
    """Force in all bars at which this group breaks out."""
    return N_Rd_c / share


@equation("N_Rd,c", "N", _CLAUSE)
def weakest_group(N_Rd_c_all: list[float]) -> float:
    """Design cone resistance, by the group that breaks out first."""
    return min(N_Rd_c_all)


@equation("β", "1/N", _CLAUSE)
def use_of_the_concrete(share: float, N_Rd_c: float) -> float:
    """Utilisation for each unit of force."""
    return share / N_Rd_c


@equation("N_Rd,c", "N", _CLAUSE)
def sharing_the_concrete(share: float, beta: list[float]) -> float:
    """Design cone resistance of bars of unequal depth, whose utilisations add up."""
    return share / sum(beta)


class Part(NamedTuple):
    bars: Group
    share: float
    resistance: Quantity

    @property
    def severity(self) -> float:
        return self.share / max(self.resistance.value, 1e-9)


class Breakout:
    """`embedment` is that of the bars that have none of their own."""

    def __init__(self, calculation: Calculation, situation: Situation, model: Model, embedment: float) -> None:
        self._calculation, self._situation, self._model = calculation, situation, model
        self._places, self._member = situation.layout.places, situation.layout.member
        self._depths = {bar: self._depth(bar, embedment) for bar in situation.in_tension}
        self._found: dict[tuple[Group, Box], Part] = {}

    def _depth(self, bar: int, embedment: float) -> Quantity:
        own, kind = self._calculation["l_b"], self._places[bar].kind
        value = detailing.counted(self._calculation.case.seismic, kind.embedment or embedment, kind.diameter)
        if abs(value - own.value) < 1e-9:
            return own
        return self._calculation.stated(f"l_b,{value:.0f}", max(value, 1), "mm", "Embedment of other bars")

    def whole(self) -> Quantity:
        """As a force in all bars in tension."""
        calculation, parts = self._calculation, list(self._apart(self._situation.in_tension, self._member))
        if len(parts) == 1:
            return parts[0].resistance
        calculation.notes.append("Bars whose cones do not meet are verified apart.")
        forces = []
        for part in parts:
            ledger = calculation.about(named(self._places, part.bars))
            forces.append(ledger.derive(for_the_whole, part.resistance, self._share(ledger, part.share)))
        return calculation.derive(weakest_group, forces)

    def worst_part(self) -> tuple[Quantity, Quantity] | None:
        """The force and the resistance of some of the bars, if they are worse off than the group as a whole."""
        situation = self._situation
        groups = list(self._apart(situation.in_tension, self._member))
        parts = [part for bars in situation.parts for part in self._apart(bars, self._member)]
        worst = max(groups + parts, key=lambda part: round(part.severity * 1e9, 6))
        for bars in dict.fromkeys(part.bars for part in (*groups, worst)):
            others = (self._group(bars, member) for member in self._with_fewer_edges(bars))
            worst = max((worst, *others), key=lambda part: round(part.severity * 1e9, 6))
        if worst in groups or not situation.loading:
            return None
        ledger = self._calculation.about(named(self._places, worst.bars))
        force = ledger.derive(
            basics.bar_force, situation.loading.total, self._share(ledger, worst.share), meaning="Force in these bars"
        )
        return force, worst.resistance

    def _with_fewer_edges(self, bars: Group) -> Iterator[Box]:
        """The rule for three near edges can give more than two of them would, and an edge must never help."""
        reach = self._model.ratio.value * max(self._depths[bar].value for bar in bars)
        distances = edge_distances([self._places[bar] for bar in bars], self._member)
        near = [side for side, distance in enumerate(distances) if distance < reach]
        for count in range(1, len(near) - 1):
            for absent in combinations(near, count):
                far = {Box._fields[side]: math.inf if side % 2 else -math.inf for side in absent}
                yield self._member._replace(**far)

    def _apart(self, bars: Group, member: Box) -> Iterator[Part]:
        ratio = self._model.ratio.value
        for group in meeting(self._places, bars, lambda bar: ratio * self._depths[bar].value):
            yield self._group(group, member)

    def _group(self, bars: Group, member: Box) -> Part:
        if (bars, member) not in self._found:
            self._found[bars, member] = Part(bars, self._share_of(bars), self._resistance(bars, member))
        return self._found[bars, member]

    def _resistance(self, bars: Group, member: Box) -> Quantity:
        """With unequal depths, both the shallowest for all and the sum of the utilisations are on the safe side."""
        calculation, depths = self._calculation, list(dict.fromkeys(self._depths[bar] for bar in bars))
        label = named(self._places, bars) + ", with fewer edges" * (member != self._member)
        is_all = bars == self._situation.in_tension and member == self._member
        ledger = calculation if is_all and "N_Rk,c" not in calculation else calculation.about(label)
        common = cone(ledger, self._situation, self._model, bars, min(depths, key=lambda each: each.value), member)
        calculation.regime.append((bars, ledger["ψ_M,N"].value > 1))
        if depths == [calculation["l_b"]]:
            calculation.keys.setdefault("s_cr_N", 2 * (ledger.get("c'_cr,N") or ledger["c_cr,N"]).value)
        if len(depths) == 1:
            return common
        uses = []
        for depth in depths:
            alike = tuple(bar for bar in bars if self._depths[bar] is depth)
            part = max(self._apart(alike, member), key=lambda each: each.severity)
            if not part.resistance.value:
                return common
            own = calculation.about(named(self._places, part.bars))
            uses.append(own.derive(use_of_the_concrete, self._share(own, part.share), part.resistance))
        both = calculation.about(label)
        added = both.derive(sharing_the_concrete, self._share(both, self._share_of(bars)), uses)
        return max(common, added, key=lambda each: each.value)

    def _share_of(self, bars: Group) -> float:
        assert self._situation.loading
        return self._situation.loading.of(self._places, bars)

    @staticmethod
    def _share(ledger: Ledger, value: float) -> Quantity:
        return ledger.enter("share", value, "", "Share of the force", "the geometry")
