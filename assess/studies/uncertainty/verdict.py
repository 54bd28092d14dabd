"""One value against one limit, and the criteria that there are."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from assess.trace import Quantity
from assess.trace.functions import at_least, mean

Span = tuple[float, float]
AT_LEAST, AT_MOST, UNDER = "≥", "≤", "<"


class Criterion(NamedTuple):
    """`otherwise` is what follows where it is not met."""

    name: str
    clause: str
    sense: str
    unit: str
    otherwise: str


class Verdict(NamedTuple):
    """`span` is how far the uncertainty could move the value against its limit; None where none is stated."""

    criterion: Criterion
    subject: str
    value: float
    limit: float
    span: Span | None
    quantity: Quantity | None = None

    def meets(self, value: float) -> bool:
        if self.criterion.sense == UNDER:
            return value < self.limit
        return at_least(value, self.limit) if self.criterion.sense == AT_LEAST else at_least(self.limit, value)

    @property
    def is_met(self) -> bool:
        return self.meets(self.value)

    @property
    def is_within(self) -> bool:
        return self.span is not None and self.meets(self.span[0]) != self.meets(self.span[1])

    @property
    def room(self) -> float:
        """To the limit, negative beyond it."""
        return (self.value - self.limit) * (1 if self.criterion.sense == AT_LEAST else -1)

    def as_row(self) -> dict[str, Any]:
        low, high = self.span or (None, None)
        named = {"criterion": self.criterion.name.replace("$", ""), "clause": self.criterion.clause, "of": self.subject}
        figures = {"value": self.value, "low": low, "high": high, "sense": self.criterion.sense, "limit": self.limit}
        judged = {"met": self.is_met, "within_uncertainty": self.is_within if self.span else None}
        return named | figures | {"unit": self.criterion.unit} | judged


def judged(criterion: Criterion, quantity: Quantity, limit: float, span: Span | None, subject: str = "") -> Verdict:
    return Verdict(criterion, subject or quantity.of.label, quantity.value, limit, span, quantity)


def around(value: float, spread: float | None) -> Span | None:
    return None if spread is None else (value - spread, value + spread)


def span_of_scatter(cv: float, values: Sequence[float], errors: Sequence[float]) -> Span:
    """A common bias leaves a scatter as it is, so here each value may err its own way.

    A standard deviation is a norm, and so moves by no more than that of the errors.
    """
    centre, shift = mean(values), mean(errors)
    deviation, most = cv / 100 * centre, math.sqrt(math.fsum(error**2 for error in errors) / (len(errors) - 1))
    return 100 * max(deviation - most, 0) / (centre + shift), 100 * (deviation + most) / max(centre - shift, shift)
