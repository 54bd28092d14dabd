"""DVC makes a stage for each key that is text, and passes over the others without a word."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ruamel.yaml import YAML, MappingNode

from assess.inputs import limits
from assess.inputs.problems import InputError, Problem
from assess.inputs.text import read_bytes


def check_lists(files: Sequence[Path]) -> None:
    if problems := [problem for file in files for problem in _keys_that_are_no_text(file)]:
        raise InputError(*problems)


def _keys_that_are_no_text(file: Path) -> Iterator[Problem]:
    name = file.as_posix()
    root = YAML(typ="safe", pure=True).compose(read_bytes(file, name, limits.YAML_BYTES))  # as DVC reads it
    for _, entries in root.value if isinstance(root, MappingNode) else ():
        for key, _ in entries.value if isinstance(entries, MappingNode) else ():
            if not str(key.tag).endswith(":str"):
                message = f"DVC takes {key.value} for a number, a date or the like, and makes no stage for it"
                yield Problem(name, message, f'Write the key in quotes: "{key.value}"', key.start_mark.line + 1)
