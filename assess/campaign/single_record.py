"""The kinds of record, and reading one on its own."""

from dataclasses import replace
from pathlib import Path

from assess.campaign.product.model import RecordSettings, parse_product
from assess.inputs import limits
from assess.inputs.problems import InputError, quoted, refusal
from assess.inputs.text import read_bytes
from assess.labfiles.mapping import Mapping, mapping_for
from assess.labfiles.record import Needs, Record, read_record

KINDS = {
    **dict.fromkeys(("curve", "cyclic", "splitting"), Needs(("load", "displacement"), ("time",))),
    "creep": Needs(("time", "displacement"), ("load",)),
    "freeze-thaw": Needs(("cycle or time", "displacement"), ("load",)),
    "slice": Needs(("load",), ("displacement", "time")),
    "corrosion": Needs(("time", "current"), ("potential",)),
    "heating": Needs(("time", "load", "tc1", "tc2"), ("oven",)),
}


def _settings(product: Path) -> RecordSettings:
    return parse_product(read_bytes(product, str(product), limits.YAML_BYTES)).records


def stated_preload(product: Path | None, diameter: float | None) -> float | None:
    return _settings(product).preload(diameter or 0) if product else None


def read_single(file: Path, kind: str, product: Path | None, columns: dict[str, str | list[str] | None]) -> Record:
    """With the mappings of a `product.yaml`, if one is named, and `columns` on top of them."""
    if kind not in KINDS:
        raise refusal("--kind", f"{quoted(kind)} is no kind of record", f"Choose from {', '.join(KINDS)}")
    name, settings = file.name, {}
    if product:
        entries = _settings(product).channels
        if file.resolve().is_relative_to(product.resolve().parent):
            name = file.resolve().relative_to(product.resolve().parent).as_posix()
        settings = mapping_for(entries, name, "")
    for role, column in columns.items():
        if keys := [key[:200] for key in dict.fromkeys([column] if isinstance(column, str) else column or ()) if key]:
            settings[role] = settings.get(role, {}) | {"column": keys}
    try:
        return read_record(
            read_bytes(file, name, limits.RECORD_BYTES), name, KINDS[kind], Mapping.model_validate(settings)
        )
    except InputError as error:
        hint = ". To try a column here, use --load or --displacement"
        problems = (replace(p, remedy=p.remedy + hint * ("could be" in p.message)) for p in error.problems)
        raise InputError(*problems) from None
