"""The form of a design case."""

from collections.abc import Callable, Mapping

from assess.concrete import BY_NAME
from assess.design.case.model import METHODS
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.fields import Group, choice, cleaned, flag, number, rows, text, value_at
from assess.workbench.forms.product import DRILLINGS, SIZES

_METHODS = {key: METHODS[key] for key in ("en1992", "tr069")}
_ACTIONS, _BONDS = ("static", "seismic", "fire"), ("good", "poor")
_SURFACES = {key: key.replace("_", " ") for key in ("very_smooth", "smooth", "rough", "very_rough", "indented")}
_OWN = (
    number("diameter", "φ", width=2),
    number("embedment", "Depth", width=2),
    choice("bond", "Bond", _BONDS, width=4),
)
# A start that verifies with most ETAs, for the user to change.
STARTER: Content = {
    **{"name": "New connection", "method": "en1992", "drilling": "HD", "drilling_aid": "true", "concrete": "C25/30"},
    **{"bond": "good", "diameter": "12", "bars": [{"x": "-75", "y": "0"}, {"x": "75", "y": "0"}]},
    "edges": {"y_min": "-100", "y_max": "100"},
}


def _is(key: str, value: str) -> Callable[[Content], bool]:
    return lambda content: str(content.get(key)).lower() == value


def _acts(action: str) -> Callable[[Content], bool]:
    def test(content: Content) -> bool:
        combinations = content.get("combinations")
        every = [content, *(combinations if isinstance(combinations, list) else ())]
        return any(value_at(each, ("action",)) == action for each in every)

    return test


def _has(*keys: str) -> Callable[[Content], bool]:
    return lambda content: any(cleaned(content.get(key)) for key in keys)


def _lacks(*keys: str) -> Callable[[Content], bool]:
    return lambda content: not _has(*keys)(content)


def groups(tables: Mapping[str, str]) -> tuple[Group, ...]:
    """`tables` are the ETAs to choose from."""
    is_en, is_tr = _is("method", "en1992"), _is("method", "tr069")
    has_places, one_load, combined = _has("bars", "rows"), _lacks("combinations", "load_table"), _has("section")
    return (
        Group(
            "Tables and method",
            (
                text("name", "Name of the connection", 12),
                choice("eta", "ETA tables", tables, width=12, kind="open choice"),
                choice(
                    "eta_tr069", "A second ETA for TR 069", list(tables)[1:], width=12, kind="open choice", when=is_tr
                ),
                choice("method", "Method", _METHODS, width=5),
                choice("edition", "Edition", (2004, 2023), "2004"),
                choice("action", "Action", _ACTIONS, "static", 4),
                choice("drilling", "Drilling", list(DRILLINGS), width=4, kind="open choice"),
                number("working_life", "Working life", "years", "50", 4),
                flag("drilling_aid", "Drilling aid", 4),
            ),
            is_open=True,
        ),
        Group(
            "Bar and concrete",
            (
                choice("diameter", "Bar size in mm", SIZES, width=4, kind="open choice"),
                choice("concrete", "Existing concrete", list(BY_NAME), width=4),
                choice("bond", "Bond", _BONDS, width=4),
                number("embedment", "Embedment", "mm", "shortest", 4),
                number("member_thickness", "Member's thickness", "mm", width=4),
                choice("joint", "Joint", ("anchorage", "lap"), "anchorage", 4),
            ),
            is_open=True,
        ),
        Group(
            "Bars and edges, in mm",
            (
                rows("bars", "Bar", number("x", "x", width=2), number("y", "y", width=2), *_OWN, when=_lacks("rows")),
                rows(
                    "rows",
                    "Row of a slab",
                    number("y", "y", "", "0", 2),
                    number("spacing", "Every", width=2),
                    *_OWN,
                    when=_lacks("bars"),
                ),
                *(
                    number(f"edges.{a}_{end}", f"Edge, {a} {end}", "", "far", when=has_places)
                    for a in "xy"
                    for end in ("min", "max")
                ),
                *(
                    number(key, label, width=4, when=_lacks("bars", "rows"))
                    for key, label in {"c_d": "c_d", "cover": "Cover", "clear_spacing": "Clear spacing"}.items()
                ),
            ),
            is_open=True,
        ),
        Group(
            "Loads",
            (
                number("N_Ed", "Tension of the group", "kN", width=6, when=one_load),
                number("sigma_sd", "Stress to anchor", "N/mm²", "yield", 6, when=lambda c: is_en(c) and one_load(c)),
                number("M_Ed", "Or a moment", "kNm", width=6, when=one_load),
                number("lever_arm", "With the lever arm", "mm", width=6, when=one_load),
                number("section.width", "New member: width", "mm", width=4),
                number("section.height", "Height", "mm", width=4),
                choice("section.concrete", "Concrete", list(BY_NAME), width=4, kind="open choice"),
                rows(
                    "combinations",
                    "Combination",
                    text("name", "Name", 8),
                    choice("action", "Action", _ACTIONS, width=4),
                    *(
                        number(key, f"{key}, {'kNm' if key[0] == 'M' else 'kN'}", width=2)
                        for key in ("N", "Mx", "My", "V", "Vx", "Vy")
                    ),
                ),
                text("load_table", "A table of combinations, from the case's folder", 12, when=combined),
                choice("joint_surface", "Surface of the joint", _SURFACES, "smooth", 6, when=combined),
                number("cot_theta", "cot θ", "", "2.5", 6, when=combined),
                flag("moment_peaks_at_joint", "The moment peaks at the joint", 12, when=combined),
                flag("anchor_for_yield", "Anchor each loaded bar for yield", 12, when=combined),
                choice("force_passed_on_by", "Force passed on by", ("strut",), width=6, when=is_en),
                choice(
                    "force", "Force", ("tension", "compression"), "tension", 6, when=lambda c: is_en(c) and one_load(c)
                ),
            ),
            "Tension is positive. With rows of a slab, loads are per metre. "
            "Combinations with moments or shear need the new member's section.",
        ),
        Group(
            "Lap",
            (
                number("lapped_percent", "Share lapped", "%", "100", 4),
                number("lap_distance", "Clear distance", "mm", "0", 4),
                number("end_cover", "End cover", "mm", "cover, ≥ 50", 4),
                number("cast_in.diameter", "Cast-in bar: size", "mm", width=4),
                number("cast_in.cover", "Its cover", "mm", width=4),
                number("cast_in.clear_spacing", "Its clear spacing", "mm", width=4),
            ),
            is_open=True,
            when=_is("joint", "lap"),
        ),
        Group(
            "TR 069",
            (
                flag("cracked", "Cracked concrete", default="true"),
                number("sustained_ratio", "Sustained share of the load", "", "1", 6),
                flag("sparse_reinforcement", "Sparse reinforcement"),
                flag("supplementary_reinforcement", "Supplementary reinforcement"),
                number("c_max", "c_max", "mm", "from the edges", 6),
                number("C_Ed", "Compression at the joint", "kN", width=6),
                choice("links.k_m", "Links: k_m", (0, 6, 12), width=6),
                number("links.legs", "Legs", width=4),
                number("links.diameter", "Their size", "mm", width=4),
                number("links.spacing", "Their spacing", "mm", width=4),
            ),
            when=is_tr,
        ),
        Group(
            "Seismic action",
            (
                choice("seismic.ductility_class", "Ductility class", ("DCL", "DCM", "DCH"), width=4),
                number("seismic.behaviour_factor", "Behaviour factor", width=4),
                number("seismic.crack_width", "Crack width", "mm", width=4),
                flag("seismic.connection_stays_elastic", "The connection stays elastic", 12),
                flag("seismic.yield_penetration", "Yield penetration"),
                flag("seismic.column_in_tension", "Column in tension"),
            ),
            is_open=True,
            when=_acts("seismic"),
        ),
        Group(
            "Fire",
            (
                number("fire.minutes", "Duration", "min", width=6),
                number("fire.temperature", "Temperature of the bar", "°C", width=6),
                number("fire.slab.thickness", "Or a slab of", "mm", width=4),
                choice("fire.slab.bar", "Bar to its face", ("along", "across"), width=4),
                number("fire.slab.cover", "Cover, if along", "mm", width=4),
                number("fire.sigma_sd", "Stress in fire", "N/mm²", width=6, when=is_en),
                number("fire.steel_temperature", "Temperature of the steel", "°C", width=6),
                flag("fire.slab.both_faces", "Both faces are heated"),
                flag("fire.edges_unheated", "Near edges get no fire"),
            ),
            is_open=True,
            when=_acts("fire"),
        ),
        Group(
            "Further settings",
            (
                number("f_yk", "Yield strength", "N/mm²", "500", 6),
                number("transverse_pressure", "Transverse tension", "N/mm²", "0", 6),
                text("temperature_range", "Temperature range of the ETA"),
                choice("hole_condition", "Hole", ("dry", "wet", "flooded"), width=6),
                number("hole_diameter", "Drill", "mm", width=6),
                number("protrusion", "Length in the new member", "mm", width=6),
                number("national.gamma_c", "γc", "", "1.5"),
                number("national.gamma_s", "γs", "", "1.15"),
                number("national.alpha_ct", "αct", "", "1.0"),
                number("national.alpha_cc", "αcc", "", "1.0"),
            ),
        ),
    )


def to_form(content: Content) -> Content:
    """A bar may be written as a pair."""
    own = cleaned(content)
    if isinstance(bars := own.get("bars"), list):
        own["bars"] = [dict(zip("xy", b, strict=True)) if isinstance(b, list) and len(b) == 2 else b for b in bars]
    return own
