"""Reads National Instruments TDMS files, if the extra for them is installed."""

import io

import numpy as np

from assess.inputs.problems import refusal
from assess.labfiles.headings import split_unit
from assess.labfiles.table import Column, Heading, Table


def is_tdms(data: bytes) -> bool:
    return data.startswith(b"TDSm")


def read_tdms(data: bytes, name: str) -> list[Table]:
    """One table for each group, of its longest channels."""
    try:
        from nptdms import TdmsFile
    except ImportError:
        raise refusal(name, "TDMS files need an extra", "Install assess with the extra `tdms`") from None
    try:
        tables = []
        for group in TdmsFile.read(io.BytesIO(data)).groups():
            rows = max((len(channel) for channel in group.channels()), default=0)
            channels = [c for c in group.channels() if rows and len(c) == rows and c.dtype.kind in "iufM"]
            columns = []
            for number, channel in enumerate(channels, 1):
                label, unit = split_unit(channel.name)
                heading = Heading(channel.name, label, str(channel.properties.get("unit_string") or unit))
                if channel.dtype.kind == "M":
                    seconds = np.asarray((channel[:] - channel[0]) / np.timedelta64(1, "s"), dtype=float)
                    columns.append(Column(number, heading, seconds, clock="date"))
                else:
                    columns.append(Column(number, heading, np.asarray(channel[:], dtype=float)))
            if channels and "wf_increment" in channels[0].properties:
                elapsed = np.arange(rows, dtype=np.float64) * float(channels[0].properties["wf_increment"])
                columns.append(Column(len(columns) + 1, Heading("Time", "Time", "s"), elapsed))
            if columns:
                tables.append(Table(columns, {"format": "TDMS", "sheet": group.name}))
    except Exception as error:  # the library raises many kinds for a damaged file
        raise refusal(name, f"the TDMS file cannot be read ({error})", "Export it again") from None
    return tables
