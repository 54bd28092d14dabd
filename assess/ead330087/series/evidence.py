"""The state of the assessment of one drilling method, which each clause adds to."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.product.statements import Adopted
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.needs import Need, need_of
from assess.ead330087.programme.slots import Slot
from assess.ead330087.programme.table_a1 import creep_temperatures
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens.trial import Trial
from assess.trace import Finding, Ledger, Part, Quantity, Scope, Severity, Subject

_WAIVABLE = ("count", "duration")


class SlotState(NamedTuple):
    slot: Slot
    need: Need
    valid: int

    @property
    def missing(self) -> int:
        return max(self.slot.tests - self.valid, 0)


class FirePoint(NamedTuple):
    label: str
    theta: Quantity
    stress: Quantity


@dataclass(eq=False)
class FireCurve(Ledger):
    """The function chosen for series 18, and what follows from it."""

    model: str
    points: list[FirePoint]
    fits: dict[str, Ledger]  # by model
    full_capacity: dict[tuple[int, float], Ledger] = field(default_factory=dict)  # by working life and f_bd,PIR
    steps: dict[tuple[int, float], Ledger] = field(default_factory=dict)  # by working life and temperature


@dataclass(eq=False)
class Method:
    """`drilling` has two entries where CD rests wholly on the tests of HD."""

    product: Product
    drilling: tuple[str, ...]
    trials: list[Trial]
    adopted: list[Adopted]
    depths: dict[float, float] = field(default_factory=dict)  # by diameter, where tests fall short of that applied for
    groups: list[Group] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    programme: list[SlotState] = field(default_factory=list)
    adoptions: dict[str, list[Ledger]] = field(default_factory=dict)  # by series
    reductions: dict[int, Ledger] = field(default_factory=dict)  # by working life
    strengths: dict[float, Ledger] = field(default_factory=dict)  # by diameter
    sizes: dict[tuple[int, float], Ledger] = field(default_factory=dict)  # by working life and diameter
    cells: dict[tuple[int, float, str], Ledger] = field(default_factory=dict)  # and by concrete class
    seismic: dict[int, Ledger] = field(default_factory=dict)  # by working life
    splitting: Ledger | None = None
    fire: FireCurve | None = None

    @property
    def label(self) -> str:
        return "/".join(self.drilling)

    def ledger(self, level: str, *particulars: str) -> Ledger:
        return Ledger(Subject(level, ", ".join((self.label, *particulars))))

    def ledgers(self) -> Iterator[Ledger]:
        yield from self.groups
        yield from self.strengths.values()
        for group in self.groups:
            yield from group.held.values()
        for adopted in self.adoptions.values():
            yield from adopted
        yield from self.reductions.values()
        yield from self.sizes.values()
        yield from self.cells.values()
        yield from self.seismic.values()
        if self.splitting:
            yield self.splitting
        if self.fire:
            yield from (
                *self.fire.fits.values(),
                self.fire,
                *self.fire.full_capacity.values(),
                *self.fire.steps.values(),
            )

    def need(self, series: str) -> Need:
        return need_of(series, self.product, {str(adopted.series) for adopted in self.adopted})

    def first_life(self, series: str) -> int | None:
        """100 for series 14 where an adopted result stands for 50 years, so that its tests bear on 100 alone."""
        return 100 if series == "14" and "14" in self.adoptions and 100 in self.product.working_life else None

    def is_surplus(self, group: Group) -> bool:
        """Tests that the programme does not ask for. Their results count, but what they lack blocks nothing."""
        key = group.key
        is_stray = key.series == "14" and key.temperature not in creep_temperatures(self.product)
        has_own = any(other.key.temperature == self.product.service.long_term for other in self.groups_of("14"))
        needs_warm = len(creep_temperatures(self.product)) > 1 and not has_own
        return self.need(key.series).status in {"omitted", "adopted"} or (is_stray and not needs_warm)

    def counted(self, *series: str) -> list[Trial]:
        return [trial for trial in self.trials if trial.specimen.series in series and not trial.left_out]

    def groups_of(self, *series: str) -> list[Group]:
        return [group for group in self.groups if group.key.series in series and not group.only_for]

    def basis(self, series: str) -> list[Group]:
        """The ambient groups of series 1 or 2 that give the bond strength: the method's own, if it has any."""
        ambient = [group for group in self.groups_of(series) if group.key.temperature == AMBIENT]
        return [group for group in ambient if group.key.drilling == self.drilling[0]] or ambient

    def blocker(
        self,
        code: str,
        clause: str,
        message: str,
        tests: Sequence[str] = (),
        *,
        part: Part = Part.STATIC,
        life: int | None = None,
        diameters: Collection[float] = (),
    ) -> None:
        """`code` is the kind of blocker and what it concerns, such as `count/7/d12/A1`."""
        kind, _, what = code.partition("/")
        name = "/".join(filter(None, (kind, self.drilling[0], what)))
        scope = Scope(part, self.drilling, life, tuple(diameters))
        self.findings.append(Finding(Severity.BLOCKER, clause, message, name, tuple(tests), scope, kind in _WAIVABLE))

    def lacks(self, group: Group, code: str, clause: str, message: str) -> None:
        """A group is short of tests or of its reference."""
        if self.is_surplus(group):
            self.deviation(clause, f"{message} These tests are not required.", group.ids)
        else:
            self.blocker(code, clause, message, group.ids, part=group.line.part, life=self.first_life(group.key.series))

    def deviation(self, clause: str, message: str, tests: Sequence[str] = ()) -> None:
        self.findings.append(
            Finding(Severity.DEVIATION, clause, message, "", tuple(tests), Scope(drilling=self.drilling))
        )

    def note(self, clause: str, message: str, tests: Sequence[str] = ()) -> None:
        self.findings.append(Finding(Severity.NOTE, clause, message, "", tuple(tests), Scope(drilling=self.drilling)))
