"""What `product.yaml` may say about how to read a record."""

import codecs
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from assess.inputs.fields import Integer, Lower, OneOrMore, Positive, Section, Text
from assess.inputs.problems import in_yaml
from assess.labfiles.headings import record_unit

ROLES = ("time", "load", "displacement", "cycle", "current", "potential", "tc1", "tc2", "oven")


class ChannelChoice(Section):
    """`column` is a name or a number from 1; several are averaged. `time` is the column of its own time."""

    column: OneOrMore[Text] | None = None
    unit: Text | None = None
    sign: Annotated[Literal[1, -1], BeforeValidator(lambda v: {"-1": -1, "+1": 1}.get(str(v), v)), Integer] | None = (
        None
    )
    scale: Positive = 1.0
    time: Text | None = None

    @field_validator("unit")
    @classmethod
    def _known_unit(cls, unit: str | None) -> str | None:
        if unit and not record_unit(unit):
            raise ValueError(f"the unit '{unit}' is unknown | Use one such as kN, N, mm, µm, s, h, °C, µA or V")
        return unit


def _short_form(value: Any) -> Any:
    return value if isinstance(value, dict | ChannelChoice) else {"column": value}


Choice = Annotated[ChannelChoice, BeforeValidator(_short_form)]


class FileOptions(Section):
    encoding: Text | None = None
    decimal: Literal[".", ","] | None = None
    dates: Annotated[Literal["dmy", "mdy"], Lower] | None = None
    sheet: Text | None = None
    channels_in: Annotated[Literal["columns", "rows"], Lower] | None = None

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, encoding: str | None) -> str | None:
        try:
            return codecs.lookup(encoding).name if encoding and "a".encode(encoding) else None
        except (LookupError, ValueError):
            raise ValueError(f"the encoding '{encoding}' is unknown | Use utf-8, cp1252 or cp1250") from None


class Mapping(FileOptions):
    """One entry under `records.channels`. It holds for the files and the test it names, by default for all."""

    files: Text = "*"
    test: Text | None = None
    specimen: Annotated[int, Field(ge=1, le=10_000)] | None = None
    temperature_file: Text | None = None
    time_offset_s: Annotated[float, Field(ge=-1e7, le=1e7)] | None = None
    time: Choice | None = None
    load: Choice | None = None
    displacement: Choice | None = None
    cycle: Choice | None = None
    current: Choice | None = None
    potential: Choice | None = None
    tc1: Choice | None = None
    tc2: Choice | None = None
    oven: Choice | None = None

    def matches(self, file: str, test_id: str) -> bool:
        path, pattern = (text.replace("\\", "/").casefold().removeprefix("./") for text in (file, self.files))
        return self.test in {None, test_id} and any(
            each == pattern or fnmatchcase(each, pattern) for each in (path, path.rpartition("/")[2])
        )


NO_MAPPING = Mapping()


def mapping_for(entries: Sequence[Mapping], file: str, test_id: str) -> dict[str, Any]:
    """The entries that match, merged key by key; later ones win."""
    merged: dict[str, Any] = {}
    for entry in entries:
        if entry.matches(file, test_id):
            merged |= entry.model_dump(mode="json", exclude_none=True, exclude={"files", "test"})
    return merged


def setting(file: str, line: str) -> str:
    """The remedy that names the line of `product.yaml` which settles a doubt."""
    return f"Say which in product.yaml: {entry(file, line)}"


def entry(file: str, line: str) -> str:
    return f"`records: {{channels: [{{files: {in_yaml(file)}, {line}}}]}}`"
