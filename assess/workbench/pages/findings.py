"""Findings, each with links to its specimens."""

from collections.abc import Sequence
from html import escape

from nicegui import ui

from assess.report.document.blocks import printable
from assess.results.tables import withheld_by
from assess.trace import Finding
from assess.workbench.pages.page import Visit

_LINKS = 12


def in_words(finding: Finding) -> str:
    withheld, waiver = withheld_by(finding), f" A waiver may name it as {finding.code}" * finding.waivable
    return printable(finding.message + (f" Withholds {withheld}.{waiver}" if withheld else ""))


def show_findings(visit: Visit, findings: Sequence[Finding]) -> None:
    def markup(finding: Finding) -> str:
        links = [
            f'<a href="{escape(visit.address("review", test=test))}">{escape(printable(test))}</a>'
            for test in finding.tests[:_LINKS]
        ]
        links += [f"and {len(finding.tests) - _LINKS} more"] * (len(finding.tests) > _LINKS)
        links += ["<em>A decision can settle it.</em>"] * bool(finding.entries)
        return (
            f'<div class="finding {finding.severity}"><strong>{escape(finding.clause)}</strong> '
            f'{escape(in_words(finding))}<div class="tests">{" ".join(links)}</div></div>'
        )

    ui.html("".join(dict.fromkeys(map(markup, findings))), sanitize=False)
