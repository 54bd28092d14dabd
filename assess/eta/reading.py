"""Reads `eta.json`, or the same tables as a person has typed them in from a printed ETA."""

import re
from importlib.resources import files
from pathlib import Path
from typing import Annotated, TypeVar

from pydantic import BeforeValidator

from assess.eta import model
from assess.eta.consistency import faults
from assess.eta.files import ETA_FILE, without_tables
from assess.eta.shorthand import expanded
from assess.inputs import limits
from assess.inputs.problems import refusal
from assess.inputs.text import read_bytes
from assess.inputs.yamlfile import parse_model

PUBLISHED = ("ETA-10-0355", "ETA-23-0420")
Row = TypeVar("Row")
Typed = tuple[Annotated[list[Row], BeforeValidator(expanded)], ...]


class TypedEta(model.EtaHeading):
    characteristics: Typed[model.CharacteristicRow] = ()
    bond: Typed[model.BondRow] = ()
    fire: Typed[model.FireRow] = ()
    seismic_cover: Typed[model.SeismicCoverRow] = ()
    tension_anchors: Typed[model.TensionAnchorRow] = ()
    installation: Typed[model.InstallationRow] = ()
    intended_use: Typed[model.IntendedUseRow] = ()
    tr069: Typed[model.Tr069Row] = ()


def load_eta(path: Path) -> model.Eta:
    """From a file or a folder of results. A name in PUBLISHED that is neither stands for the tables of that ETA."""
    return parse_eta(*_source(path))


def parse_eta(data: bytes, name: str) -> model.Eta:
    content = dict(parse_model(data, name, TypedEta))
    for table in content.keys() - model.EtaHeading.model_fields.keys():
        content[table] = tuple(row for rows in content[table] for row in rows)
    eta = model.Eta.model_construct(**content)
    if fault := next(faults(eta), None):
        raise refusal(name, fault.message, fault.remedy, column=fault.table)
    return eta


def _source(path: Path) -> tuple[bytes, str]:
    if (path / ETA_FILE).exists():
        path = path / ETA_FILE
    elif not path.is_file():
        # An ETA prints its number with a slash, which parts a path. A folder of that name may hold its data sheet.
        for name in (path.name.upper(), f"{path.parent.name}-{path.name}".upper()):
            if name in PUBLISHED:
                return (files("assess.eta") / "published" / f"{name}.yaml").read_bytes(), str(path)
            if re.fullmatch(r"ETA-\d\d-\d{4}", name):
                remedy = f"Type it in and name that file, or choose from {', '.join(PUBLISHED)}"
                raise refusal(str(path), "this ETA does not come with assess", remedy)
        if path.is_dir():
            raise without_tables(path)
    return read_bytes(path, str(path), limits.YAML_BYTES), str(path)
