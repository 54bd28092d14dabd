"""The tables of `eta.json`. `null` means not declared."""

from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from assess.eta.installation import suits
from assess.inputs.fields import (
    ConcreteName,
    Diameter,
    Embedment,
    FormatOne,
    Fraction,
    Integer,
    Lower,
    Positive,
    Section,
    Text,
    Upper,
)
from assess.inputs.problems import quoted


def _one_name(marks: str) -> AfterValidator:
    @lru_cache(maxsize=64)  # a table repeats a few names a thousand times
    def checked(name: str) -> str:
        if set(name) & set(marks):
            raise ValueError(f"{quoted(name)} reads as several names | Give one, or in an ETA a list in brackets")
        return name

    return AfterValidator(checked)


# A printed ETA may have drilling methods and working lives that EAD 330087-01 does not assess.
Drilling = Annotated[str, Field(min_length=1, max_length=40), Upper, _one_name(",;/")]
WorkingLife = Annotated[int, Field(ge=10, le=200), Integer]
TemperatureRange = Annotated[str, Field(min_length=1, max_length=40), Upper, _one_name(",;")]
HoleCondition = Annotated[Literal["dry", "wet", "flooded"], Lower]
CurveModel = Annotated[Literal["exponential", "power", "linear", "table"], Lower]
BondStrength = Annotated[float, Field(gt=0, le=4.3)]
Exponent = Annotated[float, Field(ge=0, le=2)]
Temperature = Annotated[float, Field(gt=20, le=1200)]
Coefficient = Annotated[float, Field(gt=0)]
Amplification = Annotated[float, Field(ge=1)]
Celsius = Annotated[float, Field(ge=-100, le=200)]
CONDITIONS = ("temperature_range", "hole_condition")
# An assessment leaves these out of `eta.json`.
TYPED_ONLY = {
    "bond": {*CONDITIONS, "alpha_lb_seis", "k_b_pi"},
    "fire": {"working_life", "points"},
    "installation": {"min_embedment", "covers_as"},
    "intended_use": {"temperature_range"},
    "tr069": {*CONDITIONS},
}


def _falling(points: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    if any(hot[0] <= cool[0] or hot[1] > cool[1] for cool, hot in pairwise(points)):
        raise ValueError("the points are out of order | Write [°C, value]: temperatures rise, and values do not")
    return points


_Point = tuple[Annotated[float, Field(ge=0, le=1200)], Annotated[float, Field(ge=0)]]
CurvePoints = Annotated[tuple[_Point, ...], Field(min_length=2), AfterValidator(_falling)]


class BondRow(Section):
    """Bond in good conditions. Strengths are in N/mm² and include η2."""

    drilling: Drilling
    working_life: WorkingLife
    diameter: Diameter
    concrete: ConcreteName
    k_b: Fraction | None = None
    f_bd_pir: BondStrength | None = None
    alpha_lb: Amplification | None = None
    k_b_seis: Fraction | None = None
    f_bd_pir_seis: BondStrength | None = None
    alpha_lb_seis: Amplification | None = Field(None, description="Where it is not alpha_lb.")
    k_b_pi: Fraction | None = Field(None, description="For EN 1992-1-1:2023, 11.4.8. It is not k_b.")
    temperature_range: TemperatureRange | None = None
    hole_condition: HoleCondition | None = None


class Curve(Section):
    """A value at θ in °C: a·e^(−bθ), a·θ^(−b), a − bθ, or linear between `points`. It is 0 above `theta_max`."""

    model: CurveModel | None = None
    a: Coefficient | None = None
    b: Coefficient | None = None
    theta_max: Temperature | None = None
    points: CurvePoints | None = None

    @property
    def is_complete(self) -> bool:
        return bool(self.points) or None not in (self.model, self.a, self.b, self.theta_max)

    @model_validator(mode="after")
    def _is_a_formula_or_a_table(self) -> Self:
        if (self.model == "table") != bool(self.points) or (self.points and (self.a or self.b)):
            raise ValueError("the curve is not settled | Give `a` and `b`, or `model: table` with `points`")
        return self


class _FireKeys(Section):
    drilling: Drilling
    working_life: WorkingLife | None = None


class FireRow(Curve, _FireKeys):
    """Mean bond strength in N/mm², at most `f_bm_max`. A row with no `working_life` holds where no other does."""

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


def _are_in_order(*values: float | None) -> bool:
    return all(low <= high for low, high in pairwise(value for value in values if value is not None))


class InstallationRow(Section):
    """The embedment and the drill in mm, and the coldest and warmest concrete at installation in °C."""

    drilling: Drilling
    diameter: Diameter
    max_embedment: Embedment | None = None
    min_temperature: float | None = None
    max_temperature: float | None = None
    hole_diameter: Positive | None = None
    min_embedment: Embedment | None = None
    covers_as: Annotated[Literal["HD", "CD"], Upper] | None = Field(
        None, description="For a drilling method that the EAD does not name: whose minimum cover the ETA gives it."
    )

    @model_validator(mode="after")
    def _hole_takes_its_bar(self) -> Self:
        if self.hole_diameter and not suits(self.hole_diameter, self.diameter):
            raise ValueError(
                f"a hole of {self.hole_diameter:g} mm does not suit a bar of {self.diameter:g} mm | Check it in the ETA"
            )
        return self

    @model_validator(mode="after")
    def _has_no_contradiction(self) -> Self:
        if self.min_embedment and self.max_embedment and self.min_embedment > self.max_embedment:
            raise ValueError("`min_embedment` is over `max_embedment` | Check both in the ETA, and give them in mm")
        if not _are_in_order(self.min_temperature, self.max_temperature):
            raise ValueError("`min_temperature` is over `max_temperature` | Check both in the ETA, with their signs")
        own = {"HD": "HD", "HDB": "HD", "DD": "HD", "CD": "CD"}.get(self.drilling)
        if own and self.covers_as not in {None, own}:
            raise ValueError(f"the EAD sets the cover for {self.drilling} | Leave out `covers_as` for it")
        return self


class IntendedUseRow(Section):
    """Where the values of a drilling method hold. Temperatures are in °C."""

    drilling: Drilling
    temperature_range: TemperatureRange | None = None
    min_service_temperature: Celsius | None = None
    long_term_temperature: Celsius | None = None
    short_term_temperature: Celsius | None = None
    installation_direction: Annotated[Literal["D1", "D2", "D3"], Upper] | None = Field(
        None, description="D1: downward. D2: also horizontal. D3: also overhead."
    )
    chloride_class: Annotated[float, Field(gt=0, le=1)] | None = Field(
        None, description="The highest class of EN 206: 0.4 is Cl 0,40."
    )
    dry_exposure_only: bool | None = Field(None, description="True: exposure classes X0 and XC1 only.")
    corrosion_resistant_rebar: bool | None = Field(None, description="True: only with such bars.")
    min_mortar_temperature: float | None = Field(None, description="At installation.")

    @model_validator(mode="after")
    def _has_temperatures_in_order(self) -> Self:
        if not _are_in_order(self.min_service_temperature, self.long_term_temperature, self.short_term_temperature):
            raise ValueError("the service temperatures are out of order | The long-term one lies between the others")
        return self


class FireCurve(Curve):
    """A reduction factor, at most 1."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.is_complete:
            raise ValueError("the curve is incomplete | Give `model`, `a`, `b` and `theta_max`, or a table")
        if self.model == "linear" and (self.a or 0) > 10:
            raise ValueError("the factor starts far above 1 | Give `a` and `b` as shares, not in per cent")
        if self.points and self.points[0][1] > 1:
            raise ValueError("a factor in `points` is over 1 | Write 0.8 for 80 %")
        return self

    @model_serializer(mode="wrap")
    def _without_nulls(self, serialize: SerializerFunctionWrapHandler) -> dict[str, Any]:
        return {key: value for key, value in serialize(self).items() if value is not None}


class Tr069Parameters(Section):
    """From an assessment under EAD 332402. They are passed on, never derived."""

    A_k: Positive | None = None
    sp1: Exponent | None = None
    sp2: Exponent | None = None
    sp3: Exponent | None = None
    sp4: Exponent | None = None
    lb1: Exponent | None = None
    tau_Rk_ucr: Positive | None = None
    psi_c: dict[ConcreteName, Annotated[float, Field(ge=0.5, le=2)]] | None = Field(
        None, description="The factor on tau_Rk_ucr for each concrete class. C20/25 has 1."
    )
    psi_c_exponent: Annotated[float, Field(ge=0, le=0.5)] | None = Field(
        None, description="Of the same factor as (f_ck/20)^m."
    )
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

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.psi_c and self.psi_c_exponent is not None:
            raise ValueError("the factor for the concrete class stands twice | Keep `psi_c` or `psi_c_exponent`")
        if self.k_cr and self.k_ucr and self.k_cr > self.k_ucr:
            raise ValueError("`k_cr` is over `k_ucr` | Check that they are not swapped")
        if self.psi_c and self.psi_c.get("C20/25", 1) != 1:
            raise ValueError("`psi_c` is not 1 for C20/25 | Give `tau_Rk_ucr` for C20/25, and the factors from there")
        return self


class _Tr069Keys(Section):
    drilling: Drilling
    working_life: WorkingLife
    diameter: Diameter
    source: Text | None = None
    temperature_range: TemperatureRange | None = None
    hole_condition: HoleCondition | None = None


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
    intended_use: tuple[IntendedUseRow, ...] = ()
    tr069: tuple[Tr069Row, ...] = ()
