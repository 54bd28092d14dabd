"""The command that opens the workbench, and its launcher for a desktop."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from assess.campaign.names import PRODUCT_FILE
from assess.inputs.problems import refusal


def open_workbench(
    campaign: Annotated[
        Path | None, typer.Argument(metavar="[CAMPAIGN]", help="Its folder, or an empty one to begin in.")
    ] = None,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes a free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench in the browser. It listens on 127.0.0.1 alone."""
    if campaign and not campaign.is_dir():
        raise refusal(str(campaign), "this is not a folder", "Name the campaign's folder, or none to choose one")
    from assess.workbench.server import serve

    serve(campaign, port, with_browser=not no_browser)


def launch() -> None:
    """`assess-workbench [FOLDER]`, which has no console on Windows. A file stands for its campaign."""
    from assess.cli import main

    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115

    def start() -> None:
        from assess.workbench.server import serve

        serve(
            _campaign_of(Path(sys.argv[1]).resolve()) if sys.argv[1:] else None,
            0,
            with_browser=True,
            is_unattended=True,
        )

    main(start)


def _campaign_of(path: Path) -> Path | None:
    return path if path.is_dir() else next((each for each in path.parents if (each / PRODUCT_FILE).exists()), None)
