"""The `report` block of `product.yaml`."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from assess.inputs.fields import Section, Text


def _as_text(value: Any) -> Any:
    return {key: "" if text is None else text for key, text in value.items()} if isinstance(value, dict) else value


class ReportDetails(Section):
    """Free text for the reports. `details` holds the items of EAD B.4 by name."""

    manufacturer: Text | None = None
    laboratory: Text | None = None
    assessment_body: Text | None = None
    number: Text | None = None
    date: Text | None = None
    details: Annotated[dict[str, str], BeforeValidator(_as_text)] = Field(default_factory=dict)
