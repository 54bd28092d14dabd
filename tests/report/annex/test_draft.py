"""The annex, as Word reads it."""

import docx
import pytest

import assess
from assess.report.declared.wording import Wording
from tests.builder import lab_result
from tests.report.annex.reading import annex_of, gaps_in, tables_of, text_of
from tests.report.conftest import HOSTILE


def test_the_annex_prints_the_tables_of_eta_10_0355(tmp_path):
    assess.write(lab_result("synthetic-a"), tmp_path, ["docx"])
    word = docx.Document(tmp_path / "eta-annex.docx")
    tables = tables_of(word)
    assert tables["Table C2: Bond efficiency factor kb: HD, HDB and CD; 50 years"][1:] == [
        ["8 to 25", *["1,0"] * 9],
        ["28 to 32", *["1,0"] * 7, "0,92", "0,86"],
    ]
    assert tables["Table B3: Drill sizes, deepest embedment and mortar level mark"][3] == ["12", "16", "1200", "0,47"]
    runs = [run for paragraph in word.paragraphs for run in paragraph.runs]
    assert {"bd,PIR", "ct", "fi"} <= {run.text for run in runs if run.font.subscript}
    assert any(run.text.startswith("−0,01") for run in runs if run.font.superscript)
    assert text_of(word).count("Reduction factor kfi(θ) in C20/25") == 2


def test_a_blocked_annex_is_a_draft_with_declared_values_only(hostile):
    result, folder = hostile
    word = docx.Document(folder / "eta-annex.docx")
    tables = tables_of(word)
    assert all("DRAFT" in section.header.paragraphs[0].text for section in word.sections)
    assert not [caption for caption in tables if "100 years" in caption]
    printed = {
        cell
        for caption, rows in tables.items()
        if "efficiency factor k" in caption
        for row in rows[1:]
        for cell in row[1:]
    }
    assert {float(cell.replace(",", ".")) for cell in printed} == {row["k_b"] for row in result.eta["bond"]} - {None}
    assert "Reduction factor" not in text_of(word)
    assert word.paragraphs[0].text.strip() == " ".join(HOSTILE) + " 2.5"


def test_the_intended_use_is_that_of_eta_json(campaign, tmp_path):
    result = campaign.run()
    result.eta["intended_use"][0] |= {
        "long_term_temperature": 43,
        "short_term_temperature": 61,
        "installation_direction": "D1",
        "chloride_class": 0.4,
        "dry_exposure_only": True,
        "min_mortar_temperature": 7,
    }
    for row in result.eta["installation"]:
        row |= {"hole_diameter": row["diameter"] + 3, "min_temperature": 2}
    word = annex_of(result, tmp_path)
    for words in ("−40 °C to +61 °C", "+43 °C", "only (D1)", "Cl 0,40", "X0 and XC1", "at +7 °C", "between +2 °C"):
        assert words in text_of(word)
    drills = tables_of(word)["Table B3: Drill sizes, deepest embedment and mortar level mark"]
    assert [row[1] for row in drills[1:]] == ["11", "13", "15", "19", "23"]


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ([[-20, -11], [-10, 4], [5, 50]], [["−5 °C to +4 °C", "1.5 h"], ["+5 °C to +40 °C", "1.5 h"]]),
        ([[5, 30]], [["−5 °C to +5 °C", "[…]"], ["+5 °C to +30 °C", "1.5 h"], ["+30 °C to +40 °C", "[…]"]]),
        ([[20, 40], [-5, 0]], [["−5 °C to 0 °C", "1.5 h"], ["0 °C to +20 °C", "[…]"], ["+20 °C to +40 °C", "1.5 h"]]),
        ([], [["−5 °C to +40 °C", "[…]"]]),
    ],
)
def test_curing_times_span_the_declared_temperatures_and_no_others(campaign, tmp_path, given, printed):
    curing = [{"temperature": ends, "working_time": "1.5 h", "curing_time": "2 h"} for ends in given]
    campaign.product["installation"] = {"curing": curing}
    rows = tables_of(annex_of(campaign.run(), tmp_path))["Table B4: Working and curing times"]
    assert [row[:2] for row in rows[1:]] == printed
    assert [row[3] for row in rows] == ["The same in wet concrete", *["[…]"] * len(printed)]


@pytest.mark.parametrize(("language", "note"), [("en", "For the TAB"), ("de", "Für die Bew"), ("fr", "Pour l’organ")])
def test_cells_of_the_curing_table_that_contradict_the_tests_are_highlighted(campaign, tmp_path, language, note):
    row = {"working_time": "4 min", "curing_time_wet": "2 d"}
    curing = [
        row | {"temperature": [5, 19], "curing_time": "30 h", "cartridge_temperature": "+15 to +25 °C"},
        row | {"temperature": [20, 40], "curing_time": "30 min", "cartridge_temperature": "0 to +25 °C"},
    ]
    campaign.product |= {"installation": {"curing": curing}, "installation_temperature": [5, 40]}
    agreeing = annex_of(campaign.run(), tmp_path / "agreeing", language=language)
    campaign.product |= {"instructions": {"curing_time_h": 24}, "exemptions": {"minimum_mortar_temperature": 15}}
    word = annex_of(campaign.run(), tmp_path, language=language)
    assert set(gaps_in(word)) - set(gaps_in(agreeing)) == {"30 min", "0 to +25 °C"}
    assert text_of(word).count(note) == text_of(agreeing).count(note) + 2


def test_the_fire_formula_names_the_recommended_factors(campaign, tmp_path):
    """EN 1992-1-1, Table 2.1N, and EN 1992-1-2, 2.3."""
    campaign.remake(fire=True, national={"gamma_c": 2.0, "gamma_M_fi": 1.2})
    assert "γc = 1,5 and γM,fi = 1,0." in text_of(annex_of(campaign.run(), tmp_path))


ANCHOR = {"name": "A 1.2", "thread": "M12", "steel": "stainless", "f_uk": 800, "rebar_diameter": 12, "rebar_f_uk": 540}
DESCRIBED = {
    "material": "1.4401",
    "nut_material": "1.4404",
    "f_yk": 640,
    "clearance_hole": 14,
    "width_across_flats": 19,
    "bonded_thread": 100,
    "fixture_thickness": [5, 3000],
    "max_torque": 50,
}


def test_an_anchor_is_described_as_in_table_a3_of_eta_10_0355_or_with_gaps(campaign, tmp_path):
    campaign.product["tension_anchors"] = [ANCHOR | DESCRIBED, ANCHOR | {"name": "Bare"}]
    campaign.product["installation"] = {"drill_diameter": {12: 16}}
    tables = tables_of(annex_of(campaign.run(), tmp_path))
    assert tables["Table A4: Dimensions and installation parameters of the tension anchors"][1:] == [
        ["A 1.2", "M12", "12", "16", "14", "19", "84,3", "≥ 100", "5 to 3000", "50"],
        ["Bare", "M12", "12", "16", "[…]", "[…]", "84,3", "[…]", "[…]", "[…]"],
    ]
    materials = tables["Table A3: Materials of the tension anchors, with strengths in N/mm²"]
    assert materials[1][2:] == ["Stainless steel: 1.4401; fyk = 640; fuk = 800", "1.4404"]


@pytest.mark.parametrize(
    ("language", "words"),
    [("en", "le,ges takes the place of lv"), ("de", "le,ges tritt an die Stelle von lv"), ("fr", "le,ges remplace lv")],
)
def test_depth_cover_and_mark_hold_for_the_whole_hole_of_an_anchor(campaign, tmp_path, language, words):
    assert "le,ges" not in text_of(annex_of(campaign.run(), tmp_path / "bars", language=language))
    campaign.product["tension_anchors"] = [ANCHOR]
    text = text_of(annex_of(campaign.run(), tmp_path, language=language))
    assert text.count(words) == 3 and "le,ges,max" in text  # in the rules, and under both tables


@pytest.mark.parametrize("others", [[], [ANCHOR]])
def test_an_anchor_whose_bar_is_blocked_is_left_out(campaign, tmp_path, others):
    large = ANCHOR | {"name": "Large one", "thread": "M20", "rebar_diameter": 20}
    campaign.remake(fire=True, tension_anchors=[large, *others])
    for row in campaign.where("9"):
        row["diameter_mm"] = 16
    result = campaign.run()
    word = annex_of(result, tmp_path)
    assert result.eta["tension_anchors"][0]["N_Rk_s_kN"]
    assert "Large one" not in text_of(word) and text_of(word).count("A 1.2") == 4 * len(others)
    said = [row[1] for rows in tables_of(word).values() for row in rows if "tension anchors" in row[0]]
    say = Wording("en", "assess.report.annex")
    assert said == [say.text("see_incomplete", annex="Annex C 3") if others else say.text("not_declared")] * 2


@pytest.mark.parametrize(
    ("slip", "told"),
    [({"f_yk": 900}, "over `f_uk`"), ({"clearance_hole": 1.4}, "does not suit"), ({"bonded_thread": 20}, "50 mm")],
)
def test_an_anchor_that_contradicts_itself_is_refused(campaign, slip, told):
    campaign.product["tension_anchors"] = [ANCHOR | slip]
    assert told in campaign.problems()[0].message


def test_what_the_campaign_does_not_give_is_a_highlighted_gap(campaign, tmp_path):
    bare = annex_of(campaign.run(), tmp_path / "bare")
    assert "within […] φ ≤ hrib ≤ […] φ" in text_of(bare)
    assert {"[…]", "[Types and sizes]", "[Manufacturer's picture]"} <= set(gaps_in(bare))
    campaign.product["annex"] = {"bar": {"rib_height": [0.07, 0.05]}, "mortar": {"cartridges": "0.3 l"}}
    word = annex_of(campaign.run(), tmp_path / "given")
    assert "within 0,05 φ ≤ hrib ≤ 0,07 φ" in text_of(word)
    assert ["Cartridges", "0.3 l"] in tables_of(word)["Table A2: Mortar and its packaging"]
    assert "[Types and sizes]" not in gaps_in(word)
