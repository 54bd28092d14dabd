"""Series 14 as a whole (2.2.1.7): temperatures, count and duration for each working life, and the creep limit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from assess.campaign.register.specimen import AMBIENT
from assess.campaign.review.entries import offer
from assess.ead330087.long_term.creep import CLAUSE, LEAST_DAYS
from assess.ead330087.programme.table_a1 import TABLE_A1, creep_temperatures, nominal_temperature
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.series.groups import Group
from assess.ead330087.series.tension import TensionSeries, compare
from assess.ead330087.specimens.trial import NO_EVIDENCE, REJECTED, STEEL, YIELDED, Trial
from assess.trace import Ledger, Quantity, Subject, Values, equation
from assess.trace.functions import at_least, mean

_FULL_COUNT, _REDUCED_COUNT = TABLE_A1["14"].tests, 3
_LOW_SCATTER = 10


@equation("s_limit", "mm", "2.2.1.7")
def s_limit(s_u_adh: list[float]) -> float:
    """Mean displacement at loss of adhesion in the reference tests."""
    return mean(s_u_adh)


@dataclass(frozen=True, eq=False)
class Sustained(Assessed):
    groups: Sequence[Group]  # with their creep limit
    longer: Sequence[Group]  # the residual tests of those that ran long enough for 100 years, where not all did
    served: Sequence[tuple[Group, Trial, int]]  # the working lives that each test of `groups` serves

    def served_by(self, group: Group) -> list[tuple[Trial, int]]:
        return [(trial, life) for owner, trial, life in self.served if owner is group]


def assess_sustained(evidence: Evidence, tension: TensionSeries) -> Sustained:
    found, lives, first_life = Findings(evidence), evidence.product.working_life, evidence.first_life("14")
    if tension.of("14") and evidence.need("14").status == "required":
        _check_temperatures(evidence, found, first_life)
    tested = [_with_creep_limit(evidence, found, group, tension) for group in tension.of("14")]
    served: list[tuple[Group, Trial, int]] = []
    longer: list[Group] = []
    for temperature in sorted({group.key.temperature for group in tested}):
        alike = [group for group in tested if group.key.temperature == temperature]
        least = _REDUCED_COUNT if any(map(_showed_low_scatter, alike)) else _FULL_COUNT
        for group in alike:
            is_extension = len(_lasting(group, 100)) == len(group.trials)
            statistics.check_count(found, group, least if is_extension else _FULL_COUNT)
        for life in lives:
            checked, extended = _assess_life(evidence, found, tension, alike, life, least)
            served += checked
            longer += extended
    return Sustained(tuple(found), tested, longer, served)


def _assess_life(
    evidence: Evidence, found: Findings, tension: TensionSeries, alike: list[Group], life: int, least_for_100: int
) -> tuple[list[tuple[Group, Trial, int]], list[Group]]:
    """For 50 years every test has to last. For 100 it is enough that a full set does; the others serve for 50."""
    served, longer = [], []
    has_full_set = life == 100 and any(len(_lasting(group, life)) >= least_for_100 for group in alike)
    for group in alike:
        lasting = _lasting(group, life)
        short = [trial for trial in group.trials if "T" in trial and trial not in lasting]
        if short and not has_full_set and not evidence.is_surplus(group) and life >= (evidence.first_life("14") or 0):
            _too_short(found, group, short, life)
        serving = lasting if has_full_set else lasting + short
        for trial in serving + (with_a_log_alone(evidence, group, life) if group is alike[0] else []):
            _check_extrapolation(found, group, trial, life, is_needed=life >= (evidence.first_life("14") or 0))
        served += [(group, trial, life) for trial in serving if life in trial.creep]
        if has_full_set and short and len(lasting) >= least_for_100:
            longer.append(_residual_of_longer_tests(found, group, lasting, tension))
    return served, longer


def with_a_log_alone(evidence: Evidence, group: Group, life: int) -> list[Trial]:
    """Tests whose residual load does not count. Their creep is evidence all the same."""
    return [
        trial
        for trial in evidence.trials
        if trial.left_out in {NO_EVIDENCE, REJECTED, STEEL, YIELDED}
        and life in trial.creep
        and nominal_temperature(trial.specimen.temperature, evidence.product) == group.key.temperature
    ]


def _check_temperatures(evidence: Evidence, found: Findings, life: int | None) -> None:
    present = {group.key.temperature for group in evidence.groups_of("14")}
    for temperature in creep_temperatures(evidence.product):
        if temperature not in present and (temperature == AMBIENT or max(present) < temperature):
            message = f"{evidence.label}: series 14 (sustained load) is missing at {temperature:g} °C."
            found.blocker(f"missing/14/{temperature:g}C", CLAUSE, message, life=life)


def _with_creep_limit(evidence: Evidence, found: Findings, group: Group, tension: TensionSeries) -> Group:
    key = group.key
    of_size = [reference for reference in tension.of("1") if reference.key[1:3] == key[1:3]]
    references = [reference for reference in of_size if reference.key.temperature == key.temperature]
    if not references and evidence.is_surplus(group):  # at a stray temperature, it still must not creep too far
        references = sorted(of_size, key=lambda reference: abs(reference.key.temperature - key.temperature))[:1]
    slips = [slip for reference in references for slip in reference.each("s_u,adh")]
    if slips:
        limit = Ledger(group.of)
        limit.derive(s_limit, slips)
        if len(slips) < sum(len(reference.trials) for reference in references):
            found.deviation(CLAUSE, f"{group.of.label}: the creep limit rests on only {len(slips)} reference tests.")
        return group.with_results(limit)
    lacks = "has no displacement at loss of adhesion: give records or `adhesion_displacement_mm`"
    message = f"series 1 with φ{key.diameter:g} at {key.temperature:g} °C {lacks if references else 'is missing'}"
    found.lacks(
        group, f"reference/{group.code}/creep", CLAUSE, f"{group.of.label}: there is no creep limit, as {message}."
    )
    return group


def _lasting(group: Group, life: int) -> list[Trial]:
    return [trial for trial in group.trials if "T" in trial and at_least(trial["T"].value, LEAST_DAYS[life])]


def _showed_low_scatter(group: Group) -> bool:
    """The conditions of 2.2.1.7 b) under which three tests suffice for 100 years."""
    trials = _lasting(group, 50)
    ends = [trial["s_end"].value for trial in trials if "s_end" in trial]
    extrapolated = [trial.creep[50]["s(t)"].value for trial in trials if 50 in trial.creep]
    if min(len(ends), len(extrapolated)) < _FULL_COUNT or group.reference is None or "cv_F" not in group.reference:
        return False
    scatter = [statistics.cv.plain(values) for values in (ends, extrapolated) if min(values) > 0]
    return len(scatter) == 2 and max(group["cv_F"].value, group.reference["cv_F"].value, *scatter) <= _LOW_SCATTER


def _too_short(found: Findings, group: Group, short: list[Trial], life: int) -> None:
    days = ", ".join(f"{trial.id} ({trial['T'].value:.4g})" for trial in short)
    message = f"{group.of.label}: too short for {life} years, which needs {LEAST_DAYS[life]} days: {days}."
    reached = min(trial["T"].value for trial in short) / LEAST_DAYS[life]
    found.too_short(f"duration/{group.code}/{life}y", CLAUSE, message, short, reached, life)


def _check_extrapolation(found: Findings, group: Group, trial: Trial, life: int, is_needed: bool) -> None:
    if life not in trial.creep:
        if is_needed and "history_file" not in trial.records:
            message = f"{trial.id}: no creep extrapolation for {life} years. Give `s_extrapolated_{life}_mm`."
            found.blocker(f"unextrapolated/{trial.id}/{life}y", CLAUSE, message, [trial.id], life=life)
        return
    # A falling trend must not take a specimen back under a limit that it has passed.
    reached = max(trial.creep[life]["s(t)"].value, trial["s_end"].value if "s_end" in trial else 0)
    if "s_limit" not in group:
        return
    creep, limit = trial.creep[life], group["s_limit"].value
    start = f"{trial.id}: the creep for {life} years comes to {reached:.3g} mm"
    is_open = "U(s)" in creep and not trial.decision("window") and trial["s_end"].value < limit
    if reached >= limit and is_open and _at_most(creep, "s_least", "U_least") < limit:
        shorter = f"{creep['s_least'].value:.3g} mm under the EAD's least window"
        message = f"{start}, over its limit of {limit:.3g} mm, but only to {shorter}."
        _ask_for_window(found, trial, life, message, creep["t_least"])
    elif reached >= limit:
        message = f"{start}, which is not under the mean s_u,adh of {limit:.3g} mm."
        found.blocker(f"creep/{trial.id}/{life}y", CLAUSE, message, [trial.id], life=life)
    elif is_open and _at_most(creep, "s(t)", "U(s)") >= limit:
        message = f"{start} ± {creep['U(s)'].value:.2g}, so its log cannot show that it stays under {limit:.3g} mm."
        _ask_for_window(found, trial, life, message, creep["t_start"])


def _at_most(creep: Values, slip: str, uncertainty: str) -> float:
    return creep[slip].value + creep[uncertainty].value if uncertainty in creep else math.inf


def _ask_for_window(found: Findings, trial: Trial, life: int, message: str, start: Quantity) -> None:
    day = math.floor(start.value * 1000) / 1000
    entries = trial.entries([offer("window", "take the extrapolation over this window", from_day=day)])
    found.blocker(f"window/{trial.id}/{life}y", CLAUSE, message, [trial.id], life=life, entries=entries)


def _residual_of_longer_tests(found: Findings, group: Group, lasting: list[Trial], tension: TensionSeries) -> Group:
    longer = Group(Subject("series", f"{group.of.label}, 100 years"), group.key, lasting, f"{group.code}/100y", 100)
    return compare(found, statistics.summarise(found, longer), tension.groups)
