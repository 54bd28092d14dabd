"""What a heading stands for, in the words of analysis programs and of engineers."""

import re

from assess.inputs.text import fold

FORCES = ("N", "Mx", "My", "Vx", "Vy", "V")
# Each in the order of preference.
NAMES = (
    "name combination loadcombination combo loadcombo comb outputcase loadcasecombo casecombo loadcase case lc co "
    "kombination lastkombination lastfallkombination lastfall lk lf lcname combinaison combinazione combinacion "
    "barnodecase membernodecase nodecase loading belastung bezeichnung"
).split()
ACTIONS = "action situation designsituation bemessungssituation einwirkung limitstate grenzzustand".split()
PERHAPS_ACTIONS = "type typ kind art category kategorie loadtype casetype combinationtype ds".split()
UNITS = "unit units einheit einheiten".split()
SUSTAINED = "sustainedratio sustained alphasus αsus".split()

_NUMBERED = "(?:no|nr|id|number|name|label)?"
_PLACE = re.compile(
    "(?:member|beam|bar|frame|column|brace|pier|spandrel|story|storey|element|elem|node|joint|point|support|surface"
    "|line|station|location|position|dist|distance|x|dx|stab|knoten|stelle|lager|flache|barre|noeud|unique)" + _NUMBERED
)
_COUNTER = re.compile("|".join(["no|nr|id|pos|row|index|number|stepnum|stepnumber|frameelem|elemstation|xi", *NAMES]))
_INDEX = "(?:[ers]?[dk]|u|max|min)"
_SYMBOL = re.compile(rf"(?:max|min)?(?:[nmvfqrp]{_INDEX}?(?:[xyzuvtb123]{{1,2}})?|t){_INDEX}{{0,2}}[+*]?")
_FORCE_WORD = re.compile(
    "force|moment|shear|axial|bending|tension|compression|reaction|tors|torque|kraft|krafte|biegung|effort|tranchant"
)
_TORSION = re.compile(r"(?:t|mt)(?:ed|d|u)?$|.*(?:tors|torque)")


def key(heading: str) -> str:
    return re.sub(r"[^\w+*#]|_", "", fold(heading))


def is_symbol(label: str) -> bool:
    """N, V2, FX, M_y,Ed and the like."""
    return key(label) != "nr" and bool(_SYMBOL.fullmatch(key(label)))


def names_a_force(label: str) -> bool:
    return is_symbol(label) or (len(label) <= 40 and bool(_FORCE_WORD.search(key(label))))


def names_torsion(label: str) -> bool:
    return bool(_TORSION.match(key(label)))


def names_a_place(label: str) -> bool:
    return bool(_PLACE.fullmatch(key(label)))


def names_a_counter(label: str) -> bool:
    return label == "#" or bool(_COUNTER.fullmatch(key(label)))
