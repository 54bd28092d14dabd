"""Equations: tension anchors, cover and mortar."""

import math
from collections.abc import Iterator
from pathlib import Path

from assess.ead330087 import tension_anchors as anchors
from assess.eta import cover, installation
from assess.validation.case import Origin, Value, case, solved


def _circle(diameter: float) -> float:
    return math.pi * (diameter / 2) ** 2


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.29) and (2.34), and the profile of metric threads")
def steel_failure(_: Path) -> Iterator[Value]:
    """Areas and resistances of a tension anchor, in N, mm and N/mm². The weaker of bolt and bar counts."""
    height = math.sqrt(3) / 2 * 3.5  # of the thread's basic triangle
    flank, core = 30 - 3 / 4 * height, 30 - 17 / 12 * height
    yield solved(anchors.stress_area, 30, 3.5, expected=_circle((flank + core) / 2), relative=1e-5)
    yield solved(anchors.with_shaft, 157, 13, expected=_circle(13))
    yield solved(anchors.with_shaft, 157, 16, expected=157)
    yield solved(anchors.bar_area, 25, expected=_circle(25))
    yield solved(anchors.N_Rk_s, 84.3, 520, 113.1, 540, expected=43_840)  # 43 836, to 10 N
    yield solved(anchors.N_Rk_s, 84.3, 800, 113.1, 540, expected=61_070)  # 61 074
    yield solved(anchors.N_Rk_s_fi, 84.3, 13, 113.1, 13, expected=1096)  # 1095.9
    yield solved(anchors.N_Rk_s_fi, 84.3, 20, 113.1, 13, expected=1470)  # 1470.3


@case(Origin.OTHER_ROUTE, "EAD 330087, Table 1.1, and ETA-10/0355, Annex B 8")
def cover_and_mortar(_: Path) -> Iterator[Value]:
    """The minimum cover, and the mortar for a hole, in mm and ml. Its volume is that of the hole up to the mark."""
    yield solved(cover.c_min, 30, 0.06, 500, 16, expected=60)
    yield solved(cover.c_min, 40, 0.02, 500, 32, expected=64)
    yield solved(installation.mortar_mark, 16, 20, expected=1 - 1.2 * 0.36)
    yield solved(installation.mortar_volume, 20, 16, 451, expected=_circle(2.0) * 45.1 * (1 - (1.2 * 0.64 - 0.2)))
