"""A # or a comma in text that has no quotes: the text is read whole, or refused with the quotes to add."""

import re

import pytest

import assess
from assess.campaign.product.model import parse_product

START = (
    "format: 1\ndiameters: [8,10,12] #sizes\ndrilling: HD #1\ninstallation_temperature: [5,40]\nmax_embedment: 800\n"
)


def product(lines):
    return parse_product((START + "name: A\n" * ("name:" not in lines) + lines).encode())


@pytest.mark.parametrize(
    ("lines", "place", "value"),
    [
        ("name: Mortar RE #500", "name", "Mortar RE #500"),
        ("name: Mortar RE #500 plus  # as sold\r\n", "name", "Mortar RE #500 plus"),
        ("name: #500 mortar", "name", "#500 mortar"),
        ("report:\n  number: #2026-17\n", "report.number", "#2026-17"),
        ("report:\n  details:\n    Mixer: drum #2", "report.details", {"Mixer": "drum #2"}),
        ("installation:\n  notes: [deeper than 0,25 m]", "installation.notes", ("deeper than 0,25 m",)),
        (
            "installation: {notes: [0,25 m or 1,5 m, Dry, W 0,3]}",
            "installation.notes",
            ("0,25 m or 1,5 m", "Dry", "W 0,3"),
        ),
        ("installation:\n  notes:\n  - Use nozzle #3\n  - #4 bars", "installation.notes", ("Use nozzle #3", "#4 bars")),
        ("report: {details: {Mix: w/c 0,65, Age: 28 d}}", "report.details", {"Mix": "w/c 0,65", "Age": "28 d"}),
        ("records:\n  channels:\n  - load: Force #2", "records.channels[0].load.column", ("Force #2",)),
        # Comments and lists stay what they are.
        ("name: Mortar  # 2 parts, as sold", "name", "Mortar"),
        ("name: Mortar   #1 in the list", "name", "Mortar"),
        ("installation: {notes: [dry holes, no frost]}", "installation.notes", ("dry holes", "no frost")),
        ("name: Mortar     #as sold", "name", "Mortar"),
        ("name: 'Mortar' #500", "name", "Mortar"),
        ("name: C#5", "name", "C#5"),
        ("fire: true #1 test", "fire", True),
        ("seismic: #later\n", "seismic", None),
        ("report: #1\n  number: 7", "report.number", "7"),
        ("working_life: [50,100] #2", "working_life", (50, 100)),
        ("records: {channels: [{displacement: [3,4]}]}", "records.channels[0].displacement.column", ("3", "4")),
        ("installation: {notes: [Clean it, Fill it]}", "installation.notes", ("Clean it", "Fill it")),
    ],
)
def test_text_is_read_whole(lines, place, value):
    read = product(lines)
    assert (eval(f"read.{place}"), read.diameters, read.drilling) == (value, (8, 10, 12), ("HD",))


@pytest.mark.parametrize(
    ("lines", "whole"),
    [
        ("name: Mortar #B", "Mortar #B"),
        ("name: Mortar # 500", "Mortar # 500"),
        ("name: Mortar # 500 V3", "Mortar # 500 V3"),
        ("name: Mortar  #500", "Mortar  #500"),
        ("installation: {notes: [For sizes 8, 10 and 12 use a plug]}", "For sizes 8, 10 and 12 use a plug"),
        ("installation: {notes: [blow, then brush]}", "blow, then brush"),
        ("name: Smith's #A5", "Smith's #A5"),
        ("report:\n  number:    #B-17", "#B-17"),
        ("installation:\n  notes: [Blow it out, then brush it]", "Blow it out, then brush it"),
        ("waivers: [{blocker: a, reason: Lost, broken}]", "Lost, broken"),
    ],
)
def test_where_both_readings_are_likely_the_quotes_to_add_are_shown(lines, whole):
    with pytest.raises(assess.InputError) as error:
        product(lines)
    (problem,) = error.value.problems
    quoted = re.search(r"write ('.*');", problem.remedy)[1]
    assert problem.row == START.count("\n") + ("name:" not in lines) + lines.count("\n") + 1
    assert whole in str(product(lines.replace(whole, quoted)).model_dump()).replace("\\'", "'")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("national: {gamma_c: 1,5}", "'1,5' has a comma"),
        ("name: !Strong mortar", "quotes"),
        ("report: {number: #1}", "#"),
    ],
)
def test_other_text_that_yaml_would_change_is_refused(lines, words):
    with pytest.raises(assess.InputError, match=words):
        product(lines)
