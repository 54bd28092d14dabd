"""Reads `eta.json`, or the same tables as a person has typed them in from a printed ETA."""

from collections import Counter
from importlib.resources import files
from itertools import product
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator

from assess.concrete import BY_NAME
from assess.eta import model
from assess.inputs import limits
from assess.inputs.problems import refusal
from assess.inputs.text import read_bytes
from assess.inputs.yamlfile import parse_model

PUBLISHED = ("ETA-10-0355", "ETA-23-0420")
_LISTS = ("drilling", "working_life", "diameter")
_MOST_ROWS = 5000
Row = TypeVar("Row")


def _expanded(row: Any) -> Any:
    """One typed row may stand for many: its keys may be lists, and its values may run along `concrete`."""
    if isinstance(row, dict) and str(row.get("concrete")).lower() == "all":
        row = row | {"concrete": list(BY_NAME)}
    if not isinstance(row, dict) or not (any(isinstance(v, list) for v in row.values())):
        return [row]
    choices = {key: row[key] if isinstance(row[key], list) else [row[key]] for key in _LISTS if key in row}
    along = {key: values for key, values in row.items() if isinstance(values, list) and key not in _LISTS}
    if len({len(values) for values in along.values()}) > 1 or (along and "concrete" not in along):
        raise ValueError("a list of values does not match `concrete` | Give one value, or one for each class")
    classes = [dict(zip(along, values, strict=True)) for values in zip(*along.values(), strict=True)] or [{}]
    count = len(classes)
    for values in choices.values():
        count *= len(values)
    if count > _MOST_ROWS:
        raise ValueError(f"the row stands for more than {_MOST_ROWS} rows | Shorten its lists")
    return [
        row | dict(zip(choices, keys, strict=True)) | each for keys in product(*choices.values()) for each in classes
    ]


Typed = tuple[Annotated[list[Row], BeforeValidator(_expanded)], ...]


class _TypedEta(model.EtaHeading):
    characteristics: Typed[model.CharacteristicRow] = ()
    bond: Typed[model.BondRow] = ()
    fire: Typed[model.FireRow] = ()
    seismic_cover: Typed[model.SeismicCoverRow] = ()
    tension_anchors: Typed[model.TensionAnchorRow] = ()
    installation: Typed[model.InstallationRow] = ()
    tr069: Typed[model.Tr069Row] = ()


def load_eta(path: Path) -> model.Eta:
    """A name in PUBLISHED that is no file stands for the tables that come with assess."""
    name = str(path)
    if path.name in PUBLISHED and not path.exists():
        data = (files("assess.eta") / "published" / f"{path.name}.yaml").read_bytes()
    else:
        data = read_bytes(path, name, limits.YAML_BYTES)
    content = dict(parse_model(data, name, _TypedEta))
    for table in content.keys() - model.EtaHeading.model_fields.keys():
        content[table] = tuple(row for rows in content[table] for row in rows)
        for keys, count in Counter(map(row_keys, content[table])).most_common(1):
            if count > 1:
                raise refusal(name, f"two rows hold for {', '.join(map(str, keys))}", "Keep one", column=table)
    for row in content["bond"]:
        if max(row.f_bd_pir or 0, row.f_bd_pir_seis or 0) > BY_NAME[row.concrete].f_bd:
            message = f"the bond strength for {', '.join(map(str, row_keys(row)))} is over that of cast-in bars"
            raise refusal(name, message, "Check it against the ETA", column="bond")
    return model.Eta.model_construct(**content)


def row_keys(row: Any) -> tuple[Any, ...]:
    cells = vars(row)
    return tuple(cells[key] for key in (*_LISTS, "concrete", "name") if key in cells)
