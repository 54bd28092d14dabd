"""The EAD's assessment once more, straight from the rows of a register and with Python's standard library alone.

It holds for one drilling method and one batch, with every series complete and every criterion met.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise
from statistics import fmean, linear_regression, stdev
from typing import Any

from assess.validation.cases.ead.printed import DEGRADATION, F_BD, F_CK, LEVELS, REQUIRED

Test = Mapping[str, Any]
TENSION = ("1", "2", "3", "4", "5", "6", "7", "8", "12", "14", "15")
_REQUIRED_ALPHA = {"7": 0.8, "8": 0.75, "12": 0.9, "14": 0.9, "15": 0.9}


def printed_to(number: float, digits: str) -> float:
    return float(Decimal(f"{number:.9f}").quantize(Decimal(digits), ROUND_HALF_UP))


def variation(values: Sequence[float]) -> float:
    return stdev(values) / fmean(values) * 100


def _beta(cv: float, free: float) -> float:
    return 1 if cv <= free else 1 / (1 + 0.03 * (cv - free))


def _f_ck(test: Test) -> int:
    return int(test["concrete"][1:3])


def _over_nominal(test: Test) -> float:
    """(B.1) and (B.2)."""
    return test["fc_cube_MPa"] / (1.2 if _f_ck(test) == 50 else 1.25) / _f_ck(test)


def _stress(test: Test, kilonewtons: float) -> float:
    return 1000 * kilonewtons / math.pi / test["diameter_mm"] / test["embedment_mm"]


def _ribbed(test: Test, column: str) -> float:
    """(A.2)."""
    return _stress(test, test[column]) / (test["rib_area"] / 0.08) ** 0.4


def _in_nominal_concrete(tests: Iterable[Test], column: str = "peak_load_kN") -> list[float]:
    """(A.1) and (2.19)."""
    return [_ribbed(test, column) / _over_nominal(test) ** 0.3 for test in tests]


def _line(low: float, high: float) -> list[float]:
    return [(low * (50 - f_ck) + high * (f_ck - 20)) / 30 for f_ck in F_CK]


def steps(low: float, high: float) -> list[float | None]:
    """2.2.2.1, along the classes."""
    if low >= 10 and high >= 18.4:
        return [*REQUIRED]
    reached = [
        max((step for step in REQUIRED[: place + 1] if step <= strength), default=None)
        for place, strength in enumerate(_line(low, high))
    ]
    return [*(REQUIRED[:2] if low >= 10 else [None, None]), *reached[2:]]


def efficiency(reached: Sequence[float | None]) -> list[float | None]:
    return [step and printed_to(step / own, "0.01") for step, own in zip(reached, REQUIRED, strict=True)]


def design_strength(reached: Sequence[float | None], size: float) -> list[float | None]:
    eta_2 = 1 if size <= 32 else 1.32 - size / 100
    return [step and printed_to(F_BD[REQUIRED.index(step)] * eta_2, "0.1") for step in reached]


class SecondRoute:
    def __init__(self, rows: Sequence[Test]) -> None:
        self.rows = rows

    def tests(self, series: str) -> list[Test]:
        return [row for row in self.rows if row["series"] == series]

    def groups(self, *names: str) -> dict[tuple[str, float, float], list[Test]]:
        """By series, size and temperature."""
        found: dict[tuple[str, float, float], list[Test]] = {}
        for series in names:
            for row in sorted(self.tests(series), key=lambda row: (row["diameter_mm"], row.get("temperature_C", 21))):
                found.setdefault((series, row["diameter_mm"], row.get("temperature_C", 21)), []).append(row)
        return found

    def stresses(self, *names: str) -> dict[tuple[str, float, float], list[float]]:
        return {key: _in_nominal_concrete(tests) for key, tests in self.groups(*names).items()}

    def strength(self, size: float, *names: str) -> float:
        """Of this size at ambient temperature, or the lower of its tested neighbours."""
        means = {key[1]: fmean(each) for key, each in self.stresses(*names).items() if key[2] == 21}
        below = max((tested for tested in means if tested <= size), default=min(means))
        return min(means[below], means[min(tested for tested in means if tested >= size)])

    def reductions(self, life: int) -> list[float]:
        """α_4, min β_cv, min α_p, min α/rqd.α and their total, (2.6) to (2.9)."""
        alkali, sulphur, unexposed = (
            fmean(_stress(test, test["peak_load_kN"]) for test in self.tests("16") if test["exposure"] == exposure)
            for exposure in ("alkali", "sulphur", "reference")
        )
        alpha_4 = min(1, alkali / unexposed, sulphur / 0.9 / unexposed)
        groups = self.stresses(*TENSION)
        beta = min(_beta(variation(each), 15 if int(key[0]) <= 6 else 20) for key, each in groups.items())
        held = {"14": 0.55 * min(self.strength(12, "1"), 10), "15": 0.4 * min(self.strength(12, "2"), 18.4)}
        alpha_p = min(
            min(1, _stress(test, test["sustained_load_kN"]) / stress / _over_nominal(test) ** 0.3)
            for series, stress in held.items()
            for test in self.tests(series)
        )
        required = _REQUIRED_ALPHA | ({"15": 0.95} if life == 100 else {})
        ratio = min(
            min(1, fmean(each) / self.strength(size, "2" if series == "15" else "1") / required[series])
            for (series, size, _), each in groups.items()
            if series in required
        )
        return [alpha_4, beta, alpha_p, ratio, alpha_4 * beta * min(alpha_p, ratio)]

    def reduced(self, size: float, total: float) -> tuple[float, float]:
        return self.strength(size, "1") * total, self.strength(size, "2") * total

    def amplification(self, size: float, total: float) -> list[float | None]:
        """(2.14) to (2.17)."""
        cracked = _line(self.strength(size, "3", "4"), self.strength(size, "5", "6"))
        return [
            step and max(1, printed_to(0.75 * step / total / strength, "0.1"))
            for step, strength in zip(steps(*self.reduced(size, total)), cracked, strict=True)
        ]

    def seismic_factors(self, total: float) -> tuple[float, float]:
        """α_seis and β_cv,seis, (2.18) to (2.21)."""
        alpha = beta = 1.0
        for tests in self.groups("S1", "S2").values():
            required = REQUIRED[F_CK.index(_f_ck(tests[0]))] / total
            for column, of_cast_in in DEGRADATION.items():
                stresses = _in_nominal_concrete(tests, column)
                alpha = min(alpha, min(1, fmean(stresses) / required) / of_cast_in)
                beta = min(beta, _beta(variation(stresses), 20))
        return alpha, beta

    def seismic_steps(self, size: float, total: float) -> list[float | None]:
        """(2.22) and (2.23), from C16/20 up."""
        factor, (low, high) = math.prod(self.seismic_factors(total)), self.reduced(size, total)
        both = zip(steps(factor * low, factor * high), steps(low, high), strict=True)
        return [None, *[min(seismic, static) if seismic and static else None for seismic, static in both][1:]]

    def splitting(self) -> list[float]:
        """s_max, and the ratios of (2.26) to (2.28)."""
        cast_in, installed = self.tests("S3.1"), self.tests("S3.2")
        s_max = max(fmean(t["s_80_mm"] for t in cast_in), fmean(2 * t["peak_displacement_mm"] for t in cast_in))

        def mean(tests: Sequence[Test], figures: Iterable[float]) -> float:
            return fmean(
                _stress(t, figure) / _over_nominal(t) ** 0.25 for t, figure in zip(tests, figures, strict=True)
            )

        envelopes = [[0, *(test[f"level_{number}_kN"] for number in range(1, 9))] for test in installed]
        widths = [s_max * (far - near) for near, far in pairwise([0, *LEVELS])]
        areas = [sum(w * fmean(loads) for w, loads in zip(widths, pairwise(each), strict=True)) for each in envelopes]
        peak = mean(cast_in, (test["peak_load_kN"] for test in cast_in))
        return [
            s_max,
            mean(installed, map(max, envelopes)) / peak,
            mean(installed, areas) / mean(cast_in, (test["energy_kNmm"] for test in cast_in)),
            mean(installed, (test["peak_load_kN"] for test in installed)) / peak,
        ]

    def failure_temperatures(self) -> list[float]:
        return [min(t["tc1_C"], t["tc2_C"]) + abs(t["tc1_C"] - t["tc2_C"]) / 3 for t in self.tests("18")]

    def fire_curve(self, model: str) -> tuple[float, float, float]:
        """a, b and the cv of (2.31)."""
        along = [theta if model == "exponential" else math.log(theta) for theta in self.failure_temperatures()]
        logs = [math.log(_ribbed(test, "sustained_load_kN")) for test in self.tests("18")]
        slope, level = linear_regression(along, logs)
        squares = [math.expm1(y - level - slope * x) ** 2 for x, y in zip(along, logs, strict=True)]
        return math.exp(level), -slope, 100 * math.sqrt(sum(squares) / (len(squares) - 1))
