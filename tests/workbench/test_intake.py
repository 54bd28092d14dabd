"""Dropped files: whose they are, how they are read, and that nothing is copied in unseen or over another."""

from dataclasses import replace

import pytest

import assess
from assess import InputError
from assess.campaign.search import Claim
from assess.workbench.desk import intake
from assess.workbench.desk.intake import Status
from tests.workbench.bench import contents, desk_on, recorded, with_two_loads

TEST, NAME = "HD-1-d12-01", "records/HD-1-d12-01.csv"
RECORD, LOG = (recorded().records[name] for name in (NAME, "records/HD-14-d12-01-creep.csv"))


@pytest.fixture
def desk(folder):
    for name in (NAME, "records/HD-1-d12-02.csv", "records/HD-14-d12-01-creep.csv"):
        (folder / name).unlink()
    return desk_on(folder)


def drop(desk, **files):
    for name, data in files.items():
        desk.tray.add(name, data)
    return intake.placements(desk, desk.state)


@pytest.mark.parametrize(
    ("name", "target"),
    [
        ("HD-1-d12-01.csv", NAME),
        ("/Hall 2/März/hd-1-D12-01.TXT", "records/hd-1-D12-01.TXT"),
        ("HD_1 d12.01.asc", "records/HD-1-d12-01.asc"),
        ("..\\..\\HD-1-d12-01.csv", NAME),
        ("HD-1-d12-01", "records/HD-1-d12-01.txt"),
        ("HD-14-d12-01-creep.csv", "records/HD-14-d12-01-creep.csv"),
        ("log HD-14-d12-01.csv", "records/HD-14-d12-01-history.csv"),
    ],
)
def test_a_file_is_matched_by_the_id_in_its_name_and_found_by_assess_run(desk, folder, name, target):
    before = contents(folder)
    [placed] = drop(desk, **{name: LOG if "14" in name else RECORD})
    assert (placed.status, placed.target) == (Status.READY, target) and contents(folder) == before
    intake.copy_in(desk, [placed])
    assert contents(folder).keys() - before.keys() == {target} and desk.tray.exports == []
    assert (folder / target).read_bytes() == placed.export.data
    assert (placed.claim, target) in {(Claim(s.test_id, s.column), s.file) for s in desk.state.description.sources}


@pytest.mark.parametrize(
    "name", ["HD-1-d12-011.csv", "XHD-1-d12-01.csv", "HD-1-d12-01.2.csv", "HD-1-d12-01 HD-1-d12-02.csv"]
)
def test_a_name_that_only_resembles_an_id_waits_for_the_user(desk, name):
    [placed] = drop(desk, **{name: RECORD})
    assert placed.status == Status.UNMATCHED
    placed.export.owner = Claim(TEST, "file")
    assert drop(desk)[0].target == NAME


@pytest.mark.parametrize(
    ("name", "data", "doubt"),
    [
        *(
            (name, RECORD, "says more")
            for name in ("HD-1-d12-01 repeat.csv", "HD-1-d12-01-2.csv", "HD-1-d12-01/DD-1-d12-04.csv")
        ),
        ("HD-14-d12-01-creep.csv", RECORD, "less than a day"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_match_is_not_copied_until_the_user_has_said_so(desk, name, data, doubt):
    [placed] = drop(desk, **{name: data})
    assert placed.status == Status.TO_CHECK and doubt in placed.remark
    with pytest.raises(InputError):
        intake.copy_in(desk, [placed])
    placed.export.owner = placed.claim
    assert drop(desk)[0].status == Status.READY


def test_what_is_there_is_never_replaced_or_doubled(desk):
    own = recorded().records["records/HD-1-d12-03.csv"]
    files = {"HD-1-d12-03.csv": own, "HD-1-d12-04.csv": own, "HD-1-d12-05.txt": own, "HD-1-d12-01.jpg": b"x"}
    files |= {"a/HD-1-d12-01.csv": RECORD, "b/HD-1-d12-01.txt": own}
    assert {each.export.name: each.status for each in drop(desk, **files)} == dict.fromkeys(files, Status.CONFLICT) | {
        "HD-1-d12-03.csv": Status.PRESENT,
        "HD-1-d12-01.jpg": Status.PASSED_OVER,
    }


def test_nothing_is_copied_if_a_file_has_appeared_since_it_was_shown(desk, folder):
    shown = drop(desk, **{"HD-1-d12-01.csv": RECORD, "HD-1-d12-02.csv": RECORD})
    (folder / "records/HD-1-d12-02.csv").write_bytes(b"theirs")
    before = contents(folder)
    with pytest.raises(InputError, match="changed meanwhile"):
        intake.copy_in(desk, shown)
    assert contents(folder) == before and len(desk.tray.exports) == 2


def test_ambiguous_channels_are_chosen_and_the_mapping_holds_for_that_file_alone(folder):
    expected = assess.run(folder).details["tests"]
    (folder / NAME).unlink()
    desk = desk_on(folder)
    [placed] = drop(desk, **{"HD-1-d12-01.csv": with_two_loads(RECORD)})
    assert placed.status == Status.UNREAD and "several columns could be the load" in placed.reading.problems[0].message
    with pytest.raises(InputError):
        intake.copy_in(desk, [placed])
    placed.export.choices = {"load": {"column": ["Kraft Messdose"]}}
    intake.copy_in(desk, drop(desk))
    assert [row["N_u_kN"] for row in assess.run(folder).details["tests"]] == pytest.approx(
        [r["N_u_kN"] for r in expected]
    )


def test_a_record_of_the_campaign_is_mapped_anew(folder):
    (folder / NAME).write_bytes(with_two_loads(RECORD))
    desk = desk_on(folder)
    source = next(source for source in desk.state.description.sources if source.file == NAME)
    loads = []
    for column in ("Kraft Zylinder", "Kraft Messdose"):
        reading = intake.reading_of(desk, desk.state, source)
        intake.write_mapping(desk, replace(reading, choices={"load": {"column": [column]}}))
        loads.append(desk.state.current().trials[TEST]["N_u"].value)
    assert (
        loads[0] == pytest.approx(1.2 * loads[1]) and len(assess.run(folder).assessment.product.records.channels) == 1
    )


def test_a_file_goes_where_the_register_names_it_and_else_by_a_new_pattern(campaign):
    named, planned, escaping = campaign.where("1", diameter_mm=12)[:3]
    for row, cell in ((named, "Prüfung\\a 1.csv"), (planned, ""), (escaping, "../b.csv")):
        campaign.record(row, load_kN=[0], displacement_mm=[0])
        row.update(file=cell, failure_mode="")
    campaign.records = {}
    desk = desk_on(campaign.write())
    placed = drop(desk, **{"a 1.csv": RECORD, f"{planned['test_id']}.csv": RECORD, "b.csv": RECORD})
    assert (placed[0].export.name, placed[0].status) == ("b.csv", Status.CONFLICT)
    intake.copy_in(desk, placed[1:])
    assert {source.file for source in desk.state.description.sources} == {
        "Prüfung/a 1.csv",
        f"records/{planned['test_id']}.csv",
    }


def test_the_tray_has_a_limit(desk, monkeypatch):
    monkeypatch.setattr("assess.workbench.desk.tray.TRAY_BYTES", 10)
    desk.tray.add("a.csv", b"123456")
    with pytest.raises(InputError, match="too much is waiting"):
        desk.tray.check_room("b.csv", 6)


def test_a_scale_stays_with_its_column_and_an_old_mapping_is_pointed_out(folder):
    (folder / NAME).unlink()
    mapping = f"  channels: [{{test: {TEST}, load: {{column: 3, scale: 0.9}}}}]\n  pattern:".encode()
    (folder / "product.yaml").write_bytes((folder / "product.yaml").read_bytes().replace(b"  pattern:", mapping))
    [placed] = drop(desk_on(folder), **{"HD-1-d12-01.csv": with_two_loads(RECORD)})
    assert placed.status == Status.TO_CHECK and "from an earlier file" in placed.remark
    assert placed.reading.choice_of("load", ["Kraft Messdose"]) == {"column": ["Kraft Messdose"], "scale": "0.9"}
    assert placed.reading.choice_of("load", ["Kraft Zylinder"]) == {"column": ["Kraft Zylinder"]}
