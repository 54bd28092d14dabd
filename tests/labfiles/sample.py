"""One known curve, and reading it back."""

import io
import re
from itertools import zip_longest

import numpy as np
import openpyxl
import pytest
import yaml

from assess.campaign.single_record import KINDS
from assess.inputs.problems import InputError
from assess.labfiles.mapping import Mapping
from assess.labfiles.record import read_record
from assess.report.messages.curve import Inspection, facts

TIME = np.arange(40) * 0.25
SLIP = np.round(TIME * 0.21, 4)
LOAD = np.round(123.4 * SLIP / (1 + SLIP**2), 3)  # kN


def rows(template, start=0, stop=None):
    """`template` takes t in s, f in kN, n in N, s in mm, and the row's number i."""
    values = list(enumerate(zip(TIME, LOAD, SLIP, strict=True)))[start:stop]
    return "".join(template.format(t=t, f=f, n=round(f * 1000), s=s, i=i) + "\n" for i, (t, f, s) in values)


def commas(text):
    return text.replace(".", ",")


def read(content, kind="curve", **mapping):
    data = content if isinstance(content, bytes) else content.encode()
    return read_record(data, "r.csv", KINDS[kind], Mapping.model_validate(mapping))


def assert_known_curve(record, timed=True):
    assert record.channels["load"] == pytest.approx(LOAD * 1000, rel=1e-5)
    assert record.channels["displacement"] == pytest.approx(SLIP, rel=1e-5)
    if timed:
        assert record.channels["time"] - record.channels["time"][0] == pytest.approx(TIME, abs=1e-4)
    assert record.remarks == ()


def refused(content, **mapping):
    with pytest.raises(InputError) as error:
        read(content, **mapping)
    return str(error.value)


def pull(count=81, peak=52.0, at=0.9, end=4.0, noise=0.0, seed=1):
    """Time in s, load in kN and slip in mm of a test that passes its peak."""
    slip = np.linspace(0, end, count)
    load = 2 * peak * (slip / at) / (1 + (slip / at) ** 2)
    random = np.random.default_rng(seed)
    load, slip = load + random.normal(0, noise * peak, count), slip + random.normal(0, noise, count)
    return np.arange(count) * 0.5, load.round(3), slip.round(4)


def text_of(header, *columns, separator=";"):
    """Numbers and words alike. A shorter column ends in empty cells."""
    lines = (
        separator.join(cell if isinstance(cell, str) else f"{cell:.10g}" for cell in row) + "\n"
        for row in zip_longest(*columns, fillvalue="")
    )
    return header.replace(";", separator) + "\n" * bool(header) + "".join(lines)


def with_cells(values, where, cell):
    cells = np.array(values, dtype=object)
    cells[where] = cell
    return cells


def workbook(*texts):
    """A sheet for each of these texts with semicolons, with its numbers stored as such."""
    book, content = openpyxl.Workbook(), io.BytesIO()
    for number, text in enumerate(texts):
        sheet = book.create_sheet(f"S{number}")
        for line in text.splitlines():
            sheet.append([float(c) if re.fullmatch(r"-?\d+(\.\d+)?", c) else c or None for c in line.split(";")])
    book.save(content)
    return content.getvalue()


SAVED_AS = {
    "semicolons": lambda text: text,
    "tabs and decimal commas": lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text).replace(";", "\t").encode("utf-16"),
    "commas": lambda text: text.replace(";", ",").replace("\n", "\r\n"),
    "workbook": workbook,
}


def peak_of(record):
    found = facts(Inspection(record, "curve"))
    return pytest.approx((found["peak_load_kN"], found["peak_displacement_mm"]), rel=1e-3)


def line_in(message):
    """The entry of `records.channels` that a refusal offers."""
    (entry,) = yaml.load(re.search(r"`(records: .*?)`", message)[1], yaml.BaseLoader)["records"]["channels"]
    return entry
