"""The `load_table` block of a case: a file of load combinations, and how its columns are read."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from assess.design.case.fields import Action
from assess.inputs.fields import Lower, OneOrMore, Section, Text

# A member, a sheet or a combination may be called 12.
Label = Annotated[Text, BeforeValidator(lambda value: str(value) if type(value) in {int, float} else value)]
Labels = OneOrMore[Label]


class Columns(Section):
    """The heading behind each key of a combination. A minus before that of a force changes its sign."""

    name: Labels | None = None
    action: Label | None = None
    N: Label | None = None
    Mx: Label | None = None
    My: Label | None = None
    Vx: Label | None = None
    Vy: Label | None = None
    V: Label | None = None
    sustained_ratio: Label | None = None


class Units(Section):
    """For the columns that state none."""

    force: Text | None = None
    moment: Text | None = None


class LoadTable(Section):
    file: Text
    sheet: Label | None = None
    columns: Columns = Field(default_factory=Columns)
    ignore: Labels = ()
    units: Units = Field(default_factory=Units)
    where: dict[Label, Labels] = Field(default_factory=dict)
    where_not: dict[Label, Labels] = Field(default_factory=dict)
    actions: dict[Action, Labels] = Field(default_factory=dict)
    decimal: Annotated[Literal["point", "comma"], Lower] | None = None
    empty_is_zero: bool = False

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, content: Any) -> Any:
        return {"file": content} if isinstance(content, str) else content
