"""From a lab's raw files to the ETA tables of a post-installed rebar mortar. docs/python.md shows the API."""

from typing import TYPE_CHECKING, Any

from assess.inputs.problems import InputError, Problem
from assess.version import __version__

if TYPE_CHECKING:
    from assess.api import check, diff, init, margins, plan, readings, run, verify, write
    from assess.archive.runner import run_archive
    from assess.design.connection import design_case
    from assess.design.result import Design
    from assess.results.result import Result
    from assess.validation.run import validate

__all__ = [
    "Design",
    "InputError",
    "Problem",
    "Result",
    "__version__",
    "check",
    "design_case",
    "diff",
    "init",
    "margins",
    "plan",
    "readings",
    "run",
    "run_archive",
    "validate",
    "verify",
    "write",
]
_HOMES = {
    "Design": "design.result",
    "design_case": "design.connection",
    "run_archive": "archive.runner",
    "validate": "validation.run",
}


def __getattr__(name: str) -> Any:
    """The API loads on first use, because its libraries take seconds to import and `--help` needs none."""
    if name not in __all__:
        raise AttributeError(f"module 'assess' has no attribute {name!r}")
    from importlib import import_module

    return getattr(import_module(f"assess.{_HOMES.get(name, 'api')}"), name)
