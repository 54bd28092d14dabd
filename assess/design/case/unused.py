"""Keys of a case that its method has no use for. They are named, so that nobody counts on them."""

from pydantic import BaseModel

from assess.design.case.model import LAP_KEYS, Case

_EN1992_ONLY = (
    *("sigma_sd", "fire.sigma_sd", "lapped_percent", "lap_distance", "end_cover", "transverse_reinforcement"),
    "force_passed_on_by",
)
_TR069_ONLY = (
    *("c_max", "cracked", "sustained_ratio", "C_Ed", "links", "sparse_reinforcement", "supplementary_reinforcement"),
    *("seismic.crack_width", "fire.cone_method", "fire.cone_constants", "fire.several_sides", "seismic.gamma_Rd"),
)
_WITHOUT_COMBINATIONS = ("seismic.ductility_class", "seismic.behaviour_factor", "seismic.connection_stays_elastic")
_NOT_DRILL_HOLE = (
    *("eta", "bars", "edges", "c_d", "cover", "second_cover", "clear_spacing", "eccentricity", "transverse_pressure"),
    *("member_thickness", "anchor", "national.alpha_ct", "welded_transverse_bars", "rows", "eta_tr069", "edition"),
    *("anchor_for_yield", "protrusion", "temperature_range", "hole_condition"),
)
_NOT_2023 = ("transverse_reinforcement", "transverse_pressure", "lapped_percent")
_FOR_SHEAR = ("cot_theta", "moment_peaks_at_joint", "joint_surface")
_UNUSED = {
    "en1992": _TR069_ONLY,
    "tr069": _EN1992_ONLY,
    "drill-hole": (*_NOT_DRILL_HOLE, *_EN1992_ONLY, *_TR069_ONLY),
}


def unused_keys(case: Case) -> list[str]:
    keys, has_shear = list(_UNUSED[case.method]), any(any(each.shear) for each in case.combinations)
    if case.method == "en1992":
        keys += _NOT_2023 * (case.edition == 2023) + _WITHOUT_COMBINATIONS * (not case.combinations)
        keys += LAP_KEYS * (case.joint != "lap")
        keys += ("national.gamma_c", "national.alpha_ct") * (case.edition == 2023 and not case.section)
    if not has_shear:
        keys += _FOR_SHEAR + ("edition",) * (case.method == "tr069")
    return [key for key in dict.fromkeys(keys) if _is_given(case, key)]


def _is_given(block: BaseModel, key: str) -> bool:
    name, _, inner = key.partition(".")
    return name in block.model_fields_set and (not inner or _is_given(getattr(block, name), inner))
