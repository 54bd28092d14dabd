"""Where a folder of results keeps its tables. Apart from the reader, which is slow to import."""

from pathlib import Path

from assess.inputs.problems import InputError, refusal

ETA_FILE = "eta.json"


def without_tables(folder: Path) -> InputError:
    return refusal(str(folder), f"the folder holds no {ETA_FILE}", "Name one that `assess run` has written")
