"""Limits: one tension test."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from assess.curves.tension import Curve, loss_of_adhesion
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, Row
from assess.validation.cases.ead.printed import AS_READ
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, of_tests

Corners = Sequence[tuple[float, float]]


def _polygon(corners: Corners, samples: int) -> Curve:
    """From the origin through these points of displacement and load."""
    slips, loads = zip((0, 0), *corners, strict=True)
    slip = np.union1d(np.linspace(0, slips[-1], samples).round(9), slips)
    return Curve(slip, np.interp(slip, slips, loads))


def _pulled(draft: Draft, corners: Corners, samples: int) -> Row:
    curve = _polygon(corners, samples)
    return draft.record(draft.one("1"), load_kN=curve.load, displacement_mm=curve.displacement)


@case(Origin.OTHER_ROUTE, "EAD 330087, (B.1) to (B.5), (A.1) and (A.2)")
def conversion(folder: Path) -> Iterator[Value]:
    """The register's strengths and loads, converted."""
    draft = Draft(folder)
    given = {"cube": 30, "cylinder": 26, "cube100": 30, "cube200": 28.5, "core": 31}
    kinds = [draft.one("7", fc_cube_MPa="") for _ in given]
    for row, (kind, strength) in zip(kinds, given.items(), strict=True):
        row[f"fc_{kind}_MPa"] = strength
    classes = [draft.one("2", concrete=name, fc_cube_MPa=cube) for name, cube in (("C35/45", 49), ("C50/60", 66))]
    loaded = [draft.one("1", peak_load_kN=60, fc_cube_MPa=cube, rib_area=0.07) for cube in (30, 22)]
    result = draft.run()
    name = "f_c in N/mm² from a cube of 30, a cylinder of 26, a 100 mm cube of 30, a 200 mm cube of 28.5, a core of 31"
    yield value(name, [24, 26, 22.8, 24, 24.8], of_tests(result, "f_c", kinds))
    yield value("f_c in N/mm² from cubes of 49 in C35/45 and 66 in C50/60", [40, 55], of_tests(result, "f_c", classes))
    stress = 60_000 / (np.pi * 12 * 120) * (8 / 7) ** 0.4
    name = "f_b in N/mm² for 60 kN on φ12 with f_R = 0.07, at cube strengths of 30 and 22"
    yield value(name, [stress / 1.2**0.3, stress], of_tests(result, "f_b", loaded))


@case(Origin.OTHER_ROUTE, "EAD 330087, A2.5 and Table A.3")
def failure_load(folder: Path) -> Iterator[Value]:
    """The failure load is the peak if that comes within δ1, and else the load at δ1."""
    draft = Draft(folder)
    curves = {
        "φ12, 60 kN at 1.0 mm": (12, [0, 0.5, 1.0, 1.5, 2.0], [0, 40, 60, 50, 30], 60),
        "φ12, 50 kN at 1.0 mm and 60 kN at 2.0 mm": (12, [0, 0.5, 1.0, 2.0, 3.0], [0, 41, 50, 60, 30], 55),
        "The same, logged with negative signs": (12, [7, 6.5, 6.0, 5.0, 4.0], [0, -42, -50, -60, -30], 55),
        "φ12, 58 kN at 0.5 mm, 45 kN at δ1 and 70 kN at 3.0 mm": (12, [0, 0.5, 1, 2, 3], [0, 58, 40, 50, 70], 45),
        "φ25, 60 kN at 1.8 mm": (25, [0, 1.0, 1.8, 2.5, 3.0], [0, 43, 60, 50, 30], 60),
        "φ50, 50 kN at 2.0 mm and 60 kN at 4.0 mm": (50, [0, 1.0, 2.0, 4.0, 5.0], [0, 44, 50, 60, 30], 55),
    }
    rows = [draft.record(draft.one("7", size=d), load_kN=n, displacement_mm=s) for d, s, n, _ in curves.values()]
    typed = draft.one("7", peak_displacement_mm=1.6, load_at_delta1_kN=44)
    *obtained, from_figures = of_tests(draft.run(), "N_u_kN", [*rows, typed])
    for (name, (*_, expected)), load in zip(curves.items(), obtained, strict=True):
        yield value(f"{name}: N_u in kN", expected, load)
    yield value("φ12 with no record, peak at 1.6 mm and 44 kN at δ1: N_u in kN", 44, from_figures)


@case(Origin.OTHER_ROUTE, "EAD 330087, A2.10")
def adhesion(folder: Path) -> Iterator[Value]:
    """The loss of adhesion on curves of straight pieces, whose intersections are solved for."""
    draft = Draft(folder)
    curves: dict[str, tuple[Corners, list[float]]] = {
        # The line is 50 s, and the curve 30 + 20 (s − 0.4).
        "Steps 1 to 4": ([(0.4, 30), (1.4, 50), (2, 35)], [22 / 30, 50 * 22 / 30]),
        "Step 5, a higher peak left of the line": ([(0.5, 51), (2, 20)], [0.5, 51]),
        # The line is 15 + 10 (s − 0.049) / 0.049, and the curve 30 + 20 (s − 0.098).
        "Step 6, with δ0.3 = 0.049 mm": (
            [(0.098, 30), (1.098, 50), (2, 36)],
            [s := 23.04 / (10 / 0.049 - 20), 28.04 + 20 * s],
        ),
        # The line is 10 s / 0.051, and the curve 30 + 20 (s − 0.102).
        "No step 6, with δ0.3 = 0.051 mm": (
            [(0.102, 30), (1.102, 50), (2, 37)],
            [s := 27.96 / (10 / 0.051 - 20), 27.96 + 20 * s],
        ),
    }
    rows = [_pulled(draft, corners, 401 + number) for number, (corners, _) in enumerate(curves.values())]
    result = draft.run()
    for (name, (_, point)), row in zip(curves.items(), rows, strict=True):
        obtained = [*of_tests(result, "s_u_adh_mm", [row]), *of_tests(result, "N_u_adh_kN", [row])]
        yield value(f"{name}: s_u,adh in mm and N_u,adh in kN", point, obtained)
    unshifted = of_tests(draft.run(adhesion_line="origin"), "s_u_adh_mm", rows[2:3])
    yield value("With δ0.3 = 0.049 mm and step 6 switched off: s_u,adh in mm", [28.04 / (10 / 0.049 - 20)], unshifted)
    slips = []
    for samples in (9, 10):
        curve = _polygon(curves["Steps 1 to 4"][0], 2001)
        curve.load[401 : 401 + samples] = 10
        found = loss_of_adhesion(curve, True)
        slips.append(found and found.point.displacement)
    yield value("s_u,adh in mm with a dip under the line at 0.4 mm, of 9 and of 10 samples", [22 / 30, 0.4], slips)
    slip, load = np.array([0, 0.4, 0.7, 0.8]), np.array([0, 30.0, 36, 38])
    ends = [loss_of_adhesion(Curve(slip[:samples], load[:samples]), True) for samples in (4, 3)]
    name = "s_u,adh in mm where the record ends one sample after the crossing, and before it at 0.7 mm"
    yield value(name, [22 / 30, 0.7], [end and end.point.displacement for end in ends])


@case(Origin.AS_READ, f"EAD 330087, B.1.5 and B.2.1, {AS_READ}")
def procedure(folder: Path) -> Iterator[Value]:
    """Sampling, the rate of loading, and the 2 % by which a load in the register may be off its record."""
    draft = Draft(folder)

    def pulled(seconds: float = 70, hertz: float = 4, **shares: float) -> Row:
        row = draft.one("1")
        peak, time = row["peak_load_kN"], np.arange(0, 1.3 * seconds, 1 / hertz)
        load = np.interp(time / seconds, [0, 0.5, 1, 1.3], [0, 0.75 * peak, peak, 0.7 * peak])
        draft.record(row, time_s=time, load_kN=load, displacement_mm=time / seconds)
        row |= {column: share * peak for column, share in shares.items()}
        return row

    draft.probe("Samples a second", {2.9: DEVIATION, 3: ACCEPTED}, lambda hertz: pulled(hertz=hertz))
    draft.probe("Seconds to the peak", {58: DEVIATION, 62: ACCEPTED, 178: ACCEPTED, 185: DEVIATION}, pulled)
    verdicts = {0.979: BLOCKER, 0.981: ACCEPTED, 1.019: ACCEPTED, 1.021: BLOCKER}
    draft.probe("The register's peak load over the record's", verdicts, lambda share: pulled(peak_load_kN=share))
    verdicts = {1.019: ACCEPTED, 1.021: BLOCKER}
    draft.probe("The register's N_u,adh over the record's peak", verdicts, lambda share: pulled(adhesion_load_kN=share))
    return draft.verdicts()
