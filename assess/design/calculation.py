"""One route through one situation: its quantities, its verifications, and what it has to say."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from assess.design.case.model import Case
from assess.trace import Ledger, Quantity, Subject
from assess.trace.functions import at_least


class OutOfScope(Exception):
    """The method or the ETA does not cover the case."""

    def __init__(self, clause: str, message: str, remedy: str) -> None:
        super().__init__(f"{message} ({clause})")
        self.clause, self.remedy = clause, remedy


class Check(NamedTuple):
    """`is_minimum` marks a demand that is a least length, whatever the load."""

    name: str
    clause: str
    demand: Quantity
    capacity: Quantity
    is_minimum: bool = False

    @property
    def holds(self) -> bool:
        return at_least(self.capacity.value, self.demand.value)

    @property
    def utilisation(self) -> float | None:
        return self.demand.value / self.capacity.value if self.capacity.value > 0 else None

    @property
    def rank(self) -> tuple[bool, bool, float]:
        """What fails goes first, and a minimum length that holds goes last."""
        return not self.holds, not (self.is_minimum and self.holds), round(self.severity, 9)

    @property
    def severity(self) -> float:
        """The utilisation, also where there is no capacity."""
        return self.demand.value / max(self.capacity.value, 1e-9)


class Segment(NamedTuple):
    """A stretch of bar in fire, with its strengths in N/mm²."""

    start: float
    end: float
    theta: float
    splitting: float
    pull_out: float


@dataclass(eq=False)
class Calculation(Ledger):
    """`keys` are the results under their names in the JSON. `failure` says why no verification could even be made.

    `regime` changes where a resistance leaps with the embedment.
    """

    case: Case
    combination: str | None = None
    keys: dict[str, Any] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    remaining: list[str] = field(default_factory=list)
    segments: list[Segment] = field(default_factory=list)
    regime: list[object] = field(default_factory=list)
    failure: str = ""

    @property
    def holds(self) -> bool:
        return not self.failure and all(check.holds for check in self.checks)

    @property
    def utilisations(self) -> list[float]:
        """The highest first."""
        return sorted((round(check.severity, 9) for check in self.checks), reverse=True)

    def branch(self, label: str) -> "Calculation":
        return new_calculation(self.case, ", ".join(filter(None, (self.of.label, label))), self.combination)

    def about(self, bars: str) -> Ledger:
        return Ledger(Subject("bar", ", ".join(filter(None, (self.of.label, bars)))))

    def stated(self, symbol: str, value: float, unit: str, meaning: str, source: str = "the case") -> Quantity:
        return self.get(symbol) or self.enter(symbol, value, unit, meaning, source)

    def check(self, name: str, clause: str, demand: Quantity, capacity: Quantity, is_minimum: bool = False) -> None:
        self.checks.append(Check(name, clause, demand, capacity, is_minimum))


def new_calculation(case: Case, label: str = "", combination: str | None = None) -> Calculation:
    return Calculation(Subject("design", label), case, combination)
