"""A waiver turns a shortfall in count, or a small one in duration, into a deviation. Nothing else can be waived."""

from collections.abc import Sequence
from dataclasses import replace

from assess.campaign.product.statements import Waiver
from assess.inputs.problems import nearest
from assess.trace import Finding, Severity


def apply_waivers(findings: Sequence[Finding], waivers: Sequence[Waiver]) -> list[Finding]:
    reasons = {waiver.blocker: waiver.reason for waiver in waivers}
    result = []
    for finding in findings:
        if finding.code not in reasons:
            result.append(finding)
        elif finding.waivable:
            message = f"{finding.message} Waived: {reasons[finding.code]}"
            result.append(replace(finding, severity=Severity.DEVIATION, message=message, entries=()))
        else:
            message = (
                f"{finding.message} Its waiver has no effect: only a count, or a tenth of a duration, can be waived."
            )
            result.append(replace(finding, message=message))
    codes = {finding.code for finding in findings}
    for code in reasons:
        if code not in codes:
            match = nearest(code, sorted(finding.code for finding in findings if finding.waivable))
            hint = f" Did you mean {match}?" if match else ""
            result.append(Finding(Severity.NOTE, "Table A.1", f"The waiver of {code} names no blocker.{hint}"))
    return result
