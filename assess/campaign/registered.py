"""What the register beside a `product.yaml` says about a record that is read on its own."""

from pathlib import Path
from typing import Any

from assess.campaign.folder import describe
from assess.campaign.sources import second_file_of


def settings_in_register(file: Path, product: Path, test_id: str) -> dict[str, Any]:
    """Nothing, unless just one test has this file."""
    folder = product.resolve().parent
    found = describe(folder)
    tests = {s.test_id for s in found.sources if s.column == "file" and (folder / s.file).resolve() == file.resolve()}
    own = [s for s in found.specimens if s.test_id in tests and test_id in {"", s.test_id}]
    return second_file_of(own[0]) if len(own) == 1 else {}
