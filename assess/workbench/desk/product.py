"""Beginning a campaign, and changing its `product.yaml`."""

from contextlib import suppress

from assess import api
from assess.campaign.folder import Campaign, files_in
from assess.campaign.names import PRODUCT_FILE, REGISTERS
from assess.campaign.product.model import Product, parse_product
from assess.campaign.sources import Records
from assess.inputs.yamlfile import parse_content
from assess.studies.plan import Plan, plan_of
from assess.synthetic.starter import blank_product
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.yaml_edits import Content, edited

PLANNED_REGISTER = "tests.xlsx"


def content_of(data: bytes | None) -> Content:
    """With no file, that of the blank one."""
    return parse_content(data or blank_product(), PRODUCT_FILE, Product)


def plan_for(product: Product) -> Plan:
    return plan_of(api.assess_campaign(Campaign(product, "", (), Records(), {})).assessment)


def planned_register(plan: Plan) -> bytes:
    from assess.report.workbook.register import render_register

    return render_register(plan)


def save_product(desk: Desk, old: bytes | None, before: Content, after: Content) -> None:
    """`old` is the file that the form was filled from. With none, the campaign begins, and gets its register too."""
    new = edited(old or blank_product(), PRODUCT_FILE, Product, before, after)
    changes = {PRODUCT_FILE: (old, new)}
    with desk.changing():
        if old is None and not (desk.folder.is_dir() and files_in(desk.folder, REGISTERS)):
            changes[PLANNED_REGISTER] = (None, planned_register(plan_for(parse_product(new))))
        desk.files.write(changes)
        if old is None:
            with suppress(OSError):  # a campaign is sound without it
                (desk.folder / "records").mkdir(exist_ok=True)


def lacks_register(plan: Plan) -> bool:
    campaign = plan.assessment.campaign
    return not campaign.specimens and campaign.register.lower() != PLANNED_REGISTER


def write_register(desk: Desk) -> None:
    with desk.changing() as state:
        if lacks_register(plan := state.current().plan):
            desk.files.write({PLANNED_REGISTER: (None, planned_register(plan))})
