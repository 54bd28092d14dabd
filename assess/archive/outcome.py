"""What became of one campaign of an archive."""

from pathlib import Path
from typing import Any, NamedTuple

from assess.eta.files import ETA_FILE
from assess.inputs.problems import Problem

COLUMNS = (
    *("status", "product", "synthetic", "specimens", "blockers", "deviations", "reduction"),
    *("k_b_min", "alpha_lb_max", "k_b_seis_min", "theta_max", "remark"),
)


class Outcome(NamedTuple):
    """`was_assessed` is False for a campaign that was unchanged, and for one with `problems`."""

    campaign: str
    cells: dict[str, Any]
    was_assessed: bool = False
    problems: tuple[Problem, ...] = ()
    notices: tuple[str, ...] = ()
    broke_down: bool = False  # the problem is the computer's or the program's

    @property
    def row(self) -> dict[str, Any]:
        name = self.campaign.encode(errors="replace").decode()  # an old archive may have names in any code page
        return {"campaign": name} | {column: self.cells.get(column) for column in COLUMNS}


def failure(campaign: str, out: Path, *problems: Problem, broke_down: bool = False) -> Outcome:
    remark = str(problems[0]).encode(errors="replace").decode()
    remark += f" And {len(problems) - 1} more." * (len(problems) > 1)
    remark += " The results in its folder are from an earlier run." * Path(out / campaign / ETA_FILE).exists()
    return Outcome(campaign, {"status": "failed", "remark": remark}, problems=problems, broke_down=broke_down)
