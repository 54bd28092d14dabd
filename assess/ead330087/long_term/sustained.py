"""Series 14 as a whole (2.2.1.7): temperatures, count and duration for each working life, and the creep limit."""

from dataclasses import replace

from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.long_term.creep import CLAUSE, LEAST_DAYS
from assess.ead330087.programme.table_a1 import TABLE_A1, creep_temperatures
from assess.ead330087.series import statistics
from assess.ead330087.series.evidence import Method
from assess.ead330087.series.groups import Group
from assess.ead330087.specimens.trial import Trial
from assess.trace import Subject, equation
from assess.trace.functions import at_least, mean

_FULL_COUNT, _REDUCED_COUNT = TABLE_A1["14"].tests, 3
_LOW_SCATTER = 10


@equation("s_limit", "mm", "2.2.1.7")
def s_limit(s_u_adh: list[float]) -> float:
    """Mean displacement at loss of adhesion in the reference tests."""
    return mean(s_u_adh)


def assess_sustained(method: Method) -> None:
    lives = method.product.working_life
    first_life = method.first_life("14")
    tested = method.groups_of("14")
    if tested and method.need("14").status == "required":
        _check_temperatures(method, tested, first_life)
    for group in tested:
        _creep_limit(method, group)
    for temperature in sorted({group.key.temperature for group in tested}):
        alike = [group for group in tested if group.key.temperature == temperature]
        least = _REDUCED_COUNT if 100 in lives and any(map(_showed_low_scatter, alike)) else _FULL_COUNT
        for group in alike:
            is_extension = len(_lasting(group, 100)) == len(group.trials)
            statistics.check_count(method, group, least if is_extension else _FULL_COUNT)
        for life in (first_life,) if first_life else lives:
            _assess_life(method, alike, life, least)


def _check_temperatures(method: Method, tested: list[Group], life: int | None) -> None:
    present = {group.key.temperature for group in tested}
    for temperature in creep_temperatures(method.product):
        if temperature not in present and (temperature == AMBIENT or max(present) < temperature):
            message = f"{method.label}: series 14 (sustained load) is missing at {temperature:g} °C."
            method.blocker(f"missing/14/{temperature:g}C", CLAUSE, message, life=life)


def _creep_limit(method: Method, group: Group) -> None:
    key = group.key
    references = [
        reference
        for reference in method.groups_of("1")
        if (reference.key.drilling, reference.key.diameter, reference.key.temperature) == key[1:4]
    ]
    slips = [slip for reference in references for slip in reference.each("s_u,adh")]
    if slips:
        group.derive(s_limit, slips)
        if len(slips) < sum(len(reference.trials) for reference in references):
            method.deviation(CLAUSE, f"{group.of.label}: the creep limit rests on only {len(slips)} reference tests.")
        return
    lacks = "has no displacement at loss of adhesion: give records or `adhesion_displacement_mm`"
    message = f"series 1 with φ{key.diameter:g} at {key.temperature:g} °C {lacks if references else 'is missing'}"
    method.lacks(
        group, f"reference/{group.code}/creep", CLAUSE, f"{group.of.label}: there is no creep limit, as {message}."
    )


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


def _assess_life(method: Method, alike: list[Group], life: int, least_for_100: int) -> None:
    """For 50 years every test has to last. For 100 it is enough that a full set does; the others serve for 50."""
    has_full_set = life == 100 and any(len(_lasting(group, life)) >= least_for_100 for group in alike)
    for group in alike:
        lasting = _lasting(group, life)
        short = [trial for trial in group.trials if "T" in trial and trial not in lasting]
        if short and not has_full_set and not method.is_surplus(group):
            days = ", ".join(f"{trial.id} ({trial['T'].value:.4g})" for trial in short)
            message = f"{group.of.label}: too short for {life} years, which needs {LEAST_DAYS[life]} days: {days}."
            method.blocker(f"duration/{group.code}/{life}y", CLAUSE, message, [t.id for t in short], life=life)
        for trial in lasting if has_full_set else lasting + short:
            _check_extrapolation(method, group, trial, life)
        if has_full_set and short and len(lasting) >= least_for_100:
            _residual_of_longer_tests(method, group, lasting)


def _check_extrapolation(method: Method, group: Group, trial: Trial, life: int) -> None:
    code = f"creep/{trial.id}/{life}y"
    if life not in trial.creep:
        if "history_file" not in trial.records:
            message = f"{trial.id}: no creep extrapolation for {life} years. Give `s_extrapolated_{life}_mm`."
            method.blocker(code, CLAUSE, message, [trial.id], life=life)
        return
    group.extrapolated.append((trial, life))
    # A falling trend must not take a specimen back under a limit that it has passed.
    reached = max(trial.creep[life]["s(t)"].value, trial["s_end"].value if "s_end" in trial else 0)
    if "s_limit" in group and reached >= group["s_limit"].value:
        limit = f"the mean s_u,adh of {group['s_limit'].value:.3g} mm"
        message = f"{trial.id}: the creep for {life} years comes to {reached:.3g} mm, which is not under {limit}."
        method.blocker(code, CLAUSE, message, [trial.id], life=life)


def _residual_of_longer_tests(method: Method, group: Group, lasting: list[Trial]) -> None:
    of = Subject("series", f"{group.of.label}, 100 years")
    longer = replace(group, of=of, trials=lasting, code=f"{group.code}/100y", only_for=100, values={}, extrapolated=[])
    statistics.summarise(method, longer)
    statistics.compare(method, longer)
    method.groups.append(longer)
