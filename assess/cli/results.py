"""The commands that look into results."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from assess.cli.common import FAILED, AsJson, CampaignFolder, print_json, progress, say

_ONLY_DOCUMENTS = (
    "The input files and values agree, but a document is no longer as it was written. Signing changes one too."
)


def explain(
    source: Annotated[Path, typer.Argument(metavar="FOLDER", help="A folder of results, or a campaign.")],
    symbol: Annotated[str, typer.Argument(metavar="SYMBOL", help="Such as k_b, alpha_lb, f_bd_pir or N_u.")],
    words: Annotated[list[str] | None, typer.Argument(metavar="[WHICH]...", help="Such as HD 50 d28 C40/50.")] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Follow every input of a minimum, not only the lowest.")
    ] = False,
) -> None:
    """Print the derivation of one value."""
    from assess.report.document.blocks import Paragraph
    from assess.report.messages import explain
    from assess.report.writers import terminal
    from assess.results import reading

    if (source / reading.DETAILS_FILE).exists():
        details = reading.load_details(source)
    else:
        from assess import api

        details = api.run(source, progress=progress).details
    quantity = explain.find(reading.trace_of(details, str(source)), symbol, words or [], str(source))
    if details.get("synthetic"):
        say("Synthetic data.")
    if any(finding["severity"] == "blocker" for finding in details.get("findings", [])):
        say("A blocker stands in this assessment, so the value may be provisional. eta.json holds what is declared.")
    terminal.show(map(Paragraph, explain.derivation(quantity, everything)))


def verify(
    campaign: CampaignFolder,
    results: Annotated[Path, typer.Argument(metavar="RESULTS", help="The folder that `assess run` wrote.")],
    everything: Annotated[bool, typer.Option("--all", help="List every value behind the declared ones.")] = False,
    as_json: AsJson = False,
) -> None:
    """Assess again and compare with stored results. Exit status 1: a file, a document or a value differs."""
    from assess import api
    from assess.report.messages import diff
    from assess.report.writers import terminal

    found = api.verify(campaign, results, progress=progress)
    if as_json:
        print_json(found.as_json())
    elif not found.agree:
        terminal.show(diff.differences(found, "Stored", "Now", None if everything else diff.DETAILS_SHOWN))
    for note in found.notes:
        say(note)
    if not found.agree:
        only_documents = replace(found, documents=[]).agree
        say(_ONLY_DOCUMENTS if only_documents else "The stored results do not agree with the campaign.")
        raise typer.Exit(FAILED)
    say("The stored results agree with the campaign: the same input files, values and findings.")


def diff(
    old: Annotated[Path, typer.Argument(metavar="A", help="A folder of results, or a typed-in ETA.")],
    new: Annotated[Path, typer.Argument(metavar="B", help="The same.")],
    as_json: AsJson = False,
) -> None:
    """Show which values differ, and which series moved them. Exit status 1: some differ."""
    from assess.report.messages import diff
    from assess.report.writers import terminal
    from assess.studies.comparison import compare, load_side

    found = compare(load_side(old), load_side(new))
    if as_json:
        print_json(found.as_json())
    else:
        terminal.show(diff.differences(found, "A", "B"))
    if found.declared:
        raise typer.Exit(FAILED)
