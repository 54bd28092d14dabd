"""The results of all characteristics for one drilling method, and views that join them for tables and reports."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TypeVar

from assess.campaign.product.model import Product
from assess.ead330087.fire.curve import Fire
from assess.ead330087.fire.factors import FireFactors
from assess.ead330087.long_term.corrosion import Corrosion
from assess.ead330087.long_term.freeze_thaw import FreezeThaw
from assess.ead330087.long_term.held_load import HeldLoads
from assess.ead330087.long_term.slices import Slices
from assess.ead330087.long_term.sustained import Sustained
from assess.ead330087.seismic.efficiency import SeismicBond
from assess.ead330087.seismic.splitting import Splitting
from assess.ead330087.series.adoption import Adoptions
from assess.ead330087.series.completeness import Completeness
from assess.ead330087.series.drilling import Origin, SpecimenBlockers
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed
from assess.ead330087.series.groups import Group, of_series
from assess.ead330087.series.strengths import Strengths
from assess.ead330087.series.tension import TensionSeries
from assess.ead330087.static.amplification import Amplification
from assess.ead330087.static.bond import Bond, CellKey, SizeKey
from assess.ead330087.static.installation import Installation
from assess.ead330087.static.reductions import Reductions
from assess.trace import Finding, Values

Key = TypeVar("Key")


@dataclass(frozen=True, eq=False, repr=False)
class MethodResult:
    evidence: Evidence
    origin: Origin
    adopted: Adoptions
    faults: SpecimenBlockers
    programme: Completeness
    tension: TensionSeries
    strengths: Strengths
    installation: Installation
    sustained: Sustained
    freeze_thaw: FreezeThaw
    held: HeldLoads
    slices: Slices
    corrosion: Corrosion
    reductions: Reductions
    bond: Bond
    amplification: Amplification
    seismic: SeismicBond
    splitting: Splitting
    fire: Fire
    fire_factors: FireFactors

    @property
    def product(self) -> Product:
        return self.evidence.product

    @property
    def drilling(self) -> tuple[str, ...]:
        return self.evidence.drilling

    @property
    def label(self) -> str:
        return self.evidence.label

    @property
    def findings(self) -> list[Finding]:
        """From every field, so that a blocker of a new characteristic cannot be forgotten."""
        parts = (getattr(self, field.name) for field in fields(self))
        return [finding for part in parts if isinstance(part, Assessed) for finding in part.findings]

    @cached_property
    def groups(self) -> list[Group]:
        """Each with all its results."""
        limited = {group.key: group for group in self.sustained.groups}
        tension = [limited.get(group.key, group) for group in self.tension.groups]
        return [*tension, *self.slices.groups, *self.seismic.groups, *self.sustained.longer]

    def groups_of(self, *series: str) -> list[Group]:
        return of_series(self.groups, *series)

    @cached_property
    def tested_strengths(self) -> dict[float, Values]:
        """By diameter, uncracked and cracked."""
        return _joined(self.strengths.by_size, self.amplification.strengths)

    @cached_property
    def sizes(self) -> dict[SizeKey, Values]:
        return _joined(self.bond.sizes, self.amplification.sizes, self.seismic.sizes)

    @cached_property
    def cells(self) -> dict[CellKey, Values]:
        return _joined(self.bond.cells, self.amplification.cells, self.seismic.cells)

    def all_values(self) -> Iterator[Values]:
        """In the order of the trace in `assessment.json`."""
        yield from self.groups
        yield from self.tested_strengths.values()
        yield from self.held.by_test.values()
        for adopted in self.adopted.by_series.values():
            yield from adopted
        yield from self.reductions.by_life.values()
        yield from self.sizes.values()
        yield from self.cells.values()
        yield from self.seismic.by_life.values()
        if self.splitting.results:
            yield self.splitting.results
        if curve := self.fire.curve:
            yield from (*curve.fits.values(), curve)
        yield from self.fire_factors.full_capacity.values()
        yield from self.fire_factors.steps.values()


def _joined(*parts: Mapping[Key, Values]) -> dict[Key, Values]:
    joined: dict[Key, Values] = {}
    for part in parts:
        for key, values in part.items():
            joined[key] = joined[key] | values if key in joined else values
    return joined
