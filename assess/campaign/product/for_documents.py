"""The blocks of `product.yaml` that only the documents use: national factors and installation."""

from typing import Self

from pydantic import Field, model_validator

from assess.eta.installation import suits
from assess.inputs.fields import Diameter, Positive, Section, Text


class National(Section):
    """Nationally determined parameters, for the f_bd,fi that the reports show."""

    gamma_c: float = Field(1.5, ge=1, le=2)
    gamma_M_fi: float = Field(1.0, ge=1, le=2)


class CuringRow(Section):
    temperature: tuple[float, float]
    working_time: Text
    curing_time: Text
    curing_time_wet: Text | None = None
    initial_curing_time: Text | None = None
    cartridge_temperature: Text | None = None


class Installation(Section):
    """From the manufacturer's instructions, for the ETA annex."""

    drill_diameter: dict[Diameter, Positive] = Field(default_factory=dict)
    curing: tuple[CuringRow, ...] = ()
    notes: tuple[Text, ...] = ()

    @model_validator(mode="after")
    def _holes_take_their_bars(self) -> Self:
        for diameter, hole in self.drill_diameter.items():
            if hole <= diameter:
                raise ValueError(f"a hole of {hole:g} mm cannot take a bar of {diameter:g} mm | Correct drill_diameter")
            if not suits(hole, diameter):  # `eta.json` would refuse it
                raise ValueError(f"a hole of {hole:g} mm is too wide for {diameter:g} mm | Correct drill_diameter")
        return self
