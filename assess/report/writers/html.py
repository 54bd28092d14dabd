"""A document as one HTML file that needs no network. Every traced value opens its derivation."""

import json
from collections.abc import Iterator, Sequence
from importlib.resources import files

from jinja2 import Environment
from markupsafe import Markup, escape

from assess.report.document import blocks as doc
from assess.report.document.notation import ATOM, POWER, Notation, Piece, symbol_parts
from assess.report.document.numbers import with_unit
from assess.trace import Quantity, ancestry


class _Html(Notation):
    def symbol(self, name: str) -> str:
        base, subscript, argument = map(escape, symbol_parts(name))
        lowered = f"<sub>{subscript}</sub>" if subscript else ""
        return (f"<i>{base}</i>" if len(base) == 1 else f"{base}") + f"{lowered}{argument}"

    def word(self, text: str) -> str:
        return str(escape(text))

    def sign(self, sign: str) -> str:
        return str(escape(sign))

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return Piece(f"{self.bracket(base, ATOM)}<sup>{exponent.text}</sup>", POWER)


HTML = _Html()


def render_html(document: doc.Document, images: doc.Images) -> bytes:
    page = Page(images)
    body = "\n".join(part for block in document.blocks for part in page.block(block))
    templates = files("assess.report.writers") / "templates"
    html = Environment(autoescape=True, keep_trailing_newline=True).from_string(
        (templates / "page.html").read_text("utf-8")
    )
    return html.render(
        title=doc.printable(document.title),
        subtitle=doc.printable(document.subtitle),
        label=document.label,
        identifier=doc.printable(document.identifier),
        css_identifier=Markup("".join(f"\\{ord(letter):06x}" for letter in doc.printable(document.identifier))),
        contents=page.contents,
        body=Markup(body),
        data=Markup(json.dumps(page.data(document), ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")),
        style=Markup((templates / "page.css").read_text("utf-8")),
        script=Markup((templates / "derivation.js").read_text("utf-8")),
    ).encode()


class Page:
    """Blocks as markup. `numbers` has the quantities that its buttons stand for."""

    def __init__(self, images: doc.Images) -> None:
        self.images = images
        self.numbers: dict[Quantity, int] = {}
        self.contents: list[tuple[int, Markup]] = []
        self.curves: dict[str, list[tuple[int, int]]] = {}  # test id → figure and curve
        self.figures = 0

    def number(self, quantity: Quantity) -> int:
        return self.numbers.setdefault(quantity, len(self.numbers))

    def inline(self, inline: doc.Inline) -> str:
        return "".join(map(self.run, doc.runs(inline)))

    def run(self, run: doc.Run) -> str:
        if isinstance(run, str):
            return str(escape(run))
        if isinstance(run, doc.Symbol):
            return HTML.symbol(run.name)
        if isinstance(run, doc.Traced):
            numbers = " ".join(str(self.number(quantity)) for quantity in run.quantities)
            return f'<button data-q="{numbers}">{escape(run.text)}</button>'
        tag = {doc.Strong: "strong", doc.Raised: "sup", doc.Unit: "small"}[type(run)]
        return f"<{tag}>{escape(run.text)}</{tag}>"

    def block(self, block: doc.Block) -> Iterator[str]:
        match block:
            case doc.Heading(text, level):
                if level <= 2:
                    self.contents.append((level, Markup(self.inline(text))))
                anchor = f' id="part-{len(self.contents)}"' if level <= 2 else ""
                yield f"<h{level + 1}{anchor}>{self.inline(text)}</h{level + 1}>"
            case doc.Paragraph(text, tone, leads):
                yield f'<p class="{tone}{" leads" * leads}">{self.inline(text)}</p>'
            case doc.Bullets(items):
                yield "<ul>" + "".join(f"<li>{self.inline(item)}</li>" for item in items) + "</ul>"
            case doc.Table():
                yield from self.table(block)
            case doc.Gallery(plots, columns):
                yield f'<div class="gallery of-{columns}">' + "".join(map(self.figure, plots)) + "</div>"
            case doc.Working(quantities):
                yield from map(self.working, quantities)
            case doc.Signatures(statement, roles):
                lines = "".join(f"<p>{escape(role)}</p>" for role in roles)
                yield f'<div class="short"><p>{escape(statement)}</p><div class="signatures">{lines}</div></div>'

    def table(self, table: doc.Table) -> Iterator[str]:
        def row(tag: str, cells: Sequence[doc.Inline]) -> str:
            pairs = zip(cells, table.align, strict=True)
            return (
                "<tr>"
                + "".join(f'<{tag} class="{align}">{self.inline(cell)}</{tag}>' for cell, align in pairs)
                + "</tr>"
            )

        yield f'<div class="table{" short" * (len(table.rows) < 16)}"><table class="{"wide" * ("w" in table.align)}">'
        if table.caption:
            yield f"<caption>{self.inline(table.caption)}</caption>"
        if any(table.header):
            yield f"<thead>{row('th', table.header)}</thead>"
        yield "<tbody>" + "\n".join(row("td", cells) for cells in table.rows) + "</tbody></table>"
        yield f'<p class="small">{self.inline(table.note)}</p></div>' if table.note else "</div>"

    def figure(self, plot: doc.Plot) -> str:
        self.figures += 1
        for curve, test_id in enumerate(plot.specimens):
            self.curves.setdefault(test_id, []).append((self.figures, curve))
        svg = self.images[plot.drawing].decode().replace("<svg ", '<svg role="img" ', 1)
        svg = svg.replace('<g id="specimen-', '<g data-curve="')  # ids would repeat in the page
        return f'<figure id="figure-{self.figures}">{svg}<figcaption>{self.inline(plot.caption)}</figcaption></figure>'

    def working(self, quantity: Quantity) -> str:
        result = self.run(doc.Traced(with_unit(quantity), (quantity,)))
        about = "; ".join(filter(None, (quantity.clause, quantity.of.label)))
        steps = dict.fromkeys((HTML.symbol(quantity.symbol), HTML.symbolic(quantity), HTML.substituted(quantity)))
        return (
            f'<div class="working"><p>{escape(quantity.meaning)} <span>{self.inline(about)}</span></p>'
            f"<p>{' = '.join(steps)} = {result}</p></div>"
        )

    def data(self, document: doc.Document) -> dict[str, object]:
        """What the derivations need. Texts stand once and are referred to by number, which halves the file."""
        for quantity in ancestry(list(self.numbers)):
            self.number(quantity)
        texts: dict[str, int] = {}
        rows = []
        for q in self.numbers:
            markup = (HTML.symbol(q.symbol), *((HTML.symbolic(q), HTML.substituted(q)) if q.formula else ("", "")))
            literal = (with_unit(q, 5), q.of.label, q.of.level, q.clause, q.meaning, q.source)
            fields = [texts.setdefault(text, len(texts)) for text in (*markup, *map(doc.printable, literal))]
            rows.append([*fields, [self.numbers[parent] for parent in dict.fromkeys(q.parents())]])
        specimens = [
            [doc.printable(test_id), [*map(doc.printable, lines)], self.curves.get(test_id, [])]
            for test_id, lines in document.specimens.items()
        ]
        return {"texts": list(texts), "quantities": rows, "specimens": specimens}
