"""From a lab's raw files to the ETA tables of a post-installed rebar mortar. docs/python.md shows the API."""

from typing import TYPE_CHECKING, Any

from assess.inputs.problems import InputError, Problem
from assess.version import __version__

if TYPE_CHECKING:
    from assess.api import Result, check, init, run, write
    from assess.design.connection import Design, design_case

__all__ = ["Design", "InputError", "Problem", "Result", "__version__", "check", "design_case", "init", "run", "write"]


def __getattr__(name: str) -> Any:
    """The API loads on first use, because its libraries take seconds to import and `--help` needs none."""
    if name not in __all__:
        raise AttributeError(f"module 'assess' has no attribute {name!r}")
    from importlib import import_module

    return getattr(
        import_module("assess.design.connection" if name in {"Design", "design_case"} else "assess.api"), name
    )
