"""`assess run` beside `baseline.py`, for one campaign, an archive of it, and ten times its size.

Name a campaign of plain CSV files, or none for the synthetic example.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from measure import ASSESS, measure, side_by_side

BASELINE = (sys.executable, Path(__file__).with_name("baseline.py"))
CAMPAIGNS = 50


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
    measure(*run(archive))
    report("The same, all unchanged", run(archive), "baseline", (*BASELINE, archive), keep=True)
    for what in ("specimens", "samples"):
        # In a process of its own, as the memory of this one would count towards its children's.
        measure(sys.executable, Path(__file__).with_name("enlarge.py"), what, campaign, scratch / what)
        report(f"Ten times the {what}", run(scratch / what), "one campaign", run(campaign))
    report("One campaign, all formats", run(campaign, "html,pdf,xlsx,docx"), "JSON alone", run(campaign))
    report("`assess --help`", (*ASSESS, "--help"), "bare Python", (sys.executable, "-c", "pass"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
