"""A row such as `Factor;1;0.01` in a header. It is no sample, and nothing says whether the values include it."""

import re
from collections.abc import Sequence

from assess.inputs.numbers import is_number
from assess.labfiles.text.header import Header
from assess.labfiles.text.lines import split

_WORDS = "scale|scaling|(?:scale|scaling)?[ _]?factor|multiplier|gain|(?:skalierungs)?faktor|skalierung|facteur|fattore"
_LABEL = re.compile(rf"""[\s"#]*(?:{_WORDS})[:"]*[\t;,| ]""", re.IGNORECASE)
_ONE = re.compile(r"\+?1(?:[.,]0*)?(?:[eE][-+]?0+)?")


def is_factor_row(line: str) -> bool:
    return bool(_LABEL.match(line))


def with_factors(header: Header | None, above: Sequence[str], separator: str) -> Header | None:
    """The label stands in the first column, or in front of it."""
    for line in filter(is_factor_row, above):
        cells = split(line, separator)
        if header and len(cells) - len(header) in {0, 1}:
            factors = (cell if is_number(cell) and not _ONE.fullmatch(cell) else "" for cell in cells[-len(header) :])
            return tuple(heading._replace(factor=factor) for heading, factor in zip(header, factors, strict=True))
    return header
