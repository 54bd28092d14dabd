"""ETA-10/0355 of 17 May 2018."""

import math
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
from assess.validation.cases.ead.results import cell, cells

_METHODS = ["HD", "HDB", "CD"]
_SMALL, _LARGE = [8, 10, 12, 14, 16, 20, 22, 24, 25], [28, 32]
_BOND = [
    ("C1", "alpha_lb", _SMALL + _LARGE, [1.0] * 9),
    ("C2", "k_b", _SMALL, [1.0] * 9),
    ("C2", "k_b", _LARGE, [1.0] * 7 + [0.92, 0.86]),
    ("C3", "f_bd_pir", _SMALL, [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]),
    ("C3", "f_bd_pir", _LARGE, [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 3.7, 3.7]),
]
_DEPTHS = [1000, 1000, 1200, 1400, 1600, 2000, 2000, 2000, 2000, 1000, 1000]
_ANCHORS = {"M12": (12, 84), "M16": (16, 157), "M20": (20, 245), "M24": (25, 353)}  # the bar, and the stress area
_IN_FIRE = {"zinc": [20, 15, 13, 10], "stainless": [30, 25, 20, 16]}
_MINUTES = (30, 60, 90, 120)


def _shared_tables(eta: Tables) -> Iterator[Value]:
    yield value("Table B2: l_v,max in mm, φ8 to φ32", _DEPTHS, by_size(eta, "max_embedment", _METHODS))
    yield from bond_rows(eta, _METHODS, [50], _BOND)
    yield value("Seismic values", None, common(cells(eta, "bond", "f_bd_pir_seis")))
    yield fire_curve(eta, _METHODS, "C 2", ["exponential", 18.88, 0.016, 243])
    yield value("Reaction to fire", "A1", eta["reaction_to_fire"])


@case(Origin.PRINTED, "ETA-10/0355, Annexes A 5, B 1, B 4, B 6, B 8 and C 1 to C 3")
def as_typed_in(folder: Path) -> Iterator[Value]:
    """The tables that come with the program, for HD, HDB and CD."""
    eta = typed_in(folder, "ETA-10-0355")
    yield from _shared_tables(eta)
    yield from intended_use(eta, _METHODS, (-10, 40))
    yield value("Rows of bond values", 3 * 11 * 9, len(eta["bond"]))
    drills = [12, 14, 16, 18, 20, 25, 28, 32, 32, 35, 40]
    yield value("Table B6: drill in mm for HD and HDB, φ8 to φ32", drills, by_size(eta, "hole_diameter", _METHODS[:2]))
    legible = [None, None, 16, 18, 20, None, 28, 32, 32, 35, 40]
    yield value("Table B6: drill in mm for CD, where it is given", legible, by_size(eta, "hole_diameter", ["CD"]))
    for thread, (bar, area) in _ANCHORS.items():
        for steel, strengths in _IN_FIRE.items():
            (row,) = (row for row in eta["tension_anchors"] if row["name"] == f"{thread} {steel}")
            yield value(
                f"Tables A3 and C4, {thread} {steel}: φ in mm, and A_s · σ_Rk,s,fi in kN for R30 to R120",
                [bar, *(area * strength / 1000 for strength in strengths)],
                [row["rebar_diameter"], *(row[f"N_Rk_s_fi_R{minutes}_kN"] for minutes in _MINUTES)],
            )


@case(Origin.PRINTED, "ETA-10/0355, Annexes A 5, B 4 and C 1 to C 3")
def from_a_campaign(folder: Path) -> Iterator[Value]:
    """The same tables from a synthetic campaign whose two largest sizes are weaker in C50/60."""
    anchors = [
        {"name": f"{thread} {coat}", "thread": thread, "steel": steel, "rebar_diameter": bar}
        | {"f_uk": 700, "rebar_f_uk": 540}
        for thread, (bar, _) in _ANCHORS.items()
        for coat, steel in (("zinc", "carbon"), ("stainless", "stainless"))
    ]
    depths = dict(zip(_SMALL + _LARGE, _DEPTHS, strict=True))
    draft = Draft(folder, diameters=[*depths], drilling=_METHODS, max_embedment=depths, fire=True)
    draft.product["tension_anchors"] = anchors
    for drilling in _METHODS[:2]:
        draft.complete({8: (14, 20), 12: (14, 20), 25: (14, 20), 28: (15.5, 16.8), 32: (15.5, 16.8)}, drilling)
        for series, bond, size in (("3", 10, 12), ("4", 9.5, 32), ("5", 15, 12), ("6", 14, 32)):
            draft.add(series, bond, size, drilling=drilling)
        temperatures = [243.3 + len(drilling) / 10 - 10.5 * step for step in range(20)]
        draft.heated(((theta, 18.88 * math.exp(-0.016 * theta)) for theta in temperatures), drilling=drilling)
    result = draft.run()
    yield from _shared_tables(result.eta)
    areas = [cell(result, "tension_anchors", "A_s_thread", name=f"{thread} zinc") for thread in _ANCHORS]
    yield value("Table A3: A_s in mm², M12 to M24", [area for _, area in _ANCHORS.values()], areas, absolute=0.5)
    for steel, strengths in _IN_FIRE.items():
        rows = [
            [cell(result, "tension_anchors", f"sigma_Rk_s_fi_R{t}", name=f"{thread} {steel}") for t in _MINUTES]
            for thread in _ANCHORS
        ]
        yield value(f"Table C4: σ_Rk,s,fi in N/mm², {steel}, R30 to R120", strengths, common(rows))
