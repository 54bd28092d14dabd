"""The images of a report, kept beside it so that the next run draws only what has changed."""

import io
import zipfile
import zlib
from collections.abc import Mapping
from functools import cache
from hashlib import sha256
from pathlib import Path

from assess.inputs.zips import timeless_entry

CACHE_FILE = ".assess-figures.zip"
_MOST_BYTES = 1 << 28


@cache
def _tools() -> bytes:
    """Another version of the painter or its libraries may draw the same sketch otherwise."""
    from importlib.metadata import version

    code = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    return sha256(b"".join([*code, *(version(name).encode() for name in ("matplotlib", "numpy", "pillow"))])).digest()


def name_of(drawing: bytes) -> str:
    return sha256(_tools() + drawing).hexdigest()


def _seal(name: str, image: bytes) -> bytes:
    return sha256(name.encode() + image).hexdigest().encode()


def unpack(path: Path) -> dict[str, bytes]:
    """By name. What is missing, damaged or edited is left out, and so is drawn again."""
    try:
        if not path.is_file():
            return {}
        with zipfile.ZipFile(path) as archive:
            entries = archive.infolist()
            if sum(entry.file_size for entry in entries) > _MOST_BYTES:
                return {}
            images = ((entry, archive.read(entry)) for entry in entries if entry.compress_type == zipfile.ZIP_DEFLATED)
            return {entry.filename: image for entry, image in images if entry.comment == _seal(entry.filename, image)}
    except (OSError, ValueError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return {}


def pack(images: Mapping[bytes, bytes]) -> bytes:
    """`images` are by drawing. The same ones give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, image in sorted((name_of(drawing), image) for drawing, image in images.items()):
            entry = timeless_entry(name)
            entry.comment = _seal(name, image)
            archive.writestr(entry, image, zipfile.ZIP_DEFLATED, compresslevel=1)
    return packed.getvalue()
