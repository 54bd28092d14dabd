"""Findings, each with links to its specimens."""

from collections.abc import Sequence
from html import escape

from nicegui import ui

from assess.report.document.blocks import printable
from assess.report.evaluation.summary import in_words
from assess.trace import Finding
from assess.workbench.pages.page import Visit

_LINKS = 12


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
            f'{escape(printable(in_words(finding)))}<div class="tests">{" ".join(links)}</div></div>'
        )

    ui.html("".join(dict.fromkeys(map(markup, findings))), sanitize=False)
