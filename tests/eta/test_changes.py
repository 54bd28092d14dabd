import json

import assess


def test_diff_names_the_part_of_a_curve_or_factor_that_differs(tmp_path, manual, command):
    other = manual.replace("C30/37: 1.04", "C30/37: 1.05").replace("[100, 4]", "[100, 3]").replace("a: 1.1", "a: 1.2")
    sides = tmp_path / "a.yaml", tmp_path / "b.yaml"
    for path, text in zip(sides, (manual, other.replace("II, f_bd_pir: 2.3", "II, f_bd_pir: 2.0")), strict=True):
        path.write_text(text, encoding="utf-8")
    changes = json.loads(command("diff", *sides, "--json").out)["declared"]
    assert {(row["key"], row.get("temperature_range"), row["new"]) for row in changes} == {
        ("f_bd_pir", "II", 2.0),
        ("points", None, "20 °C: 10; 100 °C: 3; 200 °C: 1"),
        ("psi_c.C30/37", "I", 1.05),
        ("k_fi_sp.a", "I", 1.2),
        ("k_fi_sp.a", "II", 1.2),
    }
    status, out, _ = command("diff", *sides)
    assert status == 1 and "psi_c.C30/37" in out


def test_a_result_with_the_wider_tables_verifies_and_compares(tmp_path, manual, campaign, command):
    curve = {"model": "table", "points": [[20, 1], [200, 0.1]]}
    campaign.product["tr069"] = [{"source": "Synthetic", "psi_c": {"C25/30": 1.02}, "k_fi_p": curve}]
    campaign.product["installation"] = {"drill_diameter": {12: 16}}
    folder, results = campaign.write(), tmp_path / "results"
    assess.write(assess.run(folder), results, formats=["json"])
    assert assess.verify(folder, results).agree
    (tmp_path / "typed.yaml").write_text(manual, encoding="utf-8")
    assert command("diff", results, tmp_path / "typed.yaml").status == 1
