"""Equations: bond at increased temperature."""

import math
from collections.abc import Iterator
from pathlib import Path

from assess.ead330087.fire import curve, heating
from assess.eta import fire
from assess.eta.model import Curve
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.ead.drafts import listed


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.7 and (2.31)")
def heating_tests(_: Path) -> Iterator[Value]:
    """The failure temperature in °C, the scatter about the curve in per cent, and the rounding of what is declared."""
    yield solved(heating.theta_failure, 120, 90, expected=40 + 60)
    yield solved(heating.theta_failure, 90, 120, expected=40 + 60)
    yield solved(curve.deviation, 6, 5, expected=0.2)
    yield solved(curve.cv, [0.1, -0.2, 0.2, 0.3], expected=math.sqrt((100 + 400 + 400 + 900) / 3))
    yield solved(curve.theta_max, [120, 243.9, 200], expected=243)
    yield solved(curve.a_declared, 18.87654, expected=18.877)
    yield solved(curve.a_declared, 4673.84, expected=4673.8)
    yield solved(curve.b_declared, 0.0081237, expected=0.008124)
    yield solved(curve.b_declared, 1.59849, expected=1.598)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.30), (2.32), (2.33) and Figure 2.15")
def reduction_factor(_: Path) -> Iterator[Value]:
    """The fire curve, k_fi and θ_k, in °C and N/mm². θ_k is checked on curves built to pass through it."""
    yield solved(fire.exponential, 18.88, 0.016, 125, expected=18.88 / math.e**2)
    yield solved(fire.power, 4000, 1.5, 100, expected=4)
    yield solved(fire.linear, 12, 0.05, 100, expected=7)
    yield solved(fire.linear, 12, 0.05, 260, expected=0)
    yield solved(fire.cut, 13, 10, expected=10)
    yield solved(fire.cut, 7, 10, expected=7)
    yield solved(fire.k_fi, 4.945, 2.3, 243, 243, expected=0.5)
    yield solved(fire.k_fi, 4.945, 2.3, 243.1, 243, expected=0)
    yield solved(fire.k_fi, 11, 2.3, 30, 243, expected=1)
    yield solved(fire.f_bd_fi, 0.5, 2.4, 1.5, 1.2, expected=1.5)
    for hottest, theta_k in ((243, 64), (60, 60)):
        yield solved(fire.theta_k_exponential, 9.89 * math.e**2, 1 / 32, 2.3, hottest, expected=theta_k)
        yield solved(fire.theta_k_power, 9.89 * 512, 1.5, 2.3, hottest, expected=theta_k)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.30) and (2.33), and the forms that a typed-in ETA may have")
def declared_curves(_: Path) -> Iterator[Value]:
    """A declared curve is not extended: it gives nothing above its highest temperature."""
    table = {"model": "table", "points": [[20, 10], [100, 4], [200, 1]]}
    curves: list[tuple[str, dict[str, object], dict[float, float]]] = [
        (
            "20 e^(−0.01 θ) to 250 °C",
            {"model": "exponential", "a": 20, "b": 0.01, "theta_max": 250},
            {100: 20 / math.e, 251: 0},
        ),
        (
            "4000 θ^−1.5 to 200 °C",
            {"model": "power", "a": 4000, "b": 1.5, "theta_max": 200},
            {-10: 4000, 0: 4000, 100: 4, 201: 0},
        ),
        ("12 − 0.05 θ to 300 °C", {"model": "linear", "a": 12, "b": 0.05, "theta_max": 300}, {100: 7, 260: 0}),
        ("10, 4 and 1 at 20, 100 and 200 °C", dict(table), {0: 10, 60: 7, 100: 4, 150: 2.5, 200: 1, 200.1: 0}),
        ("The same to 150 °C", {**table, "theta_max": 150}, {150: 2.5, 151: 0}),
        ("The same to 300 °C", {**table, "theta_max": 300}, {250: 0}),
    ]
    for name, fields, points in curves:
        obtained = [fire.value_at(Curve.model_validate(fields), theta) for theta in points]
        yield value(f"{name}: f_bm in N/mm² at {listed([*points])} °C", [*points.values()], obtained)
