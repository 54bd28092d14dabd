"""A synthetic campaign in which no factor is 1, and no specimen has nominal concrete or ribs."""

import math
from pathlib import Path
from random import Random

from assess.validation.cases.ead.drafts import Draft

SIZES = [8, 10, 12, 16, 25, 36]
LIVES = [50, 100]


def uneven_campaign(folder: Path) -> Draft:
    draft = Draft(folder, diameters=SIZES, working_life=LIVES, temperature_range="T2", fire=True, seismic=True)
    for size, low, high in ((8, 17, 25), (12, 15.5, 24), (16, 14.5, 22), (36, 12.6, 19)):
        draft.add("1", low, size, cv=17.5 if size == 12 else 6)
        draft.add("2", high, size, cv=6)
        draft.add("7", 0.9 * low, size, cv=9)
        draft.add("8", (0.73 if size == 16 else 0.85) * low, size, cv=12)
    for series, bond, size in (("3", 9.5, 12), ("4", 6.5, 36), ("5", 13, 12), ("6", 9, 36), ("12", 12.2, 36)):
        draft.add(series, bond, size, cv=8)
    draft.add("1", 12, temperature_C=50, adhesion_displacement_mm=0.7)
    draft.add("14", 15.2, cv=8, sustained_load_kN=27)
    draft.add("14", 14.8, cv=8, sustained_load_kN=25.6, temperature_C=50)
    draft.add("15", 21.2, cv=9, sustained_load_kN=24.5)
    for exposure, bond in (("reference", 16), ("alkali", 15.8), ("sulphur", 13.9)):
        draft.add("16", bond, cv=8, exposure=exposure)
    for series in ("9", "10", "11", "17"):
        draft.add(series, size=12 if series == "17" else 36)
    for size in (8, 16, 36):
        draft.add("S1", 11, size, cv=22.5 if size == 8 else 8)
        draft.add("S2", 20.5, size, cv=8)
    draft.add("S3.1", 7, 16, cv=5)
    draft.add("S3.2", 8, 16, cv=9)
    draft.heated((theta, 21 * math.exp(-0.015 * theta + 0.1 * math.sin(theta))) for theta in range(45, 245, 10))
    # Python keeps the sequence of `random()` the same in every version.
    chance = Random(330087).random
    for row in draft.rows:
        if row["series"] not in {"9", "10", "11", "17"}:
            row["fc_cube_MPa"] = float(row["fc_cube_MPa"]) + 1 + 6 * chance()
            row["rib_area"] = 0.07 + 0.015 * chance()
            row["embedment_mm"] += 2 * chance() - 1
        if theta := row.pop("theta_failure_C", None):
            row |= {"tc1_C": theta + 9 * chance(), "tc2_C": theta + 9 * chance()}
        if row["series"] == "S3.1":
            row |= {"peak_displacement_mm": 0.4 + 0.2 * chance(), "s_80_mm": 0.9 + 0.3 * chance()}
        elif row["series"].startswith("S"):
            row["peak_displacement_mm"] += chance()
    return draft
