"""TR 069 over the whole range of embedments, to find the shortest that passes."""

import math
from collections.abc import Iterator

from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.geometry.layout import Layout
from assess.design.temperatures import Profile
from assess.design.tr069.route import SHORTEST_DIAMETERS, verify

_STEP_MM = 10


def sweep(
    case: Case, declared: Declared, layout: Layout, profile: Profile | None
) -> Iterator[tuple[int, Calculation | OutOfScope]]:
    """Resistances do not always grow with depth: ψ_M,N drops out, and crack widths change. So no bisection."""
    shortest, deepest = math.ceil(SHORTEST_DIAMETERS * case.diameter), int(declared.max_embedment)
    for depth in (*range(shortest, deepest, _STEP_MM), deepest):
        yield depth, _attempt(case, declared, layout, profile, depth)


def shortest(case: Case, declared: Declared, layout: Layout, profile: Profile | None) -> Calculation:
    """To the millimetre. If none passes, the attempt that comes nearest, with the reason."""
    best: Calculation | None = None
    refusals: list[OutOfScope] = []
    limit, previous = "", None
    for depth, attempt in sweep(case, declared, layout, profile):
        is_over = isinstance(attempt, OutOfScope) and isinstance(previous, Calculation)
        if is_over or _has_leapt(previous, attempt) or (isinstance(attempt, Calculation) and attempt.holds):
            for finer in range(depth - _STEP_MM + 1, depth + 1):
                if isinstance(found := _attempt(case, declared, layout, profile, finer), Calculation) and found.holds:
                    return found
        if isinstance(attempt, OutOfScope):
            refusals.append(attempt)
            limit = f"; deeper, {attempt}" if is_over else limit
        elif best is None or _worst(attempt) < _worst(best):
            best = attempt
        previous = attempt
    if best is None:
        raise next((refusal for refusal in refusals if "7 φ" not in str(refusal)), refusals[0])
    failing = ", ".join(check.name for check in best.checks if not check.holds)
    limit = limit or f"; the ETA allows at most {declared.max_embedment:g} mm"
    best.failure = f"no embedment passes. The nearest is {best['l_v'].value:g} mm, which fails on {failing}{limit}"
    return best


def _has_leapt(before: object, after: object) -> bool:
    """Whether ψ_M,N has dropped out or the crack width has changed, so that a depth in between may pass."""
    if not (isinstance(before, Calculation) and isinstance(after, Calculation)):
        return False
    (psi, width), (next_psi, next_width) = (
        [each[symbol].value if symbol in each else 1 for symbol in ("ψ_M,N", "w_k")] for each in (before, after)
    )
    return next_psi < psi or next_width != width


def _attempt(
    case: Case, declared: Declared, layout: Layout, profile: Profile | None, depth: int
) -> Calculation | OutOfScope:
    try:
        return verify(case, declared, layout, profile, depth)
    except OutOfScope as refusal:
        return refusal


def _worst(calculation: Calculation) -> list[float]:
    return sorted((round(check.utilisation or 1e9, 6) for check in calculation.checks if not check.holds), reverse=True)
