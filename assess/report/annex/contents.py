"""What the parts of the annex share: the declared rows, the numbering and decimal commas."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from assess.report.document.blocks import Inline, Raised, Run, Table, Traced, runs
from assess.report.document.numbers import joined
from assess.results.result import Result


def commas(inline: Inline) -> Inline:
    def changed(run: Run) -> Run:
        if isinstance(run, str):
            return re.sub(r"(?<=\d)\.(?=\d)", ",", run)
        return replace(run, text=run.text.replace(".", ",")) if isinstance(run, Traced | Raised) else run

    return tuple(map(changed, runs(inline)))


def sizes_in_words(diameters: Iterable[float]) -> str:
    return joined([f"{diameter:g}".replace(".", ",") for diameter in sorted(set(diameters))]) + " mm"


class Annex:
    """What is declared, and the numbers that annexes and tables get."""

    def __init__(self, result: Result) -> None:
        self.result, self.product = result, result.assessment.product
        self.bond = [row for row in result.eta["bond"] if row["k_b"]]
        self.seismic = [row for row in self.bond if row["k_b_seis"]]
        self.fire = [row for row in result.eta["fire"] if row["a"]]
        self.tables: Counter[str] = Counter()
        # Annexes C 2 to C 4 exist only where they have something to declare.
        present = {"C 1": True, "C 2": self.seismic, "C 3": self.fire, "C 4": self.product.tension_anchors}
        self.names = {name: f"C {n}" for n, name in enumerate((name for name in present if present[name]), 1)}

    def table(self, annex: str, table: Table, users_text: Iterable[int] = ()) -> Table:
        """Numbered, with decimal commas in all columns but those of `users_text`."""
        self.tables[annex] += 1
        kept = set(users_text)
        rows = [[cell if index in kept else commas(cell) for index, cell in enumerate(row)] for row in table.rows]
        caption = (f"Table {annex}{self.tables[annex]}: ", *runs(commas(table.caption)))
        return replace(table, caption=caption, rows=rows)
