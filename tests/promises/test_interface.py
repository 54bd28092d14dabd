"""The names, arguments, commands and flags of the last release still exist, and old calls still fit them."""

import inspect
from pathlib import Path

import pytest
import typer
import yaml

import assess
from assess import cli
from assess.stages import __main__ as stages

HERE = Path(__file__).parent
RELEASED = yaml.safe_load((HERE / "interface.yaml").read_text(encoding="utf-8"))


def assert_fits(released, now):
    """Both are lists in the notation of interface.yaml."""

    def by_position(entries):
        return [entry.rstrip("!") for entry in entries if not entry.startswith(("*", "--"))]

    def names(entries):
        return {entry.strip("*!") for entry in entries}

    assert by_position(now)[: len(by_position(released))] == by_position(released)
    assert names(released) <= names(now)
    assert names(e for e in now if e.endswith("!")) <= names(e for e in released if e.endswith("!"))


def test_the_public_names():
    assert set(RELEASED["names"]) <= set(assess.__all__)
    assert all(getattr(assess, name) for name in RELEASED["names"])


@pytest.mark.parametrize("name", RELEASED["functions"])
def test_the_arguments_of_each_function(name):
    parameters = inspect.signature(getattr(assess, name)).parameters.values()
    now = ["*" * (p.kind == p.KEYWORD_ONLY) + p.name + "!" * (p.default is p.empty) for p in parameters]
    assert_fits(RELEASED["functions"][name], now)


@pytest.mark.parametrize(("kind", "name"), [(kind, name) for kind in ("commands", "stages") for name in RELEASED[kind]])
def test_the_arguments_and_flags_of_each_command(kind, name):
    parameters = typer.main.get_command((cli if kind == "commands" else stages).app).commands[name].params
    now = [(p.opts[0] if p.param_type_name == "option" else p.name.upper()) + "!" * p.required for p in parameters]
    assert_fits(RELEASED[kind][name], now)


def test_the_version_flag(command):
    assert command("--version")[:2] == (0, f"assess {assess.__version__}\n")


@pytest.fixture(scope="module")
def returned(tmp_path_factory):
    stored, scratch = HERE / "format-1", tmp_path_factory.mktemp("returned")
    result = assess.run(stored / "campaign")
    with pytest.raises(assess.InputError) as refusal:
        assess.run(scratch)
    return {
        "result": result,
        "finding": result.findings[0],
        "quantity": result.quantities[-1],
        "plan": assess.plan(stored / "campaign"),
        "margins": assess.margins(result, draws=2),
        "reading": assess.readings(result)[0],
        "differences": assess.diff(stored / "results", stored / "results"),
        "outcome": assess.run_archive(stored, scratch / "out", ["json"], jobs=1)[0],
        "design": assess.design_case(stored / "lap.yaml"),
        "error": refusal.value,
        "problem": refusal.value.problems[0],
    }


@pytest.mark.parametrize("name", RELEASED["attributes"])
def test_the_attributes_of_what_is_returned(returned, name):
    assert [each for each in RELEASED["attributes"][name] if not hasattr(returned[name], each)] == []
