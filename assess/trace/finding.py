"""Something the reader of an assessment has to know."""

from dataclasses import dataclass
from enum import StrEnum


class Severity(StrEnum):
    BLOCKER = "blocker"
    DEVIATION = "deviation"
    NOTE = "note"


class Part(StrEnum):
    """The groups of declared values. Seismic and fire rest on static, and the seismic cover on seismic."""

    STATIC = "static"
    SEISMIC = "seismic"
    COVER = "seismic cover"
    FIRE = "fire"


@dataclass(frozen=True, slots=True)
class Scope:
    """The values that a finding bears on. An empty field means all."""

    part: Part = Part.STATIC
    drilling: tuple[str, ...] = ()
    working_life: int | None = None
    diameters: tuple[float, ...] = ()

    def covers(self, part: Part, drilling: str, working_life: int | None, diameter: float | None) -> bool:
        # A 100-year value never exceeds the 50-year one, so it falls with it.
        return (
            self.part == part
            and (not self.drilling or drilling in self.drilling)
            and (self.working_life is None or (working_life or 0) >= self.working_life)
            and (not self.diameters or diameter in self.diameters)
        )


@dataclass(frozen=True, slots=True)
class Finding:
    """`code` is the name by which a waiver refers to a blocker. `entries` are lines for review.yaml to settle it."""

    severity: Severity
    clause: str
    message: str
    code: str = ""
    tests: tuple[str, ...] = ()
    scope: Scope = Scope()
    waivable: bool = False
    entries: tuple[str, ...] = ()
    is_failure: bool = False  # of a criterion, which no decision lifts
