import contextlib
from unittest import mock

import numpy as np
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from assess.campaign.product.model import parse_product
from assess.campaign.register.parsing import parse_register
from assess.inputs.problems import InputError
from assess.labfiles.text import bulk
from assess.report.messages.curve import Inspection, facts
from assess.validation.cases.records.exports.forms import FORMS
from assess.validation.cases.records.exports.machines import MACHINES
from assess.validation.cases.records.exports.sample import LOAD, SLIP, TIME, read
from tests.builder import ROOT
from tests.labfiles.sample import assert_known_curve
from tests.labfiles.test_forms import workbook_rows, xlsx

one_of = st.sampled_from
SEEDS = [*(text.encode() for text in (*FORMS.values(), *MACHINES.values())), xlsx(workbook_rows(False))]
PIECES = [
    b'"',
    b"\n",
    b";",
    b",",
    b"\t",
    b" ",
    b".",
    b"-",
    b"e9999",
    b"1e308",
    b"\0",
    b"\xff",
    b":",
    b"[",
    b"nan",
    b"&a ",
    b"{",
]
edits = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 60), one_of(PIECES) | st.binary(max_size=6)), min_size=1, max_size=6
)


def damaged(data, changes):
    for place, length, piece in changes:
        start = int(place**2 * len(data))  # more often in the header
        data = data[:start] + piece + data[start + length % 7 * (length // 20) ** 2 :]
    return data


@settings(max_examples=300)
@given(
    separator=one_of([",", ";", "\t", "   ", "|"]),
    decimal=one_of(".,"),
    quote=one_of(["", '"']),
    style=one_of(["{:.10g}", "{:.7f}", "{:.8E}", "{:_.7f}"]),
    heading=one_of(["{} [{}]", "{} ({})", "{}_{}", "{} / {}", "row"]),
    names=one_of([("Time", "Force", "Displacement"), ("Zeit", "Kraft", "Weg"), ("Czas", "Siła", "Droga")]),
    force=one_of([("kN", 1), ("N", 1000), ("lbf", 224.8089431)]),
    order=st.permutations(range(3)),
    title=one_of(["", "Pull-out test 7\n\n", "Fmax;61,7;kN\nDate;03.05.2024\n"]),
    footer=one_of(["", "\n", "End\n"]),
    trailing=st.booleans(),
    line_end=one_of(["\n", "\r\n", "\r"]),
    encoding=one_of(["utf-8", "utf-8-sig", "utf-16", "cp1250"]),
)
def test_a_known_curve_comes_back_from_any_dialect(
    separator, decimal, quote, style, heading, names, force, order, title, footer, trailing, line_end, encoding
):
    assume(quote or separator != "," or "," not in decimal + "," * ("_" in style))
    units = ("s", force[0], "mm")

    def number(value):
        return style.format(value).replace(".", decimal).replace("_", "." if decimal == "," else ",")

    header = [names, units] if heading == "row" else [list(map(heading.format, names, units))]
    table = [*header, *([*map(number, row)] for row in zip(TIME, LOAD * force[1], SLIP, strict=True))]
    lines = "".join(
        separator.join(quote + row[i] + quote for i in order) + separator * trailing + "\n" for row in table
    )
    assert_known_curve(read((title + lines + footer).replace("\n", line_end).encode(encoding)))


@settings(max_examples=600)
@given(seed=one_of(SEEDS), changes=edits, kind=one_of(["curve", "curve", "creep"]))
def test_a_damaged_record_gives_finite_values_or_a_clear_error(seed, changes, kind):
    try:
        record = read(damaged(seed, changes), kind)
    except InputError as error:
        assert all(problem.file and problem.message and problem.remedy for problem in error.problems)
    else:
        assert all(np.isfinite(values).all() and len(values) == record.rows for values in record.channels.values())
        assert facts(Inspection(record, kind))["rows"] > 0


@settings(max_examples=100)
@given(changes=edits)
def test_a_damaged_register_or_product_gives_no_other_exception(changes):
    folder = ROOT / "lab_data/synthetic-a"
    with contextlib.suppress(InputError):
        assert parse_product(damaged((folder / "product.yaml").read_bytes(), changes)).diameters
    with contextlib.suppress(InputError):
        specimens, _ = parse_register(damaged((folder / "tests.csv").read_bytes()[:1500], changes), "tests.csv", None)
        assert all(specimen.order() for specimen in specimens)


@given(st.lists(st.lists(st.text("0123456789.-+eE", max_size=5), min_size=2, max_size=3), min_size=1, max_size=3))
@example([["1", "2"], ["3", "4", "5"], ["6"]])
@example([["1e3", "-0.1"], ["12345678901234567890123", "0.30000000000000004"]])
@example([["1", "2"], ["3", ""]])
@settings(max_examples=300)
def test_the_quick_reader_gives_what_float_does_or_nothing(rows):
    try:
        expected = np.array([[float(cell) for cell in row] for row in rows])
    except ValueError:
        expected = None
    for has_simdjson in {bulk.HAS_SIMDJSON, False}:
        with mock.patch.object(bulk, "HAS_SIMDJSON", has_simdjson):
            found = bulk.read_bulk("\n".join(map(",".join, rows)) + "\n", ",")
        assert found is None if expected is None or np.isinf(expected).any() else np.array_equal(found, expected)
