"""ETA-23/0420 of 2 November 2023."""

from collections.abc import Iterator
from pathlib import Path

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft
from assess.validation.cases.ead.published.rows import (
    Tables,
    bond_rows,
    by_size,
    common,
    fire_curve,
    intended_use,
    typed_in,
)
from assess.validation.cases.ead.results import cells

_METHODS = ["HD", "HDB", "CD", "DD"]
_SIZES = [8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32, 34, 36, 40]
_BOND: list[tuple[str, str, list[int], list[float | None]]] = [
    ("C1", "alpha_lb", _SIZES, [1.0] * 9),
    ("C2", "k_b", _SIZES, [1.0] * 9),
    ("C3", "f_bd_pir", _SIZES[:-3], [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]),
    ("C3", "f_bd_pir", [34], [1.6, 2.0, 2.3, 2.6, 2.9, 3.3, 3.6, 3.9, 4.2]),
    ("C3", "f_bd_pir", [36], [1.5, 1.9, 2.2, 2.6, 2.9, 3.3, 3.6, 3.8, 4.1]),
    ("C3", "f_bd_pir", [40], [1.5, 1.8, 2.1, 2.5, 2.8, 3.1, 3.4, 3.7, 4.0]),
    ("C5", "k_b_seis", [8], [None] * 9),
    ("C5", "k_b_seis", _SIZES[1:], [None, *[1.0] * 8]),
    ("C6", "f_bd_pir_seis", [8], [None] * 9),
    ("C6", "f_bd_pir_seis", _SIZES[1:-3], [None, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]),
    ("C6", "f_bd_pir_seis", [34], [None, 2.0, 2.3, 2.6, 2.9, 3.3, 3.6, 3.9, 4.2]),
    ("C6", "f_bd_pir_seis", [36], [None, 1.9, 2.2, 2.6, 2.9, 3.3, 3.6, 3.8, 4.1]),
    ("C6", "f_bd_pir_seis", [40], [None, 1.8, 2.1, 2.5, 2.8, 3.1, 3.4, 3.7, 4.0]),
]
# For the larger drill bit and the largest cartridge: the sizes, their depths and their drills.
_DEPTHS = [800, 1000, 1200, 1400, 1600, *[2000] * 9]
_INSTALLATION = {
    "HD": (_SIZES, _DEPTHS, [12, 14, 16, 18, 20, 25, 28, 32, 32, 35, 40, 40, 45, 55]),
    "DD": (_SIZES, _DEPTHS, [12, 14, 16, 18, 20, 25, 28, 32, 32, 35, 40, 40, 45, 52]),
    "CD": (_SIZES[2:], _DEPTHS[2:], [16, 18, 20, 26, 28, 32, 32, 35, 40, 40, 45, 55]),
    "HDB": (_SIZES[:-2], [800, *[1000] * 11], [12, 14, 16, 18, 20, 25, 28, 32, 32, 35, 40, 40]),
}


def _shared_tables(eta: Tables) -> Iterator[Value]:
    reduced = [each for drilling in _METHODS for each in cells(eta, "seismic_cover", "reduced", drilling=drilling)]
    yield value("Table B2: a seismic cover of 2φ suffices, for HD, HDB, CD and DD", [True, True, True, False], reduced)
    yield from bond_rows(eta, _METHODS, [50, 100], _BOND)
    yield fire_curve(eta, _METHODS, "C 3", ["power", 4673.8, 1.598, 278])
    yield value("Reaction to fire", "A1", eta["reaction_to_fire"])


@case(Origin.PRINTED, "ETA-23/0420, Annexes B 1, B 3 to B 5 and C 1 to C 3")
def as_typed_in(folder: Path) -> Iterator[Value]:
    """The tables that come with the program, for HD, HDB, CD and DD and for 50 and 100 years."""
    eta = typed_in(folder, "ETA-23-0420")
    yield from _shared_tables(eta)
    yield from intended_use(eta, _METHODS, (0, 40))
    seismic = [row["alpha_lb_seis"] or row["alpha_lb"] for row in eta["bond"] if row["k_b_seis"]]
    yield value("Table C4: α_lb,seis", 1.0, common(seismic))
    yield value("Rows of bond values", 4 * 2 * 14 * 9, len(eta["bond"]))
    columns = {"diameter": "sizes", "max_embedment": "l_v,max", "hole_diameter": "drills"}
    for drilling, printed in _INSTALLATION.items():
        for (key, name), row in zip(columns.items(), printed, strict=True):
            yield value(f"Tables B4 and B5, {drilling}: {name} in mm", row, by_size(eta, key, [drilling]))


@case(Origin.PRINTED, "ETA-23/0420, Annexes B 3 and C 1 to C 3")
def from_a_campaign(folder: Path) -> Iterator[Value]:
    """The same tables from a synthetic campaign of a strong mortar that splits early in diamond-drilled holes."""
    draft = Draft(folder, diameters=_SIZES, drilling=_METHODS, working_life=[50, 100], fire=True)
    draft.product["seismic"] = {"diameters": _SIZES[1:]}
    draft.add("S3.1", 7, 20)
    for number, drilling in enumerate(("HD", "HDB", "DD")):
        draft.complete(dict.fromkeys((8, 12, 40), (17, 29)), drilling)
        for size in (10, 40):
            draft.add("S1", 14, size, drilling=drilling)
            draft.add("S2", 25, size, drilling=drilling)
        draft.add("S3.2", 6.5 if drilling == "DD" else 8, 20, drilling=drilling)
        temperatures = [(278.2 + number / 10) * 0.91**step for step in range(20)]
        draft.heated(((theta, 4673.8 * theta**-1.598) for theta in temperatures), drilling=drilling)
    yield from _shared_tables(draft.run().eta)
