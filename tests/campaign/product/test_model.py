import re

import pytest

import assess
from assess.campaign.product.model import parse_product
from tests.builder import ROOT

BASE = "format: 1\nname: X\ndiameters: [12, 8]\ndrilling: HD\ninstallation_temperature: [5, 40]\nmax_embedment: 900\n"


def problems(text):
    with pytest.raises(assess.InputError) as error:
        parse_product(text.encode())
    return error.value.problems


def test_defaults_are_those_of_the_ead():
    product = parse_product(BASE.encode())
    assert (product.installation_direction, product.service.name, product.chloride_class) == ("D3", "T1", 0.2)
    assert product.max_embedment == {8: 900, 12: 900}


@pytest.mark.parametrize("value", ["[43, 70]", "[70, 43]", "43/70", "{long_term: 43, short_term: 70}"])
def test_range_t3(value):
    assert parse_product(f"{BASE}temperature_range: {value}".encode()).service == (43, 70)


def test_all_problems_come_at_once_with_line_key_and_remedy():
    found = problems(BASE.replace("HD", "XD") + "workinglife: 50\nreadings:\n  creep_fits: log\n  m: 0,3\nname: Y\n")
    assert [(problem.row, problem.column) for problem in found] == [
        (4, "drilling"),
        (7, "workinglife"),
        (9, "readings.creep_fits"),
        (10, "readings.m"),
        (11, "name"),
    ]
    assert "`working_life`" in found[1].remedy
    assert "`creep_fit`" in found[2].remedy
    assert "decimal point" in found[3].remedy


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no `key: value`"),
        (BASE + "fire: [", "not valid YAML"),
        (BASE.replace("format: 1", "format: 2"), "format"),
        (BASE.replace("900", "{8: 900}"), "no depth is given for 12"),
        (BASE.replace("900", ".nan"), "max_embedment"),
        (BASE + "temperature_range: T3", "long-term, short-term"),
        (BASE + "seismic: {diameters: [16]}", "not among"),
        (BASE + "adopted: [{series: 7, source: R, drilling: HD, alpha_4: 1}]", "alpha, cv_F"),
        (BASE + "waivers: [{blocker: count/HD/9}]", "waivers.reason"),
    ],
)
def test_refusals(text, words):
    assert words in str(problems(text)[0])


def test_a_file_that_expands_hugely_is_refused():
    levels = "".join(f"a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 9)}]\n" for i in range(12))
    assert "expands" in problems("a0: &a0 [x]\n" + levels)[0].message
    assert "expands" in problems("a: " + "[" * 5000 + "]" * 5000)[0].message


def test_yaml_does_not_reinterpret_text():
    assert parse_product(BASE.replace("name: X", "name: no").encode("utf-16")).name == "no"


def test_every_commented_block_of_the_blank_product_is_valid():
    text = (ROOT / "assess/synthetic/blank.yaml").read_text(encoding="utf-8").split("\n", 2)[2]
    assert parse_product(re.sub(r"(?m)^# ", "", text).encode()).waivers
