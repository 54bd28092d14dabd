"""The form that begins a campaign, or changes its `product.yaml`."""

from nicegui import ui

from assess.campaign.names import PRODUCT_FILE
from assess.campaign.product.model import Product
from assess.inputs.problems import InputError
from assess.workbench.desk.product import PLANNED_REGISTER, content_of, plan_for, save_product
from assess.workbench.desk.yaml_edits import Content, validated
from assess.workbench.forms.product import GROUPS, from_form, to_form
from assess.workbench.pages.file_form import FileForm
from assess.workbench.widgets.basics import heading, small
from assess.workbench.widgets.problems import attempt, show_problems


class ProductPage(FileForm):
    groups = GROUPS
    _is_stale = False

    def read(self) -> tuple[bytes | None, Content]:
        old = self.desk.files.read(PRODUCT_FILE)
        self._in_file = to_form(content_of(old))
        return old, self._in_file | ({"name": ""} if old is None else {})

    def save(self, content: Content) -> str:
        save_product(self.desk, self.old, from_form(self._in_file), from_form(content))
        return self.visit.address("programme")

    def texts(self) -> tuple[str, str, str]:
        if self.old is None:
            line = f"{PRODUCT_FILE} and the register {PLANNED_REGISTER} are written into {self.desk.folder}."
            return "Begin a campaign", line, "Write the campaign"
        return "Product and report details", f"Saving changes {PRODUCT_FILE}, and keeps its comments.", "Save"

    def beside(self) -> None:
        self._is_stale = True

    async def tick(self) -> None:
        if not (self._is_stale and self.form):
            return
        self._is_stale, content = False, from_form(self.form.content)
        content.setdefault("name", "unnamed")
        plan = await attempt(lambda: plan_for(validated(content, PRODUCT_FILE, Product)))
        self.form.mark(plan.problems if isinstance(plan, InputError) else ())
        with self.side.clear():
            heading("What Table A.1 asks for")
            if isinstance(plan, InputError):
                show_problems(self.form.labelled(plan).problems[:3])
                return
            ui.label(f"{plan.count('required', 'count')} tests").classes("figure")
            series = dict.fromkeys(row["series"] for row in plan.programme if row["need"] == "required")
            small(f"In series {', '.join(series)}. Optional tests: {plan.count('optional', 'count')} more.")
