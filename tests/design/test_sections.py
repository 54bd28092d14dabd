"""How a section and its combinations behave."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from assess.design.forces.fibres import FibreSection, concrete_law
from tests.design.conftest import BEAM

approx = pytest.approx
F_YD, AREA = 500 / 1.15, math.pi * 100
YIELD = F_YD * AREA / 1e3
SLAB = {"bars": None, "N_Ed": None, "section": {"height": 250, "concrete": "C25/30"}}


@pytest.fixture
def beam(design):
    def run(*loads, method="tr069", **changes):
        combinations = [{"name": f"load {number}"} | load for number, load in enumerate(loads, 1)]
        return design(method, **BEAM | {"combinations": combinations} | changes)

    return run


def test_no_load_gives_no_bar_forces(beam):
    assert beam({})["combinations"][0]["bar_forces_kN"] == [0] * 6


@pytest.mark.parametrize("embedment", [700, None])
def test_an_overloaded_section_fails_and_keeps_its_forces(beam, embedment):
    result = beam({"Mx": 100}, {"Mx": 200}, embedment=embedment)
    assert (result["verified"], result["section"]["combination"]) == (False, "load 2")
    assert "section" in result["reason"]
    assert result["combinations"][1]["bar_forces_kN"][:3] == approx([YIELD] * 3)


@given(
    st.tuples(st.floats(-0.001, 0.003), st.floats(-0.001, 0.001), st.floats(-0.001, 0.001)),
    st.lists(st.tuples(st.floats(-170, 170), st.floats(-270, 270)), max_size=4),
    st.sampled_from([20, 50, 70]),
)
def test_the_fibre_model_against_a_fine_grid(plane, more, f_ck):
    """The loads of a chosen plane of strain, summed over 160 000 cells, have to lead back to its bar stresses."""
    law = concrete_law(f_ck, f_ck / 1.5)
    bars = np.array([(x, y) for x in (-150, 150) for y in (-250, 250)] + more)
    x, y = (each.ravel() for each in np.meshgrid(np.arange(-199.5, 200), np.arange(-299.25, 300, 1.5)))
    strains = [plane[0] / 3 + plane[1] * at_x / 200 + plane[2] * at_y / 300 for at_x, at_y in ((x, y), bars.T)]
    concrete = -1.5 * law.f_cd * (1 - (1 - np.clip(-strains[0] / law.eps_c2, 0, 1)) ** law.n)
    steel = np.clip(strains[1] * 200_000, -F_YD, F_YD)
    loads = [
        concrete @ arm + AREA * steel @ own for arm, own in ((x**0, bars[:, 0] ** 0), (y, bars[:, 1]), (x, bars[:, 0]))
    ]
    state, factor = FibreSection(400, 600, law, [(*bar, AREA) for bar in bars.tolist()], F_YD).respond(
        *map(float, loads)
    )
    assert factor > 0.999
    assert state.bar_stresses == approx(steel, abs=0.5)


def test_a_simple_support_is_no_peak_of_the_moment(beam):
    plain, peak = (beam({"V": 24}, moment_peaks_at_joint=each)["combinations"] for each in (False, True))
    assert plain == peak


@pytest.mark.parametrize(("moment", "added"), [(0, 10), (15, 10), (-3, 10)])
def test_a_single_layer_is_the_tension_chord_whichever_way_it_is_bent(beam, moment, added):
    (row,) = beam({"Mx": moment, "V": 8}, bars=[[0, 20]], joint_surface="indented")["combinations"]
    assert row["anchored_forces_kN"][0] - row["bar_forces_kN"][0] == approx(added, abs=0.7)


def test_shear_cannot_stretch_a_side_that_has_no_bars(design):
    loads = [{"name": "a", "Mx": -1, "V": 30}]
    assert (
        "side -y, which has no bars"
        in design("tr069", **SLAB, rows=[{"y": 80, "spacing": 150}], combinations=loads)["reason"]
    )


def test_bars_at_yield_do_not_fail_by_rounding(beam):
    result = beam({"Mx": 170})
    assert result["combinations"][0]["bar_forces_kN"][0] == approx(YIELD)
    assert result["yielding"]["holds"]


@pytest.mark.parametrize("noise", [{"N": 4e-6}, {"Vy": 2e-6}, {"Mx": 1e-12}])
def test_the_noise_of_an_export_is_no_load(beam, noise):
    assert beam(noise)["verified"]


def test_weaker_existing_concrete_is_not_verified_where_the_load_can_spread(beam):
    stronger = {"section": BEAM["section"] | {"concrete": "C50/60"}, "concrete": "C20/25"}
    assert "section on the existing concrete" not in beam({"N": -1500}, **stronger, edges={"y_max": 750})


def test_a_lap_into_weaker_concrete_anchors_the_force_of_its_shorter_lever_arm(beam):
    def forces(new):
        section = {"width": 300, "height": 500, "concrete": new}
        (row,) = beam({"Mx": 160}, method="en1992", joint="lap", concrete="C16/20", section=section)["combinations"]
        return row["bar_forces_kN"][0], row["anchored_forces_kN"][0]

    own, anchored = forces("C50/60")
    assert anchored == approx(forces("C16/20")[0])
    assert anchored > 1.03 * own


def test_a_chord_that_shear_takes_beyond_yield_fails(beam):
    result = beam({"Mx": 120, "V": 100})
    assert (result["tension chord"]["holds"], result["section"]["holds"]) == (False, True)


def test_anchoring_for_yield_asks_for_more(beam):
    assert [beam({"Mx": 20}, embedment=400, anchor_for_yield=each)["verified"] for each in (False, True)] == [
        True,
        False,
    ]


def test_compression_does_not_spare_a_column_its_capacity_design(beam):
    result = beam({"N": -1500, "Mx": 30, "action": "seismic"}, seismic={"crack_width": 0.3})
    assert max(result["combinations"][0]["bar_forces_kN"]) < 0 < result["yielding before cone failure"]["demand"]


def test_each_verification_names_its_combination_and_one_depth_serves_all(beam):
    loads = {"Mx": 60}, {"N": 150}, {"N": -2600}, {"Mx": -40, "action": "seismic"}, {"Mx": 30, "action": "fire"}
    blocks = {
        "fire": {"minutes": 60, "temperature": 70},
        "seismic": {"crack_width": 0.5, "connection_stays_elastic": True},
    }
    result = beam(*loads, embedment=None, **blocks)
    alone = [
        beam(load, embedment=None, **{key: block for key, block in blocks.items() if key == load.get("action")})
        for load in loads
    ]
    assert result["embedment"] == max(each["embedment"] for each in alone)
    assert [row["action"] for row in result["combinations"]] == ["static"] * 3 + ["seismic", "fire"]
    governed = {name: result[name]["combination"] for name in ("length in compression", "steel in fire", "cone")}
    assert governed == {"length in compression": "load 3", "steel in fire": "load 5", "cone": "load 2"}


def test_a_moment_under_en_1992_needs_its_strut_and_a_pure_compression_does_not(beam):
    assert not beam({"Mx": 60}, method="en1992")["verified"]
    assert beam({"Mx": 60}, method="en1992", force_passed_on_by="strut")["verified"]
    assert beam({"N": -900, "Mx": 10}, method="en1992")["verified"]
    assert "force_passed_on_by: strut" in beam({"N": 20}, method="en1992", bars=BEAM["bars"][:3])["reason"]


def test_a_row_per_metre_is_a_strip_of_an_endless_slab(design):
    rows = [{"y": 80, "spacing": 200}]
    result = design("tr069", **SLAB, rows=rows, combinations=[{"name": "a", "Mx": 30}])
    one_metre = design(
        "tr069",
        **SLAB | {"bars": [[x, 80] for x in range(-400, 401, 200)], "section": SLAB["section"] | {"width": 1000}},
        combinations=[{"name": "a", "Mx": 30}],
    )
    (row,), (whole,) = result["combinations"], one_metre["combinations"]
    assert row["bar_forces_kN"] == approx(whole["bar_forces_kN"][:1])
    assert result["N_Rd_sp_kN"] == approx(5 * one_metre["bond of the worst bar"]["capacity"])
    assert result["per_metre"]


def test_layers_of_their_own_size_and_depth(design):
    rows = [{"y": 70, "spacing": 125, "bond": "poor"}, {"y": -75, "spacing": 250, "diameter": 10, "embedment": 130}]
    case = SLAB | {"rows": rows, "embedment": None}
    result = design("tr069", **case, combinations=[{"name": "hogging", "Mx": 25}])
    top, bottom = result["schedule"]
    assert (top["holes"], top["diameter"], top["embedment"]) == (8, 16, result["embedment"])
    assert (bottom["holes"], bottom["diameter"], bottom["embedment"]) == (4, 10, 130)
    result = design("tr069", **case, combinations=[{"name": "hogging", "Mx": 25}, {"name": "sagging", "Mx": -22}])
    assert (result["verified"], result["bond"]["situation"]) == (False, "sagging, φ10")


def test_a_section_that_overhangs_an_edge_fails(beam):
    assert (
        "overhangs the edge y_min"
        in beam({"Mx": 20}, edges={"y_min": -260}, section=BEAM["section"] | {"height": 600})["reason"]
    )


def test_a_section_may_not_overhang_a_cover_or_the_member_in_fire(beam):
    slab = {"minutes": 30, "slab": {"thickness": 460, "bar": "along", "cover": 70}}
    assert (
        "overhangs"
        in beam({"Mx": 20, "action": "fire"}, embedment=None, bars=[[0, 150], [0, -150]], fire=slab)["reason"]
    )
    assert "overhangs" in beam({"Mx": 20}, bars=[[0, 150], [0, -150]], cover=60)["reason"]
    assert beam({"Mx": 20}, bars=[[-50, 180], [50, 180]], cover=60)["verified"]


def test_combinations_of_pure_tension_need_no_section(design):
    result = design("tr069", N_Ed=None, combinations=[{"name": "a", "N": 20}, {"name": "b", "N": 30}])
    assert (result["combination"], result["cone"]["demand"]) == ("b", 30)


def test_combinations_from_a_table_follow_those_of_the_case(beam, tmp_path):
    (tmp_path / "loads.csv").write_text("name;N [kN];Mx [kNm]\nULS 2;-300;150,0\n", encoding="utf-8")
    rows = beam({"Mx": 120}, load_table="loads.csv")["combinations"]
    assert [(row["name"], round(row["bar_forces_kN"][0])) for row in rows] == [("load 1", 99), ("ULS 2", 80)]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"N_Ed": 5}, "Leave out `N_Ed`"),
        ({"combinations": None}, "Give `combinations`"),
        ({"section": None}, "is not pure tension"),
        ({"section": {"height": 500, "concrete": "C30/37"}}, "no `width`"),
        ({"section": {"width": 300, "height": 410, "concrete": "C30/37"}}, "outside `section`"),
        ({"section": BEAM["section"] | {"concrete": "B25"}}, "no strength class"),
        ({"combinations": [{"name": "a"}, {"name": "a"}]}, "two combinations are called 'a'"),
        ({"combinations": [{"name": "a", "Mx": 1, "My": 1, "V": 1}]}, "Give `Vx` and `Vy`"),
        ({"combinations": [{"name": "a", "action": "fire"}]}, "Give `fire`"),
        ({"seismic": {"crack_width": 0.3}}, "`action: seismic` in a combination"),
        ({"rows": [{"spacing": 200}]}, "not both"),
        (SLAB | {"rows": [{"spacing": 200}] * 2}, "at the same y"),
        ({"action": "seismic", "combinations": [{"name": "a", "action": "static"}]}, "no combination has"),
        (SLAB | {"rows": [{"spacing": 200}], "edges": {"x_min": -300}}, "no end"),
        (SLAB | {"rows": [{"spacing": 200}], "combinations": [{"name": "a", "My": 1}]}, "along their length"),
    ],
)
def test_loads_that_are_not_settled_are_refused(refusal, changes, words):
    assert words in refusal("tr069", **BEAM | {"combinations": [{"name": "a", "Mx": 10}]} | changes)


def test_a_row_that_only_the_hinge_stretches_counts_for_capacity_design(design):
    """Under the load the neutral axis lies over the second row, and at failure under it."""
    case = SLAB | {"rows": [{"y": 80, "spacing": 200}, {"y": -78, "spacing": 200}], "action": "seismic"}
    case["seismic"] = {"crack_width": 0.3, "ductility_class": "DCM"}
    light, failing = (design("tr069", **case, combinations=[{"name": "a", "Mx": moment}]) for moment in (20, 500))
    assert light["combinations"][0]["bar_forces_kN"][1] < 0 < failing["combinations"][0]["bar_forces_kN"][1]
    assert light["yielding before cone failure"]["demand"] == approx(failing["combinations"][0]["tension_kN"])


def test_a_table_under_a_seismic_title_is_not_static_for_saying_uls(refusal, tmp_path):
    (tmp_path / "loads.csv").write_text("Seismic combinations\nname;Situation;Mx [kNm]\nC1;ULS;15\n", encoding="utf-8")
    assert "no row is seismic" in refusal("tr069", **BEAM, load_table="loads.csv")
