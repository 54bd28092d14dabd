"""Every limit that a measured value is held against. Symbols stand between dollar signs."""

from assess.studies.uncertainty.verdict import AT_LEAST, AT_MOST, UNDER, Criterion

_BLOCKS, _REDUCES, _TABLE = "blocker", "reduction", "Table 2.6 applies"
_BY_EYE = "blocker; near the limit, a signed decision"
_DEPARTS = "deviation, or blocker if milder"

STRENGTH = Criterion("Reduced bond strength $f_bm,20$", "1.2.1", AT_LEAST, "N/mm²", _BLOCKS)
SCATTER = Criterion("Scatter of the loads $cv_F$", "A2.7, 2.2.4", AT_MOST, "%", _BLOCKS)
STEEL = Criterion("Stress in the bar, against $f_y$", "A2.6", UNDER, "N/mm²", "the test does not count")
RATIO = Criterion("Ratio $α$ to the reference", "A2.9", AT_LEAST, "", _REDUCES)
HELD_LOAD = Criterion("Load held, $α_p$", "A2.8", AT_LEAST, "", _REDUCES)
CREEP = Criterion("Extrapolated creep $s(t)$", "2.2.1.7", UNDER, "mm", _BLOCKS)
CREEP_SLOPE = Criterion("Late slope of creep $b_end$", "2.2.1.7", AT_MOST, "", _BY_EYE)
THAW = Criterion("Freeze/thaw, $Δs_last$", "2.2.1.8", AT_MOST, "mm", _BY_EYE)
THAW_SLOWED = Criterion("Freeze/thaw, $Δs_last$ against $Δs_first$", "2.2.1.8", AT_MOST, "mm", _BY_EYE)
DURABILITY = Criterion("Durability, $α_4$", "2.2.1.9", AT_LEAST, "", _REDUCES)
CURRENT = Criterion("Corrosion current $I_max$", "2.2.1.10", AT_MOST, "µA", _BLOCKS)
POTENTIAL = Criterion("Potential $E_min$", "2.2.1.10", AT_LEAST, "V", "blocker, unless no corrosion is seen")
DEGRADATION = Criterion("Degradation, $α_seis$", "2.2.4", AT_LEAST, "", _REDUCES)
SLIP_SCATTER = Criterion("Scatter of the slips $cv_δ$", "2.2.4", AT_MOST, "%", _BLOCKS)
SPLITTING = {
    "r_strength": Criterion("Splitting, strength ratio", "2.2.5.3", AT_LEAST, "", _TABLE),
    "r_energy": Criterion("Splitting, energy ratio", "2.2.5.3", AT_LEAST, "", _TABLE),
    "r_residual": Criterion("Splitting, residual ratio", "2.2.5.3", AT_LEAST, "", _TABLE),
    "cv_F": Criterion("Splitting, $cv_F$", "2.2.5.3", AT_MOST, "%", _TABLE),
    "cv_δ": Criterion("Splitting, $cv_δ$", "2.2.5.3", AT_MOST, "%", _TABLE),
}
FIRE_CASE = Criterion("Bond strength at 21 °C", "2.2.7", AT_LEAST, "N/mm²", "case b)")
FIRE_SCATTER = Criterion("Scatter about the fire curve", "2.2.7", AT_MOST, "%", _BLOCKS)
FIRE_EXCESS = Criterion("Fire curve over the hottest tests", "2.2.7", AT_MOST, "%", "deviation; far over, blocker")
WARM_ENOUGH = Criterion("Temperature of a test, lower limit", "A.1, 2.2.1", AT_LEAST, "°C", _DEPARTS)
COOL_ENOUGH = Criterion("Temperature of a test, upper limit", "A.1, 2.2.1", AT_MOST, "°C", _DEPARTS)
