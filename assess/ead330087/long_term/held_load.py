"""What series 14 and 15 share: the log under sustained load, and the factor α_p for a load too low (A2.8)."""

from collections.abc import Mapping
from dataclasses import dataclass

from assess.curves.logs import Log
from assess.ead330087.programme import constants
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.groups import Group
from assess.ead330087.series.strengths import Strengths
from assess.ead330087.specimens import plausibility
from assess.ead330087.specimens.trial import Trial
from assess.trace import Values, equation
from assess.trace.functions import pi

_LOAD_BIAS = 0.02  # that B.1.5 allows


@equation("N_sust", "N", "2.2.1.7 (2.1)")
def N_sust_14(f_bm_t_1: float, phi: float, l_v: float, f_c_t: float, m: float) -> float:
    """Sustained load required in series 14."""
    return 0.55 * min(f_bm_t_1, 10.0) * pi * phi * l_v * (f_c_t / 20) ** m


@equation("N_sust", "N", "2.2.1.8 (2.3)")
def N_sust_15(f_bm_t_2: float, phi: float, l_v: float, f_c_t: float, m: float) -> float:
    """Sustained load required in series 15."""
    return 0.4 * min(f_bm_t_2, 18.4) * pi * phi * l_v * (f_c_t / 50) ** m


@equation("α_p", "", "A2.8 (A.5)")
def alpha_p(N_p: float, N_sust: float) -> float:
    """Reduction for a sustained load under the required one."""
    return min(N_p / N_sust, 1.0)


# Series → its equation, and the symbol of the strength that goes into it.
SUSTAINED = {"14": (N_sust_14, "f_bm,t,1"), "15": (N_sust_15, "f_bm,t,2")}


def history(trial: Trial) -> Log | None:
    """Enters the load held as N_p, and gives the displacement over the days or cycles for which it was held."""
    meaning = "Sustained load applied"
    stated = trial.stated("sustained_load_kN", "N_p", meaning)
    bench = trial.screened.get("history_file")
    if bench and (level := bench.held_load):
        if stated and abs(level - stated.value) > _LOAD_BIAS * stated.value:
            detail = f"{stated.value / 1e3:g} against {level / 1e3:.4g} kN"
            trial.deviates("A2.8", "the register's sustained load disagrees with the log; the lower is used", detail)
        if not stated or level < (1 - _LOAD_BIAS) * stated.value:
            trial.enter("N_p", level, "N", meaning, trial.records["history_file"].file)
    if "N_p" in trial:
        plausibility.check_load(trial, trial["N_p"].value)
    elif not bench or bench.is_measured:
        trial.blocks("A2.8", "the load held is unknown. Give `sustained_load_kN`")
    return Log(bench.channels["days"], bench.channels["displacement"]) if bench and bench.is_measured else None


@dataclass(frozen=True, eq=False)
class HeldLoads:
    """N_sust and α_p of each specimen. They are not the specimen's own, as the load required depends on the method."""

    by_test: Mapping[Trial, Values]

    def of(self, group: Group) -> list[Values]:
        return [self.by_test[trial] for trial in group.trials if trial in self.by_test]


def assess_held_loads(evidence: Evidence, strengths: Strengths) -> HeldLoads:
    m, by_test = constants.exponent_m(evidence.product.readings.m), {}
    for group in evidence.groups_of("14", "15"):
        required, symbol = SUSTAINED[group.key.series]
        strength = strengths.by_size[group.key.diameter].get(symbol)
        for trial in group.trials:
            if strength and "N_p" in trial:
                held = by_test[trial] = evidence.ledger("sustained", trial.id)
                held.derive(required, strength, trial["φ"], trial["l_v"], trial["f_c,t"], m)
                held.derive(alpha_p, trial["N_p"], held["N_sust"])
    return HeldLoads(by_test)
