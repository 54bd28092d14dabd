"""What the ETA declares for one case. Asking for anything else is refused."""

from collections.abc import Sequence
from typing import Any

from assess.design.calculation import Calculation, OutOfScope
from assess.design.case import Case
from assess.eta.model import BondRow, Eta, FireRow, TensionAnchorRow
from assess.trace import Quantity

_CLAUSE = "ETA; EAD 330087, 1.2.1"
_WORDS = {
    "drilling": "drilling method",
    "working_life": "working life",
    "diameter": "size",
    "concrete": "concrete class",
}


def _shown(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:g}"


class Declared:
    def __init__(self, eta: Eta, case: Case) -> None:
        self.eta, self.case = eta, case
        self.bond = self._bond_row()
        depth = self._row(eta.installation, "drilling", "diameter")
        if depth is None or depth.max_embedment is None:
            raise OutOfScope(
                _CLAUSE,
                "the ETA declares no deepest embedment for this size and drilling method",
                "Add it to `installation`",
            )
        self.max_embedment: float = depth.max_embedment
        cover = self._row(eta.seismic_cover, "drilling")
        self.has_reduced_seismic_cover = bool(cover and cover.reduced)
        self._tr069 = self._row(eta.tr069, "drilling", "working_life", "diameter")

    def _row(self, rows: Sequence[Any], *keys: str) -> Any:
        return next((row for row in rows if all(getattr(row, key) == getattr(self.case, key) for key in keys)), None)

    def _bond_row(self) -> BondRow:
        rows = [row for row in self.eta.bond if row.f_bd_pir and row.alpha_lb]
        for key, word in _WORDS.items():
            wanted = getattr(self.case, key)
            choices = ", ".join(dict.fromkeys(_shown(getattr(row, key)) for row in rows))
            rows = [row for row in rows if getattr(row, key) == wanted]
            if not rows:
                remedy = f"Choose from {choices}" if choices else "Use the tables of a finished assessment"
                raise OutOfScope(_CLAUSE, f"the ETA declares no bond strength for the {word} {_shown(wanted)}", remedy)
        return rows[0]

    def bond_strength(self, calculation: Calculation, seismic: bool) -> Quantity:
        value = self.bond.f_bd_pir_seis if seismic else self.bond.f_bd_pir
        if value is None:
            message = "the ETA declares no seismic bond strength for this size, class and working life"
            raise OutOfScope("ETA; EAD 330087, 2.2.4", message, "Choose another size or product")
        return calculation.stated(
            "f_bd,PIR" + ",seis" * seismic, value, "N/mm²", "Design bond strength in good conditions", "the ETA"
        )

    def alpha_lb(self, calculation: Calculation) -> Quantity:
        return calculation.stated(
            "α_lb", self.bond.alpha_lb or 0, "", "Amplification factor for the minimum length", "the ETA"
        )

    def fire_curve(self) -> FireRow:
        row = self._row(self.eta.fire, "drilling")
        if row is None or None in (row.model, row.a, row.b, row.theta_max):
            raise OutOfScope(
                "ETA; EAD 330087, 2.2.7", "the ETA declares no bond strength in fire", "Choose another product"
            )
        return row

    def anchor(self, name: str) -> TensionAnchorRow:
        for row in self.eta.tension_anchors:
            if row.name == name:
                return row
        choices = ", ".join(row.name for row in self.eta.tension_anchors)
        raise OutOfScope(
            "ETA; EAD 330087, 2.2.6", f"the ETA has no tension anchor '{name}'", f"Choose from: {choices or 'none'}"
        )

    def optional(self, key: str) -> Any:
        return getattr(self._tr069, key, None)

    def tr069(self, key: str) -> Any:
        if (value := self.optional(key)) is None:
            what = f"no {key}" if self._tr069 else "no parameters for TR 069"
            remedy = (
                "They come from an assessment under EAD 332402. `method: en1992` needs nothing but the ETA's tables"
            )
            raise OutOfScope(
                "TR 069, 1.1", f"the ETA declares {what} for this size, drilling method and working life", remedy
            )
        return value

    def parameter(self, calculation: Calculation, key: str, symbol: str, meaning: str, unit: str = "") -> Quantity:
        return calculation.stated(symbol, self.tr069(key), unit, meaning, "the ETA")
