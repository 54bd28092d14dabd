"""The declared tables beyond bond: seismic cover, fire, tension anchors, minimum cover and the overview."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from assess.ead330087.fire.curve import FireCurve
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.eta import cover
from assess.report.document import Inline, Table, Traced, marked
from assess.report.numbers import NONE, cell, joined, number
from assess.results.result import Result
from assess.trace import Quantity

FUNCTIONS = {"exponential": "{a} · e$^−{b} · θ$", "power": "{a} · θ$^−{b}$"}


def overview(result: Result) -> Table:
    rows = [[str(r["number"]), r["name"], r["clause"], r["performance"]] for r in result.declared["characteristics"]]
    return Table("Essential characteristics", ["No", "Characteristic", "Clause", "Performance"], rows, "rwll")


def seismic_cover(result: Result, provisional: bool = True) -> Iterator[Table]:
    alike: dict[tuple[bool, bool], dict[str, Quantity]] = defaultdict(dict)
    for row, computed in zip(result.declared["seismic_cover"], result.traced["splitting"], strict=True):
        if row["reduced"] or provisional:
            alike[bool(computed["reduced"].value), not row["reduced"]][row["drilling"]] = computed["reduced"]
    rows: list[list[Inline]] = []
    for (reduced, withheld), methods in alike.items():
        for position, distances in cover.SEISMIC_COVER.items():
            texts = [f"≥ {cover.REDUCED_SEISMIC_COVER if reduced else distance} φ" for distance in distances]
            behind = tuple(dict.fromkeys(methods.values()))
            values = [Traced(f"({text})" if withheld else text, behind) for text in texts]
            rows.append([joined(list(methods)), position.capitalize(), *values])
    if rows:
        header = ["Drilling", "Position", "To the first edge", "To the second edge"]
        yield Table(marked("Minimum cover under seismic action $c_min,seis$"), header, rows, "llcc")


def fire_curves(result: Result) -> Iterator[Table]:
    stands = {row["drilling"] for row in result.declared["fire"] if row["a"]}
    rows: list[list[Inline]] = []
    for method in result.assessment.methods:
        if curve := method.fire.curve:
            wrap = "{}" if method.drilling[0] in stands else "({})"
            values = [Traced(wrap.format(number(curve[s].value, 5)), (curve[s],)) for s in ("a", "b", "θ_max")]
            cut = f" ≤ {curve['f_bm,max'].value:g}" if "f_bm,max" in curve else ""
            rows.append([joined(method.drilling), marked(FUNCTIONS[curve.model].format(a="a", b="b") + cut), *values])
    if rows:
        header: list[Inline] = ["Drilling", marked("$f_bm$(θ) in N/mm²"), "a", "b", marked("$θ_max$ in °C")]
        yield Table(marked("Bond in fire: $k_fi$(θ) = $f_bm$(θ) / (4.3 · $f_bd,PIR$) ≤ 1"), header, rows, "llrrr")


def fire_function(curve: FireCurve) -> str:
    """The declared function with its numbers, to be `marked`."""
    function = FUNCTIONS[curve.model].format(a=number(curve["a"].value, 5), b=number(curve["b"].value, 4))
    return f"min({function}; {curve['f_bm,max'].value:g})" if "f_bm,max" in curve else function


def anchors(result: Result) -> Iterator[Table]:
    keys = ["N_Rk_s_kN", *(f"N_Rk_s_fi_R{minutes}_kN" for minutes in FIRE_MINUTES)]
    rows = [[row["name"], *(cell(row[key], 2) for key in keys)] for row in result.declared["tension_anchors"]]
    if rows:
        header: list[Inline] = ["Anchor", marked("$N_Rk,s$"), *(f"R{minutes}" for minutes in FIRE_MINUTES)]
        used = len(header) if rows[0][-1] != NONE else 2
        caption = "Steel failure of tension anchors in kN" + (": $N_Rk,s$, and $N_Rk,s,fi$ in fire" if used > 2 else "")
        yield Table(marked(caption), header[:used], [row[:used] for row in rows], "l" + "r" * (used - 1))


def minimum_cover(places: Collection[tuple[str, float]]) -> Table:
    """For these drilling methods and diameters."""
    alike: dict[tuple[bool, float, float, float], list[str]] = defaultdict(list)
    for drilling, is_large in dict.fromkeys((drilling, size >= cover.LARGE_BAR) for drilling, size in places):
        free, guided = (cover.drilling_allowance(drilling, aid).value for aid in (False, True))
        alike[is_large, cover.base_cover(drilling, is_large).value, free, guided].append(drilling)
    rows: list[list[Inline]] = [
        [
            joined(methods),
            f"{'≥' if is_large else '<'} {cover.LARGE_BAR} mm",
            *(marked(f"{base:g} mm + {factor:g} · $l_v$ ≥ 2 φ") for factor in factors),
        ]
        for (is_large, base, *factors), methods in alike.items()
    ]
    header = ["Drilling", "φ", "Without drilling aid", "With drilling aid"]
    return Table(marked("Minimum concrete cover $c_min$"), header, rows, "lccc")
