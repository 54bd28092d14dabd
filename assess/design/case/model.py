"""The keys of a case, and which of them go together."""

from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from assess.design.case import blocks
from assess.design.case.combination import MOST_COMBINATIONS, Combination
from assess.design.case.fields import Action, Bond, Coordinate, Distance, Force, Length, OnDemand, Share
from assess.design.case.fire import Fire
from assess.design.case.load_table import LoadTable
from assess.eta.model import Drilling, HoleCondition, TemperatureRange, WorkingLife
from assess.inputs.fields import ConcreteName, Diameter, Integer, Lower, Positive, Section, Text, on_text
from assess.inputs.problems import quoted

Surface = Annotated[
    Literal["very_smooth", "smooth", "rough", "very_rough", "indented"],
    on_text(lambda text: text.lower().replace(" ", "_").replace("-", "_")),
]
METHODS = {"en1992": "EN 1992-1-1", "tr069": "EOTA TR 069", "drill-hole": "the drill-hole method"}
LAP_KEYS = ("lapped_percent", "lap_distance", "end_cover")
_NEEDED = {"en1992": ("eta", "drilling"), "tr069": ("eta", "drilling"), "drill-hole": ("hole_diameter", "N_Ed")}
# What the combinations settle.
_ONE_LOAD = ("N_Ed", "M_Ed", "lever_arm", "C_Ed", "eccentricity", "sigma_sd")


def _pair(value: Any) -> Any:
    if not isinstance(value, list | tuple):
        raise ValueError("one number does not say in which direction | Write [e_x, e_y]")
    return value


def _no_lap(value: Any) -> Any:
    if value == "lap":
        raise ValueError("a lap needs a deeper hole than an anchorage | Write `joint: lap` in its place")
    return value


class Case(Section):
    name: Text | None = None
    method: Annotated[Literal["en1992", "tr069", "drill-hole"], Lower]
    edition: Annotated[Literal[2004, 2023], Integer] = 2004
    eta: Text | None = None
    eta_tr069: Text | None = None
    action: Action = "static"
    drilling: Drilling | None = None
    drilling_aid: bool = False
    working_life: WorkingLife = 50
    temperature_range: TemperatureRange | None = None
    hole_condition: HoleCondition | None = None
    concrete: ConcreteName
    bond: Bond
    diameter: Diameter
    f_yk: float = Field(500, ge=200, le=700)
    embedment: Distance | None = None
    member_thickness: Distance | None = None
    national: OnDemand[blocks.National] = Field(default_factory=blocks.National.model_construct)

    bars: Annotated[tuple[OnDemand[blocks.Bar], ...], Field(min_length=1, max_length=200)] | None = None
    rows: Annotated[tuple[OnDemand[blocks.Row], ...], Field(min_length=1, max_length=10)] | None = None
    edges: OnDemand[blocks.Edges] = Field(default_factory=blocks.Edges.model_construct)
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
    sustained_ratio: Share | None = None
    transverse_pressure: float = Field(0, ge=-100, le=100)

    section: OnDemand[blocks.NewSection] | None = None
    combinations: Annotated[tuple[OnDemand[Combination], ...], Field(max_length=MOST_COMBINATIONS)] = ()
    load_table: OnDemand[LoadTable] | None = None
    anchor_for_yield: bool = False
    cot_theta: float = Field(2.5, ge=1, le=3)
    moment_peaks_at_joint: bool = False
    joint_surface: Surface | None = None

    joint: Annotated[Literal["anchorage", "lap"], Lower] = "anchorage"
    force: Annotated[Literal["tension", "compression"], Lower] = "tension"
    force_passed_on_by: Annotated[Literal["strut"], BeforeValidator(_no_lap), Lower] | None = None
    lapped_percent: float = Field(100, gt=0, le=100)
    lap_distance: Length = 0
    end_cover: Length | None = None
    cast_in: OnDemand[blocks.CastIn] | None = None
    transverse_reinforcement: OnDemand[blocks.TransverseReinforcement] | None = None
    welded_transverse_bars: bool = False
    anchor: OnDemand[blocks.Anchor] | None = None

    cracked: bool = True
    links: OnDemand[blocks.Links] | None = None
    sparse_reinforcement: bool = False
    supplementary_reinforcement: bool = False

    seismic: OnDemand[blocks.Seismic] = Field(default_factory=blocks.Seismic.model_construct)
    fire: OnDemand[Fire] | None = None
    hole_diameter: Distance | None = None
    protrusion: Length | None = None

    @property
    def has_combinations(self) -> bool:
        return bool(self.combinations or self.load_table)

    @property
    def has_places(self) -> bool:
        return bool(self.bars or self.rows)

    @property
    def actions(self) -> list[str]:
        return list(dict.fromkeys(each.action or self.action for each in self.combinations)) or [self.action]

    def gives(self, key: str) -> bool:
        return key in self.model_fields_set

    def source_of(self, key: str) -> str:
        return "the case" if self.gives(key) else "the default"

    def lacks(self, method: str) -> list[str]:
        """The keys that this method needs and the case does not have."""
        missing = [f"`{key}`" for key in _NEEDED[method] if getattr(self, key) is None]
        if (method == "tr069" or self.has_combinations) and not self.has_places:
            missing.append("`bars` or `rows`")
        elif method == "en1992" and not (self.c_d or self.has_places):
            missing.append("`c_d`, or `bars` with their `edges`")
        if self.section and not self.has_combinations:
            missing.append("`combinations` or `load_table`")
        elif method == "tr069" and not (self.N_Ed or self.M_Ed or self.has_combinations):
            missing.append("`N_Ed`, or `M_Ed` with `lever_arm`, or `combinations`")
        return missing

    def with_combinations(self, more: Sequence[Combination]) -> Self:
        """Those of its table after its own. Raises ValueError as a validator does."""
        case = self.model_copy(update={"combinations": (*self.combinations, *more)})
        case._check_combinations()
        return case

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if missing := self.lacks(self.method):
            raise ValueError(f"the case is incomplete for {self.method} | Give {'; '.join(missing)}")
        if self.M_Ed and (self.N_Ed or not self.lever_arm):
            raise ValueError("the tension force is not settled | Give `N_Ed`, or `M_Ed` with `lever_arm`, but not both")
        if self.gives("edges") and not self.has_places:
            raise ValueError("`edges` would go unused | Give `bars` too")
        if self.cast_in and self.joint != "lap":
            raise ValueError("`cast_in` would go unused | Write `joint: lap`")
        if self.method == "en1992" and not self.gives("joint") and (keys := list(filter(self.gives, LAP_KEYS))):
            raise ValueError(f"`{keys[0]}` would go unused | Write `joint: lap`")
        if self.anchor_for_yield and self.sigma_sd:
            raise ValueError("the stress to anchor is not settled | Keep `sigma_sd` or `anchor_for_yield`")
        self._check_places()
        if self.has_combinations:
            self._check_one_source_of_loads()
        if not self.load_table:
            self._check_combinations()
        return self

    def _check_places(self) -> None:
        if self.bars and self.rows:
            raise ValueError("the bars are not settled | Give `bars`, or `rows` for a slab or wall, but not both")
        if self.rows and (self.edges.x_min is not None or self.edges.x_max is not None or self.second_cover):
            raise ValueError("`rows` have no end, and so no edge in x | Verify the bars at an end as `bars`")
        if self.rows and len({row.y for row in self.rows}) < len(self.rows):
            raise ValueError("two `rows` lie at the same y | Give bars that alternate in one layer as `bars`")
        if self.section and self.rows and self.section.width not in {None, 1000}:
            raise ValueError("`rows` are verified per metre | Leave out `section.width`, and give the loads per metre")
        if self.section and self.bars and not self.section.width:
            raise ValueError("the section has no `width` | Give it, or give `rows` for a slab or wall")

    def _check_one_source_of_loads(self) -> None:
        if self.method == "drill-hole":
            raise ValueError("the drill-hole method takes one force | Give `N_Ed` alone")
        keys = [key for key in _ONE_LOAD if self.gives(key)] + ["fire.sigma_sd"] * bool(
            self.fire and self.fire.sigma_sd
        )
        if keys := keys + ["force"] * (self.force == "compression"):
            raise ValueError(f"the combinations give the forces | Leave out `{'`, `'.join(keys)}`")

    def _check_combinations(self) -> None:
        if "fire" in self.actions and not self.fire:
            raise ValueError(f"the case is incomplete for {self.method} | Give `fire`")
        if self.action != "static" and self.action not in self.actions:
            raise ValueError(f"no combination has the case's {self.action} action | Leave `action` out of one of them")
        for block in ("fire", "seismic"):
            if self.gives(block) and block not in self.actions:
                where = " in a combination" * self.has_combinations
                message = f"`{block}` would go unused with a {' or '.join(self.actions)} action"
                raise ValueError(f"{message} | Write `action: {block}`{where}")
        for name, count in Counter(each.name for each in self.combinations).most_common(1):
            if count > 1:
                raise ValueError(f"two combinations are called {quoted(name)} | Give each a name of its own")
        for each in self.combinations:
            if not self.section and (each.Mx or each.My or any(each.shear) or each.N <= 0):
                raise ValueError(f"the combination {quoted(each.name)} is not pure tension | Give `section`")
            if self.anchor and any(each.shear):
                raise ValueError("a tension anchor takes no shear | Give the shear to a lug or to other anchors")
            if self.rows and each.My:
                message = f"the combination {quoted(each.name)} bends `rows` along their length"
                raise ValueError(f"{message} | Give the moment as `Mx`, or the whole wall as `bars`")
