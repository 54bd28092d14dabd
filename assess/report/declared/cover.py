"""The declared cover: under seismic action, and the minimum for each drilling method."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from assess.eta import cover
from assess.report.declared.wording import ENGLISH, Wording
from assess.report.document.blocks import Inline, Table, Traced, marked
from assess.results.result import Result
from assess.trace import Quantity


def seismic_cover(result: Result, provisional: bool = True, say: Wording = ENGLISH) -> Iterator[Table]:
    alike: dict[tuple[bool, bool], dict[str, Quantity]] = defaultdict(dict)
    for row, computed in zip(result.declared["seismic_cover"], result.traced["splitting"], strict=True):
        if row["reduced"] or provisional:
            alike[bool(computed["reduced"].value), not row["reduced"]][row["drilling"]] = computed["reduced"]
    rows: list[list[Inline]] = []
    for (reduced, withheld), methods in alike.items():
        for position, distances in cover.SEISMIC_COVER.items():
            texts = [f"≥ {cover.REDUCED_SEISMIC_COVER if reduced else distance} φ" for distance in distances]
            behind = tuple(dict.fromkeys(methods.values()))
            values = [Traced(f"({text})" if withheld else text, behind) for text in texts]
            rows.append([say.joined(list(methods)), say(position), *values])
    if rows:
        header = [say("drilling"), *say.each("seismic_cover")]
        yield Table(say("seismic_cover"), header, rows, "llcc")


def minimum_cover(places: Collection[tuple[str, float]], say: Wording = ENGLISH) -> Table:
    """For these drilling methods and diameters."""
    alike: dict[tuple[bool, float, float, float], list[str]] = defaultdict(list)
    for drilling, is_large in dict.fromkeys((drilling, size >= cover.LARGE_BAR) for drilling, size in places):
        free, guided = (cover.drilling_allowance(drilling, aid).value for aid in (False, True))
        alike[is_large, cover.base_cover(drilling, is_large).value, free, guided].append(drilling)
    rows: list[list[Inline]] = [
        [
            say.joined(methods),
            f"{'≥' if is_large else '<'} {cover.LARGE_BAR} mm",
            *(marked(f"{base:g} mm + {factor:g} · $l_v$ ≥ 2 φ") for factor in factors),
        ]
        for (is_large, base, *factors), methods in alike.items()
    ]
    header = [say("drilling"), "φ", *say.each("drilling_aid")]
    return Table(say("cover"), header, rows, "lccc")
