"""Imports lmfit in half the time. It takes four distributions from scipy.stats, and a least-squares fit uses none."""

import sys
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

from assess.cores import check_room_for_scipy

_STATS = "scipy.stats"


class _Distribution:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        return getattr(getattr(_real_stats(), self._name), attribute)


class _LaterStats(ModuleType):
    """Stands in during that import. Whoever needs more gets the real module."""

    __path__: list[str] = []  # noqa: RUF012  `from … import` looks for it

    def __getattr__(self, name: str) -> Any:
        return _Distribution(name) if name in {"cauchy", "f", "norm", "t"} else getattr(_real_stats(), name)


def _withdraw() -> None:
    if isinstance(sys.modules.get(_STATS), _LaterStats):
        del sys.modules[_STATS]


def _real_stats() -> ModuleType:
    _withdraw()
    return import_module(_STATS)


@cache
def import_lmfit() -> Any:
    check_room_for_scipy()
    sys.modules.setdefault(_STATS, _LaterStats(_STATS))
    try:
        return import_module("lmfit")
    finally:
        _withdraw()
