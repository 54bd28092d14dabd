"""Deviations of one specimen from the conditions of Table A.1, A.1 and A2.2."""

from assess.campaign.product.model import Product
from assess.campaign.register.columns import TENSION_SERIES
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.table_a1 import (
    PASS_FAIL,
    concrete_of,
    creep_temperatures,
    diameter_of,
    embedment_of,
    nominal_temperature,
)
from assess.ead330087.specimens.conversion import cube_by_table, is_weak
from assess.ead330087.specimens.looked_up import CONVERTED, check_look_ups
from assess.ead330087.specimens.pull_out import F_YK
from assess.ead330087.specimens.trial import Trial
from assess.trace.functions import at_least

_RIB_AREA = (0.05, 0.10)
_STRENGTH_WINDOW, _FAR_UNDER = 10, 5
_LEAST_AGE_DAYS = 21


def check_conditions(trial: Trial, product: Product) -> None:
    specimen, series = trial.specimen, trial.specimen.series
    _check_concrete(trial, product)
    check_look_ups(trial, cube_by_table(trial))
    if (f_y := specimen.numbers.get("f_y_MPa", F_YK)) < F_YK:
        trial.deviates("A.1", f"the bar's yield strength is under {F_YK} N/mm²", f"{f_y:g}")
    if "f_R" in trial and not _RIB_AREA[0] <= trial["f_R"].value <= _RIB_AREA[1]:
        trial.deviates("A.1", "the relative rib area f_R is outside 0.05 to 0.10", f"{trial['f_R'].value:g}")
    if (diameter := diameter_of(series, product)) not in {None, specimen.diameter}:
        trial.deviates("Table A.1", f"the diameter is not {diameter:g} mm", f"{specimen.diameter:g} mm")
    if series in PASS_FAIL:
        return
    if "l_v" in trial:
        length, rule = trial["l_v"].value, trial.line.embedment
        required = embedment_of(series, specimen.diameter, product)
        # The EAD gives ±3 mm for series 17 and no tolerance elsewhere.
        if abs(length - required) > 3:
            wanted = rule if rule.endswith("φ") else f"{rule} mm"
            trial.deviates("Table A.1", f"the embedment is not {wanted}", f"{length:g} mm")
    allowed = creep_temperatures(product) if series in {"1", "14"} else (AMBIENT,)
    if nominal_temperature(specimen.temperature, product) not in allowed:
        wanted = " or ".join(f"{temperature:g}" for temperature in allowed)
        trial.deviates("A.1", f"the temperature is not {wanted} ± 3 °C", f"{specimen.temperature:g} °C")
    if series.startswith("S3") and "sp" not in specimen.failure_modes:
        trial.does_not_count("2.2.5.1", "no splitting failure is reported", specimen.text("failure_mode"))
    elif series in TENSION_SERIES and not specimen.failure_modes:
        trial.deviates("A2.3", "no failure mode is reported, so a steel failure would go unseen")
    elif series in TENSION_SERIES and not {"sp", "cc", "pr"}.isdisjoint(specimen.failure_modes):
        trial.deviates(
            "A.1", "the concrete failed in a confined test, which still counts", specimen.text("failure_mode")
        )


def _check_concrete(trial: Trial, product: Product) -> None:
    required, stated = concrete_of(trial.specimen.series, product), trial.specimen.concrete
    if required is None or stated is None:
        return
    if stated != required:
        trial.deviates("Table A.1", f"the concrete is not {required.name}", stated.name)
    nominal = stated if trial.specimen.series in {"S1", "S2"} else required
    if trial.specimen.series in CONVERTED and is_weak(trial, nominal, by=_FAR_UNDER):
        text = f"its concrete is more than {_FAR_UNDER} N/mm² under the range of {nominal.name}"
        trial.does_not_count("A2.2", text, f"{trial['f_cube'].value:.1f}")
    elif cube := trial.get("f_cube"):
        # A2.2 gives three classes, each from its nominal cube strength to 10 N/mm² above.
        low = stated.f_ck_cube
        if not (at_least(cube.value, low) and at_least(low + _STRENGTH_WINDOW, cube.value)):
            limits = f"{low} to {low + _STRENGTH_WINDOW} N/mm²"
            trial.deviates("A2.2", f"the concrete's cube strength is outside {limits}", f"{cube.value:.1f}")
    if (age := trial.specimen.numbers.get("age_days", _LEAST_AGE_DAYS)) < _LEAST_AGE_DAYS:
        trial.deviates("A2.2", "the concrete is younger than 21 days", f"{age:g} days")
    controls, date = trial.specimen.controls, trial.specimen.date
    if controls and controls.cast and date and (age := (date - controls.cast).days) < _LEAST_AGE_DAYS:
        trial.deviates("B.1.1.8", "the concrete is younger than 21 days on the day of the test", f"{age} days")
