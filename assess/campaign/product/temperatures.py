"""The temperature ranges of 1.2.1."""

from typing import Annotated, Any, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field

_RANGES = {"T1": (24, 40), "T2": (50, 80)}
Celsius = Annotated[float, Field(ge=-50, le=200)]


class TemperatureRange(NamedTuple):
    long_term: float
    short_term: float

    @property
    def name(self) -> str:
        return next((name for name, limits in _RANGES.items() if limits == self), "T3")


def _two_temperatures(value: Any) -> Any:
    if isinstance(value, dict):
        return list(value.values())
    if not isinstance(value, str):
        return value
    if value.upper() in _RANGES:
        return _RANGES[value.upper()]
    if "/" in value:
        return value.replace("°C", "").split("/")
    raise ValueError(f"'{value}' is no temperature range | Write T1, T2, or for T3 [long-term, short-term] in °C")


Service = Annotated[
    tuple[Celsius, Celsius], BeforeValidator(_two_temperatures), AfterValidator(lambda pair: tuple(sorted(pair)))
]
