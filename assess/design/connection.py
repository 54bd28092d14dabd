"""One design case, from its file to its result."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from assess.design import drill_hole
from assess.design.calculation import Calculation, OutOfScope
from assess.design.case.model import Case
from assess.design.case.unused import unused_keys
from assess.design.declared import Declared
from assess.design.en1992 import route as en1992
from assess.design.geometry.layout import FAR, Layout
from assess.design.temperatures import Profile, profile_of
from assess.design.tr069 import route as tr069
from assess.design.tr069 import search
from assess.eta.reading import load_eta
from assess.inputs import limits
from assess.inputs.problems import refusal
from assess.inputs.text import read_bytes
from assess.inputs.yamlfile import parse_model
from assess.trace import OutOfRange, Quantity, ancestry
from assess.trace.rows import trace_rows

METHODS = {"en1992": "EN 1992-1-1", "tr069": "EOTA TR 069", "drill-hole": "the drill-hole method"}


@dataclass(frozen=True)
class Design:
    """`routes` has, for a case with no embedment, each route's shortest one or the reason why it has none."""

    name: str
    calculation: Calculation
    layout: Layout
    declared: Declared | None = None
    profile: Profile | None = None
    routes: dict[str, Calculation | str] = field(default_factory=dict)

    @property
    def case(self) -> Case:
        return self.calculation.case

    @property
    def verified(self) -> bool:
        return self.calculation.holds

    @cached_property
    def quantities(self) -> list[Quantity]:
        calculation = self.calculation
        checked = [quantity for check in calculation.checks for quantity in (check.demand, check.capacity)]
        results = [value for value in calculation.keys.values() if isinstance(value, Quantity)]
        needed = set(ancestry([*checked, *results]))
        return [
            quantity for quantity in ancestry([*calculation.values.values(), *checked, *results]) if quantity in needed
        ]

    @cached_property
    def notes(self) -> list[str]:
        is_draft = bool(self.declared and self.declared.eta.draft)
        notes = ["The tables come from an assessment in which a blocker stands."] * is_draft
        if self.case.method == "tr069" and embedment_of(self.routes.get("en1992", "")):
            notes.append(
                "EN 1992-1-1 does not verify the cone. "
                "Its length serves only where a lap or a strut passes the force on."
            )
        if unused := unused_keys(self.case):
            notes.append(f"Under {METHODS[self.case.method]}, these keys have no effect: {', '.join(unused)}.")
        if self.case.method == "tr069" and any(covers.c_d > FAR / 4 for covers in self.layout.covers):
            notes.append("The bar has no edge and no neighbour, so c_d and c_max are stand-ins for far away.")
        return notes + self.calculation.notes

    def as_json(self) -> dict[str, Any]:
        calculation, eta = self.calculation, self.declared and self.declared.eta
        heading = {"format": 1, "case": self.name, "method": self.case.method, "action": self.case.action}
        heading |= {"product": eta and eta.product, "synthetic": bool(eta and eta.synthetic), "verified": self.verified}
        results = {key: _plain(value) for key, value in calculation.keys.items()}
        checks = [
            {"name": c.name, "clause": c.clause, "demand": _plain(c.demand), "capacity": _plain(c.capacity)}
            | {"unit": "kN" if c.demand.unit == "N" else c.demand.unit}
            | {"utilisation": c.utilisation, "holds": c.holds}
            for c in calculation.checks
        ]
        routes = [
            {"method": method, "embedment": embedment_of(route), "reason": reason_of(route)}
            for method, route in self.routes.items()
        ]
        profile = list(zip(self.profile.depths, self.profile.temperatures, strict=True)) if self.profile else []
        return (
            heading
            | {"reason": calculation.failure or None, "embedment": self.case.embedment or embedment_of(calculation)}
            | results
            | {"checks": checks, "routes": routes, "notes": self.notes, "remaining": calculation.remaining}
            | {"temperatures": profile, "trace": trace_rows(self.quantities)}
        )


def _plain(value: Any) -> Any:
    return value.value / (1e3 if value.unit == "N" else 1) if isinstance(value, Quantity) else value


def embedment_of(route: Calculation | str) -> float | None:
    return route["l_v"].value if isinstance(route, Calculation) and route.holds and "l_v" in route else None


def reason_of(route: Calculation | str) -> str | None:
    if isinstance(route, str):
        return route
    failing = ", ".join(check.name for check in route.checks if not check.holds)
    return None if route.holds else route.failure or f"it fails on {failing}"


def design_case(path: str | Path, eta: str | Path | None = None) -> Design:
    """Verify the case in this file. `eta` overrides the tables that it names."""
    path = Path(path)
    case = parse_model(read_bytes(path, str(path), limits.YAML_BYTES), str(path), Case)
    name = case.name or path.stem
    try:
        layout = Layout(case)
        if case.method == "drill-hole":
            return Design(name, drill_hole.verify(case), layout)
        tables = load_eta(Path(eta) if eta else path.parent / str(case.eta).replace("\\", "/"))
        declared = Declared(tables, case)
        profile = profile_of(case.fire, case.diameter) if case.fire else None
        calculation = _route(case.method, case, declared, layout, profile)
    except OutOfScope as error:
        raise refusal(str(path), str(error), error.remedy) from None
    except OutOfRange as error:
        raise refusal(str(path), str(error), "Check these values and their units") from None
    routes: dict[str, Calculation | str] = {}
    for method in () if case.embedment else ("en1992", "tr069"):
        try:
            routes[method] = calculation if method == case.method else _route(method, case, declared, layout, profile)
        except OutOfScope as error:
            routes[method] = str(error)
    return Design(name, calculation, layout, declared, profile, routes)


def _route(method: str, case: Case, declared: Declared, layout: Layout, profile: Profile | None) -> Calculation:
    if method == "en1992":
        # Beside TR 069 it has to anchor the same force: the actual one, or under capacity design the yield force.
        yields = case.action == "seismic" and not case.seismic.connection_stays_elastic
        return en1992.verify(case, declared, layout, profile, at_actual_stress=case.method == "tr069" and not yields)
    tr069.check_application(case, declared, layout)
    if missing := case.lacks(method):
        raise OutOfScope("TR 069", f"the case lacks {'; '.join(missing)}", "Add them")
    if case.embedment:
        return tr069.verify(case, declared, layout, profile, case.embedment)
    return search.shortest(case, declared, layout, profile)
