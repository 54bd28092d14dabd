"""What an equation may call besides min, max, abs and sum. Each has a twin in Excel."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from math import exp, log, log10, pi, sqrt, tanh

__all__ = [
    "at_least",
    "count",
    "exp",
    "log",
    "log10",
    "lookup",
    "mean",
    "pi",
    "round_down",
    "rounded",
    "sqrt",
    "stdev",
    "sumsq",
    "tanh",
]

# Equality reaches a limit, also where floating point lands a hair under it.
HAIR = 1e-9


def count(values: Sequence[float]) -> int:
    return len(values)


def mean(values: Sequence[float]) -> float:
    return math.fsum(values) / len(values)


def sumsq(values: Sequence[float]) -> float:
    return math.fsum(value**2 for value in values)


def stdev(values: Sequence[float]) -> float:
    """Standard deviation of a sample, with n − 1."""
    centre = mean(values)
    return sqrt(math.fsum((value - centre) ** 2 for value in values) / (len(values) - 1))


def at_least(value: float, limit: float) -> bool:
    return value + HAIR >= limit


def rounded(value: float, decimals: int) -> float:
    """Halves round up, as an ETA and Excel do; Python's `round` goes to the even digit."""
    digits = math.floor(value * 10**decimals + 0.5 + HAIR)
    return digits / 10**decimals if decimals >= 0 else digits * 10**-decimals


def round_down(value: float) -> int:
    return math.floor(value + HAIR)


def round_up(value: float) -> int:
    return math.ceil(value - HAIR)


def lookup(value: float, steps: Sequence[float], results: Sequence[float] | None = None) -> float:
    """The highest of the ascending `steps` that `value` reaches, or the result that stands beside it."""
    index = bisect_right(steps, value + HAIR) - 1
    if index < 0:
        raise ValueError(f"{value} is under the lowest step {steps[0]}")
    return (results or steps)[index]
