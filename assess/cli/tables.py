"""The command that writes the tables of a data sheet."""

from pathlib import Path
from typing import Annotated, Any

import typer

from assess.cli.common import notices, say


def _several(metavar: str, meaning: str) -> Any:
    return typer.Option(metavar=metavar, help=f"{meaning}.", show_default=False)


def tables(
    eta: Annotated[
        Path,
        typer.Argument(metavar="ETA", help="An eta.json, a typed-in ETA, a folder of results, or a published name."),
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Write tables.xlsx and tables.pdf here.")] = Path("tables"),
    drilling: Annotated[list[str] | None, _several("LIST", "Drilling methods, such as HD,CD")] = None,
    working_life: Annotated[list[str] | None, _several("LIST", "Working lives in years")] = None,
    concrete: Annotated[list[str] | None, _several("LIST", "Classes, such as C25/30. The PDF prints each")] = None,
    diameter: Annotated[list[str] | None, _several("LIST", "Bar sizes in mm")] = None,
    bond: Annotated[list[str] | None, _several("LIST", "good or poor")] = None,
    action: Annotated[list[str] | None, _several("LIST", "static or seismic")] = None,
    seismic: Annotated[bool, typer.Option("--seismic", help="Short for --action seismic.")] = False,
    temperature_range: Annotated[list[str] | None, _several("LIST", "As the ETA names them")] = None,
    hole_condition: Annotated[list[str] | None, _several("LIST", "dry, wet or flooded")] = None,
    f_yk: Annotated[float, typer.Option(metavar="N/MM²", help="Yield strength, 400 to 600.")] = 500,
    lapped_percent: Annotated[float, typer.Option(metavar="%", help="Share of bars lapped in one section.")] = 100,
    end_cover: Annotated[int, typer.Option(metavar="MM", help="Cover at the end of a lap's cast-in bar.")] = 50,
) -> None:
    """Write a data sheet's tables of length, load and mortar.

    A LIST has commas. One that is left out stands for all that the ETA declares.
    """
    from assess.design.data_sheet.choice import Choice
    from assess.design.data_sheet.sheet import data_sheet
    from assess.report.data_sheet import wording
    from assess.report.data_sheet.files import sheet_files
    from assess.results.destination import check_is_apart_from_records
    from assess.results.writing import store

    choice = Choice(
        drilling=drilling or (),
        working_life=working_life or (),
        concrete=concrete or (),
        diameter=diameter or (),
        bond=bond or (),
        action=(action or []) + ["seismic"] * seismic,
        temperature_range=temperature_range or (),
        hole_condition=hole_condition or (),
        f_yk=f_yk,
        lapped_percent=lapped_percent,
        end_cover=end_cover,
    )
    sheet = data_sheet(eta, choice)
    check_is_apart_from_records(out)
    with notices() as told:
        told += sheet.gaps
        told += store(out, files := sheet_files(sheet, told.append))
        for number, part in enumerate(sheet.parts, 1):
            say(f"Part {number}: {wording.uses(part)}")
        say(f"Wrote {', '.join(files)} to {out}. {wording.label(sheet)}".strip())
