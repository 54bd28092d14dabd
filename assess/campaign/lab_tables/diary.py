"""The day and the operator by test id."""

from dataclasses import replace

from assess.campaign.lab_tables.table import Line, Table
from assess.campaign.register.particulars import on_one_line
from assess.campaign.register.specimen import LookUp, Specimen


class Diary:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.by_test: dict[str, Line] = {}
        for line in table.lines:
            first = self.by_test.setdefault(line.texts.get("test_id", ""), line)
            if (first.dates, first.texts) != (line.dates, line.texts):
                message = f"the test has another entry in row {first.row}"
                table.refuse(line.row, "test_id", message, "Keep the one for the day on which it was loaded to failure")

    def supply(self, specimen: Specimen) -> Specimen:
        if not (line := self.by_test.get(specimen.test_id)):
            return specimen
        source, found = self.table.source([line]), {}
        # A date in the row that cannot be read is a fault, which the table's does not cover up.
        if (date := line.dates.get("date")) and not specimen.date_fault:
            found["date"] = LookUp(date.isoformat(), source, specimen.date is None)
            specimen = replace(specimen, date=specimen.date or date)
        if operator := on_one_line(line.texts.get("operator", "")):
            found["operator"] = LookUp(operator, source, not specimen.operator)
            specimen = replace(specimen, operator=specimen.operator or operator)
        return replace(specimen, looked_up={**specimen.looked_up, **found})
