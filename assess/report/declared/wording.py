"""The product's own phrases in English, German and French."""

import re
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

import yaml

from assess.campaign.product.languages import LANGUAGES, Language
from assess.report.document.blocks import Inline, Run, marked, plain
from assess.report.document.numbers import joined


@cache
def phrases(package: str) -> dict[str, dict[Language, str]]:
    """Those in the package's folder `phrases`. Each has a line for each language.

    A line may hold $symbols$, {values}, and ~ for a blank at which it must not break.
    """
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {
        name: dict(zip(LANGUAGES, lines.replace("~", "\xa0").splitlines(), strict=True))
        for file in sorted((files(package) / "phrases").iterdir(), key=lambda each: each.name)
        if file.name.endswith(".yaml")
        for name, lines in yaml.load(file.read_text(encoding="utf-8"), loader).items()
    }


class Wording:
    """Says a phrase by its name. The values put into it stay as they are, so they may be a user's text."""

    def __init__(self, language: Language, *packages: str) -> None:
        self.language, self._packages = language, ("assess.report.declared", *packages)

    def __call__(self, name: str, /, **values: Inline) -> Inline:
        text = next(book[name] for book in map(phrases, self._packages) if name in book)[self.language]
        if self.language == "fr":
            text = re.sub(r" (?=[:;»])|(?<=«) ", "\xa0", text)
        said: list[Run] = []
        for number, piece in enumerate(re.split(r"\{(\w+)\}", text)):
            value = values[piece] if number % 2 else marked(piece)
            for run in value if isinstance(value, tuple) else (value,):
                if said and type(run) is str and type(said[-1]) is str:
                    said[-1] += run
                else:
                    said.append(run)
        return said[0] if len(said) == 1 else tuple(said)

    def text(self, name: str, /, **values: Inline) -> str:
        return plain(self(name, **values))

    def each(self, group: str, /, **values: Inline) -> list[Inline]:
        """The phrases named `group/…`, in the order of their file."""
        names = (name for book in map(phrases, self._packages) for name in book if name.startswith(f"{group}/"))
        return [self(name, **values) for name in names]

    def joined(self, words: Sequence[str], last: str = "and") -> str:
        return joined(words, self.text(last))

    def span(self, ends: Sequence[str]) -> str:
        return ends[0] if len(ends) == 1 else self.text("span", first=ends[0], last=ends[-1])

    def years(self, lives: Sequence[int]) -> str:
        return self.text("years", lives=self.joined(list(map(str, lives))))


ENGLISH = Wording("en")
