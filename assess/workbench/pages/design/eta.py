"""The form in which a printed ETA is typed in, for design."""

from pathlib import PurePosixPath

from assess.eta.reading import TypedEta
from assess.inputs.problems import refusal
from assess.inputs.yamlfile import parse_content
from assess.workbench.desk.cases import file_for, save_eta
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.eta import GROUPS, STARTER, from_form, refuse_shifted_lists
from assess.workbench.forms.fields import cleaned
from assess.workbench.pages.file_form import FileForm
from assess.workbench.widgets.basics import heading, small


class EtaPage(FileForm):
    groups, unlisted = GROUPS, ("format", "bond.concrete")

    def read(self) -> tuple[bytes | None, Content]:
        if not (file := self.visit.query.get("file")):
            return None, STARTER
        if (old := self.desk.files.read(file)) is None:
            raise refusal(file, "the file does not exist", "Choose another under Design")
        return old, cleaned(parse_content(old, file, TypedEta))

    def save(self, content: Content) -> str:
        if not content.get("source"):
            raise refusal("The ETA", "it has no number", "Give it, as the note has to name its source", column="source")
        bond = content.get("bond")
        if any(isinstance(row, dict) and not row.get("alpha_lb") for row in (bond if isinstance(bond, list) else ())):
            raise refusal("The ETA", "a row without it is never used", "Give it in each", column="bond.alpha_lb")
        file = self.visit.query.get("file") or file_for(str(content["source"]))
        before, after = from_form(self.start), from_form(content)
        refuse_shifted_lists(before, after)
        save_eta(self.desk, file, self.old, before, after)
        return self.visit.address("design", eta=file)

    def texts(self) -> tuple[str, str, str]:
        name = PurePosixPath(self.visit.query.get("file", "")).name
        return name or "Type in a printed ETA", "It is saved among the design cases, for any of them to use.", "Save"

    def beside(self) -> None:
        with self.side.clear():
            heading("Proofread it")
            small("A design is only as right as these figures. What is left empty is not declared, and never used.")
