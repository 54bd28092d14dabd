"""The tables of `eta.json`. `null` means not declared."""

from typing import Annotated, Literal

from pydantic import Field

from assess.inputs.fields import (
    ConcreteName,
    Diameter,
    Drilling,
    Embedment,
    FormatOne,
    Fraction,
    Lower,
    Positive,
    Section,
    Text,
    WorkingLife,
)

CurveModel = Annotated[Literal["exponential", "power"], Lower]
BondStrength = Annotated[float, Field(gt=0, le=4.3)]
Exponent = Annotated[float, Field(ge=0, le=2)]
Temperature = Annotated[float, Field(gt=20, le=1200)]
Coefficient = Annotated[float, Field(gt=0)]


class BondRow(Section):
    """Bond in good conditions. Strengths are in N/mm² and include η2."""

    drilling: Drilling
    working_life: WorkingLife
    diameter: Diameter
    concrete: ConcreteName
    k_b: Fraction | None = None
    f_bd_pir: BondStrength | None = None
    alpha_lb: Annotated[float, Field(ge=1)] | None = None
    k_b_seis: Fraction | None = None
    f_bd_pir_seis: BondStrength | None = None


class FireRow(Section):
    """Mean bond strength in N/mm² at θ in °C: a·e^(−bθ) or a·θ^(−b), at most `f_bm_max`, and 0 above `theta_max`."""

    drilling: Drilling
    model: CurveModel | None = None
    a: Coefficient | None = None
    b: Coefficient | None = None
    theta_max: Temperature | None = None
    f_bm_max: Positive | None = None


class SeismicCoverRow(Section):
    """True: a cover of 2φ suffices. False: Table 2.6 of the EAD applies."""

    drilling: Drilling
    reduced: bool | None = None


class TensionAnchorRow(Section):
    """Characteristic resistance to steel failure, cold and after 30 to 120 minutes of fire."""

    name: Text
    rebar_diameter: Diameter | None = None
    steel: Literal["carbon", "stainless"] | None = None
    N_Rk_s_kN: Positive | None = None
    N_Rk_s_fi_R30_kN: Positive | None = None
    N_Rk_s_fi_R60_kN: Positive | None = None
    N_Rk_s_fi_R90_kN: Positive | None = None
    N_Rk_s_fi_R120_kN: Positive | None = None


class InstallationRow(Section):
    """The deepest embedment in mm, and the coldest and warmest concrete at installation in °C."""

    drilling: Drilling
    diameter: Diameter
    max_embedment: Embedment | None = None
    min_temperature: float | None = None
    max_temperature: float | None = None


class FireCurve(Section):
    """A reduction factor at θ in °C: a·e^(−bθ) or a·θ^(−b), at most 1, and 0 above `theta_max`."""

    model: CurveModel
    a: Coefficient
    b: Coefficient
    theta_max: Temperature


class Tr069Parameters(Section):
    """From an assessment under EAD 332402. They are passed on, never derived."""

    A_k: Positive | None = None
    sp1: Exponent | None = None
    sp2: Exponent | None = None
    sp3: Exponent | None = None
    sp4: Exponent | None = None
    lb1: Exponent | None = None
    tau_Rk_ucr: Positive | None = None
    Omega_cr_03: Fraction | None = None
    Omega_cr_05: Fraction | None = None
    Omega_cr_08: Fraction | None = None
    psi0_sus: Fraction | None = None
    gamma_inst: Annotated[float, Field(ge=1, le=2)] | None = None
    k_cr: Positive | None = None
    k_ucr: Positive | None = None
    c_cr_factor: Annotated[float, Field(ge=1, le=4)] | None = None
    alpha_eq_sp: Fraction | None = None
    alpha_eq_p: Fraction | None = None
    k_fi_sp: FireCurve | None = None
    k_fi_p: FireCurve | None = None


class _Tr069Keys(Section):
    drilling: Drilling
    working_life: WorkingLife
    diameter: Diameter
    source: Text | None = None


class Tr069Row(Tr069Parameters, _Tr069Keys):
    """The parameters of EOTA TR 069 for one drilling method, working life and size."""


class CharacteristicRow(Section):
    """An essential characteristic of EAD Table 2.1, and how far it is declared."""

    number: int
    name: Text
    clause: Text
    performance: Text


class EtaHeading(Section):
    format: FormatOne
    product: Text = "unnamed product"
    source: Text | None = None
    synthetic: bool = False
    draft: bool = Field(False, description="A blocker stands, so some values that were applied for are null.")
    reaction_to_fire: Text | None = None


class Eta(EtaHeading):
    """The declared performance of a system for post-installed rebar under EAD 330087."""

    characteristics: tuple[CharacteristicRow, ...] = ()
    bond: tuple[BondRow, ...] = ()
    fire: tuple[FireRow, ...] = ()
    seismic_cover: tuple[SeismicCoverRow, ...] = ()
    tension_anchors: tuple[TensionAnchorRow, ...] = ()
    installation: tuple[InstallationRow, ...] = ()
    tr069: tuple[Tr069Row, ...] = ()
