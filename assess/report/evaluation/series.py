"""Each series with its specimens, exclusions and plots."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from assess.campaign.register.columns import SERIES, TENSION_SERIES
from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.constants import size
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1, nominal_temperature
from assess.ead330087.seismic.constant_slip import DEGRADATION
from assess.ead330087.series.groups import Group, of_series
from assess.ead330087.specimens.trial import NOT_APPLIED_FOR, NOT_DONE, Trial
from assess.report.document.blocks import Block, Gallery, Heading, Paragraph, Plot, Strong, marked
from assess.report.document.listing import listing
from assess.report.document.numbers import joined
from assess.report.evaluation.marks import with_marked_titles
from assess.report.plots import fire, long_term, seismic, static

# Symbol → decimals.
_SPECIMEN = {"φ": 0, "l_v": 0, "f_cube": 1, "f_R": 3}
_TENSION = _SPECIMEN | {"s_u": 2, "N_u": 2, "N_u,fc": 2, "f_b": 2, "N_u,adh": 2, "s_u,adh": 3}
_RESIDUAL = {"N_res": 1, "s_res": 2}
_SEISMIC = _SPECIMEN | {f"N_{index}": 1 for index in DEGRADATION} | _RESIDUAL
COLUMNS_OF = {
    **dict.fromkeys(TENSION_SERIES, _TENSION),
    **{series: {"φ": 0, "l_v": 0} for series in PASS_FAIL},
    "16": {"φ": 0, "l_v": 1, "N_u": 2, "τ_u": 2},
    "17": {"φ": 0, "l_v": 0, "T": 1, "I_max": 3, "E_min": 3},
    "18": {
        "φ": 0,
        "l_v": 0,
        "f_R": 3,
        "N_test": 2,
        "N_u": 2,
        "f_b,t": 2,
        "t_failure": 1,
        "θ_TC1": 1,
        "θ_TC2": 1,
        "θ_failure": 1,
    },
    "S1": _SEISMIC,
    "S2": _SEISMIC,
    "S3.1": {"φ": 0, "l_v": 0, "f_cube": 1, "N_max": 1, "τ_u": 2, "s_u": 3, "s_80": 3, "s_max,i": 3},
    "S3.2": {"φ": 0, "l_v": 0, "f_cube": 1} | {f"N_{level}": 1 for level in range(4, 9)} | _RESIDUAL | {"τ_u,env": 2},
}
_TITLES = {"batch": "Batch", "temperature_C": "°C", "exposure": "Storage", "failure_mode": "Mode", "result": "Result"}
GROUP_COLUMNS = {
    "N_u,m": 2,
    "f_bm": 2,
    "τ_um": 2,
    **{f"τ_um,{index}": 2 for index in DEGRADATION},
    "cv_F": 1,
    "cv_δ": 1,
}
GROUP_COLUMNS |= dict.fromkeys(("β_cv", "β_cv,seis", "α", "α/rqd.α", "α/rqd.α_100y", "α_4", "s_limit"), 3)


def series_sections(method: MethodResult) -> Iterator[Block]:
    for series in SERIES:
        trials = [
            t
            for t in method.evidence.trials
            if t.specimen.series == series and t.left_out not in {NOT_DONE, NOT_APPLIED_FOR}
        ]
        adopted = method.adopted.by_series.get(series, [])
        if not trials and not adopted:
            continue
        line = TABLE_A1[series]
        yield Heading(f"Series {series}: {line.purpose} ({line.clause})", 2)
        yield from _who_and_when(method, series, trials)
        sources = [next(iter(ledger.values.values())).source.removeprefix("product.yaml, from ") for ledger in adopted]
        yield from listing(
            "Adopted from an assessment under EAD 330499", adopted, {"Source": sources}, GROUP_COLUMNS | {"α_p": 3}
        )
        groups = [group for group in method.groups if group.key.series == series]
        names = {"Group": [_name(method, group) for group in groups], "n": [str(len(group.trials)) for group in groups]}
        yield from listing("Results", groups, names, GROUP_COLUMNS)
        yield from _specimens(series, trials, method.product.report.from_customer.columns)
        yield from under_load(method, groups)
        yield from _galleries(method, series, trials, groups)


def _who_and_when(method: MethodResult, series: str, trials: list[Trial]) -> Iterator[Paragraph]:
    report, specimens = method.product.report, [trial.specimen for trial in trials]
    if series in report.from_customer.series:
        yield Paragraph(Strong("These results were supplied by the customer."), leads=True)
    for external in (each for each in report.external if series in each.series):
        yield Paragraph(Strong(f"These results come from an external provider: {external.provider}."), leads=True)
    days = sorted(specimen.date for specimen in specimens if specimen.date)
    operators = list(dict.fromkeys(specimen.operator for specimen in specimens if specimen.operator))
    if days or operators:
        when = " to ".join(map(str, dict.fromkeys(days[:1] + days[-1:])))
        text = " ".join(filter(None, ("Tested", when, f"by {joined(operators)}" * bool(operators))))
        yield Paragraph(f"{text.rstrip('.')}.", "small", leads=True)


def _name(method: MethodResult, group: Group) -> str:
    return group.of.label.removeprefix(f"{method.label}, series {group.key.series}, ")


def _specimens(series: str, trials: list[Trial], supplied: Sequence[str]) -> Iterator[Block]:
    def varying(texts: list[str]) -> list[str]:
        return texts if len(set(texts)) > 1 else []

    def texts(column: str) -> list[str]:
        return [trial.specimen.text(column) for trial in trials]

    temperatures = [f"{trial.specimen.temperature:g}" for trial in trials]
    first = {
        "Test": [trial.id + " *" * bool(trial.left_out) for trial in trials],
        "Batch": varying(texts("batch")),
        "Day": varying([str(trial.specimen.date or "") for trial in trials]),
        "By": varying([trial.specimen.operator for trial in trials]),
        "°C": temperatures if set(temperatures) != {f"{AMBIENT:g}"} else [],
        "Storage": texts("exposure"),
    }
    last = {"Mode": texts("failure_mode"), "Result": texts("result")}
    for table in listing("Specimens", trials, first, COLUMNS_OF[series], last):
        yield with_marked_titles(table, [title for column, title in _TITLES.items() if column in supplied])
    if left_out := [f"{trial.id} ({trial.left_out})" for trial in trials if trial.left_out]:
        yield Paragraph(f"* Left out: {'; '.join(left_out)}.", "small")
    if (count := sum(not trial.records for trial in trials)) and series not in PASS_FAIL:
        yield Paragraph(
            f"{count} of these {len(trials)} specimens have figures in the register and no record.", "small"
        )


def under_load(method: MethodResult, groups: Sequence[Group]) -> Iterator[Block]:
    trials = [trial for group in of_series(groups, "14", "15") for trial in group.trials]
    merged = [trial | method.held.by_test[trial] if trial in method.held.by_test else trial for trial in trials]
    symbols = {
        "N_p": 2,
        "N_sust": 2,
        "α_p": 3,
        "T": 1,
        "s_0": 3,
        "s_end": 3,
        "σ_s": 4,
        "b_mid": 3,
        "b_end": 3,
        "b_max": 3,
    }
    symbols |= {"n_cycles": 0, "Δs_first": 3, "Δs_last": 3, "u(Δs)": 4}
    yield from listing("Under sustained load", merged, {"Test": [trial.id for trial in trials]}, symbols)
    served = [(group, trial, life) for group in groups for trial, life in method.sustained.served_by(group)]
    fits = [trial.creep[life] | group for group, trial, life in served]
    names = {"Test": [trial.id for _, trial, _ in served], "Years": [str(life) for *_, life in served]}
    caption = marked(
        "Findley extrapolation $s(t)$ with its uncertainty $U(s)$ and its limit, and under the EAD's least window"
    )
    symbols = {"t_start": 1, "a": 4, "b": 3, "s(t)": 3, "U(s)": 3, "s_limit": 3, "t_least": 0, "s_least": 3}
    yield from listing(caption, fits, names, symbols)


def _galleries(method: MethodResult, series: str, trials: list[Trial], groups: list[Group]) -> Iterator[Block]:
    if series in {"S1", "S2", "S3.2"}:
        if plots := [seismic.hysteresis(trial) for trial in trials if trial.curve]:
            which = "each level's first cycle" if series == "S3.2" else "each cycle"
            yield Paragraph(
                f"Circles: the largest load of {which}. Square: the peak of the residual test.", "small", True
            )
            yield Gallery(plots)
    elif series == "18":
        if plots := [fire.heating(trial) for trial in trials if "file" in trial.records]:
            yield Paragraph("The heating tests. Circle: the time and temperature of failure.", "small", leads=True)
            yield Gallery(plots, 3)
    elif plots := [*_curves(method, series, trials), *_logs(method, trials, groups)]:
        yield Gallery(plots)


def _curves(method: MethodResult, series: str, trials: list[Trial]) -> Iterator[Plot]:
    alike = defaultdict(list)
    for trial in trials:
        if trial.curve:
            specimen = trial.specimen
            temperature = nominal_temperature(specimen.temperature, method.product)
            names = size(specimen.diameter), f"{temperature:g} °C" * (temperature != AMBIENT), specimen.text("exposure")
            alike[
                ", ".join(filter(None, (*names, specimen.text("batch") and f"batch {specimen.text('batch')}")))
            ].append(trial)
    for title, together in alike.items():
        yield static.load_displacement(together, title + ", residual test" * (series in {"14", "15"}))
        if any(trial.adhesion for trial in together):
            yield static.adhesion(together, title)


def _logs(method: MethodResult, trials: list[Trial], groups: list[Group]) -> Iterator[Plot]:
    for group in groups:
        for life in sorted({life for trial, life in method.sustained.served_by(group) if "creep" in trial.logs}):
            yield long_term.creep_extrapolation(group, life, _name(method, group))
        if any("freeze/thaw" in trial.logs for trial in group.trials):
            yield long_term.freeze_thaw(group.trials, _name(method, group))
    drawn = {trial for group in groups for trial in group.trials if trial.creep or "freeze/thaw" in trial.logs}
    logged = (trial for trial in trials if "history_file" in trial.screened and trial not in drawn)
    if others := [trial for trial in logged if "days" in trial.screened["history_file"].channels]:
        yield long_term.unmeasured_logs(others)
    for role in ("current", "potential"):
        if any(role in trial.logs for trial in trials):
            yield long_term.corrosion_log(trials, role)
