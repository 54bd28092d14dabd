"""The command that verifies a connection."""

from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import FAILED, AsJson, notices, print_json, say


def design(
    case: Annotated[Path, typer.Argument(metavar="CASE.yaml", help="The design case.")],
    as_json: AsJson = False,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write design.json, note.html and note.pdf here.")
    ] = None,
    eta: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Other tables than those that the case names.")
    ] = None,
) -> None:
    """Verify one connection from the ETA tables. Exit status 1: a verification fails."""
    from assess.design.connection import design_case

    result = design_case(case, eta)
    if out:
        from assess.report.design_note.note import note_files
        from assess.results.destination import check_is_apart_from_records
        from assess.results.writing import store

        check_is_apart_from_records(out)
        with notices() as told:
            told += store(out, files := note_files(result, told.append))
            say(f"Wrote {', '.join(files)} to {out}")
    if as_json:
        print_json(result.as_json())
    else:
        from assess.report.design_note import summary
        from assess.report.writers import terminal

        terminal.show(summary.for_terminal(result))
    if not result.verified:
        raise typer.Exit(FAILED)
