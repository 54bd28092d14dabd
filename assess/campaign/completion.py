"""Fills the register's empty cells from what lies around it: records by their names, then values from the tables."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from assess.campaign.lab_tables.shelf import find_tables
from assess.campaign.lab_tables.supply import Supply, without_read_remarks
from assess.campaign.lab_tables.table import Table
from assess.campaign.product.model import Product, RecordSettings
from assess.campaign.register.particulars import unread_dates
from assess.campaign.register.specimen import Specimen
from assess.campaign.search import Listing, Search
from assess.inputs.problems import Problem
from assess.trace import Finding


@dataclass(frozen=True)
class Surroundings:
    """`idle` has the SHA-256 of the files that gave nothing, such as an empty table, and would once they change."""

    tables: Sequence[Table] = ()
    listings: Sequence[Listing] = ()
    unclaimed: Sequence[str] = ()
    idle: Mapping[str, str] = field(default_factory=dict)
    findings: Sequence[Finding] = ()


class Completing:
    """`registers` has the content of the register, and of any that gave way to it."""

    def __init__(self, folder: Path, register: str, registers: Mapping[str, bytes], product: Product | None) -> None:
        self.register, self.registers = register, registers
        self.folder, self.dates = folder, product.dates if product else None
        self.search = Search(folder, register, product.records if product else RecordSettings())

    def __call__(self, specimens: list[Specimen]) -> tuple[list[Specimen], Collection[tuple[int, str]]]:
        self.supply = Supply(find_tables(self.folder, self.registers, self.dates), self.register)
        specimens = self.supply.complete(self.search.complete(specimens))
        # With the register alone, a date or a lot moves nothing, and stays among the lab's remarks as well.
        if self.supply.shelf.tables or self.search.listings:
            specimens = list(map(without_read_remarks, specimens))
        return specimens, self.supply.explained

    @property
    def problems(self) -> list[Problem]:
        return self.search.problems + self.supply.problems

    def inputs(self) -> dict[str, str]:
        digests = self._digests()
        return {table.file: digests[table.file] for table in self.supply.shelf.tables.values() if table.file in digests}

    def surroundings(self, specimens: Sequence[Specimen], used: Collection[str]) -> Surroundings:
        idle = {file: digest for file, digest in self._digests().items() if file not in used}
        unclaimed = self.search.unclaimed([*used, *idle])
        findings = [*self.supply.findings, *unread_dates(specimens), *self.search.findings(unclaimed)]
        return Surroundings(list(self.supply.shelf.tables.values()), self.search.listings, unclaimed, idle, findings)

    def _digests(self) -> dict[str, str]:
        own = {file: hashlib.sha256(data).hexdigest() for file, data in self.registers.items()}
        return own | self.supply.shelf.digests
