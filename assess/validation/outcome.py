"""Runs one case."""

from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from assess.validation.case import Case, NotRun, Value


@dataclass(frozen=True)
class Outcome:
    """`error` says what stopped the case. The values before it are kept."""

    case: Case
    values: tuple[Value, ...]
    error: str = ""
    not_run: str = ""  # why

    @property
    def differences(self) -> list[Value]:
        return [value for value in self.values if not value.agrees]

    @property
    def passed(self) -> bool:
        return not (self.error or self.differences)

    @property
    def status(self) -> str:
        return "failed" if not self.passed else "not run" if self.not_run else "passed"


def in_words(error: Exception) -> str:
    return f"{type(error).__name__}: {' '.join(str(error).split())[:400]}"


def run_case(case: Case) -> Outcome:
    values: list[Value] = []
    with TemporaryDirectory(prefix="assess-", ignore_cleanup_errors=True) as folder:
        try:
            for value in case.compare(Path(folder)):
                values.append(value)
        except NotRun as reason:
            return Outcome(case, tuple(values), not_run=str(reason))
        except Exception as error:  # a damaged copy can fail in any way, and that is a result
            return Outcome(case, tuple(values), in_words(error))
    return Outcome(case, tuple(values), "" if values else "The case compared nothing")
