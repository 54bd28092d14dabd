"""What both documents say: the label, the uses of each part, the assumptions and the limits."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from assess.design.basics import ETA_1
from assess.design.data_sheet.choice import Use
from assess.design.data_sheet.rows import WIDE
from assess.design.data_sheet.sheet import DataSheet, Part
from assess.design.declared import OTHER_RANGES
from assess.design.en1992 import lengths
from assess.eta import cover
from assess.report.document.blocks import Inline, marked
from assess.report.document.numbers import joined, number
from assess.version import __version__

SUBJECT = "Anchorages and laps of post-installed rebar under EN 1992-1-1:2004"
RESPONSIBILITY = (
    f"Calculated by assess {__version__}. The designer stays responsible for the connection, "
    "and for checking these tables against the valid ETA."
)
NOT_VERIFIED = (
    "The concrete cone. The tables hold only where a lap or a strut passes the force on in the existing member.",
    "Joints that take a moment without such a lap or strut. They need a design under EOTA TR 069.",
    "Shear across the joint (EN 1992-1-1, 6.2.5), and transverse reinforcement (8.7.4).",
    "Fire, fatigue, bars in compression, serviceability, and the cover for durability (4.4.1).",
    "The spacing of the bars, the thickness of the member, and the ETA's conditions of installation.",
)


def label(sheet: DataSheet) -> str:
    labels = "DRAFT: a blocker stands." * sheet.eta.draft, "Synthetic data: no real product." * sheet.eta.synthetic
    return " ".join(filter(None, labels))


def _in_words(drilling: Sequence[str], lives: Sequence[int], actions: Sequence[str], *conditions: Any) -> str:
    ranges, holes = ([each for each in condition if each] for condition in conditions)
    ranges = ["other than those named" if name == OTHER_RANGES else name for name in ranges]
    words = f"Drilling {joined(drilling)}", f"{joined(list(map(str, lives)))} years", joined(actions)
    more = ranges and f"temperature range {joined(ranges)}", holes and f"{joined(holes)} holes"
    return "; ".join(text for text in (*words, *more) if text)


def uses(part: Part) -> str:
    """Uses share a phrase only where every combination of its words is one of them."""
    phrases: list[tuple[tuple[Any, ...], ...]] = [tuple((value,) for value in use) for use in part.uses]
    for n in reversed(range(len(Use._fields))):
        alike: dict[tuple[tuple[Any, ...], ...], tuple[Any, ...]] = defaultdict(tuple)
        for phrase in phrases:
            alike[phrase[:n] + phrase[n + 1 :]] += phrase[n]
        phrases = [(*others[:n], values, *others[n:]) for others, values in alike.items()]
    return ". ".join(_in_words(*phrase) for phrase in phrases)


def laps(sheet: DataSheet) -> str:
    basis = sheet.basis
    alpha_6 = number(lengths.alpha_6.plain(basis.lapped_percent), 3)
    return f"{basis.lapped_percent:g} % lapped, $α_6$ = {alpha_6}, end cover $c_1$ = {basis.end_cover:g} mm"


def seismic_cover(part: Part) -> str:
    if not any(size.bar.needs_seismic_cover for size in part.sizes):
        return ""
    covers = (f"{first} φ and {second} φ ({where})" for where, (first, second) in cover.SEISMIC_COVER.items())
    return f"Under seismic action the covers to two edges are at least {' or '.join(covers)}: EAD 330087, Table 2.6."


def assumptions(sheet: DataSheet) -> Iterator[Inline]:
    basis, used = sheet.basis, [use for part in sheet.parts for use in part.uses]
    texts = [
        f"One straight bar in tension, with $f_yk$ = {basis.f_yk:g} N/mm², $γ_s$ = {basis.gamma_s:g}, $γ_c$ = "
        f"{basis.gamma_c:g} and $α_ct$ = {basis.alpha_ct:.1f}. A national annex may set other values.",
        f"$f_bd$ is the ETA's $f_bd,PIR$, in poor bond times $η_1$ = {ETA_1['poor']:g} (EN 1992-1-1, 8.4.2).",
        "$N_Rd$ is the highest design load that the length anchors by (8.3) and (8.4), or for a lap by (8.10). "
        "It is never over the design yield load $N_Rd,s$.",
        f"One load is for $α_1$ to $α_5$ = 1.0. The other is for $α_2$ = 0.7, which needs $c_d$ ≥ {WIDE} φ: a cover of "
        f"{WIDE} φ on all sides and a clear spacing of {2 * WIDE} φ (Table 8.2). $c_min$ holds as well.",
        "The first row of a size is the minimum length of (8.6) or (8.11) at the yield stress, times the ETA's $α_lb$, "
        "and no less than the ETA's least embedment. The last anchors the yield load, or ends at the ETA's deepest "
        "embedment. Some dispensers allow less depth.",
        f"Laps: {laps(sheet)}. The hole is deeper than the lap by $c_1$, the cover at the end of the cast-in bar: "
        "where that is larger, drill deeper. The lapped bars are at most 4 φ and 50 mm apart (8.7.2), and the cast-in "
        "bar needs its own lap length.",
        "$c_min$ is the cover that the depth of the hole needs (EAD 330087, Tables 1.1 and 1.2).",
        "The mortar $V$ fills the gap around the bar, with a fifth more. Waste in the mixer and hose comes on top. "
        "Where the ETA's tables name no drill, there is no volume.",
        "Loads are rounded down; lengths, covers and volumes up. What the ETA does not declare has no row.",
    ]
    if not all(use.hole_condition and use.temperature_range for use in used):
        texts.append("Unless a table says otherwise, holes are not flooded, and the ETA's temperature range holds.")
    if any(use.action == "seismic" for use in used):
        texts.append(
            "Seismic tables use the ETA's $f_bd,PIR,seis$ and its $α_lb$ for seismic action. "
            "The additions of EN 1998-1, 5.6, are not included."
        )
    return map(marked, texts)
