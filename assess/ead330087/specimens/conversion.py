"""From a failure load to a bond stress in concrete of nominal strength (A2.4, A2.5, B.1)."""

from assess.campaign.register.columns import STRENGTH_COLUMNS
from assess.concrete import Concrete
from assess.ead330087.programme import constants
from assess.ead330087.specimens.looked_up import enter_strength
from assess.ead330087.specimens.trial import Trial
from assess.trace import Quantity, equation
from assess.trace.functions import at_least, pi


@equation("f_cube", "N/mm²", "B.1 (B.3)")
def f_cube_from_100(f_cube100: float) -> float:
    """Strength of 150 mm cubes, from 100 mm cubes."""
    return 0.95 * f_cube100


@equation("f_cube", "N/mm²", "B.1 (B.4)")
def f_cube_from_200(f_cube200: float) -> float:
    """Strength of 150 mm cubes, from 200 mm cubes."""
    return f_cube200 / 0.95


@equation("f_cube", "N/mm²", "B.1 (B.5)")
def f_cube_from_core(f_core100: float) -> float:
    """Strength of 150 mm cubes, from 100 mm cores."""
    return f_core100


@equation("f_cube", "N/mm²", "B.1 (B.1), (B.2)")
def f_cube_from_cylinder(f_c: float, f_ck: float) -> float:
    """Strength of 150 mm cubes, from cylinders."""
    return f_c * (1.25 - 0.05 * max(f_ck - 20, 0) / 30)


@equation("f_c,t", "N/mm²", "B.1 (B.1), (B.2)")
def f_c_t(f_cube: float, f_ck: float) -> float:
    """Cylinder strength at the time of test."""
    return f_cube / (1.25 - 0.05 * max(f_ck - 20, 0) / 30)


@equation("N_u,fc", "N", "A2.4 (A.1)")
def N_u_fc(N_u: float, f_ck: float, f_c_t: float, m: float) -> float:
    """Failure load converted to nominal concrete strength."""
    return N_u * (f_ck / f_c_t) ** m


@equation("N_u,fc", "N", "A2.2, A2.4 (A.1)")
def N_u_fc_weak(N_u: float, f_ck: float, f_c_t: float, m: float) -> float:
    """Failure load in concrete under its range, which is not converted upward."""
    return N_u * min(f_ck / f_c_t, 1) ** m


@equation("f_b", "N/mm²", "A2.5 (A.2)")
def f_b(N: float, phi: float, l_v: float, f_R: float) -> float:
    """Bond stress, converted to a relative rib area of 0.08."""
    return N / (pi * phi * l_v) * (0.08 / f_R) ** 0.4


_TO_CUBE = {
    "fc_cube100_MPa": ("f_cube100", f_cube_from_100),
    "fc_cube200_MPa": ("f_cube200", f_cube_from_200),
    "fc_core_MPa": ("f_core100", f_cube_from_core),
}


def enter_specimen(trial: Trial) -> None:
    """The register's geometry and concrete strength, as far as it gives them."""
    trial.needed("diameter_mm", "φ")
    trial.stated("embedment_mm", "l_v", "Slice thickness" if trial.specimen.series == "16" else "Embedment length")
    trial.stated("rib_area", "f_R")
    if trial.specimen.is_supplied("f_y_MPa"):
        trial.needed("f_y_MPa", "f_y")
    concrete = trial.specimen.concrete
    columns = [column for column in STRENGTH_COLUMNS if column in trial.specimen.numbers]
    if not columns or concrete is None:
        return
    if len(columns) > 1:
        trial.note("B.1", f"several concrete strengths are given, and {columns[0]} is used")
    if columns[0] == "fc_cylinder_MPa":
        cylinder = enter_strength(trial, columns[0], "f_c,t", "Cylinder strength at the time of test")
        trial.derive(f_cube_from_cylinder, cylinder, constants.f_ck(concrete))
        return
    if columns[0] in _TO_CUBE:
        symbol, to_cube = _TO_CUBE[columns[0]]
        trial.derive(to_cube, enter_strength(trial, columns[0], symbol))
    else:
        enter_strength(trial, columns[0], "f_cube")
    trial.derive(f_c_t, trial["f_cube"], constants.f_ck(concrete))


def cube_by_table(trial: Trial) -> float | None:
    """The strength that the table of batches has for this test, as that of 150 mm cubes."""
    controls, concrete = trial.specimen.controls, trial.specimen.concrete
    if controls is None or concrete is None:
        return None
    value = float(trial.specimen.looked_up[controls.column].value)
    if controls.column == "fc_cylinder_MPa":
        return f_cube_from_cylinder.plain(value, concrete.f_ck)
    return _TO_CUBE[controls.column][1].plain(value) if controls.column in _TO_CUBE else value


def is_weak(trial: Trial, nominal: Concrete, by: float = 0) -> bool:
    """Whether its concrete is more than so many N/mm² under the range of A2.2."""
    return not at_least(trial["f_cube"].value + by, nominal.f_ck_cube)


def bond_stress(trial: Trial, load: Quantity, nominal: Concrete, m: float, index: str = "") -> Quantity:
    """`index` tells several loads of one specimen apart."""
    exponent = constants.exponent_m(m)
    convert = N_u_fc_weak if is_weak(trial, nominal) else N_u_fc
    converted = trial.derive(convert, load, constants.f_ck(nominal), trial["f_c,t"], exponent, symbol=f"N_u,fc{index}")
    return trial.derive(f_b, converted, trial["φ"], trial["l_v"], trial["f_R"], symbol=f"f_b{index}")
