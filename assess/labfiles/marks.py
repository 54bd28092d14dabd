"""What loggers write in place of a reading: words such as OVER, and figures such as −9999."""

import re
from functools import lru_cache

import numpy as np

from assess.inputs.text import fold
from assess.labfiles.table import Floats, Mask

_WORDS = re.compile(
    r"[-+<>#*!(\[ ]*(?:(?:\w+ )?(?:over|under)[ -]?(?:flow|load|range|scale|limit)?|ov\.?[a-z]{0,3}|udf|udr"
    r"|o[./]?[flr]|oor|[ou]flo?w?|out[ -]of[ -]\w+|(?<=[<> ])range|\w+ exceeded|sat(?:urated|uration)?"
    r"|clip(?:ped)?|burn[ -]?out|open|inf(?:inity)?|∞|1[.,]#[a-z]+0*|(?:\w+ )?err(?:or|eur|ore)?[ .-]?\d{0,3}|invalid"
    r"|no[ -]?(?:data|value)|\w*fehler|ungultig|ue?ber(?:lauf|last|steuert|steuerung)|unterlauf|bruch|\w*berschreitung"
    r"|depassement|surcharge|hors[ -]\w+|fuori[ -]\w+|sovraccarico|fuera de \w+|sobrecarga|desbordamiento"
    r"|przepelnienie|przeciazenie|poza zakresem"
    r"|preteceni|pretizeni|mimo rozsah|overloop|overbelast(?:ing)?|buiten bereik)[-+<>#*!)\]. ]*"
    r"|[-+]?([-+#*<>^?xhlf])\1{2,}(?:[.,]\1+)?|[<>] ?(?:[-+]?\d+(?:[.,]\d+)?|max|min)|#[a-z/0]{3,9}!"
)
_FIGURES = re.compile(r"9{3,}|99925|8{4,}|[67]9{3}|3276[78]|6553[56]")
_LESSER_FIGURES = re.compile(r"9{2,}|9{3,}8|7{4,}|8{3}")  # count only where the signal leaps to them and back
_OVER_TREND = 4
_MOST_KINDS = 4


@lru_cache(maxsize=1024)
def is_overflow_word(cell: str) -> bool:
    return len(cell) < 40 and bool(_WORDS.fullmatch(fold(cell)))


def find_marks(values: Floats, is_pulled: bool = False) -> Mask:
    """Where a channel, which may have empty cells, holds a figure that is no reading."""
    found = np.zeros(len(values), bool)
    kept = np.flatnonzero(np.isfinite(values))
    for _ in range(_MOST_KINDS):
        rest = values[kept]
        marks = extreme_marks(rest, float(rest.max()), float(rest.min()), is_pulled) if len(rest) > 3 else None
        if marks is None:
            break
        found[kept[marks]], kept = True, kept[~marks]
    return found


def without_marks(values: Floats, is_pulled: bool = False) -> Floats:
    marks = find_marks(values, is_pulled)
    return np.where(marks, np.nan, values) if marks.any() else values


def extreme_marks(values: Floats, high: float, low: float, is_pulled: bool = False) -> Mask | None:
    """An extreme such as −9999 or 32767, in whatever unit, that stands apart; or any that is ten times the rest.

    `is_pulled` says that this is the load of a pull, which leaps to no round or repeated figure far above the rest.
    """
    for extreme in sorted({high, low}, key=abs, reverse=True):
        found = values == extreme
        if high == -low and 5 * np.count_nonzero(both := np.abs(values) == high) < len(values):
            stand_apart = high > (1.5 if is_pulled else 10) * np.abs(values[~both]).max()
            found = both if stand_apart else found  # each would hide the other
        rest = values[~found]
        if len(rest) < 3 or extreme == 0:
            continue
        top, bottom = float(rest.max()), float(rest.min())
        reach = max(top, -bottom)
        digits = f"{abs(extreme):.7e}".partition("e")[0].replace(".", "").rstrip("0")
        is_mark = _FIGURES.fullmatch(digits)
        is_apart = max(extreme - top, bottom - extreme) > 0.5 * reach
        # A load that is held without noise is one extreme value too, but in most of the samples.
        is_frequent = len(rest) < 0.6 * len(values)
        is_held = is_frequent and not (is_mark and len(digits) > 3)
        if reach and not is_held and ((is_mark and is_apart) or abs(extreme) > 10 * reach):
            return found
        is_within = not found[0] and not found[-1]
        is_against = abs(extreme) > reach > 10 * (top if extreme > 0 else -bottom)  # the sign of no other reading
        is_suspect = is_mark or (is_within and (is_against or _LESSER_FIGURES.fullmatch(digits)))
        is_round = (
            is_pulled and (len(digits) <= 2 or is_mark or len(rest) < len(values) - 1) and abs(extreme) > 1.5 * reach
        )
        is_suspect = (is_suspect and not is_frequent) or (is_round and (found[-1] or not is_frequent))
        if reach and is_suspect and _is_leapt_to(values, found, 0.1 * reach):
            return found
    return None


def _is_leapt_to(values: Floats, found: Mask, least: float) -> bool:
    """Whether each step to these samples and from them is several times the signal's own beside it."""
    sizes, edges = np.abs(np.diff(values)), np.flatnonzero(found[1:] != found[:-1])
    own = np.where(found[1:] | found[:-1], 0, sizes)
    beside = own[np.clip(edges[:, None] + np.array([-2, -1, 1, 2]), 0, len(own) - 1)].max(axis=1)
    return bool((sizes[edges] > np.maximum(_OVER_TREND * beside, least)).all())


def peak_row(load: Floats) -> int:
    """The first row with the largest magnitude that is a reading."""
    return int(np.nan_to_num(np.abs(without_marks(load, is_pulled=True))).argmax())
