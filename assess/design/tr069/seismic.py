"""What seismic action changes (TR 069, 3.6 and 5)."""

from assess.design.calculation import Calculation, OutOfScope
from assess.trace import Quantity, equation

_TABLE = "TR 069, Table 3.6.1"
_WIDTHS = (0.3, 0.5, 0.8)
# The highest behaviour factor → the crack widths for l_b/h of 0.8 and more, and under it.
_BY_BEHAVIOUR = {1.5: (0.3, 0.5), 3.0: (0.5, 0.8), float("inf"): (0.8, None)}


@equation("N_Rd,y,eq", "N", "TR 069 (5.2)")
def with_over_strength(gamma_Rd: float, N_Rd_y: float) -> float:
    """Yield force with over-strength."""
    return gamma_Rd * N_Rd_y


@equation("N_Rk,c,eq", "N", "TR 069 (5.3)")
def N_Rk_c_eq(w_k: float, N_Rk_c: float) -> float:
    """Cone resistance in wide cracks."""
    return (0.85 if w_k > 0.3 else 1.0) * N_Rk_c


def is_static(calculation: Calculation) -> bool:
    """For DCL with a behaviour factor of 1, Table 3.6.1 asks for the static design."""
    seismic = calculation.case.seismic
    return seismic.ductility_class == "DCL" and seismic.crack_width is None and (seismic.behaviour_factor or 1) == 1


def crack_width(calculation: Calculation) -> Quantity:
    """A width between those that an ETA declares values for counts as the next wider one."""
    case, seismic = calculation.case, calculation.case.seismic
    if seismic.crack_width or not case.cracked:
        width = next((each for each in _WIDTHS if each >= (seismic.crack_width or 0)), None)
        if width is None:
            raise OutOfScope("TR 069, 5.4", "cracks wider than 0.8 mm are not covered", "Limit the crack width")
        return calculation.stated("w_k", width, "mm", "Crack width")
    if not (seismic.behaviour_factor and case.member_thickness):
        remedy = "Give `seismic.crack_width`, or `seismic.behaviour_factor` and `member_thickness`"
        raise OutOfScope(_TABLE, "the crack width is unknown", remedy)
    deep, shallow = next(widths for most, widths in _BY_BEHAVIOUR.items() if seismic.behaviour_factor <= most)
    width = deep if calculation["l_b"].value >= 0.8 * case.member_thickness else shallow
    if width is None:
        raise OutOfScope(_TABLE, "a behaviour factor over 3 with l_b/h under 0.8 is not covered", "Set the bars deeper")
    inputs = [
        calculation.stated("q", seismic.behaviour_factor, "", "Behaviour factor"),
        calculation.stated("h", case.member_thickness, "mm", "Thickness of the existing member"),
        calculation["l_b"],
    ]
    return calculation.enter("w_k", width, "mm", "Crack width", _TABLE, using=inputs)


def over_strength(calculation: Calculation) -> Quantity:
    seismic = calculation.case.seismic
    value = seismic.gamma_Rd or (1.0 if seismic.ductility_class in {"DCL", "DCM"} else 1.2)
    source = "the case" if seismic.gamma_Rd else f"TR 069, 5.2, for {seismic.ductility_class or 'DCH'}"
    return calculation.derive(
        with_over_strength, calculation.stated("γ_Rd", value, "", "Over-strength factor", source), calculation["N_Rd,y"]
    )
