"""The languages that the annex is written in."""

from typing import Literal, get_args

Language = Literal["en", "de", "fr"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
_NAMES = {"english": "en", "german": "de", "deutsch": "de", "french": "fr", "français": "fr", "francais": "fr"}


def language_code(text: str) -> str:
    return _NAMES.get(text.casefold(), text.casefold())
