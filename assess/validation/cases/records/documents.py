"""The declared tables in the documents."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias
from zipfile import ZipFile

import lxml.etree
import lxml.html
import openpyxl

from assess import api
from assess.report.document.blocks import Document, Gallery
from assess.report.evaluation import characteristics, summary
from assess.report.writers.html import render_html
from assess.results.result import Result
from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.ead.drafts import Draft
from assess.validation.cases.ead.printed import CLASSES
from assess.validation.cases.ead.whole.register import LIVES, SIZES, uneven_campaign
from assess.validation.cases.ead.whole.second_route import SecondRoute, design_strength, efficiency, steps

ByClass: TypeAlias = dict[tuple[str, float, float], Sequence[float | None]]  # by symbol, working life and size
_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_SYMBOLS = ("α_lb", "k_b", "f_bd,PIR", "k_b,seis", "f_bd,PIR,seis")
_ANCHOR = {"name": "Bolt", "thread": "M16", "steel": "stainless", "f_uk": 700, "rebar_diameter": 16, "rebar_f_uk": 540}
_ANCHOR_N = [math.pi * 8**2 * strength for strength in (540, 20, 15, 13, 10)]  # its bar governs
# For each language, the headings over the covers, which alone tell the two columns apart.
_HEADINGS = {
    "en": (["Without drilling aid", "With drilling aid"], ["To the first edge", "To the second edge"]),
    "de": (["Ohne Bohrhilfe", "Mit Bohrhilfe"], ["Zum ersten Rand", "Zum zweiten Rand"]),
}


@dataclass
class _Read:
    """A document's text, with decimal points and with no mark for what is set low."""

    paragraphs: list[str] = field(default_factory=list)
    tables: list[tuple[str, list[list[str]]]] = field(default_factory=list)

    def rows(self, caption: str) -> list[list[str]]:
        (found,) = (rows for title, rows in self.tables if re.search(caption, title))
        return found

    def by_class(self, symbol: str) -> Iterator[tuple[tuple[str, float, float], list[float | None]]]:
        for title, (header, *rows) in self.tables:
            if header[1:] == CLASSES and re.search(rf" {symbol.replace('_', '')}[: ]", title):
                for sizes, *printed in rows:
                    ends = _numbers(sizes)
                    for life in _numbers(title.rpartition(";")[2]):
                        for size in (size for size in SIZES if ends[0] <= size <= ends[-1]):
                            yield (symbol, life, size), list(map(_figure, printed))


def _plain(text: str) -> str:
    return " ".join(re.sub(r"(?<=\d),(?=\d)", ".", text).split())


def _numbers(text: str) -> list[float]:
    return [float(each) for each in re.findall(r"\d+(?:\.\d+)?", text)]


def _figure(content: Any) -> float | None:
    return None if content in {None, "–"} else float(content)


def _from_word(path: Path) -> _Read:
    def text(element: Any) -> str:
        return _plain("".join(run.text or "" for run in element.iter(f"{_WORD}t")))

    def span(cell: Any) -> int:
        return next((int(each.get(f"{_WORD}val")) for each in cell.iter(f"{_WORD}gridSpan")), 1)

    read = _Read()
    with ZipFile(path) as archive:
        document = lxml.etree.fromstring(archive.read("word/document.xml"))
    for block in document.iter(f"{_WORD}p", f"{_WORD}tbl"):
        if block.tag == f"{_WORD}p":
            read.paragraphs.append(text(block))
        else:
            rows = [row.findall(f"{_WORD}tc") for row in block.findall(f"{_WORD}tr")]
            cells = [[text(cell) for cell in row for _ in range(span(cell))] for row in rows]
            read.tables.append((read.paragraphs[-1] if read.paragraphs else "", cells))
    return read


def _from_html(result: Result) -> _Read:
    """Only the sections with declared values, as the figures and studies of the others take seconds."""
    (method,) = result.assessment.methods
    blocks = [*summary.summary(result), *characteristics.sections(method), *characteristics.anchors_and_cover(result)]
    shown = [each for each in blocks if not isinstance(each, Gallery)]
    page = lxml.html.fromstring(render_html(Document("Synthetic mortar", "", "", shown), {}).decode())
    read = _Read([_plain(each.text_content()) for each in page.iter("p")])
    for table in page.iter("table"):
        cells = [
            [_plain(cell.text_content()) for cell in row for _ in range(int(cell.get("colspan", 1)))]
            for row in table.iter("tr")
        ]
        read.tables.append((_plain("".join(each.text_content() for each in table.iter("caption"))), cells))
    return read


def _campaign(folder: Path) -> Draft:
    """With splitting tests too weak for a cover of 2φ, so that the seismic covers differ too."""
    draft = uneven_campaign(folder)
    draft.product["tension_anchors"] = [_ANCHOR]
    for row in (row for row in draft.rows if row["series"] == "S3.2"):
        row |= {column: 0.7 * load for column, load in row.items() if column.endswith("_kN")}
    return draft


def _expected(route: SecondRoute) -> ByClass:
    expected: ByClass = {}
    for life in LIVES:
        total = route.reductions(life)[-1]
        for size in SIZES:
            static, seismic = steps(*route.reduced(size, total)), route.seismic_steps(size, total)
            factors = route.amplification(size, total)
            rows = (factors, efficiency(static), design_strength(static, size))
            rows_seismic = (efficiency(seismic), design_strength(seismic, size))
            expected |= {(symbol, life, size): row for symbol, row in zip(_SYMBOLS, rows + rows_seismic, strict=True)}
            expected["α_lb,seis", life, size] = [step and each for step, each in zip(seismic, factors, strict=True)]
    return expected


def _bond(where: str, symbols: Sequence[str], expected: ByClass, read: Sequence[tuple[Any, Any]]) -> Value:
    """A row has to be there once, with each of its nine figures."""
    right = [
        sum([row for at, row in read if at == place] == [expected[place]] for place in expected if place[0] == symbol)
        for symbol in symbols
    ]
    name = f"{where}: rows with nine figures as calculated, of {'; '.join(symbols)}"
    return value(name, [len(LIVES) * len(SIZES)] * len(symbols), right)


def _printed(where: str, read: _Read, language: str, symbols: Sequence[str], expected: ByClass) -> Iterator[Value]:
    yield _bond(where, symbols, expected, [each for symbol in symbols for each in read.by_class(symbol)])
    header, *rows = read.rows("cmin$")
    covers = [[25, base, 0.06, 2, base, 0.02, 2] for base in (30, 40)]
    obtained = [[_numbers(" ".join(row[1:])) for row in rows], [row[1][0] for row in rows]]
    yield value(f"{where}: the figures of c_min, under and from φ25", [covers, ["<", "≥"]], obtained)
    seismic_header, *rows = read.rows("cmin,seis$")
    obtained = [row[2:] for row in rows]
    yield value(f"{where}: c_min,seis at an edge and a corner", [["≥ 4 φ", "≥ 8 φ"], ["≥ 6 φ", "≥ 6 φ"]], obtained)
    yield value(f"{where}: the headings of both", _HEADINGS[language], [header[2:], seismic_header[2:]])
    header, row = read.rows("NRk,s,fi")
    loads = [float(row[header.index(name)]) for name in ("NRk,s", "R30", "R60", "R90", "R120")]
    yield value(f"{where}: N_Rk,s and R30 to R120 in kN", [n / 1000 for n in _ANCHOR_N], loads, absolute=0.0051)


def _workbook(path: Path, expected: ByClass, fire: list[float]) -> Iterator[Value]:
    with path.open("rb") as file:
        book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        (header, *rows), others, covers = (list(book[s].values) for s in ("ETA tables", "ETA, other values", "Cover"))
    read = [
        ((str(row[0]).split()[0], *row[2:4]), [_figure(row[header.index(name)]) for name in CLASSES]) for row in rows
    ]
    yield _bond("Workbook", _SYMBOLS, expected, read)
    stated = {row[1]: row[2] for row in others}
    obtained = [stated[symbol] for symbol in ("a", "b", "θ_max", "reduced")]
    yield value("Workbook: a, b and θ_max in fire, and 0 for no reduced seismic cover", [*fire, 0], obtained)
    loads = [stated[f"N_Rk,s{end}"] for end in ("", ",fi,R30", ",fi,R60", ",fi,R90", ",fi,R120")]
    yield value("Workbook: N_Rk,s and R30 to R120 in N", _ANCHOR_N, loads, relative=0.0003)
    by_size = {row[0]: [row[covers[0].index(name)] for name in ("l_v,max", "c_min", "c_min,aid")] for row in covers}
    name = "Workbook: l_v,max and c_min without and with an aid in mm, of φ16, φ25 and φ36"
    yield value(name, [[1000, 90, 50], [1000, 100, 60], [1000, 100, 72]], [by_size[f"HD, φ{d}"] for d in (16, 25, 36)])


@case(Origin.OTHER_ROUTE, "the register of the whole campaign, by EAD 330087, 2.2.1 to 2.2.9, Tables 1.1, 1.2 and 2.6")
def declared_tables(folder: Path) -> Iterator[Value]:
    """Each declared table is read back, from a campaign whose sizes, working lives and actions all differ."""
    (folder / "campaign").mkdir()
    draft = _campaign(folder / "campaign")
    result, route = draft.run(), SecondRoute(draft.rows)
    a, b, _ = route.fire_curve("exponential")
    fire = [float(f"{a:.5g}"), float(f"{b:.4g}"), int(max(route.failure_temperatures()))]
    expected, function = _expected(route), f"{fire[0]} · e−{fire[1]} · θ"
    for language, name, formats in (("en", "English", ["docx", "xlsx"]), ("de", "German", ["docx"])):
        api.write(result, folder / language, formats, jobs=1, language=language)
        annex, where = _from_word(folder / language / "eta-annex.docx"), f"Annex in {name}"
        yield from _printed(where, annex, language, [*_SYMBOLS, "α_lb,seis"], expected)
        lines = [f"θ ≤ {fire[2]} °C: kfi(θ) = {function} / (fbd,PIR · 4.3) ≤ 1.0", f"θ > {fire[2]} °C: kfi(θ) = 0"]
        yield value(f"{where}: fire", lines, [each for each in annex.paragraphs if "°C: kfi(θ)" in each])
        strengths = _numbers(" ".join(annex.tables[-1][1][1]))
        yield value(f"{where}: σ_Rk,s,fi of the bolt in N/mm², R30 to R120", [30, 25, 20, 16], strengths)
        (depths,) = ([float(row[2]) for row in rows[1:]] for _, rows in annex.tables if "lv,max" in "".join(rows[0]))
        yield value(f"{where}: l_v,max in mm of each size", [1000] * len(SIZES), depths)
    yield from _workbook(folder / "en" / "assessment.xlsx", expected, fire)
    report = _from_html(result)
    yield from _printed("Report in HTML", report, "en", _SYMBOLS, expected)
    header, row = report.rows("^Bond in fire")
    obtained = [float(row[header.index(name)]) for name in ("a", "b", "θmax in °C")]
    yield value("Report in HTML: a, b and θ_max in fire", fire, obtained)
    stated = re.findall(r"function is fbm\(θ\) = (.*?) N/mm²", " ".join(report.paragraphs))
    yield value("Report in HTML: the function in fire", [function], stated)
