"""Design cases and typed-in ETAs: finding them, verifying one that is not saved yet, and saving it with its note."""

import os
import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path, PurePosixPath

from assess.design.case.model import Case
from assess.design.connection import verify_case
from assess.design.result import Design
from assess.eta.files import ETA_FILE
from assess.eta.reading import TypedEta, parse_eta
from assess.inputs import limits
from assess.inputs.problems import InputError, refusal
from assess.inputs.text import read_bytes
from assess.results.destination import check_is_apart_from_records
from assess.results.jsonfile import encode
from assess.results.reading import DETAILS_FILE
from assess.results.writing import store
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.documents import DESIGN_FOLDER, DRAWING
from assess.workbench.desk.state import State
from assess.workbench.desk.watching import files_below
from assess.workbench.desk.yaml_edits import Content, edited, fresh, validated

OWN_TABLES = "(this campaign)"  # in the form, for `eta`; a saved case names the copy beside its note
_CASE, _TYPED = rb"^\W*method\W*:", rb"^\W*(bond|tr069)\W*:(\s*(#.*)?$|\s*\[)"


def cases_in(desk: Desk) -> list[str]:
    return _having(desk, _CASE)


def etas_in(desk: Desk) -> list[str]:
    return [name for name in _having(desk, _TYPED) if name.lower() != "product.yaml"]


def _having(desk: Desk, key: bytes) -> list[str]:
    found = []
    for path in islice(files_below(desk.folder, depth=2), 20_000):
        if path.suffix.lower() in {".yaml", ".yml"} and desk.files.is_open(path):
            with suppress(InputError):
                if re.search(key, read_bytes(path, "", limits.YAML_BYTES).replace(b"\0", b""), re.MULTILINE):
                    found.append(path.relative_to(desk.folder).as_posix())
    return sorted(found)


def file_for(title: str) -> str:
    stem = re.sub(r"[^\w+-]+", "-", title).strip("-")[:60]
    return f"{DESIGN_FOLDER}/{stem or 'case'}.yaml"


def tables_beside(file: str) -> str:
    return f"{PurePosixPath(file).stem}/{ETA_FILE}"


def has_own_tables(desk: Desk, state: State, file: str) -> bool:
    """Whether the tables beside its note are the campaign's as they are now."""
    with suppress(InputError):
        return desk.files.read(f"{file.rpartition('.')[0]}/{ETA_FILE}") == _own_tables(state)
    return False


def named_by(desk: Desk, file: str, content: Content) -> list[Path]:
    """The files that a case rests on."""
    table = content.get("load_table")
    names = [content.get("eta"), content.get("eta_tr069"), table.get("file") if isinstance(table, dict) else table]
    own = (name.replace("\\", "/") for name in names if isinstance(name, str) and name != OWN_TABLES)
    return [place / ETA_FILE if place.is_dir() else place for place in map((desk.folder / file).parent.joinpath, own)]


def verified(desk: Desk, state: State, file: str, content: Content) -> Design:
    case, path = validated(content, file, Case), desk.folder / file
    desk.files.check_open(file, named_by(desk, file, content))
    own = parse_eta(_own_tables(state), "This campaign's tables") if case.eta == OWN_TABLES else None
    try:
        return verify_case(case, path, own)
    except InputError as error:
        raise _told_from(desk.folder, error) from None


def _own_tables(state: State) -> bytes:
    return encode(state.current().result.eta)


def _told_from(folder: Path, error: InputError) -> InputError:
    def short(file: str) -> str:
        return Path(file).relative_to(folder).as_posix() if Path(file).is_relative_to(folder) else file

    return InputError(*(replace(problem, file=short(problem.file)) for problem in error.problems))


def save_case(
    desk: Desk, file: str, old: bytes | None, before: Content, after: Content, shown: Design
) -> tuple[bytes, list[str]]:
    """Returns the file's content, and what the user should be told.

    The note goes into a folder of the same name. So does a copy of the tables, if they are the campaign's or lie
    beside another note, as either may change.
    """
    from assess.report.design_note.note import note_files

    notices: list[str] = []
    with desk.changing() as state:
        design, folder = verified(desk, state, file, after), desk.files.place(file.rpartition(".")[0])
        if (design.etas, design.as_json()) != (shown.etas, shown.as_json()):
            raise refusal(
                file, "the result has changed meanwhile, so nothing was written", "Look at it, and save again"
            )
        _check_place(state, folder, file)
        tables, own = _tables_to_keep(desk, state, file, after), {"eta": tables_beside(file)}
        before, after = before | own if before.get("eta") == OWN_TABLES else before, after | own if tables else after
        new = fresh(after) if old is None else edited(old, file, Case, before, after)
        with DRAWING:
            note = note_files(design, notices.append)
        with desk.files.writing({file: (old, new)}):
            notices += store(folder, note | tables)
    return new, notices


def _tables_to_keep(desk: Desk, state: State, file: str, content: Content) -> dict[str, bytes]:
    if (name := str(content.get("eta"))) == OWN_TABLES:
        return {ETA_FILE: _own_tables(state)}
    path = Path(os.path.normpath((desk.folder / file).parent / name))
    is_of_a_note = name == tables_beside(file) or (path.name == ETA_FILE and path.with_name("design.json").exists())
    return {ETA_FILE: read_bytes(path, name, limits.YAML_BYTES)} if is_of_a_note else {}


def _check_place(state: State, folder: Path, file: str) -> None:
    if not file.lower().endswith((".yaml", ".yml")) or (
        "/" not in file and file.lower().startswith(("product.", "review."))
    ):
        raise refusal(file, "a case cannot have this name", f"Call it like {DESIGN_FOLDER}/wall.yaml")
    if (folder / DETAILS_FILE).exists() or folder.name == file.rpartition(".")[0] == DESIGN_FOLDER:
        raise refusal(file, f"its note would go into {folder.name}, which holds other results", "Rename the case")
    check_is_apart_from_records(folder, state.assessed.result.assessment.campaign if state.assessed else None)


def save_eta(desk: Desk, file: str, old: bytes | None, before: Content, after: Content) -> None:
    validated(after, file, TypedEta)
    new = fresh(after) if old is None else edited(old, file, TypedEta, before, after)
    parse_eta(new, file)
    with desk.changing():
        desk.files.write({file: (old, new)})
