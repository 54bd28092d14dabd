"""Evaluates every specimen on its own, before any series is."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from assess.campaign.folder import Campaign
from assess.campaign.product.model import Product
from assess.campaign.product.readings import Readings
from assess.campaign.register.columns import TENSION_SERIES
from assess.campaign.register.specimen import Specimen
from assess.ead330087.fire import heating
from assess.ead330087.long_term import corrosion, creep, freeze_thaw, slices
from assess.ead330087.programme.needs import need_of
from assess.ead330087.programme.table_a1 import concrete_of
from assess.ead330087.seismic import beam_end, constant_slip
from assess.ead330087.series.groups import by_group
from assess.ead330087.specimens import comparison, conversion, plausibility, pull_out
from assess.ead330087.specimens.conditions import check_conditions
from assess.ead330087.specimens.orientation import curve_of
from assess.ead330087.specimens.trial import NOT_APPLIED_FOR, NOT_DONE, Remark, Trial
from assess.labfiles.record import Record
from assess.trace import Subject

# The readings that bear on the specimens of some series only, or of none. Any other is taken to bear on all.
_BEARS_ON: dict[str, tuple[str, ...]] = {
    "adhesion_line": ("1",),
    **dict.fromkeys(("creep_fit", "creep_slope_factor", "creep_slope_margin"), ("14",)),
    **dict.fromkeys(("freeze_thaw_last_mm", "freeze_thaw_share", "freeze_thaw_negligible_mm"), ("15",)),
    **dict.fromkeys(("scatter_series", "alpha_p", "reductions", "alpha_lb_neighbours", "seismic_ends"), ()),
    **dict.fromkeys(("fire_fit", "fire_model", "fire_curve"), ()),
}
_DEFAULTS = Readings().model_dump()


class _Input(NamedTuple):
    """All that the evaluation of one specimen can see. Equal input gives an equal trial."""

    specimen: Specimen
    cells: dict[str, str | float]  # a copy, or a row that is edited in place would be compared with itself
    register: str
    records: dict[str, Record]  # equal only if they are the same objects
    left_out: str
    repeats: list[Remark]
    product: Product


@dataclass(frozen=True, eq=False)
class Trials:
    """Their values are sealed, so assessments can share them."""

    alone: Mapping[str, tuple[_Input, Trial]]  # by test id
    compared: Sequence[Trial]  # with what their series shows of them


def evaluate_trials(campaign: Campaign, earlier: Trials | None = None) -> Trials:
    known = earlier.alone if earlier else {}
    alone = {}
    for given in _inputs(campaign):
        test_id = given.specimen.test_id
        is_known = test_id in known and known[test_id][0] == given
        alone[test_id] = known[test_id] if is_known else (given, _trial(given))
    return Trials(alone, _compared([trial for _, trial in alone.values()], campaign.product))


def _inputs(campaign: Campaign) -> Iterator[_Input]:
    specimens, product = campaign.specimens, campaign.product
    records = {specimen.test_id: campaign.records.of(specimen.test_id) for specimen in specimens}
    left_out = {specimen.test_id: _reason_to_leave_out(specimen, product) for specimen in specimens}
    repeats = comparison.repeated_records({test: own.values() for test, own in records.items() if not left_out[test]})
    products = {series: _as_seen_by(series, product) for series in {specimen.series for specimen in specimens}}
    for specimen in specimens:
        test, seen = specimen.test_id, products[specimen.series]
        cells = specimen.texts | specimen.numbers
        yield _Input(specimen, cells, campaign.register, records[test], left_out[test], repeats.get(test, []), seen)


def _as_seen_by(series: str, product: Product) -> Product:
    """With the defaults in place of the readings that do not bear on this series."""
    others = [name for name, reach in _BEARS_ON.items() if series not in reach]
    readings = product.readings.model_copy(update={name: _DEFAULTS[name] for name in others})
    return product.model_copy(update={"readings": readings})


def _trial(given: _Input) -> Trial:
    specimen, records = given.specimen, given.records
    trial = Trial(Subject("specimen", specimen.test_id), specimen, given.register, records, given.left_out)
    if not trial.left_out:
        for repeat in given.repeats:
            trial.reject(repeat.clause, repeat.text)
        _evaluate(trial, given.product)
    elif "file" in records and {"load", "displacement"} <= records["file"].channels.keys():
        trial.curve = curve_of(records["file"])
        trial.enter("N_max", trial.curve.peak.load, "N", "Peak load", records["file"].file)
    for ledger in (trial, *trial.creep.values()):
        ledger.is_sealed = True
    return trial


def _compared(alone: Sequence[Trial], product: Product) -> list[Trial]:
    """Copies take the remarks, which depend on the other specimens."""
    trials = [replace(trial, remarks=list(trial.remarks)) for trial in alone]
    for key, alike in by_group(trials, product).items():
        symbol = {"16": "τ_u", "S1": "f_b,1", "S2": "f_b,1"}.get(key.series, "f_b")
        comparison.check_against_series(alike, symbol)
        comparison.flag_outlier([trial for trial in alike if not trial.left_out], symbol)
    for series, symbol in (("S3.1", "τ_u"), ("S3.2", "τ_u,env")):
        comparison.check_against_series([t for t in trials if t.specimen.series == series and not t.left_out], symbol)
    return trials


def _reason_to_leave_out(specimen: Specimen, product: Product) -> str:
    if reason := specimen.text("exclude"):
        return f"excluded: {reason}"
    if "s" in specimen.failure_modes:
        return "steel failure"
    if not specimen.has_result:
        return NOT_DONE
    serves = specimen.drilling in product.drilling or (specimen.drilling == "HD" and "CD" in product.drilling)
    serves = serves or specimen.series == "S3.1"
    return "" if serves and need_of(specimen.series, product).reason != NOT_APPLIED_FOR else NOT_APPLIED_FOR


def _evaluate(trial: Trial, product: Product) -> None:
    series, readings = trial.specimen.series, product.readings
    nominal = concrete_of(series, product)
    conversion.enter_specimen(trial)
    check_conditions(trial, product)
    for record in trial.records.values():
        for remark in record.remarks:
            trial.deviates(plausibility.CLAUSE, remark, record.file)
    if series in TENSION_SERIES:
        load = pull_out.failure_load(trial)
        if load and nominal and not trial.left_out:
            conversion.bond_stress(trial, load, nominal, readings.m)
            if series == "1":
                pull_out.adhesion(trial, readings)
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
    if series != "16":  # a slice is pushed, not pulled
        pull_out.check_yielding(trial)
