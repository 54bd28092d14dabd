"""What series 14 and 15 share: the log under sustained load, and the factor α_p for a load too low (A2.8)."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from assess.curves import Floats
from assess.curves.tension import dominant_sign
from assess.ead330087.programme import constants
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.groups import Group
from assess.ead330087.series.strengths import Strengths
from assess.ead330087.specimens import plausibility
from assess.ead330087.specimens.trial import Trial
from assess.labfiles.clock import DAY
from assess.trace import Values, equation
from assess.trace.functions import pi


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


def history(trial: Trial) -> tuple[Floats, Floats] | None:
    """Enters the load held as N_p, and gives the log's days or cycles and displacements while it was held."""
    meaning = "Sustained load applied"
    stated = trial.stated("sustained_load_kN", "N_p", meaning)
    record = trial.records.get("history_file")
    if record is None:
        return None
    x, slip = record.channels.get("cycle"), record.channels["displacement"]
    plausibility.check_time(trial, record.channels["time"] if x is None else x, evenly_sampled=False)
    held = slice(0, len(slip))
    if "load" in record.channels:
        load = np.abs(record.channels["load"])
        level = float(np.median(load[load >= 0.5 * np.quantile(load, 0.9)]))
        held = slice(int((load >= 0.99 * level).argmax()), len(load) - int((load[::-1] >= 0.95 * level).argmax()))
        if load[0] < 0.5 * level:
            slip = slip - slip[0]
        if np.abs(load[held] - level).max() > 0.05 * level:
            trial.deviates(trial.line.clause, "the sustained load varied by more than 5 %")
        if stated and abs(level - stated.value) > 0.02 * stated.value:
            detail = f"{stated.value / 1e3:g} against {level / 1e3:.4g} kN"
            trial.deviates("A2.8", "the register's sustained load disagrees with the log; the lower is used", detail)
        if not stated or level < 0.98 * stated.value:
            trial.enter("N_p", level, "N", meaning, record.file)
    slip = slip[held] * (1 if "displacement" in record.signed else dominant_sign(slip[held]))
    if x is not None:
        return x[held], slip
    time = record.channels["time"][held]
    return (time - time[0]) / DAY, slip


def check_load_is_known(trial: Trial) -> None:
    if "N_p" in trial:
        plausibility.check_load(trial, trial["N_p"].value)
    else:
        trial.blocks("A2.8", "the load held is unknown. Give `sustained_load_kN`")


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
