"""The columns of the test register, as data."""

from collections.abc import Iterable
from typing import NamedTuple

from assess.campaign.product.model import DRILLING_NAMES
from assess.concrete import BY_NAME

SERIES = (*(str(line) for line in range(1, 19)), "S1", "S2", "S3.1", "S3.2")
TENSION_SERIES = ("1", "2", "3", "4", "5", "6", "7", "8", "12", "13", "14", "15")
CYCLIC_SERIES = ("S1", "S2", "S3.2")
FAILURE_MODES = ("be", "bb", "bbe", "sp", "s", "cc", "po", "pr")
EXPOSURES = ("reference", "alkali", "sulphur")


class Column(NamedTuple):
    """A column holds one of `choices`, a number within `limits`, or else text."""

    name: str
    meaning: str
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()


_LOAD, _SLIP, _STRENGTH, _HEAT = (0.01, 10_000), (0, 200), (5, 150), (0, 1200)

STANDARD = (
    Column("test_id", "Unique text"),
    Column("series", "Line of Table A.1", choices=SERIES),
    Column("drilling", "Drilling method", choices=tuple(DRILLING_NAMES)),
    Column("diameter_mm", "Nominal diameter of the bar", (4, 80)),
    Column("embedment_mm", "Embedment length; in series 16 the slice thickness", (10, 10_000)),
    Column("concrete", "Nominal strength class", choices=tuple(BY_NAME)),
    Column("batch", "Concrete batch"),
    Column("fc_cube_MPa", "Strength of 150 mm cubes at the time of test", _STRENGTH),
    Column("rib_area", "Relative rib area f_R", (0.02, 0.3)),
    Column("temperature_C", "Temperature of the concrete; empty is 21", (-50, 200)),
    Column("failure_mode", "Codes of A2.3 and B.4; join several with +"),
    Column("file", "The record"),
    Column("history_file", "14, 15: the log under sustained load"),
    Column("sustained_load_kN", "14, 15, 18: the load held", _LOAD),
    Column("peak_load_kN", "The failure load, for a specimen with no record", _LOAD),
    Column("exposure", "16: how the slice was stored", choices=EXPOSURES),
    Column("result", "9, 10, 11, and the visual inspection of 17", choices=("pass", "fail")),
    Column("exclude", "A reason to leave the specimen out"),
)
FURTHER = (
    Column("fc_cylinder_MPa", "Cylinder strength, in place of the cube's", _STRENGTH),
    Column("fc_cube100_MPa", "Strength of 100 mm cubes, in place of 150 mm", _STRENGTH),
    Column("fc_cube200_MPa", "Strength of 200 mm cubes, in place of 150 mm", _STRENGTH),
    Column("fc_core_MPa", "Strength of 100 mm cores, in place of the cube's", _STRENGTH),
    Column("age_days", "Age of the concrete at installation", (0, 100_000)),
    Column("f_y_MPa", "Yield strength of the bar; a specimen that reached it does not count", (200, 2000)),
    Column("residual_file", "S1, S2, S3.2: the residual test, if it has a record of its own"),
    Column("temperature_file", "18: the thermocouples, if they were logged apart from the load"),
    Column("time_offset_s", "18: seconds by which `temperature_file` started after `file`", (-1e7, 1e7)),
)
# What the EAD asks of a test and no record shows. Where one is absent, the TAB has to confirm it.
CONDITIONS = (
    Column("crack_width_mm", "3 to 6: crack width Δw on loading", (0, 5)),
    Column("curing_time_h", "Time from installation to the start of the test", (0, 1e6)),
    Column("cleaning_blows", "7, 8: blowing operations", (0, 50)),
    Column("cleaning_brushes", "7, 8: brushing operations", (0, 50)),
    Column("saturation_days", "8: time for which the pilot hole stood full of water", (0, 10_000)),
    Column("drill_diameter_mm", "14, 18: diameter of the drill bit", (4, 200)),
    Column("held_min_C", "14, 15: lowest temperature held", (-60, 250)),
    Column("held_mean_C", "14: mean temperature under load", (-60, 250)),
    Column("held_max_C", "14, 15: highest temperature held", (-60, 250)),
    Column("storage_h", "16: time in the alkaline fluid, or in normal climate", (0, 1e6)),
    Column("lowest_pH", "16: lowest pH of the alkaline fluid", (0, 15)),
    Column("sulphur_cycles", "16: cycles in sulphurous atmosphere", (0, 10_000)),
    Column("chloride_percent", "17: chloride content, in per cent of the cement", (0, 10)),
)
# What a record would give, for archives that hold only figures.
FIGURES = (
    Column("peak_displacement_mm", "Displacement at `peak_load_kN`", _SLIP),
    Column("load_at_delta1_kN", "Load at δ1, where the peak came later", _LOAD),
    Column("adhesion_load_kN", "1: load at loss of adhesion; overrides a record that bears it", _LOAD),
    Column("adhesion_displacement_mm", "1: displacement at loss of adhesion; overrides a record that bears it", _SLIP),
    Column("duration_days", "14, 17: length of the test", (0.01, 10_000)),
    Column("s0_mm", "14: displacement on reaching the load; overrides a log that bears it", _SLIP),
    Column("s_end_mm", "14: displacement at the end of the test", _SLIP),
    Column("s_extrapolated_50_mm", "14: Findley extrapolation for a working life of 50 years", _SLIP),
    Column("s_extrapolated_100_mm", "14: the same for 100 years", _SLIP),
    Column("stabilised", "14: whether the creep had stabilised", choices=("yes", "no")),
    Column("cycles", "15: number of freeze/thaw cycles", (1, 10_000)),
    Column("s_first_10_mm", "15: displacement added by the first 10 cycles", (-1, 200)),
    Column("s_last_10_mm", "15: displacement added by the last 10 cycles", (-1, 200)),
    Column("current_uA", "17: largest daily mean current of the last third", (-10_000, 10_000)),
    Column("potential_V", "17: lowest potential of the last third", (-3, 3)),
    Column("theta_failure_C", "18: failure temperature", _HEAT),
    Column("tc1_C", "18: TC1 at failure", _HEAT),
    Column("tc2_C", "18: TC2 at failure", _HEAT),
    Column("failure_time_min", "18: time to failure", (0.01, 10_000)),
    *(Column(f"cycle_{i}_kN", f"S1, S2: largest load of cycle {i}", _LOAD) for i in (1, 2, 5, 10)),
    Column("s_80_mm", "S3.1: displacement where the load has fallen to 80 %", _SLIP),
    Column("energy_kNmm", "S3.1, S3.2: area under the curve or envelope up to s_max", (0.001, 1e6)),
    *(Column(f"level_{i}_kN", f"S3.2: largest load of the first cycle of level {i}", _LOAD) for i in range(1, 9)),
)
COLUMNS = {column.name: column for column in (*STANDARD, *FURTHER, *CONDITIONS, *FIGURES)}
CONDITION_COLUMNS = frozenset(column.name for column in CONDITIONS)
STRENGTH_COLUMNS = tuple(name for name in COLUMNS if name.startswith("fc_"))
FILE_COLUMNS = ("file", "history_file", "residual_file")
# The series that have a file beside `file`, and those that have none at all.
SERIES_WITH = {"history_file": ("14", "15"), "residual_file": CYCLIC_SERIES, "temperature_file": ("18",)}
WITHOUT_RECORD = ("9", "10", "11")
RESULT_COLUMNS = frozenset({*FILE_COLUMNS, "peak_load_kN", "result", *(column.name for column in FIGURES)})


def headings_for(rows: Iterable[Iterable[str]], offered: Iterable[str] = ()) -> list[str]:
    """The standard columns, the others that these rows use, and then the lab's own and those `offered`."""
    used = dict.fromkeys(key for row in rows for key in row)
    known = [name for name, column in COLUMNS.items() if column in STANDARD or name in used]
    return list(dict.fromkeys([*known, *used, *offered]))
