from pathlib import Path

import typer

from assess.cli.common import notices
from assess.cli.endings import guarded

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


@app.command()
def lists(files: list[Path]) -> None:
    """Check that DVC passes over no entry of these lists."""
    from assess.stages.lists import check_lists

    check_lists(files)


@app.command()
def validate(campaign: Path, register: str, records: str, sources: Path) -> None:
    """Check product.yaml and the register, and list the records to read."""
    from assess.campaign import staging
    from assess.results.writing import store_file

    store_file(sources, staging.list_sources(campaign, register, records))


@app.command()
def ingest(campaign: Path, sources: Path, records: Path) -> None:
    """Read and check the records."""
    from assess.campaign import staging
    from assess.results.writing import store_file

    store_file(records, staging.pack_records(campaign, sources))


@app.command()
def assess(campaign: Path, records: Path, out: Path) -> None:
    """Write the JSON results. A blocker is a result, so it does not stop the pipeline."""
    from assess import api
    from assess.campaign import staging
    from assess.report.evaluation import summary
    from assess.report.writers import terminal

    result = api.assess_campaign(staging.unpack_campaign(campaign, records))
    with notices() as told:
        api.write(result, out, ["json"], on_notice=told.append)
        terminal.show(summary.for_terminal(result))


@app.command()
def report(campaign: Path, records: Path, out: Path) -> None:
    """Write the documents. The figures of the last run are kept beside `records`, out of DVC's sight."""
    from assess.report.painting.studio import Studio

    with notices() as told, Studio() as studio:
        studio.start_ahead()
        from assess import api
        from assess.campaign import staging
        from assess.report.formats import FORMATS
        from assess.report.painting.cache import CACHE_FILE
        from assess.report.rendering import render
        from assess.results.writing import store, store_file

        result = api.assess_campaign(staging.unpack_campaign(campaign, records))
        cache_file = records.parent / CACHE_FILE
        files = render(result, FORMATS, studio, cache_file, told.append)
        if CACHE_FILE in files:
            store_file(cache_file, files.pop(CACHE_FILE))
        told += store(out, files)


@app.command()
def design(case: Path, eta: Path, out: Path) -> None:
    """Verify a case on the tables just made. A verification that fails is a result."""
    from assess.design.connection import design_case
    from assess.report.design_note import note, summary
    from assess.report.writers import terminal
    from assess.results.writing import store

    result = design_case(case, eta)
    with notices() as told:
        told += store(out, note.note_files(result, told.append))
        terminal.show(summary.for_terminal(result))


if __name__ == "__main__":
    guarded(app)
