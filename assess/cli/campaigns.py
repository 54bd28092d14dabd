"""The commands that start and assess a campaign."""

from collections.abc import Collection
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assess.cli.common import BROKEN, FAILED, gauge, notices, progress, say, without_extras

if TYPE_CHECKING:
    from assess.report.annex.options import AnnexOptions

_PROBLEMS_OF_EACH = 5


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    example: Annotated[bool, typer.Option("--example", help="Write a complete synthetic campaign.")] = False,
) -> None:
    """Start a campaign. It gets a commented product.yaml, and an empty register and tables."""
    from assess import api

    api.init(folder, example=example)
    if example:
        say(f'A synthetic campaign is in {folder}. Next: assess run "{folder}" --out results')
    else:
        say(f'Fill in {folder / "product.yaml"}. Next: assess plan "{folder}" --out "{folder / "tests.xlsx"}"')


def run(
    campaign: Annotated[
        Path, typer.Argument(metavar="CAMPAIGN", help="The folder with product.yaml, or a folder of such folders.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the results.")],
    formats: Annotated[
        str, typer.Option(help="Such as json,html. The JSON files are always written. [default: all]")
    ] = "",
    jobs: Annotated[
        int | None,
        typer.Option(
            min=1,
            help="How many campaigns of an archive, or figures of one, are done at once. [default: all cores]",
        ),
    ] = None,
    language: Annotated[
        str | None, typer.Option(metavar="en|de|fr", help="Of the ETA annex. [default: as in product.yaml, or en]")
    ] = None,
    template: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A Word template for the ETA annex, .docx or .dotx.")
    ] = None,
) -> None:
    """Assess a campaign, or a whole archive of them."""
    from assess.archive.discovery import campaigns_in
    from assess.report.annex.options import annex_options
    from assess.report.formats import FORMATS, check_formats

    chosen = [name.strip().lower() for name in formats.split(",") if name.strip()] or FORMATS
    check_formats(chosen)
    options = annex_options(language, template)
    with notices() as told:
        if count := len(campaigns_in(campaign, out)):
            status = _run_archive(campaign, count, out, chosen, jobs, told, options)
        else:
            status = _run_one(campaign, out, chosen, jobs, told, options)
    raise typer.Exit(status)


def _run_one(
    campaign: Path, out: Path, formats: Collection[str], jobs: int | None, told: list[str], options: "AnnexOptions"
) -> int:
    from assess.report.painting.studio import Studio

    with Studio(jobs) as studio:
        if "html" in formats or "pdf" in formats:
            studio.start_ahead()
        from assess import api

        with without_extras():
            result = api.run(campaign, progress=progress)
        with gauge() as show:
            written = api.write_with(studio, result, out, formats, show, told.append, options)
    from assess.report.evaluation import summary
    from assess.report.writers import terminal

    terminal.show(summary.for_terminal(result))
    say(f"Wrote {', '.join(written)} to {out}")
    return FAILED * result.blocked


def _run_archive(
    archive: Path,
    count: int,
    out: Path,
    formats: Collection[str],
    jobs: int | None,
    told: list[str],
    options: "AnnexOptions",
) -> int:
    from assess.archive.runner import located, run_archive

    lean = without_extras() if set(formats) == {"json"} else nullcontext()  # the workers draw, if documents are wanted
    with lean, gauge() as show:
        done = iter(range(count + 1))

        def advance(_: object = None) -> None:
            show("Assessing campaigns", next(done, count) / count)

        advance()
        outcomes = run_archive(
            archive, out, formats, jobs=jobs, on_done=advance, on_notice=told.append, **options._asdict()
        )
    from assess.report.messages import overview
    from assess.report.writers import terminal

    terminal.show(overview.for_terminal([outcome.row for outcome in outcomes]))
    for outcome in outcomes:
        for problem in located(outcome)[:_PROBLEMS_OF_EACH]:
            say(f"error: {problem}")
        if len(outcome.problems) > _PROBLEMS_OF_EACH:
            say(f'For the other problems: assess check "{archive / outcome.campaign}"')
    assessed, failed = sum(o.was_assessed for o in outcomes), sum(bool(o.problems) for o in outcomes)
    say(f"{assessed} assessed, {count - assessed - failed} unchanged, {failed} failed. See {out / 'overview.xlsx'}")
    if any(outcome.broke_down for outcome in outcomes):
        return BROKEN
    return FAILED * any(outcome.row["status"] != "passed" for outcome in outcomes)
