"""Reads `eta.json`, or the same tables as a person has typed them in from a printed ETA."""

import math
import re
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
_LISTS = ("drilling", "working_life", "diameter", "concrete", *model.CONDITIONS)
_MOST_ROWS = 5000
Row = TypeVar("Row")


def _expanded(row: Any) -> Any:
    """One typed row may stand for many: its keys may be lists, and its values may run along the classes or sizes."""
    if not isinstance(row, dict):
        return [row]
    if str(row.get("concrete")).lower() == "all":
        row = row | {"concrete": list(BY_NAME)}
    if not any(isinstance(value, list | dict) for value in row.values()):
        return [row]
    choices = {key: row[key] if isinstance(row[key], list) else [row[key]] for key in _LISTS if key in row}
    if math.prod(map(len, choices.values())) > _MOST_ROWS:
        raise ValueError(f"the row stands for more than {_MOST_ROWS} rows | Shorten its lists")
    values = {key: value for key, value in row.items() if key not in _LISTS}
    rows = []
    for indices in product(*(range(len(listed)) for listed in choices.values())):
        place = dict(zip(choices, indices, strict=True))
        keys = {key: choices[key][index] for key, index in place.items()}
        rows.append(keys | {key: _picked(key, value, row, place) for key, value in values.items()})
    return rows


def _picked(key: str, value: Any, row: dict[str, Any], place: dict[str, int]) -> Any:
    """The one of several values that belongs at this place in the row's lists."""
    if isinstance(value, dict) and value and all(map(_is_size, value)) and "diameter" in row:
        sizes = row["diameter"] if isinstance(row["diameter"], list) else [row["diameter"]]
        by_size = {float(size): each for size, each in value.items()}
        if not all(map(_is_size, sizes)) or sorted(map(float, value)) != sorted(map(float, sizes)):
            raise ValueError(f"the sizes of `{key}` are not those of `diameter` | Give a value for each, and no other")
        return _picked(key, by_size[float(sizes[place["diameter"]])], row | {"diameter": None}, place)
    if not isinstance(value, list) or key == "points":
        return value
    is_nested = any(isinstance(each, list) for each in value)
    along = "concrete" if isinstance(row.get("concrete"), list) and not is_nested else "diameter"
    if not isinstance(row.get(along), list) or len(value) != len(row[along]):
        each = "class" if along == "concrete" else "size"
        raise ValueError(f"the list `{key}` does not match `{along}` | Give one value, or one for each {each}")
    return _picked(key, value[place[along]], row | {along: None}, place)


def _is_size(text: Any) -> bool:
    return bool(re.fullmatch(r"\d{1,2}(\.\d+)?", str(text)))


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
    return tuple(cells[key] for key in (*_LISTS, "name") if cells.get(key) is not None)
