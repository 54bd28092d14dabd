"""Makes a whole synthetic campaign whose series have given mean strengths."""

import csv
import io
import math
import zlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.random import Generator

from assess.campaign.names import PRODUCT_FILE
from assess.campaign.product.model import Product, parse_product
from assess.campaign.register.columns import SERIES, headings_for
from assess.campaign.register.specimen import AMBIENT
from assess.campaign.sources import kind_of
from assess.concrete import BY_NAME
from assess.ead330087.programme.constants import delta_1
from assess.ead330087.programme.needs import need_of
from assess.ead330087.programme.planned_rows import PlannedRow, planned_row
from assess.ead330087.programme.slots import Slot, slots
from assess.ead330087.programme.table_a1 import CRACKED, PASS_FAIL
from assess.ead330087.seismic.beam_end import LEVELS
from assess.synthetic import shapes
from assess.synthetic.roughness import roughened

_RATIOS = {"7": 0.9, "8": 0.85, "12": 0.96, "13": 0.96, "14": 0.96, "15": 0.98, "S1": 0.9, "S2": 0.9, "S3.2": 1.2}
_DEGRADATION = (1, 0.64, 0.54, 0.48, 0.44, 0.41, 0.38, 0.36, 0.34, 0.33)
_SPLITTING_STRESS, _SPLITTING_SLIP = 6.0, 0.5
_SLICES = {"reference": 1.0, "alkali": 1.02, "sulphur": 0.95}


@dataclass(frozen=True)
class Recipe:
    """`bond` has the mean strength in N/mm² of series 1 to 6 by size; its sizes are the ones tested.

    The other series lie at their `ratios` to the reference. Only the methods in `recorded` get records;
    the others get figures in the register, as an archive has them. `omit` names series to leave out, by method.
    `conditions` are cells for every row of a series, or of an exposure. `is_rough` records are as a rig gives them.
    """

    product: str
    bond: Mapping[str, Mapping[float, float]]
    ratios: Mapping[str, float] = field(default_factory=dict)
    recorded: tuple[str, ...] = ("HD",)
    omit: Mapping[str, Collection[str]] = field(default_factory=dict)
    scatter: float = 0.05
    fire: tuple[str, float, float, float] = ("exponential", 22.0, 0.014, 260)  # model, a, b, θ_max
    conditions: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    is_rough: bool = False


@dataclass
class Draft:
    """A campaign in memory."""

    product: str
    rows: list[PlannedRow] = field(default_factory=list)
    records: dict[str, bytes] = field(default_factory=dict)

    def files(self) -> dict[str, bytes]:
        return {PRODUCT_FILE: self.product.encode(), "tests.csv": register_csv(self.rows), **self.records}


def register_csv(rows: list[PlannedRow], offered: Collection[str] = ()) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, headings_for(rows, offered), lineterminator="\n")
    writer.writeheader()
    writer.writerows({key: v if isinstance(v, str) else f"{v:.8g}" for key, v in row.items()} for row in rows)
    return text.getvalue().encode()


def generate(recipe: Recipe) -> Draft:
    product, draft = parse_product(recipe.product.encode()), Draft(recipe.product)
    wanted = [s for s in SERIES if need_of(s, product).status != "omitted" and (s not in CRACKED or s in recipe.bond)]
    taken: set[str] = set()
    for drilling in product.drilling:
        if drilling == "CD" and "HD" in product.drilling:
            continue
        for slot in slots(product, [s for s in wanted if s not in recipe.omit.get(drilling, ())], recipe.bond):
            random = np.random.default_rng(zlib.crc32(f"{product.name} {drilling} {slot}".encode()))
            spread = random.normal(size=slot.tests)
            for index, share in enumerate(1 + recipe.scatter * (spread - spread.mean()) / spread.std(ddof=1)):
                row = planned_row(slot, product, drilling, taken)
                taken.add(str(row["test_id"]))
                _Specimen(recipe, product, draft, slot, row, random, index, float(share)).fill()
    return draft


@dataclass
class _Specimen:
    recipe: Recipe
    product: Product
    draft: Draft
    slot: Slot
    row: PlannedRow
    random: Generator
    index: int
    share: float  # of the mean of its series

    def fill(self) -> None:
        self.draft.rows.append(self.row)
        series = self.slot.series
        self.row |= self.recipe.conditions.get(self.slot.exposure or series, {})
        if series in PASS_FAIL:
            self.row["result"] = "pass"
            return
        concrete = BY_NAME[str(self.row["concrete"])]
        cube = round(concrete.f_ck_cube + self.random.uniform(3, 7), 1)
        self.row |= {
            "batch": f"B{concrete.f_ck:g}",
            "fc_cube_MPa": cube,
            "rib_area": round(0.066 + self.slot.diameter / 2000, 3),
        }
        self.strength = cube / (1.25 - 0.05 * max(concrete.f_ck - 20, 0) / 30) / concrete.f_ck  # over the nominal one
        special = {"16": self._slice, "17": self._corrosion, "18": self._heating, "S3.1": self._cast_in}
        special |= {"S1": self._seismic, "S2": self._seismic, "S3.2": self._splitting}
        special.get(series, self._tension)()

    @property
    def area(self) -> float:
        """kN for each N/mm² of bond stress."""
        return math.pi * self.slot.diameter * float(self.row["embedment_mm"]) / 1e3

    def load(self, bond: float) -> float:
        """The load in kN that the conversions of A2.4 and A2.5 bring back to this bond stress."""
        return bond * self.area * (float(self.row["rib_area"]) / 0.08) ** 0.4 * self.strength**0.3

    def mean_bond(self, series: str) -> float:
        by_size = self.recipe.bond[series]
        return float(np.interp(self.slot.diameter, sorted(by_size), [by_size[size] for size in sorted(by_size)]))

    def put(self, column: str, suffix: str, record: shapes.Columns, figures: Mapping[str, float | str]) -> None:
        if self.row["drilling"] in self.recipe.recorded:
            self.row[column] = path = f"records/{self.row['test_id']}{suffix}.csv"
            if self.recipe.is_rough:  # from a stream of its own, so that the mortar stays the same
                random = np.random.default_rng(zlib.crc32(path.encode()))
                record = roughened(record, kind_of(self.slot.series, column), self.index, random)
            self.draft.records[path] = shapes.as_csv(record)
        else:
            self.row |= {key: value if isinstance(value, str) else round(value, 3) for key, value in figures.items()}

    def _tension(self) -> None:
        series = self.slot.series
        reference = series if series in self.recipe.bond else "2" if series == "15" else "1"
        warm = 0.85 if series == "1" and self.slot.temperature != AMBIENT else 1
        peak = self.load(self.mean_bond(reference) * {**_RATIOS, **self.recipe.ratios}.get(series, warm) * self.share)
        slip = (0.7 + self.slot.diameter / 50) * self.random.uniform(0.9, 1.1)
        figures = {"peak_load_kN": peak, "peak_displacement_mm": slip}
        if series == "1":
            figures |= {"adhesion_load_kN": 0.95 * peak, "adhesion_displacement_mm": 0.73 * slip}
        self.row["failure_mode"] = "bbe"
        self.put("file", "", shapes.pull_out(peak, slip, self.random), figures)
        if series in {"14", "15"}:
            self._sustained()

    def _sustained(self) -> None:
        stress = 0.55 * 10.0 if self.slot.series == "14" else 0.4 * 18.4
        self.row["sustained_load_kN"] = round(1.01 * stress * self.area * self.strength**0.3, 2)
        s_0 = self.random.uniform(0.13, 0.15)
        if self.slot.series == "15":
            added = {"cycles": 50, "s_first_10_mm": 0.094, "s_last_10_mm": 0.001}
            self.put("history_file", "-cycles", shapes.freeze_thaw(s_0, self.random), added)
            return
        days = 184 if 100 in self.product.working_life else 92
        figures: dict[str, float | str] = {"duration_days": days, "stabilised": "yes", "s_end_mm": 1.4 * s_0}
        figures |= {f"s_extrapolated_{life}_mm": (1.85 + life / 333) * s_0 for life in self.product.working_life}
        self.put("history_file", "-creep", shapes.creep(s_0, days, self.random), figures)

    def _slice(self) -> None:
        self.row["embedment_mm"] = round(self.random.uniform(29.3, 30.7), 1)
        bond = self.mean_bond("1") * {**_SLICES, **self.recipe.ratios}[self.slot.exposure] * self.share
        self.row |= {"failure_mode": "bbe", "peak_load_kN": round(bond * self.area, 2)}

    def _corrosion(self) -> None:
        self.row["result"] = "pass"
        figures = {"duration_days": 91, "current_uA": self.random.uniform(0.1, 0.15), "potential_V": -0.12}
        self.put("file", "", shapes.corrosion(91, self.random), figures)

    def _ratio(self) -> float:
        return {**_RATIOS, **self.recipe.ratios}.get(self.slot.series, 1) * self.share

    def _seismic(self) -> None:
        f_ck = BY_NAME[str(self.row["concrete"])].f_ck
        bond = self.mean_bond("1") + (self.mean_bond("2") - self.mean_bond("1")) * (f_ck - 20) / 30
        peaks = [self.load(bond * self._ratio()) * share for share in _DEGRADATION]
        amplitude = delta_1(self.slot.diameter).value
        residual, slip = 0.5 * peaks[0], 1.8 * amplitude * self.random.uniform(0.9, 1.1)
        figures = {f"cycle_{i}_kN": peaks[i - 1] for i in (1, 2, 5, 10)}
        figures |= {"peak_load_kN": residual, "peak_displacement_mm": slip}
        self.row["failure_mode"] = "bbe"
        self.put("file", "", shapes.constant_cycles(peaks, amplitude, residual, slip), figures)

    def _splitting_load(self) -> float:
        self.row["failure_mode"] = "sp"
        return _SPLITTING_STRESS * self.area * self.strength**0.25 * self._ratio()

    def _cast_in(self) -> None:
        peak, slip = self._splitting_load(), _SPLITTING_SLIP
        figures = {"peak_load_kN": peak, "peak_displacement_mm": slip, "s_80_mm": 1.39 * slip}
        record = shapes.pull_out(peak, slip, self.random, until=2.3)
        self.put("file", "", record, figures | {"energy_kNmm": 1.39 * peak * slip})

    def _splitting(self) -> None:
        peak, s_max = self._splitting_load(), 2 * _SPLITTING_SLIP
        loads = peak * shapes.bond_slip(2 * np.array(LEVELS)) ** 0.8
        residual, slip = 0.5 * peak, 1.4 * s_max * self.random.uniform(0.9, 1.1)
        figures = {f"level_{number}_kN": float(load) for number, load in enumerate(loads, 1)}
        record = shapes.growing_cycles(dict(zip(np.array(LEVELS) * s_max, loads, strict=True)), residual, slip)
        self.put("file", "", record, figures | {"peak_load_kN": residual, "peak_displacement_mm": slip})

    def _heating(self) -> None:
        """The tests lie evenly along the curve, from θ_max up to 10 N/mm², and scatter about it in their load."""
        model, a, b, theta_max = self.recipe.fire
        theta = np.linspace(theta_max + 0.5, 22, 2000)
        curve = a * (np.exp(-b * theta) if model == "exponential" else theta**-b)
        along = np.cumsum(np.maximum(np.abs(np.gradient(theta)) / 50, np.gradient(curve)) * (curve <= 10))
        at = int(np.searchsorted(along, along[-1] * self.index / (self.slot.tests - 1)))
        stress = curve[at] * (1 + 0.4 * (self.share - 1))
        load = round(float(stress) * self.area * (float(self.row["rib_area"]) / 0.08) ** 0.4, 2)
        self.row |= {"failure_mode": "bbe", "sustained_load_kN": load}
        failure = float(theta[at])
        figures = {"theta_failure_C": failure, "failure_time_min": (failure - 21) / 6}
        self.put("file", "", shapes.heating(load, failure, self.random), figures)
