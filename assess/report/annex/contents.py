"""What the parts of the annex share: the declared rows, the wording, the numbering, gaps and decimal commas."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from assess.campaign.product.annex import Illustration
from assess.campaign.product.languages import Language
from assess.report.annex import schematics
from assess.report.annex.papers import Papers
from assess.report.declared.wording import Wording
from assess.report.document.blocks import Inline, Raised, Run, Table, Traced, runs
from assess.report.writers.word.content import Figure, Figures, Gap, Picture, Sheet
from assess.results.result import Result

BLANK = Gap("[…]")
WHOLE_PAGE, _LEAST_HEIGHT = 0.66, 0.25  # for pictures, as shares of the page


def commas(inline: Inline) -> Inline:
    """ETAs have decimal commas in all three languages."""

    def changed(run: Run) -> Run:
        if type(run) is str:
            return re.sub(r"(?<=\d)\.(?=\d)", ",", run)
        return replace(run, text=run.text.replace(".", ",")) if isinstance(run, Traced | Raised) else run

    return tuple(map(changed, runs(inline)))


def figure(value: float) -> str:
    return f"{value:g}".replace(".", ",")


def degrees(value: float) -> str:
    return f"{'+' if value > 0 else '−' * (value < 0)}{figure(abs(value))} °C"


class Annex:
    """What is declared, and the numbers that annexes, tables and figures get."""

    def __init__(self, result: Result, language: Language, papers: Papers) -> None:
        self.result, self.product, self.papers = result, result.assessment.product, papers
        self.details, self.say = self.product.annex, Wording(language, "assess.report.annex")
        self.bond = [row for row in result.eta["bond"] if row["k_b"]]
        self.seismic = [row for row in self.bond if row["k_b_seis"]]
        self.fire = [row for row in result.eta["fire"] if row["a"]]
        self.installation = [row for row in result.eta["installation"] if row["max_embedment"]]
        # An anchor holds by the bond of its bar, so it goes where that is withheld.
        sizes = {row["diameter"] for row in self.bond}
        anchors = zip(self.product.tension_anchors, result.assessment.anchors, strict=True)
        kept = [(anchor, ledger) for anchor, ledger in anchors if anchor.rebar_diameter in sizes]
        self.anchors, self.anchor_ledgers = [anchor for anchor, _ in kept], [ledger for _, ledger in kept]
        self._counts: Counter[tuple[str, str]] = Counter()
        self._letter = ""
        # An annex exists only where it has something to say.
        present = {
            "A": {"bar_uses": True, "anchor_uses": self.anchors, "materials": True, "anchor": self.anchors},
            "B": {"use": True, "bar_rules": True, "anchor_rules": self.anchors}
            | dict.fromkeys(("cover", "depths", "tools", "steps"), True),
            "C": {"static": True, "seismic": self.seismic, "fire": self.fire, "steel": self.anchors},
        }
        self.names = {
            name: f"{letter} {number}"
            for letter, sheets in present.items()
            for number, name in enumerate((name for name in sheets if sheets[name]), 1)
        }

    def name_of(self, sheet: str) -> str:
        return self.say.text("annex", number=self.names[sheet])

    def sheet(self, name: str) -> Sheet:
        """The tables and figures that follow are numbered with its letter."""
        self._letter = self.names[name][0]
        return Sheet(self.name_of(name), self.say.text(f"sheet/{name}"))

    def gap(self, phrase: str) -> Gap:
        return Gap(f"[{self.say.text(f'gap/{phrase}')}]")

    def sizes(self, diameters: Iterable[float]) -> str:
        return self.say.joined([figure(diameter) for diameter in sorted(set(diameters))]) + " mm"

    def numbered(self, kind: str, caption: Inline) -> Inline:
        self._counts[kind, self._letter] += 1
        return self.say(kind, number=f"{self._letter}{self._counts[kind, self._letter]}", caption=caption)

    def table(self, table: Table, users_text: Iterable[int] = ()) -> Table:
        """Numbered, with decimal commas in all columns but those of `users_text`."""
        kept = set(users_text)
        rows = [[cell if index in kept else commas(cell) for index, cell in enumerate(row)] for row in table.rows]
        return replace(table, caption=self.numbered("table", commas(table.caption)), rows=rows)

    def shown(self, illustration: Illustration) -> Picture | Gap:
        return self.papers.pictures.get(illustration) or self.gap("picture")

    def figures(self, place: str, height: float = 0.3) -> Figures:
        """The manufacturer's pictures for this place, or else our own drawings, or else a box for them."""
        caption = self.say(f"figure/{place}")
        given = [(each.caption or caption, self.shown(each)) for each in getattr(self.details.pictures, place)]
        chosen = given or [(self.say(f"figure/{name}"), picture) for name, picture in schematics.of(place)]
        chosen = chosen or [(caption, self.gap("picture"))]
        figures = [Figure(self.numbered("figure", text), shows) for text, shows in chosen]
        is_sized = any(isinstance(each.shows, Picture) and each.shows.width_mm for each in figures)
        if len(figures) == 1 or is_sized:
            return Figures(figures, 1, max(height, _LEAST_HEIGHT) if given else height)
        # A few that have the page to themselves stand one under another.
        return (
            Figures(figures, 1, height / len(figures))
            if height == WHOLE_PAGE and len(figures) < 4
            else Figures(figures, 2, 0.2)
        )
