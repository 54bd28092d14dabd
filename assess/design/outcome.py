"""All calculations of one route at one embedment, and the one that governs each verification."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from assess.design.calculation import Calculation, Check
from assess.design.situation import Role, Situation


class Verdict(NamedTuple):
    check: Check
    calculation: Calculation


@dataclass(frozen=True, eq=False)
class Outcome:
    """`sections` are the calculations that need no embedment. `failure` says what none of them does."""

    anchorages: Sequence[tuple[Situation, Calculation]]
    sections: Sequence[Calculation] = ()
    failure: str = ""

    @property
    def calculations(self) -> list[Calculation]:
        return [*self.sections, *(calculation for _, calculation in self.anchorages)]

    @cached_property
    def verdicts(self) -> list[Verdict]:
        return governing(self.calculations)

    @property
    def reason(self) -> str | None:
        """Why it is not verified."""
        own = (c.failure + f" ({c.of.label})" * bool(c.of.label) for c in self.calculations if c.failure)
        failure = self.failure or next(own, None)
        # A failure speaks for the anchorages, but must not hide an overloaded section.
        failing = names_of_failed(governing(self.sections) if failure else self.verdicts)
        return "; ".join(filter(None, (failing and f"it fails on {failing}", failure))) or None

    @cached_property
    def leading(self) -> tuple[Situation, Calculation]:
        """The one whose results stand for the case: the worst under a load itself, in tension where there is any."""

        def rank(pair: tuple[Situation, Calculation]) -> tuple[object, ...]:
            situation, calculation = pair
            is_plain = not situation.layout.is_second and situation.case.force == "tension"
            is_load = situation.role is Role.LOAD or situation.method == "en1992"
            worst = max((each.rank for each in calculation.checks), default=())
            return is_plain, is_load, bool(calculation.failure), worst

        return max(self.anchorages, key=rank)

    @property
    def depth(self) -> float | None:
        """That of the bars with none of their own, given or tried; else the deepest."""
        depths = [(s.case.embedment is None, c["l_v"].value) for s, c in self.anchorages if "l_v" in c]
        return max(depths)[1] if depths else None


def names_of_failed(verdicts: Iterable[Verdict]) -> str:
    names = [each.check.name for each in verdicts if not each.check.holds]
    return ("; " if any("," in name for name in names) else ", ").join(names)


def governing(calculations: Iterable[Calculation]) -> list[Verdict]:
    worst: dict[str, Verdict] = {}
    for calculation in calculations:
        for check in calculation.checks:
            if check.name not in worst or check.severity > worst[check.name].check.severity * (1 + 1e-9):
                worst[check.name] = Verdict(check, calculation)
    return list(worst.values())
