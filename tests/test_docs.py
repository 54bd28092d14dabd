"""The manual names what the code has, and nothing else."""

import importlib
import re
from collections import Counter

import pytest
import yaml

from assess import design_case
from assess.campaign.product.model import Product
from assess.campaign.product.readings import Readings
from assess.campaign.product.report_details import ReportDetails, Uncertainty
from assess.campaign.register.columns import COLUMNS
from assess.design.case.fire import Fire
from assess.design.case.model import Case
from assess.validation.catalogue import all_cases
from tests.builder import ROOT, lab_result


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_clause_index_names_existing_functions_cases_and_tests():
    tests = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    names = re.findall(r"`([\w.]+)`", page("clauses.md").partition("##")[2])
    assert len(names) > 40
    for name in set(names) - {case.id for case in all_cases()}:
        module, _, function = name.rpartition(".")
        assert hasattr(importlib.import_module(f"assess.{module}"), function) if module else f"def {name}(" in tests


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("input.md", COLUMNS),
        ("input.md", Product.model_fields),
        ("accreditation.md", Uncertainty.model_fields),
        ("readings.md", Readings.model_fields),
        ("design.md", Case.model_fields),
        ("design.md", Fire.model_fields),
    ],
)
def test_every_key_is_documented(name, keys):
    assert [key for key in keys if f"`{key}`" not in page(name)] == []


def test_the_example_of_a_report_has_every_key():
    first, revised = (
        yaml.safe_load(text)["report"] for text in re.findall(r"```yaml\n(.*?)```", page("accreditation.md"), re.DOTALL)
    )
    assert set(first | revised) == set(ReportDetails.model_fields)


def test_every_table_is_documented():
    assert [name for name in lab_result("synthetic-a").traced if f"| `{name}` |" not in page("results.md")] == []


def test_links_lead_somewhere():
    for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\((?!https)([^)#]+)", path.read_text(encoding="utf-8")):
            assert (path.parent / target).exists(), f"{path.name}: {target}"


def test_the_design_examples_are_verified(tmp_path):
    examples = re.findall(r"```yaml\n(.*?)```", page("design.md"), re.DOTALL)
    assert len(examples) == 2
    for example in examples:
        (tmp_path / "case.yaml").write_text(example, encoding="utf-8")
        assert design_case(tmp_path / "case.yaml").outcome.reason is None


def test_the_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec("".join(re.findall(r"```python\n(.*?)```", page("python.md"), re.DOTALL)), {})
    assert (tmp_path / "results/eta.json").exists()


@pytest.mark.parametrize("folder", ["assess", "assess/ead330087", "assess/design", "assess/report", "assess/workbench"])
def test_the_layout_names_every_part_and_no_other(folder):
    table = page("python.md").partition(f"| In `{folder}/` |")[2].partition("\n\n")[0]
    named = {name for line in table.splitlines()[2:] for name in re.findall(r"`(.+?)`", line.split("|")[1])}
    packages = {f"{path.parent.name}/" for path in (ROOT / folder).glob("*/__init__.py")}
    assert named == packages | {path.name for path in (ROOT / folder).glob("[a-z]*.py")}


def test_no_folder_grows_into_a_heap():
    sizes = Counter(path.parent for path in (ROOT / "assess").rglob("[a-z]*.py"))
    assert [folder for folder, modules in sizes.items() if modules > 15] == []
