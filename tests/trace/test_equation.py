import pytest

from assess.trace import GENERAL, OutOfRange, Subject, ancestry, equation, given
from assess.trace.functions import lookup, rounded
from assess.trace.rows import from_rows, trace_rows
from tests.builder import lab_result

FACTOR = 0.75


@equation("r", "mm", "1.2 (3)")
def ratio(top, bottom):
    """A test ratio."""
    return FACTOR * top / bottom


def number(symbol, value):
    return given(GENERAL, symbol, value, "mm", "", "test")


def test_an_equation_carries_its_source_as_formula():
    top, bottom = number("t", 8), number("b", 2)
    result = ratio(Subject("specimen", "A"), top, bottom)
    assert (result.value, result.formula, result.meaning) == (3, "0.75 * top / bottom", "A test ratio")
    assert ancestry([result]) == [top, bottom, result]


def test_no_finite_result_raises_with_clause_and_values():
    with pytest.raises(OutOfRange, match=r"1\.2 \(3\).*bottom = 0"):
        ratio(GENERAL, number("t", 8), number("b", 0))


@pytest.mark.parametrize(("value", "decimals", "expected"), [(0.125, 2, 0.13), (1.25, 1, 1.3), (1.005, 2, 1.01)])
def test_halves_round_up(value, decimals, expected):
    assert rounded(value, decimals) == expected


def test_equality_reaches_a_step_despite_floating_point():
    assert lookup(0.7 + 0.1, (0, 0.8)) == 0.8
    assert lookup(0.7999, (0, 0.8)) == 0


@pytest.mark.parametrize("name", ["synthetic-a", "synthetic-b"])
def test_every_quantity_has_a_unique_name_and_a_formula_or_a_source(name):
    quantities = lab_result(name).quantities
    assert len({quantity.id for quantity in quantities}) == len(quantities)
    assert all(bool(quantity.formula) != bool(quantity.source) for quantity in quantities)
    assert all(quantity.clause for quantity in quantities if quantity.formula)


def test_a_declared_value_leads_back_to_its_specimens():
    row = next(row for row in lab_result("synthetic-a").declared["bond"] if row["diameter"] == 32)
    sources = {quantity.source for quantity in ancestry([row["k_b"]])}
    assert {"records/HD-1-d32-01.csv", "records/HD-8-d8-05.csv", "Table A.4"} <= sources


def test_the_trace_survives_json():
    rows = lab_result("synthetic-a").details["trace"]
    assert trace_rows(from_rows(rows)) == rows
