"""One design case, from its file to its result."""

from pathlib import Path

from assess.design import drill_hole, search
from assess.design.calculation import OutOfScope
from assess.design.case.model import Case
from assess.design.geometry.reconciling import Geometry
from assess.design.outcome import Outcome
from assess.design.planning import Planner
from assess.design.remarks import remarks_on
from assess.design.result import Design
from assess.design.schedule import schedule
from assess.design.tr069.route import check_application
from assess.eta.model import Eta
from assess.eta.reading import load_eta
from assess.inputs import limits
from assess.inputs.problems import refusal
from assess.inputs.text import read_bytes
from assess.inputs.yamlfile import parse_model
from assess.trace import OutOfRange


def design_case(path: str | Path, eta: str | Path | None = None) -> Design:
    """Verify the case in this file. `eta` overrides the tables that it names."""
    path = Path(path)
    case = parse_model(read_bytes(path, str(path), limits.YAML_BYTES), str(path), Case)
    return verify_case(case, path, Path(eta) if eta else None)


def verify_case(case: Case, path: Path, eta: Path | Eta | None = None) -> Design:
    """The same for a case that has been read, or that is yet to be saved under `path`."""
    case, notes = _with_its_table(case, path)
    name = case.name or path.stem
    try:
        if case.method == "drill-hole":
            outcome = Outcome((), [drill_hole.verify(case)])
            return Design(name, case, outcome, remarks=remarks_on(case, None, {}))
        tables = load_eta(eta) if isinstance(eta, Path) else eta or _beside(path, str(case.eta))
        return _design(name, case, tables, _beside(path, case.eta_tr069) if case.eta_tr069 else None, notes)
    except OutOfScope as error:
        raise refusal(str(path), str(error), error.remedy) from None
    except OutOfRange as error:
        raise refusal(str(path), str(error), "Check these values and their units") from None


def _beside(path: Path, name: str) -> Eta:
    return load_eta(path.parent / name.replace("\\", "/"))


def _with_its_table(case: Case, path: Path) -> tuple[Case, list[str]]:
    if not case.load_table:
        return case, []
    from assess.design.loads.reading import read_combinations

    loads = read_combinations(case.load_table, path.parent, bool(case.rows))
    try:
        return case.with_combinations(loads.combinations), loads.notes
    except ValueError as error:
        message, _, remedy = str(error).partition(" | ")
        raise refusal(str(path), message, remedy, column="load_table") from None


def _design(name: str, case: Case, tables: Eta, for_tr069: Eta | None, notes: list[str]) -> Design:
    geometry = Geometry(case)
    planner = Planner(case, geometry.layouts, tables, for_tr069)
    outcome = _route(case.method, planner)
    routes: dict[str, Outcome | str] = {}
    for method in () if all(place.kind.embedment for place in geometry.places) else ("en1992", "tr069"):
        try:
            routes[method] = outcome if method == case.method else _route(method, planner)
        except OutOfScope as error:
            routes[method] = str(error)
    remarks = remarks_on(case, planner, routes)
    remarks.notes.extend([*notes, *geometry.notes])
    remarks.remaining.extend(geometry.remaining)
    items = schedule(case, geometry.places, planner.declared, outcome.depth)
    etas = (tables, for_tr069) if for_tr069 else (tables,)
    # A connection that fails gets no schedule, so that it never reaches the site.
    return Design(name, case, outcome, etas, planner.effects, routes, () if outcome.reason else items, remarks)


def _route(method: str, planner: Planner) -> Outcome:
    case = planner.case
    if method == "tr069":
        check_application(case)
        for declared in planner.declared.values():
            declared.tr069("A_k")
        if missing := case.lacks(method):
            raise OutOfScope("TR 069", f"the case lacks {'; '.join(missing)}", "Add them")
        if case.clear_spacing and len(planner.places) == 1 and case.bars:
            raise OutOfScope("TR 069, 4.3", "`clear_spacing` speaks of bars that `bars` lacks", "List them all")
    return search.solve(planner.plan(method))
