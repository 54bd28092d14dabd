"""What `assess init` writes."""

from contextlib import suppress
from importlib.resources import files
from pathlib import Path

from assess.campaign.lab_tables.kinds import TO_FILL_IN
from assess.campaign.names import PRODUCT_FILE
from assess.campaign.register.particulars import PARTICULARS
from assess.ead330087.programme.table_a1 import CRACKED
from assess.inputs.litter import is_litter
from assess.inputs.problems import refusal
from assess.results.writing import create, tidy
from assess.synthetic.generator import Recipe, generate, register_csv


def _text(name: str) -> str:
    return files("assess.synthetic").joinpath(name).read_text(encoding="utf-8")


def blank_product() -> bytes:
    return _text("blank.yaml").encode()


def example_recipe() -> Recipe:
    """A mortar that loses a little in wet concrete, and whose largest sizes miss the highest steps."""
    return Recipe(
        _text("example.yaml"),
        bond={
            "1": {8: 14.6, 12: 14.0, 16: 13.4, 25: 12.6},
            "2": {12: 21.0, 16: 19.8, 25: 18.2},
            "3": {12: 9.4},
            "4": {25: 8.4},
            "5": {12: 13.4},
            "6": {25: 11.6},
        },
        ratios={"8": 0.72},
        conditions={
            **{series: {"crack_width_mm": 0.31} for series in CRACKED},
            "7": {"cleaning_blows": 2, "cleaning_brushes": 1},
            "8": {"cleaning_blows": 2, "cleaning_brushes": 1, "saturation_days": 8},
            **{series: {"drill_diameter_mm": 16} for series in ("14", "18")},
            "reference": {"storage_h": 2016},
            "alkali": {"storage_h": 2016, "lowest_pH": 13.1},
            "sulphur": {"sulphur_cycles": 80},
            "17": {"chloride_percent": 0.2},
        },
        is_rough=True,
    )


def write_starter(folder: Path, example: bool) -> None:
    tidy(folder)
    if folder.is_dir() and not all(entry.name[0] == "." or is_litter(entry.name) for entry in folder.iterdir()):
        raise refusal(str(folder), "the folder is not empty", "Name a new or empty one")
    blank = {PRODUCT_FILE: blank_product(), "tests.csv": register_csv([], PARTICULARS)}
    blank |= {kind.file: f"{','.join(kind.offered)}\n".encode() for kind in TO_FILL_IN}
    create(folder, generate(example_recipe()).files() if example else blank)
    with suppress(OSError):  # a campaign is sound without it
        (folder / "records").mkdir(exist_ok=True)
