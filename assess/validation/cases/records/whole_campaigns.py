"""Whole campaigns, from their files to the documents."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import lxml.html

from assess import api
from assess.results.result import Result
from assess.synthetic.generator import Draft, Recipe, generate
from assess.validation.case import Origin, Value, case, value

_PRODUCT = """
format: 1
name: Synthetic validation mortar
synthetic: true
diameters: [12]
drilling: [HD]
working_life: [50]
installation_direction: D1
temperature_range: T1
installation_temperature: [5, 40]
max_embedment: 600
"""
_RECIPE = Recipe(_PRODUCT, bond={"1": {12: 12.0}, "2": {12: 15.2}}, recorded=())
_SOURCE = (
    "a mortar with a mean bond strength of 12 N/mm² in C20/25 and 15.2 N/mm² in C50/60, and no reduction. "
    "Those reach the EAD's steps of 10.0 and 14.5 N/mm², for design bond strengths of 2.3 and 3.4 N/mm²"
)
_CLASSES, _DECLARED = ("C20/25", "C50/60"), [2.3, 3.4]
_NAME = "f_bd,PIR in C20/25 and C50/60"


def _assessed(draft: Draft, folder: Path) -> Result:
    for name, content in draft.files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return api.run(folder)


def _declared(eta: dict[str, Any]) -> list[float | None]:
    return [row["f_bd_pir"] for row in eta["bond"] if row["concrete"] in _CLASSES]


def _under_classes(header: list[Any], row: list[Any]) -> list[float]:
    """A dagger marks a step that lies within the uncertainty of measurement."""
    return [float(str(row[header.index(name)]).removesuffix("†")) for name in _CLASSES]


@case(Origin.CONSTRUCTED, _SOURCE)
def rough_campaign(folder: Path) -> Iterator[Value]:
    """Records with noise, offsets, slack, spikes and knocks give the strength that was built in."""
    draft = generate(replace(_RECIPE, recorded=("HD",), is_rough=True))
    result = _assessed(draft, folder)
    means = {row["series"]: row["f_bm"] for row in result.details["series"] if row["temperature"] == 21}
    yield value("f_bm of series 1 and 2 in N/mm²", [12, 15.2], [means["1"], means["2"]], relative=0.005)
    yield value(_NAME, _DECLARED, _declared(result.eta))
    path = str(next(row["file"] for row in draft.rows if row["series"] == "1"))
    label, header, *lines = draft.records[path].decode().splitlines()
    stuck = (f"{start},{min(float(slip), 0.3)}" for start, _, slip in (line.rpartition(",") for line in lines))
    (folder / path).write_text("\n".join([label, header, *stuck]), encoding="utf-8")
    result = api.run(folder)
    yield value("With one transducer of series 1 stuck at 0.3 mm: a blocker stands", True, result.blocked)
    yield value(f"Then declared as {_NAME}", [None, None], _declared(result.eta))


@case(Origin.CONSTRUCTED, _SOURCE)
def written_formats(folder: Path) -> Iterator[Value]:
    """A declared value is read back from the JSON and from the whole report."""
    api.write(_assessed(generate(_RECIPE), folder / "campaign"), out := folder / "results", ["html", "pdf"], jobs=1)
    yield value(f"{_NAME}, from eta.json", _DECLARED, _declared(json.loads((out / "eta.json").read_bytes())))

    page = lxml.html.fromstring((out / "report.html").read_text(encoding="utf-8"))
    tables = [[[cell.text_content() for cell in row] for row in table.iter("tr")] for table in page.iter("table")]
    yield value(f"{_NAME}, from the report in HTML", _DECLARED, _bond_strengths(tables))

    pdf = (out / "report.pdf").read_bytes().strip()
    yield value("How the report in PDF begins and ends", ["%PDF", "%%EOF"], [pdf[:4].decode(), pdf[-5:].decode()])


def _bond_strengths(tables: list[list[list[str]]]) -> list[float]:
    """Of the tables by class, only that of the strengths starts with the 1.6 N/mm² of C12/15."""
    header, row = next(table[:2] for table in tables if "C12/15" in table[0] and "1.6" in table[1])
    return _under_classes(header, row)
