"""One known curve, the ways to write it down, and what is read back."""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import zip_longest
from typing import Any

import numpy as np
import openpyxl

from assess.campaign.single_record import KINDS
from assess.curves import Floats
from assess.labfiles import mapping
from assess.labfiles.record import Record, read_record
from assess.validation.case import Value, value

TIME = np.arange(40) * 0.25
SLIP = np.round(TIME * 0.21, 4)
LOAD = np.round(123.4 * SLIP / (1 + SLIP**2), 3)  # kN
KNOWN = (
    "a curve of 40 rows. Given are its peak in kN, the displacement there in mm, the rows in which every channel is "
    "read as it was written, and the number of remarks"
)
ROWS_ALONE = "a curve of 40 rows. Given are the rows in which every channel is read as it was written, with no remark"
_CLOSE = 1e-5


def rows(template: str, start: int = 0, stop: int | None = None) -> str:
    """`template` takes t in s, f in kN, n in N, s in mm, and the row's number i."""
    values = list(enumerate(zip(TIME, LOAD, SLIP, strict=True)))[start:stop]
    return "".join(template.format(t=t, f=f, n=round(f * 1000), s=s, i=i) + "\n" for i, (t, f, s) in values)


def commas(text: str) -> str:
    return text.replace(".", ",")


def read(content: str | bytes, kind: str = "curve", **settings: Any) -> Record:
    data = content if isinstance(content, bytes) else content.encode()
    return read_record(data, "r.csv", KINDS[kind], mapping.Mapping.model_validate(settings))


def known_curve(name: str, record: Record, timed: bool = True) -> Value:
    load, slip = record.channels["load"], record.channels["displacement"]
    obtained = [load.max() / 1e3, slip[load.argmax()], _true_rows(record, timed), len(record.remarks)]
    return value(name, [LOAD.max(), SLIP[LOAD.argmax()], len(LOAD), 0], obtained, relative=_CLOSE)


def known_curves(contents: Mapping[str, str | bytes], timed: bool = True) -> Iterator[Value]:
    return (known_curve(name, read(content), timed) for name, content in contents.items())


def known_rows(name: str, records: Iterable[Record]) -> Value:
    counts = [_true_rows(record, True) * (not record.remarks) for record in records]
    return value(name, [len(LOAD)] * len(counts), counts)


def _true_rows(record: Record, timed: bool) -> int:
    channels = record.channels
    if len(channels["load"]) != len(LOAD):
        return 0
    is_true = np.isclose(channels["load"], LOAD * 1e3, _CLOSE) & np.isclose(channels["displacement"], SLIP, _CLOSE)
    return int((is_true & (np.abs(channels["time"] - channels["time"][0] - TIME) < 1e-4 if timed else True)).sum())


def pull(
    count: int = 81, peak: float = 52.0, at: float = 0.9, end: float = 4.0, noise: float = 0.0, seed: int = 1
) -> tuple[Floats, Floats, Floats]:
    """Time in s, load in kN and slip in mm of a test that passes its peak."""
    slip = np.linspace(0, end, count)
    load = 2 * peak * (slip / at) / (1 + (slip / at) ** 2)
    random = np.random.default_rng(seed)
    load, slip = load + random.normal(0, noise * peak, count), slip + random.normal(0, noise, count)
    return np.arange(count, dtype=float) * 0.5, load.round(3), slip.round(4)


def text_of(header: str, *columns: Iterable[Any], separator: str = ";") -> str:
    """Numbers and words alike. A shorter column ends in empty cells."""
    lines = (
        separator.join(cell if isinstance(cell, str) else f"{cell:.10g}" for cell in row) + "\n"
        for row in zip_longest(*columns, fillvalue="")
    )
    return header.replace(";", separator) + "\n" * bool(header) + "".join(lines)


def workbook(*texts: str) -> bytes:
    """A sheet for each of these texts with semicolons, with its numbers stored as such."""
    book, content = openpyxl.Workbook(), io.BytesIO()
    for number, text in enumerate(texts):
        sheet = book.create_sheet(f"S{number}")
        for line in text.splitlines():
            sheet.append([float(c) if re.fullmatch(r"-?\d+(\.\d+)?", c) else c or None for c in line.split(";")])
    book.save(content)
    return content.getvalue()


SAVED_AS: dict[str, Callable[[str], str | bytes]] = {
    "semicolons": lambda text: text,
    "tabs and decimal commas": lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text).replace(";", "\t").encode("utf-16"),
    "commas": lambda text: text.replace(";", ",").replace("\n", "\r\n"),
    "workbook": workbook,
}
