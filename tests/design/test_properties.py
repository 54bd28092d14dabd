"""What has to hold for any connection."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import assess
from tests.design.conftest import write_case

SIDES = ("x_min", "x_max", "y_min", "y_max")
FORCES = ("N", "Mx", "My", "Vx", "Vy")
few = settings(max_examples=40)


@pytest.fixture(scope="module")
def verify(tmp_path_factory):
    folder = tmp_path_factory.mktemp("properties")

    def run(case):
        """None where the case is refused."""
        try:
            return assess.design_case(write_case(folder, **case)).as_json()
        except assess.InputError:
            return None

    return run


def sometimes(values):
    return st.just(0) | values


LOADS = st.fixed_dictionaries(
    {"N": sometimes(st.integers(-400, 150))}
    | {key: sometimes(st.integers(-60, 60)) for key in ("Mx", "My")}
    | {key: sometimes(st.integers(-40, 40)) for key in ("Vx", "Vy")}
)


@st.composite
def connections(draw):
    """Bars on a grid within 210 mm of the origin, under a force of their own or in a section."""
    pitch = draw(st.tuples(*[st.sampled_from([90, 140, 210])] * 2))
    cells = draw(st.lists(st.tuples(*[st.integers(-1, 1)] * 2), min_size=1, max_size=6, unique=True))
    near = draw(st.dictionaries(st.sampled_from(SIDES), st.integers(275, 700)))
    case = {
        "method": "tr069",
        "bars": [[x * pitch[0], y * pitch[1]] for x, y in cells],
        "edges": {side: at if "max" in side else -at for side, at in near.items()},
        "embedment": draw(st.integers(120, 600)),
        "links": draw(st.sampled_from([None, {"k_m": 12, "legs": 2, "diameter": 8, "spacing": 150}])),
    }
    if draw(st.booleans()):
        return case | {"N_Ed": draw(st.integers(10, 200)), "c_d": draw(st.sampled_from([None, None, 48]))}
    loads = [{"name": f"c{n}"} | load for n, load in enumerate(draw(st.lists(LOADS, min_size=1, max_size=3)))]
    section = {"width": 500, "height": 540, "concrete": "C25/30"}
    return case | {
        "N_Ed": None,
        "section": section,
        "combinations": loads,
        "method": draw(st.sampled_from(["tr069", "tr069", "en1992"])),
        "force_passed_on_by": "strut",
        "c_d": None,
    }


def mirrored(case):
    """In x."""
    edges = {
        {"x_min": "x_max", "x_max": "x_min"}.get(side, side): -at if "x_" in side else at
        for side, at in case["edges"].items()
    }
    loads = [load | {"My": -load["My"], "Vx": -load["Vx"]} for load in case.get("combinations", ())]
    return case | {"bars": [[-x, y] for x, y in case["bars"]], "edges": edges, "combinations": loads}


def turned(case):
    """By a quarter: mirrored about the diagonal, and then in x."""
    edges = {"yx"[side[0] == "y"] + side[1:]: at for side, at in case["edges"].items()}
    loads = [
        load | {"Mx": load["My"], "My": load["Mx"], "Vx": load["Vy"], "Vy": load["Vx"]}
        for load in case.get("combinations", ())
    ]
    section = (old := case.get("section")) and old | {"width": old["height"], "height": old["width"]}
    return mirrored(
        case | {"bars": [[y, x] for x, y in case["bars"]], "edges": edges, "combinations": loads, "section": section}
    )


def utilisations(result):
    """The cone of some bars is listed only where it is worse than that of all."""
    found = {}
    for check in result["checks"]:
        name = check["name"].removesuffix(" of the worst bars")
        found[name] = max(found.get(name, 0), 1e9 if check["utilisation"] is None else check["utilisation"])
    return found


def worst(result):
    return max(utilisations(result).values())


@few
@given(connections(), st.sampled_from([mirrored, turned]))
def test_turning_or_mirroring_changes_nothing(verify, case, move):
    before, after = verify(case), verify(move(case))
    assert (before is None) == (after is None)
    assume(before)
    assert utilisations(after) == pytest.approx(utilisations(before), rel=1e-4, abs=1e-6)
    for one, other in zip(before["combinations"], after["combinations"], strict=True):
        assert other["bar_forces_kN"] == pytest.approx(one["bar_forces_kN"], abs=0.01)


@few
@given(connections(), st.sampled_from(SIDES), st.integers(275, 900))
def test_adding_an_edge_never_helps(verify, case, side, at):
    edges = {key: value for key, value in case["edges"].items() if key != side}
    before, after = (verify(case | {"edges": edges | more}) for more in ({}, {side: at if "max" in side else -at}))
    assume(after)
    assert worst(after) >= worst(before) * (1 - 1e-6)


@few
@given(connections(), LOADS)
def test_adding_a_combination_never_helps(verify, case, load):
    assume("section" in case)
    before, after = verify(case), verify(case | {"combinations": [*case["combinations"], {"name": "more"} | load]})
    assume(after)
    assert all(utilisations(after)[name] >= used for name, used in utilisations(before).items())


@few
@given(connections(), st.sampled_from([FORCES, ("Vx", "Vy")]), st.floats(1.05, 2))
def test_more_load_never_helps(verify, case, keys, factor):
    loads = [load | {key: factor * load[key] for key in keys} for load in case.get("combinations", ())]
    before, after = verify(case), verify(case | {"N_Ed": case["N_Ed"] and factor * case["N_Ed"], "combinations": loads})
    assume(before and after)
    assert worst(after) >= worst(before) * (1 - 1e-6) or not (before["verified"] or after["verified"])


@settings(max_examples=15)
@given(connections(), st.integers(1, 80))
def test_the_embedment_found_passes_every_combination_and_no_shorter_one_does(verify, case, less):
    found = verify(case | {"embedment": None})
    assume(found)
    if not found["verified"]:
        given_one = verify(case)
        assert not (given_one and given_one["verified"])
        return
    for alone in [{"combinations": [load]} for load in case.get("combinations", ())] or [{}]:
        assert verify(case | alone | {"embedment": found["embedment"]})["verified"]
    for shorter in (verify(case | {"embedment": found["embedment"] - each}) for each in (1, less)):
        assert not (shorter and shorter["verified"])
