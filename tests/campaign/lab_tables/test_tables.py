"""A synthetic campaign kept in tables, against the same campaign in one flat register."""

import datetime as dt
import json
import shutil

import numpy as np
import openpyxl
import pytest

import assess
from assess.report.evaluation.looked_up import from_tables
from tests.builder import blockers, messages, offered, row_of

START = dt.date(2025, 3, 10)
CAST = START - dt.timedelta(28)
# By batch: the three cubes of days 0, 10 and 30.
CUBES = {
    "B20": {0: (28.1, 29.0, 28.7), 10: (30.2, 29.5, 30.9), 30: (31.0, 32.3, 31.8)},
    "B50": {0: (62.5, 63.9, 63.1), 10: (64.0, 65.2, 64.9), 30: (66.8, 65.7, 67.0)},
}
HEADER = "batch,cast_date,date,fc_cube_MPa\n"


def day(number):
    return START + dt.timedelta(number)


def cube_rows():
    return [(b, CAST, day(n), cube) for b, days in CUBES.items() for n, cubes in days.items() for cube in cubes]


def as_csv(header, rows):
    return (header + "".join(",".join(map(str, row)) + "\n" for row in rows)).encode()


@pytest.fixture
def flat(campaign):
    """Its strengths are interpolated by NumPy."""
    for number, row in enumerate(campaign.rows):
        row |= {"date": str(day(number % 31)), "operator": f"Tester {number % 3}"}
        if days := CUBES.get(row.get("batch")):
            row["fc_cube_MPa"] = repr(float(np.interp(number % 31, list(days), np.mean(list(days.values()), axis=1))))
            row["f_y_MPa"] = 900
    return campaign


def into_tables(campaign):
    lots = set()
    for row in campaign.rows:
        if row.pop("fc_cube_MPa", None):
            row["bar_lot"] = f"L{row['diameter_mm']:g}"
            lots.add((row["bar_lot"], row["diameter_mm"], row.pop("rib_area"), row.pop("f_y_MPa")))
    campaign.records["concrete.csv"] = as_csv(HEADER, cube_rows())
    campaign.records["bars.csv"] = as_csv("bar_lot,diameter_mm,rib_area,f_y_MPa\n", sorted(lots))
    return campaign


@pytest.fixture
def kept(flat):
    return into_tables(flat)


def edit(campaign, file, old, new):
    assert old.encode() in campaign.records[file]
    campaign.records[file] = campaign.records[file].replace(old.encode(), new.encode())


def details_of(result, row):
    return row_of(result.details, "tests", test_id=row["test_id"])


def assert_same(result, expected):
    assert not result.blocked
    assert result.eta == expected.eta
    for table in ("tests", "series", "reductions", "sizes"):
        for row, other in zip(result.details[table], expected.details[table], strict=True):
            assert row | {"remarks": ""} == pytest.approx(other | {"remarks": ""})


def test_a_campaign_kept_in_tables_gives_the_values_of_its_flat_register(flat):
    expected = flat.run()
    kept = into_tables(flat)
    diary = [(row["test_id"], row.pop("date"), row.pop("operator")) for row in kept.rows]
    kept.records["diary.csv"] = as_csv("test_id,date,operator\n", diary)
    result = kept.run()
    assert_same(result, expected)
    assert messages(result, "deviation") == messages(expected, "deviation")
    assert [details_of(result, kept.rows[4])[key] for key in ("date", "operator")] == ["2025-03-14", "Tester 1"]
    assert {"concrete.csv", "bars.csv", "diary.csv"} <= {row["path"] for row in result.details["inputs"]}


GERMAN = "Würfel, Charge und fc_cube_MPa\n\nCharge;Betonierdatum;Alter;fc_cube_MPa 1;fc_cube_MPa 2;fc_cube_MPa 3\n"


def test_a_german_table_of_ages_with_the_cubes_side_by_side(flat):
    expected = flat.run()
    kept = into_tables(flat)
    lines = [
        f"{batch};{'' if n else f'{CAST:%d.%m.%Y}'};{28 + n};" + ";".join(map(str, cubes)).replace(".", ",")
        for batch, days in CUBES.items()
        for n, cubes in reversed(days.items())
    ]
    del kept.records["concrete.csv"]
    kept.records["Beton.CSV"] = (GERMAN + "\r\n".join([*lines, "Mittelwert;;;47;47;47"])).encode("cp1252")
    assert_same(kept.run(), expected)


def test_sheets_of_the_planned_workbook_are_read_and_carried_over(flat, command):
    expected = flat.run()
    kept = into_tables(flat)
    folder = kept.write()
    assert command("plan", folder, "--out", folder / "tests.xlsx").status == 0
    book = openpyxl.load_workbook(folder / "tests.xlsx")
    assert book.sheetnames == ["Register", "Plan"]
    sheet = book.create_sheet("Concrete")
    for row in (HEADER.strip().split(","), *cube_rows()):
        sheet.append(row)
    sheet.merge_cells("A2:A10")
    book.save(folder / "tests.xlsx")
    (folder / "tests.csv").unlink(), (folder / "concrete.csv").unlink()
    assert command("plan", folder, "--out", folder / "new.xlsx").status == 0
    (folder / "new.xlsx").replace(folder / "tests.xlsx")
    result = assess.run(folder)
    assert result.eta == expected.eta
    assert details_of(result, kept.rows[4]) == pytest.approx(details_of(expected, kept.rows[4]) | {"remarks": ""})
    found = row_of(result.details, "looked_up", test_id=kept.rows[0]["test_id"], key="fc_cube_MPa")
    assert (found["source"], found["used"]) == ("tests.xlsx, sheet Concrete, rows 2 to 4", True)


@pytest.mark.parametrize(
    ("column", "to_cylinder"),
    [
        ("fc_cylinder_MPa", 1),
        ("fc_cube100_MPa", 0.95 / 1.25),
        ("fc_cube200_MPa", 1 / 0.95 / 1.25),
        ("fc_core_MPa", 0.8),
    ],
)
def test_every_kind_of_specimen_is_converted_as_b1_says(kept, column, to_cylinder):
    edit(kept, "concrete.csv", "fc_cube_MPa", column)
    assert details_of(kept.run(), kept.rows[5])["f_c"] == pytest.approx((28.6 + 30.2) / 2 * to_cylinder)


def test_cores_go_before_the_cubes_of_their_day(kept):
    kept.records["concrete.csv"] = as_csv(
        HEADER.replace("\n", ",fc_core_MPa\n"), [*((*r, "") for r in cube_rows()), *[("B20", "", START, "", 30)] * 3]
    )
    result = kept.run()
    assert [details_of(result, kept.rows[n])["f_c"] for n in (0, 5)] == pytest.approx([30 / 1.25, 29.4 / 1.25])


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"date": "2025-03-09"}, "first result on 2025-03-10"),
        ({"date": "2025-04-10"}, "last result on 2025-04-09"),
        ({"date": ""}, "no date is given"),
        ({"date": "03/04/2025"}, "day or the month first"),
        ({"batch": "B21"}, "has no batch 'B21'"),
        ({"batch": ""}, "gives strengths by batch"),
        ({"bar_lot": "L12"}, "the bar has 8 mm, but lot 'L12' has 12 mm in bars.csv, row 2"),
        ({"bar_lot": "L9"}, "has no lot 'L9'"),
        ({"bar_lot": ""}, "no lot is named"),
    ],
)
def test_nothing_is_extrapolated_or_guessed(kept, cells, words):
    kept.rows[0] |= cells
    (problem,) = kept.problems()
    assert (problem.file, problem.row, words in problem.message) == ("tests.csv", 2, True)


def test_product_yaml_says_whether_the_day_comes_first(kept):
    kept.rows[0]["date"], kept.product["dates"] = "03/04/2025", "dmy"
    for row in kept.rows[1:]:
        row["date"] = "14.03.2025"
    assert details_of(kept.run(), kept.rows[0])["f_c"] == pytest.approx((30.2 + 1.5 * 14 / 20) / 1.25)


@pytest.mark.parametrize(
    ("file", "old", "new", "row", "words"),
    [
        ("concrete.csv", "28.1", "281", 2, "outside 5 to 150"),
        ("concrete.csv", "28.1", "#REF!", 2, "spreadsheet error"),
        ("concrete.csv", "28.1", "28,1", 2, "5 cells under 4 headings"),
        ("concrete.csv", "2025-03-10,29.0", ",29.0", 3, "has no day"),
        ("concrete.csv", "2025-03-10,29.0", "2024-03-10,29.0", 3, "not after the casting"),
        ("concrete.csv", "B20,2025-02-10,2025-03-10,29.0", ",,2025-03-10,29.0", 3, "the cell is empty"),
        ("concrete.csv", "02-10,2025-03-10,29.0", "02-11,2025-03-10,29.0", 3, "has both"),
        ("bars.csv", "f_y_MPa", "f_y", 1, "nearly `f_y_MPa`"),
        ("bars.csv", "L20,20", "L12,12", 3, "other figures"),
    ],
)
def test_a_fault_in_a_table_names_its_row(kept, file, old, new, row, words):
    edit(kept, file, old, new)
    assert [(p.file, words in p.message) for p in kept.problems() if p.row == row] == [(file, True)]


def test_two_tables_of_one_kind_are_refused_unless_one_is_empty(kept):
    kept.records["cubes.csv"] = HEADER.encode()
    assert kept.problems() == ()
    kept.records["cubes.csv"] = kept.records["concrete.csv"]
    assert "cubes.csv holds this table as well" in str(kept.problems()[0])


def test_fewer_than_three_specimens_block_until_a_person_accepts_them(kept):
    edit(kept, "concrete.csv", "B20,2025-02-10,2025-03-10,29.0\n", "")
    result = kept.run()
    assert "rests on 2 of the 3 specimens that B.1 asks for (concrete.csv, rows 2, 3)" in messages(result, "blocker")
    assert not kept.decide(*(entry for entry in offered(result) if "control_specimens" in entry)).blocked


@pytest.mark.parametrize(("count", "is_told", "is_blocked"), [("", True, False), (3, False, False), (2, False, True)])
def test_a_table_of_means_says_of_how_many(kept, count, is_told, is_blocked):
    means = [(batch, day(n), np.mean(cubes), count) for batch, days in CUBES.items() for n, cubes in days.items()]
    kept.records["concrete.csv"] = as_csv("batch,date,fc_cube_MPa,mean_of\n", means)
    result = kept.run()
    assert ("`mean_of`" in messages(result, "deviation"), result.blocked) == (is_told, is_blocked)


def test_a_mistyped_cube_that_would_flatter_the_mortar_blocks(kept):
    edit(kept, "concrete.csv", "31.0", "13.0")
    assert "Check them for a typing error" in messages(kept.run(), "blocker")


def test_young_concrete_and_a_wide_step_are_deviations(kept):
    edit(kept, "concrete.csv", "2025-02-10", "2025-02-20")
    for cube in ("31.0", "32.3", "31.8"):
        edit(kept, "concrete.csv", cube, "35")
    told = messages(kept.run(), "deviation")
    assert "younger than 21 days on the day of the test: HD-1-d8-01 (18 days)" in told
    assert "(30.2 on 2025-03-20, 35.0 on 2025-04-09)" in told


def test_the_row_wins_and_a_large_difference_is_told(kept):
    first, second = kept.rows[:2]
    first |= {"fc_cylinder_MPa": 26, "rib_area": 0.08}
    second |= {"fc_cube_MPa": 29}
    kept.records["diary.csv"] = as_csv("test_id,date\n", [(first["test_id"], day(3)), ("HD-0", day(3))])
    result = kept.run()
    assert [details_of(result, row)["f_c"] for row in (first, second)] == pytest.approx([26, 29 / 1.25])
    told = messages(result, "deviation")
    assert "is used: HD-1-d8-01 (32.5 against 28.6 in concrete.csv, rows 2 to 4)." in told
    assert "(0.08 against 0.07 in bars.csv, row 4)" in told
    assert "(2025-03-10 against 2025-03-13 in diary.csv, row 2)" in told
    assert "the register does not have: HD-0" in told


def test_a_bar_that_reached_the_yield_strength_of_its_lot_does_not_count(kept):
    edit(kept, "bars.csv", "0.07,900", "0.07,480")
    kept.rows[0]["peak_load_kN"], kept.rows[1]["peak_load_kN"] = 25.2, 25.1  # 500 N/mm² are 25.13 kN in φ8
    for row in kept.rows[:2]:
        del row["adhesion_load_kN"]
    result = kept.run()
    assert [details_of(result, row)["left_out"] for row in kept.rows[:2]] == ["the bar yielded", None]
    assert "yield strength is under 500" in messages(result, "deviation")


def test_each_value_leads_to_its_rows(kept, command, tmp_path):
    result = kept.run()
    assess.write(result, tmp_path / "out", ["json", "xlsx"])
    out = command("explain", tmp_path / "out", "f_b", kept.rows[4]["test_id"]).out
    assert "from concrete.csv, rows 2 to 4: 28.1, 29, 28.7 on 2025-03-10" in out
    assert "from concrete.csv, rows 5 to 7" in out
    assert "from bars.csv, row 4" in out
    _, controls, strengths, lots = from_tables(result)
    assert controls.rows[0][3:] == ["28.1, 29, 28.7", "28.60", "concrete.csv, rows 2 to 4"]
    assert strengths.rows[4][:4] == ["B20", "2025-03-14", "29.24", "2025-03-10 and 2025-03-20"]
    assert lots.rows[0][:5] == ["8", "L8", "0.07", "900", "bars.csv, row 4"]


def test_verify_diff_and_the_archive_notice_a_changed_table(kept, tmp_path):
    def assessed():
        shutil.copytree(kept.write(), tmp_path / "archive/a", dirs_exist_ok=True)
        return assess.run_archive(tmp_path / "archive", tmp_path / "out", ["json"], jobs=1)[0].was_assessed

    kept.records["diary.csv"] = b"test_id,operator\n"
    assert (assessed(), assessed()) == (True, False)
    before = shutil.copytree(tmp_path / "out/a", tmp_path / "before")
    edit(kept, "concrete.csv", "28.1", "28.4")
    assert assessed()
    assert assess.verify(kept.folder, before).files == [("concrete.csv", "changed")]
    assert assess.diff(before, tmp_path / "out/a").files == [("concrete.csv", "changed")]
    kept.records["diary.csv"] += b"HD-1-d8-01,Someone\n"
    assert assessed()


def test_remarks_and_unrelated_files_of_such_names_change_nothing(campaign):
    campaign.decide(campaign.entry(campaign.rows[0], "exclude"))
    expected = campaign.run()
    campaign.rows[0] |= {"date": "week 11", "operator": "N.N.", "lot": "mortar 5"}
    campaign.rows[1] |= {"date": "03/04/2025"}
    campaign.records |= {"concrete.csv": b"batch,cement\nB20,CEM I\n", "bars.xlsx": b"PK\x03\x04", "dates.csv": b"\0\1"}
    result = campaign.run()
    assert (result.eta, blockers(result)) == (expected.eta, blockers(expected))
    assert [row["state"] for row in result.details["decisions"]] == ["in force"]
    assert [details_of(result, row)["date"] for row in campaign.rows[:2]] == [None, None]
    assert "date: week 11" in details_of(result, campaign.rows[0])["remarks"]
    assert "The date of these tests is not read: HD-1-d8-01, HD-1-d8-02" in messages(result, "note")
    assert json.loads(result.json_files()["assessment.json"])["looked_up"] == []


def test_a_decision_outlasts_the_coming_of_a_table_but_not_a_change_in_what_it_gave(flat):
    def states():
        return [row["state"] for row in flat.run().details["decisions"]]

    first, second = flat.rows[:2]
    for row in (first, second):
        del row["f_y_MPa"]
        row["bar_lot"] = "L8"
    flat.decide(flat.entry(first, "exclude"))
    flat.records["bars.csv"] = b"lot,diameter_mm,f_y_MPa\nL8,8,900\n"
    flat.decide(flat.entry(second, "exclude"))
    assert states() == ["in force", "in force"]
    edit(flat, "bars.csv", "900", "800")
    assert states() == ["in force", "lapsed"]


def test_an_empty_cell_of_a_lot_is_told(kept):
    edit(kept, "bars.csv", "0.07,900", "0.07,n/a")
    assert "the lot has no yield strength" in messages(kept.run(), "note")
    edit(kept, "bars.csv", "0.07,n/a", ",900")
    assert {problem.message for problem in kept.problems()} == {"lot 'L8' has no `rib_area` in bars.csv, row 4"}


def test_a_steel_failure_under_the_lots_yield_strength_is_told(kept):
    kept.rows[0] |= {"failure_mode": "s", "peak_load_kN": 30}  # on 50.27 mm²
    assert "(597 against 900 N/mm²)" in messages(kept.run(), "deviation")


def test_a_row_with_its_own_rib_area_needs_no_lot(kept):
    kept.rows[0] |= {"bar_lot": "L9", "rib_area": 0.07}
    assert "has no lot 'L9'" in messages(kept.run(), "deviation")


def test_a_mistyped_year_does_not_stretch_the_interpolation(kept):
    edit(kept, "concrete.csv", f"B20,{CAST},{day(10)}", f"B20,{CAST},{day(375)}")
    edit(kept, "concrete.csv", f"B20,{CAST},{day(30)}", f"B20,{CAST},{day(395)}")
    assert "375 days apart" in messages(kept.run(), "blocker")


def test_a_batch_under_two_spellings_is_told(kept):
    kept.records["concrete.csv"] += f"B 20,{CAST},{day(4)},35\n".encode()
    assert "has the batches 'B20' and 'B 20'" in messages(kept.run(), "deviation")


def test_a_row_of_means_is_no_third_cube(kept):
    rows = [(*row, "Mittelwert" if number % 3 == 2 else number) for number, row in enumerate(cube_rows())]
    kept.records["concrete.csv"] = as_csv(HEADER.replace("\n", ",Probe\n"), rows)
    assert "rests on 2 of the 3 specimens" in messages(kept.run(), "blocker")


@pytest.mark.parametrize("third", ["fc_cube_MPa", "fc_cube_MPa_7"])
def test_a_mean_or_an_age_beside_numbered_cubes_is_no_cube(kept, third):
    rows = [(batch, day(n), *cubes) for batch, days in CUBES.items() for n, cubes in days.items()]
    kept.records["concrete.csv"] = as_csv(f"batch,date,fc_cube_MPa_1,fc_cube_MPa_2,{third}\n", rows)
    assert "not numbered from 1 on" in kept.problems()[0].message
