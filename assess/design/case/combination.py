"""One load combination: forces in kN and moments in kNm at the centre of the section, or per metre of `rows`."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from assess.design.case.fields import Action, Share
from assess.inputs.fields import Section, Text

MOST_COMBINATIONS = 2000
Effect = Annotated[float, Field(ge=-1e6, le=1e6)]


class Combination(Section):
    """N is positive in tension. Positive Mx and My stretch the bars at +y and at +x. Vy goes with Mx."""

    name: Text
    action: Action | None = None
    N: Effect = 0
    Mx: Effect = 0
    My: Effect = 0
    Vx: Effect = 0
    Vy: Effect = 0
    V: Effect = 0
    sustained_ratio: Share | None = None

    @property
    def shear(self) -> tuple[float, float]:
        """In x and in y. A plain V lies in the plane of bending."""
        if not self.V:
            return self.Vx, self.Vy
        return (self.V, 0) if self.My else (0, self.V)

    @model_validator(mode="after")
    def _shear_has_a_direction(self) -> Self:
        if self.V and (self.Vx or self.Vy or (self.Mx and self.My)):
            raise ValueError("the direction of `V` is not settled | Give `Vx` and `Vy` in its place")
        return self
