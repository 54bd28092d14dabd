"""Whether a decimal mark is well enough proved to read `10,130` by it. One mistyped cell proves nothing."""

import re
from collections.abc import Sequence
from itertools import islice

_PROOF = {mark: re.compile(rf"(?<![\d.,])0\{mark}\d|\d\{mark}(?:\d\d?|\d{{4,}})(?![\d.,])") for mark in ".,"}
_EITHER = {mark: re.compile(rf"(?m)^[-+]?[1-9]\d{{0,2}}\{mark}\d{{3}}$") for mark in ".,"}
_THREE_DECIMALS = {mark: re.compile(rf"(?m)^[-+]?(?:0|\d{{4,}})\{mark}\d{{3}}$") for mark in ".,"}
_ENOUGH, _NEAR_CHARACTERS = 3, 3000
_LEAST_IN_DOUBT = 5
_SAMPLED = 2000


def is_proved_throughout(body: str, mark: str) -> bool:
    """By several cells near each other."""
    starts = [found.start() for found in islice(_PROOF[mark].finditer(body), _ENOUGH)]
    return len(starts) == _ENOUGH and starts[-1] - starts[0] < _NEAR_CHARACTERS


def lone_proof(columns: Sequence[Sequence[str]], index: int, mark: str) -> tuple[int, str] | None:
    """The position and text of an odd cell, if it is all that makes `mark` the decimal mark of this column."""
    step = len(columns[index]) // _SAMPLED + 1
    own = "\n".join(columns[index][::step])
    in_doubt, proofs = len(_EITHER[mark].findall(own)), len(_PROOF[mark].findall(own))
    if in_doubt < max(_LEAST_IN_DOUBT, 2 * proofs) or _THREE_DECIMALS[mark].search(own):
        return None
    others = "\n".join("\n".join(cells[::step]) for n, cells in enumerate(columns) if n != index)
    agreeing, opposed = (len(_PROOF[each].findall(others)) for each in (mark, ".,".replace(mark, "")))
    if agreeing >= _ENOUGH or (opposed < _ENOUGH and proofs + agreeing > max(1 + (in_doubt >= 30), in_doubt / 50)):
        return None
    odd = ((n, cell) for cells in (columns[index], *columns) for n, cell in enumerate(cells))
    return next(((n, cell) for n, cell in odd if _PROOF[mark].search(cell)), None)
