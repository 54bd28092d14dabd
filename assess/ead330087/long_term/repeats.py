"""Series 14 and 15 that failed and were repeated with a reduced load (2.2.1.7, 2.2.1.8). The repeat counts."""

from collections import defaultdict
from collections.abc import Sequence

from assess.campaign.product.model import Product
from assess.ead330087.programme.table_a1 import nominal_temperature
from assess.ead330087.specimens.trial import Trial
from assess.trace.functions import mean

_REDUCED = 0.95  # a load that is no lower is the same one, in another concrete


def set_aside_repeated_loads(trials: Sequence[Trial], product: Product) -> None:
    alike: dict[tuple[str, str, float, float], list[Trial]] = defaultdict(list)
    for trial in trials:
        specimen = trial.specimen
        if specimen.series in {"1", "14", "15"} and not trial.left_out:
            temperature = nominal_temperature(specimen.temperature, product)
            alike[specimen.series, specimen.drilling, specimen.diameter, temperature].append(trial)
    for key, tests in alike.items():
        loaded = [trial for trial in tests if "N_p" in trial and "f_c,t" in trial]
        if key[0] == "1" or len(loaded) <= tests[0].line.tests:
            continue
        slips = [t["s_u,adh"].value for t in alike.get(("1", *key[1:]), ()) if "s_u,adh" in t]
        stress = {trial: _stress(trial, product.readings.m) for trial in loaded}
        failed = [stress[trial] for trial in loaded if _has_failed(trial, mean(slips) if slips else float("inf"))]
        repeat = [trial for trial in loaded if failed and stress[trial] <= _REDUCED * min(failed)]
        if len(repeat) >= tests[0].line.tests:
            for trial in loaded:
                if trial not in repeat:
                    trial.set_aside(f"{trial['N_p'].value / 1e3:.4g} kN", "a reduced load")


def _stress(trial: Trial, m: float) -> float:
    """In proportion to α_p."""
    return trial["N_p"].value / trial["l_v"].value / trial["f_c,t"].value ** m


def _has_failed(trial: Trial, limit: float) -> bool:
    is_unstable = any(r.is_failure or any(o.decision == "stabilised" for o in r.offers) for r in trial.blockers)
    reached = (sum(creep[s].value for s in ("s(t)", "U(s)") if s in creep) for creep in trial.creep.values())
    return is_unstable or any(slip >= limit for slip in reached)
