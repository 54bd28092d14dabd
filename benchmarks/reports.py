"""Time and memory of writing every format for the campaigns named."""

import sys
import tempfile

from measure import ASSESS, measure

if __name__ == "__main__":
    print("| Campaign | Time, s | Memory, MB |\n|---|---|---|")
    for campaign in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as out:
            cost = min(measure(*ASSESS, "run", campaign, "--out", out) for _ in range(3))
        print(f"| {campaign} | {cost.seconds:.1f} | {cost.megabytes:.0f} |", flush=True)
