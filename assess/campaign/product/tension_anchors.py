"""A rebar tension anchor as `product.yaml` describes it."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from assess.inputs.fields import Diameter, Lower, Positive, Section, Text, Upper

SteelStrength = Annotated[float, Field(ge=200, le=1500)]
STAINLESS_DEPTH = 50  # mm of stainless steel in the concrete, before the weld (EAD 1.2.1)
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
    # These only describe it, in Annex A. Lengths are in mm, and the torque in Nm.
    material: Text | None = None
    nut_material: Text | None = None
    f_yk: SteelStrength | None = None
    clearance_hole: Positive | None = None
    width_across_flats: Positive | None = None
    bonded_thread: Positive | None = None
    fixture_thickness: tuple[Positive, Positive] | None = None
    max_torque: Positive | None = None

    @field_validator("thread")
    @classmethod
    def _metric(cls, thread: str) -> str:
        match = re.fullmatch(r"M ?(\d\d?)", thread)
        if not match or int(match[1]) not in PITCHES:
            raise ValueError(f"'{thread}' is no coarse metric thread | Use one of M{', M'.join(map(str, PITCHES))}")
        return f"M{int(match[1])}"

    @model_validator(mode="after")
    def _has_no_contradiction(self) -> Self:
        if self.f_yk and self.f_yk > self.f_uk:
            raise ValueError("`f_yk` is over `f_uk` | Check that they are not swapped")
        for key in ("clearance_hole", "width_across_flats"):
            if not self.thread_diameter < (getattr(self, key) or self.thread_diameter + 1) <= 3 * self.thread_diameter:
                raise ValueError(f"`{key}` does not suit a thread of {self.thread} | Check it, and give it in mm")
        if self.steel != self.rebar_steel == "carbon" and (self.bonded_thread or STAINLESS_DEPTH) < STAINLESS_DEPTH:
            message = f"`bonded_thread` is under the {STAINLESS_DEPTH} mm that EAD 1.2.1 asks of a stainless bolt"
            raise ValueError(f"{message} | Check it, and give it in mm")
        return self

    @property
    def thread_diameter(self) -> int:
        return int(self.thread[1:])
