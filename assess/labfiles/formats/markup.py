"""Tables that Excel opens although they are no workbook: HTML, MHTML and the XML of Excel 2003.

One tolerant parser serves all three. It expands no declared entity and fetches nothing.
"""

import email
import re
from html.parser import HTMLParser

from assess.inputs import limits
from assess.inputs.numbers import STORED
from assess.inputs.problems import refusal
from assess.inputs.text import decode
from assess.labfiles.vocabulary import KNOWN_WORDS

Sheets = dict[str, list[list[str]]]

_OPENS_WITH_A_TAG = re.compile(r"\s{0,2000}<")
_TABLE_TAG = re.compile(r"<(?:\w+:)?(?:html|table|workbook)[\s>]", re.IGNORECASE)
_MIME = re.compile(r"(?:[\w-]+:.*\n(?:[ \t].*\n){0,5}){0,10}?MIME-Version:", re.IGNORECASE)
_STORED_NUMBER = re.compile(r"-?\d+\.\d+")
_HEAD_CHARACTERS = 100_000
_ROWS, _CELLS = {"tr", "row"}, {"td", "th", "cell"}
_UNSEEN = {"script", "style", "title", "xml", "comment", "documentproperties", "excelworkbook", "worksheetoptions"}
_BREAKS = {"br", "p", "div", "caption", "h1", "h2", "h3", "h4", "li"}


def is_markup(text: str) -> bool:
    return bool(_OPENS_WITH_A_TAG.match(text) and _TABLE_TAG.search(text, 0, _HEAD_CHARACTERS))


def is_web_archive(text: str) -> bool:
    return "ime-version:" in text[:1000].lower() and bool(_MIME.match(text, 0, 2000))


def read_web_archive(data: bytes, name: str) -> Sheets:
    """Each page with a table is a sheet."""
    sheets: Sheets = {}
    for number, part in enumerate(email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf")).walk(), 1):
        if part.get_content_type() == "text/html" and isinstance(page := part.get_payload(decode=True), bytes):
            title = str(part.get("Content-Location", number)).rpartition("/")[2].partition(".")[0]
            found = read_markup(decode(page, name, None, KNOWN_WORDS)[0], name)
            sheets[f"{title} {number}" if title in sheets else title] = [row for rows in found.values() for row in rows]
    return sheets


def read_markup(text: str, name: str) -> Sheets:
    """The tables of a web page stand under one another on one sheet, with the text between them."""
    parser = _Parser(name)
    try:
        parser.feed(text)
        parser.close()
    except (AssertionError, ValueError) as error:  # how the parser tells of a broken declaration or entity
        raise refusal(name, f"the HTML or XML is damaged ({error})", "Open it in Excel and save it as xlsx") from None
    parser.end_row()
    return {title: rows for title, rows in parser.sheets.items() if rows}


class _Parser(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name
        self.rows: list[list[str]] = []
        self.sheets: Sheets = {"1": self.rows}
        self.row: list[str] = []
        self.pieces: list[str] = []
        self.cell: dict[str, str] | None = None  # its attributes, while one is open
        self.covered: dict[int, int] = {}  # column → the last row that a cell above reaches down to
        self.unseen = ""
        self.cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, given = tag.rpartition(":")[2], {key.rpartition(":")[2]: value or "" for key, value in attrs}
        if self.unseen or tag in _UNSEEN:
            self.unseen = self.unseen or tag
        elif tag in _CELLS:
            self._end_cell()
            self.pieces, self.cell = [], given
            self._fill_to(_count(given, "index") - 1)
            while self.covered.get(len(self.row), -1) >= len(self.rows):
                self._fill_to(len(self.row) + 1)
        elif tag in _ROWS or tag == "table":
            self.end_row()
        elif tag == "worksheet":
            self.end_row()
            self.rows, self.covered = self.sheets.setdefault(given.get("name", ""), []), {}
        elif tag == "data" and self.cell is not None:
            self.cell["type"] = given.get("type", "")
        elif tag == "sup":
            self.pieces.append("^")
        elif tag in _BREAKS:
            self.pieces.append("\n")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if self.unseen:
            self.unseen = "" if tag == self.unseen else self.unseen
        elif tag in _CELLS:
            self._end_cell()
        elif tag in _ROWS or tag == "table":
            self.end_row()

    def handle_data(self, data: str) -> None:
        if not self.unseen:
            self.pieces.append(data)

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def end_row(self) -> None:
        self._end_cell()
        if self.row:
            self.rows.append(self.row)
        else:
            self.rows += [line.split("\t") for line in "".join(self.pieces).split("\n") if line.strip()]
        self.row, self.pieces = [], []

    def _end_cell(self) -> None:
        if self.cell is None:
            return
        # Excel keeps the unrounded number of a web page in the attribute x:num.
        text = self.cell.get("num") or " ".join("".join(self.pieces).split())
        is_stored = self.cell.get("num") or self.cell.get("type") == "Number"
        first = len(self.row)
        self._fill_to(first + max(_count(self.cell, "colspan"), _count(self.cell, "mergeacross") + 1))
        self.row[first] = text + STORED if is_stored and _STORED_NUMBER.fullmatch(text) else text
        if (below := _count(self.cell, "rowspan") - 1) > 0:
            self.covered |= dict.fromkeys(range(first, len(self.row)), len(self.rows) + below)
        self.pieces, self.cell = [], None

    def _fill_to(self, length: int) -> None:
        self.cells += max(length - len(self.row), 0)
        if self.cells > limits.WORKBOOK_CELLS:
            message = f"the tables expand to more than {limits.WORKBOOK_CELLS} cells"
            raise refusal(self.name, message, "Export the measured values as CSV")
        self.row += [""] * (length - len(self.row))


def _count(attributes: dict[str, str], key: str) -> int:
    digits = attributes.get(key, "")
    return int(digits) if digits.isdecimal() and len(digits) < 7 else 0
