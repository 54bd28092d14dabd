"""The words for static, seismic and fire combinations."""

import re

from assess.inputs.text import fold

_WORDS = {
    "static": "static statisch statique statico persistent transient permanent fundamental standig vorubergehend",
    "seismic": "seismic seismisch earthquake erdbeben eq seis seisme sismique sismico sismica sisma sismo slv",
    "fire": "fire brand brandfall incendie incendio feu",
    "ultimate": "uls gzt elu slu ugt sgn ultimate strength str geo tragfahigkeit",
    "accidental": "accidental aussergewohnlich",
    "": "limit state design situation combination and und der grenzzustand set b c a",
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_EQUATION = re.compile(r"\b(?:eq|gl)\.? ?\(?6\.10[ab]?")
_HINTS = {
    "seismic": re.compile(
        r"seism|sism|quake|erdbeben|spectr|spektr"
        r"|(?<![a-z])(?:eq[xyzpn]{0,2}|e[xy]|e[hv]|rs[xyza]|spec[xy]|aed|seis|slv)(?![a-z])|[+-] ?[\d.*]* ?e(?![\w.-])"
    ),
    "fire": re.compile(
        r"fire|brand|incendi|(?<![a-z])(?:feu|fi)(?![a-z])|(?<![a-z\d])r(?:ei)? ?(?:[369]0|120|180|240)\b"
    ),
}
_NOT_ULTIMATE = re.compile(r"(?<![a-z])(?:sls|gzg|els|sle|acc|als)(?![a-z])|servic|gebrauch|accident|aussergew|quasi")


def meaning_of(cell: str) -> str | None:
    """An action, `ultimate` for a word such as ULS that includes earthquakes too, or None."""
    meanings = {_MEANINGS.get(word) for word in re.findall(r"[^\W\d_]+", _EQUATION.sub("", fold(cell)))} - {""}
    if "fire" in meanings:  # fire is an accidental situation
        meanings.discard("accidental")
    if len(meanings) > 1:
        meanings.discard("ultimate")
    return meanings.pop() if len(meanings) == 1 and "accidental" not in meanings else None


def hinted_action(text: str) -> str | None:
    plain = _EQUATION.sub("", fold(text))
    return next((action for action, hint in _HINTS.items() if hint.search(plain)), None)


def looks_not_ultimate(text: str) -> bool:
    return bool(_NOT_ULTIMATE.search(fold(text)))
