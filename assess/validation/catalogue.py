"""Finds the cases, and the equations that they have to prove. Run as a module, it writes the inventory anew."""

import pkgutil
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TypeAlias

from assess.trace import Equation
from assess.validation.case import Case

CASES = "assess.validation.cases"
CALCULATING = ("assess.eta", "assess.ead330087", "assess.design")
INVENTORY = Path(__file__).with_name("inventory.txt")  # a case that is lost with its file cannot be found missing
_FIRST_PARTS = ("ead", "design")
# Told of each module that cannot be imported. Without one, the error is raised.
OnFailure: TypeAlias = Callable[[str, Exception], None] | None


def parts(on_failure: OnFailure = None) -> dict[str, dict[str, list[Case]]]:
    """The chapters of each package of cases, under the first line of its docstring."""
    root = _imported(CASES, on_failure)
    names = [found.name for found in pkgutil.iter_modules(root.__path__)] if root else []
    names.sort(key=lambda name: (*_FIRST_PARTS, name).index(name))
    packages = filter(None, (_imported(f"{CASES}.{name}", on_failure) for name in names))
    return {_title(package): chapters(package.__name__, on_failure) for package in packages}


def chapters(package: str = CASES, on_failure: OnFailure = None) -> dict[str, list[Case]]:
    """The cases of each module, under the first line of its docstring."""
    found: dict[str, list[Case]] = {}
    for module in _modules(package, on_failure):
        own = (each for each in vars(module).values() if isinstance(each, Case))
        if cases := [each for each in own if each.compare.__module__ == module.__name__]:
            found.setdefault(_title(module), []).extend(cases)
    return found


def all_cases(package: str = CASES) -> list[Case]:
    return [each for cases in chapters(package).values() for each in cases]


def inventory() -> list[str]:
    """The ids of the cases that this version has."""
    return INVENTORY.read_text(encoding="utf-8").split() if INVENTORY.is_file() else []


def equations(on_failure: OnFailure = None) -> dict[str, Equation]:
    """By the module and the name of each one's function."""
    modules = (module for package in CALCULATING for module in _modules(package, on_failure))
    found = (each for module in modules for each in vars(module).values() if isinstance(each, Equation))
    return {f"{each.plain.__module__.removeprefix('assess.')}.{each.plain.__name__}": each for each in found}


def _title(module: ModuleType) -> str:
    return (module.__doc__ or module.__name__).partition("\n")[0].rstrip(".")


def _modules(name: str, on_failure: OnFailure) -> Iterator[ModuleType]:
    if module := _imported(name, on_failure):
        yield module
        for found in pkgutil.iter_modules(getattr(module, "__path__", ()), f"{name}."):
            yield from _modules(found.name, on_failure)


def _imported(name: str, on_failure: OnFailure) -> ModuleType | None:
    try:
        return import_module(name)
    except Exception as error:
        if not on_failure:
            raise
        on_failure(name, error)
        return None


if __name__ == "__main__":
    INVENTORY.write_bytes("".join(sorted(f"{each.id}\n" for each in all_cases())).encode())
