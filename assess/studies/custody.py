"""What has happened to the files of a stored result since it was written."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from assess.eta.files import ETA_FILE
from assess.inputs.problems import refusal
from assess.inputs.text import differs_in_line_ends, digest_of
from assess.results import manifest
from assess.results.reading import DETAILS_FILE, STAMP_FILE
from assess.studies.comparison import Differences, changed_files

_NOT_BY_HASH = (DETAILS_FILE, ETA_FILE, STAMP_FILE)  # two are compared value by value, and one may be deleted


def with_files(
    found: Differences, campaign: Path, inputs: Mapping[str, str], results: Path, documents: Iterable[str]
) -> Differences:
    """Adds the documents that differ from the manifest, and what may explain a difference."""
    try:
        listed = manifest.listed(results)
        then = {name: digest for name, digest in listed.items() if name not in _NOT_BY_HASH and name[0] != "."}
        changed = changed_files(then, {name: manifest.digest(results / name) for name in then})
    except OSError as error:
        message = f"the file cannot be read ({error.strerror})"
        raise refusal(str(error.filename), message, "Close it in other programs and retry") from None
    line_ends = [*_in_line_ends(found.files, campaign, inputs), *_in_line_ends(changed, results, then)]
    notes = []
    if unlisted := [name for name in documents if name not in listed and (results / name).exists()]:
        why = "the manifest does not list them" if listed else f"there is no sound {manifest.MANIFEST_FILE}"
        notes.append(f"These documents were not checked, as {why}: {', '.join(unlisted)}.")
    if edited := [
        name for name in (DETAILS_FILE, ETA_FILE) if listed.get(name) not in {None, digest_of(results / name)}
    ]:
        notes.append(f"Edited or converted since the run, and compared value by value: {', '.join(edited)}.")
    if (found.declared or found.details) and (other := ", ".join(_other_libraries(results))):
        notes.append(f"The results were written with other libraries: {other}.")
    return replace(found, documents=changed, line_ends=line_ends, notes=notes)


def _in_line_ends(files: Iterable[tuple[str, str]], folder: Path, digests: Mapping[str, str]) -> Iterator[str]:
    return (path for path, state in files if state == "changed" and differs_in_line_ends(folder / path, digests[path]))


def _other_libraries(results: Path) -> Iterator[str]:
    now = manifest.library_versions()
    for name, version in manifest.libraries(results).items():
        if now.get(name, version) != version:
            yield f"{name} {version} (now {now[name]})"
