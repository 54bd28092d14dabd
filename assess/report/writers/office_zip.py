"""Office files are zip archives with time stamps in them. Fixing those makes their bytes reproducible."""

import io
import re
import zipfile
from collections.abc import Callable

from assess.inputs.zips import timeless_entry

_STAMP = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")


def repacked(content: bytes, change: Callable[[str, bytes], bytes] = lambda name, part: part) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            part = _STAMP.sub(b"", part) if name == "docProps/core.xml" else change(name, part)
            target.writestr(timeless_entry(name), part, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
