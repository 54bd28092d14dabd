"""What is installed, and at which versions."""

import re
import tomllib

import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from assess.results.manifest import LIBRARIES
from tests.builder import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
REQUIRED, EXTRAS = PROJECT["project"]["dependencies"], PROJECT["project"]["optional-dependencies"]
DEVELOPMENT = PROJECT["dependency-groups"]["dev"]


def names(requirements):
    return {canonicalize_name(Requirement(line).name) for line in requirements}


def test_dvc_is_an_extra_that_a_clone_has():
    assert "dvc" in names(EXTRAS["dvc"]) - names(REQUIRED)
    assert {line for extra in EXTRAS.values() for line in extra} <= set(DEVELOPMENT)


def test_the_constraints_are_names_and_versions_and_satisfy_every_requirement():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if not re.fullmatch(r"[a-z0-9-]+==[\w.]+", line)] == []
    versions = dict(line.split("==") for line in lines)
    assert len(versions) == len(lines)
    for requirement in map(Requirement, [*REQUIRED, *DEVELOPMENT]):
        assert versions[canonicalize_name(requirement.name)] in requirement.specifier


def test_the_manifest_names_every_library_that_shapes_a_file():
    assert names(REQUIRED) - set(LIBRARIES) == {"filelock", "nicegui", "rich", "ruamel-yaml", "typer"}


def test_both_kinds_of_ci_install_the_constraints():
    job = yaml.safe_load((ROOT / ".github/workflows/tests.yml").read_bytes())["jobs"]["tests"]
    assert {name.partition("-")[0] for name in job["strategy"]["matrix"]["os"]} == {"windows", "macos", "ubuntu"}
    for script in (str(job["steps"]), (ROOT / ".ci/run").read_text(encoding="utf-8")):
        assert "--constraints constraints.txt" in script
