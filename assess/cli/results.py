"""The commands that look into results."""

from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import progress, say


def explain(
    source: Annotated[Path, typer.Argument(metavar="FOLDER", help="A folder of results, or a campaign.")],
    symbol: Annotated[str, typer.Argument(metavar="SYMBOL", help="Such as k_b, alpha_lb, f_bd_pir or N_u.")],
    words: Annotated[list[str] | None, typer.Argument(metavar="[WHICH]...", help="Such as HD 50 d28 C40/50.")] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Follow every input of a minimum, not only the lowest.")
    ] = False,
) -> None:
    """Print the derivation of one value."""
    from assess.report import explain, terminal
    from assess.report.document import Paragraph
    from assess.results import stored

    if (source / stored.DETAILS_FILE).exists():
        details = stored.load_details(source)
    else:
        from assess import api

        details = api.run(source, progress=progress).details
    quantity = explain.find(stored.trace_of(details, str(source)), symbol, words or [], str(source))
    if details.get("synthetic"):
        say("Synthetic data.")
    if any(finding["severity"] == "blocker" for finding in details.get("findings", [])):
        say("A blocker stands in this assessment, so the value may be provisional. eta.json holds what is declared.")
    terminal.show(map(Paragraph, explain.derivation(quantity, everything)))
