"""What a well-formed register and its records look like, as pandera schemas."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import pandas as pd
import pandera.pandas as pa
from pandera.config import ValidationDepth, config_context

from assess.campaign.register.columns import COLUMNS, FAILURE_MODES, Column
from assess.campaign.register.specimen import Specimen
from assess.inputs.problems import Problem, nearest, quoted
from assess.labfiles.record import Record

_LEAST_SAMPLES = 5
_MODE = f"(?:{'|'.join(FAILURE_MODES)})"
_NUMBERS = pa.DataFrameSchema({"margin": pa.Column(checks=pa.Check.ge(0, ignore_na=False))})
_RECORDS = pa.DataFrameSchema({"samples": pa.Column(checks=pa.Check.ge(_LEAST_SAMPLES, ignore_na=False))})


def register_problems(specimens: Sequence[Specimen], name: str) -> list[Problem]:
    """Cells out of range or not among the choices, and repeated ids."""
    schema = _text_schema(frozenset().union(*(specimen.texts for specimen in specimens)))
    cells = [[specimen.texts.get(column, "") for column in schema.columns] for specimen in specimens]
    faulty = list(_failures(schema, pd.DataFrame(cells, columns=list(schema.columns), dtype=object)))
    problems = []
    for index, column in sorted(faulty + _out_of_range(specimens)):
        specimen = specimens[index]
        message, remedy = _explain(COLUMNS[column], specimen, specimens)
        problems.append(Problem(name, message, remedy, specimen.row, column, specimen.test_id))
    return problems


def _out_of_range(specimens: Sequence[Specimen]) -> list[tuple[int, str]]:
    """All numbers in one column, as the margin to the nearer limit, because pandera's cost is by the column."""
    places = [(index, column) for index, specimen in enumerate(specimens) for column in specimen.numbers]
    numbers = np.array([number for specimen in specimens for number in specimen.numbers.values()])
    low, high = np.array([COLUMNS[column].limits for _, column in places]).reshape(-1, 2).T
    frame = pd.DataFrame({"margin": np.minimum(numbers - low, high - numbers)})
    return [places[row] for row, _ in _failures(_NUMBERS, frame)]


def record_problems(records: Sequence[tuple[str, Record]]) -> list[Problem]:
    """One call for all records, because pandera costs more than reading a record does."""
    frame = pd.DataFrame({"samples": [record.rows for _, record in records]})
    short = (records[index] for index, _ in _failures(_RECORDS, frame))
    remedy = "Export the whole record, or give its figures in the register in place of the file"
    return [Problem(r.file, f"the record has only {r.rows} rows", remedy, test_id=test_id) for test_id, r in short]


def _failures(schema: pa.DataFrameSchema, frame: pd.DataFrame) -> Iterator[tuple[int, str]]:
    try:
        # Else a PANDERA_ variable, set in the environment for another program, would switch these checks off.
        with config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA):
            schema.validate(frame, lazy=True, inplace=True)
    except pa.errors.SchemaErrors as errors:
        cases = errors.failure_cases
        yield from sorted({(int(index), column) for index, column in zip(cases["index"], cases["column"], strict=True)})


@cache
def _text_schema(present: frozenset[str]) -> pa.DataFrameSchema:
    checks = {name: check for name in sorted(present) if (check := _check(COLUMNS[name]))}
    return pa.DataFrameSchema({name: pa.Column(checks=check, nullable=True) for name, check in checks.items()})


def _check(column: Column) -> pa.Check | None:
    """An empty cell passes: which are needed depends on the series."""
    if column.name == "test_id":
        return pa.Check(lambda ids: ~(ids.duplicated() & ids.astype(bool)), ignore_na=False)
    if column.name == "failure_mode":
        return pa.Check.str_matches(rf"(?:{_MODE}(?:\+{_MODE})*)?$", ignore_na=False)
    return pa.Check.isin(("", *column.choices), ignore_na=False) if column.choices else None


def _explain(column: Column, specimen: Specimen, specimens: Sequence[Specimen]) -> tuple[str, str]:
    if column.name == "test_id":
        first = next(other.row for other in specimens if other.test_id == specimen.test_id)
        return f"the id is repeated from row {first}", "Give each specimen its own"
    if column.limits:
        low, high = column.limits
        return f"{specimen.numbers[column.name]:g} is outside {low:g} to {high:g}", "Check the value and its unit"
    cell, choices = specimen.text(column.name), column.choices or FAILURE_MODES
    match = nearest(cell, choices, cutoff=0.8)
    return (
        f"{quoted(cell)} is unknown",
        f"Did you mean {match}? If so, write that" if match else f"Use one of {', '.join(choices)}",
    )
