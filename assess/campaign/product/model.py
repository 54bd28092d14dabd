"""`product.yaml`: what is applied for."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from assess.campaign.names import PRODUCT_FILE
from assess.campaign.product.annex import AnnexDetails
from assess.campaign.product.for_documents import Installation, National
from assess.campaign.product.patterns import Pattern, with_ending
from assess.campaign.product.readings import Readings
from assess.campaign.product.report_details import ReportDetails
from assess.campaign.product.statements import Adopted, Exemptions, Instructions, Waiver
from assess.campaign.product.temperatures import Celsius, Service, TemperatureRange
from assess.campaign.product.tension_anchors import TensionAnchor
from assess.campaign.product.tr069 import DeclaredTr069
from assess.inputs.dates import Order
from assess.inputs.fields import (
    ConcreteName,
    Diameter,
    Drilling,
    Embedment,
    FormatOne,
    Lower,
    OneOrMore,
    Section,
    Text,
    Upper,
    WorkingLife,
)
from assess.inputs.yamlfile import parse_model
from assess.labfiles.mapping import Mapping

DRILLING_NAMES = {
    "HD": "hammer drilling",
    "HDB": "hammer drilling with a hollow drill bit",
    "CD": "compressed air drilling",
    "DD": "diamond drilling",
}
_NO, _YES = {"false", "no", "off"}, {"true", "yes", "on"}
ENDINGS = {"history": ("history", "creep", "cycles"), "residual": ("residual",), "temperature": ("temperature",)}
_Preload = Annotated[float, Field(ge=0, le=1000)]
_Ascending = AfterValidator(lambda values: tuple(sorted(values)))


class Seismic(Section):
    """By default all sizes, in C16/20 to C50/60."""

    diameters: Annotated[OneOrMore[Diameter], _Ascending] | None = None
    min_concrete: ConcreteName = "C16/20"
    max_concrete: ConcreteName = "C50/60"

    @model_validator(mode="after")
    def _classes_in_order(self) -> Self:
        if not "C16/20" <= self.min_concrete <= self.max_concrete:
            raise ValueError("the classes are out of order | min_concrete is C16/20 or more, and at most max_concrete")
        return self


def _switch_or_block(value: Any) -> Any:
    word = str(value).lower()
    return None if word in _NO else {} if word in _YES else value


def _for_all_sizes(value: Any) -> Any:
    return value if isinstance(value, dict) else {"all": value}


class RecordSettings(Section):
    pattern: Pattern | None = None
    history_pattern: Pattern | None = None
    residual_pattern: Pattern | None = None
    temperature_pattern: Pattern | None = None
    folders: tuple[Text, ...] = ()
    channels: tuple[Mapping, ...] = ()
    potential_offset_V: float = Field(0.0, ge=-1, le=1)
    preload_kN: Annotated[dict[Diameter | Literal["all"], _Preload], BeforeValidator(_for_all_sizes)] | None = None

    def patterns(self) -> list[tuple[str, str]]:
        """Each with its column of the register. Unless stated, a test's further records are named after its first."""
        found = [("file", self.pattern)] if self.pattern else []
        for kind, words in ENDINGS.items():
            if stated := getattr(self, f"{kind}_pattern"):
                found.append((f"{kind}_file", stated))
            elif self.pattern:
                found += [(f"{kind}_file", with_ending(self.pattern, sign + word)) for word in words for sign in "-_"]
        return found

    def preload(self, diameter: float) -> float | None:
        """In N, if one is stated."""
        stated = (self.preload_kN or {}).get(diameter, (self.preload_kN or {}).get("all"))
        return None if stated is None else stated * 1e3


class Product(Section):
    format: FormatOne
    name: Text
    synthetic: bool = False
    diameters: Annotated[OneOrMore[Diameter], _Ascending]
    drilling: OneOrMore[Drilling]
    working_life: Annotated[OneOrMore[WorkingLife], _Ascending] = (50,)
    installation_direction: Annotated[Literal["D1", "D2", "D3"], Upper] = "D3"
    temperature_range: Service = (24, 40)
    installation_temperature: Annotated[tuple[Celsius, Celsius], _Ascending]
    max_embedment: dict[Diameter, Embedment]
    chloride_class: float = 0.2
    fire: bool = False
    seismic: Annotated[Seismic | None, BeforeValidator(_switch_or_block)] = None
    tension_anchors: tuple[TensionAnchor, ...] = ()
    exemptions: Exemptions = Field(default_factory=Exemptions)
    instructions: Instructions = Field(default_factory=Instructions)
    adopted: tuple[Adopted, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    readings: Readings = Field(default_factory=Readings)
    records: RecordSettings = Field(default_factory=RecordSettings)
    dates: Annotated[Order, Lower] | None = None
    national: National = Field(default_factory=National)
    installation: Installation = Field(default_factory=Installation)
    annex: AnnexDetails = Field(default_factory=AnnexDetails)
    tr069: Annotated[tuple[DeclaredTr069, ...], BeforeValidator(lambda v: [v] if isinstance(v, dict) else v)] = ()
    report: ReportDetails = Field(default_factory=ReportDetails)

    @property
    def service(self) -> TemperatureRange:
        return TemperatureRange(*self.temperature_range)

    @property
    def seismic_diameters(self) -> tuple[float, ...]:
        return (self.seismic.diameters or self.diameters) if self.seismic else ()

    @field_validator("max_embedment", mode="before")
    @classmethod
    def _one_for_all_sizes(cls, value: Any, info: ValidationInfo) -> Any:
        return value if isinstance(value, dict) else dict.fromkeys(info.data.get("diameters", (12,)), value)

    @field_validator("max_embedment")
    @classmethod
    def _every_size(cls, depths: dict[float, float], info: ValidationInfo) -> dict[float, float]:
        if missing := [f"{d:g}" for d in info.data.get("diameters", ()) if d not in depths]:
            raise ValueError(f"no depth is given for {', '.join(missing)} mm | Give one value, or one for every size")
        return depths

    @field_validator("chloride_class")
    @classmethod
    def _class_of_en206(cls, value: float) -> float:
        if value not in {0.2, 0.4}:
            raise ValueError(f"{value:g} is no chloride class | Write 0.2 or 0.4")
        return value

    @field_validator("seismic")
    @classmethod
    def _seismic_sizes_are_applied_for(cls, seismic: Seismic | None, info: ValidationInfo) -> Seismic | None:
        _check_sizes((seismic and seismic.diameters) or (), info)
        return seismic

    @field_validator("tension_anchors")
    @classmethod
    def _anchors_fit(cls, anchors: tuple[TensionAnchor, ...], info: ValidationInfo) -> tuple[TensionAnchor, ...]:
        _check_sizes(tuple(anchor.rebar_diameter for anchor in anchors), info)
        if len({anchor.name for anchor in anchors}) < len(anchors):
            raise ValueError("two anchors have the same name | Give each its own")
        return anchors


def _check_sizes(sizes: tuple[float, ...], info: ValidationInfo) -> None:
    if strays := [f"{size:g}" for size in sizes if size not in info.data.get("diameters", sizes)]:
        raise ValueError(f"{', '.join(strays)} mm is not among `diameters` | Add it there or remove it here")


def parse_product(data: bytes) -> Product:
    product = parse_model(data, PRODUCT_FILE, Product)
    if re.match(rb"\W*#\s*synthetic data", data[:100], re.IGNORECASE):  # labelled in an opening comment
        return product.model_copy(update={"synthetic": True})
    return product
