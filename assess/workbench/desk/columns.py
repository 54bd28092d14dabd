"""One export as a test would read it, with its columns to choose from, and the mapping that records a choice."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from assess.campaign.names import PRODUCT_FILE
from assess.campaign.product.model import Product, RecordSettings
from assess.campaign.register.schema import record_problems
from assess.campaign.register.specimen import Specimen
from assess.campaign.single_record import HELD_LOAD, KINDS, TEMPERATURES
from assess.campaign.sources import kind_of
from assess.inputs.problems import InputError, Problem
from assess.labfiles.file_formats import read_tables
from assess.labfiles.mapping import Mapping, mapping_for
from assess.labfiles.record import Needs, Record, read_record
from assess.labfiles.signals.curves import curves_among
from assess.labfiles.table import Column, Table
from assess.report.messages.curve import Inspection
from assess.workbench.desk.product import content_of
from assess.workbench.desk.yaml_edits import edited, validated

Choices = dict[str, Any]  # keys of a mapping, as text


@dataclass(frozen=True, eq=False)
class Reading:
    """`choices` go before the mappings in `settings`. With `is_split`, the temperatures have a file of their own."""

    data: bytes
    file: str
    specimen: Specimen
    column: str
    settings: RecordSettings
    choices: Choices
    is_split: bool = False

    @property
    def kind(self) -> str:
        return kind_of(self.specimen.series, self.column)

    @property
    def needs(self) -> Needs:
        if self.column == "temperature_file":
            return TEMPERATURES
        return HELD_LOAD if self.kind == "heating" and self.is_split else KINDS[self.kind]

    @property
    def roles(self) -> list[str]:
        return [role for need in (*self.needs.required, *self.needs.optional) for role in need.split(" or ")]

    @cached_property
    def stated(self) -> dict[str, Any]:
        """What `product.yaml` says of this file."""
        return mapping_for(self.settings.channels, self.file, self.specimen.test_id)

    def stated_beside_column(self, role: str) -> dict[str, str]:
        own = self.stated.get(role, {}).items()
        return {key: str(value) for key, value in own if key != "column" and (key, value) != ("scale", 1)}

    def choice_of(self, role: str, keys: list[str]) -> Choices:
        """Of these columns. A scale, a sign or a unit that was stated stays with its column."""
        labels = " + ".join(column.label for column in self.columns if key_of(column, self.columns) in keys)
        was = self.record.origins.get(role, {}).get("columns") if self.record else None
        is_same = labels == was or keys == self.stated.get(role, {}).get("column")
        return {"column": keys} | (self.stated_beside_column(role) if is_same else {})

    @cached_property
    def mapping(self) -> Mapping:
        own = [validated(self.choices, self.file, Mapping)] if self.choices else []
        return Mapping.model_validate(mapping_for([*self.settings.channels, *own], self.file, self.specimen.test_id))

    @cached_property
    def _outcome(self) -> Record | Sequence[Problem]:
        try:
            record = read_record(self.data, self.file, self.needs, self.mapping)
        except InputError as error:
            return error.problems
        return record_problems([(self.specimen.test_id, record)]) or record

    @property
    def record(self) -> Record | None:
        return self._outcome if isinstance(self._outcome, Record) else None

    @property
    def problems(self) -> Sequence[Problem]:
        return () if isinstance(self._outcome, Record) else self._outcome

    @cached_property
    def inspection(self) -> Inspection | None:
        """Half of a heating test is screened only once it is joined."""
        if not self.record or self.needs != KINDS[self.kind]:
            return None
        diameter = self.specimen.numbers.get("diameter_mm")
        return Inspection(self.record, self.kind, diameter, self.settings.preload(diameter or 0))

    @cached_property
    def tables(self) -> list[Table]:
        with suppress(InputError):
            return read_tables(self.data, self.file, self.mapping.model_copy(update={"sheet": None}))
        return []

    @property
    def sheets(self) -> list[str]:
        return list(dict.fromkeys(table.dialect["sheet"] for table in self.tables if "sheet" in table.dialect))

    @cached_property
    def columns(self) -> list[Column]:
        with suppress(InputError):
            sheet = self.mapping.sheet
            tables = [table for table in self.tables if table.dialect.get("sheet") == sheet] or self.tables
            curves = curves_among(tables, self.needs.required, self.mapping) if tables else []
            return curves[min(self.mapping.specimen or 1, len(curves)) - 1].columns if curves else []
        return []

    @property
    def headings(self) -> list[str]:
        return [column.heading.text for column in self.columns]


def key_of(column: Column, among: Sequence[Column]) -> str:
    """Its name, which still holds where another export has other columns beside it, or else its number."""
    name = column.heading.name
    is_unique = sum(other.heading.name.casefold() == name.casefold() for other in among) == 1
    return name if name.isprintable() and 0 < len(name) < 200 and is_unique else str(column.number)


def with_mappings(product: bytes, readings: Sequence[Reading], pattern: str = "") -> bytes:
    """`product.yaml` with an entry for each reading's choices. Each names its file and its test, and so no other."""
    before = content_of(product)
    records: dict[str, Any] = dict(before.get("records") or {}) | ({"pattern": pattern} if pattern else {})
    entries: list[Any] = list(records.get("channels") or ())
    for reading in readings:
        if reading.choices:
            own = {"files": reading.file, "test": reading.specimen.test_id}
            is_last = entries and all(entries[-1].get(key) == value for key, value in own.items())
            entries.append((entries.pop() if is_last else own) | reading.choices)
    after = before | {"records": records | ({"channels": entries} if entries else {})} if records or entries else before
    return edited(product, PRODUCT_FILE, Product, before, after)
