"""Which folders of an archive are campaigns."""

import os
from pathlib import Path

from assess.campaign.names import PRODUCT_FILE, REGISTERS

_MARKS = frozenset((PRODUCT_FILE, *REGISTERS))


def campaigns_in(archive: Path, out: Path) -> list[str]:
    """Their paths from the archive, at any depth. Empty where the folder is itself a campaign, or holds none.

    A folder with only one of `product.yaml` and the register counts, and so does one that cannot be listed, so that
    they show as unusable and are not passed over.
    """
    found, seen = [], {out.resolve()} - {archive.resolve()}
    for folder, folders, files in os.walk(archive, onerror=lambda e: found.append(Path(e.filename)), followlinks=True):
        if not _MARKS.isdisjoint(map(str.lower, files)):
            found.append(Path(folder))
            folders.clear()
        seen.add(Path(folder).resolve())
        folders[:] = sorted(f for f in folders if not f.startswith(".") and Path(folder, f).resolve() not in seen)
    return [] if archive in found else sorted(folder.relative_to(archive).as_posix() for folder in found)
