"""A laboratory's own references. The builder's campaign has a mean bond strength of 14 N/mm² in series 1."""

import json
import re

import openpyxl
import pytest
from pypdf import PdfReader

import assess
from tests.builder import ROOT

HEAD = "table;series;diameter;temperature;key;value;tolerance;source\n"
ROW = "series;1;12;21;f_bm;14.0;0.05;Our spreadsheet of 2019\n"
ETA = "format: 1\nsource: Our ETA\nbond:\n"
ETA += "- {drilling: HD, working_life: 50, diameter: [8, 12], concrete: C20/25, k_b: 1}\n"


@pytest.fixture
def folder(small, campaign):
    return campaign.write()


def validated(folder, text=None, name="expected.csv"):
    if text is not None:
        (folder / name).write_text(text, encoding="utf-8")
    record = assess.validate(references=folder).as_json()
    return record["passed"], record["cases"][2:], record["values"][4:]


def refused(*arguments):
    with pytest.raises(assess.InputError) as error:
        validated(*arguments)
    return str(error.value)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (HEAD + ROW, "expected.csv"),
        ("Our values\n\n" + HEAD.upper() + ROW.replace(".", ",").replace(";12;", ";Ø12;"), "Expected values.csv"),
        ((HEAD + ROW).replace(";", ",").replace("0.05", "±0.5 %"), "expected.csv"),
        (
            "source: Our spreadsheet of 2019\nvalues:\n"
            "- {table: series, series: 1, diameter: 12, temperature: 21, key: f_bm, value: 14, tolerance: 1 %}",
            "expected.yaml",
        ),
    ],
)
def test_a_value_is_compared_under_its_source(folder, text, name):
    passed, (case,), (value,) = validated(folder, text, name)
    assert (passed, case["origin"], case["source"]) == (True, "laboratory", "Our spreadsheet of 2019")
    assert (value["expected"], value["obtained"]) == (14, pytest.approx(14, rel=1e-3))


@pytest.mark.parametrize(
    "row",
    [ROW.replace("14.0", "14.1"), ROW.replace(";12;", ";13;"), ROW.replace("14.0", "not declared").replace("12", "13")],
)
def test_another_value_or_a_row_that_the_result_lacks_fails(folder, command, tmp_path, row):
    (folder / "expected.csv").write_text(HEAD + ROW + row, encoding="utf-8")
    status, said, _ = command("validate", "--out", tmp_path / "out", "--reference", folder)
    assert (status, "Row 3: f_bm in series" in said, "Row 2" in said) == (1, True, False)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD + ROW.replace(";12;", ";;"), "row 2: 3 rows of `series` fit. Pick one"),
        (HEAD + ROW.replace("f_bm", "f_mb"), "row 2, key: 'f_mb' is no column of `series`. Write `f_bm`"),
        (HEAD + ROW.replace("series", "serie"), "row 2, table"),
        (HEAD.replace("tolerance", "tolerence") + ROW, "Write `tolerance`"),
        (HEAD.replace("temperature", "value") + ROW, "it stands twice"),
        (HEAD + ROW.replace("14.0", ""), "row 2, value: it is missing"),
        (HEAD + ROW.replace("14.0", "about 14"), "is not a number"),
        (HEAD + ROW.replace("14.0;0.05", "14.000;"), "thousands mark"),
        (HEAD + ROW.replace("0.05", "50"), "as large as the value"),
        (HEAD + ROW.replace("Our spreadsheet of 2019", ""), "row 2, source: it is missing"),
        (HEAD + ROW.replace("Our", '"Our') + ROW, "row 2: a quotation mark is not closed"),
        ((HEAD + ROW).replace(";", ",").replace(".", ","), "row 2: a cell stands under no heading"),
        (HEAD, "no row stands under"),
        (ROW, "no row has the headings"),
    ],
)
def test_an_unusable_expectation_is_refused_with_its_row(folder, text, words):
    assert words in refused(folder, text)


def test_a_decimal_comma_between_braces_is_not_cut_off(folder):
    _, _, (value,) = validated(folder, "source: Ours\nvalues:\n- {key: blockers, value: 0,5}", "expected.yaml")
    assert (value["expected"], value["agrees"]) == (0.5, False)


def test_a_share_that_excel_stores_as_a_fraction_stays_a_share(folder):
    book = openpyxl.Workbook()
    book.active.append(HEAD.strip().split(";"))
    book.active.append(["series", 1, 12, 21, "f_bm", 14.1, 0.01, "Ours"])
    book.save(folder / "expected.xlsx")
    assert not validated(folder)[0]
    book.active["G2"].number_format = "0%"
    book.save(folder / "expected.xlsx")
    assert validated(folder)[0]


def test_a_typed_in_eta(folder):
    passed, (case,), values = validated(folder, ETA, "expected.yaml")
    assert (passed, case["origin"], [value["obtained"] for value in values]) == (True, "laboratory", [1])
    assert values[0]["name"] == "bond, k_b: HD, 50 years, φ8, φ12, C20/25"
    assert not validated(folder, ETA.replace("k_b: 1", "k_b: 0.87"), "expected.yaml")[0]
    assert not validated(folder, ETA.replace("HD", "DD"), "expected.yaml")[0]
    assert "source: it is missing" in refused(folder, ETA.replace("source: Our ETA\n", ""), "expected.yaml")


def test_the_programs_own_results_are_no_independent_reference(folder, tmp_path):
    assess.write(assess.run(folder), folder / "expected", ["json"])
    assert assess.validate(tmp_path / "out", folder).passed
    assert "no independent proof" in " ".join(
        PdfReader(tmp_path / "out/validation.pdf").pages[0].extract_text().split()
    )
    eta = folder / "expected/eta.json"
    renamed = re.sub(r'"source": "assess.*?"', '"source": "Ours"', eta.read_text(encoding="utf-8"))
    _, cases, _ = validated(folder, renamed, "expected/eta.json")
    assert [case["origin"] for case in cases] == ["earlier_version"]
    _, cases, _ = validated(folder, HEAD + ROW.replace("Our spreadsheet", "assess 0.1"))
    assert [case["origin"] for case in cases] == ["earlier_version"] * 2


def test_an_earlier_version_may_lack_a_table_but_no_value_may_appear(folder):
    eta = assess.run(folder).eta
    del eta["installation"]
    assert validated(folder, json.dumps(eta), "expected.json")[0]
    eta["bond"] = [row | {"k_b": None, "f_bd_pir": None, "alpha_lb": None} for row in eta["bond"]]
    assert not validated(folder, json.dumps(eta), "expected.json")[0]


def test_the_examples_of_the_manual(small, tmp_path):
    page = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assess.init(tmp_path / "demo", example=True)
    for kind, text in re.findall(r"```(csv|yaml)\n(.*?)```", page, re.DOTALL):
        (tmp_path / f"demo/expected.{kind}").write_text(text, encoding="utf-8")
    passed, _, values = validated(tmp_path / "demo")
    assert (passed, len(values)) == (True, 6)


def test_design_cases_and_exports(small, tmp_path):
    (folder := tmp_path / "own").mkdir()
    case = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/design.md").read_text(encoding="utf-8"), re.DOTALL)[0]
    (folder / "beam.yaml").write_text(case, encoding="utf-8")
    (folder / "beam.expected.csv").write_text("key,value,source\nverified,yes,Ours\n", encoding="utf-8")
    (folder / "pull.txt").write_text("Load [N];Slip [mm]\n0;0\n41500;0.5\n30000;1.5\n20000;2.5\n", encoding="utf-8")
    passed, cases, _ = validated(folder, "key,value,source\npeak_load_kN,41.5,The machine\n", "pull.expected.csv")
    assert (passed, [case["chapter"] for case in cases]) == (True, ["Design cases", "Exports"])
    assert "nearly the word" in refused(folder, "", "pull.expcted.csv")
    assert "no case or export beside it" in refused(folder, "", "push.expected.csv")


def test_no_reference_is_passed_over(folder, command, tmp_path):
    (tmp_path / "empty").mkdir()
    for name, words in {"campaign": "no expected values", "empty": "no expected values", "gone": "no such"}.items():
        status, _, said = command("validate", "--out", tmp_path / "out", "--reference", tmp_path / name)
        assert (status, words in said, (tmp_path / "out").exists()) == (2, True, False)
    (folder / "tests.csv").write_text("nothing", encoding="utf-8")
    assert str(folder / "tests.csv") in refused(folder, HEAD + ROW)
