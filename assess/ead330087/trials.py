"""Evaluates every specimen on its own, before any series is."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from assess import trace
from assess.campaign.folder import Campaign
from assess.campaign.product.model import Product
from assess.campaign.product.readings import Readings
from assess.campaign.register.columns import TENSION_SERIES
from assess.campaign.register.parsing import could_count
from assess.campaign.register.specimen import Specimen
from assess.campaign.register.spellings import NO_REASON
from assess.campaign.review.entries import EXCLUDE, Entry
from assess.campaign.review.standing import Subject
from assess.ead330087.fire import heating
from assess.ead330087.long_term import corrosion, creep, freeze_thaw, slices
from assess.ead330087.long_term.repeats import set_aside_repeated_loads
from assess.ead330087.programme.needs import need_of
from assess.ead330087.programme.table_a1 import PASS_FAIL, concrete_of
from assess.ead330087.seismic import beam_end, constant_slip
from assess.ead330087.series.groups import by_group
from assess.ead330087.specimens import comparison, conversion, copies, pull_out, typed
from assess.ead330087.specimens.adhesion import enter_adhesion
from assess.ead330087.specimens.conditions import check_conditions
from assess.ead330087.specimens.findings import EXCLUDED
from assess.ead330087.specimens.screened import enter_defects, screen_records
from assess.ead330087.specimens.trial import NO_EVIDENCE, NOT_APPLIED_FOR, NOT_DONE, STEEL, Trial
from assess.ead330087.specimens.unrecorded import check_unrecorded
from assess.ead330087.static.installation import set_aside_repeated_installations
from assess.labfiles.record import Record

# The readings that bear on the specimens of some series only, or of none. Any other is taken to bear on all.
_BEARS_ON: dict[str, tuple[str, ...]] = {
    "adhesion_line": ("1",),
    **dict.fromkeys(("creep_fit", "creep_slope_factor", "creep_slope_margin"), ("14",)),
    **dict.fromkeys(("freeze_thaw_last_mm", "freeze_thaw_share", "freeze_thaw_negligible_mm"), ("15",)),
    **dict.fromkeys(("scatter_series", "alpha_p", "reductions", "alpha_lb_neighbours", "seismic_ends"), ()),
    **dict.fromkeys(("fire_fit", "fire_model", "fire_curve"), ()),
}
_DEFAULTS = Readings().model_dump()


Doubt = tuple[str, str, str]  # the test, the column of its record, and what is in doubt


class Stance(NamedTuple):
    """What an assessment takes for given, beside the campaign."""

    decisions: tuple[Entry, ...] = ()
    other_way: frozenset[Doubt] = frozenset()
    counted: frozenset[str] = frozenset()  # tests that count although they are excluded


class _Input(NamedTuple):
    """All that the evaluation of one specimen can see. Equal input gives an equal trial."""

    subject: Subject
    cells: dict[str, str | float]  # a copy, or a row that is edited in place would be compared with itself
    register: str
    records: dict[str, Record]  # equal only if they are the same objects
    left_out: str
    copied: list[copies.Copy]
    decisions: tuple[Entry, ...]
    other_way: frozenset[tuple[str, str]]
    product: Product


@dataclass(frozen=True, eq=False)
class Trials:
    """Their values are sealed, so assessments can share them."""

    alone: Mapping[str, tuple[_Input, Trial]]  # by test id
    compared: Sequence[Trial]  # with what their series shows of them


def evaluate_trials(campaign: Campaign, stance: Stance, earlier: Trials | None = None) -> Trials:
    known = earlier.alone if earlier else {}
    alone = {}
    for given in _inputs(campaign, stance):
        test_id = given.subject.specimen.test_id
        is_known = test_id in known and known[test_id][0] == given
        alone[test_id] = known[test_id] if is_known else (given, _trial(given))
    return Trials(alone, _compared([trial for _, trial in alone.values()], campaign.product, stance.counted))


def _inputs(campaign: Campaign, stance: Stance) -> Iterator[_Input]:
    specimens, product = campaign.specimens, campaign.product
    decisions: dict[str, tuple[Entry, ...]] = defaultdict(tuple)
    other_way: dict[str, frozenset[tuple[str, str]]] = defaultdict(frozenset)
    for entry in stance.decisions:
        decisions[entry.test] += (entry,)
    for test, column, text in stance.other_way:
        other_way[test] |= {(column, text)}
    records = {specimen.test_id: campaign.records.of(specimen.test_id) for specimen in specimens}
    left_out = {
        s.test_id: _reason_to_leave_out(s, product, None if s.test_id in stance.counted else decisions[s.test_id])
        for s in specimens
    }
    copied = copies.repeated_records({test: own.values() for test, own in records.items() if not left_out[test]})
    products = {series: _as_seen_by(series, product) for series in {specimen.series for specimen in specimens}}
    for specimen in specimens:
        test = specimen.test_id
        yield _Input(
            campaign.subject(specimen),
            specimen.texts | specimen.numbers,
            campaign.register,
            records[test],
            left_out[test],
            copied.get(test, []),
            decisions[test],
            other_way[test],
            products[specimen.series],
        )


def _as_seen_by(series: str, product: Product) -> Product:
    """With the defaults in place of the readings that do not bear on this series."""
    others = [name for name, reach in _BEARS_ON.items() if series not in reach]
    readings = product.readings.model_copy(update={name: _DEFAULTS[name] for name in others})
    return product.model_copy(update={"readings": readings})


def _trial(given: _Input) -> Trial:
    specimen, product = given.subject.specimen, given.product
    of = trace.Subject("specimen", specimen.test_id)
    trial = Trial(
        of, specimen, given.register, given.records, given.subject, given.left_out, given.decisions, given.other_way
    )
    lives = [creep.LEAST_DAYS[life] for life in (50, *product.working_life)]
    screen_records(trial, product, lives if specimen.series == "14" else [freeze_thaw.CYCLES])
    if "file" in trial.screened and {"load", "displacement"} <= trial.screened["file"].channels.keys():
        trial.curve = trial.curve_of("file")
    if not trial.left_out:
        copies.enter_copies(trial, given.copied)
        _evaluate(trial, product)
    else:
        _look_into_left_out(trial, product)
    for ledger in (trial, *trial.creep.values()):
        ledger.is_sealed = True
    return trial


def _look_into_left_out(trial: Trial, product: Product) -> None:
    specimen = trial.specimen
    if trial.curve:
        trial.enter("N_max", trial.curve.peak.load, "N", "Peak load", trial.records["file"].file)
    if trial.left_out == f"{EXCLUDED}: {NO_REASON}" and specimen.has_result:
        trial.blocks("A2.6", "it is excluded with no reason. Write one under `exclude`", EXCLUDE)
    elif trial.left_out == STEEL and _serves(specimen, product):
        typed.check_steel_failure(trial)
        typed.check_stated_failure(trial)
        has_history = "history_file" in trial.records or specimen.text("stabilised") or "cycles" in specimen.numbers
        if specimen.series in {"14", "15"} and has_history and could_count(specimen):
            conversion.enter_specimen(trial)
            _evaluate_own_kind(trial, product)  # the steel ended the residual test, not the time under load


def _compared(alone: Sequence[Trial], product: Product, counted: frozenset[str]) -> list[Trial]:
    """Copies take the remarks, which depend on the other specimens."""
    trials = [replace(trial, remarks=list(trial.remarks)) for trial in alone]
    set_aside_repeated_loads(trials, product)
    set_aside_repeated_installations(trials)
    groups = by_group(trials, product)
    for key, alike in groups.items():
        symbol = {"16": "τ_u", "S1": "f_b,1", "S2": "f_b,1"}.get(key.series, "f_b")
        comparison.check_against_series(alike, symbol, counted)
        comparison.flag_outlier([trial for trial in alike if not trial.left_out], symbol)
    others = {s: [t for t in trials if t.specimen.series == s and not t.left_out] for s in ("S3.1", "S3.2", "18")}
    for series, symbol in (("S3.1", "τ_u"), ("S3.2", "τ_u,env")):
        comparison.check_against_series(others[series], symbol, counted)
    copies.flag_repeated_figures([*groups.values(), *others.values()])
    return trials


def _reason_to_leave_out(specimen: Specimen, product: Product, decisions: Sequence[Entry] | None) -> str:
    """With no `decisions`, not even the register's exclusion holds."""
    if decisions is not None:
        reasons = [entry.reason for entry in decisions if entry.decision == "exclude"]
        if reason := reasons[0] if reasons else specimen.text("exclude"):
            return f"{EXCLUDED}: {reason}"
    if "s" in specimen.failure_modes and specimen.series not in {*PASS_FAIL, "17"}:
        return STEEL
    if not specimen.has_result:
        return NOT_DONE
    return "" if _serves(specimen, product) else NOT_APPLIED_FOR


def _serves(specimen: Specimen, product: Product) -> bool:
    serves = specimen.drilling in product.drilling or (specimen.drilling == "HD" and "CD" in product.drilling)
    return (serves or specimen.series == "S3.1") and need_of(specimen.series, product).reason != NOT_APPLIED_FOR


def _evaluate(trial: Trial, product: Product) -> None:
    series, readings = trial.specimen.series, product.readings
    nominal = concrete_of(series, product)
    conversion.enter_specimen(trial)
    check_conditions(trial, product)
    enter_defects(trial)
    typed.check_stated_failure(trial)
    if series in TENSION_SERIES:
        load = pull_out.failure_load(trial)
        if load and nominal and not trial.left_out:
            conversion.bond_stress(trial, load, nominal, readings.m)
            if series == "1":
                enter_adhesion(trial, readings)
    if trial.left_out != NO_EVIDENCE or series in {"14", "15"}:
        _evaluate_own_kind(trial, product)
    if series != "16":  # a slice is pushed, not pulled
        pull_out.check_yielding(trial)
    if not trial.left_out:
        check_unrecorded(trial, product)
        typed.check_typed_figures(trial, product.records.potential_offset_V)


def _evaluate_own_kind(trial: Trial, product: Product) -> None:
    series, readings = trial.specimen.series, product.readings
    nominal = concrete_of(series, product)
    if series == "14":
        creep.evaluate_creep(trial, product)
    elif series == "15":
        freeze_thaw.evaluate_freeze_thaw(trial, readings)
    elif series == "16":
        slices.evaluate_slice(trial)
    elif series == "17":
        corrosion.evaluate_corrosion(trial, product.records.potential_offset_V)
    elif series == "18":
        heating.evaluate_heating(trial)
    elif series in {"S1", "S2"}:
        constant_slip.evaluate_seismic(trial, readings)
    elif series == "S3.1" and nominal:
        beam_end.evaluate_cast_in(trial, nominal)
    elif series == "S3.2" and nominal:
        beam_end.evaluate_post_installed(trial, nominal)
