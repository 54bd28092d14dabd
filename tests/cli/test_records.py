import json

import numpy as np

from assess.curves.thinning import thinned

EXPORT = "Kraft [N];Weg [mm];Clip [mm]\n0;5;0\n-2000;4,5;1\n-3000;4;2\n-3000;3;3\n-1000;2;4\n"


def test_curve_refuses_then_reads_with_a_name(command, tmp_path):
    (file := tmp_path / "a.txt").write_text(EXPORT, encoding="utf-8")
    status, out, err = command("curve", file, "--json")
    assert (status, len(json.loads(out)["problems"])) == (2, 1)
    assert "--displacement" in err
    found = json.loads(command("curve", file, "--json", "--displacement", "Weg").out)
    assert (found["rows"], found["peak_load_kN"], found["peak_displacement_mm"]) == (5, 3, 4)
    assert (found["units"]["load"], found["dialect"]["decimal"]) == ("N", ",")


def test_curve_shows_key_points_and_plots(command, tmp_path):
    (file := tmp_path / "$a_.txt").write_text(EXPORT, encoding="utf-8")
    status, out, _ = command("curve", file, "--displacement", "2", "--plot", tmp_path / "a.png")
    assert status == 0
    assert "loss of adhesion" in out
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_curve_tells_what_the_screening_finds_and_draws_both_signals(command, tmp_path):
    """A stiff start, on which step 6 of A2.10 meets the curve at once, and a spike."""
    slip = np.linspace(0, 3, 601)
    load = np.interp(slip, [0, 0.02, 0.8, 1, 3], [0, 23, 66, 68, 30])
    load[200] = 90
    np.savetxt(file := tmp_path / "a.csv", np.c_[load, slip], "%.4f", ",", header="load_kN,slip_mm", comments="")
    found = json.loads(command("curve", file, "--json", "--diameter", "25", "--plot", tmp_path / "a.svg").out)
    assert (found["peak_load_kN"], round(found["key_points"]["peak"]["load_kN"])) == (90, 68)
    assert [(each["outcome"], each["detail"]) for each in found["screening"]] == [("corrected", "1 from sample 201 on")]
    assert "at about 0.3 N_u" in found["remarks"][-1]
    picture = (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert all(label in picture for label in ("as recorded", "corrected", "δ₁ = 2", "loss of adhesion"))


def test_check_writes_nothing_and_tells_its_verdict(command, campaign):
    assert command("check", campaign.write()).status == 0
    campaign.rows[0]["peak_load_kN"] *= 100
    assert command("check", campaign.write()).status == 1
    campaign.rows[0]["series"] = "0"
    assert command("check", campaign.write()).status == 2
    assert len(list(campaign.folder.iterdir())) == 2


def test_thinning_keeps_the_peaks():
    signal = np.sin(np.arange(100_001) / 50)
    signal[[77, 99_999]] = 9, -9
    kept = thinned(signal)
    assert len(kept) < 1000
    assert {0, 77, 99_999, 100_000} <= set(kept.tolist())
