"""The cases of `assess validate`. Each names the source of its expected values."""

from functools import cache

import pytest

from assess.validation.catalogue import all_cases, equations, inventory
from assess.validation.outcome import run_case

outcome_of = cache(run_case)


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.id)
def test_case(case):
    outcome = outcome_of(case)
    if outcome.not_run:
        pytest.skip(outcome.not_run)
    assert outcome.error == ""
    assert [(value.name, value.expected, value.obtained) for value in outcome.differences] == []


@pytest.mark.parametrize(("part", "packages"), [("ead", ("ead330087", "eta")), ("design", ("design",))])
def test_every_equation_is_proved(part, packages):
    cases = all_cases(f"assess.validation.cases.{part}")
    proved = {value.rule for case in cases for value in outcome_of(case).values}
    own = {name: each for name, each in equations().items() if name.partition(".")[0] in packages}
    assert len(own) > 50
    assert [name for name, each in own.items() if each.plain not in proved] == []


def test_so_is_each_that_they_take_from_another_package():
    proved = {value.rule for case in all_cases() for value in outcome_of(case).values}
    others = {name: each for name, each in equations().items() if not name.startswith(("ead330087", "eta", "design"))}
    assert [name for name, each in others.items() if each.plain not in proved] == []


def test_the_inventory_lists_every_case():
    assert inventory() == sorted(case.id for case in all_cases()), "Run `python -m assess.validation.catalogue`"
