"""The smaller blocks of a case."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from assess.concrete import BY_NAME, class_name
from assess.design.case.fields import Bond, Coordinate, Count, Distance, Length
from assess.inputs.fields import Diameter, Integer, Lower, Positive, Section, Text, Upper, on_text

_NEW_CLASSES = (*BY_NAME, "C55/67", "C60/75", "C70/85", "C80/95", "C90/105")


class _Kind(Section):
    """What a bar may have of its own, in place of the case's."""

    diameter: Diameter | None = None
    embedment: Distance | None = None
    bond: Bond | None = None


class Bar(_Kind):
    x: Coordinate
    y: Coordinate

    @model_validator(mode="before")
    @classmethod
    def _from_a_pair(cls, content: Any) -> Any:
        if isinstance(content, dict):
            return content
        if not isinstance(content, list | tuple) or len(content) != 2:
            raise ValueError("this is no bar | Write each as [x, y], or as {x: 0, y: 200, diameter: 16}")
        return dict(zip("xy", content, strict=True))


class Row(_Kind):
    """Bars at this spacing along x, with no end."""

    y: Coordinate = 0
    spacing: Distance


class NewSection(Section):
    """The rectangle of the new member at the joint, centred on the origin."""

    width: Annotated[float, Field(ge=50, le=50_000)] | None = None
    height: Annotated[float, Field(ge=50, le=50_000)]
    concrete: Annotated[str, on_text(class_name)]

    @property
    def f_ck(self) -> float:
        return float(self.concrete[1:3])

    @model_validator(mode="after")
    def _has_a_class(self) -> Self:
        if self.concrete not in _NEW_CLASSES:
            raise ValueError("`concrete` is no strength class | Give one from C12/15 to C90/105")
        return self


class CastIn(Section):
    """The existing bar of a lap. What is absent is as for the post-installed one."""

    diameter: Diameter | None = None
    cover: Distance | None = None
    clear_spacing: Distance | None = None
    bond: Bond | None = None
    f_yk: Annotated[float, Field(ge=400, le=600)] | None = None


class Edges(Section):
    """The coordinates of free edges; one that is absent is far away."""

    x_min: Coordinate | None = None
    x_max: Coordinate | None = None
    y_min: Coordinate | None = None
    y_max: Coordinate | None = None


class Links(Section):
    """Links that cross the splitting plane, for TR 069 (4.12)."""

    k_m: Annotated[Literal[0, 6, 12], Integer]
    legs: Count
    diameter: Diameter
    spacing: Distance
    bars: Count | None = None


class TransverseReinforcement(Section):
    """For α3 of EN 1992-1-1: its area along the anchorage or lap, and K of Figure 8.4."""

    area: Positive
    K: Annotated[float, Field(ge=0, le=0.1)]
    member: Annotated[Literal["beam", "slab"], Lower] = "beam"


class Seismic(Section):
    crack_width: Annotated[float, Field(gt=0, le=5)] | None = None
    ductility_class: Annotated[Literal["DCL", "DCM", "DCH"], Upper] | None = None
    behaviour_factor: Annotated[float, Field(ge=1, le=8)] | None = None
    gamma_Rd: Annotated[float, Field(ge=1, le=2)] | None = None
    connection_stays_elastic: bool = False
    yield_penetration: bool = False
    column_in_tension: bool = False

    @property
    def is_static(self) -> bool:
        """For DCL with a behaviour factor of 1, Table 3.6.1 of TR 069 asks for the static design."""
        return self.ductility_class == "DCL" and self.crack_width is None and (self.behaviour_factor or 1) == 1


class National(Section):
    alpha_ct: float = Field(1.0, ge=0.5, le=1)
    alpha_cc: float = Field(1.0, ge=0.8, le=1)
    gamma_c: float = Field(1.5, ge=1, le=2)
    gamma_s: float = Field(1.15, ge=1, le=2)
    gamma_M_fi: float = Field(1.0, ge=1, le=2)
    gamma_Ms: float = Field(1.5, ge=1, le=3)


class Anchor(Section):
    """A tension anchor of the ETA. The length of its bonded thread does not count as anchorage."""

    name: Text
    thread_length: Length
