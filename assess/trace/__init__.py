"""The records that every result, report and explanation is a view of."""

from assess.trace.equation import Equation, OutOfRange, equation
from assess.trace.finding import Finding, Part, Scope, Severity
from assess.trace.quantity import GENERAL, Ledger, Operand, Quantity, Subject, Values, ancestry, given, governing_inputs

__all__ = [
    "GENERAL",
    "Equation",
    "Finding",
    "Ledger",
    "Operand",
    "OutOfRange",
    "Part",
    "Quantity",
    "Scope",
    "Severity",
    "Subject",
    "Values",
    "ancestry",
    "equation",
    "given",
    "governing_inputs",
]
