"""Copies a campaign of plain CSV files with ten times its `specimens` or its `samples`."""

import csv
import shutil
import sys
from pathlib import Path

import numpy as np
import pandas as pd

FACTOR = 10
FILE_COLUMNS = ("file", "history_file", "residual_file")


def with_more_specimens(campaign: Path, copy: Path) -> None:
    """Each specimen ten times. Each copy is a hair different, or it would be refused as a repeat."""
    shutil.copytree(campaign, copy)
    with (campaign / "tests.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    copies = []
    for number in range(1, FACTOR):
        for row in rows:
            copies.append(row | {"test_id": f"{row['test_id']}-{number}"})
            if row.get("peak_load_kN"):
                copies[-1]["peak_load_kN"] = f"{float(row['peak_load_kN']) * (1 + number / 1.3e4):.6f}"
            for column in filter(row.get, FILE_COLUMNS):
                record = pd.read_csv(campaign / row[column], comment="#")
                record[record.columns[1:]] *= 1 + number / 1e4
                copies[-1][column] = f"{row[column]}.{number}.csv"
                record.to_csv(copy / copies[-1][column], index=False, float_format="%.8g")
    pd.DataFrame(rows + copies).to_csv(copy / "tests.csv", index=False)


def with_more_samples(campaign: Path, copy: Path) -> None:
    shutil.copytree(campaign, copy)
    for path in (path for path in copy.rglob("*.csv") if path.name != "tests.csv"):
        record = pd.read_csv(path, comment="#")
        for name in record.filter(like="tc"):  # a dropout would be drawn out into a fall
            record[name] = record[name].replace(0, np.nan).interpolate()
        places = np.arange((len(record) - 1) * FACTOR + 1) / FACTOR
        dense = pd.DataFrame({name: np.interp(places, record.index, record[name]) for name in record})
        dense.to_csv(path, index=False, float_format="%.7g")


if __name__ == "__main__":
    {"specimens": with_more_specimens, "samples": with_more_samples}[sys.argv[1]](Path(sys.argv[2]), Path(sys.argv[3]))
