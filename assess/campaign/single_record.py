"""The kinds of record, and reading one on its own."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from assess.campaign.paths import Locator, PathError
from assess.campaign.product.model import RecordSettings, parse_product
from assess.inputs import limits
from assess.inputs.problems import InputError, quoted, refusal
from assess.inputs.text import read_bytes
from assess.labfiles.mapping import Mapping, mapping_for
from assess.labfiles.record import Needs, Record, read_record
from assess.labfiles.signals.second_file import with_temperatures

KINDS = {
    **dict.fromkeys(("curve", "cyclic", "splitting"), Needs(("load", "displacement"), ("time",))),
    "creep": Needs(("time", "displacement"), ("load",)),
    "freeze-thaw": Needs(("cycle or time", "displacement"), ("load",)),
    "slice": Needs(("load",), ("displacement", "time")),
    "corrosion": Needs(("time", "current"), ("potential",)),
    "heating": Needs(("time", "load", "tc1", "tc2"), ("oven",)),
}
TEMPERATURES = Needs(("time", "tc1", "tc2"), ("oven",))
HELD_LOAD = Needs(("time", "load"))


def mapping_of_temperatures(own: dict[str, Any], of_the_load: dict[str, Any]) -> dict[str, Any]:
    """The columns of the thermocouples may be named in the entry of either file."""
    return {role: of_the_load[role] for role in ("tc1", "tc2", "oven") if role in of_the_load} | own


def read_temperatures(data: bytes, name: str, settings: dict[str, Any]) -> Record:
    return read_record(data, name, TEMPERATURES, Mapping.model_validate(settings))


def read_heating(data: bytes, name: str, mapping: Mapping, temperatures: Record) -> Record:
    return with_temperatures(read_record(data, name, HELD_LOAD, mapping), temperatures, mapping.time_offset_s)


def _settings(product: Path) -> RecordSettings:
    return parse_product(read_bytes(product, str(product), limits.YAML_BYTES)).records


def stated_preload(product: Path | None, diameter: float | None) -> float | None:
    return _settings(product).preload(diameter or 0) if product else None


def _name_in_campaign(file: Path, product: Path) -> str:
    folder = product.resolve().parent
    return file.resolve().relative_to(folder).as_posix() if file.resolve().is_relative_to(folder) else file.name


def read_single(
    file: Path,
    kind: str,
    product: Path | None,
    columns: dict[str, str | list[str] | None],
    test_id: str = "",
    registered: dict[str, Any] | None = None,
) -> Record:
    """With the mappings of a `product.yaml`, if one is named, and `registered` and `columns` on top of them."""
    if kind not in KINDS:
        raise refusal("--kind", f"{quoted(kind)} is no kind of record", f"Choose from {', '.join(KINDS)}")
    name = _name_in_campaign(file, product) if product else file.name
    stated = _settings(product) if product else RecordSettings()
    settings = mapping_for(stated.channels, name, test_id) | (registered or {})
    for role, column in columns.items():
        if keys := [key[:200] for key in dict.fromkeys([column] if isinstance(column, str) else column or ()) if key]:
            settings[role] = settings.get(role, {}) | {"column": keys}
    try:
        data, mapping = read_bytes(file, name, limits.RECORD_BYTES), Mapping.model_validate(settings)
        if not (product and kind == "heating" and mapping.temperature_file):
            return read_record(data, name, KINDS[kind], mapping)
        second = Locator(product.parent, stated.folders).locate(mapping.temperature_file)[0]
        own = mapping_of_temperatures(mapping_for(stated.channels, second, test_id), settings)
        temperatures = read_temperatures(read_bytes(product.parent / second, second, limits.RECORD_BYTES), second, own)
        return read_heating(data, name, mapping, temperatures)
    except PathError as error:
        message, remedy = error.args
        raise refusal(name, message, remedy, column="temperature_file") from None
    except InputError as error:
        hint = ". To try a column here, use --load or --displacement"
        problems = [replace(p, remedy=p.remedy + hint * ("could be" in p.message)) for p in error.problems]
        if tests := [e.test for e in stated.channels if e.test and not test_id and e.matches(name, e.test)]:
            hint = f". For the entries of one test, such as {quoted(tests[0])}, use --test"
            problems = [replace(problem, remedy=problem.remedy + hint) for problem in problems]
        raise InputError(*problems) from None
