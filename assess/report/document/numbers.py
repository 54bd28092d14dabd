"""How values are printed."""

import math
from collections.abc import Sequence

from assess.report.document.blocks import Inline, Traced
from assess.trace import Quantity

NONE = "–"
_DECIMALS = {"k_b": 2, "f_bd_pir": 1, "alpha_lb": 1, "k_b_seis": 2, "f_bd_pir_seis": 1}
_IN_THOUSANDS = {"N": "kN", "Nmm": "kNmm"}


def number(value: float, digits: int = 4) -> str:
    """To significant digits, but with all digits before the point and no exponent."""
    if value == 0:
        return "0"
    text = f"{value:.{max(digits - 1 - math.floor(math.log10(abs(value))), 0)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def declared(key: str, value: float | str | None, digits: int = 5) -> str:
    """A cell of `eta.json`, with the decimals that an ETA gives it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or isinstance(value, str):
        return NONE if value is None else value
    return (
        f"{value:.{_DECIMALS[key]}f}"
        if key in _DECIMALS and round(value, _DECIMALS[key]) == value
        else number(value, digits)
    )


def shown(quantity: Quantity) -> tuple[float, str]:
    """The value and unit that people read: forces in kN."""
    if quantity.unit in _IN_THOUSANDS:
        return quantity.value / 1e3, _IN_THOUSANDS[quantity.unit]
    return quantity.value, quantity.unit


def with_unit(quantity: Quantity, digits: int = 4) -> str:
    value, unit = shown(quantity)
    return f"{number(value, digits)} {unit}".strip()


def cell(quantity: Quantity | None, decimals: int) -> Inline:
    if quantity is None:
        return NONE
    return Traced(f"{shown(quantity)[0]:.{decimals}f}".replace("-", "−"), (quantity,))


def size_range(sizes: Sequence[float]) -> str:
    return f"{sizes[0]:g}" if len(sizes) == 1 else f"{sizes[0]:g} to {sizes[-1]:g}"


def joined(words: Sequence[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" + ("" if count == 1 else "s")
