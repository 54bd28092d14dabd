"""Series 9, 10 and 11 (2.2.1.4, 2.2.1.5): how deep, and how cold and warm, can the bars be set without voids?"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from operator import ge

from assess.campaign.register.specimen import AMBIENT
from assess.ead330087.programme.constants import listed
from assess.ead330087.programme.table_a1 import PASS_FAIL, TABLE_A1, TEMPERATURE_TOLERANCE
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import Trial
from assess.ead330087.static.instructions import check_instructions
from assess.inputs.fields import LEAST_EMBEDMENT

_TESTS = TABLE_A1["9"].tests


@dataclass(frozen=True, eq=False)
class Installation(Assessed):
    """What is applied for, or less where three tests do not reach it."""

    depths: Mapping[float, float]  # by diameter
    temperatures: tuple[float, float]


def _harshness(series: str, temperature: float) -> float:
    """Series 10 is harder when warmer, the others when colder. The function is its own inverse."""
    return temperature if series == "10" else -temperature


def _severity(trial: Trial) -> tuple[float, float, float]:
    specimen = trial.specimen
    return specimen.diameter, specimen.numbers.get("embedment_mm", 0), _harshness(specimen.series, specimen.temperature)


def _has_failed(trial: Trial) -> bool:
    return trial.specimen.text("result") == "fail"


def set_aside_repeated_installations(trials: Sequence[Trial]) -> None:
    """A failure is overcome by three tests at a lesser size, depth or temperature. Those as hard as it go with it."""
    alike: dict[tuple[str, str], list[Trial]] = defaultdict(list)
    for trial in trials:
        if trial.specimen.series in PASS_FAIL and not trial.left_out:
            alike[trial.specimen.series, trial.specimen.drilling].append(trial)
    for tests in alike.values():
        failures = [_severity(trial) for trial in tests if _has_failed(trial)]
        as_hard = [t for t in tests if any(all(map(ge, _severity(t), f)) for f in failures)]
        if as_hard and len(tests) - len(as_hard) >= _TESTS:
            for trial in as_hard:
                diameter, depth, _ = _severity(trial)
                where = f"φ{diameter:g}, {depth:g} mm, {trial.specimen.temperature:g} °C"
                trial.set_aside(where, "a lesser size, depth or temperature")


def assess_installation(evidence: Evidence) -> Installation:
    found, product = Findings(evidence), evidence.product
    depths = {diameter: product.max_embedment[diameter] for diameter in product.diameters}
    low, high = product.installation_temperature
    check_instructions(found, product, evidence.label)
    for series in PASS_FAIL:
        trials, line = evidence.counted(series), TABLE_A1[series]
        label = f"{evidence.label}, series {series} ({line.purpose})"
        if failed := [trial.id for trial in trials if _has_failed(trial)]:
            found.blocker(f"failed/{series}", line.clause, f"{label}: {', '.join(failed)} failed.", failed)
        if trials and evidence.need(series).status == "required":
            _check_count(evidence, found, series, trials, label)
            reached = _temperature_reached(evidence, found, series, trials, label)
            low, high = (low, min(high, reached)) if series == "10" else (max(low, reached), high)
            as_harsh = [trial for trial in trials if _severity(trial)[2] >= _harshness(series, reached)]
            depths = _depths_reached(found, series, as_harsh, label, depths)
    if low > high:
        message = f"{evidence.label}: series 9 to 11 show no range of temperatures, as {low:g} °C is over {high:g} °C."
        found.blocker("temperature/range", "2.2.1.4", message)
    return Installation(tuple(found), depths, (low, high))


def _check_count(evidence: Evidence, found: Findings, series: str, trials: list[Trial], label: str) -> None:
    counts = Counter(trial.specimen.diameter for trial in trials)
    largest = max(counts)
    proven = max((diameter for diameter, count in counts.items() if count >= _TESTS), default=0)
    if unproven := [d for d in evidence.product.diameters if proven < d <= largest]:
        message = f"{label}: too few valid tests with φ{largest:g}, {counts[largest]} of {_TESTS}."
        found.blocker(f"count/{series}", "Table A.1", message, diameters=unproven if proven else ())


def _third(values: Sequence[float]) -> float:
    """The most that three of them reach, or all of them where a waiver allows fewer."""
    return sorted(values, reverse=True)[:_TESTS][-1]


def _temperature_reached(evidence: Evidence, found: Findings, series: str, trials: list[Trial], label: str) -> float:
    applied, clause = evidence.product.installation_temperature[series == "10"], TABLE_A1[series].clause
    by_size = [[_severity(t)[2] for t in trials if t.specimen.diameter >= size] for size in evidence.product.diameters]
    harshness = min(map(_third, filter(None, by_size)), default=_harshness(series, applied))
    if harshness >= _harshness(series, applied):
        return applied
    reached = _harshness(series, harshness)
    mild = [trial.id for trial in trials if _severity(trial)[2] < _harshness(series, applied)]
    start = f"{label}: {', '.join(mild)} did not run at the {applied:g} °C applied for"
    if harshness <= _harshness(series, AMBIENT) + TEMPERATURE_TOLERANCE < _harshness(series, applied):
        message = f"{start}, but at {reached:g} °C. Give their `temperature_C`, or apply for the range tested."
        found.blocker(f"temperature/{series}", clause, message, mild)
    else:
        found.deviation(clause, f"{start}, so {reached:g} °C is declared.", mild)
    return reached


def _depths_reached(
    found: Findings, series: str, trials: list[Trial], label: str, depths: Mapping[float, float]
) -> dict[float, float]:
    reached, clause = dict(depths), TABLE_A1[series].clause
    for diameter, depth in depths.items():
        if tested := [_severity(trial)[1] for trial in trials if trial.specimen.diameter >= diameter]:
            reached[diameter] = min(depth, _third(tested))
    unstated = [trial.id for trial in trials if "l_v" not in trial]
    if unproven := [diameter for diameter, depth in reached.items() if not depth and depths[diameter]]:
        message = f"{label}: the register gives no depth for {', '.join(unstated)}. Give `embedment_mm`."
        found.blocker(f"depth/{series}", clause, message, unstated, diameters=unproven)
    if shallow := [diameter for diameter, depth in reached.items() if 0 < depth < LEAST_EMBEDMENT <= depths[diameter]]:
        message = f"{label}: no three tests reach {LEAST_EMBEDMENT} mm with {listed(shallow)}, so no depth is declared."
        remedy, tests = "Check `embedment_mm`, which is in mm.", [trial.id for trial in trials]
        found.blocker(f"shallow/{series}", clause, f"{message} {remedy}", tests, diameters=shallow)
    if short := [diameter for diameter, depth in reached.items() if LEAST_EMBEDMENT <= depth < depths[diameter]]:
        message = f"{label}: no three tests reach the embedment applied for with {listed(short)}; theirs is declared."
        found.deviation(clause, message, [trial.id for trial in trials])
    return reached
