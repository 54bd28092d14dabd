"""Shear in the new member and across the joint."""

from collections.abc import Iterator
from math import sqrt
from pathlib import Path

from assess.design.forces import chords, joint
from assess.validation.case import Origin, Value, case, solved, value
from assess.validation.cases.design.connections import (
    BEAM,
    F_YD,
    READINGS,
    UNREAD,
    WALL,
    Keys,
    area,
    design,
    loaded,
    varied,
)

_2004 = "EN 1992-1-1:2004, (6.25), as blue-prints 0.8.0 has it; c, μ and ν are from memory, unread"
_2023 = "EN 1992-1-1:2023, (8.76) and (8.77), as blue-prints 0.8.0 and structuralcodes have them, and unread itself"
_CHORDS = f"EN 1992-1-1:2004, (6.18) and 6.2.3 (7), {UNREAD}, and {READINGS}"
_ROUGH: Keys = BEAM | {"joint_surface": "rough"}
_CAPACITY, _DEMAND = "shear across the joint: capacity", "shear across the joint: demand"
_AREA, _STEEL, _F_CD = 300 * 0.9 * 450, 6 * area(20) * F_YD, 25 / 1.5
_SURFACES_2023 = {  # c_v1, μ_v, c_v2, k_v and k_dowel
    "very smooth": (0.01, 0.5, 0, 0, 1.5),
    "smooth": (0.08, 0.6, 0, 0.5, 1.1),
    "rough": (0.15, 0.7, 0.08, 0.5, 0.9),
    "very rough": (0.19, 0.9, 0.15, 0.5, 0.9),
}


@case(Origin.OTHER_PROGRAM, "blue-prints 0.8.0")
def rough_joint(_: Path) -> Iterator[Value]:
    """A rough joint with f_ck = 25, f_cd = 16.67, f_ctd = 1.2 and f_yd = 434.78 N/mm², and ρ = 0.005."""
    steel = 0.005, 434.78, 0.7
    for sigma_n, expected in ((0, (2.002, 2.022, 1.411)), (1, (2.702, 2.722, 2.111)), (-0.5, (1.172, 1.522, 1.144))):
        anchored, loose = (joint.concrete_part_2023.plain(1, c_v, 25, 1.5, 0.7, sigma_n) for c_v in (0.15, 0.08))
        found = (
            joint.v_Rdi.plain(joint.concrete_part.plain(1, 0.4, 1.2, 0.7, sigma_n), *steel, 25, 16.67),
            joint.tau_Rdi_anchored.plain(anchored, *steel, 16.67),
            joint.tau_Rdi.plain(loose, 0.5, *steel, 0.9, 16.67),
        )
        yield value(f"(6.25), (8.76) and (8.77) in N/mm² for σ_n = {sigma_n} N/mm²", expected, found, absolute=0.0006)


@case(Origin.OTHER_ROUTE, f"{_2004}; the areas and the clamping force {READINGS}")
def equations_of_2004(_: Path) -> Iterator[Value]:
    """The equations of the joint under the 2004 edition, on both sides of each limit."""
    yield solved(chords.added_tension, -40_000, 1.5, expected=30_000)
    yield solved(joint.resultant, 50_000, -120_000, expected=130_000)
    yield solved(joint.joint_area, 300, 400, expected=108_000)
    yield solved(joint.v_Edi, 162_000, 108_000, expected=1.5)
    for N, expected in ((240_000, -2.0), (-450_000, 3.0), (-3_000_000, 12.0)):
        yield solved(joint.sigma_n, N, 150_000, 120_000, 20, expected=expected)
    yield solved(joint.rho, 600, 120_000, expected=0.005)
    yield solved(joint.cohesive_share, 30_000, 120_000, expected=0.25)
    yield solved(joint.cohesive_share, 150_000, 120_000, expected=1)
    yield solved(joint.f_ctd, 0.9, 2, 1.5, expected=1.2)
    yield solved(joint.concrete_part, 0.5, 0.4, 1.2, 0.7, 2, expected=1.64)
    yield solved(joint.concrete_part, 0.5, 0.4, 1.2, 0.7, 0, expected=0.24)
    yield solved(joint.concrete_part, 0.5, 0.4, 1.2, 0.7, -2, expected=-1.4)
    for v_c, expected in ((1, 2.4), (-2, 0), (5, 0.5 * 0.528 * 20)):
        yield solved(joint.v_Rdi, v_c, 0.005, 400, 0.7, 30, 20, expected=expected)
    for v_Edi, expected in ((0.5, 0), (1.3, 50_000), (3, 100_000)):
        yield solved(joint.clamping_force, v_Edi, 1, 0.6, 0.5, 0.005, 400, 100_000, expected=expected)


@case(Origin.OTHER_ROUTE, f"{_2023}; η_cc from memory")
def equations_of_2023(_: Path) -> Iterator[Value]:
    """The equations of the joint under the 2023 edition, on both sides of each limit."""
    yield solved(joint.f_cd_2023, 0.85, 30, 1.5, expected=17)
    yield solved(joint.f_cd_2023, 0.9, 78.125, 1.5, expected=0.8 * 0.6 * 78.125)
    yield solved(joint.concrete_part_2023, 0.5, 0.15, 36, 1.5, 0.7, 2, expected=1.7)
    yield solved(joint.concrete_part_2023, 0.5, 0.15, 36, 1.5, 0.7, 0, expected=0.3)
    yield solved(joint.concrete_part_2023, 0.5, 0.15, 36, 1.5, 0.7, -2, expected=0)
    yield solved(joint.tau_Rdi_anchored, 1, 0.005, 400, 0.7, 16, expected=2.4)
    yield solved(joint.tau_Rdi_anchored, 4, 0.005, 400, 0.7, 16, expected=4.8)
    yield solved(joint.tau_Rdi, 1, 0.5, 0.005, 400, 0.7, 0.9, 16, expected=1 + 0.7 + 0.36)
    yield solved(joint.tau_Rdi, 4, 0.5, 0.005, 400, 0.7, 0.9, 16, expected=4)


@case(Origin.OTHER_ROUTE, f"{_2004}, and {READINGS}")
def surfaces_of_2004(folder: Path) -> Iterator[Value]:
    """A beam of 300 × 500 mm with six φ20 bars on C25/30, under 200 kN of shear, which puts 500 kN into the bars."""
    for surface, c, mu in (
        ("very smooth", 0.025, 0.5),
        ("smooth", 0.2, 0.6),
        ("rough", 0.4, 0.7),
        ("very rough", 0.4, 0.7),
        ("indented", 0.5, 0.9),
    ):
        result = design(folder, BEAM | loaded(V=200), joint_surface=surface)
        expected = [200e3 / _AREA, c * 1.2 + mu * (_STEEL - 500e3) / _AREA]
        yield value(f"v_Edi and v_Rdi in N/mm²: {surface}", expected, [result[_DEMAND], result[_CAPACITY]])


@case(Origin.OTHER_ROUTE, f"{_2023}, and {READINGS}")
def surfaces_of_2023(folder: Path) -> Iterator[Value]:
    """The same under the 2023 edition, in a beam 800 mm high whose bars are 10 φ from its faces."""
    keys = BEAM | loaded(V=200) | {"edition": 2023, "section": BEAM["section"] | {"height": 800}}
    rho = (6 * area(20) - 500e3 / F_YD) / (300 * 0.9 * 600)
    for surface, (c_v1, mu, c_v2, k_v, k_dowel) in (
        _SURFACES_2023 | {"indented": _SURFACES_2023["very rough"]}
    ).items():
        anchored = c_v1 * 5 / 1.5 + rho * F_YD * mu
        loose = c_v2 * 5 / 1.5 + k_v * rho * F_YD * mu + k_dowel * rho * sqrt(F_YD * _F_CD)
        found = [
            design(folder, keys, joint_surface=surface, anchor_for_yield=each)[_CAPACITY] for each in (True, False)
        ]
        yield value(f"τ_Rdi in N/mm² by (8.76) and (8.77): {surface}", [anchored, loose], found)
    across = loaded(Vx=50) | {"section": BEAM["section"] | {"width": 600}}
    yield from varied(
        folder, keys | {"joint_surface": "rough"}, "k_dowel", "k_dowel of a rough joint",
        ("the bars 199 mm from the faces", {"section": BEAM["section"] | {"height": 798}}, 0),
        ("the bars 199.5 mm from an edge of the existing member", {"edges": {"y_max": 399.5}}, 0),
        ("shear along x, the bars 200 mm from the faces", across, 0.9),
        ("shear along x, the bars 199 mm from the faces", across | {"section": BEAM["section"] | {"width": 598}}, 0),
        ("in fire", loaded(V=50, action="fire") | {"fire": {"minutes": 30, "temperature": 60}}, 0),
    )  # fmt: skip


@case(Origin.OTHER_ROUTE, f"{_2004}, and {READINGS}")
def joint_under_other_forces(folder: Path) -> Iterator[Value]:
    """The rough joint of the beam of 300 × 500 mm, with axial force, bending and shear both ways."""
    pressed = loaded(N=-2000, V=50)
    yield from varied(
        folder, _ROUGH, _CAPACITY, "Resistance in N/mm²",
        ("N = −2000 kN, at its upper limit", pressed, 0.5 * 0.54 * _F_CD),
        ("the same under (8.77)", pressed | {"edition": 2023}, 0.25 * _F_CD),
        ("the same under (8.76)", pressed | {"edition": 2023, "anchor_for_yield": True}, 0.3 * _F_CD),
        ("the same under (8.77) on C50/60", pressed | {"edition": 2023, "concrete": "C50/60",
         "section": BEAM["section"] | {"concrete": "C50/60"}}, 0.25 * 0.8 ** (1 / 3) * 50 / 1.5),
        ("N = 300 kN and V = 80 kN", loaded(N=300, V=80), 0.7 * (_STEEL - 300e3 - 200e3 - 300e3) / _AREA),
        ("V = 200 kN, seismic, with no cohesion", loaded(V=200, action="seismic") | {"seismic": {"crack_width": 0.3}},
         0.7 * (_STEEL - 500e3) / _AREA),
    )  # fmt: skip
    # The layers have 99.0 and −24.73 kN in a bar, which places the neutral axis.
    cohesion = 0.4 * 1.2 * 300 * (50 + 400 * 24.73 / 123.73) / _AREA
    found = design(folder, _ROUGH | loaded(Mx=120, V=10))["v_c"]
    yield value("Cohesion in N/mm² on the compressed part: Mx = 120 kNm", cohesion, found, relative=1e-3)
    unequal = {"bars": [[0, 200], [0, -150]]}
    yield from varied(
        folder, _ROUGH, _DEMAND, "v_Edi in N/mm²",
        ("Vx = 30 and Vy = 40 kN, on the smaller area", loaded(Vx=30, Vy=40), 50e3 / (500 * 0.9 * 250)),
        ("10 kN, bars at y = 200 and −150 mm, the latter stretched", loaded(Mx=-10, V=10) | unequal, 10e3 / 108_000),
        ("10 kN, the same bars, no moment", loaded(V=10) | unequal, 10e3 / _AREA),
        ("10 kN, bars at y = −200 and 150 mm, no moment", loaded(V=10) | {"bars": [[0, -200], [0, 150]]}, 10e3 / _AREA),
    )  # fmt: skip
    clamped = 250 + (100 - 0.48 * _AREA / 1000) / 0.7
    yield from varied(
        folder, _ROUGH, "yielding: demand", "Tension in kN of the chords and of clamping",
        ("V = 100 kN", loaded(V=100), clamped),
        ("V = 300 kN, more than the bars can clamp", loaded(V=300), _STEEL / 1000),
        relative=1e-7,
    )  # fmt: skip
    wall = WALL | {"rows": [{"y": y, "spacing": 200} for y in (80, -80)]}
    found = design(folder, wall | loaded(Vx=100))["yielding: demand"]
    expected = (100 - 0.2 * 1.2 * 0.9 * 205) / 0.6
    yield value("Clamping in kN/m: 100 kN/m along a smooth wall, d = 205 mm", expected, found, relative=1e-7)


@case(Origin.OTHER_ROUTE, f"{_CHORDS}; the bar forces of structuralcodes 0.7.2")
def tension_chords(folder: Path) -> Iterator[Value]:
    """The tension that shear adds in that beam, whose indented joint needs no clamping."""
    keys, peaks = BEAM | {"joint_surface": "indented"}, {"moment_peaks_at_joint": True}

    def added(words: str, expected: list[float], changes: Keys) -> Value:
        result = design(folder, keys | changes)
        found = [
            all_in - max(bent, 0)
            for all_in, bent in zip(result["anchored_forces_kN"], result["bar_forces_kN"], strict=True)
        ]
        return value(f"Added to each bar, in kN: {words}", expected, found[: len(expected)], absolute=0.001)

    bent = loaded(Mx=120, V=16)
    yield added("Mx = 120 kNm, V = 16 kN", [20 / 3] * 3 + [0] * 3, bent)
    yield added("the same with cot θ = 1", [8 / 3] * 3 + [0] * 3, bent | {"cot_theta": 1})
    yield added("the same where the moment peaks at the joint", [0] * 6, bent | peaks)
    yield added("Mx = 4 kNm, V = 12 kN, the upper bars", [5] * 3, loaded(Mx=4, V=12))
    yield added("V = 24 kN at a simple support", [10] * 6, loaded(V=24))
    yield added("N = −500 kN takes up V = 50 kN", [0] * 6, loaded(N=-500, V=50))
    yield added("Mx = 120 kNm, 16 kN at right angles", [20 / 3] * 3 + [0] * 3, loaded(Mx=120, Vx=16))
    yield added("V = 8 kN on one bar at y = 20 mm", [10], loaded(V=8) | {"bars": [[0, 20]]})
    found = ["ΔF_td,y" in design(folder, keys | peaks | loaded(Mx=moment, V=16)) for moment in (7.9, 8.1)]
    yield value("Shear adds tension under peaks of 7.9 and 8.1 kNm, around 20 kN · 0.8 h", [True, False], found)
    yield from varied(
        folder, keys, "yielding: demand", "Tension in kN where both chords are stretched, which is N + V cot θ",
        ("Mx = 4 kNm, V = 12 kN", loaded(Mx=4, V=12), 30),
        ("N = −100 kN, Mx = 3 kNm, V = 60 kN", loaded(N=-100, Mx=3, V=60), 50),
        relative=1e-6,
    )  # fmt: skip
    found_stress = design(folder, keys | loaded(Mx=120, V=100))["tension chord: demand"]
    yield value("Stress in N/mm²: Mx = 120 kNm, V = 100 kN", 422_000 / 3 / area(20), found_stress, relative=1e-4)
    # Bars at 200 and 100 mm from the centre gain as 2 to 1, and the inner one has three quarters of the lever arm.
    four = loaded(V=22) | {"bars": [[0, y] for y in (200, 100, -100, -200)]}
    yield added("V = 22 kN on bars at y = ±200 and ±100 mm", [20, 10, 10, 20], four)
    # At 1 ‰ the concrete has 2250 kN, half of it on each side, and each bar 62.8 kN of compression.
    pressed = loaded(N=-2250 - 6 * area(20) / 5, V=1200) | {"concrete": "C30/37"}
    left = 6 * area(20) - (2 * (1500e3 - 1125e3) - 6 * area(20) * 200) / F_YD
    found_area = design(folder, keys | pressed)["A_s,free"]
    yield value("Steel left for the joint, in mm²: −1 ‰ and V = 1200 kN", left, found_area, relative=1e-5)
