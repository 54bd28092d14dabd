"""The mortar level mark that both published ETAs give in their installation instructions."""

from assess.trace import equation


@equation("l_m/l_v", "", "ETA-10/0355, Annex B 8")
def mortar_mark(phi: float, d_0: float) -> float:
    """Distance of the mortar level mark from the tip of the nozzle, as a share of the embedment."""
    return 1.2 * phi**2 / d_0**2 - 0.2
