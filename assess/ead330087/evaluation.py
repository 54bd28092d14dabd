"""The assessment that counts: with the decisions in force, every doubt read both ways and every exclusion weighed."""

from dataclasses import replace

from assess.campaign.folder import Campaign
from assess.campaign.review.standing import in_force
from assess.ead330087.assessment import Assessment, assess_once
from assess.ead330087.review.decisions import failures_that_stand, findings_on
from assess.ead330087.review.doubts import weigh_doubts
from assess.ead330087.review.exclusions import weigh_exclusions
from assess.ead330087.trials import Stance


def evaluate(campaign: Campaign, earlier: Assessment | None = None) -> Assessment:
    """Reads no file. An `earlier` assessment saves time and changes nothing: it lends the specimens that are alike."""
    decisions = campaign.decisions()
    assessment = _weighed(campaign, Stance(in_force(decisions)), earlier)
    findings, undecided = list(findings_on(decisions, assessment)), None
    if assessment.stance.decisions:
        undecided = _weighed(campaign, Stance(), (earlier and earlier.undecided) or assessment)
        findings += failures_that_stand(assessment, undecided)
    return replace(assessment.with_findings(findings), decisions=decisions, undecided=undecided)


def _weighed(campaign: Campaign, stance: Stance, earlier: Assessment | None) -> Assessment:
    return weigh_doubts(weigh_exclusions(assess_once(campaign, stance, earlier.evaluated if earlier else None)))
