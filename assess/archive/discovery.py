"""Which folders of an archive are campaigns."""

import os
from pathlib import Path

from assess.campaign.names import PRODUCT_FILE, REGISTERS
from assess.inputs.litter import is_litter


def campaigns_in(archive: Path, out: Path) -> list[str]:
    """Their paths from the archive, at any depth. Empty where the folder is itself a campaign, or holds none.

    A folder with a register alone counts too, and so does one that cannot be listed, so that they show as unusable and
    are not passed over.
    """
    found: set[Path] = set()
    seen = {out.resolve()} - {archive.resolve()}
    for name, folders, files in os.walk(archive, onerror=lambda e: found.add(Path(e.filename)), followlinks=True):
        folder, present = Path(name), set(map(str.lower, files))
        if folder == archive and PRODUCT_FILE in present:
            return []
        # Among a campaign's records, a file may happen to have a register's name.
        is_stray = folder == archive or not found.isdisjoint(folder.parents)
        if PRODUCT_FILE in present or not (is_stray or present.isdisjoint(REGISTERS)):
            found.add(folder)
        seen.add(folder.resolve())
        visible = (f for f in folders if not f.startswith(".") and not is_litter(f))
        folders[:] = sorted(f for f in visible if (folder / f).resolve() not in seen)
    return sorted(folder.relative_to(archive).as_posix() for folder in found - {archive})
