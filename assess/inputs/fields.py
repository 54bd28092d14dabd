"""Building blocks of the pydantic models. A validator's error reads `what is wrong | remedy`."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainSerializer, model_validator

from assess.concrete import class_name

Item = TypeVar("Item")
LEAST_EMBEDMENT = 40


class Section(BaseModel):
    """A block of a YAML file: unknown keys are errors, and a key left empty counts as absent."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_empty_keys(cls, content: Any) -> Any:
        if isinstance(content, dict):
            return {key: value for key, value in content.items() if value is not None or key not in cls.model_fields}
        return content


def whole_if_possible(number: float) -> int | float:
    return int(number) if float(number).is_integer() else number


def on_text(change: Callable[[str], Any]) -> BeforeValidator:
    return BeforeValidator(lambda value: change(value) if isinstance(value, str) else value)


def _integer(text: str) -> int | str:
    digits = text.removesuffix(".0")
    return int(digits) if digits.isdecimal() and len(digits) < 10 else text


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _distinct(items: tuple[Any, ...]) -> tuple[Any, ...]:
    if len(set(items)) < len(items):
        raise ValueError("a value stands twice in the list | Remove one")
    return items


Integer = on_text(_integer)
Upper, Lower = on_text(str.upper), on_text(str.lower)
OneOrMore = Annotated[tuple[Item, ...], BeforeValidator(_listed), Field(min_length=1), AfterValidator(_distinct)]

Text = Annotated[str, Field(min_length=1, max_length=2000)]
Positive = Annotated[float, Field(gt=0, le=1e6)]
Fraction = Annotated[float, Field(gt=0, le=1)]
Diameter = Annotated[float, Field(ge=4, le=80), PlainSerializer(whole_if_possible)]
Embedment = Annotated[float, Field(ge=LEAST_EMBEDMENT, le=10_000), PlainSerializer(whole_if_possible)]
FormatOne = Annotated[Literal[1], Integer]
Drilling = Annotated[Literal["HD", "HDB", "CD", "DD"], Upper]
WorkingLife = Annotated[Literal[50, 100], Integer]
ConcreteName = Annotated[
    Literal["C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60"],
    on_text(class_name),
]
