"""A printed row holds for many drilling methods, working lives and sizes. All of them have to give it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from assess.eta.reading import load_eta
from assess.validation.case import Value, value
from assess.validation.cases.ead.drafts import listed
from assess.validation.cases.ead.results import cells

_NAMES = {
    "alpha_lb": "α_lb",
    "k_b": "k_b",
    "f_bd_pir": "f_bd,PIR in N/mm²",
    "k_b_seis": "k_b,seis",
    "f_bd_pir_seis": "f_bd,PIR,seis in N/mm²",
}
Tables = Mapping[str, Any]


def typed_in(folder: Path, name: str) -> Tables:
    """The folder is empty, so the name can only stand for the file that is installed."""
    return load_eta(folder / name).model_dump()


def common(rows: Sequence[Any]) -> Any:
    """The one that all are, or else those that differ."""
    distinct = [row for place, row in enumerate(rows) if row not in rows[:place]]
    return distinct[0] if len(distinct) == 1 else distinct


def bond_rows(
    eta: Tables,
    methods: Sequence[str],
    lives: Sequence[int],
    printed: Sequence[tuple[str, str, Sequence[int], Sequence[float | None]]],
) -> Iterator[Value]:
    """`printed` has the table, the key, the sizes and the row along the classes."""
    for table, key, sizes, row in printed:
        places = product(methods, lives, sizes)
        rows = [cells(eta, "bond", key, drilling=d, working_life=life, diameter=size) for d, life, size in places]
        named = f"{sizes[0]} to {sizes[-1]}" if len(sizes) > 2 else listed(sizes)
        yield value(f"Table {table}: {_NAMES[key]} of φ{named}, C12/15 to C50/60", row, common(rows))


def fire_curve(eta: Tables, methods: Sequence[str], annex: str, printed: Sequence[str | float]) -> Value:
    keys = ("model", "a", "b", "theta_max")
    rows = [[each for key in keys for each in cells(eta, "fire", key, drilling=drilling)] for drilling in methods]
    return value(f"Annex {annex}: the fire curve's function, a, b and θ_max in °C", printed, common(rows))


def by_size(eta: Tables, key: str, methods: Sequence[str]) -> Any:
    """Of the table of installation, from the smallest size up."""
    rows = sorted(eta["installation"], key=lambda row: row["diameter"])
    return common([[row[key] for row in rows if row["drilling"] == drilling] for drilling in methods])


def intended_use(eta: Tables, methods: Sequence[str], installed: tuple[int, int]) -> Iterator[Value]:
    """Both ETAs print the same service temperatures, directions and chloride class."""
    keys = (
        "min_service_temperature",
        "long_term_temperature",
        "short_term_temperature",
        "installation_direction",
        "chloride_class",
    )
    rows = [[each for key in keys for each in cells(eta, "intended_use", key, drilling=d)] for d in methods]
    name = "Annex B 1: lowest, long-term and short-term °C in service, direction and chloride class"
    yield value(name, [-40, 50, 80, "D3", 0.4], common(rows))
    limits = [common(cells(eta, "installation", key)) for key in ("min_temperature", "max_temperature")]
    yield value("Lowest and highest °C of the concrete at installation", installed, limits)
