"""The blocks of `product.yaml` that stand in for tests: exemptions, instructions, adopted results and waivers."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from assess.campaign.product.temperatures import Service
from assess.inputs.fields import Diameter, Drilling, Fraction, Integer, OneOrMore, Section, Text


class Exemptions(Section):
    no_cleaning: bool = False
    cement_based: bool = False
    minimum_mortar_temperature: float | None = None
    dry_exposure_only: bool = False
    corrosion_resistant_rebar: bool = False


class Instructions(Section):
    """What the manufacturer's instructions (MPII) prescribe, for the conditions of the tests to be held against."""

    curing_time_h: Annotated[float, Field(ge=0, le=10_000)] | None = None  # the least, at 21 °C
    blows: Annotated[int, Field(ge=0, le=50)] | None = None
    brushes: Annotated[int, Field(ge=0, le=50)] | None = None


_FIGURES = {
    7: {"alpha", "cv_F"},
    8: {"alpha", "cv_F"},
    14: {"alpha", "cv_F", "alpha_p"},
    15: {"alpha", "cv_F", "alpha_p"},
    16: {"alpha_4"},
}


class Adopted(Section):
    """The result of one series, taken from an assessment under EAD 330499."""

    series: Annotated[Literal[7, 8, 14, 15, 16], Integer]
    source: Text
    drilling: OneOrMore[Drilling]
    alpha: Fraction | None = None
    cv_F: Annotated[float, Field(ge=0, le=100)] | None = None
    alpha_p: Fraction | None = None
    alpha_4: Fraction | None = None
    temperature_range: Service | None = None
    diameters: OneOrMore[Diameter] | None = None

    @model_validator(mode="after")
    def _has_the_figures_of_its_series(self) -> Self:
        stated = {key for key in ("alpha", "cv_F", "alpha_p", "alpha_4") if getattr(self, key) is not None}
        if stated != _FIGURES[self.series]:
            keys = ", ".join(sorted(_FIGURES[self.series]))
            raise ValueError(f"the figures do not fit series {self.series} | Give exactly these: {keys}")
        return self


class Waiver(Section):
    blocker: Text
    reason: Text
