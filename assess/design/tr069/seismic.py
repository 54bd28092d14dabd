"""What seismic action changes (TR 069, 3.6 and 5)."""

from assess.design.calculation import Calculation, OutOfScope
from assess.trace import Quantity, equation

_TABLE = "TR 069, Table 3.6.1"
_WIDTHS = (0.3, 0.5, 0.8)


@equation("N_Rk,c,eq", "N", "TR 069 (5.3)")
def N_Rk_c_eq(w_k: float, N_Rk_c: float) -> float:
    """Cone resistance in wide cracks."""
    return (0.85 if w_k > 0.3 else 1.0) * N_Rk_c


def crack_width(calculation: Calculation) -> Quantity:
    """A width between those that an ETA declares values for counts as the next wider one."""
    case, seismic = calculation.case, calculation.case.seismic
    if seismic.crack_width or not case.cracked:
        width = next((each for each in _WIDTHS if each >= (seismic.crack_width or 0)), None)
        if width is None:
            raise OutOfScope("TR 069, 5.4", "cracks wider than 0.8 mm are not covered", "Limit the crack width")
        if seismic.behaviour_factor:
            reason = "a crack width" if seismic.crack_width else "uncracked concrete"
            calculation.notes.append(f"The case states {reason}, so `behaviour_factor` and Table 3.6.1 are not used.")
        if seismic.crack_width and width < _WIDTHS[-1]:
            calculation.remaining.append(f"That no crack along the bars is wider than {width:g} mm (TR 069, 3.6).")
        return calculation.stated("w_k", width, "mm", "Crack width")
    if not (seismic.behaviour_factor and case.member_thickness):
        remedy = "Give `seismic.crack_width`, or `seismic.behaviour_factor` and `member_thickness`"
        raise OutOfScope(_TABLE, "the crack width is unknown", remedy)
    deep, shallow = _widths(seismic.behaviour_factor, seismic.ductility_class)
    width = deep if calculation["l_b"].value >= 0.8 * case.member_thickness else shallow
    if width is None:
        raise OutOfScope(_TABLE, "a behaviour factor over 3 with l_b/h under 0.8 is not covered", "Set the bars deeper")
    inputs = [
        calculation.stated("q", seismic.behaviour_factor, "", "Behaviour factor"),
        calculation.stated("h", case.member_thickness, "mm", "Thickness of the existing member"),
        calculation["l_b"],
    ]
    return calculation.enter("w_k", width, "mm", "Crack width", _TABLE, using=inputs)


def _widths(q: float, ductility_class: str | None) -> tuple[float, float | None]:
    """For l_b/h of 0.8 and more, and under it. The first row is not for DCH, nor at q = 1.5 for an unknown class."""
    if q <= 1.5 and (ductility_class in {"DCL", "DCM"} or (ductility_class is None and q < 1.5)):
        return 0.3, 0.5
    return (0.5, 0.8) if q <= 3 else (0.8, None)
