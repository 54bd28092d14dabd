"""The kinds of figure in a case, with their limits."""

from typing import Annotated, Literal, TypeVar

from pydantic import Field, GetPydanticSchema
from pydantic_core import core_schema

from assess.inputs.fields import Lower

Coordinate = Annotated[float, Field(ge=-100_000, le=100_000)]
Distance = Annotated[float, Field(ge=1, le=20_000)]
Length = Annotated[float, Field(ge=0, le=20_000)]
Force = Annotated[float, Field(ge=0.001, le=1e6)]
Count = Annotated[int, Field(ge=1, le=1000)]
Share = Annotated[float, Field(ge=0, le=1)]
Action = Annotated[Literal["static", "seismic", "fire"], Lower]
Bond = Annotated[Literal["good", "poor"], Lower]

Block = TypeVar("Block")
# Most cases have few of the blocks, and building the validators of all would take longer than the design.
OnDemand = Annotated[
    Block, GetPydanticSchema(lambda block, _: core_schema.no_info_plain_validator_function(block.model_validate))
]
