import sys

import pytest

from assess.validation import catalogue

RULES = '''
from assess.trace import equation

FACTOR = 2.25


@equation("f_bd", "N/mm²", "EN 1992-1-1 (8.2)")
def f_bd(f_ctd):
    """Design bond strength."""
    return FACTOR * f_ctd
'''
CASES = '''"""Bond."""
from assess.validation.case import NotRun, Origin, case, solved, value
from small.rules import bond


@case(Origin.OTHER_ROUTE, "EN 1992-1-1 (8.2)")
def strength(_):
    """The bond strength."""
    yield solved(bond.f_bd, 2, expected=4.5)


@case(Origin.CONSTRUCTED, "a list")
def listed(_):
    """A list."""
    yield value("Three figures", [1, 2, 3], [1, 2, 3])
'''


@pytest.fixture
def small(tmp_path, monkeypatch):
    """Puts one equation and two cases in place of all. Its value changes one of their files."""
    root = tmp_path / "code/small"
    files = {"rules/bond.py": RULES, "cases/part/bond.py": CASES, "cases/part/__init__.py": '"""A part."""'}
    files |= dict.fromkeys(("__init__.py", "rules/__init__.py", "cases/__init__.py"), "")
    files["inventory.txt"] = "part.bond.listed\npart.bond.strength\n"
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
    monkeypatch.syspath_prepend(root.parent)
    monkeypatch.setattr(catalogue, "CASES", "small.cases")
    monkeypatch.setattr(catalogue, "CALCULATING", ("small.rules",))
    monkeypatch.setattr(catalogue, "INVENTORY", root / "inventory.txt")

    def change(name, old, new):
        assert old in files[name]
        (root / name).write_text(files[name].replace(old, new), encoding="utf-8")

    yield change
    for name in [name for name in sys.modules if name.partition(".")[0] == "small"]:
        del sys.modules[name]
