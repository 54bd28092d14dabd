"""One beam-end test: a cast-in bar pulled once (S3.1), or a post-installed bar under growing cycles (S3.2)."""

from assess.concrete import Concrete
from assess.curves.cycles import envelope, increasing_slip, levels
from assess.ead330087.programme import constants
from assess.ead330087.seismic import cycling
from assess.ead330087.specimens import plausibility
from assess.ead330087.specimens.conversion import is_weak
from assess.ead330087.specimens.trial import Trial
from assess.trace import Quantity, equation
from assess.trace.functions import pi

# The amplitudes as shares of s_max, each cycled three times.
LEVELS = (0.05, 0.10, 0.15, 0.25, 0.375, 0.5, 0.75, 1.0)
_CYCLES = 3


@equation("τ_u", "N/mm²", "2.2.5.2 (2.25)")
def tau_u(N: float, phi: float, l_v: float, f_ck: float, f_c_t: float) -> float:
    """Bond stress at splitting, converted to nominal concrete strength."""
    return N / (pi * phi * l_v) * (f_ck / f_c_t) ** 0.25


@equation("τ_u", "N/mm²", "A2.2, 2.2.5.2 (2.25)")
def tau_u_weak(N: float, phi: float, l_v: float, f_ck: float, f_c_t: float) -> float:
    """Bond stress at splitting in concrete under its range, which is not converted upward."""
    return N / (pi * phi * l_v) * min(f_ck / f_c_t, 1) ** 0.25


@equation("τ_u,env", "N/mm²", "2.2.5.3")
def top_of_envelope(tau: list[float]) -> float:
    """Largest bond stress of the envelope."""
    return max(tau)


@equation("s_max,i", "mm", "2.2.5.1")
def s_max_of_test(s_80: float, s_u: float) -> float:
    """Displacement that covers the post-peak branch of this test."""
    return max(s_80, 2 * s_u)


def conversion_inputs(trial: Trial) -> list[Quantity]:
    return [trial[symbol] for symbol in ("φ", "l_v", "f_ck", "f_c,t")]


def evaluate_cast_in(trial: Trial, lowest: Concrete) -> None:
    """Both series are converted to the lowest class applied for, whichever they were tested in (2.2.5.3)."""
    trial.add(constants.f_ck(lowest))
    clause, fallen = "2.2.5.1", "Displacement where the load has fallen to 80 % of its peak"
    if record := trial.records.get("file"):
        curve = trial.curve = trial.curve_of("file")
        plausibility.check_curve(trial, curve)
        trial.enter("N_max", curve.peak.load, "N", "Peak load", record.file)
        trial.enter("s_u", curve.peak.displacement, "mm", "Displacement at the peak load", record.file)
        if point := curve.first_reaching(0.8 * curve.peak.load - curve.load, curve.peak_index):
            trial.enter("s_80", point.displacement, "mm", fallen, record.file, clause)
    else:
        stated = [
            trial.stated("peak_load_kN", "N_max", "Peak load"),
            trial.stated("peak_displacement_mm", "s_u", "Displacement at the peak load"),
            trial.stated("s_80_mm", "s_80", fallen),
            trial.stated("energy_kNmm", "W", "Area under the curve up to s_max"),
        ]
        if not all(stated):
            columns = "`peak_load_kN`, `peak_displacement_mm`, `s_80_mm` and `energy_kNmm`"
            trial.reject(clause, f"its curve is unknown. Give `file`, or {columns}")
            return
    plausibility.check_load(trial, trial["N_max"].value)
    if trial["s_u"].value <= 0:
        trial.reject(clause, "it has no displacement at its peak. Check the transducer")
    trial.derive(tau_u, trial["N_max"], *conversion_inputs(trial))
    if "s_80" in trial:
        trial.derive(s_max_of_test, trial["s_80"], trial["s_u"])


def evaluate_post_installed(trial: Trial, lowest: Concrete) -> None:
    trial.add(constants.f_ck(lowest))
    clause, meaning = "2.2.5.2", "Largest load of the first cycle of level {}".format
    protocol = None
    if curve := cycling.cyclic_curve(trial):
        protocol = increasing_slip(curve, _CYCLES * len(LEVELS), "residual_file" not in trial.records)
        trial.levels = levels(protocol.cycles)
        if not trial.levels:
            trial.reject(clause, "no cycles can be found in its record")
            return
        trial.envelope = envelope(curve, [level[0] for level in trial.levels])
        trial.cycle_peaks = [level[0].peak(curve) for level in trial.levels]
        loads = [
            trial.enter(f"N_{number}", peak.load, "N", meaning(number), trial.records["file"].file, clause)
            for number, peak in enumerate(trial.cycle_peaks, 1)
        ]
        if (counts := [len(level) for level in trial.levels]) != [_CYCLES] * len(LEVELS):
            trial.deviates(clause, "the record has not eight levels of three cycles", "+".join(map(str, counts[:12])))
    else:
        stated = [trial.stated(f"level_{n}_kN", f"N_{n}", meaning(n)) for n in range(1, len(LEVELS) + 1)]
        trial.stated("energy_kNmm", "W", "Area under the envelope up to s_max")
        if len(loads := list(filter(None, stated))) < len(LEVELS):
            trial.reject(clause, "it has no cycles. Give `file`, or `level_1_kN` to `level_8_kN`")
            return
    cycling.enter_residual(trial, protocol)
    plausibility.check_load(trial, max(load.value for load in loads))
    if not trial.left_out:
        # A cast-in bar is always converted: leaving it low would flatter the mortar.
        inputs, stress = conversion_inputs(trial), tau_u_weak if is_weak(trial, lowest) else tau_u
        stresses = [trial.derive(stress, load, *inputs, symbol=f"τ_u,{n}") for n, load in enumerate(loads, 1)]
        trial.derive(top_of_envelope, stresses)
        trial.derive(stress, trial["N_res"], *inputs, symbol="τ_u,res")
