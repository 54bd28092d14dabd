"""The formats that a result can be written in."""

from collections.abc import Collection

from assess.inputs.problems import quoted, refusal
from assess.results.result import Result

REPORT_FILES: dict[str, str] = {}
FORMATS = ("json", *REPORT_FILES)


def check_formats(formats: Collection[str]) -> None:
    if unknown := [name for name in formats if name not in FORMATS]:
        raise refusal("--formats", f"{quoted(unknown[0])} is no format", f"Choose from {','.join(FORMATS)}")


def render(result: Result, formats: Collection[str]) -> dict[str, bytes]:
    return {}
