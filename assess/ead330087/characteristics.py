"""The ten essential characteristics of Table 2.1, and how far each is declared."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from assess.ead330087.assessment import Assessment
from assess.trace import Part

NOT_ASSESSED, DECLARED, PARTLY, WITHHELD = "no performance assessed", "declared", "partly declared", "not declared"
REACTION_TO_FIRE = "A1"  # without testing, by 2.2.10


class Characteristic(NamedTuple):
    name: str
    clause: str
    table: str
    key: str
    rests_on: tuple[Part, ...] = ()
    working_life: int | None = None


_STATIC, _SEISMIC, _FIRE = (Part.STATIC,), (Part.STATIC, Part.SEISMIC), (Part.STATIC, Part.FIRE)
TABLE_2_1 = (
    Characteristic("Bond strength of post-installed rebar", "2.2.1", "bond", "f_bd_pir", _STATIC),
    Characteristic("Bond efficiency factor", "2.2.2", "bond", "k_b", _STATIC),
    Characteristic("Amplification factor for minimum anchorage length", "2.2.3", "bond", "alpha_lb", _STATIC),
    Characteristic("Steel failure of rebar tension anchors", "2.2.6", "tension_anchors", "N_Rk_s_kN"),
    Characteristic("Bond strength and efficiency factor under seismic loading", "2.2.4", "bond", "k_b_seis", _SEISMIC),
    Characteristic(
        "Minimum concrete cover under seismic loading", "2.2.5", "seismic_cover", "reduced", (*_SEISMIC, Part.COVER)
    ),
    Characteristic("Reaction to fire", "2.2.10", "", ""),
    Characteristic("Bond strength at increased temperature, 50 years", "2.2.7", "fire", "a", _FIRE, 50),
    Characteristic("Bond strength at increased temperature, 100 years", "2.2.8", "fire", "a", _FIRE, 100),
    Characteristic("Steel failure of rebar tension anchors in fire", "2.2.9", "tension_anchors", "N_Rk_s_fi_R30_kN"),
)


def characteristics(assessment: Assessment, tables: Mapping[str, list[dict[str, Any]]]) -> Iterator[dict[str, Any]]:
    for number, each in enumerate(TABLE_2_1, 1):
        performance = _performance(assessment, each, tables) if each.table else f"class {REACTION_TO_FIRE}"
        yield {"number": number, "name": each.name, "clause": each.clause, "performance": performance}


def _performance(assessment: Assessment, each: Characteristic, tables: Mapping[str, list[dict[str, Any]]]) -> str:
    product, life = assessment.product, each.working_life
    has_value = any(row.get(each.key) for row in tables[each.table])
    applied_for = {
        Part.STATIC: True,
        Part.SEISMIC: product.seismic,
        Part.COVER: product.seismic,
        Part.FIRE: product.fire,
    }
    if not each.rests_on:
        return DECLARED if has_value else NOT_ASSESSED
    if not applied_for[each.rests_on[-1]] or (life and life not in product.working_life):
        return NOT_ASSESSED
    if not has_value or (life and not any(row["k_b"] for row in tables["bond"] if row["working_life"] == life)):
        return WITHHELD
    scopes = [blocker.scope for blocker in assessment.blockers if blocker.scope.part in each.rests_on]
    return PARTLY if any((scope.working_life or 0) <= (life or 100) for scope in scopes) else DECLARED
