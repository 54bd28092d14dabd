"""A whole data sheet, in which uses with equal tables stand once."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from assess.design.data_sheet.choice import Choice, Selection, Use
from assess.design.data_sheet.rows import JOINTS, Basis, Size, size
from assess.eta.model import Eta
from assess.eta.reading import load_eta
from assess.inputs.problems import refusal


class Place(NamedTuple):
    concrete: str
    bond: str
    joint: str


@dataclass(frozen=True)
class Part:
    """The tables that hold for each of these uses."""

    uses: tuple[Use, ...]
    tables: dict[Place, tuple[Size, ...]]

    @property
    def classes(self) -> list[str]:
        return list(dict.fromkeys(place.concrete for place in self.tables))

    @property
    def sizes(self) -> list[Size]:
        return [each for sizes in self.tables.values() for each in sizes]


@dataclass(frozen=True)
class DataSheet:
    eta: Eta
    choice: Choice
    basis: Basis
    bonds: tuple[str, ...]
    parts: tuple[Part, ...]

    @property
    def gaps(self) -> list[str]:
        """What a reader would miss."""
        bars = {each.bar for part in self.parts for each in part.sizes}
        sizes = ", ".join(f"φ{each:g}" for each in sorted({bar.diameter for bar in bars if not bar.hole_diameter}))
        return [f"Some tables give no mortar for {sizes}, as the ETA's tables have no `hole_diameter`."] * bool(sizes)


def data_sheet(path: str | Path, choice: Choice) -> DataSheet:
    eta = load_eta(Path(path))
    if not any(row.f_bd_pir and row.alpha_lb for row in eta.bond):
        remedy = "Lift the blockers of the assessment first" if eta.draft else "Give both in `bond`"
        raise refusal(str(path), "the ETA declares no `f_bd_pir` with its `alpha_lb`", remedy)
    selection = Selection(eta, choice)
    alike: dict[Any, list[Use]] = defaultdict(list)
    for use, bars in selection.uses():
        alike[tuple(bars.items())].append(use)
    parts = []
    for by_class, uses in alike.items():
        tables = {
            Place(concrete, bond, joint): tuple(size(selection.basis, bar, bond, joint) for bar in bars)
            for (concrete, bars), bond, joint in product(by_class, selection.bonds, JOINTS)
        }
        parts.append(Part(tuple(uses), tables))
    parts = [part for part in parts if any(each.rows for each in part.sizes)]
    if not parts:
        message = "no chosen bar has both a bond strength and a deepest embedment that takes its minimum length"
        raise refusal(str(path), message, "Choose more widely, or check `max_embedment` under `installation`")
    return DataSheet(eta, choice, selection.basis, tuple(selection.bonds), tuple(parts))
