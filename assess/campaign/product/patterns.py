"""A pattern such as `records/{test_id}.*`, which says what the record of a test is called."""

import re
import unicodedata
from typing import Annotated

from pydantic import AfterValidator

from assess.inputs.fields import Text

TEST_ID = "{test_id}"
PLACEHOLDERS = ("test_id", "series", "drilling", "batch")
_PARTS = re.compile(r"(\{\w*\}|\*\*/|\.\*$|\*)")
_WILDCARDS = {"**/": "(?:.*/)?", "*": "[^/]*", ".*": r"\.\w*[a-z]\w*"}  # `.2` is part of an id, and no extension
# Beside a wildcard, A-1 is not the start of, nor the end of BA-1.
_STARTS, _ENDS = r"(?<![^\W_])", r"(?![^\W_]|[.,]\d)"


def path_key(path: str) -> str:
    return unicodedata.normalize("NFC", path).casefold()


def _checked(pattern: str) -> str:
    pattern = pattern.replace("\\", "/").removeprefix("./")
    known = ", ".join(f"{{{name}}}" for name in PLACEHOLDERS)
    if set("{}") & set(re.sub("|".join(rf"\{{{name}\}}" for name in PLACEHOLDERS), "", pattern)):
        raise ValueError(f"the braces hold no known name | Use {known}")
    if TEST_ID not in pattern:
        raise ValueError(f"the pattern lacks {TEST_ID} | Write it like records/{TEST_ID}.*")
    if pattern.count("*") > 6 or ".." in pattern[len(root_of(pattern)) :].split("/"):
        raise ValueError(f"the pattern is too loose | Write it like records/{TEST_ID}.*")
    return pattern


Pattern = Annotated[Text, AfterValidator(_checked)]


def root_of(pattern: str) -> str:
    """The folder that all its files lie in or under. Empty for the campaign's own."""
    return _PARTS.split(pattern)[0].rpartition("/")[0]


def with_ending(pattern: str, ending: str) -> str:
    """`records/{test_id}-history.*`, or for a folder of each test `{test_id}/curve-history.csv`."""
    folder, slash, name = pattern.rpartition("/")
    if TEST_ID in name:
        return folder + slash + name.replace(TEST_ID, TEST_ID + ending)
    stem, dot, suffix = name.rpartition(".") if "." in name else (name, "", "")
    return folder + slash + stem + ending + dot + suffix


def matches(pattern: str, path: str, cells: dict[str, str]) -> bool:
    """Both are from the root on. Letter case does not matter."""
    parts = [part for part in _PARTS.split(pattern) if part]
    pieces = []
    for index, part in enumerate(parts):
        if part in _WILDCARDS:
            pieces.append(_WILDCARDS[part])
        elif part.startswith("{"):
            own = re.escape(path_key(cells.get(part[1:-1], "")))
            pieces.append(
                _STARTS * (parts[index - 1 : index] == ["*"]) + own + _ENDS * (parts[index + 1 :][:1] == ["*"])
            )
        else:
            pieces.append(re.escape(path_key(part)))
    return bool(re.fullmatch("".join(pieces), path_key(path)))
