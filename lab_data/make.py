"""Writes the two synthetic campaigns beside this file anew. Their strengths are chosen to give published tables."""

import shutil
from pathlib import Path

from assess.synthetic.generator import Recipe, generate

HERE = Path(__file__).parent
STRENGTHS = {
    "synthetic-a": {
        "bond": {
            "1": {8: 16.0, 12: 15.6, 16: 15.2, 25: 14.8, 32: 14.5},
            "2": {12: 21.0, 25: 19.2, 32: 16.9},
            "3": {12: 11.5},
            "4": {32: 11.0},
            "5": {12: 15.8},
            "6": {32: 14.6},
        },
        "fire": ("exponential", 18.88, 0.016, 243),
    },
    "synthetic-b": {
        "bond": {"1": {8: 17.6, 12: 17.4, 20: 17.0, 25: 16.7, 32: 16.4, 40: 16.0}, "2": {12: 30.0, 40: 28.4}},
        "fire": ("power", 4673.8, 1.598, 278),
        "omit": {"DD": ("S3.1", "S3.2")},
    },
}


def campaign_files(name: str) -> dict[str, bytes]:
    draft = generate(Recipe((HERE / name / "product.yaml").read_text(encoding="utf-8"), **STRENGTHS[name]))
    return draft.files()


if __name__ == "__main__":
    for campaign in STRENGTHS:
        files = campaign_files(campaign)
        shutil.rmtree(HERE / campaign / "records", ignore_errors=True)
        (HERE / campaign / "records").mkdir()
        for name, content in files.items():
            (HERE / campaign / name).write_bytes(content)
