"""Runs one case."""

from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from assess.validation.case import Case, Value


@dataclass(frozen=True)
class Outcome:
    """`error` says what stopped the case. The values before it are kept."""

    case: Case
    values: tuple[Value, ...]
    error: str = ""

    @property
    def differences(self) -> list[Value]:
        return [value for value in self.values if not value.agrees]

    @property
    def passed(self) -> bool:
        return not (self.error or self.differences)


def run_case(case: Case) -> Outcome:
    values: list[Value] = []
    with TemporaryDirectory(prefix="assess-", ignore_cleanup_errors=True) as folder:
        try:
            for value in case.compare(Path(folder)):
                values.append(value)
        except Exception as error:  # a damaged copy can fail in any way, and that is a result
            return Outcome(case, tuple(values), f"{type(error).__name__}: {error}")
    return Outcome(case, tuple(values), "" if values else "The case compared nothing")
