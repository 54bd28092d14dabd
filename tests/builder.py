"""Synthetic campaigns for tests, and short ways to look into their results."""

import copy
from functools import cache
from pathlib import Path

import numpy as np
import yaml

import assess
from assess.campaign.register.columns import FIGURES
from assess.campaign.review.entries import offer
from assess.synthetic.generator import Recipe, generate, register_csv

ROOT = Path(__file__).parent.parent
PRODUCT = {
    "format": 1,
    "name": "Synthetic test mortar",
    "synthetic": True,
    "diameters": [8, 10, 12, 16, 20],
    "drilling": ["HD"],
    "working_life": [50, 100],
    "installation_direction": "D3",
    "temperature_range": "T2",
    "installation_temperature": [-5, 40],
    "max_embedment": 1000,
}
BOND = {"1": {8: 14.0, 12: 14.0, 20: 14.0}, "2": {12: 20.0, 20: 20.0}}
CRACKED = {"3": {12: 9.0}, "4": {20: 7.0}, "5": {12: 12.0}, "6": {20: 10.0}}
LOADS = ("peak_load_kN", "adhesion_load_kN")
FIGURES_OF = {
    "file": [
        "peak_load_kN",
        *(c.name for c in FIGURES if not c.meaning.startswith(("14", "15")) and c.name != "energy_kNmm"),
    ],
    ("file", "17"): ["duration_days", "current_uA", "potential_V"],
    "history_file": ["duration_days", "s_end_mm", "cycles", "s_first_10_mm", "s_last_10_mm"],
}
_generated = cache(lambda text: generate(Recipe(**yaml.safe_load(text) | {"recorded": ()})))


class Builder:
    def __init__(self, folder):
        self.folder = folder
        self.remake()

    def remake(self, bond=None, ratios=None, curve=None, **product):
        self.product = copy.deepcopy(PRODUCT | product)
        recipe = {"product": yaml.safe_dump(self.product), "bond": BOND | (bond or {}), "ratios": ratios or {}}
        recipe |= {"fire": list(curve)} if curve else {}
        self.rows = copy.deepcopy(_generated(yaml.safe_dump(recipe)).rows)
        self.records, self.review = {}, []
        return self

    def where(self, *series, **cells):
        return [
            row
            for row in self.rows
            if (not series or row["series"] in series) and all(row.get(key) == value for key, value in cells.items())
        ]

    def drop(self, rows):
        self.rows = [row for row in self.rows if row not in rows]

    def copy(self, rows, suffix, **cells):
        copies = [row | {"test_id": row["test_id"] + suffix} | cells for row in rows]
        self.rows += copies
        return copies

    def record(self, row, column="file", **channels):
        row[column] = name = f"{row['test_id']}-{column}.csv"
        lines = (",".join(f"{v:.10g}" for v in values) for values in zip(*channels.values(), strict=True))
        self.records[name] = "\n".join([",".join(channels), *lines]).encode()
        for figure in FIGURES_OF.get((column, row["series"]), FIGURES_OF.get(column, ())):  # the record stands for them
            row.pop(figure, None)

    def write(self):
        self.folder.mkdir(exist_ok=True)
        files = {"product.yaml": yaml.safe_dump(self.product).encode(), "tests.csv": register_csv(self.rows)}
        files |= {"review.yaml": "\n".join(self.review).encode()} if self.review else {}
        for name, content in (files | self.records).items():
            (self.folder / name).write_bytes(content)
        return self.folder

    def run(self, **readings):
        return assess.run(self.write(), readings=readings)

    def decide(self, *entries):
        """Signs entries as a finding prints them, and adds them to the review."""
        signed = 'reason: "As the plot shows", by: "A. Tester", date: 2025-03-14'
        self.review += [entry.replace('reason: "", by: "", date: ""', signed) for entry in entries]
        return self.run()

    def entry(self, row, decision, record="file", **settings):
        trial = next(trial for trial in self.run().assessment.trials if trial.id == row["test_id"])
        return trial.entries([offer(decision, "a test", **settings)._replace(record=record)])[0]

    def problems(self):
        try:
            self.run()
        except assess.InputError as error:
            return error.problems
        return ()


@cache
def lab_result(name):
    return assess.run(ROOT / "lab_data" / name)


def scale(rows, factor):
    for row, each in zip(rows, np.broadcast_to(factor, len(rows)), strict=True):
        row.update({column: row[column] * float(each) for column in LOADS if column in row})


def level(rows, cv=0.0):
    """Gives five specimens the same concrete and mean load, and exactly this coefficient of variation in per cent."""
    first = dict(rows[0])
    for row, offset in zip(rows, np.arange(-2, 3) / 2.5**0.5, strict=True):  # these have a standard deviation of 1
        row.pop("adhesion_load_kN", None)
        row.update(fc_cube_MPa=first["fc_cube_MPa"], peak_load_kN=first["peak_load_kN"] * (1 + offset * cv / 100))


def rows_of(tables, name, /, **keys):
    return [row for row in tables[name] if all(row[key] == value for key, value in keys.items())]


def row_of(tables, name, /, **keys):
    (row,) = rows_of(tables, name, **keys)
    return row


def reductions(result, life=50, drilling="HD"):
    return row_of(result.details, "reductions", working_life=life, drilling=drilling)


def by_class(result, key, diameter=12, working_life=50, drilling="HD"):
    rows = rows_of(result.eta, "bond", diameter=diameter, working_life=working_life, drilling=drilling)
    return [row[key] for row in rows]


def declared(result, key="k_b"):
    """The drilling methods, working lives and sizes that have a value."""
    return {(row["drilling"], row["working_life"], row["diameter"]) for row in result.eta["bond"] if row[key]}


def blockers(result):
    return {finding.code for finding in result.findings if finding.severity == "blocker"}


def messages(result, severity):
    return "\n".join(finding.message for finding in result.findings if finding.severity == severity)


def offered(result, severity="blocker"):
    return list(
        dict.fromkeys(e for finding in result.findings if finding.severity == severity for e in finding.entries)
    )


def favour(result):
    """Each declared value, as a number that is higher where it is more favourable."""
    signs = {"k_b": 1, "k_b_seis": 1, "alpha_lb": -1}
    values = {
        (key, r["drilling"], r["working_life"], r["diameter"], r["concrete"]): sign * r[key]
        for r in result.eta["bond"]
        for key, sign in signs.items()
        if r[key]
    }
    depths = (r for r in result.eta["installation"] if r["max_embedment"])
    return values | {("depth", r["drilling"], r["diameter"]): r["max_embedment"] for r in depths}


def gains(before, after):
    old = favour(before)
    return [key for key, value in favour(after).items() if value > old.get(key, -np.inf)]


def spread(rows, column, offsets):
    first = dict(rows[0])
    for row, offset in zip(rows, offsets, strict=True):
        row.update({"fc_cube_MPa": first["fc_cube_MPa"], column: first[column] * (1 + offset)})
