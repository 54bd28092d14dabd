"""The whole assessment, in the order of the EAD."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from assess.campaign.folder import Campaign
from assess.campaign.product.model import Product
from assess.campaign.review.standing import Decision
from assess.ead330087.fire.curve import assess_fire_curve
from assess.ead330087.fire.factors import assess_fire_factors
from assess.ead330087.long_term.corrosion import assess_corrosion
from assess.ead330087.long_term.freeze_thaw import assess_freeze_thaw
from assess.ead330087.long_term.held_load import assess_held_loads
from assess.ead330087.long_term.slices import assess_slices
from assess.ead330087.long_term.sustained import assess_sustained
from assess.ead330087.method_result import MethodResult
from assess.ead330087.minimum_cover import assess_cover
from assess.ead330087.seismic.efficiency import assess_seismic
from assess.ead330087.seismic.splitting import assess_splitting
from assess.ead330087.series.adoption import adopt, unconfirmed_reach
from assess.ead330087.series.completeness import check_completeness
from assess.ead330087.series.drilling import evidence_by_method, specimen_blockers, state_origin
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.strengths import assess_strengths
from assess.ead330087.series.tension import assess_tension_series
from assess.ead330087.specimens.findings import lesser_findings
from assess.ead330087.specimens.trial import Trial
from assess.ead330087.specimens.unrecorded import Unconfirmed, unconfirmed
from assess.ead330087.static.amplification import assess_amplification
from assess.ead330087.static.bond import assess_bond
from assess.ead330087.static.installation import assess_installation
from assess.ead330087.static.reductions import assess_reductions
from assess.ead330087.tension_anchors import assess_anchor
from assess.ead330087.trials import Stance, Trials, evaluate_trials
from assess.ead330087.waivers import apply_waivers
from assess.trace import Finding, Scope, Severity, Values
from assess.trace.functions import at_least


@dataclass(frozen=True, eq=False, repr=False)
class Assessment:
    """Every computed value, provisional ones included. `declaration` says which of them are declared."""

    campaign: Campaign
    stance: Stance
    evaluated: Trials
    methods: Sequence[MethodResult]
    anchors: Sequence[Values]
    covers: Mapping[tuple[str, float], Values]  # by drilling method and diameter
    findings: list[Finding]
    decisions: Sequence[Decision] = ()  # every entry of review.yaml
    undecided: "Assessment | None" = None  # the same without them, if one is in force

    @property
    def product(self) -> Product:
        return self.campaign.product

    @property
    def trials(self) -> Sequence[Trial]:
        return self.evaluated.compared

    @cached_property
    def blockers(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == Severity.BLOCKER]

    @cached_property
    def unconfirmed(self) -> list[Unconfirmed]:
        """What the data do not show, and the TAB has to confirm."""
        return [*unconfirmed(self.trials, self.product), *unconfirmed_reach(self.product)]

    def with_findings(self, more: Iterable[Finding]) -> "Assessment":
        order = list(Severity)
        return replace(self, findings=sorted([*self.findings, *more], key=lambda each: order.index(each.severity)))

    def by_drilling(self) -> Iterator[tuple[str, MethodResult]]:
        for drilling in self.product.drilling:
            yield drilling, next(method for method in self.methods if drilling in method.drilling)


def assess_once(campaign: Campaign, stance: Stance, earlier: Trials | None = None) -> Assessment:
    """Under one stance. `evaluation.evaluate` holds it against the others."""
    product = campaign.product
    trials = evaluate_trials(campaign, stance, earlier)
    methods = [assess_method(evidence) for evidence in evidence_by_method(product, trials.compared)]
    anchors = [assess_anchor(anchor, product.fire) for anchor in product.tension_anchors]  # 2.2.6, 2.2.9
    findings = [*_campaign_findings(campaign), *(f for method in methods for f in method.findings)]
    findings = apply_waivers(findings + lesser_findings(trials.compared), product.waivers)
    return Assessment(campaign, stance, trials, methods, anchors, assess_cover(product), []).with_findings(findings)


def assess_method(evidence: Evidence) -> MethodResult:
    # Annex A
    origin = state_origin(evidence)
    adopted = adopt(evidence)
    faults = specimen_blockers(evidence)
    programme = check_completeness(evidence)
    tension = assess_tension_series(evidence)
    # 2.2.1.1 to 2.2.1.10
    strengths = assess_strengths(evidence, tension)
    installation = assess_installation(evidence)
    sustained = assess_sustained(evidence, tension)
    freeze_thaw = assess_freeze_thaw(evidence)
    held = assess_held_loads(evidence, strengths)
    slices = assess_slices(evidence)
    corrosion = assess_corrosion(evidence)
    # 2.2.1.11 to 2.2.3
    reductions = assess_reductions(evidence, adopted, tension, sustained, held, slices)
    bond = assess_bond(evidence, strengths, reductions)
    amplification = assess_amplification(evidence, tension, strengths, reductions, bond)
    # 2.2.4 and 2.2.5
    seismic = assess_seismic(evidence, reductions, bond)
    splitting = assess_splitting(evidence)
    # 2.2.7 and 2.2.8
    fire = assess_fire_curve(evidence, strengths)
    fire_factors = assess_fire_factors(evidence, fire, bond)
    return MethodResult(
        evidence,
        origin, adopted, faults, programme, tension,
        strengths, installation, sustained, freeze_thaw, held, slices, corrosion,
        reductions, bond, amplification,
        seismic, splitting,
        fire, fire_factors,
    )  # fmt: skip


def _campaign_findings(campaign: Campaign) -> Iterator[Finding]:
    yield from campaign.surroundings.findings
    if columns := sorted({column for specimen in campaign.specimens for column in specimen.remarks}):
        message = f"These columns of the register are kept as remarks and not evaluated: {', '.join(columns)}."
        yield Finding(Severity.NOTE, "B.4", message)
    long_term, short_term = campaign.product.service
    if short_term < 40 or not at_least(long_term, 0.6 * short_term):
        message = (
            "T3 asks for a short-term temperature of 40 °C or more, and a long-term one of at least 0.6 times that."
        )
        yield Finding(Severity.BLOCKER, "1.2.1", message, "range", scope=Scope(drilling=campaign.product.drilling))
