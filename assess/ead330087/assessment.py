"""The whole assessment, in the order of the EAD."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from assess.campaign.folder import Campaign
from assess.campaign.product.model import Product
from assess.ead330087.fire import curve
from assess.ead330087.long_term import corrosion, freeze_thaw, held_load, slices, sustained
from assess.ead330087.minimum_cover import assess_cover
from assess.ead330087.seismic import efficiency, splitting
from assess.ead330087.series import adoption, completeness, statistics
from assess.ead330087.series.evidence import Method
from assess.ead330087.specimens.trial import REJECTED, Trial
from assess.ead330087.static import amplification, bond, installation, reductions
from assess.ead330087.tension_anchors import assess_anchor
from assess.ead330087.trials import evaluate_trials, lesser_findings, report_blockers
from assess.ead330087.waivers import apply_waivers
from assess.trace import Finding, Ledger, Severity

_CLAUSES = (
    adoption.adopt,
    report_blockers,
    statistics.form_groups,
    completeness.check_completeness,
    statistics.assess_tension_series,
    bond.assess_strengths,
    installation.assess_installation,
    sustained.assess_sustained,
    freeze_thaw.assess_freeze_thaw,
    held_load.assess_held_loads,
    slices.assess_slices,
    corrosion.assess_corrosion,
    reductions.assess_reductions,
    bond.assess_bond,
    amplification.assess_amplification,
    efficiency.assess_seismic,
    splitting.assess_splitting,
    curve.assess_fire,
)


@dataclass(frozen=True)
class Assessment:
    """Every computed value, provisional ones included. `declaration` says which of them are declared."""

    campaign: Campaign
    trials: list[Trial]
    methods: list[Method]
    anchors: list[Ledger]
    covers: dict[tuple[str, float], Ledger]  # by drilling method and diameter
    findings: list[Finding]

    @property
    def product(self) -> Product:
        return self.campaign.product

    @cached_property
    def blockers(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == Severity.BLOCKER]

    def by_drilling(self) -> Iterator[tuple[str, Method]]:
        for drilling in self.product.drilling:
            yield drilling, next(method for method in self.methods if drilling in method.drilling)


def evaluate(campaign: Campaign) -> Assessment:
    product = campaign.product
    trials = evaluate_trials(campaign)
    methods = list(_methods(product, trials))
    for method in methods:
        if method.counted("S3.2") and not method.counted("S3.1"):  # cast-in bars belong to no drilling method
            method.trials += [t for t in trials if t.specimen.series == "S3.1" and t not in method.trials]
        for clause in _CLAUSES:
            clause(method)
    findings = [*_campaign_findings(campaign), *(f for method in methods for f in method.findings)]
    findings = apply_waivers(findings + lesser_findings(trials), product.waivers)
    findings.sort(key=lambda finding: list(Severity).index(finding.severity))
    anchors = [assess_anchor(anchor, product.fire) for anchor in product.tension_anchors]
    return Assessment(campaign, trials, methods, anchors, assess_cover(product), findings)


def _methods(product: Product, trials: list[Trial]) -> Iterator[Method]:
    """Each method rests on its own tests. CD takes from HD the series that it has none of (A.1)."""
    own = {d: [trial for trial in trials if trial.specimen.drilling == d] for d in ("HD", "HDB", "CD", "DD")}
    adopted = {d: [result for result in product.adopted if d in result.drilling] for d in own}
    covered = {t.specimen.series for t in own["CD"] if t.left_out in {"", REJECTED}} | {
        str(result.series) for result in adopted["CD"] if result not in adopted["HD"]
    }
    shares_all = {"HD", "CD"} <= set(product.drilling) and not covered
    for drilling in product.drilling:
        if drilling != "CD":
            method = Method(product, (drilling,), own[drilling], adopted[drilling])
            if drilling == "HD" and shares_all:
                method.drilling = ("HD", "CD")
                method.note("A.1", "CD rests on the tests of HD.")
            yield method
        elif not shares_all:
            borrowed = {trial.specimen.series for trial in own["HD"]} - covered
            # A borrowed series keeps its own reference.
            references = {"1"} if borrowed & {"7", "8", "12", "13", "14"} else set()
            references |= {"2"} if "15" in borrowed else set()
            lent = [trial for trial in own["HD"] if trial.specimen.series in borrowed | references]
            results = adopted["CD"] + [
                r for r in adopted["HD"] if str(r.series) not in covered and r not in adopted["CD"]
            ]
            method = Method(product, ("CD",), own["CD"] + lent, results)
            if borrowed:
                series = dict.fromkeys(t.specimen.series for t in lent if t.specimen.series in borrowed)
                method.note("A.1", f"CD rests on the tests of HD for series {', '.join(series)}.")
            yield method


def _campaign_findings(campaign: Campaign) -> Iterator[Finding]:
    if columns := sorted({column for specimen in campaign.specimens for column in specimen.remarks}):
        message = f"These columns of the register are kept as remarks and not evaluated: {', '.join(columns)}."
        yield Finding(Severity.NOTE, "B.4", message)
    long_term, short_term = campaign.product.service
    if short_term < 40 or long_term < 0.6 * short_term:
        message = (
            "T3 asks for a short-term temperature of 40 °C or more, and a long-term one of at least 0.6 times that."
        )
        yield Finding(Severity.DEVIATION, "1.2.1", message)
