"""`assessment.xlsx`: every quantity of the trace is a cell, and every equation a live formula."""

from collections import defaultdict
from typing import Any

from assess.campaign.register.columns import TENSION_SERIES
from assess.concrete import CLASSES
from assess.ead330087.declaration import BOND_SYMBOLS
from assess.ead330087.programme.table_a1 import PASS_FAIL
from assess.report.document.blocks import plain
from assess.report.document.numbers import NONE
from assess.report.evaluation import summary
from assess.report.evaluation.title_page import identifier
from assess.report.writers.excel import add_sheet, new_workbook, put_row, saved
from assess.report.writers.excel_formulas import Excel, Place
from assess.results.result import RESPONSIBILITY, Result
from assess.trace import Quantity, Subject
from assess.version import __version__

# The sheets in the order of the evaluation, by the level of their quantities or the series of their specimens.
_SHEETS = {
    "Tension tests": TENSION_SERIES,
    "Slices": ("16",),
    "Other tests": (*PASS_FAIL, "17"),
    "Series": ("series", "adopted"),
    "Slice series": ("series 16",),
    "Sustained load": ("sustained",),
    "Creep": ("creep",),
    "Reductions": ("reduction",),
    "Strengths": ("strength",),
    "Sizes": ("size",),
    "Classes": ("cell",),
    "Seismic tests": ("S1", "S2"),
    "Seismic series": ("series S1", "series S2"),
    "Seismic bond": ("degradation", "seismic"),
    "Splitting tests": ("S3.1", "S3.2"),
    "Splitting": ("energy", "splitting"),
    "Heating tests": ("18",),
    "Fire curve": ("fit", "fit point", "fire"),
    "Fire factors": ("heated", "full capacity"),
    "Anchors": ("anchor",),
    "Cover": ("cover",),
}
_SHEET_OF = {kind: title for title, kinds in _SHEETS.items() for kind in kinds}
_LISTS = {
    "decisions": ("Decisions", [7, 18, 11, 28, 50, 18, 12, 20, 12]),
    "without_decisions": ("Without decisions", [14, 9, 12, 9, 10, 16, 10, 10]),
    "to_confirm": ("To confirm", [30, 14, 70, 7, 55]),
    "looked_up": ("Looked up", [20, 18, 14, 8, 80]),
}
_CONSTANTS = "Constants"
_HEADER_ROWS = 4
_DECIMALS = {"N": "0", "Nmm": "0", "%": "0.0", "°C": "0.0", "N/mm²": "0.00", "mm²": "0.0", "days": "0.0", "min": "0.0"}
_GUIDE = (
    "Every computed value is a formula. The chain runs from left to right through the sheets, "
    "and ends in the ETA tables.",
    "Shaded cells are given: read from a record or the register, or taken from a table. Change one to see its effect.",
    "Forces are in N, lengths in mm and stresses in N/mm². A step of 0 means that none is reached.",
    "What is found on a curve or by a fit (failure loads, energies, Findley's a and b, the fire curve) is given here. "
    "The findings, and which specimens count, do not follow a change either. For those, run the assessment again.",
)


def render_workbook(result: Result) -> bytes:
    return _Writer(result).content()


class _Writer:
    def __init__(self, result: Result) -> None:
        self.result, self.book = result, new_workbook()
        self.values: dict[tuple[str, str], float | str] = {}
        series = {trial.of: trial.specimen.series for trial in result.assessment.trials}
        groups = [group for method in result.assessment.methods for group in method.groups_of("16", "S1", "S2")]
        series |= {group.of: f"series {group.key.series}" for group in groups}
        self.rows: dict[str, dict[Subject, list[Quantity]]] = defaultdict(lambda: defaultdict(list))
        for quantity in result.quantities:
            self.rows[_SHEET_OF.get(series.get(quantity.of, quantity.of.level), _CONSTANTS)][quantity.of].append(
                quantity
            )
        self.constants = [quantity for row in self.rows.pop(_CONSTANTS, {}).values() for quantity in row]
        self.places = {quantity: Place(_CONSTANTS, 3, row) for row, quantity in enumerate(self.constants, 2)}
        self.columns: dict[str, dict[str, Quantity]] = {}
        for title, rows in self.rows.items():
            columns = self.columns[title] = _columns(list(rows.values()))
            numbers = {symbol: number for number, symbol in enumerate(columns, 2)}
            for row, quantities in enumerate(rows.values(), _HEADER_ROWS + 1):
                self.places |= {quantity: Place(title, numbers[quantity.symbol], row) for quantity in quantities}
        self.excel = Excel(self.places)

    def content(self) -> bytes:
        self._guide()
        self._bond_tables()
        self._other_tables()
        self._findings()
        self._listed()
        for title in _SHEETS:
            if title in self.rows:
                self._quantities(title)
        self._constants()
        return saved(self.book, self.values)

    def _cell(
        self, sheet: Any, row: int, column: int, content: str | float, value: float | str, number_format: str
    ) -> None:
        cell = sheet.cell(row, column, content)
        cell.style = "Computed" if isinstance(content, str) else "Given"
        cell.number_format = number_format
        self.values[sheet.title, cell.coordinate] = value

    def _put(self, sheet: Any, quantity: Quantity) -> None:
        place, content = self.places[quantity], self.excel.formula(quantity) if quantity.formula else quantity.value
        is_round = not quantity.formula and round(quantity.value, 4) == quantity.value and quantity.unit != "N"
        number_format = (
            "General"
            if is_round
            else _DECIMALS.get(
                quantity.unit, "0.0" if quantity.value > 20 else "0.000" if abs(quantity.value) >= 0.1 else "0.0####"
            )
        )
        self._cell(sheet, place.row, place.column, content, quantity.value, number_format)

    def _guide(self) -> None:
        sheet = add_sheet(self.book, "Read me", [120])
        put_row(sheet, 1, [self.result.assessment.product.name], "Lead")
        opening = f"{identifier(self.result)}.", f"Evaluation under EAD 330087-01-0601 by assess {__version__}."
        label = summary.page_label(self.result)
        lines = (
            *opening,
            *filter(None, [label]),
            "",
            plain(summary.verdict(self.result).text),
            "",
            *_GUIDE,
            "",
            RESPONSIBILITY,
        )
        for row, line in enumerate(lines, 2):
            put_row(sheet, row, [line], "Wrapped")
            sheet.row_dimensions[row].height = 16 * (1 + len(line) // 105)

    def _bond_tables(self) -> None:
        sheet = add_sheet(self.book, "ETA tables", [22, 9, 8, 9, *[9] * len(CLASSES), 26], "E2")
        put_row(sheet, 1, ["Value", "Drilling", "Years", "φ in mm", *(c.name for c in CLASSES), "State"], "Head")
        assessment, row = self.result.assessment, 1
        firsts = self.result.traced["bond"][:: len(CLASSES)]
        methods = dict(assessment.by_drilling())
        for key, symbol in BOND_SYMBOLS.items():
            for first in firsts:
                place = first["drilling"], first["working_life"], first["diameter"]
                cells = [methods[place[0]].cells.get((*place[1:], concrete.name)) for concrete in CLASSES]
                if not any(cell and symbol in cell for cell in cells):
                    continue
                row += 1
                withheld = first["provisional_seis" if key.endswith("_seis") else "provisional"]
                put_row(sheet, row, [symbol + " in N/mm²" * key.startswith("f_"), *place])
                put_row(sheet, row, ["provisional, not declared" if withheld else "declared"], start=5 + len(CLASSES))
                digits = "0.00" if key.startswith("k_b") else "0.0"
                for column, cell in enumerate(cells, 5):
                    if cell and symbol in cell:
                        gate = cell[symbol if key.endswith("_seis") else "k_b"]
                        step, value = (self.places[each].seen_from(sheet.title) for each in (gate, cell[symbol]))
                        shown = cell[symbol].value if gate.value else NONE
                        formula = f'=IF({step}=0,"{NONE}",{value})'
                        self._cell(sheet, row, column, formula, shown, rf"\({digits}\)" if withheld else digits)
        sheet.auto_filter.ref = f"A1:D{row}"

    def _other_tables(self) -> None:
        declared = [
            (row.get("drilling") or row["name"], row.get("model"), quantity)
            for table in ("seismic_cover", "fire", "tension_anchors")
            for row in self.result.declared[table]
            for quantity in row.values()
            if isinstance(quantity, Quantity)
        ]
        if declared:
            sheet = add_sheet(self.book, "ETA, other values", [20, 18, 12, 8, 18, 90], "A2")
            put_row(sheet, 1, ["For", "Symbol", "Value", "Unit", "Clause", "Meaning"], "Head")
            for row, (owner, model, quantity) in enumerate(declared, 2):
                meaning = quantity.meaning + (f" ({model} function)" if model else "")
                put_row(sheet, row, [owner, quantity.symbol, None, quantity.unit, quantity.clause, meaning])
                self._cell(sheet, row, 3, f"={self.places[quantity].seen_from(sheet.title)}", quantity.value, "General")

    def _findings(self) -> None:
        sheet = add_sheet(self.book, "Findings", [11, 18, 110, 30, 110], "A2")
        put_row(sheet, 1, ["Severity", "Clause", "Finding", "Withholds", "Entries for review.yaml"], "Head")
        for row, finding in enumerate(self.result.traced["findings"], 2):
            keys = "severity", "clause", "message", "withholds", "review_entries"
            put_row(sheet, row, [finding[key] for key in keys], "Wrapped")

    def _listed(self) -> None:
        for name, (title, widths) in _LISTS.items():
            if rows := self.result.traced[name]:
                sheet = add_sheet(self.book, title, widths, "A2")
                put_row(sheet, 1, [key.replace("_", " ").capitalize() for key in rows[0]], "Head")
                for number, row in enumerate(rows, 2):
                    put_row(sheet, number, list(row.values()), "Wrapped")

    def _quantities(self, title: str) -> None:
        rows, columns = self.rows[title], list(self.columns[title].values())
        left_out = {trial.of: trial.left_out for trial in self.result.assessment.trials}
        sources = {
            subject: "; ".join(dict.fromkeys(q.source.partition(", ")[0] for q in quantities if q.source))
            + (f"; left out: {left_out[subject]}" if left_out.get(subject) else "")
            for subject, quantities in rows.items()
        }
        widths = [min(max(len(subject.label) for subject in rows), 60) + 3, *[13.5] * len(columns)]
        sheet = add_sheet(
            self.book, title, [*widths, min(max(map(len, sources.values())), 70) + 8], f"B{_HEADER_ROWS + 1}"
        )
        put_row(sheet, 1, ["", *(quantity.symbol for quantity in columns), "Source" * any(sources.values())], "Head")
        for row, field in enumerate(("unit", "clause", "meaning"), 2):
            put_row(
                sheet, row, [field.capitalize(), *(getattr(quantity, field) for quantity in columns), ""], "Subhead"
            )
        sheet.row_dimensions[3].height, sheet.row_dimensions[_HEADER_ROWS].height = 23, 70
        for row, (subject, quantities) in enumerate(rows.items(), _HEADER_ROWS + 1):
            put_row(sheet, row, [subject.label])
            put_row(sheet, row, [sources[subject] or None], start=len(columns) + 2)
            for quantity in quantities:
                self._put(sheet, quantity)

    def _constants(self) -> None:
        sheet = add_sheet(self.book, _CONSTANTS, [14, 28, 11, 8, 55, 30], "A2")
        put_row(sheet, 1, ["Symbol", "For", "Value", "Unit", "Meaning", "Source"], "Head")
        for row, q in enumerate(self.constants, 2):
            put_row(sheet, row, [q.symbol, q.of.label, None, q.unit, q.meaning, q.source or q.clause])
            self._put(sheet, q)


def _columns(rows: list[list[Quantity]]) -> dict[str, Quantity]:
    """An example of each symbol, in an order that keeps inputs left of what they give."""
    order: list[str] = []
    examples: dict[str, Quantity] = {}
    for quantities in rows:
        for index, quantity in enumerate(quantities):
            if quantity.symbol not in examples:
                examples[quantity.symbol] = quantity
                later = (order.index(other.symbol) for other in quantities[index + 1 :] if other.symbol in order)
                order.insert(min(later, default=len(order)), quantity.symbol)
    return {symbol: examples[symbol] for symbol in order}
