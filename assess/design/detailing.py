"""The additions of EN 1998-1, 5.6, to an anchorage length (TR 069, 5.5)."""

from assess.design.calculation import Calculation
from assess.design.case.blocks import Seismic
from assess.trace import Quantity, equation

CLAUSE = "TR 069, 5.5"


@equation("l_b,seis", "mm", CLAUSE)
def lengthened(l_b: float, k_column: float, n_yield: float, phi: float) -> float:
    """Length with the additions for seismic action."""
    return k_column * l_b + n_yield * phi


@equation("l_b", "mm", CLAUSE)
def effective(l_v: float, k_column: float, n_yield: float, phi: float) -> float:
    """The embedment that counts, without the additions for seismic action."""
    return (l_v - n_yield * phi) / k_column


def _factors(seismic: Seismic) -> tuple[float, float]:
    return 1.5 if seismic.column_in_tension else 1, 5 if seismic.yield_penetration else 0


def counted(seismic: Seismic, embedment: float, diameter: float) -> float:
    return effective.plain(embedment, *_factors(seismic), diameter)


def additions(calculation: Calculation) -> list[Quantity]:
    """The further inputs of both equations; none where the case asks for no addition."""
    seismic = calculation.case.seismic
    if not (seismic.column_in_tension or seismic.yield_penetration):
        if calculation.case.action == "seismic":
            calculation.remaining.append(
                "Whether EN 1998-1, 5.6, adds 5 φ for yield penetration or 50 % for a column in tension (TR 069, 5.5)."
            )
        return []
    k_column, n_yield = _factors(seismic)
    return [
        calculation.stated("k_column", k_column, "", "Factor for a column in tension", CLAUSE),
        calculation.stated("n_yield", n_yield, "", "Diameters lost to yield penetration", CLAUSE),
        calculation["φ"],
    ]
