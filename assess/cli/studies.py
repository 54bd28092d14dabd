"""The commands that put questions to a campaign."""

from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import AsJson, CampaignFolder, print_json, progress, say
from assess.inputs.problems import refusal


def plan(
    campaign: CampaignFolder,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.xlsx", help="Write the register, with a row for each test to run.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List the tests still to run, and what to set on the rig."""
    from assess import api
    from assess.report.messages import plan
    from assess.report.workbook import register
    from assess.report.writers import terminal
    from assess.results.destination import check_is_apart_from_records
    from assess.results.writing import store_file

    if out and out.suffix.lower() != ".xlsx":
        raise refusal(str(out), "the register is written as a workbook", "End its name in .xlsx")
    if out and out.exists():
        raise refusal(str(out), "the file exists, and may hold results", "Name a new one")
    planned = api.plan(campaign, progress=progress)
    if out:
        check_is_apart_from_records(out.parent, planned.assessment.campaign)
        store_file(out, register.render_register(planned))
    if as_json:
        print_json(planned.as_json())
    else:
        terminal.show(plan.blocks(planned))
    if not out:
        say("With --out FILE.xlsx, this is written as a register to fill in.")
        return
    before = planned.assessment.campaign
    old = before.register if before.specimens else ""  # one with no rows gives way
    say(f"Wrote {out}: {len(planned.register)} rows, of which {len(planned.added)} are new.")
    if out.resolve() != (campaign / "tests.xlsx").resolve():
        say(f"To use it, keep it as {campaign / 'tests.xlsx'}" + f", in place of {old}" * bool(old) + ".")
    elif old:
        say(f"It takes the place of {campaign / old}. Remove that, as a campaign has one register.")
    else:
        say(f'It is the register from now on. Fill it in as the tests are run. Next: assess check "{campaign}"')


def margins(
    campaign: CampaignFolder,
    draws: Annotated[int, typer.Option(min=1, max=10_000, help="The number of draws of the bootstrap.")] = 1000,
    seed: Annotated[int, typer.Option(help="The seed of the bootstrap.")] = 1,
    as_json: AsJson = False,
) -> None:
    """Show how near each step is to the next, and what governs it."""
    from assess import api
    from assess.report.document.blocks import Paragraph
    from assess.report.evaluation import decision_rules, margins, summary
    from assess.report.writers import terminal
    from assess.studies.uncertainty.study import study_of

    result = api.run(campaign, progress=progress)
    found = api.margins(result, draws=draws, seed=seed)
    if as_json:
        print_json(result.heading | vars(found))
    else:
        blocks = list(margins.sections(found)) or [Paragraph("There is no step yet: see `assess plan`.")]
        blocks += decision_rules.sections(result, study_of(result)) if found.steps else ()
        terminal.show([summary.title(result.assessment.product), summary.verdict(result), *blocks])


def review(
    campaign: CampaignFolder,
    test: Annotated[str | None, typer.Argument(metavar="[TEST]", help="A test id, for its entries.")] = None,
) -> None:
    """List the decisions, and print the entries for review.yaml."""
    from assess import api
    from assess.report.messages.review import overview
    from assess.report.writers import terminal

    terminal.show(list(overview(api.run(campaign, progress=progress), test)))


def readings(campaign: CampaignFolder, as_json: AsJson = False) -> None:
    """List the readings that would change a declared value."""
    from assess import api
    from assess.report.evaluation import summary
    from assess.report.evaluation.readings import readings_that_matter
    from assess.report.writers import terminal

    result = api.run(campaign, progress=progress)
    found = api.readings(result)
    if as_json:
        rows = [each._asdict() | {"changes": [change.as_row() for change in each.changes]} for each in found]
        print_json(result.heading | {"readings": rows})
    else:
        terminal.show([summary.title(result.assessment.product), *readings_that_matter(found)])
