"""The fonts of the PDF, and the letters that they lack."""

import re
import unicodedata
from importlib.util import find_spec
from pathlib import Path

# All but Latin, Greek, Cyrillic and the usual signs, for which the font need not be opened.
UNUSUAL = re.compile("[^\0-\u024f\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u2000-\u2044\u2070\u2074-\u208e\u2190-\u22ff]")
_SHOWN = 12


def folder() -> Path:
    """The plots' font comes with matplotlib. System fonts would make the bytes depend on the machine."""
    package = find_spec("matplotlib")  # only helpers need to import it
    assert package
    return Path(str(package.origin)).parent / "mpl-data" / "fonts" / "ttf"


def missing_letters(letters: str) -> list[str]:
    """DejaVu Sans stands in wherever the text's own font has no letter."""
    from fontTools.ttLib import TTFont

    with TTFont(folder() / "DejaVuSans.ttf", lazy=True) as font:
        known = font.getBestCmap()
    return [c for c in dict.fromkeys(letters) if ord(c) not in known and unicodedata.category(c) not in {"Cc", "Cf"}]


def missing_in(text: str) -> list[str]:
    unusual = "".join(UNUSUAL.findall(text))
    return missing_letters(unusual) if unusual else []


def boxed(text: str, missing: list[str]) -> str:
    """PDF/A refuses a letter that no font has."""
    return text.translate(dict.fromkeys(map(ord, missing), "□")) if missing else text


def notice_of(missing: list[str]) -> str:
    shown = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in missing[:_SHOWN])
    more = f" and {len(missing) - _SHOWN} more letters" * (len(missing) > _SHOWN)
    return (
        f"The PDF's fonts lack {shown}{more}, so it shows boxes in their place. The other formats have them. "
        "For the PDF, write such names and remarks in Latin, Greek or Cyrillic letters."
    )
