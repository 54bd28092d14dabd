"""Can one record be true? Its loads and displacements must be those of a bar in concrete."""

import math

from assess.curves import spread
from assess.curves.tension import Curve
from assess.ead330087.specimens.trial import Trial

CLAUSE = "B.1.5"
# No reinforcing steel carries more, and no bonded bar holds more. In N/mm² and mm.
_STEEL_STRESS = 1500
_BOND_STRESS = 100
_TRAVEL = (0.02, 500)


def check_load(trial: Trial, load: float, least_bond: float = 0.3) -> None:
    diameter, length = trial["φ"].value, trial["l_v"].value
    steel, bond = load / (math.pi * diameter**2 / 4), load / (math.pi * diameter * length)
    if steel > _STEEL_STRESS or not least_bond <= bond <= _BOND_STRESS:
        trial.reject(
            CLAUSE,
            f"no such bar gives a load of {load / 1e3:.4g} kN (bond stress {bond:.3g}, steel stress {steel:.4g} N/mm²)."
            " Check the unit of the load, and that load and displacement are not swapped",
        )


def check_curve(trial: Trial, curve: Curve) -> None:
    travel = spread(curve.displacement)
    if not _TRAVEL[0] <= travel <= _TRAVEL[1]:
        trial.reject(CLAUSE, f"the displacement spans {travel:.3g} mm. Check its unit and the transducer")
