"""What the ETA declares for one kind of bar in one case. Asking for anything else is refused."""

from collections.abc import Sequence
from typing import Any

from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.eta.model import CONDITIONS, BondRow, Eta, FireRow, TensionAnchorRow
from assess.trace import Quantity

_CLAUSE = "ETA; EAD 330087, 1.2.1"
OTHER_RANGES = "OTHER"  # asks for the rows that name no temperature range, beside rows that do
_WORDS = {
    "drilling": "drilling method",
    "working_life": "working life",
    "diameter": "size",
    "concrete": "concrete class",
    "temperature_range": "temperature range",
    "hole_condition": "hole condition",
}


def _shown(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:g}"


def _choices(rows: Sequence[Any], key: str) -> str:
    return ", ".join(dict.fromkeys(_shown(getattr(row, key)) for row in rows if getattr(row, key)))


class Declared:
    """`for_tr069` is an ETA under EAD 332402, where the parameters of TR 069 are not in the first one."""

    def __init__(self, eta: Eta, case: Case, for_tr069: Eta | None = None) -> None:
        self.eta, self.case, self.for_tr069 = eta, case, for_tr069
        self.etas = [eta, for_tr069] if for_tr069 else [eta]
        self.bond = self._bond_row(eta)
        self._bond_rows = [self.bond, *[self._bond_row(each) for each in self.etas[1:] if each.bond]]
        limits = [self._installation(each) for each in self.etas if each is eta or each.installation]
        self.max_embedment: float = min(row.max_embedment for row in limits)
        self.min_embedment: float = max(row.min_embedment or 0 for row in limits)
        self.hole_diameter: float | None = next((row.hole_diameter for row in limits[::-1] if row.hole_diameter), None)
        is_named = case.drilling in {"HD", "HDB", "CD", "DD"}
        self.covers_as: str = str(case.drilling) if is_named else limits[0].covers_as or "CD"
        covers = [row for each in self.etas for row in self._rows(each.seismic_cover, "drilling")]
        self.has_reduced_seismic_cover = bool(covers) and all(row.reduced for row in covers)
        self._tr069_rows = self._rows((for_tr069 or eta).tr069, "drilling", "working_life", "diameter")
        self._tr069: Any = None

    def _rows(self, rows: Sequence[Any], *keys: str) -> list[Any]:
        return [row for row in rows if all(getattr(row, key) == getattr(self.case, key) for key in keys)]

    def _name(self, eta: Eta) -> str:
        return "the ETA" if eta is self.eta else "the ETA for TR 069"

    def _installation(self, eta: Eta) -> Any:
        rows = self._rows(eta.installation, "drilling", "diameter")
        if not rows or rows[0].max_embedment is None:
            message = f"{self._name(eta)} declares no deepest embedment for this size and drilling method"
            raise OutOfScope(_CLAUSE, message, "Add it to `installation`")
        return rows[0]

    def _bond_row(self, eta: Eta) -> BondRow:
        rows = [row for row in eta.bond if (row.f_bd_pir or row.k_b_pi) and row.alpha_lb]
        for key in ("drilling", "working_life", "diameter", "concrete"):
            choices, rows = _choices(rows, key), self._rows(rows, key)
            if not rows:
                remedy = f"Choose from {choices}" if choices else "Use the tables of a finished assessment"
                wanted = f"{_WORDS[key]} {_shown(getattr(self.case, key))}"
                raise OutOfScope(_CLAUSE, f"{self._name(eta)} declares no bond strength for the {wanted}", remedy)
        return self._for_the_conditions(rows, "bond strength")

    def _for_the_conditions(self, rows: Sequence[Any], what: str) -> Any:
        """A row that names the case's condition goes before one that names none."""
        for key in CONDITIONS:
            choices, wanted = _choices(rows, key), getattr(self.case, key)
            if choices and not wanted:
                raise OutOfScope(
                    _CLAUSE, f"the ETA declares its {what} by {_WORDS[key]}", f"Give `{key}`, one of {choices}"
                )
            names = {getattr(row, key) for row in rows}
            if key == "temperature_range" and None in names and choices and wanted not in {*names, OTHER_RANGES}:
                message = f"the ETA names no temperature range {wanted}"
                raise OutOfScope(
                    _CLAUSE, message, f"Choose from {choices}, or {OTHER_RANGES} for its rows that name none"
                )
            rows = [row for row in rows if getattr(row, key) in {wanted, None}]
            if not rows:
                message = f"the ETA declares no {what} for the {_WORDS[key]} {wanted}"
                raise OutOfScope(_CLAUSE, message, f"Choose from {choices}")
        named = [sum(getattr(row, key) is not None for key in CONDITIONS) for row in rows]
        if named.count(max(named)) > 1:
            message = f"two rows of the ETA give the {what}, one for the temperature range and one for the hole"
            raise OutOfScope(_CLAUSE, message, "Name both conditions in each row")
        return rows[named.index(max(named))]

    def check_conditions(self, calculation: Calculation, method: str) -> None:
        """Against the row that the method takes its strength from."""
        row = self._tr069_row() if method == "tr069" else self.bond
        if self.case.hole_condition == "flooded" and row.hole_condition != "flooded":
            raise OutOfScope(_CLAUSE, "the ETA declares no strength for flooded holes", "Drain the holes")
        if self.case.temperature_range and not row.temperature_range:
            calculation.remaining.append(
                f"That the ETA covers the temperature range {self.case.temperature_range}: the row used names none."
            )

    def bond_strength(self, calculation: Calculation, seismic: bool) -> Quantity:
        value = self.bond.f_bd_pir_seis if seismic else self.bond.f_bd_pir
        if value is None:
            what = "seismic bond strength" if seismic else "f_bd_pir"
            message = f"the ETA declares no {what} for this size, class and working life"
            raise OutOfScope(f"ETA; EAD 330087, 2.2.{4 if seismic else 2}", message, "Choose another size or product")
        return calculation.stated(
            "f_bd,PIR" + ",seis" * seismic, value, "N/mm²", "Design bond strength in good conditions", "the ETA"
        )

    def k_b_pi(self, calculation: Calculation) -> Quantity:
        if self.bond.k_b_pi is None:
            message = "the ETA declares no k_b_pi for this size and class, and k_b does not stand in for it"
            raise OutOfScope("EN 1992-1-1:2023, 11.4.8", message, "Use an ETA for that edition, or `edition: 2004`")
        return calculation.stated("k_b,pi", self.bond.k_b_pi, "", "Bond efficiency factor", "the ETA")

    def alpha_lb(self, calculation: Calculation, seismic: bool = False) -> Quantity:
        value = max((seismic and row.alpha_lb_seis) or row.alpha_lb or 0 for row in self._bond_rows)
        symbol = "α_lb" + ",seis" * bool(seismic and self.bond.alpha_lb_seis)
        return calculation.stated(symbol, value, "", "Amplification factor for the minimum length", "the ETA")

    def fire_curve(self) -> FireRow:
        rows = self._rows(self.eta.fire, "drilling")
        rows = self._rows(rows, "working_life") or [row for row in rows if row.working_life is None]
        if not rows or not rows[0].is_complete:
            message = "the ETA declares no bond strength in fire for this drilling method and working life"
            raise OutOfScope("ETA; EAD 330087, 2.2.7", message, "Choose another product")
        return rows[0]

    def anchor(self, name: str) -> TensionAnchorRow:
        for row in self.eta.tension_anchors:
            if row.name == name:
                return row
        choices = ", ".join(row.name for row in self.eta.tension_anchors)
        raise OutOfScope(
            "ETA; EAD 330087, 2.2.6", f"the ETA has no tension anchor '{name}'", f"Choose from: {choices or 'none'}"
        )

    def _tr069_row(self) -> Any:
        if self._tr069 is None and self._tr069_rows:
            self._tr069 = self._for_the_conditions(self._tr069_rows, "parameters for TR 069")
        return self._tr069

    def optional(self, key: str) -> Any:
        return getattr(self._tr069_row(), key, None)

    def tr069(self, key: str) -> Any:
        if (value := self.optional(key)) is None:
            what = f"no {key}" if self._tr069_rows else "no parameters for TR 069"
            remedy = (
                "They come from an ETA under EAD 332402, which `eta_tr069` can name. "
                "`method: en1992` needs nothing but the ETA's tables"
            )
            raise OutOfScope(
                "TR 069, 1.1", f"the ETA declares {what} for this size, drilling method and working life", remedy
            )
        return value

    def parameter(self, calculation: Calculation, key: str, symbol: str, meaning: str, unit: str = "") -> Quantity:
        source = "the ETA for TR 069" if self.for_tr069 else "the ETA"
        return calculation.stated(symbol, self.tr069(key), unit, meaning, source)
