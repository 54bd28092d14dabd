"""The commands that look at input without assessing it."""

from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import FAILED, AsJson, CampaignFolder, notices, print_json, progress, say


def check(campaign: CampaignFolder) -> None:
    """Validate a campaign and its records without assessing it."""
    from assess import api
    from assess.report.evaluation import summary
    from assess.report.writers import terminal

    findings = api.check(campaign, progress=progress)
    print("product.yaml, the register and the records can be read. Findings on single specimens:")
    terminal.show(summary.findings(findings))
    if any(finding.severity == "blocker" for finding in findings):
        raise typer.Exit(FAILED)


def curve(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An export of a testing machine.")],
    as_json: AsJson = False,
    load: Annotated[str | None, typer.Option(metavar="NAME", help="The load's column, by name or number.")] = None,
    displacement: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="The displacement's column. Repeat it to average.")
    ] = None,
    kind: Annotated[
        str, typer.Option(help="curve, cyclic, splitting, creep, freeze-thaw, slice, corrosion or heating.")
    ] = "curve",
    product: Annotated[Path | None, typer.Option(metavar="FILE", help="A product.yaml whose mappings apply.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw the record as .png, .svg or .pdf.")] = None,
    diameter: Annotated[float | None, typer.Option(metavar="MM", min=4, max=80, help="Of the bar, for δ1.")] = None,
    test: Annotated[str, typer.Option(metavar="ID", help="The test whose entries in --product apply.")] = "",
) -> None:
    """Show how one export is understood, and what the screening finds in it."""
    from assess.campaign.single_record import read_single, stated_preload
    from assess.report.messages import curve, curve_plot
    from assess.report.writers import terminal

    registered = None
    if product and kind == "heating":
        from assess.campaign.registered import settings_in_register  # the register takes long to import

        registered = settings_in_register(file, product, test)
    record = read_single(file, kind, product, {"load": load, "displacement": displacement}, test, registered)
    seen = curve.Inspection(record, kind, diameter, stated_preload(product, diameter))
    if plot:
        with notices() as told:
            told += curve_plot.save_plot(seen, plot, file)
            say(f"Wrote {plot}")
    if as_json:
        print_json(curve.facts(seen))
    else:
        terminal.show(curve.describe(seen))
