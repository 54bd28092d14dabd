"""`assess run` beside `baseline.py`, for one campaign, an archive of it, and ten times its size.

Name a campaign of plain CSV files, or none for the synthetic example.
"""

import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import ASSESS, measure, side_by_side

BASELINE = (sys.executable, Path(__file__).with_name("baseline.py"))
CAMPAIGNS = 50
Words = tuple[object, ...]


def main(scratch: Path) -> None:
    campaign, archive, out = scratch / "campaign", scratch / "archive", scratch / "out"
    if sys.argv[1:]:
        shutil.copytree(sys.argv[1], campaign)
    else:
        measure(*ASSESS, "init", campaign, "--example")
    for number in range(CAMPAIGNS):
        shutil.copytree(campaign, archive / f"{number:02}")

    def run(folder: Path, formats: str = "json") -> Words:
        return *ASSESS, "run", folder, "--out", out, "--formats", formats

    def clear() -> None:
        shutil.rmtree(out, ignore_errors=True)

    def report(title: str, ours: Words, against: str, other: Words, before: Callable[[], object] = clear) -> None:
        cost, yardstick = side_by_side(ours, other, before=before)
        cells = (
            f"{cost.seconds:.2f}",
            f"{against}, {yardstick.seconds:.2f} s",
            f"{cost.seconds / yardstick.seconds:.2f}",
        )
        print(f"| {title} | {' | '.join(cells)} | {cost.together:.0f} | {cost.largest:.0f} |", flush=True)

    print("| Job | Time, s | Against | Ratio | All processes, MB | Largest, MB |\n|---|---|---|---|---|---|")
    one, everything = (*BASELINE, campaign), run(campaign, "html,pdf,xlsx,docx")
    report("One campaign to JSON", run(campaign), "baseline", one)
    report("One campaign, all formats", everything, "baseline", one)
    measure(*everything)
    report("The same again, into the same folder", everything, "baseline", one, before=tuple)
    report(f"{CAMPAIGNS} campaigns to JSON", run(archive), "baseline", (*BASELINE, archive))
    measure(*run(archive))
    report("The same, all unchanged", run(archive), "baseline", (*BASELINE, archive), before=tuple)
    for what in ("specimens", "samples"):
        # In a process of its own, as the memory of this one would count towards its children's.
        measure(sys.executable, Path(__file__).with_name("enlarge.py"), what, campaign, scratch / what)
        report(f"Ten times the {what}", run(scratch / what), "one campaign", run(campaign))
    report("`assess --help`", (*ASSESS, "--help"), "bare Python", (sys.executable, "-c", "pass"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
