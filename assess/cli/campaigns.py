"""The commands that start and assess a campaign."""

from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import FAILED, progress, say

CampaignFolder = Annotated[
    Path, typer.Argument(metavar="CAMPAIGN", help="The folder with product.yaml and the register.")
]


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    example: Annotated[bool, typer.Option("--example", help="Write a complete synthetic campaign.")] = False,
) -> None:
    """Start a campaign: a commented product.yaml and an empty register."""
    from assess import api

    api.init(folder, example=example)
    what = "A synthetic campaign is" if example else "Fill in product.yaml and tests.csv"
    say(f'{what} in {folder}. Next: assess run "{folder}" --out results')


def run(
    campaign: CampaignFolder,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the results.")],
    formats: Annotated[
        str, typer.Option(help="Such as json,html. The JSON files are always written. [default: all]")
    ] = "",
) -> None:
    """Assess a campaign and write its results."""
    from assess import api
    from assess.report import summary, terminal
    from assess.report.formats import FORMATS, check_formats

    chosen = [name.strip().lower() for name in formats.split(",") if name.strip()] or FORMATS
    check_formats(chosen)
    result = api.run(campaign, progress=progress)
    written = api.write(result, out, chosen)
    terminal.show(summary.for_terminal(result))
    say(f"Wrote {', '.join(written)} to {out}")
    if result.blocked:
        raise typer.Exit(FAILED)
