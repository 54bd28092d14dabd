"""Whose record a dropped file seems to be, and under which name the campaign would find it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePosixPath, PureWindowsPath
from typing import NamedTuple

from assess.campaign.folder import Description
from assess.campaign.product.model import ENDINGS, RecordSettings
from assess.campaign.product.patterns import PLACEHOLDERS, path_key, root_of
from assess.campaign.register.columns import SERIES_WITH, WITHOUT_RECORD
from assess.campaign.register.specimen import Specimen
from assess.campaign.search import Claim, owners
from assess.inputs.problems import refusal

DEFAULT_PATTERN = "records/{test_id}.*"
_WORDS = ENDINGS | {"history": (*ENDINGS["history"], "log")}
_SEPARATORS = r"[-_ .]+"


class Guess(NamedTuple):
    """It is sure where the name says nothing more than whose record it is."""

    claim: Claim
    is_sure: bool = True


def columns_of(specimen: Specimen) -> list[str]:
    further = [column for column, series in SERIES_WITH.items() if specimen.series in series]
    return [] if specimen.series in WITHOUT_RECORD else ["file", *further]


class Matcher:
    def __init__(self, description: Description) -> None:
        if description.product is None:
            raise refusal("product.yaml", "it cannot be read", "Mend its problems first")
        stated = description.product.records
        self.settings: RecordSettings = stated.model_copy(update={"pattern": stated.pattern or DEFAULT_PATTERN})
        self.has_pattern = bool(stated.pattern)
        self.specimens = {each.test_id: each for each in description.specimens if each.test_id and columns_of(each)}
        self._listed = list(self.specimens.values())
        self._named: dict[str, list[Claim]] = defaultdict(list)
        self._ids = {test: _id_in_a_name(test) for test in self.specimens}
        self.held = {Claim(source.test_id, source.column): source.file for source in description.sources}
        self.claims = [Claim(test, column) for test, own in self.specimens.items() for column in columns_of(own)]
        for claim in self.claims:
            if cell := self.cell(claim):
                self._named[path_key(PureWindowsPath(cell).name)].append(claim)
        for listing in description.surroundings.listings:  # the log of a running test is no source yet
            for file in (f"{listing.folder}/{name}".lstrip("/") for name in listing.files):
                for claim in owners(file, self._listed, self.settings):
                    if not self.cell(claim):
                        self.held.setdefault(claim, file)

    def cell(self, claim: Claim) -> str:
        """The path that the register itself gives."""
        specimen = self.specimens[claim.test_id]
        return "" if claim.column in specimen.found else specimen.text(claim.column)

    def guess(self, name: str) -> Guess | None:
        """By a name in the register, by the pattern, or by an id within the name or else within the path."""
        path = PurePosixPath(name)
        if named := self._named.get(path_key(path.name)):
            by_cell = {path_key(self.cell(claim).replace("\\", "/")): claim for claim in reversed(named)}
            fitting = [claim for cell, claim in by_cell.items() if f"/{path_key(name)}".endswith(f"/{cell}")]
            claims = fitting or list(by_cell.values())
            return Guess(claims[0]) if len(claims) == 1 else None
        for place in self._as_named(name):
            if len(found := owners(place, self._listed, self.settings)) == 1:
                return Guess(found[0])
        return self._by_id(path.stem) or self._by_id(f"{path.parent}/{path.stem}")

    def target(self, claim: Claim, name: str) -> str:
        """Its path from the campaign's folder. It keeps its own name if the pattern allows."""
        if cell := self.cell(claim):
            written = PureWindowsPath(cell)
            return written.name if written.anchor else written.as_posix()
        cells, suffix = self.specimens[claim.test_id].texts, PurePosixPath(name).suffix
        patterns = [pattern for column, pattern in self.settings.patterns() if column == claim.column]
        filled = (_filled(pattern, cells, ending) for ending in (suffix, f"{suffix}.txt") for pattern in patterns)
        for place in (*self._as_named(name), *filled):
            if owners(place, self._listed, self.settings) == [claim]:
                return place
        raise refusal(name, "no name for it fits the pattern of product.yaml", "Name it in its row of the register")

    def _as_named(self, name: str) -> Iterator[str]:
        parts = PurePosixPath(name).parts
        for root in dict.fromkeys(root_of(pattern) for _, pattern in self.settings.patterns()):
            yield from ("/".join(filter(None, (root, *parts[-count:]))) for count in range(1, len(parts) + 1))

    def _by_id(self, text: str) -> Guess | None:
        key = path_key(text)
        found = {test: match for test, pattern in self._ids.items() if (match := pattern.search(key))}
        spans = [match.span() for match in found.values()]
        longest = [
            test
            for test, match in found.items()
            if not any(start <= match.start() and match.end() <= end for start, end in set(spans) - {match.span()})
        ]
        if len(longest) != 1:
            return None
        test, match = longest[0], found[longest[0]]
        words = re.findall(r"[^\W_]+", f"{key[: match.start()]} {key[match.end() :]}")
        kinds = [f"{kind}_file" for kind, endings in _WORDS.items() if set(words).intersection(endings)]
        kinds = [column for column in kinds if column in columns_of(self.specimens[test])]
        return Guess(Claim(test, kinds[0] if kinds else "file"), is_sure=len(words) == len(kinds[:1]))


def _id_in_a_name(test_id: str) -> re.Pattern[str]:
    """With any separators, and not as a part of a longer word or number."""
    body = _SEPARATORS.join(map(re.escape, re.split(_SEPARATORS, path_key(test_id))))
    return re.compile(rf"(?<![^\W_]){body}(?![^\W_]|[.,]\d)")


def _filled(pattern: str, cells: dict[str, str], suffix: str) -> str:
    bare = re.sub(r"\.\*$", "{suffix}", pattern).replace("**/", "").replace("/*/", "/dropped/").replace("*", "")
    return bare.format_map({key: cells.get(key, "") for key in PLACEHOLDERS} | {"suffix": suffix})
