"""The `fire` block of a design case."""

import math
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from assess.design.case.fields import Length
from assess.inputs.fields import Lower, OneOrMore, Positive, Section

Celsius = Annotated[float, Field(ge=-50, le=1400)]
Size = Annotated[float, Field(ge=50, le=5000)]
Face = Annotated[Literal["left", "right", "bottom", "top"], Lower]


def iso_834(minutes: float) -> float:
    return 20 + 345 * math.log10(8 * minutes + 1)


def _from_zero_upward(points: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    if points[0][0] != 0 or any(later[0] <= earlier[0] for earlier, later in pairwise(points)):
        raise ValueError("the points are out of order | Start at 0, and let the first number of each pair grow")
    return points


Points = Annotated[tuple[tuple[Length, Celsius], ...], Field(min_length=2), AfterValidator(_from_zero_upward)]


class Slab(Section):
    """A slab or wall. A bar `along` the heated face has a clear `cover` to it; one `across` enters through a face."""

    thickness: Size
    bar: Annotated[Literal["along", "across"], Lower]
    cover: Length | None = None
    enters: Annotated[Literal["heated", "unheated"], Lower] = "heated"
    heated: Annotated[Literal["bottom", "top"], Lower] | None = None
    both_faces: bool = False

    @model_validator(mode="after")
    def _cover_goes_with_along(self) -> Self:
        if (self.bar == "along") != (self.cover is not None) or (self.cover or 0) >= self.thickness:
            raise ValueError(
                "`cover` does not fit | Give it, within the thickness, for a bar along the face and only then"
            )
        if self.heated and (self.bar != "along" or self.both_faces):
            raise ValueError("`heated` does not fit | It names the one heated face of a slab with bars along it")
        return self


class CrossSection(Section):
    """A rectangle, counted from the bottom left. Bars run along the member `at` points, or enter by a face."""

    width: Size
    height: Size
    heated: OneOrMore[Face]
    at: tuple[tuple[Length, Length], ...] = ()
    enters: Face | None = None
    offsets: tuple[Length, ...] = ()

    @model_validator(mode="after")
    def _bars_are_placed(self) -> Self:
        if bool(self.at) == bool(self.enters) or bool(self.enters) != bool(self.offsets):
            raise ValueError("the bars are not placed | Give either `at`, or `enters` with `offsets`")
        across = self.height if self.enters in {"left", "right"} else self.width
        if any(x > self.width or y > self.height for x, y in self.at) or any(o > across for o in self.offsets):
            raise ValueError("a bar lies outside the section | Count from its bottom left corner")
        return self


class ConeConstants(Section):
    """Of k = a / (1 + (θ − 20) / b) − c, the reconstruction of TR 069 (6.2)."""

    a: Positive = 1.1
    b: Positive = 135
    c: float = Field(0.1, ge=0, le=1)


class Fire(Section):
    minutes: Annotated[float, Field(gt=0, le=240)] | None = None
    temperature: Celsius | None = None
    temperatures: Points | None = None
    slab: Slab | None = None
    section: CrossSection | None = None
    curve: Points | None = None
    moisture: float = Field(1.5, ge=0, le=3)
    density: float = Field(2300, ge=2000, le=2600)
    conductivity: Annotated[Literal["lower", "upper"], Lower] = "lower"
    steel: Annotated[Literal["hot_rolled", "cold_worked"], Lower] = "hot_rolled"
    steel_temperature: Celsius | None = None
    sigma_sd: Positive | None = None
    several_sides: bool = False
    edges_unheated: bool = False
    cone_method: Annotated[Literal["time", "temperature"], Lower] = "time"
    cone_constants: ConeConstants = Field(default_factory=ConeConstants)

    @property
    def is_from_several_sides(self) -> bool:
        return (
            self.several_sides
            or bool(self.slab and self.slab.both_faces)
            or bool(self.section and self.section.heated[1:])
        )

    @property
    def excess_over_standard(self) -> float:
        """The largest share by which the given gas or concrete is hotter than ISO 834, less 5 K for rounding."""
        minutes = self.minutes or 0
        given = [(minutes, theta) for theta in (self.temperature, *(t for _, t in self.temperatures or ())) if theta]
        for (start, cool), (end, hot) in pairwise(self.curve or ()):
            if start < minutes:  # a straight line is farthest above the concave standard curve at its ends
                given += [(start, cool), (at := min(end, minutes), cool + (hot - cool) * (at - start) / (end - start))]
        return max(((theta - 5) / iso_834(at) - 1 for at, theta in given), default=0)

    @model_validator(mode="after")
    def _has_one_source_of_temperatures(self) -> Self:
        if sum(source is not None for source in (self.temperature, self.temperatures, self.slab, self.section)) != 1:
            raise ValueError("the temperature is not settled | Give one of temperature, temperatures, slab and section")
        is_solved = bool(self.slab or self.section)
        if is_solved and not self.minutes:
            raise ValueError("the heat solver has no duration | Give `minutes`")
        if self.curve and (not is_solved or self.curve[-1][0] < (self.minutes or 0)):
            raise ValueError("`curve` does not fit | It goes with slab or section, and has to last for `minutes`")
        return self
