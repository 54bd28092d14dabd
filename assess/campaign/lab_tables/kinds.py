"""The three tables and their columns, as data."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from assess.campaign.names import BAR_TABLES, CONCRETE_TABLES, DIARIES
from assess.campaign.register.columns import COLUMNS, STRENGTH_COLUMNS, Column
from assess.campaign.register.grid import Form, heading_key
from assess.campaign.register.particulars import HEADINGS, PARTICULARS

DATE_COLUMNS = ("date", "cast_date")
_NUMBERED = range(1, 13)


@dataclass(frozen=True, eq=False)
class Kind:
    """A table has the first of `columns`, and one of `content`. `offered` are those of a table to fill in."""

    names: tuple[str, ...]
    columns: tuple[Column, ...]
    content: tuple[str, ...]
    offered: tuple[str, ...]
    other_headings: Mapping[str, tuple[str, ...]]

    @property
    def title(self) -> str:
        return self.names[0].capitalize()

    @property
    def file(self) -> str:
        return f"{self.names[0]}.csv"

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def form(self) -> Form:
        by_key = {heading_key(h): name for name in self.by_name for h in (name, *self.other_headings.get(name, ()))}
        return Form(by_key, self.columns[0].name, self.content)

    def is_called(self, name: str) -> bool:
        return heading_key(name) in map(heading_key, self.names)


def _numbered(column: str) -> tuple[str, ...]:
    """The specimens of one day, side by side."""
    return tuple(name for n in _NUMBERED for name in (f"{column}_{n}", column.replace("_MPa", f"_{n}_MPa")))


CONCRETE = Kind(
    CONCRETE_TABLES,
    (
        Column("batch", "As in the register"),
        COLUMNS["concrete"],
        Column("cast_date", "The day of casting; once for each batch is enough"),
        Column("date", "The day on which the specimen was crushed"),
        Column("age_days", "Its age on that day, in place of the date", (0, 20_000)),
        COLUMNS["fc_cube_MPa"]._replace(meaning="Strength of one 150 mm cube"),
        *(COLUMNS[name] for name in STRENGTH_COLUMNS[1:]),
        Column("mean_of", "Where the strength is a mean: of how many specimens", (1, 100)),
    ),
    STRENGTH_COLUMNS,
    ("batch", "cast_date", "date", "fc_cube_MPa", "mean_of"),
    {
        "batch": ("concrete_batch", "Charge", "Betoncharge"),
        "cast_date": ("cast", "cast_on", "casting_date", "date_cast", "Betonierdatum", "Herstelldatum"),
        "date": HEADINGS["date"],
        "age_days": ("age", "age_d", "Alter", "Alter_d", "Alter_Tage"),
        **{name: _numbered(name) for name in STRENGTH_COLUMNS},
    },
)
BARS = Kind(
    BAR_TABLES,
    (
        Column("bar_lot", "As in the register"),
        COLUMNS["diameter_mm"],
        COLUMNS["rib_area"],
        COLUMNS["f_y_MPa"],
    ),
    ("rib_area", "f_y_MPa"),
    ("bar_lot", "diameter_mm", "rib_area", "f_y_MPa"),
    {
        "bar_lot": (*HEADINGS["bar_lot"], "lot", "Charge"),
        "rib_area": ("f_R", "relative_rib_area", "bezogene Rippenfläche"),
        "f_y_MPa": ("yield_strength_MPa", "R_e_MPa", "Streckgrenze_MPa"),
    },
)
DIARY = Kind(
    DIARIES,
    (Column("test_id", "As in the register"), *(Column(name, PARTICULARS[name]) for name in ("date", "operator"))),
    ("date", "operator"),
    ("test_id", "date", "operator"),
    HEADINGS,
)
KINDS = (CONCRETE, BARS, DIARY)
TO_FILL_IN = (CONCRETE, BARS)  # the register has the diary's columns
