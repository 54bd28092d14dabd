"""Which tests each drilling method rests on (A.1), and what the faults of single specimens mean for it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from assess.campaign.product.model import Product
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import REJECTED, Trial


class Origin(Assessed):
    """Says where CD rests on the tests of HD."""


class SpecimenBlockers(Assessed):
    """A specimen blocks every method that rests on it."""


def evidence_by_method(product: Product, trials: Sequence[Trial]) -> Iterator[Evidence]:
    for evidence in _own_and_borrowed(product, trials):
        if evidence.counted("S3.2") and not evidence.counted("S3.1"):  # cast-in bars belong to no drilling method
            cast_in = [t for t in trials if t.specimen.series == "S3.1" and t not in evidence.trials]
            evidence = replace(evidence, trials=(*evidence.trials, *cast_in))
        yield evidence


def _own_and_borrowed(product: Product, trials: Sequence[Trial]) -> Iterator[Evidence]:
    """Each method rests on its own tests. CD takes from HD the series that it has none of."""
    own = {d: tuple(trial for trial in trials if trial.specimen.drilling == d) for d in ("HD", "HDB", "CD", "DD")}
    adopted = {d: tuple(result for result in product.adopted if d in result.drilling) for d in own}
    covered = {t.specimen.series for t in own["CD"] if t.left_out in {"", REJECTED}} | {
        str(result.series) for result in adopted["CD"] if result not in adopted["HD"]
    }
    shares_all = {"HD", "CD"} <= set(product.drilling) and not covered
    for drilling in product.drilling:
        if drilling != "CD":
            names = ("HD", "CD") if drilling == "HD" and shares_all else (drilling,)
            yield Evidence(product, names, own[drilling], adopted[drilling])
        elif not shares_all:
            borrowed = dict.fromkeys(t.specimen.series for t in own["HD"] if t.specimen.series not in covered)
            # A borrowed series keeps its own reference.
            references = {"1"} if borrowed.keys() & {"7", "8", "12", "13", "14"} else set()
            references |= {"2"} if "15" in borrowed else set()
            lent = [trial for trial in own["HD"] if trial.specimen.series in borrowed.keys() | references]
            results = [r for r in adopted["HD"] if str(r.series) not in covered and r not in adopted["CD"]]
            yield Evidence(product, ("CD",), (*own["CD"], *lent), (*adopted["CD"], *results), tuple(borrowed))


def state_origin(evidence: Evidence) -> Origin:
    found = Findings(evidence)
    if evidence.drilling == ("HD", "CD"):
        found.note("A.1", "CD rests on the tests of HD.")
    elif evidence.borrowed:
        found.note("A.1", f"CD rests on the tests of HD for series {', '.join(evidence.borrowed)}.")
    return Origin(tuple(found))


def specimen_blockers(evidence: Evidence) -> SpecimenBlockers:
    found = Findings(evidence)
    for trial in evidence.trials:
        for remark in trial.blockers:
            message, life = f"{trial.id}: {remark.text}.", evidence.first_life(trial.specimen.series)
            found.blocker(f"specimen/{trial.id}", remark.clause, message, [trial.id], part=trial.line.part, life=life)
    return SpecimenBlockers(tuple(found))
