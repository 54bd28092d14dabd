"""Programme: the board of Table A.1, what to test next, and what to set on the rig."""

from collections.abc import Sequence
from html import escape

from nicegui import ui

from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.table_a1 import TABLE_A1, concrete_of, embedment_of
from assess.ead330087.specimens.trial import NOT_APPLIED_FOR, NOT_DONE
from assess.inputs.problems import InputError, some_of
from assess.report.document.numbers import counted
from assess.report.messages.plan import rig
from assess.studies.plan import Plan
from assess.workbench.desk import board
from assess.workbench.desk.documents import show_on_desktop
from assess.workbench.desk.product import lacks_register, planned_register, write_register
from assess.workbench.desk.state import Assessed
from assess.workbench.pages.findings import show_findings
from assess.workbench.pages.page import ResultPage
from assess.workbench.widgets.basics import box, button, chip, heading, link, small
from assess.workbench.widgets.problems import at_a_click, attempt

_NEXT_SHOWN = 5
_SIGNS = {"done": "✓", "waiting": "", "blocked": "✕"}


class ProgrammePage(ResultPage):
    async def show_result(self, assessed: Assessed) -> None:
        plan = assessed.plan
        with self.visit.main.clear(), box("columns"):
            with box("stack"):
                for method in plan.assessment.methods:
                    self._board(plan, method)
            with box("stack"):
                self._register(plan)
                if blockers := board.standing_blockers(plan):
                    with box("card stack"):
                        heading("Blockers that no planned test lifts")
                        show_findings(self.visit, blockers)
                self._next(plan)
                if settings := rig(plan):
                    with box("card"):
                        heading("To set on the rig")
                        self.visit.derivations.blocks(settings)

    def _board(self, plan: Plan, method: MethodResult) -> None:
        lines = list(board.lines_of(plan, method))
        with box("card"):
            with box("line"):
                heading(f"Table A.1: {method.label}").classes("grow")
                for status, mark in _SIGNS.items():
                    ui.label(f"{mark} {status}").classes(f"cell key {status}")
            if sizes := sorted({size for line in lines for size in line.cells}):
                head = '<th colspan="2">Valid tests of those asked for</th>'
                head += "".join(f"<th>φ{size:g}</th>" for size in sizes)
                rows = "".join(self._line(line, sizes) for line in lines if line.reason != NOT_APPLIED_FOR)
                ui.html(f'<table class="board"><tr>{head}</tr>{rows}</table>', sanitize=False)
            else:
                small("It rests on the tests of another drilling method.")

    def _line(self, line: board.Line, sizes: Sequence[float]) -> str:
        marks = ' <span class="small">optional</span>' * (line.need == "optional")
        if line.blockers:
            why = escape(" ".join(finding.message for finding in line.blockers))
            marks += f' <span class="cell key blocked" title="{why}">✕ blocked</span>'
        start = f"<tr><th>{line.series}</th><td>{escape(TABLE_A1[line.series].purpose)}{marks}</td>"
        if not line.cells:
            why = f"{line.need}: {line.reason}" if line.need in {"omitted", "adopted"} else "no tests of its own"
            return f'{start}<td colspan="{len(sizes)}" class="small">{escape(why)}</td></tr>'
        return start + "".join(f"<td>{self._cell(line.cells.get(size))}</td>" for size in sizes) + "</tr>"

    def _cell(self, cell: board.Cell | None) -> str:
        if cell is None:
            return ""
        named = [trial for trial in cell.trials if any(trial.id in finding.tests for finding in cell.blockers)]
        run = named or [trial for trial in cell.trials if trial.left_out != NOT_DONE]
        address = self.visit.address("review", test=run[0].id) if run else self.visit.address("records")
        why = " ".join(finding.message for finding in cell.blockers) or f"{counted(cell.missing, 'test')} to run"
        share = min(100 * cell.valid // cell.asked, 100)
        return (
            f'<a class="cell {cell.status}" style="--share: {share}%" href="{escape(address)}" title="{escape(why)}">'
            f"{_SIGNS[cell.status]} {cell.valid}/{cell.asked}</a>"
        )

    def _register(self, plan: Plan) -> None:
        desk, register = self.desk, plan.assessment.campaign.register
        required, optional = (plan.count(need, "missing") for need in ("required", "optional"))
        with box("card stack"):
            with box("line"):
                valid = plan.count("required", "valid") + plan.count("optional", "valid")
                for figure, words in ((valid, "valid"), (required, "required to run"), (optional, "optional to run")):
                    with box("grow"):
                        ui.label(str(figure)).classes("figure")
                        small(words)
            if lacks_register(plan):
                button("Write the planned register", lambda: at_a_click(lambda: write_register(desk)), "unelevated")
                return
            with box("line"):
                button(
                    f"Open {register}",
                    lambda: at_a_click(lambda: show_on_desktop(desk.folder / register)),
                    icon="table_view",
                )
                small("The register is yours. Each save shows here by itself.").classes("grow")
            if plan.added:
                with box("line"):
                    button("Download plan.xlsx", lambda: self._download(plan), icon="download")
                    rows = counted(len(plan.added), "row")
                    small(f"It ends with the {rows} that your register lacks, to copy over.").classes("grow")

    async def _download(self, plan: Plan) -> None:
        if isinstance(content := await attempt(lambda: planned_register(plan)), InputError):
            raise content
        ui.download.content(content, "plan.xlsx")

    def _next(self, plan: Plan) -> None:
        pending, product = board.pending(plan), plan.assessment.product
        with box("card stack"):
            heading("To test next")
            if not pending:
                small("Nothing. Every test of the programme has its result.")
                with box("line"):
                    link("Review the curves", self.visit.address("review"), "action")
                    link("See the results", self.visit.address("results"), "action main")
            for row, test_ids in pending[:_NEXT_SHOWN]:
                concrete, length = (
                    concrete_of(row["series"], product),
                    embedment_of(row["series"], row["diameter"], product),
                )
                setup = (row["drilling"], f"φ{row['diameter']:g}", f"{length:g} mm", concrete and concrete.name)
                setup_in_words = ", ".join(filter(None, (*setup, f"{row['temperature']:g} °C", row["exposure"])))
                with box("line top"):
                    chip(f"{row['missing']} ×", "note" if row["need"] == "optional" else "waiting")
                    with box("grow"):
                        ui.label(
                            f"Series {row['series']}: {setup_in_words}" + " (optional)" * (row["need"] == "optional")
                        )
                        small(some_of(test_ids, 3) or "The register has no row for it yet.")
            if later := sum(row["missing"] for row, _ in pending[_NEXT_SHOWN:]):
                small(f"And {later} more, as the board shows.")
