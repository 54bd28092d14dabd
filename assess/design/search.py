"""All situations of a plan at the given embedment, or at the shortest that passes every one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from assess.design.calculation import Calculation, OutOfScope
from assess.design.en1992 import route as en1992
from assess.design.outcome import Outcome, names_of_failed
from assess.design.planning import Plan
from assess.design.situation import Situation
from assess.design.tr069 import route as tr069

_STEP_MM = 10
_WITHIN_A_STEP = 1.35  # a cone of 56 mm, the shallowest, gains less than this from one step
_ROUTES = {"en1992": en1992.verify, "tr069": tr069.verify}


class _Failure(NamedTuple):
    situation: Situation
    result: Calculation | OutOfScope

    @property
    def is_out_of_scope(self) -> bool:
        return isinstance(self.result, OutOfScope) or bool(self.result.failure)

    @property
    def utilisations(self) -> list[float]:
        """Of the verifications that fail."""
        found = self.result.utilisations if isinstance(self.result, Calculation) else []
        return [round(each, 6) for each in found if each > 1]

    @property
    def distance(self) -> tuple[bool, bool, list[float]]:
        """From passing."""
        return isinstance(self.result, OutOfScope), self.is_out_of_scope, self.utilisations


def solve(plan: Plan) -> Outcome:
    open_ended = [each for each in plan.situations if each.case.embedment is None]
    if open_ended and any(each.method == "tr069" for each in plan.situations):
        return _shortest(plan, open_ended)
    outcome = _at(plan, None)
    depths = {
        calculation["l_v"].value
        for each, calculation in outcome.anchorages
        if each in open_ended and "l_v" in calculation
    }
    return _at(plan, max(depths)) if len(depths) > 1 else outcome


def sweep(situation: Situation, found: float | None) -> Iterator[tuple[int, Calculation]]:
    """One situation under TR 069 at each embedment within its scope. Bars of other kinds keep theirs."""
    layout, kind = situation.layout, situation.layout.places[situation.bars[0]].kind
    for depth in _steps([situation]):
        places = tuple(p._replace(kind=kind._replace(embedment=depth)) if p.kind == kind else p for p in layout.places)
        case = situation.case.model_copy(update={"embedment": depth})
        deeper = replace(situation, case=case, layout=replace(layout, places=places))
        if isinstance(result := _attempt(deeper, found if kind.embedment else depth), Calculation):
            yield depth, result


def _at(plan: Plan, found: float | None) -> Outcome:
    anchorages = [(each, _ROUTES[each.method](each, found)) for each in plan.situations]
    return Outcome(anchorages, [effects.calculation for effects in plan.effects], plan.failure)


def _steps(situations: Sequence[Situation]) -> list[int]:
    shortest = math.ceil(tr069.SHORTEST_DIAMETERS * max(each.case.diameter for each in situations))
    deepest = int(min(each.declared.max_embedment for each in situations))
    return [*range(shortest, deepest, _STEP_MM), deepest]


def _attempt(situation: Situation, depth: float | None, is_probe: bool = False) -> Calculation | OutOfScope:
    try:
        return (
            tr069.verify(situation, depth, is_probe) if situation.method == "tr069" else en1992.verify(situation, depth)
        )
    except OutOfScope as refusal:
        return refusal


def _first_failure(order: list[Situation], depth: int) -> _Failure | None:
    """What has failed moves to the front, so that most depths cost one calculation."""
    for index, situation in enumerate(order):
        result = _attempt(situation, depth, is_probe=True)
        if isinstance(result, OutOfScope) or not result.holds:
            order.insert(0, order.pop(index))
            return _Failure(situation, result)
    return None


def _shortest(plan: Plan, open_ended: Sequence[Situation]) -> Outcome:
    """Resistances do not always grow with depth: ψ_M,N drops out, cones meet, crack widths change. So no bisection."""
    order, failures = list(plan.situations), dict[int, _Failure]()
    steps = _steps(open_ended)
    for before, depth in zip([steps[0] - 1, *steps], steps, strict=False):
        failure = _first_failure(order, depth)
        if failure is None or _may_hide_a_pass(failures.get(before), failure):
            for finer in range(before + 1, depth + (failure is None)):
                if finer == depth or _first_failure(order, finer) is None:
                    return _at(plan, finer)
        assert failure
        failures[depth] = failure
    return _nearest(plan, failures)


def _may_hide_a_pass(before: _Failure | None, after: _Failure) -> bool:
    if before is None or max(before.utilisations, default=0) > _WITHIN_A_STEP:
        return False
    if isinstance(before.result, OutOfScope) or isinstance(after.result, OutOfScope):
        return getattr(before.result, "clause", None) != getattr(after.result, "clause", None)
    leaps = before.result.regime != after.result.regime or before.is_out_of_scope != after.is_out_of_scope
    return leaps or before.situation is not after.situation


def _nearest(plan: Plan, failures: dict[int, _Failure]) -> Outcome:
    """The attempt that comes nearest, with the reason. Where every depth is out of scope, the case is refused."""
    while True:
        depth = min(failures, key=lambda each: failures[each].distance)
        if isinstance(failures[depth].result, OutOfScope):
            refusals = [each.result for each in failures.values() if isinstance(each.result, OutOfScope)]
            raise next((refusal for refusal in refusals if "7 φ" not in str(refusal)), refusals[0])
        attempts = [_Failure(each, _attempt(each, depth)) for each in plan.situations]
        worst = max(attempts, key=lambda each: each.distance)
        if worst.distance <= failures[depth].distance:
            break
        # The first situation to fail was not the worst one, or not verified in full. It may be nearer elsewhere.
        for other, known in failures.items():
            failures[other] = max(
                known, _Failure(worst.situation, _attempt(worst.situation, other)), key=lambda f: f.distance
            )
    outcome = _at(plan, depth)
    return replace(outcome, failure=plan.failure or _why_none_passes(outcome, failures, depth))


def _why_none_passes(outcome: Outcome, failures: dict[int, _Failure], depth: int) -> str:
    anchorages = Outcome(outcome.anchorages)
    if failures[depth].is_out_of_scope:
        return f"no embedment passes: {anchorages.reason}"
    deeper = [each.result for at, each in failures.items() if at > depth and isinstance(each.result, OutOfScope)]
    limit = f"deeper, {deeper[0]}" if deeper else f"the ETA allows at most {max(failures)} mm"
    failing = names_of_failed(anchorages.verdicts)
    return f"no embedment passes. The nearest is {depth} mm, which fails on {failing}; {limit}"
