"""The tables of `assessment.json`. Cells are quantities here; `documents` turns them into numbers."""

from collections.abc import Iterator

from assess.campaign.product.readings import Readings
from assess.campaign.register.columns import TENSION_SERIES
from assess.campaign.review.standing import Decision
from assess.concrete import CLASSES
from assess.ead330087.assessment import Assessment
from assess.ead330087.declaration import Row, computed, is_blocked, pick
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.table_a1 import TABLE_A1
from assess.ead330087.review.decisions import without_decisions
from assess.ead330087.seismic.constant_slip import DEGRADATION
from assess.ead330087.series.completeness import SlotState
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens.trial import Trial
from assess.ead330087.static.reductions import governing
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.eta.changes import Change
from assess.eta.fire import CURVES
from assess.trace import Finding, Part

_TESTS = {
    "N_u_kN": "N_u",
    "N_max_kN": "N_max",
    "s_u_mm": "s_u",
    "N_u_adh_kN": "N_u,adh",
    "s_u_adh_mm": "s_u,adh",
    "f_c": "f_c,t",
    "f_b": "f_b",
    "sustained_load_kN": "N_p",
    "duration_days": "T",
    "current_uA": "I_max",
    "potential_V": "E_min",
    "theta_failure": "θ_failure",
    "failure_time_min": "t_failure",
    "f_b_t": "f_b,t",
    "residual_load_kN": "N_res",
}
_SERIES = {"N_u_m_kN": "N_u,m", "f_bm": "f_bm", "cv_F": "cv_F", "beta_cv": "β_cv", "alpha": "α"}
_CREEP = {
    "s_extrapolated_mm": "s(t)",
    "s_standard_error_mm": "u(s)",
    "a": "a",
    "b": "b",
    "window_from_day": "t_start",
} | {
    "s_uncertainty_mm": "U(s)",
    "least_window_from_day": "t_least",
    "s_least_window_mm": "s_least",
}
_REDUCTIONS = {
    "alpha_4": "α_4",
    "beta_cv": "min β_cv",
    "alpha_p": "min α_p",
    "alpha_ratio": "min α/rqd.α",
    "total": "k_total",
}


_SEISMIC_SERIES = {f"tau_um_{i}": f"τ_um,{i}" for i in DEGRADATION} | {
    "cv_F": "cv_F",
    "cv_delta": "cv_δ",
    "beta_cv_seis": "β_cv,seis",
}
_SPLITTING = {
    "s_max_mm": "s_max",
    "s_max_of_tests_mm": "s_max,m",
    "strength_ratio": "r_strength",
    "energy_ratio": "r_energy",
    "residual_ratio": "r_residual",
    "cv_F": "cv_F",
    "cv_delta": "cv_δ",
    "reduced": "reduced",
}
_ANCHORS = {"A_s_thread": "A_s,thread", "A_s_bar": "A_s,bar"} | {
    f"sigma_Rk_s_fi_R{minutes}": f"σ_Rk,s,fi,R{minutes}" for minutes in FIRE_MINUTES
}
_COVER = {"max_embedment": "l_v,max", "c_min_mm": "c_min", "c_min_with_aid_mm": "c_min,aid"}


def assessment_tables(assessment: Assessment) -> dict[str, list[Row]]:
    tables: dict[str, list[Row]] = {"tests": [_test(trial) for trial in assessment.trials]}
    for name, rows in _BY_METHOD.items():
        tables[name] = [{"drilling": d} | row for d, method in assessment.by_drilling() for row in rows(method)]
    # A specimen that serves two methods has one extrapolation.
    tables["creep"] = list({(row["test_id"], row["working_life"]): row for row in reversed(tables["creep"])}.values())[
        ::-1
    ]
    for row in tables["bond"]:
        blocked = is_blocked(assessment, Part.STATIC, row["drilling"], row["working_life"], row["diameter"])
        row["provisional"] = blocked
        row["provisional_seis"] = blocked or is_blocked(
            assessment, Part.SEISMIC, row["drilling"], row["working_life"], row["diameter"]
        )
    tables["tension_anchors"] = [{"name": anchor.of.label} | pick(anchor, _ANCHORS) for anchor in assessment.anchors]
    tables["cover"] = [
        {"drilling": drilling, "diameter": diameter} | pick(cover, _COVER)
        for (drilling, diameter), cover in assessment.covers.items()
    ]
    tables["findings"] = [_finding(finding) for finding in assessment.findings]
    tables["decisions"] = list(map(_decision, assessment.decisions))
    tables["without_decisions"] = list(map(_undecided, without_decisions(assessment)))
    tables["to_confirm"] = [
        {
            "series": each.series,
            "clause": each.clause,
            "demand": each.demand,
            "tests": each.tests,
            "stated_by": each.remedy,
        }
        for each in assessment.unconfirmed
    ]
    tables["readings"] = list(_readings(assessment.product.readings))
    tables["looked_up"] = [
        {
            "test_id": specimen.test_id,
            "key": column,
            "value": found.value,
            "used": found.is_used,
            "source": found.source,
        }
        for specimen in assessment.campaign.specimens
        for column, found in specimen.looked_up.items()
    ]
    tables["unclaimed"] = [{"path": path} for path in assessment.campaign.surroundings.unclaimed]
    tables["inputs"] = [{"path": path, "sha256": digest} for path, digest in assessment.campaign.inputs.items()]
    return tables


def _test(trial: Trial) -> Row:
    specimen = trial.specimen
    return {
        "test_id": trial.id,
        "series": specimen.series,
        "drilling": specimen.drilling,
        "diameter": specimen.diameter,
        "batch": specimen.text("batch"),
        "date": specimen.date.isoformat() if specimen.date else None,
        "operator": specimen.operator or None,
        "counts": not trial.left_out,
        "left_out": trial.left_out or None,
        **pick(trial, _TESTS),
        "files": "; ".join(filter(None, (f for r in trial.records.values() for f in (r.file, r.second_file)))),
        "remarks": "; ".join(f"{column}: {text}" for column, text in specimen.remarks.items()),
    }


def _group(group: Group) -> Row:
    key = group.key
    return {
        "series": key.series,
        "diameter": key.diameter,
        "temperature": group.temperature,
        "batch": key.batch,
        "tested_with": key.drilling,
        "n": len(group.trials),
    }


def _series(method: MethodResult) -> Iterator[Row]:
    for group in method.groups_of(*TENSION_SERIES):
        yield _group(group) | pick(group, _SERIES) | {"reference": group.reference and group.reference.of.label}


def _slices(method: MethodResult) -> Iterator[Row]:
    for group in method.groups_of("16"):
        yield _group(group) | {"exposure": group.key.exposure} | pick(group, {"tau_um": "τ_um", "alpha_4": "α_4"})


def _creep(method: MethodResult) -> Iterator[Row]:
    for group in method.groups_of("14"):
        for trial in group.trials:
            for life, creep in trial.creep.items():
                yield {
                    "test_id": trial.id,
                    "working_life": life,
                    "serves": (trial, life) in method.sustained.served_by(group),
                    "s_0_mm": trial.get("s_0"),
                    "s_limit_mm": group.get("s_limit"),
                } | pick(creep, _CREEP)


def _sustained(method: MethodResult) -> Iterator[Row]:
    for trial, held in method.held.by_test.items():
        yield {"test_id": trial.id} | pick(held, {"N_sust_kN": "N_sust", "alpha_p": "α_p"})


def _reductions(method: MethodResult) -> Iterator[Row]:
    for life, reduction in method.reductions.by_life.items():
        causes = "; ".join(f"{factor.symbol} from {cause.of.label}" for factor, cause in governing(reduction))
        yield {"working_life": life} | pick(reduction, _REDUCTIONS) | {"governing": causes or None}


def _sizes(method: MethodResult) -> Iterator[Row]:
    for life in method.product.working_life:
        for diameter in method.product.diameters:
            yield (
                {"working_life": life, "diameter": diameter}
                | pick(method.tested_strengths[diameter], {"f_bm_t_1": "f_bm,t,1", "f_bm_t_2": "f_bm,t,2"})
                | pick(method.sizes[life, diameter], {"total": "k_total", "f_bm_20": "f_bm,20", "f_bm_50": "f_bm,50"})
            )


def _bond(method: MethodResult) -> Iterator[Row]:
    for life in method.product.working_life:
        for diameter in method.product.diameters:
            for concrete in CLASSES:
                cell = method.cells.get((life, diameter, concrete.name))
                keys = {"working_life": life, "diameter": diameter, "concrete": concrete.name}
                steps = pick(cell, {"f_bm": "f_bm", "f_bm_rqd_d": "f_bm,rqd,d"})
                yield keys | steps | computed(method, life, diameter, concrete.name)


def _seismic_series(method: MethodResult) -> Iterator[Row]:
    for group in method.groups_of("S1", "S2"):
        yield _group(group) | {"concrete": group.key.concrete} | pick(group, _SEISMIC_SERIES)


def _seismic(method: MethodResult) -> Iterator[Row]:
    for life, factors in method.seismic.by_life.items():
        yield {"working_life": life} | pick(factors, {"alpha_seis": "α_seis", "beta_cv_seis": "β_cv,seis"})


def _splitting(method: MethodResult) -> Iterator[Row]:
    if method.splitting.results:
        yield pick(method.splitting.results, _SPLITTING)


def _fire(method: MethodResult) -> Iterator[Row]:
    if curve := method.fire.curve:
        yield (
            {"model": curve.model, "n": len(curve.points)}
            | pick(curve, {"cv": "cv", "theta_max": "θ_max", "f_bm_ambient": "f_bm,t,1"})
            | pick(curve.fits[curve.model], {"a": "a_fit", "b": "b_fit"})
            | {f"cv_{model}": curve.fits[model]["cv"] if model in curve.fits else None for model in CURVES}
        )


def _full_capacity(method: MethodResult) -> Iterator[Row]:
    for (life, _), ledger in method.fire_factors.full_capacity.items():
        yield {"working_life": life} | pick(ledger, {"f_bd_pir": "f_bd,PIR", "theta_k": "θ_k"})


def _fire_bond(method: MethodResult) -> Iterator[Row]:
    symbols = {"theta": "θ", "f_bd_pir": "f_bd,PIR", "k_fi": "k_fi(θ)", "f_bd_fi": "f_bd,fi(θ)"}
    for (life, _), step in method.fire_factors.steps.items():
        yield {"working_life": life} | pick(step, symbols)


def _programme(method: MethodResult) -> Iterator[Row]:
    return map(slot_row, method.programme.slots)


def slot_row(state: SlotState) -> Row:
    slot = state.slot
    return {
        "series": slot.series,
        "purpose": TABLE_A1[slot.series].purpose,
        "diameter": slot.diameter,
        "temperature": slot.temperature,
        "exposure": slot.exposure or None,
        "need": state.need.status,
        "count": slot.tests,
        "valid": state.valid,
        "missing": state.missing,
    }


def _finding(finding: Finding) -> Row:
    return {
        "severity": str(finding.severity),
        "clause": finding.clause,
        "message": finding.message,
        "code": finding.code or None,
        "waivable": finding.waivable,
        "withholds": withheld_by(finding),
        "tests": "; ".join(finding.tests),
        "review_entries": "\n".join(finding.entries) or None,
    }


def _decision(decision: Decision) -> Row:
    entry = decision.entry
    settings = ({"record": entry.record} if entry.record != "file" else {}) | entry.settings
    return {
        "entry": decision.number,
        "test_id": entry.test,
        "decision": entry.decision,
        "settings": ", ".join(f"{k}: {list(v) if isinstance(v, tuple) else v}" for k, v in settings.items()) or None,
        "reason": entry.reason,
        "by": entry.by,
        "date": entry.date.isoformat(),
        "sha256": entry.sha256 or None,
        "state": str(decision.state),
    }


def _undecided(change: Change) -> Row:
    place = {key: change.place.get(key) for key in ("drilling", "working_life", "diameter", "concrete")}
    return {"table": change.table} | place | {"key": change.key, "declared": change.old, "without": change.new}


def withheld_by(finding: Finding) -> str | None:
    """What a blocker keeps from being declared, in words."""
    scope = finding.scope
    if finding.severity != "blocker" or not scope.drilling:
        return None
    values = "all values" if scope.part == Part.STATIC else f"the {scope.part} values"
    life = " for 100 years" if scope.working_life == 100 else ""
    sizes = f" with φ{', '.join(f'{d:g}' for d in scope.diameters)}" if scope.diameters else ""
    return f"{values} of {' and '.join(scope.drilling)}{life}{sizes}"


def _readings(readings: Readings) -> Iterator[Row]:
    for name, field in Readings.model_fields.items():
        value = getattr(readings, name)
        yield {
            "name": name,
            "value": str(value),
            "is_default": value == field.default,
            "clause": field.title,
            "meaning": field.description,
        }


_BY_METHOD = {
    "series": _series,
    "slices": _slices,
    "creep": _creep,
    "sustained": _sustained,
    "reductions": _reductions,
    "sizes": _sizes,
    "bond": _bond,
    "seismic_series": _seismic_series,
    "seismic": _seismic,
    "splitting": _splitting,
    "fire": _fire,
    "full_capacity": _full_capacity,
    "fire_bond": _fire_bond,
    "programme": _programme,
}
