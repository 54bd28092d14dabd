import datetime as dt

import pytest

from assess.inputs.dates import DateColumn, DateError

# Excel counts 2025-01-01 as day 45658, and 14 March is 31 + 28 + 13 days later.
SPELLINGS = (
    "2025-03-14|2025/03/14|20250314|2025-03-14 00:00:00|2025-03-14T09:30:00+01:00|14.03.2025|14.3.25|14. 3. 2025|"
    "14.03.2025 09:30|14/03/2025|3/14/2025 9:30 AM|14-03-2025|14-Mar-25|14. März 2025|March 14, 2025|"
    "Freitag, 14. März 2025|45730|45730.4e0|45730,4|'2025-03-14"
)


@pytest.mark.parametrize("cell", SPELLINGS.split("|"))
def test_every_spelling_gives_the_day(cell):
    assert DateColumn([cell]).read(cell) == dt.date(2025, 3, 14)


@pytest.mark.parametrize(
    "cell", ["31.02.2025", "14.03.", "week 11", "2025", "14.03.0225", "3 Jui 2025", "202511", "28"]
)
def test_what_is_no_day_is_refused(cell):
    with pytest.raises(DateError, match="is no date"):
        DateColumn([cell]).read(cell)


@pytest.mark.parametrize(
    ("others", "stated", "month"),
    [(["14/03/2025"], None, 4), (["03/14/2025"], None, 3), ([], "dmy", 4), ([], "mdy", 3)],
)
def test_the_column_or_the_setting_says_what_comes_first(others, stated, month):
    assert DateColumn(["03/04/2025", *others], stated).read("03/04/2025") == dt.date(2025, month, 7 - month)


@pytest.mark.parametrize(
    ("others", "stated"),
    [([], None), (["14.03.2025"], None), (["14/03/2025", "03/15/2025"], None), (["14/03/2025"], "mdy")],
)
def test_otherwise_it_is_not_guessed(others, stated):
    with pytest.raises(DateError, match="day or the month first"):
        DateColumn(["03/04/2025", *others], stated).read("03/04/2025")


def test_a_column_that_excel_has_half_converted_is_not_trusted():
    with pytest.raises(DateError, match="swapped"):
        DateColumn(["2025-03-04", "14/04/2025"]).read("2025-03-04")
    assert DateColumn(["2025-03-04", "2025-03-20", "14/04/2025"]).read("2025-03-04") == dt.date(2025, 3, 4)
