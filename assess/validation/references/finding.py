"""Finds the files of expected values, and what each is about."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from assess.campaign.names import PRODUCT_FILE, REGISTERS
from assess.eta.files import ETA_FILE
from assess.inputs.litter import is_litter
from assess.inputs.problems import InputError, Problem, nearest, refusal

WORD = "expected"
_HOW = f"Put {WORD}.csv, {WORD}.xlsx or {WORD}.yaml beside {PRODUCT_FILE}, or NAME.{WORD}.csv beside a case or export"


class Reference(NamedTuple):
    """`subject` is a campaign's folder, a design case or an export."""

    subject: Path
    expected: list[Path]


def find(folders: list[Path]) -> list[Reference]:
    found: dict[Path, Reference] = {}
    problems: list[Problem] = []
    seen: set[Path] = set()
    for folder in folders:
        if not folder.is_dir():
            problems.append(
                Problem(str(folder), "there is no such folder", "Name a campaign, or a folder of references")
            )
            continue
        is_empty = folder.resolve() not in seen
        for each in _walk(folder, seen):
            is_empty = False
            if isinstance(each, Problem):
                problems.append(each)
            else:
                found.setdefault(each[0].resolve(), Reference(each[0], [])).expected.append(each[1])
        if is_empty and not any(path.is_relative_to(folder.resolve()) for path in found):
            problems.append(Problem(str(folder), "the folder holds no expected values", _HOW))
    if problems:
        raise InputError(*problems)
    return list(found.values())


def _walk(folder: Path, seen: set[Path], is_in_campaign: bool = False) -> Iterator[tuple[Path, Path] | Problem]:
    """Each subject with one of its files of expected values."""
    if folder.resolve() in seen:
        return
    seen.add(folder.resolve())
    try:
        entries = sorted(path for path in folder.iterdir() if path.name[0] != "." and not is_litter(path.name))
    except OSError as error:
        raise refusal(str(folder), f"the folder cannot be read ({error.strerror})", "Check the permissions") from None
    names = {path.name.lower() for path in entries}
    is_campaign = PRODUCT_FILE in names or not (is_in_campaign or names.isdisjoint(REGISTERS))
    own = [path for path in entries if path.name.lower().startswith(WORD) and (is_campaign or path.is_file())]
    if is_campaign and not own:
        yield Problem(str(folder), "the campaign has no expected values", f"{_HOW}, or move it out of the references")
    for path in entries:
        if path in own and not is_campaign:
            yield Problem(str(path), "no campaign lies beside these expected values", _HOW)
        elif path in own:
            yield folder, path / ETA_FILE if path.is_dir() else path
        elif path.is_dir():
            yield from _walk(path, seen, is_in_campaign or is_campaign)
        elif named := re.fullmatch(rf"(.+?)[._ -]{WORD}\b.*", path.name, re.IGNORECASE):
            yield _beside(path, named[1].lower(), entries)
        elif not is_in_campaign and any(nearest(w, [WORD], 0.85) for w in re.findall("[a-z]+", path.name.lower())):
            yield Problem(str(path), f"the name has nearly the word `{WORD}`, or has it in another place", _HOW)


def _beside(path: Path, name: str, entries: list[Path]) -> tuple[Path, Path] | Problem:
    subjects = [each for each in entries if each.is_file() and name in {each.stem.lower(), each.name.lower()}]
    if len(subjects) == 1:
        return subjects[0], path
    message = "several files beside it have that name" if subjects else "no case or export beside it has that name"
    return Problem(str(path), message, f"Name it after its file, as lap.yaml.{WORD}.csv is after lap.yaml")
