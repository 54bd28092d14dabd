"""The switches and settings under `readings` in `product.yaml`. docs/readings.md explains each."""

from typing import Annotated, Literal, get_args, get_origin

from pydantic import Field

from assess.inputs.fields import Section

_Small = Annotated[float, Field(ge=0, le=1)]


class Readings(Section):
    """The first choice of each switch is its default."""

    adhesion_line: Literal["shifted", "origin"] = Field(
        "shifted", title="A2.10", description="The line for loss of adhesion where δ0.3 ≤ 0.05 mm"
    )
    scatter_series: Literal["all", "listed"] = Field(
        "all", title="A2.7", description="min β_cv over all tension series, or over those listed under (2.6)"
    )
    creep_fit: Literal["log", "linear"] = Field(
        "log", title="2.2.1.7", description="Findley fit by least squares on log(s − s0), or on s"
    )
    alpha_p: Literal["printed", "divided"] = Field(
        "printed", title="(2.6)", description="α_p enters as printed, or divided by 0.90"
    )
    reductions: Literal["all_sizes", "per_size"] = Field(
        "all_sizes", title="2.2.1.2", description="Series 7, 8, S1 and S2 reduce all sizes, or each size its own"
    )
    alpha_lb_neighbours: Literal["bond", "factor"] = Field(
        "bond",
        title="2.2.3",
        description="An untested size takes its neighbours' lower f_bm,cr,t, or their smaller α_lb",
    )
    seismic_ends: Literal["common", "separate"] = Field(
        "common", title="2.2.4", description="The smallest α_seis scales both ends of the line, or S1 and S2 each one"
    )
    fire_fit: Literal["log", "linear"] = Field(
        "log", title="2.2.7", description="Fire curve by least squares on log f, or on f"
    )
    fire_model: Literal["best", "exponential", "power"] = Field(
        "best", title="2.2.7", description="The function with the lower cv, or the one named"
    )
    fire_curve: Literal["uncut", "cut"] = Field(
        "uncut", title="2.2.7", description="k_fi from the whole curve, or from the curve cut at 10 N/mm²"
    )
    m: float = Field(0.3, ge=0, le=0.5, title="A2.4", description="Exponent of the conversion to nominal strength")
    creep_slope_factor: float = Field(
        1.25, ge=1, le=2, title="2.2.1.7", description="Stabilised creep: factor on the earlier log-log slope"
    )
    creep_slope_margin: _Small = Field(0.01, title="2.2.1.7", description="Stabilised creep: margin on top of that")
    freeze_thaw_last_mm: _Small = Field(
        0.02, title="2.2.1.8", description="Stabilised freeze/thaw: most that the last 10 cycles may add, in mm"
    )
    freeze_thaw_share: _Small = Field(
        0.5, title="2.2.1.8", description="Stabilised freeze/thaw: the same as a share of the first 10 cycles"
    )
    freeze_thaw_negligible_mm: _Small = Field(
        0.005, title="2.2.1.8", description="Stabilised freeze/thaw: increase under which the share is not checked"
    )


def switches() -> dict[str, tuple[str, ...]]:
    fields = Readings.model_fields
    return {name: get_args(f.annotation) for name, f in fields.items() if get_origin(f.annotation) is Literal}
