"""Has the displacement stabilised? The EAD leaves that to the eye, so near the project's figures a person decides."""

from assess.campaign.review.entries import offer
from assess.ead330087.specimens.trial import Trial

_OFFERS = (
    offer("stabilised", "the plot shows that it has stabilised", verdict="yes"),
    offer("stabilised", "it has not", verdict="no"),
)


def judge(trial: Trial, fault: str, is_arguable: bool) -> None:
    """`fault` is why the figures do not show it. Unless that `is_arguable`, no decision overrules them."""
    clause, entry = trial.line.clause, trial.decision("stabilised")
    if trial.specimen.text("stabilised") == "no":
        trial.fails(clause, "its displacement has not stabilised, as the register states")
    elif entry and entry.verdict == "no":
        trial.fails(clause, f"its displacement has not stabilised, as {entry.by} has decided")
    elif fault and not is_arguable:
        trial.fails(clause, fault)
    elif fault and entry:
        trial.deviates(clause, "a decision in review.yaml takes the displacement for stabilised", fault)
    elif fault:
        trial.blocks(clause, fault, *_OFFERS)
