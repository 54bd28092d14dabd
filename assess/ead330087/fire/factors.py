"""What follows from the fire curve (2.2.7, 2.2.8): θ_k, and k_fi and f_bd,fi along the temperature."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from assess.campaign.register.specimen import AMBIENT
from assess.concrete import C20
from assess.ead330087.fire.curve import CUT_OFF, Fire, FireCurve
from assess.ead330087.fire.heating import CLAUSE
from assess.ead330087.programme import constants
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.static.bond import Bond
from assess.eta import fire as declared
from assess.trace import Values
from assess.trace.functions import at_least


@dataclass(frozen=True, eq=False)
class FireFactors:
    full_capacity: Mapping[tuple[int, float], Values]  # by working life and f_bd,PIR
    steps: Mapping[tuple[int, float], Values]  # by working life and temperature


def assess_fire_factors(evidence: Evidence, fire: Fire, bond: Bond) -> FireFactors:
    full_capacity: dict[tuple[int, float], Values] = {}
    steps: dict[tuple[int, float], Values] = {}
    if curve := fire.curve:
        for life in evidence.product.working_life:
            full_capacity |= {(life, key): full for key, full in _full_capacity(evidence, curve, bond, life)}
            steps |= {(life, key): step for key, step in _steps(evidence, curve, bond, life)}
    return FireFactors(full_capacity, steps)


def _full_capacity(evidence: Evidence, curve: FireCurve, bond: Bond, life: int) -> Iterator[tuple[float, Values]]:
    """θ_k for each design bond strength that occurs."""
    occurring = [cell["f_bd,PIR"] for (of_life, _, _), cell in bond.cells.items() if of_life == life]
    strengths = {strength.value: strength for strength in reversed(occurring) if strength.value}
    for value, strength in sorted(strengths.items()):
        full = evidence.ledger("full capacity", f"{life} years", f"{value:g} N/mm²")
        full.add(strength)
        theta_k = declared.THETA_K[curve.model](full.of, curve["a"], curve["b"], strength, curve["θ_max"])
        if theta_k.value >= AMBIENT and ("f_bm,max" not in curve or at_least(CUT_OFF, 4.3 * value)):
            full.add(theta_k)
        yield value, full


def _steps(evidence: Evidence, curve: FireCurve, bond: Bond, life: int) -> Iterator[tuple[float, Values]]:
    """k_fi along the temperature, for the smallest size in C20/25."""
    highest, national = curve["θ_max"], evidence.product.national
    example = bond.cells.get((life, evidence.product.diameters[0], C20.name))
    if example is None or not example["f_bd,PIR"].value:
        return
    gammas = (
        constants.setting("γ_c", national.gamma_c, "", "Partial factor for concrete", CLAUSE),
        constants.setting("γ_M,fi", national.gamma_M_fi, "", "Partial factor in fire", CLAUSE),
    )
    for value in (AMBIENT, *range(50, int(highest.value), 50), highest.value):
        step = evidence.ledger("heated", f"{life} years", f"{value:g} °C")
        theta = step.enter("θ", value, "°C", "Temperature of the mortar", "chosen for the table")
        strength = step.derive(declared.CURVES[curve.model], curve["a"], curve["b"], theta)
        if "f_bm,max" in curve:
            strength = step.derive(declared.cut, strength, curve["f_bm,max"])
        k_fi = step.derive(declared.k_fi, strength, step.add(example["f_bd,PIR"]), theta, highest)
        step.derive(declared.f_bd_fi, k_fi, example["f_bd,PIR"], *gammas)
        yield value, step
