"""A document as PDF, typeset by Typst. Text goes in as string literals, so it can never be taken for markup."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from importlib.resources import files
from pathlib import Path
from subprocess import PIPE

from assess.inputs.breakdowns import Breakdown
from assess.inputs.problems import Problem
from assess.report.child_process import end, start_python
from assess.report.document import blocks as doc
from assess.report.document.notation import ATOM, CHOICE, POWER, Notation, Piece, symbol_parts
from assess.report.document.numbers import with_unit
from assess.report.writers import fonts
from assess.trace import Quantity

_ALIGN = {"l": "left", "w": "left", "c": "center", "r": "right"}
_UNDATED = date(1980, 1, 1)  # PDF/A demands a date, and the same input has to give the same bytes
_LETTERS_IN_NARROW_COLUMN = 25
_LINES_ON_HALF_A_PAGE = 24
_SIGNS = {"·": "dot", "−": "-", "≤": "<=", "≥": ">="}


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


class _Math(Notation):
    longest_list = 6

    def symbol(self, name: str) -> str:
        base, subscript, argument = symbol_parts(name)
        head = f"italic({_string(base)})" if len(base) == 1 else self.word(base)
        return (f"attach({head}, br: {self.word(subscript)})" if subscript else head) + (
            argument and f" {self.word(argument)}"
        )

    def word(self, text: str) -> str:
        return f" upright({_string(text)}) "

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign, sign)

    def divide(self, left: Piece, right: Piece) -> Piece:
        return Piece(f"frac({left.text}, {right.text})", POWER)

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return Piece(f"attach({self.bracket(base, ATOM)}, tr: {exponent.text})", POWER)

    def choose(self, condition: Piece, then: Piece, otherwise: Piece) -> Piece:
        return Piece(f'cases({then.text} & quad "if" {condition.text}, {otherwise.text} & quad "otherwise")', CHOICE)

    def call(self, name: str, arguments: list[Piece]) -> Piece:
        return Piece(f"sqrt({arguments[0].text})") if name == "sqrt" else super().call(name, arguments)


_MATH = _Math()


def render_pdf(document: doc.Document, images: doc.Images, on_notice: Callable[[str], None]) -> bytes:
    with typesetting(document, images, on_notice) as pdf:
        return pdf()


@contextmanager
def typesetting(
    document: doc.Document, images: doc.Images, on_notice: Callable[[str], None]
) -> Iterator[Callable[[], bytes]]:
    """Typesets in another process while the block runs. Its value is called for the PDF."""
    source = [
        (files("assess.report.writers") / "templates" / "page.typ").read_text("utf-8"),
        f"#show: report.with({_heading(document)})",
        *(_attached(number, each) for number, each in enumerate(document.attachments)),
        *(_block(block, images) for block in document.blocks),
    ]
    text = "\n\n".join(source)
    missing = fonts.missing_in(text)
    with _typesetter(fonts.boxed(text, missing).encode(), *(each.content for each in document.attachments)) as pdf:
        if missing:
            on_notice(fonts.notice_of(missing))
        yield pdf


def _heading(document: doc.Document) -> str:
    texts = document.title, document.subtitle, document.label, document.identifier
    day = document.issued or (_UNDATED if document.attachments else None)
    issued = f"datetime(year: {day.year}, month: {day.month}, day: {day.day})" if day else "none"
    has_title_page = doc.Contents() in document.blocks
    return ", ".join((*(_string(doc.printable(text)) for text in texts), issued, str(has_title_page).lower()))


def _attached(number: int, attachment: doc.Attachment) -> str:
    kind = "application/json" if attachment.name.endswith(".json") else "text/plain"
    return f"#attached({', '.join(map(_string, (attachment.name, attachment.description, kind, str(number))))})"


@contextmanager
def _typesetter(source: bytes, *attachments: bytes) -> Iterator[Callable[[], bytes]]:
    try:
        process = start_python(str(Path(__file__).with_name("typesetter.py")), str(fonts.folder()), stderr=PIPE)
    except OSError as error:
        raise _failure(f"the typesetter does not start ({error.strerror})") from None

    def pdf() -> bytes:
        content, complaints = process.communicate()
        if process.returncode:
            last_line = complaints.decode(errors="replace").strip().rpartition("\n")[2]
            raise _failure(last_line or "the typesetter was stopped")
        return content

    try:
        assert process.stdin
        with suppress(OSError):  # it has died, and `pdf` will say why
            parts = source, *attachments
            process.stdin.writelines([b" ".join(b"%d" % len(part) for part in parts), b"\n", *parts])
            process.stdin.flush()
        yield pdf
    finally:
        end(process)


def _failure(cause: str) -> Breakdown:
    remedy = "Check the free memory, or leave out this format"
    return Breakdown(Problem("the PDF", f"it cannot be typeset: {cause}", remedy))


def _inline(inline: doc.Inline) -> str:
    return "[" + "".join(map(_run, doc.runs(inline))) + "]"


def _cell(cell: doc.Inline) -> str:
    """A bare string where that will do, as it is quicker to typeset."""
    if isinstance(cell, doc.Traced) and " " not in cell.text:
        return _string(cell.text)
    return _inline(cell)


def _run(run: doc.Run) -> str:
    if isinstance(run, str):
        return "#" + _string(
            re.sub(r"(\S{32})(?=\S{8})", "\\1\u200b", run) if len(run) != 64 else run
        )  # long paths may break
    if isinstance(run, doc.Symbol):
        return f"#subscripted({', '.join(map(_string, symbol_parts(run.name)))})"
    function = {doc.Strong: "strong", doc.Raised: "super", doc.Unit: "unit", doc.Traced: "box"}[type(run)]
    return f"#{function}({_string(run.text)})"


def _array(items: Sequence[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _block(block: doc.Block, images: doc.Images) -> str:
    match block:
        case doc.Heading(text, level):
            return "#pagebreak(weak: true)\n" * block.starts_page + f"#heading(level: {level}, {_inline(text)})"
        case doc.Paragraph(text, tone, leads):
            paragraph = f"#toned({_string(tone)}, {_inline(text)})"
            return f"#block(sticky: true)[{paragraph}]" if leads else paragraph
        case doc.Bullets(items):
            return f"#list(..{_array([_inline(item) for item in items])})"
        case doc.Table() if block.groups:
            return _grouped(block)
        case doc.Table(caption, header, rows, align):
            stretched = "w" if "w" in align or len(align) < 8 else "cr"
            widths = _array(["1fr" if letter in stretched else "auto" for letter in align])
            titles = _array([_inline(title) for title in header] if any(header) else [])
            cells = _array([_cell(cell) for row in rows for cell in row])
            aligns = _array([_ALIGN[letter] for letter in align])
            name, note = (_inline(text) if text else "none" for text in (caption, block.note))
            return f"#listing({name}, {widths}, {aligns}, {titles}, {cells}, {note}, {str(_is_wordy(rows)).lower()})"
        case doc.Gallery(plots, columns):
            pairs = [_array([f"bytes({_string(images[p.drawing].decode())})", _inline(p.caption)]) for p in plots]
            return f"#gallery({columns}, {_array(pairs)})"
        case doc.Working(quantities):
            return "\n".join(map(_working, quantities))
        case doc.Contents():
            return "#contents()"
        case doc.Signatures(statement, roles):
            return f"#signatures({_inline(statement)}, {_array([_inline(role) for role in roles])})"


def _is_wordy(rows: Sequence[Sequence[doc.Inline]]) -> bool:
    """Whether they might fill half a page, if their columns are narrow."""
    longest = (max((len(doc.plain(cell)) for cell in row), default=0) for row in rows)
    return sum(1 + length // _LETTERS_IN_NARROW_COLUMN for length in longest) > _LINES_ON_HALF_A_PAGE


def _grouped(table: doc.Table) -> str:
    spans = _array([_array([_inline(title), str(count)]) for title, count in table.spans])
    titles, aligns = _array(list(map(_inline, table.header))), _array([_ALIGN[letter] for letter in table.align])
    starts, cells = _array(list(map(str, table.groups))), _array([_cell(cell) for row in table.rows for cell in row])
    return f"#grouped({_inline(table.caption)}, {spans}, {aligns}, {titles}, {starts}, {cells})"


def _working(quantity: Quantity) -> str:
    about = "; ".join(filter(None, (quantity.clause, quantity.of.label)))
    formula = f"$ {_MATH.symbol(quantity.symbol)} = {_MATH.symbolic(quantity)} $"
    numbers = f"$ = {_MATH.substituted(quantity)} = bold({_MATH.word(with_unit(quantity))}) $"
    return f"#working({_inline(quantity.meaning)}, {_inline(about)}, {formula}, {numbers})"
