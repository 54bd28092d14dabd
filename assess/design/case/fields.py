"""The kinds of figure in a case, with their limits."""

from typing import Annotated, Literal

from pydantic import Field

from assess.inputs.fields import Lower

Coordinate = Annotated[float, Field(ge=-100_000, le=100_000)]
Distance = Annotated[float, Field(ge=1, le=20_000)]
Length = Annotated[float, Field(ge=0, le=20_000)]
Force = Annotated[float, Field(ge=0.001, le=1e6)]
Count = Annotated[int, Field(ge=1, le=1000)]
Share = Annotated[float, Field(ge=0, le=1)]
Action = Annotated[Literal["static", "seismic", "fire"], Lower]
Bond = Annotated[Literal["good", "poor"], Lower]
