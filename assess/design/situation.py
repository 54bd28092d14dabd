"""One thing to verify: the bars of one kind, under one load, in one reading of the geometry."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from assess.design.calculation import Calculation, new_calculation
from assess.design.case.model import Case
from assess.design.declared import Declared
from assess.design.forces.loading import Loading
from assess.design.geometry.groups import likely_worst_parts
from assess.design.geometry.layout import Layout
from assess.design.temperatures import Profile


class Role(StrEnum):
    LOAD = ""
    YIELD = "at yield"
    COLD = "cold"


@dataclass(frozen=True, eq=False)
class Situation:
    """`case` has the size, bond, embedment, action and force of this situation. `bars` are its places in the layout.

    Under EN 1992-1-1, `at_actual_stress` anchors the stress of the loading, and not `sigma_sd`.
    """

    method: str
    case: Case
    declared: Declared
    layout: Layout
    bars: tuple[int, ...]
    loading: Loading | None = None
    profile: Profile | None = None
    cast_in_profile: Profile | None = None
    role: Role = Role.LOAD
    combination: str | None = None
    label: str = ""
    at_actual_stress: bool = False
    takes_moment: bool = False

    def begin(self) -> Calculation:
        return new_calculation(self.case, self.label, self.combination)

    @cached_property
    def in_tension(self) -> tuple[int, ...]:
        """The bars of every kind that the loading stretches."""
        return tuple(index for index, share in enumerate(self.loading.shares if self.loading else ()) if share)

    @cached_property
    def parts(self) -> list[tuple[int, ...]]:
        assert self.loading
        return likely_worst_parts(self.layout.places, self.in_tension, self.loading.shares)
