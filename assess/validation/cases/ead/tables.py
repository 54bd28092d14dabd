"""The tables of the EAD."""

from collections.abc import Iterator
from pathlib import Path

from assess.ead330087.programme import constants
from assess.validation.case import Origin, Value, case, value


@case(Origin.PRINTED, "EAD 330087, Table A.3")
def limiting_displacement(_: Path) -> Iterator[Value]:
    """The limiting displacement, on both sides of each change of size."""
    sizes = (8, 24, 25, 40, 41)
    yield value(f"δ_1 in mm for φ = {sizes}", [1.5, 1.5, 2, 2, 3], [constants.delta_1(size) for size in sizes])
