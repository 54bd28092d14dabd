"""Writes small synthetic campaigns. It takes no equation or constant from the product."""

import csv
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from statistics import fmean, stdev
from typing import Any

import yaml

from assess import api
from assess.results.result import Result
from assess.validation.case import Value, value
from assess.validation.cases.ead.printed import LINES
from assess.validation.cases.ead.results import verdict_on

Row = dict[str, Any]
_PRODUCT = {
    "format": 1,
    "name": "Synthetic mortar",
    "synthetic": True,
    "diameters": [12],
    "drilling": ["HD"],
    "installation_temperature": [-5, 40],
    "max_embedment": 1000,
}
_OTHER_CONDITIONS: dict[str, Row] = {
    "9": {"embedment_mm": 2000, "temperature_C": -5},
    "10": {"embedment_mm": 2000, "temperature_C": 40},
    "11": {"embedment_mm": 2000, "temperature_C": -5},
    "16": {"embedment_mm": 30},
    "17": {"embedment_mm": 70},
}
# The register's figures that a record stands for, by how their columns start.
_REPLACED = {
    "file": ("peak", "adhesion", "cycle_", "level", "s_80", "energy", "theta", "current", "potential", "duration"),
    "history_file": ("duration", "stabilised", "s_", "cycles"),
}


def kn_for_unit_stress(row: Row) -> float:
    """The load that gives a bond stress of 1 N/mm²."""
    return math.pi * row["diameter_mm"] * row["embedment_mm"] / 1000


def scattered(count: int, cv: float, skew: float = 0) -> list[float]:
    """Factors with a mean of exactly 1, and exactly this coefficient of variation in per cent."""
    places = [place + skew * place**2 for place in range(count)]
    return [1 + cv / 100 * (place - fmean(places)) / stdev(places) for place in places] if count > 1 else [1]


def _figures(series: str, load: float, unit: float) -> Row:
    """Those of a test that passes. No two are alike, or they would be taken for copies."""
    pulled = {"peak_load_kN": load, "peak_displacement_mm": 1.0}
    cycled = {"peak_load_kN": 0.6 * load, "peak_displacement_mm": 3.0}
    match series:
        case "1":
            return pulled | {"adhesion_displacement_mm": 0.6}
        case "9" | "10" | "11":
            return {"result": "pass"}
        case "14":
            creep = {"s_end_mm": 0.2, "s_extrapolated_50_mm": 0.3 + load / 1e4, "s_extrapolated_100_mm": 0.4}
            return pulled | creep | {"sustained_load_kN": 5.6 * unit, "duration_days": 185, "stabilised": "yes"}
        case "15":
            return pulled | {"sustained_load_kN": 7.5 * unit, "cycles": 50, "s_first_10_mm": 0.1, "s_last_10_mm": 0.002}
        case "16":
            return {"peak_load_kN": load, "exposure": "reference"}
        case "17":
            return {"duration_days": 91, "current_uA": 0.1, "potential_V": -0.1, "result": "pass"}
        case "18":
            return {"sustained_load_kN": load, "theta_failure_C": 200 - load}
        case "S1" | "S2":
            return cycled | {f"cycle_{i}_kN": share * load for i, share in ((1, 1), (2, 0.7), (5, 0.5), (10, 0.4))}
        case "S3.1":
            curve = {"peak_displacement_mm": 0.4, "s_80_mm": 1.0, "energy_kNmm": 0.7 * load}
            return pulled | curve | {"failure_mode": "sp"}
        case "S3.2":
            shares = enumerate((0.5, 0.7, 0.9, 1, 0.95, 0.85, 0.8, 0.65), 1)
            return cycled | {f"level_{i}_kN": share * load for i, share in shares} | {"failure_mode": "sp"}
    return pulled


class Draft:
    """Unless a case says otherwise, the concrete has its nominal strength and f_R is 0.08, so nothing is converted."""

    def __init__(self, folder: Path, **product: Any) -> None:
        self.folder, self.product = folder, _PRODUCT | product
        self.rows: list[Row] = []
        self._probes: list[tuple[str, list[Row], list[str]]] = []

    def add(
        self, series: str, bond: float = 12, size: float = 12, *, count: int = 0, cv: float = 2, **cells: Any
    ) -> list[Row]:
        """A group as Table A.1 asks for it, with exactly this mean bond stress and scatter."""
        concrete, length, least = LINES[series]
        common: Row = {"series": series, "drilling": "HD", "diameter_mm": size, "embedment_mm": length * size}
        common |= {"concrete": concrete, "fc_cube_MPa": concrete[4:], "rib_area": 0.08, "failure_mode": "bb"}
        common |= _OTHER_CONDITIONS.get(series, {})
        unit, first = kn_for_unit_stress(common | cells), len(self.rows)
        for number, factor in enumerate(scattered(count or least, cv, skew=first / 5000), first + 1):
            figures = _figures(series, bond * factor * unit, unit)
            self.rows.append({"test_id": f"T{number}"} | common | figures | cells)
        return self.rows[first:]

    def one(self, series: str, bond: float = 12, size: float = 12, **cells: Any) -> Row:
        """A single test of about this bond stress, in a batch of its own."""
        number = len(self.rows)
        return self.add(series, bond + number / 997, size, count=1, batch=f"B{number}", **cells)[0]

    def reference(self, low: float = 14, high: float = 20, size: float = 12, **cells: Any) -> "Draft":
        """Series 1 and 2, which give provisional values on their own."""
        self.add("1", low, size, **cells)
        self.add("2", high, size, **cells)
        return self

    def complete(self, strengths: Mapping[float, tuple[float, float]], drilling: str = "HD") -> "Draft":
        """All that static values need, with no reduction, from f_bm in C20/25 and C50/60 by size."""
        largest = max(strengths)
        for size, (low, high) in strengths.items():
            self.reference(low, high, size, drilling=drilling)
            for series in ("7", "8", "12") if size == largest else ("7", "8"):
                self.add(series, 0.96 * low, size, drilling=drilling)
        for series, strength in zip(("14", "15"), strengths[12], strict=True):
            self.add(series, 0.98 * strength, drilling=drilling)
        for series in ("9", "10", "11", "17"):
            self.add(series, size=12 if series == "17" else largest, drilling=drilling)
        for exposure in ("reference", "alkali", "sulphur"):
            self.add("16", 15 if exposure == "reference" else 15.2, exposure=exposure, drilling=drilling)
        return self

    def heated(self, points: Iterable[tuple[float, float]], **cells: Any) -> list[Row]:
        """Series 18, from each test's failure temperature and bond stress."""
        return [self.add("18", stress, count=1, theta_failure_C=theta, **cells)[0] for theta, stress in points]

    def record(self, row: Row, column: str = "file", **channels: Iterable[float]) -> Row:
        row[column] = f"{row['test_id']}-{column}.csv"
        lines = [",".join(f"{reading:.12g}" for reading in sample) for sample in zip(*channels.values(), strict=True)]
        (self.folder / row[column]).write_text("\n".join([",".join(channels), *lines]), encoding="utf-8")
        for figure in [name for name in row if name.startswith(_REPLACED[column])]:
            del row[figure]
        return row

    def write(self) -> Path:
        (self.folder / "product.yaml").write_text(yaml.safe_dump(self.product), encoding="utf-8")
        with (self.folder / "tests.csv").open("w", encoding="utf-8", newline="") as file:
            register = csv.DictWriter(file, list(dict.fromkeys(column for row in self.rows for column in row)))
            register.writeheader()
            register.writerows(self.rows)
        return self.folder

    def run(self, **readings: Any) -> Result:
        return api.run(self.write(), readings=readings)

    def probe(self, what: str, verdicts: Mapping[Any, str], test_with: Callable[[Any], Row]) -> None:
        """One test for each figure, and the verdict that the standard has for it."""
        self._probes.append((f"{what}: {listed(list(verdicts))}", list(map(test_with, verdicts)), [*verdicts.values()]))

    def vary(self, series: str, column: str, what: str, verdicts: Mapping[Any, str], **cells: Any) -> None:
        self.probe(f"Series {series}, {what}", verdicts, lambda figure: self.one(series, **cells, **{column: figure}))

    def verdicts(self) -> Iterator[Value]:
        """On the tests of all probes, each judged alone."""
        findings = api.check(self.write())
        for name, rows, expected in self._probes:
            yield value(name, expected, [verdict_on(row["test_id"], findings) for row in rows])


def listed(figures: Sequence[Any]) -> str:
    return ", ".join(figure if isinstance(figure, str) else f"{figure:g}" for figure in figures)
