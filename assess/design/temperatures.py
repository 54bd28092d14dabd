"""The temperature along the bar, and what it does to the steel."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from assess.cores import check_room_for_scipy
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.fire import Fire
from assess.trace import Ledger, Quantity

ROOM_TEMPERATURE = 20.0
_STEEL_TEMPERATURES = (20, *range(100, 1300, 100))
# k_s of EN 1992-1-2, Table 3.2a.
_STEEL = {
    "hot_rolled": (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0),
    "cold_worked": (1, 1, 1, 1, 0.94, 0.67, 0.40, 0.12, 0.11, 0.08, 0.05, 0.03, 0),
}


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear, and level beyond the ends. NumPy has one, but would double the start-up time."""
    index = bisect_right(xs, x)
    if index in {0, len(xs)}:
        return ys[0] if index == 0 else ys[-1]
    return ys[index - 1] + (ys[index] - ys[index - 1]) * (x - xs[index - 1]) / (xs[index] - xs[index - 1])


@dataclass(frozen=True)
class Profile:
    """Temperatures by depth from the face. The bar may go no deeper than `reach`."""

    depths: Sequence[float]
    temperatures: Sequence[float]
    source: str
    reach: float = float("inf")

    @property
    def is_uniform(self) -> bool:
        return len(self.depths) == 1

    def highest(self, start: float, end: float) -> float:
        between = self.temperatures[bisect_left(self.depths, start) : bisect_right(self.depths, end)]
        ends = (interpolate(depth, self.depths, self.temperatures) for depth in (start, end))
        return max(ROOM_TEMPERATURE, *ends, *between)

    def check_reach(self, depth: float) -> None:
        if depth > self.reach:
            message = f"the temperatures end at {self.reach:g} mm, short of an embedment of {depth:.0f} mm"
            raise OutOfScope("TR 069, 6.4", message, "Give them for the whole bar, or a thicker member")


def profile_of(fire: Fire, diameter: float, span: float | None = None) -> Profile:
    if fire.temperature is not None:
        return Profile((0,), (fire.temperature,), "the case")
    if fire.temperatures:
        depths, temperatures = zip(*fire.temperatures, strict=True)
        # Carrying the last temperature on is safe only where it is not still rising.
        return Profile(
            depths, temperatures, "the case", depths[-1] if temperatures[-1] > temperatures[-2] else float("inf")
        )
    check_room_for_scipy()
    from assess.design.heat.members import solve_member

    depths, temperatures, reach = solve_member(fire, diameter, span or diameter)
    curve = "the case's fire curve" if fire.curve else "ISO 834"
    return Profile(depths, temperatures, f"the heat solver, {fire.minutes:g} min of {curve}", reach)


def steel_factor(
    calculation: Calculation, fire: Fire, profile: Profile, depth: float, ledger: Ledger | None = None
) -> Quantity:
    """k_s at the hottest point of the embedded bar, unless the case gives the steel's temperature."""
    hottest, source, ledger = profile.highest(0, depth), profile.source, ledger or calculation
    if fire.steel_temperature is not None:
        if fire.steel_temperature < hottest:
            calculation.remaining.append("That the steel is no hotter than given, though the concrete around it is.")
        hottest, source = fire.steel_temperature, "the case"
    theta = ledger.enter("θ_s", hottest, "°C", "Highest temperature of the bar", source)
    value = interpolate(theta.value, _STEEL_TEMPERATURES, _STEEL[fire.steel])
    meaning = f"Strength of {fire.steel.replace('_', '-')} steel at that temperature"
    return ledger.enter("k_s", value, "", meaning, "EN 1992-1-2, Table 3.2a", "TR 069, 6.2", [theta])
