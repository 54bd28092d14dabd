"""What a specimen takes from the tables beside the register: B.1 on control specimens, and rows that differ."""

from assess.campaign.lab_tables.concrete import f_interpolated
from assess.campaign.register.columns import STRENGTH_COLUMNS, TENSION_SERIES
from assess.campaign.register.specimen import ControlDay, Controls
from assess.ead330087.specimens.trial import Trial
from assess.trace import Quantity
from assess.trace.functions import at_least

CONVERTED = (*TENSION_SERIES, "S1", "S2", "S3.1", "S3.2")  # to the nominal strength of the concrete
LEAST_CONTROLS = 3
# None of these shares is the EAD's. They say from where on a difference is told.
_DIFFERS = {"rib_area": 0.02, "f_y_MPa": 0.02, "f_cube": 0.05}
_WIDE_STEP, _WIDE_RANGE, _IMPLAUSIBLE_RANGE = 0.15, 0.15, 0.3
_LONG_DAYS, _IMPLAUSIBLE_DAYS, _TELLING_GAIN = 28, 90, 0.05


def enter_strength(trial: Trial, column: str, symbol: str, meaning: str = "") -> Quantity:
    """The strength in this column, with the control specimens behind it where it comes from the table."""
    controls, date = trial.specimen.controls, trial.specimen.date
    if not (controls and date and trial.specimen.is_supplied(column)):
        return trial.needed(column, symbol, meaning)
    if len(controls.days) == 1:
        return _enter_day(trial, controls.days[0], symbol, "on the day of the test")
    first, last = controls.days
    f_1, f_2 = _enter_day(trial, first, "f_c,1", "before the test"), _enter_day(trial, last, "f_c,2", "after the test")
    dated_in = trial.specimen.source_of("date") or f"{trial.register}, date"
    t = trial.enter(
        "t_c", (date - first.day).days, "days", "From the earlier specimens to the test", f"{dated_in}: {date}"
    )
    t_2 = trial.enter("t_c,2", (last.day - first.day).days, "days", "From the earlier to the later ones", last.source)
    return trial.derive(f_interpolated, f_1, f_2, t, t_2, symbol=symbol)


def _enter_day(trial: Trial, day: ControlDay, symbol: str, when: str) -> Quantity:
    source = f"{day.source}: {', '.join(f'{figure:g}' for figure in day.figures)} on {day.day}"
    return trial.enter(symbol, day.mean, "N/mm²", f"Mean strength of the control specimens {when}", source, "B.1")


def check_look_ups(trial: Trial, cube_by_table: float | None) -> None:
    """`cube_by_table` is the table's strength as that of 150 mm cubes."""
    specimen = trial.specimen
    for column, found in specimen.looked_up.items():
        if found.is_used:
            continue
        if column in STRENGTH_COLUMNS:
            if "f_cube" in trial and cube_by_table:
                _compare(trial, "f_cube", trial["f_cube"].value, cube_by_table, found.source)
        elif isinstance(found.value, float):
            _compare(trial, column, specimen.numbers[column], found.value, found.source)
        elif (own := str(getattr(specimen, column))).casefold() != found.value.casefold():
            _tell_difference(trial, f"`{column}`", f"{own} against {found.value} in {found.source}")
    for column, why in specimen.not_found.items():
        if column in specimen.numbers or (column in STRENGTH_COLUMNS and "f_cube" in trial):
            what = "concrete strength" if column in STRENGTH_COLUMNS else "bar"
            # Without its lot, a bar that yielded would go unseen.
            tell = trial.deviates if what == "bar" and specimen.bar_lot else trial.note
            tell("B.4", f"the row's {what} is not held against the table", why)
    if specimen.is_supplied("rib_area") and "f_y_MPa" not in specimen.numbers and specimen.series in CONVERTED:
        trial.note("A2.6", "the lot has no yield strength, so a bar that yielded would go unseen", specimen.bar_lot)
    if specimen.controls and specimen.is_supplied(specimen.controls.column) and specimen.series in CONVERTED:
        _check_controls(trial, specimen.controls)


def _compare(trial: Trial, name: str, own: float, listed: float, source: str) -> None:
    if not at_least(_DIFFERS[name] * listed, abs(own - listed)):
        what = "cube strength" if name == "f_cube" else f"`{name}`"
        _tell_difference(trial, what, f"{own:.4g} against {listed:.4g} in {source}")


def _tell_difference(trial: Trial, what: str, detail: str) -> None:
    trial.deviates("B.4", f"the row's {what} differs from the table's, and is used", detail)


def _check_controls(trial: Trial, controls: Controls) -> None:
    """A strength that is too low flatters the mortar, as the load is then converted down by less."""
    for day in controls.days:
        spread = (max(day.figures) - min(day.figures)) / day.mean
        if day.specimens is None:
            text = f"the table does not show that each strength is the mean of {LEAST_CONTROLS} specimens (`mean_of`)"
            trial.deviates("B.1", text)
        elif day.specimens < LEAST_CONTROLS:
            text = (
                f"its concrete strength rests on {day.specimens} of the {LEAST_CONTROLS} specimens that B.1 asks for "
                f"({day.source}). Add the others, or give `mean_of` beside a mean"
            )
            trial.departs("control_specimens", "B.1", text)
        if spread > _IMPLAUSIBLE_RANGE:
            text = f"its control specimens lie {100 * spread:.0f} % apart ({day.source}). Check them for a typing error"
            trial.departs("control_scatter", "B.1", text, "the figures are right")
        elif spread > _WIDE_RANGE:
            trial.deviates("B.1", f"the control specimens lie over {100 * _WIDE_RANGE:.0f} % apart", day.source)
    first, last = controls.days[0], controls.days[-1]
    days, under = (last.day - first.day).days, last.mean / trial.specimen.numbers[controls.column] - 1
    between = f"between control specimens {days} days apart, of {first.day} and {last.day}"
    if days > _IMPLAUSIBLE_DAYS and under > _TELLING_GAIN:
        text = (
            f"its concrete strength is interpolated {between}, and may be {100 * under:.0f} % too low. Check both dates"
        )
        trial.departs("control_span", "B.1", text, "the dates are right")
    elif days > _LONG_DAYS and under > _TELLING_GAIN:
        trial.deviates("B.1", f"the concrete strength is interpolated {between}", f"up to {100 * under:.0f} % too low")
    elif abs(last.mean - first.mean) > _WIDE_STEP * first.mean:
        text = (
            f"the concrete strength is interpolated between results over {100 * _WIDE_STEP:.0f} % apart, "
            "which may not represent the day of the test"
        )
        trial.deviates("B.1", text, f"{first.mean:.1f} on {first.day}, {last.mean:.1f} on {last.day}")
