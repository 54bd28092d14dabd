"""Which computed values are declared: those that no blocker stands against."""

from collections.abc import Iterator
from typing import Any

from assess.concrete import CLASSES
from assess.ead330087.assessment import Assessment
from assess.ead330087.characteristics import characteristics
from assess.ead330087.method_result import MethodResult
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.eta.model import Tr069Parameters
from assess.trace import Part, Quantity, Values

# A cell of a table is a Quantity where the value has a derivation.
Row = dict[str, Any]
BOND_SYMBOLS = {
    "k_b": "k_b",
    "f_bd_pir": "f_bd,PIR",
    "alpha_lb": "α_lb",
    "k_b_seis": "k_b,seis",
    "f_bd_pir_seis": "f_bd,PIR,seis",
}
_WHOLE_NUMBERS = {"diameter", "temperature", "max_embedment", "theta_max"}
_COLDEST_SERVICE = -40  # °C, in every range of 1.2.1
FIRE_SYMBOLS = {"a": "a", "b": "b", "theta_max": "θ_max", "f_bm_max": "f_bm,max"}


def is_blocked(assessment: Assessment, part: Part, drilling: str, life: int | None, diameter: float | None) -> bool:
    return any(blocker.scope.covers(part, drilling, life, diameter) for blocker in assessment.blockers)


def computed(method: MethodResult, life: int, diameter: float, concrete: str) -> dict[str, Quantity | None]:
    """The values of one cell, blocked or not. A class that the steps leave without a value has none."""
    cell = method.cells.get((life, diameter, concrete))
    if cell is None or not (cell["k_b"].value and cell["α_lb"].value):
        return dict.fromkeys(BOND_SYMBOLS)
    found = {key: cell.get(symbol) for key, symbol in BOND_SYMBOLS.items()}
    return {key: quantity if quantity and quantity.value else None for key, quantity in found.items()}


def declare(assessment: Assessment) -> dict[str, list[Row]]:
    """The tables of `eta.json`."""
    bond = list(_bond_rows(assessment))
    usable = {(row["drilling"], row["diameter"]) for row in bond if row["k_b"]}
    tables = {
        "bond": bond,
        "fire": list(_fire_rows(assessment, {drilling for drilling, _ in usable})),
        "seismic_cover": list(_cover_rows(assessment, {row["drilling"] for row in bond if row["k_b_seis"]})),
        "tension_anchors": list(_anchor_rows(assessment)),
        "installation": list(_installation_rows(assessment, usable)),
        "intended_use": list(_use_rows(assessment, {drilling for drilling, _ in usable})),
        "tr069": list(_tr069_rows(assessment)),
    }
    return {"characteristics": list(characteristics(assessment, tables))} | tables


def plain_row(row: Row) -> Row:
    """With numbers in place of quantities."""
    plain = dict(row)
    for key, cell in row.items():
        if type(cell) is Quantity:
            plain[key] = cell.value / 1e3 if "_kN" in key else bool(cell.value) if key == "reduced" else cell.value
    for key in _WHOLE_NUMBERS:
        if (cell := plain.get(key)) is not None and cell == int(cell):
            plain[key] = int(cell)
    return plain


def pick(ledger: Values | None, symbols: dict[str, str]) -> Row:
    values = ledger.values if ledger else {}
    return {key: values.get(symbol) for key, symbol in symbols.items()}


def _fire_rows(assessment: Assessment, with_bond: set[str]) -> Iterator[Row]:
    """k_fi is a share of f_bd,PIR, so a method without that has no fire curve either."""
    for drilling, method in assessment.by_drilling() if assessment.product.fire else ():
        stands = drilling in with_bond and not is_blocked(assessment, Part.FIRE, drilling, None, None)
        curve = method.fire.curve if stands else None
        yield {"drilling": drilling, "model": curve and curve.model} | pick(curve, FIRE_SYMBOLS)


def _cover_rows(assessment: Assessment, with_seismic: set[str]) -> Iterator[Row]:
    for drilling, method in assessment.by_drilling() if assessment.product.seismic else ():
        stands = drilling in with_seismic and not is_blocked(assessment, Part.COVER, drilling, None, None)
        yield {"drilling": drilling} | pick(method.splitting.results if stands else None, {"reduced": "reduced"})


def _anchor_rows(assessment: Assessment) -> Iterator[Row]:
    symbols = {"N_Rk_s_kN": "N_Rk,s"} | {f"N_Rk_s_fi_R{t}_kN": f"N_Rk,s,fi,R{t}" for t in FIRE_MINUTES}
    for anchor, ledger in zip(assessment.product.tension_anchors, assessment.anchors, strict=True):
        keys = {"name": anchor.name, "rebar_diameter": anchor.rebar_diameter, "steel": anchor.steel}
        yield keys | pick(ledger, symbols)


def _bond_rows(assessment: Assessment) -> Iterator[Row]:
    for drilling, method in assessment.by_drilling():
        for life in assessment.product.working_life:
            for diameter in assessment.product.diameters:
                withheld: dict[str, None] = {}
                if is_blocked(assessment, Part.STATIC, drilling, life, diameter):
                    withheld = dict.fromkeys(BOND_SYMBOLS)
                elif is_blocked(assessment, Part.SEISMIC, drilling, life, diameter):
                    withheld = dict.fromkeys(("k_b_seis", "f_bd_pir_seis"))
                for concrete in CLASSES:
                    keys = {"drilling": drilling, "working_life": life, "diameter": diameter, "concrete": concrete.name}
                    yield keys | computed(method, life, diameter, concrete.name) | withheld


def _installation_rows(assessment: Assessment, usable: set[tuple[str, float]]) -> Iterator[Row]:
    for drilling, method in assessment.by_drilling():
        for diameter in assessment.product.diameters:
            depth = method.installation.depths[diameter]
            is_usable = (drilling, diameter) in usable
            low, high = method.installation.temperatures
            values: Row = {"max_embedment": depth, "min_temperature": low, "max_temperature": high}
            values["hole_diameter"] = assessment.product.installation.drill_diameter.get(diameter)
            yield {"drilling": drilling, "diameter": diameter} | (values if is_usable else dict.fromkeys(values))


def _use_rows(assessment: Assessment, with_bond: set[str]) -> Iterator[Row]:
    """Series 12 to 14 and 17 block the bond where they fall short of the use applied for, so the use goes with it."""
    product = assessment.product
    values = {
        "min_service_temperature": _COLDEST_SERVICE,
        "long_term_temperature": product.service.long_term,
        "short_term_temperature": product.service.short_term,
        "installation_direction": product.installation_direction,
        "chloride_class": product.chloride_class,
        # These stand in for series 17 and 9, so the values hold only with them.
        "dry_exposure_only": product.exemptions.dry_exposure_only,
        "corrosion_resistant_rebar": product.exemptions.corrosion_resistant_rebar,
        "min_mortar_temperature": product.exemptions.minimum_mortar_temperature,
    }
    for drilling, _ in assessment.by_drilling():
        yield {"drilling": drilling} | (values if drilling in with_bond else dict.fromkeys(values))


def _tr069_rows(assessment: Assessment) -> Iterator[Row]:
    product = assessment.product
    for drilling in product.drilling:
        for life in product.working_life:
            for diameter in product.diameters:
                entries = [
                    entry
                    for entry in product.tr069
                    if drilling in (entry.drilling or product.drilling)
                    and life in (entry.working_life or product.working_life)
                    and diameter in (entry.diameters or product.diameters)
                ]
                if entries:
                    sources = "; ".join(dict.fromkeys(entry.source for entry in entries))
                    row: Row = {"drilling": drilling, "working_life": life, "diameter": diameter, "source": sources}
                    for entry in entries:
                        if entry.psi_c or entry.psi_c_exponent is not None:
                            row |= {"psi_c": None, "psi_c_exponent": None}
                        row |= entry.model_dump(include=set(Tr069Parameters.model_fields), exclude_none=True)
                    yield row
