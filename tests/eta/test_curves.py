"""Expected values are worked by hand."""

import pytest

from assess.eta.fire import value_at
from assess.eta.model import Curve

TABLE = {"model": "table", "points": [[20, 10], [100, 4], [200, 1]]}


@pytest.mark.parametrize(
    ("curve", "values"),
    [
        ({"model": "exponential", "a": 20, "b": 0.01, "theta_max": 250}, {100: 7.35759, 251: 0}),
        ({"model": "power", "a": 4000, "b": 1.5, "theta_max": 200}, {100: 4, 0: 4000, -10: 4000, 201: 0}),
        ({"model": "linear", "a": 12, "b": 0.05, "theta_max": 300}, {100: 7, 260: 0}),
        (TABLE, {0: 10, 60: 7, 100: 4, 150: 2.5, 200: 1, 200.1: 0}),
        (TABLE | {"theta_max": 150}, {150: 2.5, 151: 0}),
        (TABLE | {"theta_max": 300}, {250: 0}),
    ],
)
def test_the_value_of_a_curve(curve, values):
    assert {theta: value_at(Curve(**curve), theta) for theta in values} == pytest.approx(values, abs=1e-5)
