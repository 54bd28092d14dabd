"""Time and memory of `assess design` on the cases of the pipeline, with the tables that it makes for them."""

import sys
import tempfile
from pathlib import Path

import yaml
from measure import ASSESS, ROOT, measure, side_by_side

LIBRARIES = sys.executable, "-c", "import typer, yaml, rich.console, rich.table; from pydantic import BaseModel, Field"

if __name__ == "__main__":
    designs = yaml.safe_load((ROOT / "pipelines/designs.yaml").read_text(encoding="utf-8"))["designs"]
    print("| Case | Time, s | Its libraries alone, s | Memory, MB |\n|---|---|---|---|")
    for case, campaign in designs.items():
        with tempfile.TemporaryDirectory() as out:
            measure(*ASSESS, "run", ROOT / "lab_data" / campaign, "--out", out, "--formats", "json")
            words = *ASSESS, "design", ROOT / f"pipelines/cases/{case}.yaml", "--eta", Path(out, "eta.json")
            cost, libraries = side_by_side(words, LIBRARIES)
        print(f"| {case} | {cost.seconds:.2f} | {libraries.seconds:.2f} | {cost.together:.0f} |", flush=True)
