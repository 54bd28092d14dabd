"""The files of a folder that could be records."""

import os
from pathlib import Path

from assess.campaign.names import MANIFEST_FILE
from assess.inputs.litter import is_litter

# Pictures, documents and spare copies, which labs keep beside a record and under its name.
_NO_RECORDS = frozenset(
    ".jpg .jpeg .png .gif .bmp .tif .tiff .heic .webp .svg .emf .wmf .mp4 .mov .avi .pdf .doc .docx .ppt .pptx .odt "
    ".md .msg .eml .lnk .url .bak .tmp .old .part .crdownload .dvc .tdms_index".split()
)


def files_under(root: Path, is_deep: bool) -> list[str]:
    """Their paths from `root`, which need not exist. A folder that cannot be listed raises OSError."""
    found, seen = [], set()
    for folder, folders, files in os.walk(root, onerror=_raise, followlinks=True) if root.is_dir() else ():
        seen.add(Path(folder).resolve())
        if MANIFEST_FILE in files:  # a folder of results
            folders.clear()
            continue
        folders[:] = sorted(f for f in folders if is_deep and _is_seen(f) and Path(folder, f).resolve() not in seen)
        start = Path(folder).relative_to(root)
        found += [(start / f).as_posix() for f in files if could_be_a_record(f)]
    return sorted(found)


def could_be_a_record(name: str) -> bool:
    return _is_seen(name) and Path(name).suffix.lower() not in _NO_RECORDS


def _is_seen(name: str) -> bool:
    return not (name.startswith(".") or name.endswith("~") or is_litter(name))


def _raise(error: OSError) -> None:
    raise error
