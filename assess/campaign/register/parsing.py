"""From the register's cells to specimens, with every problem on the way."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

from assess.campaign.register.columns import (
    COLUMNS,
    CONDITION_COLUMNS,
    SERIES_WITH,
    STRENGTH_COLUMNS,
    TENSION_SERIES,
    Column,
)
from assess.campaign.register.grid import Rows
from assess.campaign.register.particulars import with_particulars
from assess.campaign.register.schema import register_problems
from assess.campaign.register.sheet import Sheet, read_sheet
from assess.campaign.register.specimen import Specimen
from assess.campaign.register.spellings import as_text, is_error, tidy_number, tidy_text
from assess.inputs.dates import Order
from assess.inputs.numbers import MISSING, AmbiguousNumber, only_mark, parse_number, proven_marks
from assess.inputs.problems import Problem, quoted

_IDENTITY = ("test_id", "series", "drilling", "diameter_mm")
_CONVERTED = ("embedment_mm", "concrete", "fc_cube_MPa")
_NEEDED = {
    **dict.fromkeys((*TENSION_SERIES, "S1", "S2"), (*_CONVERTED, "rib_area")),
    **dict.fromkeys(("S3.1", "S3.2"), _CONVERTED),
    **dict.fromkeys(("9", "10", "11"), ("result",)),
    "16": ("embedment_mm", "exposure"),
    "18": ("embedment_mm", "rib_area"),
}

# Fills cells from outside the register. It also returns the empty cells, by row and column, that it has a problem for.
Completion = Callable[[list[Specimen]], tuple[list[Specimen], Collection[tuple[int, str]]]]


def parse_register(
    data: bytes,
    name: str,
    only_drilling: str | None,
    dates: Order | None = None,
    complete: Completion = lambda specimens: (specimens, ()),
) -> tuple[list[Specimen], list[Problem]]:
    """The specimens without a problem, and the problems. `only_drilling` serves where that column is absent."""
    sheet = read_sheet(data, name)
    problems = list(sheet.problems)
    defaults = {"drilling": only_drilling} if only_drilling and "drilling" not in sheet.columns else {}
    decimal = decimal_marks(sheet.columns, sheet.rows, sheet.decimal, COLUMNS)
    specimens = [_specimen(sheet, row, cells, decimal, defaults, name, problems) for row, cells in sheet.rows]
    if specimens:
        problems += register_problems(specimens, name)
    specimens, explained = complete(with_particulars(specimens, sheet.columns, dates))
    known = {(problem.row, problem.column) for problem in problems}.union(explained)
    absent_columns = set()
    for specimen in specimens:
        for column, message, remedy in _gaps(specimen):
            if (specimen.row, column) in known:
                continue
            if column in sheet.columns:
                problems.append(Problem(name, message, remedy, specimen.row, column, specimen.test_id))
            elif column not in absent_columns:
                problems.append(Problem(name, "the column is missing", "Add it", specimen.row, column))
                absent_columns.add(column)
    problems.sort(key=lambda problem: problem.row or 0)
    faulty = {problem.row for problem in problems if problem.column in _IDENTITY}
    return [s for s in specimens if s.row not in faulty and absent_columns.isdisjoint(_IDENTITY)], problems


def decimal_marks(
    columns: Sequence[str], rows: Rows, usual: str | None, known: Mapping[str, Column]
) -> list[str | None]:
    """For each column: the mark that its own cells prove, or else the one that all the others do."""
    proven = [
        proven_marks({cells[index] for _, cells in rows if index < len(cells)})
        if column in known and known[column].limits
        else set()
        for index, column in enumerate(columns)
    ]
    everywhere = set().union(*proven)
    return [only_mark(marks or everywhere) if everywhere else usual for marks in proven]


def number_in(column: str, cell: str, decimal: str | None) -> float:
    """The arguments of its ValueError are a message and a remedy."""
    try:
        return parse_number(tidy_number(column, cell), decimal)
    except AmbiguousNumber:
        remedy = "Use one decimal mark throughout the column, and no thousands marks"
        raise ValueError(f"{quoted(cell)} may have a decimal or a thousands mark", remedy) from None
    except ValueError:
        raise ValueError(f"{quoted(cell)} is not a number", "Write the number alone, or empty the cell") from None


def _specimen(
    sheet: Sheet,
    row: int,
    cells: list[str],
    decimals: list[str | None],
    defaults: dict[str, str],
    name: str,
    problems: list[Problem],
) -> Specimen:
    specimen = Specimen(row, dict(defaults), {})
    faults = []
    for index, (column, cell) in enumerate(zip(sheet.columns, cells, strict=False)):
        if not cell:
            continue
        if column in COLUMNS and column != "test_id" and is_error(cell):  # an id shows everywhere, and moves no value
            faults.append((column, f"{quoted(cell)} is a spreadsheet error", "Mend or empty the cell"))
        elif column not in COLUMNS or (column in CONDITION_COLUMNS and _is_prose(column, cell, decimals[index])):
            specimen.remarks[column or f"column {index + 1}"] = as_text(cell)
        elif not COLUMNS[column].limits:
            if text := tidy_text(column, cell):
                specimen.texts[column] = text
        elif cell.lower() not in MISSING:
            try:
                specimen.numbers[column] = number_in(column, cell, decimals[index])
            except ValueError as error:
                faults.append((column, error.args[0], error.args[1]))
    problems += [Problem(name, message, remedy, row, column, specimen.test_id) for column, message, remedy in faults]
    return specimen


def _is_prose(column: str, cell: str, decimal: str | None) -> bool:
    """A lab may have kept words under such a heading. They stay its remark, and leave the condition to be confirmed."""
    low, high = COLUMNS[column].limits or (0, 0)
    try:
        return not low <= parse_number(tidy_number(column, cell), decimal) <= high
    except ValueError:
        return cell.lower() not in MISSING


def could_count(specimen: Specimen) -> bool:
    """Whether the row of a test that is left out has all that it would need to count."""
    texts = {column: text for column, text in specimen.texts.items() if column not in {"exclude", "failure_mode"}}
    return not any(_gaps(Specimen(specimen.row, texts, specimen.numbers)))


def lacks(specimen: Specimen, column: str) -> bool:
    """Whether it needs this cell, which is empty."""
    return any(gap[0] == column for gap in _gaps(specimen))


def _gaps(specimen: Specimen) -> Iterator[tuple[str, str, str]]:
    """Cells that the specimen's series needs and lacks, or has and cannot use."""
    filled = specimen.texts.keys() | specimen.numbers.keys()
    for column in _IDENTITY:
        if column not in filled:
            yield column, "the cell is empty", "Every specimen needs it"
    if not specimen.is_needed:
        return
    if not filled.isdisjoint(STRENGTH_COLUMNS):
        filled.add("fc_cube_MPa")
    needed = _NEEDED.get(specimen.series, ())
    if specimen.series == "18" and not filled.isdisjoint({"file", "theta_failure_C", "tc1_C", "tc2_C"}):
        needed += ("sustained_load_kN",)
    for column in needed:
        if column not in filled:
            yield column, f"the cell is empty, but series {specimen.series} needs it", "Fill it in, or exclude the test"
    if "temperature_file" in filled and "file" not in filled:
        yield "file", "the cell is empty, but `temperature_file` is joined to it", "Name the log of the load"
    for column, series in SERIES_WITH.items():
        if column in filled and specimen.series not in series:
            yield column, f"only series {', '.join(series)} have such a file", "Check the series, or empty the cell"
