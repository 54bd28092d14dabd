"""The declared resistances of tension anchors."""

from collections.abc import Collection, Iterator

from assess.ead330087.tension_anchors import FIRE_MINUTES
from assess.report.declared.wording import ENGLISH, Wording
from assess.report.document.blocks import Inline, Table, marked
from assess.report.document.numbers import NONE, cell
from assess.results.result import Result


def anchor_tables(result: Result, say: Wording = ENGLISH, rebars: Collection[float] | None = None) -> Iterator[Table]:
    """With `rebars`, of the anchors with these sizes of bar alone."""
    anchors = [row for row in result.declared["tension_anchors"] if rebars is None or row["rebar_diameter"] in rebars]
    keys = ["N_Rk_s_kN", *(f"N_Rk_s_fi_R{minutes}_kN" for minutes in FIRE_MINUTES)]
    rows = [[row["name"], *(cell(row[key], 2) for key in keys)] for row in anchors]
    if rows:
        header: list[Inline] = [say("anchor"), marked("$N_Rk,s$"), *(f"R{minutes}" for minutes in FIRE_MINUTES)]
        used = len(header) if rows[0][-1] != NONE else 2
        caption = say("anchor_steel_and_fire" if used > 2 else "anchor_steel")
        yield Table(caption, header[:used], [row[:used] for row in rows], "l" + "r" * (used - 1))
