"""Arguments, progress and exit status. Each command imports what it needs, so that `--help` is quick."""

import atexit
import gc
import os
from collections.abc import Callable
from typing import Annotated

import typer

from assess.cli import campaigns, design, records, results, studies, tables, validation, workbench
from assess.cli.endings import guarded
from assess.version import __version__

app = typer.Typer(
    help="From a lab's raw files to the ETA tables of a post-installed rebar mortar (EAD 330087).\n\n"
    "Exit status: 0 no blocker; 1 results were written but a blocker stands; 2 the input is unusable; "
    "3 the computer or the program failed.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in (
    *(campaigns.init, studies.plan, records.curve, records.check, campaigns.run, results.explain),
    *(studies.margins, studies.readings, studies.review, results.verify, results.diff, design.design),
    *(tables.tables, validation.validate),
):
    app.command()(command)
app.command("open")(workbench.open_workbench)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"assess {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    pass


def main(action: Callable[[], object] = lambda: app(prog_name="assess")) -> None:
    # The libraries' objects live to the end, so searching them for garbage, also at exit, only costs time.
    gc.set_threshold(1_000_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the arrays are small, and idle threads spin
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package
    atexit.register(gc.freeze)
    guarded(action)
