"""Conditions of the EAD that no record shows. Each is checked where it is stated, and else left to the TAB."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.campaign.register.columns import SERIES, TENSION_SERIES
from assess.campaign.register.specimen import AMBIENT, Specimen
from assess.ead330087.programme.table_a1 import CRACKED, TEMPERATURE_TOLERANCE, nominal_temperature
from assess.ead330087.specimens.trial import Trial
from assess.trace.functions import at_least

_ANY = float("inf")
_CURED = (*TENSION_SERIES, "18", "S1", "S2", "S3.2")
_CLEANING = ("cleaning_blows", "cleaning_brushes")


class Bounds(NamedTuple):
    """Beyond `flattering`, which is "low", "high" or "both", a test is milder than the EAD's. Else it is harder."""

    low: float
    high: float
    flattering: str = "low"


class Condition(NamedTuple):
    """`bounds` gives None where product.yaml lacks `key`, which they depend on."""

    column: str
    series: tuple[str, ...]
    clause: str
    demand: str
    bounds: Callable[[Specimen, Product], Bounds | None]
    key: str = ""
    exposures: tuple[str, ...] = ()

    def applies_to(self, specimen: Specimen) -> bool:
        return specimen.series in self.series and (not self.exposures or specimen.text("exposure") in self.exposures)


def _fixed(low: float, high: float = _ANY, flattering: str = "low") -> Callable[[Specimen, Product], Bounds]:
    return lambda specimen, product: Bounds(low, high, flattering)


def _curing(specimen: Specimen, product: Product) -> Bounds | None:
    least, days = product.instructions.curing_time_h, 14 if specimen.series == "18" else 5
    return None if least is None else Bounds(least, least + 24 * days, "high")


def _halved(operation: str, most: int) -> Callable[[Specimen, Product], Bounds | None]:
    def bounds(specimen: Specimen, product: Product) -> Bounds | None:
        count = 0 if product.exemptions.no_cleaning else getattr(product.instructions, operation)
        return None if count is None else Bounds(min(count // 2, most), min(count // 2, most), "high")

    return bounds


def _drill(specimen: Specimen, product: Product) -> Bounds | None:
    largest = product.installation.drill_diameter.get(specimen.diameter)
    return None if largest is None else Bounds(largest, largest + 1)


def _held(under: float, over: float) -> Callable[[Specimen, Product], Bounds]:
    """About the temperature of the series. Ambient temperature is a range, also for the mean."""

    def bounds(specimen: Specimen, product: Product) -> Bounds:
        nominal = nominal_temperature(specimen.temperature, product)
        return Bounds(nominal - (TEMPERATURE_TOLERANCE if nominal == AMBIENT else under), nominal + over)

    return bounds


CONDITIONS = (
    Condition("crack_width_mm", CRACKED, "B.2.1", "a crack width of 0.3 mm, within +10 %", _fixed(0.3, 0.33)),
    Condition(
        "curing_time_h", _CURED, "A.1", "a start within 5 days of the least curing time (series 18: 2 weeks)", _curing,
        "instructions.curing_time_h",
    ),
    Condition(
        "cleaning_blows", ("7", "8"), "2.2.1.2", "half the blowing of the instructions, at most twice",
        _halved("blows", 2), "instructions.blows",
    ),
    Condition(
        "cleaning_brushes", ("7", "8"), "2.2.1.2", "half the brushing of the instructions, at most once",
        _halved("brushes", 1), "instructions.brushes",
    ),
    Condition("saturation_days", ("8",), "2.2.1.3", "concrete saturated, as by 8 days of water in the hole", _fixed(8)),
    Condition(
        "drill_diameter_mm", ("14", "18"), "2.2.1.7, 2.2.7", "the largest drill of the instructions", _drill,
        "installation.drill_diameter",
    ),
    Condition("held_mean_C", ("14",), "2.2.1.7", "its temperature as the mean of the test", _held(0, 3)),
    Condition("held_min_C", ("14",), "2.2.1.7", "at most 3 K under its temperature", _held(3, _ANY)),
    Condition("held_max_C", ("14",), "2.2.1.7", "at most 3 K over its temperature", _held(3, 3)),
    Condition("held_min_C", ("15",), "2.2.1.8", "cycles down to −20 ± 2 °C", _fixed(-22, -18, "high")),
    Condition("held_max_C", ("15",), "2.2.1.8", "cycles up to +20 ± 2 °C", _fixed(18, 22)),
    Condition("storage_h", ("16",), "2.2.1.9", "2000 hours in the alkaline fluid", _fixed(2000), "", ("alkali",)),
    Condition("storage_h", ("16",), "2.2.1.9", "2000 hours in normal climate", _fixed(2000), "", ("reference",)),
    Condition("lowest_pH", ("16",), "2.2.1.9", "a pH of 13.2, and never under 13.0", _fixed(13), "", ("alkali",)),
    Condition("sulphur_cycles", ("16",), "2.2.1.9", "80 cycles in sulphurous air", _fixed(80), "", ("sulphur",)),
    Condition(
        "chloride_percent", ("17",), "2.2.1.10", "the chloride content of the class applied for",
        lambda _, product: Bounds(product.chloride_class, _ANY),
    ),
)  # fmt: skip
_BY_SERIES = {series: [each for each in CONDITIONS if series in each.series] for series in SERIES}


def check_unrecorded(trial: Trial, product: Product) -> None:
    specimen = trial.specimen
    # The exemption is for every hole, so cleaning flatters in any series.
    cleaned = [column for column in _CLEANING if product.exemptions.no_cleaning and specimen.numbers.get(column)]
    for column in cleaned:
        text = f"its `{column}` is {specimen.numbers[column]:g}, and `exemptions.no_cleaning` says that none is needed"
        trial.departs(column, "2.2.1.2", text)
    for condition in _BY_SERIES[specimen.series]:
        value = None if condition.column in cleaned else specimen.numbers.get(condition.column)
        if condition.column in specimen.remarks and condition.applies_to(specimen):
            text = f"`{condition.column}` holds no number in its unit, and is not checked"
            trial.deviates(condition.clause, text, specimen.remarks[condition.column])
        if value is None or not condition.applies_to(specimen) or not (bounds := condition.bounds(specimen, product)):
            continue
        side = "low" if not at_least(value, bounds.low) else "high" if not at_least(bounds.high, value) else ""
        limit = f"{'under' if side == 'low' else 'over'} {bounds.low if side == 'low' else bounds.high:g}"
        text = f"`{condition.column}` is {limit}, and the EAD asks for {condition.demand}"
        if side == bounds.flattering:
            trial.departs(condition.column.lower(), condition.clause, f"its {text}; it is {value:g}")
        elif side:
            trial.deviates(condition.clause, text, f"{value:g}")


class Unconfirmed(NamedTuple):
    """Something that the data do not show. `remedy` names the columns and keys that would."""

    series: str
    clause: str
    demand: str
    remedy: str
    tests: int


def unconfirmed(trials: Sequence[Trial], product: Product) -> Iterator[Unconfirmed]:
    counted: dict[str, list[Specimen]] = {series: [] for series in SERIES}
    for trial in trials:
        if not trial.left_out:
            counted[trial.specimen.series].append(trial.specimen)
    for condition in CONDITIONS:
        concerned = [each for series in condition.series for each in counted[series] if condition.applies_to(each)]
        unstated = [each for each in concerned if condition.column not in each.numbers]
        unbounded = [each for each in concerned if not condition.bounds(each, product)] if condition.key else []
        if open_ := {each.test_id: each.series for each in unstated + unbounded}:
            remedies = [condition.column] * bool(unstated) + [f"{condition.key} in product.yaml"] * bool(unbounded)
            series = ", ".join(name for name in condition.series if name in open_.values())
            yield Unconfirmed(series, condition.clause, condition.demand, " and ".join(remedies), len(open_))
