"""A rebar tension anchor as `product.yaml` describes it."""

import re
from typing import Annotated, Literal

from pydantic import Field, field_validator

from assess.inputs.fields import Diameter, Lower, Section, Text, Upper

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
