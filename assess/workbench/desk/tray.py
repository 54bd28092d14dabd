"""The files that have been dropped and not yet copied in. They wait in memory, and touch no disk."""

from dataclasses import dataclass, field
from typing import Any

from assess.campaign.search import Claim
from assess.inputs import limits
from assess.inputs.problems import quoted, refusal

TRAY_BYTES = 2 * limits.RECORD_BYTES
TRAY_FILES = 5_000


@dataclass(eq=False)
class Export:
    """`name` is its path as it was dropped, and only ever shown. `owner` and `choices` are the user's own."""

    name: str
    data: bytes
    owner: Claim | None = None
    choices: dict[str, Any] = field(default_factory=dict)  # keys of a mapping
    readings: dict[str, Any] = field(default_factory=dict)  # the last one, by all that it depends on


class Tray:
    def __init__(self) -> None:
        self.exports: list[Export] = []

    def check_room(self, name: str, size: int) -> None:
        if size > limits.RECORD_BYTES:
            message = f"the file is over the limit of {limits.RECORD_BYTES // limits.MEBIBYTE} MiB"
            raise refusal(quoted(name), message, "Export fewer rows or columns")
        if len(self.exports) >= TRAY_FILES or size + sum(len(each.data) for each in self.exports) > TRAY_BYTES:
            raise refusal(quoted(name), "too much is waiting already", "Copy in or remove those files first")

    def add(self, name: str, data: bytes) -> None:
        name = name.replace("\\", "/").strip("/")[-500:]
        if not any((each.name, each.data) == (name, data) for each in self.exports):
            self.exports = [*self.exports, Export(name, data)]

    def remove(self, *exports: Export) -> None:
        self.exports = [each for each in self.exports if each not in exports]
