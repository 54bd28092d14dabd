"""Which of the ETA's conditions a data sheet covers, and what the ETA declares under each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

from assess.concrete import BY_NAME, class_name
from assess.design.basics import ETA_1, YIELD_STRENGTHS
from assess.design.calculation import OutOfScope
from assess.design.case.model import Case
from assess.design.data_sheet.rows import Bar, Basis
from assess.design.declared import OTHER_RANGES, Declared
from assess.design.en1992.cast_in import END_COVER_MM
from assess.eta.model import BondRow, Eta
from assess.inputs.problems import InputError, Problem, quoted

ACTIONS = ("static", "seismic")
HOLES = ("dry", "wet", "flooded")
_LIMITS = {"f_yk": YIELD_STRENGTHS, "lapped_percent": (1, 100), "end_cover": (0, 500)}


@dataclass(frozen=True)
class Choice:
    """The options as they were typed. An empty list stands for all that the ETA declares."""

    drilling: Sequence[str] = ()
    working_life: Sequence[str] = ()
    concrete: Sequence[str] = ()
    diameter: Sequence[str] = ()
    bond: Sequence[str] = ()
    action: Sequence[str] = ()
    temperature_range: Sequence[str] = ()
    hole_condition: Sequence[str] = ()
    f_yk: float = 500
    lapped_percent: float = 100
    end_cover: int = END_COVER_MM


class Use(NamedTuple):
    """A condition is None where the ETA does not tell it apart."""

    drilling: str
    working_life: int
    action: str
    temperature_range: str | None
    hole_condition: str | None


Bars = dict[str, tuple[Bar, ...]]  # by concrete class


def _distinct(rows: Iterable[BondRow], key: str) -> list[Any]:
    return list(dict.fromkeys(getattr(row, key) for row in rows if getattr(row, key)))


def _spelt(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:g}"


def _case(**keys: Any) -> Case:
    return Case.model_construct(method="en1992", bond="good", **keys)


class Selection:
    """Refuses, all at once, each option that the ETA does not declare."""

    def __init__(self, eta: Eta, choice: Choice) -> None:
        self.eta, self._choice = eta, choice
        self._problems: list[Problem] = []
        rows = [row for row in eta.bond if row.f_bd_pir and row.alpha_lb]
        self._rows, named_holes = rows, _distinct(rows, "hole_condition")
        self._drilling = self._chosen("drilling", _distinct(rows, "drilling"))
        self._lives = self._chosen("working_life", sorted(_distinct(rows, "working_life")))
        self._classes = self._chosen("concrete", [name for name in BY_NAME if name in _distinct(rows, "concrete")])
        self._diameters = self._chosen("diameter", sorted(_distinct(rows, "diameter")))
        self._actions = self._chosen("action", ACTIONS[: 1 + any(row.f_bd_pir_seis for row in rows)])
        self._ranges = self._chosen("temperature_range", _distinct(rows, "temperature_range"))
        self._holes = self._chosen("hole_condition", HOLES[: 2 + ("flooded" in named_holes)])
        self.bonds: list[str] = self._chosen("bond", list(ETA_1))
        for key, (low, high) in _LIMITS.items():
            if not low <= (value := getattr(choice, key)) <= high:
                self._refuse(key, f"{value:g} is out of range", f"Give {low} to {high}")
        if self._problems:
            raise InputError(*self._problems)
        national = _case().national
        factors = national.alpha_ct, national.gamma_c, national.gamma_s
        self.basis = Basis(choice.f_yk, choice.lapped_percent, choice.end_cover, *factors)

    def _refuse(self, key: str, message: str, remedy: str) -> None:
        self._problems.append(Problem(f"--{key.replace('_', '-')}", message, remedy))

    def _chosen(self, key: str, offered: Sequence[Any]) -> list[Any]:
        words = [word.strip() for text in getattr(self._choice, key) for word in text.replace(";", ",").split(",")]
        asked = {class_name(word).lower(): word for word in words if word}
        names = {_spelt(value).lower(): value for value in offered}
        remedy = f"Choose from {', '.join(map(_spelt, offered))}" if offered else "Leave it out: the ETA names none"
        for name, word in asked.items():
            if name not in {*names, "all"}:
                self._refuse(key, f"there are no tables for {quoted(word)}", remedy)
        return [value for name, value in names.items() if not asked or asked.keys() & {name, "all"}]

    def uses(self) -> Iterator[tuple[Use, Bars]]:
        """Only those for which the ETA declares something."""
        for drilling, life in product(self._drilling, self._lives):
            rows = [row for row in self._rows if (row.drilling, row.working_life) == (drilling, life)]
            for action, *conditions in product(self._actions, self._ranges_of(rows), self._holes_of(rows)):
                use = Use(drilling, life, action, *conditions)
                if bars := {name: found for name in self._classes if (found := self._bars(use, name, rows))}:
                    yield use, bars

    def _ranges_of(self, rows: Sequence[BondRow]) -> Sequence[Any]:
        if not _distinct(rows, "temperature_range"):
            return [None]
        has_others = not self._choice.temperature_range and any(not row.temperature_range for row in rows)
        return self._ranges + [OTHER_RANGES] * has_others

    def _holes_of(self, rows: Sequence[BondRow]) -> Sequence[Any]:
        return self._holes if _distinct(rows, "hole_condition") or self._holes == ["flooded"] else [None]

    def _bars(self, use: Use, concrete: str, rows: Sequence[BondRow]) -> tuple[Bar, ...]:
        of_class = self.eta.model_copy(update={"bond": tuple(row for row in rows if row.concrete == concrete)})
        bars = (_bar(of_class, use, concrete, diameter) for diameter in self._diameters)
        return tuple(bar for bar in bars if bar)


def _bar(eta: Eta, use: Use, concrete: str, diameter: float) -> Bar | None:
    try:
        declared = Declared(eta, _case(concrete=concrete, diameter=diameter, **use._asdict()))
    except OutOfScope:
        return None
    row, is_seismic = declared.bond, use.action == "seismic"
    strength = row.f_bd_pir_seis if is_seismic else row.f_bd_pir
    alpha_lb = (is_seismic and row.alpha_lb_seis) or row.alpha_lb
    if not strength or not alpha_lb or (use.hole_condition == "flooded" and row.hole_condition != "flooded"):
        return None
    hole = declared.min_embedment, declared.max_embedment, declared.hole_diameter
    covers_as = "CD" if declared.covers_as == "CD" else "HD"  # Table 1.1 tells no others apart
    return Bar(diameter, strength, alpha_lb, *hole, covers_as, is_seismic and not declared.has_reduced_seismic_cover)
