"""The declared fire curve, as a table and as a function with its numbers."""

from collections.abc import Iterator

from assess.ead330087.fire.curve import FireCurve
from assess.report.document.blocks import Inline, Table, Traced, marked
from assess.report.document.numbers import joined, number
from assess.results.result import Result

FUNCTIONS = {"exponential": "{a} · e$^−{b} · θ$", "power": "{a} · θ$^−{b}$"}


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
