"""Before a write, takes stock of a folder: which files are the program's, and which may be the user's."""

import os
from collections.abc import Collection
from hashlib import sha256
from pathlib import Path

from assess.results import manifest, swapping
from assess.results.manifest import MANIFEST_FILE, Digests
from assess.results.reading import DETAILS_FILE

EDITED, UNKNOWN = "has been changed since it was written", "is not in the manifest, so it may be yours"


class Stock:
    """The `same` files stay and the `old` ones go. Of the user's, those to `keep` are renamed and those to `leave` not.

    The last two give the reason for each. `manifest` is the content of the new one.
    """

    def __init__(self, folder: Path, new: Digests, companions: Collection[str]) -> None:
        self.folder, self.listed, self.owned = folder, manifest.listed(folder), manifest.owned(folder)
        self.same: list[str] = []
        self.old: list[str] = []
        self.keep: dict[str, str] = {}
        self.leave: dict[str, str] = {}
        is_same_result = DETAILS_FILE in new and self.listed.get(DETAILS_FILE) == new[DETAILS_FILE]
        is_unlisted_result = DETAILS_FILE not in self.listed and (folder / DETAILS_FILE).exists()
        for name in companions:
            if name in new or not (folder / name).is_file():
                continue
            if not is_same_result and (name in self.listed or is_unlisted_result):
                self._make_way(name, None)
            elif doubt := self._doubt(name, manifest.digest(folder / name)):
                self.leave[name] = doubt
            else:
                self.same.append(name)
        leaving = {*self.old, *self.keep}
        staying = {name: d for name, d in self.listed.items() if name not in leaving and (folder / name).is_file()}
        self.manifest = manifest.manifest(staying | new)
        for name, digest in (new | {MANIFEST_FILE: sha256(self.manifest).hexdigest()}).items():
            if os.path.lexists(folder / name):
                self._make_way(name, digest)

    def _make_way(self, name: str, successor: str | None) -> None:
        digest = manifest.digest(self.folder / name)
        if digest == successor:
            self.same.append(name)
        elif doubt := self._doubt(name, digest):
            self.keep[name] = doubt
        elif name[0] != "." and name != MANIFEST_FILE and swapping.is_read_only(self.folder / name):
            self.keep[name] = "is read-only"
        else:
            self.old.append(name)

    def _doubt(self, name: str, digest: str) -> str:
        if digest and (digest == self.owned.get(name) or name.startswith(swapping.OWN_PREFIX)):
            return ""
        return EDITED if name in self.owned else UNKNOWN
