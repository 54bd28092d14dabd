"""Which copy is validated, and on which computer."""

import platform
from base64 import urlsafe_b64decode
from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import sha256
from importlib.metadata import distributions
from pathlib import Path

from assess.inputs.litter import is_litter
from assess.inputs.text import digest_of
from assess.results.manifest import library_versions

PACKAGE = Path(__file__).parent.parent


@dataclass(frozen=True)
class Installation:
    """`files` has the SHA-256 of each. `altered` is None where no installer has listed them, as in a clone."""

    folder: str
    files: dict[str, str]
    altered: list[str] | None
    computer: str
    system: str
    python: str
    libraries: dict[str, str]

    @property
    def digest(self) -> str:
        return digest_of_all(self.files)


def digest_of_all(files: Mapping[str, str]) -> str:
    """That of the list which `sha256sum` prints for these files, in the order of their paths."""
    return sha256("".join(f"{files[path]}  {path}\n" for path in sorted(files)).encode()).hexdigest()


def inspect() -> Installation:
    paths = (path.relative_to(PACKAGE) for path in PACKAGE.rglob("*") if path.is_file())
    own = sorted(path.as_posix() for path in paths if "__pycache__" not in path.parts and not is_litter(path.name))
    files = {path: digest_of(PACKAGE / path) or "" for path in own}
    listed = _as_installed()
    return Installation(
        str(PACKAGE),
        files,
        [path for path, digest in listed.items() if files.get(path) != digest] if listed else None,
        platform.node(),
        platform.platform(),
        f"{platform.python_implementation()} {platform.python_version()}",
        {name: version for name, version in library_versions().items() if name != "python"},
    )


def _as_installed() -> dict[str, str]:
    """From the installer's RECORD. `Distribution.files` would leave out those that are gone."""
    records = (each.read_text("RECORD") or "" for each in distributions(name="eta-assess", path=[str(PACKAGE.parent)]))
    lines = (line.partition(",sha256=") for record in records for line in record.splitlines())
    return {
        path.removeprefix(f"{PACKAGE.name}/"): urlsafe_b64decode(rest.partition(",")[0] + "=").hex()
        for path, _, rest in lines
        if rest and path.startswith(f"{PACKAGE.name}/") and "__pycache__" not in path
    }
