"""Statements of product.yaml that disagree with one another or with the register, by the rules of docs/evidence.md."""

import pytest

from assess.ead330087.static.instructions import coldest_in, hours_in
from tests.builder import blockers


def sizes(result):
    return {row["diameter"] for row in result.eta["bond"] if row["k_b"]}


@pytest.mark.parametrize(("blows", "brushes"), [(4, None), (0, 1), (0, 0)])
def test_no_cleaning_beside_instructions_that_clean_blocks(campaign, blows, brushes):
    campaign.drop(campaign.where("7", "8"))
    campaign.product["exemptions"] = {"no_cleaning": True, "cement_based": True}
    campaign.product["instructions"] = {"blows": blows, "brushes": brushes}
    result = campaign.run()
    assert blockers(result) == ({"instructions/HD/cleaning"} if blows or brushes else set())
    assert bool(sizes(result)) != result.blocked


@pytest.mark.parametrize("column", ["cleaning_blows", "cleaning_brushes"])
@pytest.mark.parametrize("series", ["1", "7", "8"])
def test_no_cleaning_beside_a_test_that_was_cleaned_blocks(campaign, series, column):
    campaign.product["exemptions"] = {"no_cleaning": True}
    row = campaign.where(series)[0]
    row[column] = 0
    assert not campaign.run().blocked
    row[column] = 1
    result = campaign.run()
    assert blockers(result) == {f"specimen/HD/{row['test_id']}"} and not sizes(result)


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        *{"30 min": 0.5, "45 Minuten": 0.75, "1,5 Std.": 1.5, "1 h 30": 1.5, "1h30min": 1.5, "≥\xa02 hours": 2}.items(),
        *{"2 Tage": 48, "1 jour 12 h": 36, "24": None, "2 to 3 h": None, "overnight": None, "3 weeks": None}.items(),
    ],
)
def test_times_are_read_in_three_languages_or_not_at_all(text, hours):
    assert hours_in(text) == hours


@pytest.mark.parametrize(
    ("text", "coldest"),
    [
        ("+5 to +25 °C", 5),
        ("5-25 °C", 5),
        ("5 °C – 25 °C", 5),
        ("−5 bis 25 °C", -5),
        ("20 à -2,5", -2.5),
        ("warm", None),
    ],
)
def test_a_dash_between_temperatures_is_no_sign(text, coldest):
    assert coldest_in(text) == coldest


@pytest.mark.parametrize(
    ("cells", "told"),
    [
        ({}, []),
        ({"curing_time": "30 min"}, ["curing_time"]),
        ({"curing_time_wet": "23 h", "temperature": [5, 10]}, ["curing_time_wet"]),
        ({"curing_time": "30 min", "temperature": [25, 40]}, []),
        ({"cartridge_temperature": "0 to +25 °C"}, ["cartridge_temperature"]),
    ],
)
def test_a_curing_table_that_allows_more_than_the_tests_is_a_deviation(campaign, cells, told):
    row = {"temperature": [20, 40], "working_time": "4 min", "curing_time": "1 d", "cartridge_temperature": "15 °C"}
    campaign.product |= {"instructions": {"curing_time_h": 24}, "exemptions": {"minimum_mortar_temperature": 15}}
    campaign.product["installation"] = {"curing": [row | cells]}
    found = [each for each in campaign.run().findings if "installation.curing" in each.message]
    assert [(each.severity, each.message.split("`")[3]) for each in found] == [("deviation", key) for key in told]


@pytest.mark.parametrize(("depth", "blocked"), [(39, {"shallow/HD/10"}), (40, set())])
def test_bond_is_declared_only_with_a_depth(campaign, depth, blocked):
    for row in campaign.where("10"):
        row["embedment_mm"] = depth
    result = campaign.run()
    assert blockers(result) == blocked and bool(sizes(result)) != bool(blocked)
    assert sizes(result) == {row["diameter"] for row in result.eta["installation"] if row["max_embedment"]}
