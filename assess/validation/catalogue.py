"""Finds the cases, and the equations that they have to prove."""

import pkgutil
from collections.abc import Iterator
from importlib import import_module
from types import ModuleType

from assess.trace import Equation
from assess.validation.case import Case

_CALCULATING = ("assess.eta", "assess.ead330087", "assess.design")


def chapters(package: str = "assess.validation.cases") -> dict[str, list[Case]]:
    """The cases of each module, under the first line of its docstring."""
    found: dict[str, list[Case]] = {}
    for module in _modules(package):
        own = (each for each in vars(module).values() if isinstance(each, Case))
        if cases := [each for each in own if each.compare.__module__ == module.__name__]:
            found.setdefault((module.__doc__ or module.__name__).partition("\n")[0].rstrip("."), []).extend(cases)
    return found


def all_cases(package: str = "assess.validation.cases") -> list[Case]:
    return [each for cases in chapters(package).values() for each in cases]


def equations() -> dict[str, Equation]:
    """By the module and the name of each one's function."""
    modules = (module for package in _CALCULATING for module in _modules(package))
    found = (each for module in modules for each in vars(module).values() if isinstance(each, Equation))
    return {f"{each.plain.__module__.removeprefix('assess.')}.{each.plain.__name__}": each for each in found}


def _modules(package: str) -> Iterator[ModuleType]:
    for found in pkgutil.walk_packages(import_module(package).__path__, f"{package}."):
        yield import_module(found.name)
