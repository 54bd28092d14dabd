"""Limits: the test programme."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, listed
from assess.validation.cases.ead.printed import AS_READ, LINES
from assess.validation.cases.ead.results import ACCEPTED, BLOCKER, DEVIATION, cell, cells, lives_withheld, verdict

_ADOPTED = {"source": "A synthetic report", "drilling": "HD"}


@case(Origin.AS_READ, f"EAD 330087, 1.2.1, {AS_READ}")
def temperature_range(folder: Path) -> Iterator[Value]:
    """The service temperatures that range T3 may have, and those that are declared."""
    ranges = ([24, 40], [23.9, 40], [30, 39.9])
    obtained = [verdict(Draft(folder, temperature_range=each).reference().run(), "T3 asks") for each in ranges]
    yield value("Long and short term: 24/40, 23.9/40 and 30/39.9 °C", [ACCEPTED, BLOCKER, BLOCKER], obtained)
    draft = Draft(folder).complete({12: (14, 20)})
    (use,) = draft.run().eta["intended_use"]
    declared = [use[f"{key}_temperature"] for key in ("min_service", "long_term", "short_term")]
    yield value("Lowest, long-term and short-term °C that are declared by default, as T1", [-40, 24, 40], declared)


@case(Origin.AS_READ, f"EAD 330087, Table A.1, {AS_READ}")
def number_of_tests(folder: Path) -> Iterator[Value]:
    """Each series with its least number of tests, and with one less. Series 3 to 6 are optional."""
    names = [series for series in LINES if series not in {"3", "4", "5", "6", "13"}]
    names.sort(key=lambda name: (name.startswith("S"), float(name.lstrip("S"))))
    for fewer, expected in ((0, []), (1, names)):
        draft = Draft(folder, fire=True, seismic=True)
        for series in names:
            draft.add(series, 10, count=LINES[series][2] - fewer)
        codes = [blocker.code.split("/") for blocker in draft.run().assessment.blockers]
        short = [series for series in names if ["count", "HD", series] in (code[:3] for code in codes)]
        yield value(f"Series with too few tests, with {'one less' if fewer else 'the least number'}", expected, short)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.7 and A.1, {AS_READ}")
def stray_temperatures(folder: Path) -> Iterator[Value]:
    """Too few tests at a temperature outside the programme block only where the programme rests on them."""
    verdicts = []
    for service in ("T1", "T2"):
        draft = Draft(folder, temperature_range=service)
        draft.add("14", count=4, temperature_C=60)
        draft.add("7", count=4, temperature_C=30, batch="other")
        draft.add("7", temperature_C=21 if service == "T1" else 35)
        result = draft.run()
        verdicts.append([verdict(result, f"{group}: too few") for group in ("60 °C", "batch other")])
    yield value("Four tests of series 14 at 60 °C, for range T1 and T2", [DEVIATION, BLOCKER], [v[0] for v in verdicts])
    name = "Four of series 7 at 30 °C, beside five at 21 °C and beside five at 35 °C"
    yield value(name, [DEVIATION, BLOCKER], [each[1] for each in verdicts])


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.2 to 2.2.1.6 and 2.2.1.10, {AS_READ}")
def required_series(folder: Path) -> Iterator[Value]:
    """The series that are missing beside 1 and 2, and the exemptions from them."""
    always, mild = ["10", "11", "14", "15", "16"], {"installation_temperature": [1, 40]}
    products: list[tuple[str, dict[str, Any], list[str]]] = [
        ("No exemption", {}, ["7", "8", "9", "12", "17"]),
        (
            "Direction D2, no cleaning",
            {"installation_direction": "D2", "exemptions": {"no_cleaning": True}},
            ["8", "9", "13", "17"],
        ),
        (
            "Direction D1, cement with no cleaning, dry exposure only",
            {
                "installation_direction": "D1",
                "exemptions": dict.fromkeys(("no_cleaning", "cement_based", "dry_exposure_only"), True),
            },
            ["9"],
        ),
        (
            "Concrete from 1 °C, mortar from 5 °C",
            mild | {"exemptions": {"minimum_mortar_temperature": 5}},
            ["7", "8", "12", "17"],
        ),
        (
            "Concrete from 1 °C, mortar from 4.9 °C",
            mild | {"exemptions": {"minimum_mortar_temperature": 4.9}},
            ["7", "8", "9", "12", "17"],
        ),
        (
            "Concrete from 0 °C, mortar from 5 °C, resistant bars only",
            {
                "installation_temperature": [0, 40],
                "exemptions": {"minimum_mortar_temperature": 5, "corrosion_resistant_rebar": True},
            },
            ["7", "8", "9", "12"],
        ),
    ]
    for name, product, further in products:
        codes = [blocker.code for blocker in Draft(folder, **product).reference().run().assessment.blockers]
        missing = [code.rpartition("/")[2] for code in codes if code.startswith("missing/")]
        yield value(name, sorted(always + further, key=int), missing)


@case(Origin.AS_READ, f"EAD 330087, 2.2.1.1, 2.2.3, 2.2.4 and Table A.1, {AS_READ}")
def sizes(folder: Path) -> Iterator[Value]:
    """The sizes that have to be among those tested."""
    verdicts = []
    for tested in ((8, 12, 20), (8, 20)):
        draft = Draft(folder, diameters=[8, 10, 12, 16, 20], seismic=True)
        for size in tested:
            draft.add("1", size=size)
            draft.add("S1", size=size)
        result = draft.run()
        verdicts.append([verdict(result, words) for words in ("with φ12 are missing", "and Table A.1 asks for")])
    yield value("Series 1 and S1 with φ8, φ12 and φ20", [ACCEPTED, ACCEPTED], verdicts[0])
    yield value("Series 1 and S1 with φ8 and φ20 alone", [DEVIATION, DEVIATION], verdicts[1])
    planned = cells(result.details, "programme", "diameter", series="7")
    yield value("Sizes planned for series 7, of five from φ8 to φ20", [8, 12, 20], planned)
    details = Draft(folder, diameters=[8, 10, 12]).reference().run().details
    cracked = [series for series in cells(details, "programme", "series") if series in {"3", "4", "5", "6"}]
    yield value("Series in cracked concrete where φ12 is the largest size", ["3", "5"], cracked)
    for applied, closest in (([16, 20, 24], 20), ([16, 25], 16)):
        details = Draft(folder, diameters=applied, seismic=True).reference().run().details
        planned = [size for name in ("S3.1", "S3.2") for size in cells(details, "programme", "diameter", series=name)]
        yield value(f"Size planned for series S3.1 and S3.2, of φ{listed(applied)}", [closest] * 2, planned)
    draft = Draft(folder, diameters=[8, 10, 12, 16]).complete({10: (14, 20), 12: (14, 20)})
    declared = [bool(k_b) for k_b in cells(draft.run().eta, "bond", "k_b", concrete="C20/25")]
    yield value("φ8, φ10, φ12 and φ16 are declared on tests of φ10 and φ12", [False, True, True, False], declared)
    draft = Draft(folder, diameters=[16], fire=True).reference(9, size=16)
    draft.heated((theta, 12 * 0.98**theta) for theta in (50, 90, 130))
    yield value("f_bm(21 °C) in N/mm² where only φ16 was tested, with 9", 9, cell(draft.run(), "fire", "f_bm_ambient"))


@case(Origin.AS_READ, f"EAD 330087, A2.4, {AS_READ}")
def conversion_exponent(folder: Path) -> Iterator[Value]:
    """An exponent m under 0.3 needs tests in low and high strength concrete, which bear it out to two decimals."""
    draft = Draft(folder).reference(10, 10 * 2.5**0.35)
    yield value(
        "m = 0.3 and 0.29, where the tests show 0.35",
        [ACCEPTED, BLOCKER],
        [verdict(draft.run(m=m), "exponent/") for m in (0.3, 0.29)],
    )
    draft = Draft(folder, diameters=[8, 12, 20])
    for size, shown in ((8, 0.2045), (12, 0.2055), (20, 0.1)):
        draft.reference(10, 10 * math.exp(shown * math.log(50 / 20)), size)
    refused = [blocker.code for blocker in draft.run(m=0.2).assessment.blockers if "exponent" in blocker.code]
    yield value("Blockers at m = 0.2, where φ8, φ12 and φ20 show 0.2045, 0.2055 and 0.1", ["exponent/HD/d12"], refused)


@case(Origin.OTHER_ROUTE, "EAD 330087, 2.2.1.2, 2.2.1.7 to 2.2.1.9, (2.6) and A2.7")
def adopted_results(folder: Path) -> Iterator[Value]:
    """Results taken from an assessment under EAD 330499. That of series 14 holds for 50 years alone."""
    adopted = [
        {"series": 7, "alpha": 0.72, "cv_F": 30},
        {"series": 8, "alpha": 0.9, "cv_F": 30.1},
        {"series": 14, "alpha": 1, "cv_F": 5, "alpha_p": 0.95},
        {"series": 16, "alpha_4": 0.98},
    ]
    draft = Draft(folder, working_life=[50, 100], adopted=[_ADOPTED | each for each in adopted]).reference()
    result = draft.run()
    total = cell(result, "reductions", "total", working_life=50)
    yield value("Total reduction for α_4 = 0.98, cv_F = 30.1 % and α = 0.72 in series 7", 0.98 / 1.303 * 0.9, total)
    obtained = [verdict(result, f"scatter/HD/{series}/") for series in (7, 8)]
    yield value("Adopted scatter of 30 and 30.1 %", [ACCEPTED, BLOCKER], obtained)
    yield value("Working life in years that still lacks series 14", [100], lives_withheld(result, "missing/HD/14"))
    yield value("A note says so", True, any("an adopted result is for 50" in each.message for each in result.findings))
