"""Which tests each drilling method rests on (A.1), and what the faults of single specimens mean for it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from assess.campaign.product.model import Product
from assess.ead330087.programme.table_a1 import PASS_FAIL
from assess.ead330087.series.evidence import Evidence
from assess.ead330087.series.findings import Assessed, Findings
from assess.ead330087.specimens.trial import REJECTED, REPEATED, Trial

_REFERENCE = {**dict.fromkeys(("7", "8", "12", "13", "14"), "1"), "15": "2"}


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
    """Each method rests on its own tests. CD takes from HD the series and the sizes that it has none of."""
    own = {d: tuple(trial for trial in trials if trial.specimen.drilling == d) for d in ("HD", "HDB", "CD", "DD")}
    adopted = {d: tuple(result for result in product.adopted if d in result.drilling) for d in own}
    tested = {_place(trial) for trial in own["CD"] if trial.left_out in {"", REJECTED, REPEATED}}
    taken_over = {str(result.series) for result in adopted["CD"] if result not in adopted["HD"]}
    # Where an installation failed with CD, that it passed with HD shows nothing.
    taken_over |= {t.specimen.series for t in own["CD"] if t.left_out == REPEATED and t.specimen.series in PASS_FAIL}
    has_own = tested or taken_over or any(trial.blockers for trial in own["CD"])
    shares_all = {"HD", "CD"} <= set(product.drilling) and not has_own
    for drilling in product.drilling:
        if drilling != "CD":
            names = ("HD", "CD") if drilling == "HD" and shares_all else (drilling,)
            yield Evidence(product, names, own[drilling], adopted[drilling])
        elif not shares_all:
            lent = [t for t in own["HD"] if _place(t) not in tested and t.specimen.series not in taken_over]
            borrowed = tuple(dict.fromkeys(trial.specimen.series for trial in lent))
            # A borrowed series keeps its own reference.
            places = {_place(t) for t in lent} | {
                (_REFERENCE.get(t.specimen.series), t.specimen.diameter) for t in lent
            }
            results = [r for r in adopted["HD"] if str(r.series) not in taken_over and r not in adopted["CD"]]
            lent = [trial for trial in own["HD"] if _place(trial) in places]
            yield Evidence(product, ("CD",), (*own["CD"], *lent), (*adopted["CD"], *results), borrowed)


def _place(trial: Trial) -> tuple[str, float]:
    """Its series, and its size where Table A.1 runs that series at more than one."""
    return trial.specimen.series, trial.specimen.diameter if isinstance(trial.line.sizes, str) else 0


def state_origin(evidence: Evidence) -> Origin:
    found = Findings(evidence)
    if evidence.drilling == ("HD", "CD"):
        found.note("A.1", "CD rests on the tests of HD.")
    elif evidence.borrowed:
        found.note("A.1", f"CD rests on the tests of HD where it has none, in series {', '.join(evidence.borrowed)}.")
    return Origin(tuple(found))


def specimen_blockers(evidence: Evidence) -> SpecimenBlockers:
    found = Findings(evidence)
    for trial in evidence.trials:
        for remark in trial.blockers:
            found.blocker(
                f"specimen/{trial.id}",
                remark.clause,
                f"{trial.id}: {remark.text}.",
                [trial.id],
                part=trial.line.part,
                entries=trial.entries(remark.offers),
                is_failure=remark.is_failure,
            )
    return SpecimenBlockers(tuple(found))
