"""The `annex` block of `product.yaml`: the language, the template and what only the manufacturer can say."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from assess.campaign.product.languages import Language, language_code
from assess.inputs.fields import Diameter, Section, Text, on_text

# What a template gets from other keys, or from the annex itself.
OWN_FIELDS = ("product", "manufacturer", "assessment_body", "eta_number", "date", "plant", "ead")
_OF_THE_PAGES = ("annex", "annex_title", "content", "specific_part")
_Listed = BeforeValidator(lambda value: value if isinstance(value, list | tuple) else [value])
_RibHeight = Annotated[float, Field(ge=0.01, le=0.2)]


class Illustration(Section):
    """Without a file, it is a box for the picture to come. `width` is in mm."""

    file: Text | None = None
    caption: Text | None = None
    width: Annotated[float, Field(ge=10, le=400)] | None = None

    @model_validator(mode="after")
    def _shows_or_says_something(self) -> Self:
        if not (self.file or self.caption):
            raise ValueError("the picture is empty | Give its `file`, its `caption` or both")
        return self


def _a_file_alone(value: Any) -> Any:
    return {"file": value} if isinstance(value, str) else value


_Illustrations = Annotated[tuple[Annotated[Illustration, BeforeValidator(_a_file_alone)], ...], _Listed]


class Pictures(Section):
    """By their place in Annexes A and B."""

    bar_uses: _Illustrations = ()
    anchor_uses: _Illustrations = ()
    cartridges: _Illustrations = ()
    bar: _Illustrations = ()
    anchor: _Illustrations = ()
    bar_rules: _Illustrations = ()
    anchor_rules: _Illustrations = ()
    drilling_aid: _Illustrations = ()
    tools: _Illustrations = ()
    steps: _Illustrations = ()


class Mortar(Section):
    composition: Text | None = None
    cartridges: Text | None = None
    marking: Text | None = None
    mixer: Text | None = None
    storage: Text | None = None


class Bar(Section):
    """`rib_height` is the least and the most, as shares of the diameter."""

    classes: Text | None = None
    rib_height: tuple[_RibHeight, _RibHeight] | None = None

    @field_validator("rib_height")
    @classmethod
    def _ascending(cls, ends: tuple[float, float]) -> tuple[float, float]:
        return min(ends), max(ends)


class Tools(Section):
    dispensers: Text | None = None
    cleaning: Text | None = None
    extensions: Text | None = None
    brushes: dict[Diameter, Text] = Field(default_factory=dict)
    piston_plugs: dict[Diameter, Text] = Field(default_factory=dict)


class AnnexDetails(Section):
    language: Annotated[Language, on_text(language_code)] = "en"
    template: Text | None = None
    eta_number: Text | None = None
    date: Text | None = None
    plant: Text | None = None
    fields: dict[Text, Text] = Field(default_factory=dict)
    mortar: Mortar = Field(default_factory=Mortar)
    bar: Bar = Field(default_factory=Bar)
    tools: Tools = Field(default_factory=Tools)
    pictures: Pictures = Field(default_factory=Pictures)

    @property
    def names_files(self) -> bool:
        return bool(self.template) or any(each.file for _, pictures in self.pictures for each in pictures)

    @field_validator("fields")
    @classmethod
    def _are_the_users_own(cls, fields: dict[str, str]) -> dict[str, str]:
        for name in fields:
            if "_".join(name.casefold().split()) in (*OWN_FIELDS, *_OF_THE_PAGES):
                raise ValueError(
                    f"the placeholder `{name}` is filled already | Use its own key, as docs/annex.md lists"
                )
        return fields
