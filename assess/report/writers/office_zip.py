"""Office files are zip archives with time stamps in them. Fixing those makes their bytes reproducible."""

import io
import re
import zipfile
from collections.abc import Callable

_STAMP = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")


def repacked(content: bytes, change: Callable[[str, bytes], bytes] = lambda name, part: part) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            part = _STAMP.sub(b"", part) if name == "docProps/core.xml" else change(name, part)
            target.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
