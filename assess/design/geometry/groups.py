"""Which bars break out together."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import combinations, groupby

from assess.design.geometry.places import Place

Group = tuple[int, ...]
_MOST_LEVELS = 12


def _distance(one: Place, other: Place) -> float:
    """Cones are square, so they meet by the larger of the distances in x and in y."""
    return round(max(abs(one.x - other.x), abs(one.y - other.y)), 6)


def meeting(places: Sequence[Place], bars: Group, half_side: Callable[[int], float]) -> list[Group]:
    """The groups that these bars fall into, where each has a cone that reaches so far from it."""
    groups, left = [], list(bars)
    while left:
        group = [left.pop(0)]
        for bar in group:
            near = [
                other for other in left if _distance(places[bar], places[other]) < half_side(bar) + half_side(other)
            ]
            group += near
            left = [other for other in left if other not in near]
        groups.append(tuple(sorted(group)))
    return groups


def likely_worst_parts(places: Sequence[Place], bars: Group, shares: Sequence[float]) -> list[Group]:
    """Parts of a group that may fail before the whole: bars that stand closer to each other, or carry more."""
    levels = sorted({round(shares[bar], 9) for bar in bars}, reverse=True)
    levels = levels[:: 1 + len(levels) // _MOST_LEVELS]
    loaded = [tuple(bar for bar in bars if round(shares[bar], 9) >= level) for level in levels]
    return [part for part in dict.fromkeys([*_clusters(tuple(places), bars), *loaded]) if part != bars]


@lru_cache(maxsize=256)
def _clusters(places: Sequence[Place], bars: Group) -> list[Group]:
    """Each bar, and every group that cones of some size would join."""
    group_of: dict[int, Group] = {bar: (bar,) for bar in bars}
    found = list(group_of.values())
    pairs = sorted((_distance(places[one], places[other]), one, other) for one, other in combinations(bars, 2))
    for _, equally_far in groupby(pairs, key=lambda pair: pair[0]):
        for _, one, other in equally_far:
            if group_of[one] != group_of[other]:
                joined = tuple(sorted(group_of[one] + group_of[other]))
                group_of |= dict.fromkeys(joined, joined)
        found += group_of.values()
        if len(group_of[bars[0]]) == len(bars):
            break
    return list(dict.fromkeys(found))
