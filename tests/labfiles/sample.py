"""Short ways to look at what was read, or refused."""

import re

import numpy as np
import pytest
import yaml

from assess.inputs.problems import InputError
from assess.report.messages.curve import Inspection, facts
from assess.validation.cases.records.exports.sample import known_curve, read


def refused(content, **mapping):
    with pytest.raises(InputError) as error:
        read(content, **mapping)
    return str(error.value)


def with_cells(values, where, cell):
    cells = np.array(values, dtype=object)
    cells[where] = cell
    return cells


def peak_of(record):
    found = facts(Inspection(record, "curve"))
    return pytest.approx((found["peak_load_kN"], found["peak_displacement_mm"]), rel=1e-3)


def line_in(message):
    """The entry of `records.channels` that a refusal offers."""
    (entry,) = yaml.load(re.search(r"`(records: .*?)`", message)[1], yaml.BaseLoader)["records"]["channels"]
    return entry


def assert_known_curve(record, timed=True):
    curve = known_curve("", record, timed)
    assert curve.agrees, (curve.obtained, record.remarks)
