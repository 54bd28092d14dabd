"""The list of what was written into a folder, with hashes. It tells the program's files from the user's."""

import json
import platform
import re
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from assess.campaign import names
from assess.inputs.patience import patiently
from assess.results.jsonfile import encode
from assess.results.reading import FORMAT, STAMP_FILE
from assess.version import __version__

MANIFEST_FILE = names.MANIFEST_FILE
# Those that bear on a number or on the bytes of a document.
LIBRARIES = (
    *("asteval", "fonttools", "jinja2", "lmfit", "lxml", "matplotlib", "nptdms", "numpy", "openpyxl", "orjson"),
    *("pandas", "pandera", "pillow", "pydantic", "pydantic-core", "pysimdjson", "python-calamine", "python-docx"),
    *("pyyaml", "scikit-fem", "scipy", "typst", "uncertainties", "xlrd"),
)
Digests = dict[str, str]
_PLAIN_NAME = re.compile(r"\.?[\w-][\w.-]*")


def manifest(digests: Mapping[str, str]) -> bytes:
    return encode(
        {
            "format": FORMAT,
            "software": f"assess {__version__}",
            "files": [{"path": name, "sha256": digest} for name, digest in sorted(digests.items())],
            "libraries": [{"name": name, "version": version} for name, version in library_versions().items()],
        }
    )


@cache
def library_versions() -> dict[str, str]:
    """From the names of the folders that installers leave. importlib.metadata would parse each one's whole README."""
    installed: dict[str, str] = {}
    for folder in reversed(sys.path):
        for path in Path(folder).glob("*-*.*-info"):
            name, version = path.stem.split("-")[:2]
            installed[name.lower().replace("_", "-")] = version
    return {"python": platform.python_version()} | {name: installed[name] for name in LIBRARIES if name in installed}


def listed(folder: Path) -> Digests:
    """By name, the hash that each file had when it was written. Empty where there is no sound manifest."""
    with suppress(LookupError, TypeError):
        digests = {row["path"]: row["sha256"] for row in _content(folder / MANIFEST_FILE)["files"]}
        return digests if all(map(_PLAIN_NAME.fullmatch, digests)) else {}
    return {}


def libraries(folder: Path) -> dict[str, str]:
    with suppress(LookupError, TypeError):
        return {row["name"]: str(row["version"]) for row in _content(folder / MANIFEST_FILE)["libraries"]}
    return {}


def owned(folder: Path) -> Digests:
    """What is listed, and the list itself. In an archive from before the manifest, the stamp lists the JSON files."""
    if digests := listed(folder):
        return digests | {MANIFEST_FILE: digest(folder / MANIFEST_FILE)}
    with suppress(LookupError, TypeError, ValueError):
        return dict(_content(folder / STAMP_FILE)["outputs"]) | {STAMP_FILE: digest(folder / STAMP_FILE)}
    return {}


def digest(path: Path) -> str:
    """Empty for what is no file. A file that cannot be read raises OSError, as nobody can say whose it is."""
    return sha256(_read(path)).hexdigest() if path.is_file() else ""


def _content(path: Path) -> Any:
    try:
        return json.loads(_read(path)) if path.is_file() else None
    except (ValueError, RecursionError):
        return None


def _read(path: Path) -> bytes:
    try:
        return patiently(path.read_bytes)
    except OSError as error:
        error.filename = path
        raise
