"""One value's derivation as text, from the rows of the trace."""

import re
from collections.abc import Iterator, Sequence

from assess.concrete import BY_NAME
from assess.inputs.problems import nearest, quoted, refusal
from assess.report.document.notation import Notation
from assess.report.document.numbers import with_unit
from assess.trace import Quantity, governing_inputs

_SPELT = {
    "α": "alpha",
    "β": "beta",
    "γ": "gamma",
    "δ": "delta",
    "η": "eta",
    "θ": "theta",
    "σ": "sigma",
    "τ": "tau",
    "φ": "phi",
}
_LISTED = 12
_TEXT = Notation()


def _key(symbol: str) -> str:
    return re.sub(
        r"[^a-z0-9]", "", "".join(_SPELT.get(letter, letter) for letter in symbol.lower()).removesuffix("_kn")
    )


def _names(quantity: Quantity) -> set[str]:
    """What a quantity answers to: `HD/CD, 50 years, φ12` to HD, CD, 50, 12, d12 and each part as it stands."""
    names = {quantity.of.label.lower()}
    for part in quantity.of.label.lower().split(", "):
        bare = re.sub(r"^(?:series |batch |φ)| (?:years|°c|n/mm²)$", "", part)
        names |= {part, bare, part.replace("φ", "d"), *(part.split("/") if part.replace("/", "").isalpha() else ())}
    return names


def find(quantities: Sequence[Quantity], symbol: str, words: Sequence[str], source: str) -> Quantity:
    named = [quantity for quantity in quantities if _key(quantity.symbol) == _key(symbol)]
    if not named:
        match = nearest(_key(symbol), {_key(quantity.symbol) for quantity in quantities})
        hint = next((q.symbol for q in quantities if _key(q.symbol) == match), "k_b")
        raise refusal(source, f"no value is called {quoted(symbol)}", f"Try {hint}, or see docs/symbols.md")
    wanted, classes = {word.lower() for word in words}, {name.lower() for name in BY_NAME}
    # A default α_lb is one value for all classes.
    found = [q for q in named if wanted - (set() if _names(q) & classes else classes) <= _names(q)]
    if len(found) == 1:
        return found[0]
    choices = found or named
    listed = "; ".join(q.of.label for q in choices[:_LISTED]) + ("; …" if len(choices) > _LISTED else "")
    message = f"{len(found)} values are called {named[0].symbol}" + (
        f" and fit {quoted(' '.join(words))}" if words else ""
    )
    raise refusal(source, message, f"Add the parts of one description, such as `HD 50 d12 C20/25`. There are: {listed}")


def derivation(quantity: Quantity, everything: bool = False) -> Iterator[str]:
    """Of a minimum, only the input that governs is followed, unless `everything` is asked for."""
    seen: set[Quantity] = set()

    def lines(each: Quantity, lead: str, indent: str) -> Iterator[str]:
        title = f"{lead}{each.symbol} = {with_unit(each, 5)}" + (f"  [{each.of.label}]" if each.of.label else "")
        if each in seen and each.inputs:
            yield f"{title}, see above"
            return
        seen.add(each)
        yield title + (f"  from {each.source}" if each.source else "")
        parents = list(dict.fromkeys(each.parents() if everything else governing_inputs(each)))
        bar = indent + ("│  " if parents else "   ")
        if each.formula or each.clause:
            yield f"{bar}{each.meaning}" + (f" ({each.clause})" if each.clause else "")
        if each.formula:
            yield f"{bar}= {_TEXT.symbolic(each)}"
            yield f"{bar}= {_TEXT.substituted(each)}".replace("\xa0", " ")
        for number, parent in enumerate(parents, 1):
            is_last = number == len(parents)
            yield from lines(parent, indent + ("└─ " if is_last else "├─ "), indent + ("   " if is_last else "│  "))

    return lines(quantity, "", "")
