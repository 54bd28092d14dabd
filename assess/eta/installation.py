"""The hole: its drill, the mortar level mark that both published ETAs give, and the volume that this stands for."""

from assess.trace import equation
from assess.trace.functions import pi


def suits(d_0: float, phi: float) -> bool:
    """Wide enough for any real drill, to catch a slip of typing."""
    return phi < d_0 <= 2 * phi + 10


@equation("l_m/l_v", "", "ETA-10/0355, Annex B 8")
def mortar_mark(phi: float, d_0: float) -> float:
    """Distance of the mortar level mark from the tip of the nozzle, as a share of the embedment."""
    return 1.2 * phi**2 / d_0**2 - 0.2


@equation("V", "ml", "ETA-10/0355, Annex B 8, from the mortar level mark")
def mortar_volume(d_0: float, phi: float, l_v: float) -> float:
    """Mortar for one hole: the gap around the bar, and a fifth more."""
    return 1.2 * pi / 4 * (d_0**2 - phi**2) * l_v / 1000
