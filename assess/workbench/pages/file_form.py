"""A page that is a form on one YAML file."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from nicegui import ui

from assess.inputs.problems import InputError
from assess.workbench.desk.files import ChangedMeanwhile
from assess.workbench.desk.state import State
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.fields import Group, after_rebasing, cleaned, rebased
from assess.workbench.pages.page import Page
from assess.workbench.widgets.basics import box, button, small
from assess.workbench.widgets.form import Form
from assess.workbench.widgets.problems import attempt, tell


class FileForm(Page):
    """`old` is the file as the form was filled from it, and `start` its content in the form's keys."""

    groups: Sequence[Group]
    unlisted: Sequence[str] = ("format",)
    form: Form | None = None
    old: bytes | None = None

    def read(self) -> tuple[bytes | None, Content]:
        raise NotImplementedError

    def save(self, content: Content) -> str:
        """Returns the address to go on to."""
        raise NotImplementedError

    def texts(self) -> tuple[str, str, str]:
        """The title, a line under it, and the words on the button."""
        raise NotImplementedError

    def beside(self) -> None:
        """Fills `self.side` for the content as it is."""

    async def show(self, state: State) -> None:
        if self.form is None:
            await self._fill(lambda content: content)

    async def _fill(self, with_edits: Callable[[Content], Content]) -> None:
        found = await attempt(self.read)
        if isinstance(found, InputError):
            tell(self.visit.main, found)
            return
        self.old, self.start = found
        title, line, verb = self.texts()
        wanted = self.visit.query.get("open")
        groups = [replace(each, is_open=each.title == wanted) for each in self.groups] if wanted else self.groups
        with self.visit.main.clear(), box("with-side"):
            with box("stack"):
                ui.label(title).classes("title")
                small(line)
                self.form = Form(groups, with_edits(cleaned(self.start)), self._changed, self.unlisted)
            with box("card side stack"):
                self.side, self.problems = box("stack"), box()
                self.button = button(verb, self._save, "unelevated")
        self.beside()

    def _changed(self) -> None:
        ui.run_javascript("workbench.isUnsaved = true")
        self.problems.clear()
        self.beside()

    async def _save(self) -> None:
        if not (form := self.form) or not self.button.enabled:
            return
        self.button.disable()
        start, content = self.start, cleaned(form.content)
        outcome = await attempt(lambda: self.save(content))
        self.button.set_enabled(isinstance(outcome, InputError))
        if isinstance(outcome, ChangedMeanwhile):
            clashes: list[str] = []
            await self._fill(lambda theirs: rebased(cleaned(start), content, theirs, clashes))
            with self.problems:
                ui.label(after_rebasing(clashes)).classes("box bad")
        elif isinstance(outcome, InputError):
            tell(self.problems, form.labelled(outcome))
            form.mark(outcome.problems, unfold=True)
        else:
            ui.run_javascript("workbench.isUnsaved = false")
            ui.navigate.to(outcome)
