"""Limits: what the product's description stands for."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from assess.studies.uncertainty.study import study_of
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft, listed
from assess.validation.cases.ead.results import ACCEPTED, DEVIATION, verdict


@case(Origin.PRINTED, "EAD 330087, 1.2.1")
def named_temperature_ranges(folder: Path) -> Iterator[Value]:
    """The highest long-term and short-term temperatures of the ranges that have a name."""
    for name, printed in (("T1", [24, 40]), ("T2", [50, 80])):
        service = Draft(folder, temperature_range=name).reference().run().assessment.product.service
        yield value(f"{name}, in °C", printed, [service.long_term, service.short_term])


@case(Origin.OWN_RULE, "the manual, on instructions that contradict each other")
def curing_table(folder: Path) -> Iterator[Value]:
    """The curing table is held against the least curing time and the coldest mortar, in each unit."""

    def verdicts(key: str, texts: dict[str, str], **product: Any) -> Value:
        common: dict[str, Any] = {"working_time": "5 min", "curing_time": "3 d"}
        rows = [common | {"temperature": [2 * place, 2 * place + 1], key: text} for place, text in enumerate(texts)]
        rows[-1]["temperature"] = [21, 30]  # which still has to cure as at 21 °C
        result = Draft(folder, installation={"curing": rows}, **product).reference().run()
        (stated,) = (f"`{name}` is {figure}" for block in product.values() for name, figure in block.items())
        obtained = [verdict(result, f"gives {text} as `{key}`") for text in texts]
        return value(
            f"{listed([*texts])}, where {stated.replace('`', '').replace('_', ' ')}", [*texts.values()], obtained
        )

    times = dict.fromkeys(("2880 min", "48 h", "2 d"), ACCEPTED) | dict.fromkeys(
        ("2879 min", "47 h", "1,9 Tage"), DEVIATION
    )
    yield verdicts("curing_time", times, instructions={"curing_time_h": 48})
    for coldest, within, beyond in ((5, "5 - 25 °C", "+4.9 to +25 °C"), (-5, "−5 to +25 °C", "−5.1 to +25 °C")):
        texts = {within: ACCEPTED, beyond: DEVIATION}
        yield verdicts("cartridge_temperature", texts, exemptions={"minimum_mortar_temperature": coldest})


@case(Origin.OTHER_ROUTE, "EAD 330087, B.1.5 and Table A.4; class 2 of IEC 60584-1 from memory")
def default_uncertainty(folder: Path) -> Iterator[Value]:
    """Spans and marks for 2 % of a load, 0.02 mm or 2 % of a displacement, and 2.5 K or 0.75 % of a temperature."""
    draft = Draft(folder, diameters=[12, 16, 20, 25])
    for size, high in ((12, 18.78), (16, 18.77), (20, 18.04), (25, 18.03)):
        draft.reference(14, high, size)
    warm = draft.add("7", 14 * 0.9)[0]
    warm["temperature_C"] = 23
    little, much, *_ = draft.add("14", 15, sustained_load_kN=30)
    little["s_extrapolated_50_mm"], much["s_extrapolated_50_mm"] = 0.57, 1.4
    result = draft.run()
    study = study_of(result)

    def span(criterion: str, of: str) -> list[Any]:
        rows = (each.as_row() for each in study.verdicts)
        (row,) = (row for row in rows if row["criterion"].startswith(criterion) and of in row["of"])
        return [row["low"], row["high"], row["within_uncertainty"]]

    expected = [0.9 * 0.98 / 1.02, 0.9 * 1.02 / 0.98, False]
    yield value("α = 0.9 against 0.8: from, to, and marked", expected, span("Ratio", "series 7"))
    obtained = [span("Extrapolated creep", f"{row['test_id']}, 50") for row in (little, much)]
    yield value("Creep of 0.57 and 1.4 mm against 0.6 mm", [[0.53, 0.61, True], [1.352, 1.448, False]], obtained)
    yield value("23 °C against 24 °C", [20.5, 25.5, True], span("Temperature of a test, upper", warm["test_id"]))
    yield value("Uncertainty in K at 400 °C", 3, result.assessment.product.report.uncertainty.of_temperature(400))
    steps = [step for step in study.steps if step.key == "k_b" and step.place["concrete"] == "C50/60"]
    name = (
        "Marked size and its span of k_b in C50/60, of φ12, φ16, φ20 and φ25 with 18.78, 18.77, 18.04 and 18.03 N/mm²"
    )
    yield value(name, [[16, 0.93, 1], [20, 0.93, 1]], [[s.place["diameter"], s.worst, s.best] for s in steps])
