"""Which figures of a geometry go together, and which are refused."""

import pytest

approx = pytest.approx
ROW = {"bars": [[0, 0], [200, 0], [400, 0]]}


def slab(**keys):
    return {"action": "fire", "fire": {"minutes": 30, "slab": {"thickness": 300} | keys}}


def test_a_c_d_under_the_stated_cover_is_half_the_spacing_unless_that_is_known(design, refusal):
    case = {"c_d": 35, "cover": 80, "embedment": 600}
    assert design("en1992", **case)["verified"]
    assert "a cover of 35 mm" in refusal("en1992", **case, clear_spacing=200)
    assert "clear spacing of 60 mm" in refusal("en1992", **case | {"c_d": 30})


def test_a_far_edge_does_not_explain_a_cover_away(design, refusal):
    both = design("tr069", **ROW, c_d=45, edges={"y_min": -5000})
    assert both["N_Rd_c_kN"] == design("tr069", **ROW)["N_Rd_c_kN"] > both["cone"]["capacity"]
    assert "the edges give 4992 mm" in refusal("tr069", **ROW, cover=45, edges={"y_min": -5000})


def test_an_edge_of_unknown_side_is_taken_on_the_worse_one(design):
    bars = {"bars": [[0, 0], [100, 0], [200, 0], [100, 150]]}
    sides = [design("tr069", **bars, edges=edges)["bond"]["capacity"] for edges in ({"y_min": -53}, {"y_max": 203})]
    assert sides[0] != approx(sides[1])
    assert design("tr069", **bars, cover=45)["bond"]["capacity"] == approx(min(sides))


def test_the_second_cover_counts_for_the_scope(refusal):
    assert "a cover of 20 mm" in refusal("en1992", second_cover=20)


def test_a_c_max_over_the_geometrys_is_noted(design):
    assert "c_max = 64" in " ".join(design("tr069", bars=[[0, 0], [144, 0], [288, 0]], c_max=128)["notes"])


@pytest.mark.parametrize(
    "bars",
    [
        [[0, 0], [300, 0], [0, 300], [300, 300]],
        [[0, 0], [0, 300]],
        [[x, y] for x in (0, 180) for y in (0, 180)],
        [[x, y] for x in range(0, 500, 100) for y in (0, 90)],
        [[x, y] for x in (0, 120) for y in (0, 150, 300)],
        [[x, y] for x in (0, 280) for y in (0, 100)],
        [[0, 0], [100, 0], [0, 280], [100, 280]],
        [[x, y] for x in (0, 150) for y in (0, 150, 300)],
        [[x, y] for x in range(0, 2000, 200) for y in (0, 320)],
    ],
)
@pytest.mark.parametrize("method", ["tr069", "en1992"])
def test_a_moment_on_bars_that_span_the_lever_arm_is_refused(refusal, method, bars):
    assert "Give `section`" in refusal(method, bars=bars, N_Ed=None, M_Ed=10, lever_arm=300)


@pytest.mark.parametrize(
    "bars", [[[0, 0], [300, 0]], [[0, 0], [0, 150], [0, 300]], [[x, y] for x in (0, 140, 280) for y in (0, 90)]]
)
def test_a_moment_on_one_chord_is_taken(design, bars):
    assert design("tr069", bars=bars, N_Ed=None, M_Ed=10, lever_arm=300)["verified"]


def test_concrete_stays_behind_the_hole(design, refusal):
    assert "32 mm have to stay" in refusal("tr069", embedment=280, **slab(bar="across"))
    assert "does not fit" in design("en1992", member_thickness=470)["reason"]


@pytest.mark.parametrize(
    ("method", "changes", "words"),
    [
        ("en1992", slab(bar="along", cover=120) | {"c_d": 50}, "50 mm from a face"),
        ("en1992", slab(bar="along", cover=120) | {"cover": 50, "c_d": 50}, "50 mm from a face"),
        ("en1992", slab(bar="along", cover=20), "a cover of 20 mm"),
        ("tr069", slab(bar="across") | {"edges": {"x_min": -60}}, "52 mm from a face"),
        ("tr069", slab(bar="along", cover=120) | ROW | {"edges": {"y_min": -60}}, "do not fit the member"),
        ("tr069", slab(bar="across") | {"member_thickness": 600}, "under `fire` has 300 mm"),
        ("tr069", ROW | {"clear_spacing": 100}, "as placed have 184 mm"),
        ("tr069", {"clear_spacing": 100}, "that `bars` lacks"),
        ("tr069", {"f_yk": 300}, "outside 400 to 600"),
        ("en1992", {"f_yk": 650}, "outside 400 to 600"),
        ("tr069", {"bars": [[0, 0], {"x": 115, "y": 0, "diameter": 25}]}, "94.5 mm is under 100 mm"),
        ("tr069", {"bars": [[0, 0, 16]]}, "this is no bar"),
    ],
)
def test_figures_that_contradict_each_other_are_refused(refusal, method, changes, words):
    assert words in refusal(method, **changes)


def test_a_section_in_fire_has_its_own_covers(design, refusal):
    def beam(x):
        section = {"width": 400, "height": 400, "heated": ["bottom"], "at": [[x, 150]]}
        return {"action": "fire", "sigma_sd": 200, "fire": {"minutes": 30, "section": section}}

    assert design("en1992", **beam(52))["c_d"] == 44
    assert "64 mm from a face" in refusal("en1992", **beam(200))


def test_a_near_face_may_be_stated_to_be_unheated_or_be_the_slabs_other_one(design):
    hot = slab(bar="along", cover=120)
    hot["fire"]["edges_unheated"] = True
    assert design("en1992", c_d=50, **hot)["verified"]
    assert design("en1992", c_d=50, **slab(bar="along", cover=234))["verified"]


def test_a_side_edge_that_a_fire_could_reach_remains_to_be_proved_unheated(design):
    def remaining(edge):
        return " ".join(design("en1992", c_d=None, bars=[[0, 0]], edges={"x_min": edge}, **hot)["remaining"])

    hot = slab(bar="along", cover=80, heated="bottom")
    assert "edge 90 mm from the bars gets no fire" in remaining(-98)
    assert "gets no fire" not in remaining(-200)


@pytest.mark.parametrize("edges", [{"x_min": -150}, {"x_min": -150, "x_max": 150}])
def test_an_edge_can_show_that_a_layer_runs_across_the_member_in_fire(design, edges):
    def length(offsets, edges):
        section = {"width": 300, "height": 900, "heated": ["left", "right"], "enters": "top", "offsets": offsets}
        case = {"c_d": None, "bars": [[0, 0], [90, 0]], "action": "fire", "sigma_sd": 200, "edges": edges}
        return design("en1992", **case, fire={"minutes": 30, "section": section})["length"]["demand"]

    assert length([150], edges) == approx(length([150, 240], {}))
    assert length([150], edges) > 1.2 * length([150], {})


def test_the_smaller_of_two_covers_that_agree_heats_the_bar(design):
    stated = design("en1992", c_d=73, **slab(bar="along", cover=80))
    assert stated["θ"] == design("en1992", c_d=73, **slab(bar="along", cover=73))["θ"]
    assert stated["θ"] > design("en1992", c_d=80, **slab(bar="along", cover=80))["θ"]


@pytest.mark.parametrize("key", ["at", "offsets"])
def test_every_bar_is_heated_whichever_the_section_in_fire_lists(design, key):
    bars = [[x, y] for x in (0, 100) for y in (0, 280)]

    def hottest(heights):
        places = {"at": [[100, y] for y in heights]} if key == "at" else {"enters": "left", "offsets": heights}
        fire = {"minutes": 30, "section": {"width": 300, "height": 400, "heated": ["bottom"]} | places}
        result = design("en1992", c_d=None, bars=bars, action="fire", sigma_sd=50, fire=fire)
        return max(theta for _, theta in result["temperatures"])

    assert hottest([340]) == approx(hottest([60, 340]))
    assert hottest([340]) > 80


def test_the_layer_far_from_the_named_heated_face_stays_cool(design):
    """By the slab table, 60 minutes give 227 °C at 50 mm and 27 °C at 150 mm."""
    case = {"c_d": None, "joint": "lap", "section": {"height": 220, "concrete": "C25/30"}, "diameter": 10}
    case |= {"rows": [{"y": 55, "spacing": 150}, {"y": -55, "spacing": 150}], "action": "fire"}

    def steel(moment, **keys):
        fire = {"minutes": 60, "slab": {"thickness": 220, "bar": "along", "cover": 50} | keys}
        return design("en1992", **case, fire=fire, combinations=[{"name": "a", "N": -30, "Mx": moment}])["k_fi"]

    assert steel(4, heated="bottom") == steel(-4, heated="top") == 1
    assert steel(4) == steel(-4, heated="bottom") < 0.1


def test_a_compression_zone_among_the_bars_is_refused(refusal):
    assert "Give `section`" in refusal(
        "tr069", bars=[[x, y] for x in (0, 300) for y in (0, 300)], lever_arm=300, C_Ed=20
    )
