"""A design case as its file gives it: forces in kN, moments in kNm, lengths in mm, stresses in N/mm²."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from assess.design.fire_case import Fire, Length
from assess.inputs.fields import (
    ConcreteName,
    Diameter,
    Drilling,
    Integer,
    Lower,
    Positive,
    Section,
    Text,
    Upper,
    WorkingLife,
)

Coordinate = Annotated[float, Field(ge=-100_000, le=100_000)]
Distance = Annotated[float, Field(ge=1, le=20_000)]
Force = Annotated[float, Field(ge=0.001, le=1e6)]
Count = Annotated[int, Field(ge=1, le=1000)]
_NEEDED = {
    "en1992": ("eta", "drilling"),
    "tr069": ("eta", "drilling", "bars"),
    "drill-hole": ("hole_diameter", "N_Ed"),
}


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


class National(Section):
    alpha_ct: float = Field(1.0, ge=0.5, le=1)
    gamma_c: float = Field(1.5, ge=1, le=2)
    gamma_s: float = Field(1.15, ge=1, le=2)
    gamma_M_fi: float = Field(1.0, ge=1, le=2)
    gamma_Ms: float = Field(1.5, ge=1, le=3)


class Anchor(Section):
    """A tension anchor of the ETA. The length of its bonded thread does not count as anchorage."""

    name: Text
    thread_length: Length


def _pair(value: Any) -> Any:
    if not isinstance(value, list | tuple):
        raise ValueError("one number does not say in which direction | Write [e_x, e_y]")
    return value


class Case(Section):
    name: Text | None = None
    method: Annotated[Literal["en1992", "tr069", "drill-hole"], Lower]
    eta: Text | None = None
    action: Annotated[Literal["static", "seismic", "fire"], Lower] = "static"
    drilling: Drilling | None = None
    drilling_aid: bool = False
    working_life: WorkingLife = 50
    concrete: ConcreteName
    bond: Annotated[Literal["good", "poor"], Lower]
    diameter: Diameter
    f_yk: float = Field(500, ge=200, le=700)
    embedment: Distance | None = None
    member_thickness: Distance | None = None
    national: National = Field(default_factory=National)

    bars: Annotated[tuple[tuple[Coordinate, Coordinate], ...], Field(min_length=1, max_length=200)] | None = None
    edges: Edges = Field(default_factory=Edges)
    c_d: Distance | None = None
    c_max: Distance | None = None
    cover: Distance | None = None
    second_cover: Distance | None = None
    clear_spacing: Distance | None = None

    N_Ed: Force | None = None
    M_Ed: Force | None = None
    lever_arm: Distance | None = None
    C_Ed: Annotated[float, Field(ge=0, le=1e6)] | None = None
    eccentricity: Annotated[tuple[Coordinate, Coordinate], BeforeValidator(_pair)] = (0, 0)
    sigma_sd: Positive | None = None
    sustained_ratio: Annotated[float, Field(ge=0, le=1)] | None = None
    transverse_pressure: float = Field(0, ge=-100, le=100)

    joint: Annotated[Literal["anchorage", "lap"], Lower] = "anchorage"
    force: Annotated[Literal["tension", "compression"], Lower] = "tension"
    lapped_percent: float = Field(100, gt=0, le=100)
    lap_distance: Length = 0
    end_cover: Length = 0
    transverse_reinforcement: TransverseReinforcement | None = None
    welded_transverse_bars: bool = False
    anchor: Anchor | None = None

    cracked: bool = True
    links: Links | None = None
    sparse_reinforcement: bool = False
    supplementary_reinforcement: bool = False

    seismic: Seismic = Field(default_factory=Seismic)
    fire: Fire | None = None
    hole_diameter: Distance | None = None

    def lacks(self, method: str) -> list[str]:
        """The keys that this method needs and the case does not have."""
        missing = [f"`{key}`" for key in _NEEDED[method] if getattr(self, key) is None]
        if method == "tr069" and not (self.N_Ed or self.M_Ed):
            missing.append("`N_Ed`, or `M_Ed` with `lever_arm`")
        if method == "en1992" and not (self.c_d or self.bars):
            missing.append("`c_d`, or `bars` with their `edges`")
        return missing + ["`fire`"] * (self.action == "fire" and self.fire is None)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if missing := self.lacks(self.method):
            raise ValueError(f"the case is incomplete for {self.method} | Give {'; '.join(missing)}")
        if self.M_Ed and (self.N_Ed or not self.lever_arm):
            raise ValueError("the tension force is not settled | Give `N_Ed`, or `M_Ed` with `lever_arm`, but not both")
        for block in ("fire", "seismic"):
            if block in self.model_fields_set and self.action != block:
                raise ValueError(f"`{block}` would go unused with a {self.action} action | Write `action: {block}`")
        if "edges" in self.model_fields_set and not self.bars:
            raise ValueError("`edges` would go unused | Give `bars` too")
        return self
