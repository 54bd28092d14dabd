"""Limits: scatter, reductions and static bond."""

from collections.abc import Iterator
from pathlib import Path

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, kn_for_unit_stress, listed
from assess.validation.cases.ead.printed import AS_READ
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, cell, cells, verdict

_ALONG = "C12/15 to C50/60"


@case(Origin.OTHER_ROUTE, "EAD 330087, 1.1, (A.3) and (A.4)")
def scatter(folder: Path) -> Iterator[Value]:
    """The reduction for scatter and its limit, in each tension series."""
    limits = dict.fromkeys(("1", "2", "3", "4", "5", "6"), (15, 20))
    limits |= dict.fromkeys(("7", "8", "12", "13", "14", "15"), (20, 30))
    draft = Draft(folder)
    for series, (_, most) in limits.items():
        draft.add(series, cv=most, batch="at")
        draft.add(series, cv=most + 0.1, batch="over")
    draft.add("7", count=1, batch="one")
    draft.add("7", count=2, cv=25, batch="two")
    result = draft.run()
    for series, (free, most) in limits.items():
        verdicts = [verdict(result, f"scatter/HD/{series}/d12/{batch}") for batch in ("at", "over")]
        yield value(
            f"Series {series}: β_cv at {most} %, and the verdicts on {most} and {most + 0.1} %",
            [100 / (100 + 3 * (most - free)), ACCEPTED, BLOCKER],
            [cell(result, "series", "beta_cv", series=series, batch="at"), *verdicts],
        )
    obtained = [verdict(result, "scatter/HD/7/d12/one"), cell(result, "series", "cv_F", batch="two")]
    yield value("The scatter of one test, and in per cent that of two", [BLOCKER, 25], obtained)
    draft = Draft(folder).reference(cv=18)
    draft.add("15", 20, cv=25)
    obtained = [cell(draft.run(scatter_series=over), "reductions", "beta_cv") for over in ("all", "listed")]
    name = "min β_cv for 18 % in series 1 and 25 % in series 15: over all series, and over those listed under (2.6)"
    yield value(name, [1 / 1.15, 1 / 1.09], obtained)


@case(Origin.OTHER_ROUTE, "EAD 330087, Table A.1, 2.2.1.8 b) and (2.6) to (2.9)")
def required_ratio(folder: Path) -> Iterator[Value]:
    """The total reduction where one series reaches α = 0.70."""
    required = {
        "7": (0.8, 0.8),
        "8": (0.75, 0.75),
        "12": (0.9, 0.9),
        "13": (0.9, 0.9),
        "14": (0.9, 0.9),
        "15": (0.9, 0.95),
    }
    for series, by_life in required.items():
        draft = Draft(folder, working_life=[50, 100]).reference(14, 20)
        draft.add(series, 0.7 * (20 if series == "15" else 14))
        totals = cells(draft.run().details, "reductions", "total")
        yield value(f"Series {series}, for 50 and 100 years", [0.7 / each for each in by_life], totals)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.1), (2.3), (2.4), (2.6) and (A.5)")
def total_reduction(folder: Path) -> Iterator[Value]:
    """How durability, scatter, the load held and robustness combine."""
    for alkali, sulphur, alpha_4 in ((0.93, 0.9, 0.93), (1.0, 0.81, 0.9), (1.1, 0.95, 1)):
        draft = Draft(folder)
        for exposure, share in (("reference", 1), ("alkali", alkali), ("sulphur", sulphur)):
            draft.add("16", 15 * share, exposure=exposure)
        name = f"α_4 where slices keep {alkali} of their strength in alkali and {sulphur} in sulphurous air"
        yield value(name, alpha_4, cell(draft.run(), "reductions", "alpha_4"))
    draft = Draft(folder).reference(14, 20, cv=17)
    held, frozen = draft.add("14", 15, fc_cube_MPa=30)[0], draft.add("15", 21, fc_cube_MPa=66, sustained_load_kN=25)[0]
    required = [5.5 * kn_for_unit_stress(held) * 1.2**0.3, 7.36 * kn_for_unit_stress(frozen) * 1.1**0.3]
    held["sustained_load_kN"] = 0.81 * required[0]
    draft.add("8", 14 * 0.75 * 0.85)
    result = draft.run()
    loads = [cell(result, "sustained", "N_sust_kN", test_id=row["test_id"]) for row in (held, frozen)]
    yield value("N_sust in kN of series 14 at a cube strength of 30 N/mm², and of 15 at 66", required, loads)
    totals = [cell(each, "reductions", "total") for each in (result, draft.run(alpha_p="divided"))]
    name = "Total for β_cv = 1/1.06, α/rqd.α = 0.85 and α_p = 0.81: as printed, and with α_p divided by 0.90"
    yield value(name, [0.81 / 1.06, 0.85 / 1.06], totals)
    causes = [cause.partition(" from")[0] for cause in cell(result, "reductions", "governing").split("; ")]
    yield value("The factors that govern it", ["min α_p", "min β_cv"], causes)
    cause = cell(result, "reductions", "governing").partition(";")[0].rpartition(" ")[2]
    yield value("The test that sets α_p", held["test_id"], cause)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.1.2, 2.2.2.1, A.2 and A2.9")
def references_and_sizes(folder: Path) -> Iterator[Value]:
    """Which reference a series is held against, and what an untested size takes from its neighbours."""
    sizes = [8, 10, 12, 16, 20]
    draft = Draft(folder, diameters=sizes).reference(15, 21, batch="A").reference(13, 19, 20, batch="A")
    draft.add("1", 12, 8, batch="A")
    draft.add("1", 16, 20, batch="B")
    for batch in ("A", "C"):
        draft.add("12", 12.48, 20, batch=batch)
    draft.add("8", 15, 12, batch="A")
    draft.add("8", 13 * 0.6, 20, batch="A")
    result = draft.run()
    details, along = result.details, f"φ{listed(sizes)}"
    name = "α of 12.48 N/mm² in a batch whose reference has 13, and in one without, where the highest has 16"
    yield value(name, [0.96, 0.78], cells(details, "series", "alpha", series="12"))
    yield value("The latter is", DEVIATION, verdict(result, "no reference in the same batch"))
    name = f"f_bm,t,1 in N/mm² of {along}, where φ8 gave 12, φ12 15, and φ20 13 and 16"
    yield value(name, [12, 12, 15, 13, 13], cells(details, "sizes", "f_bm_t_1"))
    name = f"f_bm,t,2 in N/mm² of {along}, where φ12 gave 21 and φ20 19"
    yield value(name, [21, 21, 21, 19, 19], cells(details, "sizes", "f_bm_t_2"))
    yield value(
        f"Total reduction of {along}, where φ20 has α = 0.6 in series 8", [0.8] * 5, cells(details, "sizes", "total")
    )
    own = cells(draft.run(reductions="per_size").details, "sizes", "total")
    yield value("The same with each size's own series 8, and α = 0.78 in series 12", [*[0.78 / 0.9] * 3, 0.8, 0.8], own)


@case(Origin.AS_READ, f"EAD 330087, 1.2.1, 2.2.2.1 and 2.2.3, {AS_READ}")
def strengths(folder: Path) -> Iterator[Value]:
    """The least bond strength, case a), and the default of α_lb, each by the strengths in C20/25 and C50/60."""
    by_size = {
        8: (7.09, 15),
        10: (7.1, 15),
        12: (10, 18.4),
        14: (10, 18.39),
        16: (15.01, 27.61),
        20: (15, 30),
        25: (18, 27.6),
    }
    draft = Draft(folder, diameters=[*by_size])
    for size, (low, high) in by_size.items():
        draft.reference(low, high, size)
    result = draft.run()
    weak = [blocker.scope.diameters for blocker in result.assessment.blockers if blocker.code.startswith("strength")]
    yield value("Size blocked, where φ8 has 7.09 N/mm² and φ10 7.1", [[8]], weak)
    yield value(f"k_b for 10.0 and 18.4 N/mm², {_ALONG}", [1] * 9, cells(result.details, "bond", "k_b", diameter=12))
    # The line gives 11.40, 12.80, 14.20, 15.59, 16.99 and 18.39, each just under its class's step.
    expected = [1, 1, 1, 0.86, 0.89, 0.90, 0.91, 0.92, 0.93]
    yield value(f"k_b for 10.0 and 18.39 N/mm², {_ALONG}", expected, cells(result.details, "bond", "k_b", diameter=14))
    defaults = cells(result.details, "bond", "alpha_lb", concrete="C20/25")[-3:]
    yield value("α_lb for 15.01 and 27.61, for 15.0 and 30, and for 18 and 27.6 N/mm²", [1.0, 1.5, 1.5], defaults)


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.14) and (2.15)")
def cracked_concrete(folder: Path) -> Iterator[Value]:
    """α_lb from 9 and 12.2 N/mm² for φ12 and from 7 and 10 N/mm² for φ20, in cracked C20/25 and C50/60."""
    draft = Draft(folder, diameters=[12, 16, 20]).reference()
    for series, bond, size in (("3", 9, 12), ("5", 12.2, 12), ("4", 7, 20), ("6", 10, 20)):
        draft.add(series, bond, size)
    # 0.75 f_bm,rqd is 5.3, 6.5, 7.5, 8.7, 9.8, 10.9, 11.9, 12.9, 13.8, and the line of φ20 6.2, 6.6, 7.0, 7.5 … 10.0.
    small, large = [1.0] * 6 + [1.1] * 3, [1.0, 1.0, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4]
    details = draft.run().details
    for size, expected in ((12, small), (16, large), (20, large)):
        yield value(f"φ{size}, {_ALONG}", expected, cells(details, "bond", "alpha_lb", diameter=size))
    lent = cells(draft.run(alpha_lb_neighbours="factor").details, "bond", "alpha_lb", diameter=16)
    yield value("φ16 with the smaller α_lb of its neighbours", small, lent)
    for row in draft.rows[-5:]:
        row |= {"diameter_mm": 16, "embedment_mm": 112}
    factors = cells(draft.run().details, "bond", "alpha_lb", diameter=20)
    yield value("φ20 in C12/15, where series 6 reaches only φ16", 1.5, factors[0])
    del draft.rows[-10:]
    obtained = []
    for sizes in ([12], [12, 14]):
        draft.product["diameters"] = sizes
        result = draft.run()
        obtained.append([cells(result.details, "bond", "alpha_lb", diameter=12)[-1], verdict(result, "incomplete")])
    yield value("φ12 in C50/60 on series 3 and 5 alone, as the largest size", [1.1, ACCEPTED], obtained[0])
    yield value("The same where φ14 is applied for too", [1.5, DEVIATION], obtained[1])
