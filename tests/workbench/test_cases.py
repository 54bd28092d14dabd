"""A saved case is an ordinary one, and `assess design` gives what the form showed."""

import json

import pytest

import assess
from assess import InputError
from assess.design.case.model import Case
from assess.inputs.yamlfile import parse_content
from assess.workbench.desk import cases
from assess.workbench.desk.files import ChangedMeanwhile, NotOpened
from assess.workbench.forms.case import STARTER, to_form
from tests.builder import ROOT
from tests.workbench.bench import contents, desk_on, lay_out

FILE, OWN = "design/wall.yaml", STARTER | {"eta": cases.OWN_TABLES}


def save(desk, file, old, before, after):
    return cases.save_case(desk, file, old, before, after, cases.verified(desk, desk.state, file, after))


def test_it_is_saved_with_its_note_and_its_tables_and_leaves_the_campaign_as_it_was(desk, folder):
    before, shown = assess.run(folder).json_files(), cases.verified(desk, desk.state, FILE, OWN)
    save(desk, FILE, None, {}, OWN)
    again = assess.design_case(folder / FILE)
    assert shown.verified and again.as_json() == shown.as_json()
    assert json.loads((folder / "design/wall/design.json").read_bytes())["embedment"] == shown.embedment
    assert (folder / "design/wall/note.pdf").exists() and cases.cases_in(desk) == [FILE]
    assert assess.run(folder).json_files() == before


def test_a_case_of_someone_elses_is_not_overwritten(desk, folder):
    old = save(desk, FILE, None, {}, OWN)[0]
    (folder / FILE).write_bytes(old + b"# checked\n")
    before = contents(folder)
    for known, refusal in ((old, ChangedMeanwhile), (None, InputError)):
        with pytest.raises(refusal):
            save(desk, FILE, known, OWN, OWN | {"diameter": "16"})
    assert contents(folder) == before


def test_a_case_stays_as_it_was_if_its_note_cannot_be_written(desk, folder, windows):
    old = save(desk, FILE, None, {}, OWN)[0]
    before = contents(folder)
    windows.hold("note.pdf")
    with pytest.raises(InputError, match=r"note\.pdf"):
        save(desk, FILE, old, OWN, OWN | {"diameter": "16"})
    windows.close_all()
    assert contents(folder) == before


def test_a_written_case_keeps_its_comments_and_the_keys_that_the_form_lacks(tmp_path):
    old = (ROOT / "pipelines/cases/balcony-wall.yaml").read_bytes() + b"national: {gamma_M_fi: 1.1}\n"
    desk, before = desk_on(lay_out(tmp_path, {"wall.yaml": old})), to_form(parse_content(old, "", Case))
    after = before | {"eta": "ETA-23-0420", "method": "en1992", "force_passed_on_by": "strut"}
    new = save(desk, "wall.yaml", old, before, after)[0].decode()
    assert [line.partition(":")[0] for line in old.decode().splitlines() if line not in new] == ["method", "eta"]


@pytest.mark.parametrize("key", ["eta", "eta_tr069", "load_table"])
def test_a_case_reads_nothing_outside_the_opened_folders(desk, tmp_path, key):
    with pytest.raises(NotOpened) as refused:
        cases.verified(desk, desk.state, FILE, OWN | {key: "../../other/x.yaml"})
    assert refused.value.folders == [tmp_path / "other"]


def test_nothing_is_designed_on_withheld_or_old_tables(campaign):
    campaign.where("10")[0]["result"] = "fail"
    desk = desk_on(campaign.write())
    with pytest.raises(InputError):
        cases.verified(desk, desk.state, FILE, OWN)
    campaign.where("10")[0]["result"] = "pass"
    campaign.write()
    assert cases.verified(desk, desk.refresh(), FILE, OWN).verified
    campaign.where("10")[0]["result"] = "perhaps"
    campaign.write()
    with pytest.raises(InputError, match="no result of its files as they are now"):
        cases.verified(desk, desk.refresh(), FILE, OWN)


def test_no_note_is_saved_with_another_result_than_the_one_shown(desk, folder):
    assess.write(assess.run(folder), folder / "tables", ["json"])
    content, tables = STARTER | {"eta": "../tables"}, folder / "tables/eta.json"
    (folder / "design").mkdir()
    shown = cases.verified(desk, desk.state, FILE, content)
    tables.write_bytes(tables.read_bytes().replace(b"2.7", b"2.3"))
    with pytest.raises(InputError, match="the result has changed meanwhile"):
        cases.save_case(desk, FILE, None, {}, content, shown)
    assert not (folder / FILE).exists()


def test_tables_beside_a_note_count_as_the_campaigns_only_while_they_are(desk, folder):
    save(desk, FILE, None, {}, OWN)
    assert cases.has_own_tables(desk, desk.state, FILE)
    (tables := folder / "design/wall/eta.json").write_bytes(tables.read_bytes().replace(b"2.7", b"2.3"))
    assert not cases.has_own_tables(desk, desk.state, FILE)


def test_a_note_does_not_go_among_the_results_of_the_campaign(desk, folder):
    assess.write(assess.run(folder), folder / "results", ["json"])
    with pytest.raises(InputError, match="holds other results"):
        save(desk, "results.yaml", None, {}, OWN)


def test_a_copy_of_a_case_gets_a_copy_of_its_tables(desk, folder):
    save(desk, FILE, None, {}, OWN)
    save(desk, "design/copy.yaml", None, {}, STARTER | {"eta": "wall/eta.json"})
    (folder / "design/wall/eta.json").unlink()
    assert assess.design_case(folder / "design/copy.yaml").verified
