"""Expected values are read off the typed text."""

from pathlib import Path

import pytest

import assess
from assess.eta import model
from assess.eta.reading import load_eta

KEYS = "drilling: HD, working_life: 50"
BOND = f"{KEYS}, diameter: [10, 12], concrete: [C20/25, C25/30, C30/37], alpha_lb: 1"
ONE = f"{KEYS}, diameter: 10, concrete: C20/25, alpha_lb: 1"


def column(rows, key, **where):
    return [getattr(row, key) for row in rows if all(getattr(row, k) == v for k, v in where.items())]


def test_each_form_of_the_manual(typed, manual):
    eta = typed(manual)
    assert column(eta.bond, "f_bd_pir", drilling="WJ", diameter=12) == [2.3, 2.7, 3.0]
    assert column(eta.bond, "f_bd_pir_seis", drilling="WJ", diameter=12) == [None, 2.3, 2.7]
    assert column(eta.bond, "alpha_lb", drilling="WJ", concrete="C25/30") == [1.0, 1.1]
    assert column(eta.bond, "f_bd_pir", working_life=120) == [2.3, 2.7, 2.0, 2.3]
    assert column(eta.bond, "k_b_pi", working_life=120) == [0.9, 0.8, 0.9, 0.8]
    assert column(eta.bond, "f_bd_pir", diameter=25) == [2.7, 2.7, 2.3, 2.3, 2.0]
    assert column(eta.installation, "hole_diameter") == [14, 16, 32, None, None]
    assert column(eta.tr069, "tau_Rk_ucr") == [15, 14, 11, 11]
    assert column(eta.tr069, "Omega_cr_03", temperature_range="II") == [0.7, 0.75]
    assert column(eta.tr069, "psi_c", diameter=12) == [{"C25/30": 1.02, "C30/37": 1.04}, None]


def test_the_manual_has_every_parameter():
    page = (Path(__file__).parents[2] / "docs" / "typing-an-eta.md").read_text(encoding="utf-8")
    keys = [*model.Tr069Parameters.model_fields, *(key for keys in model.TYPED_ONLY.values() for key in keys)]
    assert [key for key in keys if f"`{key}`" not in page] == []


@pytest.mark.parametrize("classes", ["C20/25 to C30/37", "c20/25 - c30/37", "C20/25–C30/37", "C20-25-C30-37"])
def test_a_range_of_classes(typed, classes):
    eta = typed(f"format: 1\nbond: [{{{KEYS}, diameter: 10, concrete: {classes}}}]")
    assert column(eta.bond, "concrete") == ["C20/25", "C25/30", "C30/37"]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (f"bond: [{{{BOND}, f_bd_pir: [2.3, 2.0]}}]", "has 2 entries, and `concrete` has 3"),
        (f"bond: [{{{BOND}, f_bd_pir: [2,3, 2,7, 3,0]}}]", "comma"),
        (f"bond: [{{{BOND}, f_bd_pir: {{10: 2.3}}}}]", "not those of `diameter`"),
        (f"bond: [{{{BOND}, f_bd_pir: {{C20/25: 2.3, C25/30: 2.7}}}}]", "not those of `concrete`"),
        (f"bond: [{{{BOND}, f_bd_pir: 2.7}}]", "HD, 50, 10, C20/25 is over that of cast-in bars"),
        (f"bond: [{{{KEYS}, diameter: [], concrete: all}}]", "`diameter` is empty"),
        (f"bond: [{{{KEYS}, diameter: 10, concrete: C30/37 to C20/25}}]", "does not fit"),
        (f"bond: [{{{BOND}}}, {{{ONE}}}]", "two rows hold for HD, 50, 10, C20/25"),
        (f"bond: [{{{ONE}, temperature_range: I}}, {{{ONE}, hole_condition: wet}}]", "two rows hold"),
        (f"bond: [{{{ONE}, f_bd_pir: 2.3}}, {{{ONE}, temperature_range: II}}]", "a wider one would stand in"),
        ("seismic_cover:\n- drilling: HD, HDB", "reads as several names"),
        ("seismic_cover: [{drilling: [HD, DD], reduced: [true, false]}]", "no list of sizes or classes"),
        ("installation: [{drilling: HD, diameter: 10, hole_diameter: 140}]", "does not suit"),
        ("installation: [{drilling: HD, diameter: 10, min_embedment: 200, max_embedment: 100}]", "is over"),
        ("installation: [{drilling: DD, diameter: 10, covers_as: CD}]", "the EAD sets the cover"),
        ("fire: [{drilling: HD, model: power, a: 4000, b: 1.5}]", "incomplete"),
        ("fire: [{drilling: HD, model: table, points: [[20, 5], [100, 6]]}]", "out of order"),
        (f"tr069: [{{{KEYS}, diameter: 10, k_fi_p: {{model: table, points: [[20, 100], [90, 40]]}}}}]", "over 1"),
        (f"tr069: [{{{KEYS}, diameter: 10, psi_c: {{C20/25: 1.1}}}}]", "not 1 for C20/25"),
        (f"tr069: [{{{KEYS}, diameter: 10, psi_c: {{C25/30: 1.1}}, psi_c_exponent: 0.1}}]", "stands twice"),
    ],
)
def test_slips_are_refused(typed, text, told):
    with pytest.raises(assess.InputError, match=told):
        typed(f"format: 1\n{text}\n")


@pytest.mark.parametrize("name", ["ETA-23-0420", "ETA-23/0420", "eta-23-0420", "cases/ETA-23/0420"])
def test_a_published_name(name):
    eta = load_eta(Path(name))
    assert column(eta.installation, "hole_diameter", diameter=20) == [25, 25, 26, 25]


def test_an_unknown_number_and_an_empty_folder(tmp_path):
    with pytest.raises(assess.InputError, match="choose from ETA-10-0355"):
        load_eta(Path("ETA-99/0001"))
    with pytest.raises(assess.InputError, match="the folder holds no eta"):
        load_eta(tmp_path)


def test_a_drill_that_eta_json_would_refuse_is_refused_in_the_product(campaign):
    campaign.product["installation"] = {"drill_diameter": {12: 160}}
    with pytest.raises(assess.InputError, match="too wide"):
        assess.run(campaign.write())
