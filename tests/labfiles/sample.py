"""One known curve, and reading it back."""

import numpy as np
import pytest

from assess.campaign.single_record import KINDS
from assess.inputs.problems import InputError
from assess.labfiles.mapping import Mapping
from assess.labfiles.record import read_record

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
