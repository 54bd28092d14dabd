"""A model of how Windows treats files, after Microsoft's pages on CreateFile, MoveFileEx and DeleteFile.

An open file can be neither renamed, replaced nor removed, and some programs do not even let it be read. A read-only
file can be renamed, but neither replaced nor removed. No two folders are exchanged in one step.
"""

import errno
import io
import math
import os
import stat
from pathlib import Path

from assess.inputs import patience, text
from assess.results import swapping


class Windows:
    def __init__(self, monkeypatch):
        self.holds = []
        monkeypatch.setattr(swapping, "_can_exchange", lambda *_: False)
        monkeypatch.setattr(patience, "PAUSES", [0] * len(patience.PAUSES))
        monkeypatch.setattr(text, "_patiently", patience.Patience())
        for module, name in ((os, "replace"), (os, "rename"), (os, "unlink"), (io, "open")):
            monkeypatch.setattr(module, name, self._guarded(name, getattr(module, name)))

    def hold(self, pattern, attempts=math.inf, readable=True):
        """The files that match are open in another program for so many attempts."""
        self.holds.append({"pattern": pattern, "left": attempts, "readable": readable})

    def close_all(self):
        self.holds.clear()

    def _guarded(self, name, function):
        def guarded(path, *others, **options):
            paths = [
                Path(p) for p in (path, *others[: name != "open"]) if not isinstance(p, int) and os.path.lexists(p)
            ]
            for hold in self.holds:
                is_barred = name != "open" or not hold["readable"]
                if is_barred and hold["left"] > 0 and any(p.match(hold["pattern"]) for p in paths):
                    hold["left"] -= 1
                    raise PermissionError(errno.EACCES, "The file is being used by another process", str(path))
            lost = paths if name == "unlink" else paths[1:]
            if name != "open" and any(not p.lstat().st_mode & stat.S_IWUSR for p in lost):
                raise PermissionError(errno.EACCES, "Access is denied", str(path))
            return function(path, *others, **options)

        return guarded
