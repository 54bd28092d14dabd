"""Limits: no series is passed over."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, kn_for_unit_stress, listed
from assess.validation.cases.ead.printed import AS_READ
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, cell, cells, verdict

_ADOPTED = {"source": "A synthetic report", "drilling": "HD"}
_SOUND = {"alpha": 1, "cv_F": 5}


def _total(draft: Draft, **readings: str) -> Any:
    return cell(draft.run(**readings), "reductions", "total")


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.6), (A.3) and (A.4)")
def scatter(folder: Path) -> Iterator[Value]:
    """The total reduction where one series alone scatters by 5 % more than is free."""
    free = dict.fromkeys(("1", "2", "3", "4", "5", "6"), 15) | dict.fromkeys(("7", "8", "12", "13", "14", "15"), 20)
    totals: dict[str, list[float]] = {"all": [], "listed": []}
    for series, cv in free.items():
        draft = Draft(folder)
        draft.add(series, cv=cv + 5, sustained_load_kN=30 if series in {"14", "15"} else "")
        for over, found in totals.items():
            found.append(_total(draft, scatter_series=over))
    yield value(f"Series {listed([*free])}", [1 / 1.15] * len(free), totals["all"])
    expected = [1 / 1.15 if series in {"1", "2", "7", "8", "12", "13"} else 1 for series in free]
    yield value("The same, where only those listed under (2.6) count", expected, totals["listed"])


@case(Origin.OTHER_ROUTE, "EAD 330087, (2.1), (2.3), (2.4), (2.6) and (A.5)")
def load_held_and_durability(folder: Path) -> Iterator[Value]:
    """The total reduction where one series alone has α_p or α_4 under 1."""
    for series, bond, required in (("14", 15, 0.55 * 10), ("15", 21, 0.4 * 18.4)):
        draft = Draft(folder).reference(14, 20)
        last = draft.add(series, bond)[-1]
        last["sustained_load_kN"] = 0.85 * required * kn_for_unit_stress(last)
        yield value(f"One test of series {series} held 85 % of N_sust", 0.85, _total(draft))
    draft = Draft(folder).reference()
    for exposure, share in (("reference", 1), ("alkali", 0.85), ("sulphur", 1.01)):
        draft.add("16", 15 * share, exposure=exposure)
    yield value("The slices of series 16 keep 85 % in alkali", 0.85, _total(draft))


@case(Origin.OTHER_ROUTE, "EAD 330087, Table A.1, (2.6) and (A.4)")
def adopted(folder: Path) -> Iterator[Value]:
    """The total reduction where one figure of one adopted result is poor."""
    for series, required in ((7, 0.8), (8, 0.75), (14, 0.9), (15, 0.9)):
        sound = _ADOPTED | _SOUND | {"series": series} | ({"alpha_p": 1} if series > 8 else {})
        poor = {"alpha": (0.7, 0.7 / required), "cv_F": (25, 1 / 1.15), "alpha_p": (0.85, 0.85)}
        poor = {key: pair for key, pair in poor.items() if key in sound}
        totals = [_total(Draft(folder, adopted=[sound | {key: poor[key][0]}]).reference()) for key in poor]
        name = f"Series {series} with α = 0.7; with cv_F = 25 %" + "; with α_p = 0.85" * (series > 8)
        yield value(name, [total for _, total in poor.values()], totals)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.2 and 2.2.1.7, {AS_READ}")
def reach_of_adopted_results(folder: Path) -> Iterator[Value]:
    """An adopted result holds for the sizes and temperatures of its own assessment."""
    cleaning = _ADOPTED | _SOUND | {"series": 7, "diameters": [10, 16]}
    creep = _ADOPTED | _SOUND | {"series": 14, "alpha_p": 1, "temperature_range": "T1"}
    verdicts = []
    for results in ([cleaning, creep], [creep, creep | {"temperature_range": "T2"}]):
        draft = Draft(folder, diameters=[8, 10, 12, 16, 20], temperature_range="T2", adopted=results).reference()
        verdicts.append(verdict(result := draft.run(), "adopted/HD/14/range"))
        if cleaning in results:
            sizes = [each.scope.diameters for each in result.assessment.blockers if "adopted/HD/7/size" in each.code]
            yield value("Sizes blocked, of φ8 to φ20, on series 7 for φ10 to φ16", [[8, 20]], sizes)
    yield value("Range T2, on series 14 for T1 alone, and for both", [BLOCKER, ACCEPTED], verdicts)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.2.1 and (2.6), with each size's own reduction")
def own_reduction(folder: Path) -> Iterator[Value]:
    """A poor result of φ20 in series 7 or 8 reduces φ20 alone."""
    for series, required in (("7", 0.8), ("8", 0.75)):
        draft = Draft(folder, diameters=[12, 20]).reference(14).reference(14, size=20)
        draft.add(series, 13.9)
        draft.add(series, 14 * 0.6, 20)
        totals = cells(draft.run(reductions="per_size").details, "sizes", "total")
        yield value(f"Total of φ12 and φ20, for α = 0.6 in series {series}", [1, 0.6 / required], totals)


@case(Origin.AS_READ, f"EAD 330087, Table A.1, {AS_READ}")
def sizes_beyond_the_tests(folder: Path) -> Iterator[Value]:
    """φ8 to φ20 are applied for, and each series is run with φ12 alone."""
    largest, smallest = ["1", "2", "7", "8", "9", "10", "11", "12", "13", "S1", "S2"], ["1", "7", "8", "S1"]
    blocked: dict[str, Any] = {}
    for direction, tested in (("D3", largest), ("D2", ["13"])):
        draft = Draft(folder, diameters=[8, 12, 20], seismic=True, installation_direction=direction)
        for series in tested:
            draft.add(series)
        blocked |= {each.code: each.scope.diameters for each in draft.run().assessment.blockers}
    for names, ending, size in ((largest, "", 20), (smallest, "/smallest", 8)):
        obtained = [blocked.get(f"size/HD/{series}{ending}") for series in names]
        yield value(f"Size blocked by series {listed(names)}", [[size]] * len(names), obtained)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.1, {AS_READ}")
def warm_references(folder: Path) -> Iterator[Value]:
    """Tests of φ20 at 50 °C do not stand for series 1 or 2 of that size."""
    draft = Draft(folder, diameters=[12, 20], temperature_range="T2").reference().reference(size=20, temperature_C=50)
    result = draft.run()
    yield value("Series 1 and 2", [BLOCKER] * 2, [verdict(result, f"size/HD/{series} ") for series in "12"])


@case(Origin.OTHER_ROUTE, "EAD 330087, A.1 and A2.9")
def borrowed_series(folder: Path) -> Iterator[Value]:
    """CD has a weaker series 1 of its own. What it takes from HD is still held against the 14 N/mm² of HD."""
    for series, required in (("7", 0.8), ("8", 0.75), ("12", 0.9), ("13", 0.9), ("14", 0.9)):
        draft = Draft(folder, drilling=["HD", "CD"]).reference(14)
        draft.add("1", 11, drilling="CD")
        draft.add(series, 0.7 * 14)
        total = cell(draft.run(), "reductions", "total", drilling="CD")
        yield value(f"Total reduction of CD, for α = 0.7 in series {series}", 0.7 / required, total)
