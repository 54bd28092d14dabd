"""Keys of a case that its method has no use for. They are named, so that nobody counts on them."""

from pydantic import BaseModel

from assess.design.case.model import Case

_EN1992_ONLY = (
    *("sigma_sd", "fire.sigma_sd", "lapped_percent", "lap_distance", "end_cover", "transverse_reinforcement"),
    "welded_transverse_bars",
)
_TR069_ONLY = (
    *("c_max", "cracked", "sustained_ratio", "C_Ed", "links", "sparse_reinforcement", "supplementary_reinforcement"),
    *("seismic.crack_width", "seismic.ductility_class", "seismic.behaviour_factor", "seismic.gamma_Rd"),
    *("seismic.connection_stays_elastic", "fire.cone_method", "fire.cone_constants", "fire.several_sides"),
)
_NOT_DRILL_HOLE = (
    *("eta", "bars", "edges", "c_d", "cover", "second_cover", "clear_spacing", "eccentricity", "transverse_pressure"),
    *("member_thickness", "anchor", "national.alpha_ct"),
)
_UNUSED = {
    "en1992": (*_TR069_ONLY, "hole_diameter"),
    "tr069": (*_EN1992_ONLY, "hole_diameter"),
    "drill-hole": (*_NOT_DRILL_HOLE, *_EN1992_ONLY, *_TR069_ONLY),
}


def unused_keys(case: Case) -> list[str]:
    return [key for key in _UNUSED[case.method] if _is_given(case, key)]


def _is_given(block: BaseModel, key: str) -> bool:
    name, _, inner = key.partition(".")
    return name in block.model_fields_set and (not inner or _is_given(getattr(block, name), inner))
