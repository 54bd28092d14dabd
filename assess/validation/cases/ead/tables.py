"""The tables and worked examples of the EAD."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from assess import api, concrete
from assess.ead330087.programme import constants
from assess.ead330087.programme.slots import sizes_to_test
from assess.eta.cover import REDUCED_SEISMIC_COVER, SEISMIC_COVER
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft
from assess.validation.cases.ead.printed import CLASSES, DEGRADATION, F_BD, F_CK, LINES, REQUIRED
from assess.validation.cases.ead.results import ACCEPTED, DEVIATION, cell, cells, verdict

_ALONG = "C12/15 to C50/60"


@case(Origin.PRINTED, "EAD 330087, Tables 1.1 and 1.2")
def minimum_cover(folder: Path) -> Iterator[Value]:
    """The minimum concrete cover, by drilling method and size."""
    depths, methods = {24: 1000, 25: 1500, 40: 200}, ["HD", "HDB", "DD", "CD"]
    draft = Draft(folder, diameters=list(depths), drilling=methods, max_embedment=depths)
    details, where = draft.reference().run().details, "φ24 at l_v = 1000 mm, φ25 at 1500 mm and φ40 at 200 mm"
    for drilling in methods:
        small, large, straying = (50, 60, 0.08) if drilling == "CD" else (30, 40, 0.06)
        for key, aid, share in (("c_min_mm", "without", straying), ("c_min_with_aid_mm", "with", 0.02)):
            expected = [small + share * 1000, large + share * 1500, 2 * 40]
            obtained = cells(details, "cover", key, drilling=drilling)
            yield value(f"c_min in mm, {drilling} {aid} drilling aid: {where}", expected, obtained)


@case(Origin.PRINTED, "EAD 330087, Table 2.1 and 2.2.10")
def essential_characteristics(folder: Path) -> Iterator[Value]:
    """The essential characteristics, and which are assessed."""
    draft = Draft(folder, fire=True).complete({12: (14, 20)})
    draft.heated((theta, 20 * 0.98**theta) for theta in range(40, 240, 10))
    eta, none = draft.run().eta, "no performance assessed"
    clauses = ["2.2.1", "2.2.2", "2.2.3", "2.2.6", "2.2.4", "2.2.5", "2.2.10", "2.2.7", "2.2.8", "2.2.9"]
    yield value("Number", [*range(1, 11)], cells(eta, "characteristics", "number"))
    yield value("Clause", clauses, cells(eta, "characteristics", "clause"))
    expected = [*["declared"] * 3, none, none, none, "class A1", "declared", none, none]
    yield value("Static values and fire, for 50 years", expected, cells(eta, "characteristics", "performance"))
    draft.product["working_life"] = [50, 100]
    yield value("Line 9, for 100 years", "declared", cells(draft.run().eta, "characteristics", "performance")[8])
    for row in draft.rows:
        row |= {"duration_days": 100} if row["series"] == "14" else {}
    performance = cells(draft.run().eta, "characteristics", "performance")
    expected = ["partly declared", "declared", "not declared"]
    yield value(
        "Lines 1, 8 and 9, if series 14 is too short for 100 years", expected, performance[:1] + performance[7:9]
    )


def _example(folder: Path, line: list[float], *printed: list[float | None]) -> Iterator[Value]:
    result = Draft(folder).complete({12: (line[0], line[-1])}).run()
    obtained = cells(result.details, "bond", "f_bm")[2:]
    yield value("f_bm in N/mm², C20/25 to C50/60", line, obtained, absolute=0.05)
    steps = [step or None for step in cells(result.details, "bond", "f_bm_rqd_d")]
    yield value(f"f_bm,rqd,d in N/mm², {_ALONG}", printed[0], steps)
    yield value(f"k_b, {_ALONG}", printed[1], cells(result.eta, "bond", "k_b"))
    yield value(f"f_bd,PIR in N/mm², {_ALONG}", printed[2], cells(result.eta, "bond", "f_bd_pir"))
    yield value("A blocker stands", False, result.blocked)


@case(Origin.PRINTED, "EAD 330087, Table 2.2")
def example_a(folder: Path) -> Iterator[Value]:
    """Example A, from a synthetic campaign with its two strengths: no reduction."""
    return _example(folder, [11.1, 12.5, 13.9, 15.3, 16.7, 18.1, 19.5], [*REQUIRED], [1.0] * 9, [*F_BD])


@case(Origin.PRINTED, "EAD 330087, Table 2.3")
def example_b(folder: Path) -> Iterator[Value]:
    """Example B, likewise: the strength required in C50/60 is not reached."""
    return _example(
        folder,
        [11.1, 11.8, 12.4, 13.1, 13.8, 14.4, 15.1],
        [7.1, 8.6, 10.0, 11.6, 11.6, 13.1, 13.1, 13.1, 14.5],
        [1.0, 1.0, 1.0, 1.0, 0.89, 0.90, 0.82, 0.76, 0.79],
        [1.6, 2.0, 2.3, 2.7, 2.7, 3.0, 3.0, 3.0, 3.4],
    )


@case(Origin.PRINTED, "EAD 330087, Table 2.4")
def example_c(folder: Path) -> Iterator[Value]:
    """Example C, likewise: neither required strength is reached."""
    return _example(
        folder,
        [7.9, 9.1, 10.3, 11.5, 12.7, 13.9, 15.1],
        [None, None, 7.1, 8.6, 10.0, 10.0, 11.6, 13.1, 14.5],
        [None, None, 0.71, 0.74, 0.76, 0.69, 0.73, 0.76, 0.79],
        [None, None, 1.6, 2.0, 2.3, 2.3, 2.7, 3.0, 3.4],
    )


@case(Origin.PRINTED, "EAD 330087, Table 2.5")
def degradation_of_cast_in_bars(folder: Path) -> Iterator[Value]:
    """The degradation factors, found by making one cycle of series S1 weak at a time."""
    factors = []
    for column in DEGRADATION:
        draft = Draft(folder, seismic=True).reference()
        for row in draft.add("S1", 20):
            row[column] = row["cycle_1_kN"] / 20 * 0.2 * 8.6  # α_test = 0.2
        factors.append(0.2 / cell(draft.run(), "seismic", "alpha_seis"))
    yield value("α_i for cycles 1, 2, 5, 10 and the residual test", [*DEGRADATION.values()], factors)


@case(Origin.PRINTED, "EAD 330087, Table 2.6 and 2.2.5.3")
def seismic_cover(_: Path) -> Iterator[Value]:
    """The cover under seismic loading."""
    yield value("At an edge, to the first and the second edge, in φ", [4, 8], SEISMIC_COVER["edge"])
    yield value("At a corner, to the first and the second edge, in φ", [6, 6], SEISMIC_COVER["corner"])
    yield value("Where the bars match cast-in ones, in φ", 2, REDUCED_SEISMIC_COVER)


@case(Origin.PRINTED, "EAD 330087, Table A.1, with 2.2.1.1, 2.2.1.8 and 2.2.1.9")
def programme(folder: Path) -> Iterator[Value]:
    """The tests that are planned for five sizes from φ8 to φ32, set 1000 mm deep."""
    planned = []
    for direction in ("D3", "D2"):
        draft = Draft(folder, diameters=[8, 12, 16, 20, 32], fire=True, seismic=True, installation_direction=direction)
        (draft.write() / "tests.csv").unlink()
        planned += [row for row in api.plan(folder).added if (row["series"] == "13") == (direction == "D2")]
    sizes = dict.fromkeys(("1", "7", "8"), (8, 12, 32)) | dict.fromkeys(("S1", "S2"), (8, 20, 32))
    sizes_of: dict[str, tuple[int, ...]] = {"2": (12, 32), "S3.1": (20,), "S3.2": (20,), **sizes}
    sizes_of |= dict.fromkeys(("4", "6", "9", "10", "11", "12", "13"), (32,))
    for series in sorted(LINES, key=lambda name: (name.startswith("S"), float(name.lstrip("S")))):
        name, length, count = LINES[series]
        count *= 3 if series == "16" else 1
        fixed = {"16": 30, "17": 70}.get(series, 1000)
        expected = [f"{count} × φ{d}, {length * d or fixed} mm {name}".strip() for d in sizes_of.get(series, (12,))]
        rows = (row for row in planned if row["series"] == series)
        kinds = Counter(f"φ{row['diameter_mm']:g}, {row['embedment_mm']:g} mm {row['concrete']}" for row in rows)
        yield value(f"Line {series}", expected, [f"{n} × {kind}".strip() for kind, n in kinds.items()])


@case(Origin.PRINTED, "EAD 330087, Table A.2")
def number_of_sizes(folder: Path) -> Iterator[Value]:
    """How many sizes have to be tested."""
    expected = [1, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5]
    yield value("Sizes to test for 1 to 11 applied for", expected, [sizes_to_test(n) for n in range(1, 12)])
    verdicts = []
    for sizes in ([8, 10, 12, 16, 20], [8, 10, 12, 14, 16, 20]):
        draft = Draft(folder, diameters=sizes)
        for size in (8, 12, 20):
            draft.add("1", size=size)
        verdicts.append(verdict(draft.run(), "sizes are tested"))
    yield value("Three sizes tested, of 5 and of 6", [ACCEPTED, DEVIATION], verdicts)


@case(Origin.PRINTED, "EAD 330087, Table A.3")
def limiting_displacement(_: Path) -> Iterator[Value]:
    """The limiting displacement, on both sides of each change of size."""
    sizes = (8, 24, 25, 40, 41)
    yield value(f"δ_1 in mm for φ = {sizes}", [1.5, 1.5, 2, 2, 3], [constants.delta_1(size) for size in sizes])


@case(Origin.PRINTED, "EAD 330087, Table A.4")
def bond_of_cast_in_bars(_: Path) -> Iterator[Value]:
    """The bond strength of cast-in bars."""
    yield value("Class", CLASSES, [each.name for each in concrete.CLASSES])
    yield value("f_ck in N/mm²", F_CK, [each.f_ck for each in concrete.CLASSES])
    yield value("f_bm,rqd in N/mm²", REQUIRED, [each.f_bm_rqd for each in concrete.CLASSES])
    yield value("f_bd in N/mm²", F_BD, [each.f_bd for each in concrete.CLASSES])
