"""From the series to the declared values, characteristic by characteristic."""

from collections import defaultdict
from collections.abc import Iterator

from assess.concrete import C20, CLASSES
from assess.ead330087.fire.curve import FireCurve
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.constants import listed, size
from assess.ead330087.static.reductions import FACTORS
from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.report.declared.cover import minimum_cover
from assess.report.declared.fire import fire_function
from assess.report.document.blocks import Block, Gallery, Heading, Inline, Paragraph, Table, Working, marked
from assess.report.document.listing import listing
from assess.report.document.numbers import cell, joined
from assess.report.plots import fire, seismic, static
from assess.results.result import Result
from assess.trace import Quantity, Values, ancestry

_CELL = {"f_bm": 2, "f_bm,rqd,d": 1, "k_b": 2, "f_bd,PIR": 1, "f_bm,cr,rqd": 2, "f_bm,cr,t": 2, "α_lb": 1}
_CELL |= {"f_bm,seis": 2, "f_bm,d,seis": 1, "k_b,seis": 2}
_SIZE = dict.fromkeys(("f_bm,t,1", "f_bm,t,2"), 2) | {"k_total": 3}
_SIZE |= dict.fromkeys(("f_bm,20", "f_bm,50", "f_bm,cr,t,20", "f_bm,cr,t,50", "f_bm,20,seis", "f_bm,50,seis"), 2)


def sections(method: MethodResult) -> Iterator[Block]:
    if any("f_bm,20" in each for each in method.sizes.values()):
        yield from _bond(method)
    if method.seismic.by_life:
        yield from _seismic(method)
    if method.splitting.results and "s_max" in method.splitting.results:
        yield from _splitting(method, method.splitting.results)
    if method.fire.curve:
        yield from _fire(method, method.fire.curve)


def _bond(method: MethodResult) -> Iterator[Block]:
    product = method.product
    yield Heading("Bond strength and its factors (2.2.1.11 to 2.2.3)", 2)
    for reduction in method.reductions.by_life.values():
        yield Working([reduction[symbol] for symbol in FACTORS if reduction[symbol].value < 1] + [reduction["k_total"]])
    places = [(life, diameter) for life in product.working_life for diameter in product.diameters]
    rows = [method.tested_strengths[diameter] | method.sizes[life, diameter] for life, diameter in places]
    names = {"Years": [str(life) for life, _ in places], "Size": [size(diameter) for _, diameter in places]}
    yield from listing("Strengths by size", rows, names, _SIZE)
    alike: dict[tuple[float, float], list[tuple[int, float]]] = defaultdict(list)
    for place in places:
        if (*place, C20.name) in method.cells:
            alike[method.sizes[place]["f_bm,20"].value, method.sizes[place]["f_bm,50"].value].append(place)
    if not alike:
        return

    def cells(place: tuple[int, float]) -> list[Values]:
        return [method.cells[*place, concrete.name] for concrete in CLASSES]

    def title(same: list[tuple[int, float]]) -> str:
        return (
            f"{listed({d for _, d in same})}; "
            f"{joined([str(life) for life in sorted({life for life, _ in same})])} years"
        )

    yield Gallery([static.steps(cells(same[0]), title(same)) for same in alike.values()])
    life, diameter = weakest = alike[min(alike, key=sum)][-1]
    caption = f"The weakest size class by class: {size(diameter)}, {life} years (0: no step is reached)"
    yield from listing(caption, cells(weakest), {"Class": [concrete.name for concrete in CLASSES]}, _CELL)
    top = cells(weakest)[-1]
    yield Working(_steps_to([top[symbol] for symbol in ("k_b", "f_bd,PIR", "α_lb")], {"cell", "size"}))


def _steps_to(results: list[Quantity], levels: set[str]) -> list[Quantity]:
    return [quantity for quantity in ancestry(results) if quantity.formula and quantity.of.level in levels]


def _seismic(method: MethodResult) -> Iterator[Block]:
    yield Heading("Seismic bond (2.2.4)", 2)
    for factors in method.seismic.by_life.values():
        lowest = min(factors["α_seis"].parents(), key=lambda alpha: alpha.value)
        yield Working([*_steps_to([lowest], {"degradation"}), factors["α_seis"], factors["β_cv,seis"]])


def _splitting(method: MethodResult, splitting: Values) -> Iterator[Block]:
    yield Heading("Seismic cover (2.2.5)", 2)
    symbols = ("s_max", "s_max,m", "r_strength", "r_energy", "r_residual", "cv_F", "cv_δ", "reduced")
    yield Working([splitting[symbol] for symbol in symbols if symbol in splitting and splitting[symbol].formula])
    trials = method.evidence.counted("S3.1", "S3.2")
    if any(trial.envelope for trial in trials):
        yield Gallery([seismic.envelopes(trials, splitting["s_max"].value)], 1)


def _fire(method: MethodResult, curve: FireCurve) -> Iterator[Block]:
    yield Heading("Bond at increased temperature (2.2.7, 2.2.8)", 2)
    function, highest = fire_function(curve), f"{curve['θ_max'].value:g} °C"
    factor = f"$k_fi$(θ) = $f_bm$(θ) / (4.3 · $f_bd,PIR$) ≤ 1 from 21 °C to {highest}, and 0 above."
    yield Paragraph(marked(f"The {curve.model} function is $f_bm$(θ) = {function} N/mm². With it, {factor}"))
    fits = list(curve.fits.values())
    yield from listing("Functions fitted", fits, {"Function": list(curve.fits)}, {"a_fit": 3, "b_fit": 5, "cv": 1})
    examples = {f"{life} years": step["f_bd,PIR"].value for (life, _), step in method.fire_factors.steps.items()}
    caption: Inline = marked(f"Bond against temperature, with $f_bm$(θ) = {function}.")
    plots = [fire.bond_against_temperature(curve, caption)]
    yield Gallery(plots + ([fire.reduction_factor(curve, examples)] if examples else []))
    symbols = {"θ": 0, "f_bm(θ)": 2, "f_bd,PIR": 1, "k_fi(θ)": 3, "f_bd,fi(θ)": 2}
    lives = {"Years": [str(life) for life, _ in method.fire_factors.steps]}
    yield from listing("In C20/25, good bond", list(method.fire_factors.steps.values()), lives, symbols)
    full = {strength: ledger for (_, strength), ledger in method.fire_factors.full_capacity.items() if "θ_k" in ledger}
    if shown := [full[concrete.f_bd] for concrete in CLASSES if concrete.f_bd in full]:
        header: list[Inline] = [marked("$f_bd,PIR$ in N/mm²"), *(f"{ledger['f_bd,PIR'].value:.1f}" for ledger in shown)]
        row = [marked("$θ_k$ in °C"), *(cell(ledger["θ_k"], 0) for ledger in shown)]
        yield Table(marked("Full capacity is kept up to $θ_k$"), header, [row], "l" + "r" * len(shown))


def anchors_and_cover(result: Result) -> Iterator[Block]:
    anchors = result.assessment.anchors
    yield Heading("Tension anchors and cover" if anchors else "Cover")
    symbols = {"A_s,thread": 1, "A_s,bolt": 1, "f_uk": 0, "A_s,bar": 1, "f_uk,bar": 0}
    symbols |= {f"σ_Rk,s,fi,R{minutes}": 0 for minutes in FIRE_MINUTES}
    yield from listing(
        "Areas and strengths (2.2.6, 2.2.9)", anchors, {"Anchor": [a.of.label for a in anchors]}, symbols
    )
    if anchors and result.assessment.product.report.from_customer.application:
        yield Paragraph("The anchors' dimensions and strengths were supplied by the customer.", "small")
    yield minimum_cover(result.assessment.covers)
