"""What passed and what did not, for the report's first pages and for the terminal."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from assess.report.document.blocks import Block, Bullets, Paragraph, Strong, Table
from assess.report.document.numbers import counted, joined
from assess.validation.case import Origin, Value
from assess.validation.outcome import Outcome
from assess.validation.report import figures
from assess.validation.result import Validation
from assess.version import __version__

_MOST_ON_TERMINAL, _MOST_NAMED = 40, 6


def count_of(outcomes: Iterable[Outcome]) -> int:
    """Each item of a list is a value."""
    return sum(1 for outcome in outcomes for value in outcome.values for _ in value.items())


def differences(outcomes: Iterable[Outcome]) -> list[tuple[Outcome, str, Value]]:
    return [(each, *item) for each in outcomes for value in each.differences for item in figures.differing(value)]


def verdict(validation: Validation) -> Paragraph:
    run = [outcome for outcome in validation.outcomes if not outcome.not_run]
    values = f"{counted(count_of(run), 'value')} in {counted(len(run), 'case')}"
    if validation.passed:
        text = f" All {values} agree, and each of the {len(validation.equations)} equations is proved."
        return Paragraph((Strong("Passed."), text), "good")
    differing, faults = len(differences(run)), len(validation.faults)
    found = [f"{differing} of {values} differ{'s' * (differing == 1)}"] * bool(differing)
    found += [f"This copy has {counted(faults, 'fault')}"] * bool(faults)
    return Paragraph((Strong("Failed."), f" {'. '.join(found)}. {_remedy(validation)}"), "bad")


def _remedy(validation: Validation) -> str:
    failed = {outcome.case.origin for outcome in validation.outcomes if not outcome.passed}
    if not validation.faults and failed <= {Origin.LABORATORY, Origin.EARLIER_VERSION}:
        return "The cases that come with assess agree. Explain each difference from your references before you use it."
    return "Do not use this copy. Install it again, and if it fails again, report the differences."


def reservations(validation: Validation) -> list[str]:
    """What a pass does not include."""
    numbered = list(enumerate(validation.outcomes, 1))
    earlier = [str(number) for number, each in numbered if each.case.origin == Origin.EARLIER_VERSION]
    told = [f"Case {n} ({each.case.title}) was not run: {each.not_run}." for n, each in numbered if each.not_run]
    not_independent = (
        f"Case{'s' * (len(earlier) > 1)} {joined(earlier)}: assess itself wrote the expected values. "
        "That is a comparison with an earlier version, and no independent proof."
    )
    return told + [not_independent] * bool(earlier)


def faults(validation: Validation) -> list[tuple[str, str]]:
    """What is concerned, and what is wrong. One damaged module takes many others with it, so like ones are joined."""
    alike: dict[tuple[str, str], list[str]] = {}
    for kind, subject, message in validation.faults:
        number = validation.numbers.get(subject)
        alike.setdefault((kind, message), []).append(f"{number} ({subject})" if number else subject)
    rows = []
    for (kind, message), subjects in alike.items():
        named, rest = subjects[:_MOST_NAMED], max(len(subjects) - _MOST_NAMED, 0)
        rows.append(
            (
                f"{kind.capitalize()}{'s' * (len(subjects) > 1)} {', '.join(named)}" + f" and {rest} more" * bool(rest),
                message,
            )
        )
    return rows


def counts(outcomes: list[Outcome]) -> list[str | Strong]:
    """The cells under Cases, Values and Result."""
    failed, not_run = (sum(each.status == status for each in outcomes) for status in ("failed", "not run"))
    result = Strong(f"{failed} FAILED") if failed else "passed" + f", {not_run} not run" * bool(not_run)
    return [str(len(outcomes)), str(count_of(outcomes)), result]


def by_part(validation: Validation) -> Table:
    parts = groupby(validation.chapters, lambda chapter: chapter.part)
    rows = [[part, *counts([each for chapter in own for each in chapter.outcomes])] for part, own in parts]
    return Table("", ["Part", "Cases", "Values", "Result"], rows, "wrrl")


def for_terminal(validation: Validation) -> Iterator[Block]:
    yield Paragraph((Strong(f"assess {__version__}"), f", validation {validation.identifier}"))
    yield by_part(validation)
    lines = [f"{subjects}: {message}" for subjects, message in faults(validation)]
    for outcome, name, item in differences(validation.outcomes):
        expected, obtained = figures.pair(item)
        case = f"Case {validation.numbers[outcome.case.id]} ({outcome.case.id})"
        lines.append(f"{case}, {name}: expected {expected}, obtained {obtained} ({figures.tolerance(item)})")
    more = len(lines) - _MOST_ON_TERMINAL
    yield Bullets([*lines[:_MOST_ON_TERMINAL], *[f"The report has {more} more."] * (more > 0)])
    yield from map(Paragraph, reservations(validation))
    yield verdict(validation)
