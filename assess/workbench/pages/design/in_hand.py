"""The case that a form holds, and where it comes from."""

import posixpath
from dataclasses import dataclass

from assess.design.case.model import Case
from assess.inputs.problems import refusal
from assess.inputs.yamlfile import parse_content
from assess.workbench.desk import cases
from assess.workbench.desk.cases import OWN_TABLES
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.state import State
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.case import STARTER, to_form
from assess.workbench.forms.fields import cleaned


@dataclass
class CaseInHand:
    """`old` is the content of `file`, which is "" until the case is saved, and `start` what the form made of it."""

    content: Content
    file: str = ""
    old: bytes | None = None
    start: Content | None = None

    @property
    def path(self) -> str:
        return self.file or cases.file_for(str(self.content.get("name", "")))

    def as_new(self) -> "CaseInHand":
        """Beside the old one, so that the paths in it hold."""
        name = posixpath.basename(cases.file_for(str(self.content.get("name", ""))))
        return CaseInHand(self.content, posixpath.join(posixpath.dirname(self.path), name))

    @property
    def is_changed(self) -> bool:
        return cleaned(self.content) != self.start

    def path_to(self, file: str) -> str:
        """As the case names a file of the campaign's folder."""
        return posixpath.relpath(f"/{file}", posixpath.dirname(f"/{self.path}"))


def new_case(state: State) -> CaseInHand:
    bond = state.assessed.result.eta["bond"] if state.assessed else []
    declared = [row for row in bond if row["f_bd_pir"] and row["concrete"] == STARTER["concrete"]]
    row = min(declared, key=lambda row: abs(row["diameter"] - 12), default=None)
    own = {"eta": OWN_TABLES, "drilling": row["drilling"], "diameter": f"{row['diameter']:g}"} if row else {}
    content = {"name": "", "method": "", "eta": ""} | cleaned(STARTER) | own
    return CaseInHand(content, start=cleaned(content))


def read_case(desk: Desk, state: State, file: str) -> CaseInHand:
    if (old := desk.files.read(file)) is None:
        raise refusal(file, "the file no longer exists", "Put it back, or begin a new case")
    return case_in(desk, state, file, old)


def case_in(desk: Desk, state: State, file: str, old: bytes) -> CaseInHand:
    content = to_form(parse_content(old, file, Case))
    if content.get("eta") == cases.tables_beside(file) and cases.has_own_tables(desk, state, file):
        content["eta"] = OWN_TABLES
    return CaseInHand(content, file, old, cleaned(content))
