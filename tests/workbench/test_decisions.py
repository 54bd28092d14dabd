"""A decision does what its preview showed, and none is lost."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import assess
from assess import InputError
from assess.campaign.review.entries import parse_review
from assess.eta.changes import declared_changes
from assess.workbench.desk import offers
from assess.workbench.desk.decisions import EffectHasChanged, confirm, preview
from tests.workbench.bench import MARKUP, contents, desk_on, readings_of

TEST = "HD-1-d12-01"


def draft_on(desk, decision, test=TEST, role="", **settings):
    drafts = offers.all_on(desk.state.current().trials[test])
    return next(d for d in drafts if d.decision == decision and role in {"", d.role}).with_settings(**settings)


def decide(desk, draft, reason="As the plot shows"):
    shown = preview(desk.state.current(), draft)
    confirm(desk, shown, reason, "A. Tester")
    return shown


def rewrite(path, rows):
    path.write_text("\n".join(["time_s,load_kN,displacement_mm", *(",".join(map(str, r)) for r in rows)]), "utf-8")


@pytest.mark.parametrize(
    ("decision", "test", "settings"),
    [
        ("exclude", TEST, {}),
        ("zero", TEST, {"load_kN": "-0.001"}),
        ("cut", TEST, {"samples": ["3", "5"]}),
        ("step", TEST, {"sample": "20", "load_kN": "0"}),
        ("drop", TEST, {"channel": "time"}),
        ("adhesion", TEST, {"displacement_mm": "0.1"}),
        ("window", "HD-14-d12-01", {"from_day": "30"}),
        ("stabilised", "HD-14-d12-01", {"verdict": "no"}),
    ],
)
def test_the_preview_is_what_assess_run_gives_afterwards_and_a_withdrawal_undoes_it(
    desk, folder, decision, test, settings
):
    before = assess.run(folder)
    shown = decide(desk, draft_on(desk, decision, test, **settings))
    after = assess.run(folder)
    assert [(d.entry.decision, d.state) for d in after.assessment.decisions] == [(decision, "in force")]
    assert shown.effect.changes == declared_changes(before.eta, after.eta) and shown.then.result.eta == after.eta
    assert desk.state.current().result.json_files() == after.json_files()
    decide(desk, offers.withdrawal(after.assessment.decisions[0]))
    assert assess.run(folder).eta == before.eta and len(assess.run(folder).assessment.decisions) == 2


def test_a_preview_writes_nothing_and_names_the_values_and_the_blocker(desk, folder):
    before = contents(folder)
    shown = preview(desk.state.current(), draft_on(desk, "exclude"))
    assert contents(folder) == before
    assert "4 of 5" in shown.effect.new_blockers[0] and {change.new for change in shown.effect.changes} == {None}


def test_under_a_blocker_the_preview_has_the_provisional_values(campaign):
    campaign.where("10")[0]["result"] = "fail"
    weak = campaign.copy(campaign.where("7", diameter_mm=12)[:1], "x")[0]
    for row in campaign.where("7", diameter_mm=12):
        row["peak_load_kN"] *= 0.6 if row is weak else 0.7
    desk = desk_on(campaign.write())
    shown = preview(desk.state.current(), draft_on(desk, "exclude", weak["test_id"]))
    assert shown.effect.changes == [] and shown.provisional
    assert all(change.new > change.old for change in shown.provisional if change.key == "k_b")


def test_a_blocker_that_a_finding_offers_to_accept_is_lifted(campaign):
    for row in campaign.where("7", diameter_mm=12):
        row["embedment_mm"], row["peak_load_kN"] = 60, row["peak_load_kN"] / 2
    desk = desk_on(campaign.write())
    drafts = [draft for finding in desk.state.current().result.assessment.blockers for draft in offers.answers(finding)]
    effects = [decide(desk, draft).effect for draft in drafts if draft.decision == "accept"]
    assert len(effects) == 5 and effects[-1].lifted_blockers and not assess.run(campaign.folder).blocked


def test_clicks_give_the_figures_of_the_raw_signal(folder):
    rows = readings_of((path := folder / f"records/{TEST}.csv").read_bytes())
    rewrite(path, [(t, load, slip + 0.3 * (row >= 40)) for row, (t, load, slip) in enumerate(rows)])
    desk = desk_on(folder)
    trial = desk.state.current().trials[TEST]
    step = offers.picked(draft_on(desk, "step", role="displacement"), trial, 39, 0, 4).settings
    assert step["sample"] == "41" and float(step["displacement_mm"]) == pytest.approx(0.3, abs=0.002)
    zero = offers.picked(draft_on(desk, "zero", role="load"), trial, 3, 0, 4)
    assert float(zero.settings["load_kN"]) == pytest.approx(rows[2][1], abs=1e-3)
    cut = offers.picked(draft_on(desk, "cut"), trial, 30, 0, 4)
    assert not cut.is_complete and offers.picked(cut, trial, 9, 0, 4).settings == {"samples": ["9", "30"]}


def test_tabs_and_workbenches_that_confirm_at_once_lose_no_decision(desk, folder):
    desks, tests = [desk, desk, desk, desk_on(folder)], [f"HD-1-d12-0{number}" for number in range(1, 5)]
    shown = [
        preview(own.state.current(), draft_on(own, "drop", t, channel="time"))
        for own, t in zip(desks, tests, strict=True)
    ]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda own, each: confirm(own, each, "Its clock is wrong", "A. Tester"), desks, shown))
    assert sorted(entry.test for entry in parse_review((folder / "review.yaml").read_bytes())) == tests


def test_a_decision_whose_effect_another_has_changed_is_shown_again_first(desk, folder):
    mine = preview(desk.state.current(), draft_on(desk, "exclude"))
    other = desk_on(folder)
    decide(other, draft_on(other, "exclude", "HD-1-d12-02"))
    with pytest.raises(EffectHasChanged):
        confirm(desk, mine, "Spoilt", "A. Tester")
    decide(desk, mine.draft)
    assert len(parse_review((folder / "review.yaml").read_bytes())) == 2


def test_no_decision_is_made_on_a_record_that_has_changed_or_without_a_signature(desk, folder):
    shown = preview(desk.state.current(), draft_on(desk, "cut", samples=["3", "5"]))
    with pytest.raises(InputError, match="needs a name and a reason"):
        confirm(desk, shown, " ", "A. Tester")
    rewrite(path := folder / f"records/{TEST}.csv", readings_of(path.read_bytes()))
    with pytest.raises(InputError, match="its record has changed"):
        confirm(desk, shown, "A knock", "A. Tester")
    assert not (folder / "review.yaml").exists()


@pytest.mark.parametrize(
    "reason", [MARKUP, "null", "- a: b, c # d", "} # - {test: x}", 'Prüfer\'s "Ø" \\ 😀\x7f', "1e3"]
)
def test_a_reason_stays_text(desk, folder, reason):
    decide(desk, draft_on(desk, "drop", channel="time"), reason)
    assert parse_review((folder / "review.yaml").read_bytes())[0].reason == reason


@pytest.mark.parametrize("old", ["# für später", "[]\n", "---\n{entry}", "# ä\r\n  {entry}  # by hand\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_the_entry_goes_after_what_people_have_typed(folder, old, encoding):
    typed = f"- {{test: gone, decision: exclude, sha256: {'a' * 16}, reason: Süd, by: B, date: 1.2.2025}}"
    (folder / "review.yaml").write_bytes(old.format(entry=typed).encode(encoding))
    desk = desk_on(folder)
    decide(desk, draft_on(desk, "drop", channel="time"))
    new = (folder / "review.yaml").read_bytes()
    assert new.decode("utf-8-sig").startswith(old.format(entry=typed).replace("[]", ""))
    assert [entry.test for entry in parse_review(new)] == ["gone"] * ("entry" in old) + [TEST]


def test_a_figure_that_is_no_number_or_that_the_record_does_not_show(desk):
    draft = draft_on(desk, "zero", role="load")
    with pytest.raises(InputError, match="load_kN"):
        preview(desk.state.current(), replace(draft, settings={"load_kN": "1, by: x"}))
    assert "cannot be applied" in preview(desk.state.current(), draft.with_settings(load_kN="9")).effect.new_blockers[0]


def test_a_withdrawal_does_not_pass_to_the_entry_that_has_taken_its_number(desk, folder):
    decide(desk, draft_on(desk, "drop", channel="time"))
    decide(desk, draft_on(desk, "cut", samples=["3", "4"]))
    shown = preview(now := desk.state.current(), offers.withdrawal(now.result.assessment.decisions[0]))
    (folder / "review.yaml").write_bytes((folder / "review.yaml").read_bytes().partition(b"\n")[2])
    with pytest.raises(InputError, match="no longer the one to withdraw"):
        confirm(desk, shown, "The clock is sound", "A. Tester")


def test_a_record_that_has_changed_unnoticed_takes_no_decision(folder, monkeypatch):
    for module in ("assess.campaign.rereading", "assess.workbench.desk.watching"):
        monkeypatch.setattr(f"{module}.stamp_of", lambda path: ())
    desk = desk_on(folder)
    shown = preview(desk.state.current(), draft_on(desk, "cut", samples=["3", "5"]))
    rewrite(path := folder / f"records/{TEST}.csv", readings_of(path.read_bytes()))
    with pytest.raises(InputError, match="its record has changed"):
        confirm(desk, shown, "A knock", "A. Tester")


def test_the_preview_tells_of_a_point_that_would_move_and_of_a_failure_that_would_stay(desk, folder):
    decide(desk, draft_on(desk, "adhesion", displacement_mm="0.5"))
    assert preview(
        desk.state.current(), draft_on(desk, "zero", role="displacement", displacement_mm="-0.05")
    ).moved == [1]
    assert preview(desk.state.current(), draft_on(desk, "exclude")).moved == []
    rows = readings_of((path := folder / "records/HD-17-d12-01.csv").read_bytes())
    lines = [f"{time},{current + 0.5 * (n >= 1000)},{volts}" for n, (time, current, volts) in enumerate(rows)]
    path.write_text("\n".join(["time_h,current_uA,potential_V", *lines]), "utf-8")
    desk.refresh()
    shown = preview(desk.state.current(), draft_on(desk, "exclude", "HD-17-d12-01"))
    assert any("No decision lifts a failed criterion" in each for each in (*shown.standing, *shown.effect.new_blockers))
