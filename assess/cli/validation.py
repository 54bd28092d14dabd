"""The command that proves an installation."""

from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import FAILED, gauge, notices, say


def validate(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Write validation.pdf and validation.json here.")],
    reference: Annotated[
        list[Path] | None,
        typer.Option(metavar="FOLDER", help="Your own campaigns, cases or exports with expected values. Repeatable."),
    ] = None,
) -> None:
    """Prove this installation against known results. Exit status 1: a difference."""
    from assess.report.writers import terminal
    from assess.validation import run
    from assess.validation.report import document, verdict

    with notices() as told:
        with gauge() as show:
            validation = run.validate(out, reference or (), on_progress=show, on_notice=told.append)
        terminal.show(verdict.for_terminal(validation))
        say(f"Wrote {document.PDF_FILE} and {document.JSON_FILE} to {out}")
    if not validation.passed:
        raise typer.Exit(FAILED)
