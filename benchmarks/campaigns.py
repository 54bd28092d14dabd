"""`assess run` beside `baseline.py`, for one campaign, an archive of it, and ten times its size.

Name a campaign of plain CSV files, or none for the synthetic example.
"""

import csv
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from measure import ASSESS, measure, side_by_side

BASELINE = (sys.executable, Path(__file__).with_name("baseline.py"))
CAMPAIGNS, FACTOR = 50, 10
FILE_COLUMNS = ("file", "history_file", "residual_file")


def with_more_specimens(campaign: Path, copy: Path) -> Path:
    """Each specimen ten times. Each copy's record is a hair different, or it would be refused as a repeat."""
    shutil.copytree(campaign, copy)
    with (campaign / "tests.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    copies = []
    for number in range(1, FACTOR):
        for row in rows:
            copies.append(row | {"test_id": f"{row['test_id']}-{number}"})
            for column in filter(row.get, FILE_COLUMNS):
                record = pd.read_csv(campaign / row[column])
                record.iloc[-1, -1] += number / 1e3
                copies[-1][column] = f"{row[column]}.{number}.csv"
                record.to_csv(copy / copies[-1][column], index=False)
    pd.DataFrame(rows + copies).to_csv(copy / "tests.csv", index=False)
    return copy


def with_more_samples(campaign: Path, copy: Path) -> Path:
    shutil.copytree(campaign, copy)
    for path in (path for path in copy.rglob("*.csv") if path.name != "tests.csv"):
        record = pd.read_csv(path)
        places = np.arange((len(record) - 1) * FACTOR + 1) / FACTOR
        dense = pd.DataFrame({name: np.interp(places, record.index, record[name]) for name in record})
        dense.to_csv(path, index=False, float_format="%.7g")
    return copy


def main(scratch: Path) -> None:
    campaign, archive, out = scratch / "campaign", scratch / "archive", scratch / "out"
    if sys.argv[1:]:
        shutil.copytree(sys.argv[1], campaign)
    else:
        measure(*ASSESS, "init", campaign, "--example")
    for number in range(CAMPAIGNS):
        shutil.copytree(campaign, archive / f"{number:02}")

    def run(folder: Path, formats: str = "json") -> tuple[object, ...]:
        return *ASSESS, "run", folder, "--out", out, "--formats", formats

    def report(
        title: str, ours: tuple[object, ...], against: str, other: tuple[object, ...], keep: bool = False
    ) -> None:
        cost, yardstick = side_by_side(ours, other, before=lambda: keep or shutil.rmtree(out, ignore_errors=True))
        cells = f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}", f"{against}, {yardstick.seconds:.2f} s"
        print(f"| {title} | {' | '.join(cells)} | {cost.seconds / yardstick.seconds:.2f} |", flush=True)

    print("| Job | Time, s | Memory, MB | Against | Ratio |\n|---|---|---|---|---|")
    report("One campaign to JSON", run(campaign), "baseline", (*BASELINE, campaign))
    report(f"{CAMPAIGNS} campaigns to JSON", run(archive), "baseline", (*BASELINE, archive))
    report("The same, all unchanged", run(archive), "baseline", (*BASELINE, archive), keep=True)
    report("Ten times the specimens", run(with_more_specimens(campaign, scratch / "a")), "one campaign", run(campaign))
    report("Ten times the samples", run(with_more_samples(campaign, scratch / "b")), "one campaign", run(campaign))
    report("One campaign, all formats", run(campaign, "html,pdf,xlsx,docx"), "JSON alone", run(campaign))
    report("`assess --help`", (*ASSESS, "--help"), "bare Python", (sys.executable, "-c", "pass"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
