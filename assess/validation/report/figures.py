"""How expected and obtained values and their tolerances are printed."""

import math
import re
from collections.abc import Iterator

from assess.report.document.blocks import Symbol
from assess.report.document.numbers import number
from assess.validation.case import EXACT, Plain, Value

DIGITS, LONGEST_LIST = 6, 20
_ALL_DIGITS = 17
_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eta": "η", "theta": "θ", "lambda": "λ", "mu": "μ"}
_GREEK |= {"nu": "ν", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "Omega": "Ω"}
_NAMES = "|".join(_GREEK)
# A letter with subscripts, or a Greek operand. Keys that end in their unit are those of a file.
_SYMBOL = re.compile(rf"(?<![\w.`])((?:{_NAMES}|cv|Δ?[^\W\d_][0']?)_\w+(?:,\w+)*\b(?<!_kN)(?<!_mm)|(?:{_NAMES})(?= =))")


def with_symbols(text: str) -> tuple[str | Symbol, ...]:
    """`alpha_lb_seis` becomes α with the subscript lb,seis."""

    def symbol(name: str) -> Symbol:
        base, _, subscript = name.partition("_")
        return Symbol(f"{_GREEK.get(base, base)}_{subscript.replace('_', ',')}".rstrip("_,"))

    return tuple(symbol(part) if n % 2 else part for n, part in enumerate(_SYMBOL.split(text)) if part)


def shown(content: Plain, digits: int = DIGITS) -> str:
    if isinstance(content, list):
        items = [f"({shown(each, digits)})" if isinstance(each, list) else shown(each, digits) for each in content]
        if len(items) > 1 and len(set(items)) == 1:
            return f"{items[0]} (all {len(items)})"
        if len(items) > LONGEST_LIST:
            return f"{'; '.join(items[:4])} … {items[-1]} ({len(items)} values)"
        return "; ".join(items) or "nothing"
    if isinstance(content, bool):
        return "yes" if content else "no"
    if content is None or isinstance(content, str):
        return "none" if content is None else content or "no text"
    if math.isfinite(content) and 10**digits <= abs(content) < 1e12:
        return f"{content:.0f}".replace("-", "−")
    return f"{content + 0:.{digits}g}".replace("-", "−")


def pair(value: Value) -> tuple[str, str]:
    """With as many digits as it takes to tell a difference."""
    if value.agrees:
        return shown(_without_dust(value.expected)), shown(_without_dust(value.obtained))
    pairs = (
        (shown(value.expected, digits), shown(value.obtained, digits)) for digits in range(DIGITS, _ALL_DIGITS + 1)
    )
    return next((each for each in pairs if each[0] != each[1]), (shown(value.expected), shown(value.obtained)))


def _without_dust(content: Plain) -> Plain:
    """Where 0 is expected and met, rounding leaves something like 3e-17."""
    if isinstance(content, list):
        return list(map(_without_dust, content))
    return 0.0 if isinstance(content, float) and abs(content) < 1e-11 else content


def tolerance(value: Value) -> str:
    if not any(isinstance(item.expected, float) for _, item in value.items()):
        return "equal"
    relative = [f"{number(100 * value.relative, 3)} %"] * (value.relative > EXACT)
    return " or ".join(relative + [f"±{number(value.absolute, 3)}"] * (value.absolute > 0)) or "exact"


def differing(value: Value) -> Iterator[tuple[str, Value]]:
    """The name of each item that differs, and the item."""
    for place, item in value.items():
        if not item.agrees:
            yield value.name + f", item {place}" * bool(place), item
