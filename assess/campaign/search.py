"""Finds the records that the register does not name, by the patterns of `product.yaml`."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from assess.campaign.listing import files_under
from assess.campaign.names import PRODUCT_FILE
from assess.campaign.paths import Locator, MissingPath, PathError
from assess.campaign.product.model import RecordSettings
from assess.campaign.product.patterns import matches, path_key, root_of
from assess.campaign.register.columns import SERIES_WITH, WITHOUT_RECORD
from assess.campaign.register.specimen import Specimen
from assess.inputs.problems import Problem, some_of
from assess.labfiles.mapping import mapping_for
from assess.trace import Finding, Severity

CLAUSE = "B.4"
_NAMED = 30
_SECOND = "temperature_file"
# A log grows for months before its test has a result. These cells show that it has ended.
_ENDED_BY = {
    **dict.fromkeys(("14", "15"), ("file", "peak_load_kN", "failure_mode", "result", "stabilised", "exclude")),
    "17": ("result", "exclude"),
}
# What measuring software saves beside its export, and no reader opens.
_MACHINES_OWN = frozenset(
    ".zs2 .zse .zp2 .is_tens .id_tens .im_tens .bin .tsx .dxd .dxz .d7d .d7z .gbd .mf4 .mdf .mat .h5 .zip .7z".split()
)
_LOG_OF = {"14": "history_file", "15": "history_file", "17": "file"}


class Listing(NamedTuple):
    """The files that a folder had. `folder` is its path from the campaign's."""

    folder: str
    is_deep: bool
    files: list[str]


class Claim(NamedTuple):
    test_id: str
    column: str


class Search:
    """A path in the row wins, and a file is never chosen from several."""

    def __init__(self, folder: Path, register: str, settings: RecordSettings) -> None:
        self.folder, self.register, self.settings = folder.resolve(), register, settings
        self.problems: list[Problem] = []
        self.listings: list[Listing] = []
        self._running: dict[str, str] = {}
        self._absent: list[str] = []
        self._of_no_use: set[str] = set()
        self._is_waiting = False  # for a record, which a file that no test claims may then be

    def complete(self, specimens: Sequence[Specimen]) -> list[Specimen]:
        found: dict[Claim, list[str]] = defaultdict(list)
        for file, claims in self._claims({specimen.test_id: specimen for specimen in specimens}).items():
            best = _most_exact(claims)
            if len(best) == 1:
                found[best[0]].append(file)
            elif open_ := [c for c in best if not any(s.test_id == c.test_id and s.text(c.column) for s in specimens)]:
                owners = " and ".join(f"{claim.test_id} (`{claim.column}`)" for claim in best)
                remedy = "Rename the file, or name the records in these tests' rows"
                self.problems.append(Problem(file, f"the name fits {owners}", remedy, test_id=open_[0].test_id))
        return [self._with_files(specimen, found) for specimen in specimens]

    def unclaimed(self, used: Collection[str]) -> list[str]:
        """A machine's own file beside its export is not among them."""
        if not self.listings:
            return []
        taken = {self._place(file) for file in (*used, *self._running.values(), *self._of_no_use)}
        stems = {place.with_suffix("") for place in taken}
        files = sorted({_joined(listing.folder, file) for listing in self.listings for file in listing.files})
        return [
            file
            for file in files
            if (place := self._place(file)) not in taken
            and not (is_machines_own(file) and place.with_suffix("") in stems)
        ]

    def findings(self, unclaimed: Sequence[str]) -> Iterator[Finding]:
        for root in self._absent:
            yield Finding(Severity.NOTE, CLAUSE, f"The folder {root}, where records are looked for, does not exist.")
        if self._running:
            message = (
                f"These tests are taken to be still running, and may yet fail: {some_of(self._running)}. "
                "A test of series 14 or 15 ends with its residual test, and one of series 17 with its `result`. "
                "If one has ended otherwise, as by failing, name its log in its row. "
                "To declare without one, exclude it."
            )
            yield Finding(Severity.BLOCKER, CLAUSE, message, "running", tests=tuple(self._running))
        if unclaimed:
            message = (
                f"No test claims these files, so they are not evaluated: {some_of(unclaimed, _NAMED)}. "
                "If one is a record, check its name, or give its test a row."
            )
            yield Finding(Severity.DEVIATION if self._is_waiting else Severity.NOTE, CLAUSE, message)

    def _place(self, file: str) -> Path:
        return Path(os.path.normpath(self.folder / file))

    def _claims(self, by_id: dict[str, Specimen]) -> dict[str, set[Claim]]:
        ids: dict[str, list[str]] = defaultdict(list)
        for test_id in filter(None, by_id):
            ids[path_key(test_id)].append(test_id)
        lengths = set(map(len, ids))
        by_root: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for column, pattern in self.settings.patterns():
            by_root[root_of(pattern)].append((column, pattern[len(root_of(pattern)) :].lstrip("/")))
        claims: dict[str, set[Claim]] = defaultdict(set)
        for root, patterns in by_root.items():
            listing = self._list(root, is_deep=bool(root) or any("/" in pattern for _, pattern in patterns))
            for file in listing.files:
                key = path_key(file)
                pieces = {key[start : start + length] for length in lengths for start in range(len(key))}
                for test_id in (test_id for piece in pieces & ids.keys() for test_id in ids[piece]):
                    claims[_joined(listing.folder, file)] |= set(_claims_of(by_id[test_id], file, patterns))
        return {file: own for file, own in sorted(claims.items()) if own}

    def _list(self, root: str, is_deep: bool) -> Listing:
        listing = Listing(root, is_deep, [])
        try:
            spelt = Locator(self.folder, self.settings.folders).locate(root)[0] if root else ""
            listing = Listing(spelt, is_deep, files_under(self.folder / spelt, is_deep))
        except MissingPath:
            self._absent.append(root)
        except PathError as error:
            self.problems.append(Problem(PRODUCT_FILE, error.args[0], error.args[1], column="records.pattern"))
        except OSError as error:
            message = f"the folder cannot be read ({error.strerror})"
            self.problems.append(Problem(str(error.filename), message, "Check its permissions"))
        self.listings.append(listing)
        return listing

    def _with_files(self, specimen: Specimen, found: dict[Claim, list[str]]) -> Specimen:
        own: dict[str, str] = {}
        for column in ("file", *SERIES_WITH):
            files = found.get(Claim(specimen.test_id, column), [])
            if specimen.series in WITHOUT_RECORD:
                self._of_no_use.update(files)
            elif files and not specimen.text(column) and not self._is_named_in_product(specimen, column, own):
                if len(files) > 1:
                    message = f"{len(files)} files fit the pattern: {some_of(files)}"
                    remedy = "Name the right one in this cell, or move the others away"
                    self.problems.append(
                        Problem(self.register, message, remedy, specimen.row, column, specimen.test_id)
                    )
                own[column] = files[0]
        filled, log = {*specimen.texts, *specimen.numbers, *own}, _LOG_OF.get(specimen.series, "")
        if log in own and not specimen.has_result and filled.isdisjoint(_ENDED_BY[specimen.series]):
            self._running[specimen.test_id] = own.pop(log)
        elif not own and not specimen.has_result and not specimen.text("exclude"):
            self._wait_for(specimen)
        return replace(specimen, texts=specimen.texts | own, found=frozenset(own)) if own else specimen

    def _wait_for(self, specimen: Specimen) -> None:
        """A test that was run must not pass for a planned one because its record is misnamed."""
        if self.listings and specimen.series not in WITHOUT_RECORD:
            self._is_waiting = True
            if specimen.failure_modes and "s" not in specimen.failure_modes:
                message = "the test has a failure mode, so it was run, but no file fits the pattern"
                remedy = "Check the name of its record, give its figures, or exclude it with a reason"
                self.problems.append(Problem(self.register, message, remedy, specimen.row, "file", specimen.test_id))

    def _is_named_in_product(self, specimen: Specimen, column: str, own: dict[str, str]) -> bool:
        file = specimen.text("file") or own.get("file", "")
        return column == _SECOND and _SECOND in mapping_for(self.settings.channels, file, specimen.test_id)


def owners(file: str, specimens: Sequence[Specimen], settings: RecordSettings) -> list[Claim]:
    """Whose record a file would be by the patterns, if it had this path from the campaign folder."""
    key, patterns = path_key(file), settings.patterns()
    named = (specimen for specimen in specimens if specimen.test_id and path_key(specimen.test_id) in key)
    return _most_exact({claim for specimen in named for claim in _claims_of(specimen, file, patterns)})


def _claims_of(specimen: Specimen, file: str, patterns: Sequence[tuple[str, str]]) -> Iterator[Claim]:
    for column, pattern in patterns:
        is_wanted = column == "file" or specimen.series in SERIES_WITH[column]
        if is_wanted and not is_machines_own(file) and matches(pattern, file, specimen.texts):
            yield Claim(specimen.test_id, column)


def _most_exact(claims: set[Claim]) -> list[Claim]:
    """`A-1-b.csv` is of test A-1-b sooner than of A-1, and `A-1-history.csv` a log sooner than any file of A-1."""
    keys = {path_key(claim.test_id) for claim in claims}
    longest = [c for c in claims if not any(path_key(c.test_id) in key for key in keys - {path_key(c.test_id)})]
    special = {claim.test_id for claim in longest if claim.column != "file"}
    return sorted(claim for claim in longest if claim.column != "file" or claim.test_id not in special)


def is_machines_own(file: str) -> bool:
    return Path(file).suffix.lower() in _MACHINES_OWN


def _joined(folder: str, file: str) -> str:
    return f"{folder}/{file}" if folder else file
