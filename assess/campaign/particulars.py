"""The blocks of `product.yaml` that describe the product beyond what is tested."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from assess.eta.model import Tr069Parameters
from assess.inputs.fields import Diameter, Drilling, Lower, OneOrMore, Positive, Section, Text, Upper, WorkingLife

SteelStrength = Annotated[float, Field(ge=200, le=1500)]
# Coarse pitch in mm (ISO 261).
PITCHES = {
    6: 1.0, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2.0, 16: 2.0, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3.0, 27: 3.0, 30: 3.5,
    33: 3.5, 36: 4.0, 39: 4.0, 42: 4.5,
}  # fmt: skip


class TensionAnchor(Section):
    name: Text
    thread: Annotated[str, Upper]
    steel: Annotated[Literal["carbon", "stainless"], Lower]
    f_uk: SteelStrength
    rebar_diameter: Diameter
    rebar_f_uk: SteelStrength
    rebar_steel: Annotated[Literal["carbon", "stainless"], Lower] = "carbon"
    shaft_diameter: Diameter | None = None

    @field_validator("thread")
    @classmethod
    def _metric(cls, thread: str) -> str:
        match = re.fullmatch(r"M ?(\d\d?)", thread)
        if not match or int(match[1]) not in PITCHES:
            raise ValueError(f"'{thread}' is no coarse metric thread | Use one of M{', M'.join(map(str, PITCHES))}")
        return f"M{int(match[1])}"

    @property
    def thread_diameter(self) -> int:
        return int(self.thread[1:])


class DeclaredTr069(Tr069Parameters):
    """Holds for the drilling methods, working lives and sizes that it lists, by default for all. Later entries win."""

    source: Text
    drilling: OneOrMore[Drilling] | None = None
    working_life: OneOrMore[WorkingLife] | None = None
    diameters: OneOrMore[Diameter] | None = None


class National(Section):
    """Nationally determined parameters, for the f_bd,fi that the reports show."""

    gamma_c: float = Field(1.5, ge=1, le=2)
    gamma_M_fi: float = Field(1.0, ge=1, le=2)


class CuringRow(Section):
    temperature: tuple[float, float]
    working_time: Text
    curing_time: Text
    curing_time_wet: Text | None = None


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
        return self


def _as_text(value: Any) -> Any:
    return {key: "" if text is None else text for key, text in value.items()} if isinstance(value, dict) else value


class ReportDetails(Section):
    """Free text for the reports. `details` holds the items of EAD B.4 by name."""

    manufacturer: Text | None = None
    laboratory: Text | None = None
    assessment_body: Text | None = None
    number: Text | None = None
    date: Text | None = None
    details: Annotated[dict[str, str], BeforeValidator(_as_text)] = Field(default_factory=dict)
