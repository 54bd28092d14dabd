"""The `report` block of `product.yaml`: what ISO/IEC 17025, 7.8 asks a report to say, and the lab's uncertainties."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from assess.inputs.fields import OneOrMore, Section, Text


def _as_text(value: Any) -> Any:
    return {key: "" if text is None else text for key, text in value.items()} if isinstance(value, dict) else value


def _known_series(name: str) -> str:
    from assess.campaign.register.columns import SERIES  # which needs the product's model

    if name.upper() not in SERIES:
        raise ValueError(f"{name} is no line of Table A.1 | Write 1 to 18, S1, S2, S3.1 or S3.2")
    return name.upper()


def _known_column(name: str) -> str:
    from difflib import get_close_matches

    from assess.campaign.register.columns import COLUMNS

    if name not in COLUMNS:
        nearest = get_close_matches(name, COLUMNS, 1)
        remedy = f"Did you mean `{nearest[0]}`?" if nearest else "See docs/input.md"
        raise ValueError(f"{name} is no column of the register | {remedy}")
    return name


_Series = OneOrMore[Annotated[str, AfterValidator(_known_series)]]
_Percent = Annotated[float, Field(ge=0, le=20)]


class Uncertainty(Section):
    """Expanded uncertainties. Of an absolute and a relative one, the larger holds."""

    load_percent: _Percent = 2.0  # B.1.5
    displacement_mm: float = Field(0.02, ge=0, le=0.5)
    displacement_percent: _Percent = 2.0
    temperature_K: float = Field(2.5, ge=0, le=20)  # B.1.5 has none: class 2 of the type K that 2.2.7 asks for
    temperature_percent: _Percent = 0.75
    current_uA: float | None = Field(None, ge=0, le=0.28)
    potential_V: float | None = Field(None, ge=0, le=0.2)

    @property
    def load(self) -> float:
        return self.load_percent / 100

    def of_displacement(self, millimetres: float) -> float:
        return max(self.displacement_mm, abs(millimetres) * self.displacement_percent / 100)

    def of_temperature(self, celsius: float) -> float:
        return max(self.temperature_K, abs(celsius) * self.temperature_percent / 100)


class Replaced(Section):
    """`results` is the folder of the earlier report, from the campaign's. `report` names one that has none."""

    reason: Text
    results: Text | None = None
    report: Text | None = None
    changes: Text | None = None
    by: Text | None = None

    @model_validator(mode="after")
    def _names_a_report(self) -> Self:
        if not (self.results or (self.report and self.changes)):
            remedy = "Give `results`, the folder of the earlier report, or else `report` and `changes`"
            raise ValueError(f"it does not say which report is replaced and what has changed | {remedy}")
        if self.results and (self.results.replace("\\", "/").startswith("//") or not self.results.isprintable()):
            raise ValueError(
                "`results` is no path on this computer | Give it from the campaign's folder, as ../results"
            )
        return self


class FromCustomer(Section):
    """`application` stands for what product.yaml says of the product."""

    application: bool = True
    columns: OneOrMore[Annotated[str, AfterValidator(_known_column)]] = ()
    series: _Series = ()
    details: OneOrMore[Text] = ()


class External(Section):
    provider: Text
    series: _Series = ()
    work: Text | None = None

    @model_validator(mode="after")
    def _says_what(self) -> Self:
        if not (self.series or self.work):
            raise ValueError("it does not say what the provider did | Give `series` or `work`")
        return self


class ReportDetails(Section):
    """`details` holds the items of EAD B.4 by name."""

    number: Text | None = None
    revision: Text = "0"
    date: Text | None = None
    replaces: Replaced | None = None
    laboratory: Text | None = None
    laboratory_address: Text | None = None
    accreditation: Text | None = None
    place_of_testing: Text | None = None
    customer: Text | None = None
    customer_address: Text | None = None
    manufacturer: Text | None = None
    assessment_body: Text | None = None
    item: Text | None = None
    item_condition: Text | None = None
    sampling: Text | None = None
    received: Text | None = None
    tested: Text | None = None
    deviations: OneOrMore[Text] = ()
    evaluated_by: Text | None = None
    checked_by: Text | None = None
    authorised_by: Text | None = None
    from_customer: FromCustomer = Field(default_factory=FromCustomer)
    external: Annotated[tuple[External, ...], BeforeValidator(lambda v: [v] if isinstance(v, dict) else v)] = ()
    uncertainty: Uncertainty = Field(default_factory=Uncertainty)
    details: Annotated[dict[str, str], BeforeValidator(_as_text)] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _marks_what_is_there(self) -> Self:
        if strays := [name for name in self.from_customer.details if name not in self.details]:
            raise ValueError(f"from_customer names {strays[0]}, which is not under `details` | Spell both alike")
        return self
