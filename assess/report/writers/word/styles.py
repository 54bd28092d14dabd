"""The styles that the draft is written in: the template's own, and plain ones where it has none."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Pt, RGBColor

from assess.report.writers.word.placeholders import Element

RED = RGBColor(0xB3, 0x26, 0x1E)
CELL, GRID, BULLET = "Table Text", "Table Grid", "List Bullet"


class _Look(NamedTuple):
    """In points. Word stores its own styles under their English names, and other programs under `local_names`."""

    size: float
    before: float
    after: float
    bold: bool = False
    local_names: tuple[str, ...] = ()


_LOOKS = {
    "Title": _Look(18, 0, 4, local_names=("Titel", "Titre")),
    "Subtitle": _Look(11, 0, 10, local_names=("Untertitel", "Sous-titre")),
    "Heading 1": _Look(13, 0, 8, True, ("Überschrift 1", "Titre 1")),
    "Heading 2": _Look(11, 10, 4, True, ("Überschrift 2", "Titre 2")),
    "Caption": _Look(9.5, 10, 4, True, ("Beschriftung", "Légende")),
    BULLET: _Look(10, 0, 3, local_names=("Aufzählungszeichen", "Liste à puces")),
    CELL: _Look(9, 2.5, 2.5),
    "Note": _Look(8.5, 4, 4),
    "Warning": _Look(10, 6, 6),
}
_OF_BLANK_PAGE = {"Normal": _Look(10, 0, 6), "Header": _Look(9, 0, 0), "Footer": _Look(8.5, 0, 0)}
_GRIDS = ("ETA Table", GRID, "Tabellenraster", "Tabellengitternetz", "Grille du tableau")
_BORDERS = "".join(
    f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="auto"/>'
    for side in ("top", "left", "bottom", "right", "insideH", "insideV")
)
_BULLETS = (
    '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>'
    '<w:pPr><w:ind w:left="340" w:hanging="340"/></w:pPr></w:lvl>'
)


def give_own_look(word: Document, locale: str) -> None:
    for language in word.styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), locale)
    for name, look in (_OF_BLANK_PAGE | _LOOKS).items():
        if name in word.styles:
            style = word.styles[name]
            for inherited in style.element.xpath("w:rPr/w:rFonts | w:rPr/w:spacing | w:pPr/w:contextualSpacing"):
                inherited.getparent().remove(inherited)
            style.font.name, style.font.italic, style.font.color.rgb = "Arial", False, RGBColor(0, 0, 0)
            style.paragraph_format.line_spacing = 1.05
            _apply(look, style)


def _apply(look: _Look, style: Element) -> None:
    style.font.size, style.font.bold = Pt(look.size), look.bold
    style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(look.before), Pt(look.after)


def _points(twips: str | None) -> float:
    try:
        return float(twips or 0) / 20
    except ValueError:  # with a unit, as in "6pt"
        return 0


class Styles:
    """`ids` has each style's id by its English name. A German or French Word has ids of its own."""

    def __init__(self, word: Document) -> None:
        self._word, self._all = word, word.styles.element
        self.ids = {
            name: self._found("paragraph", name, *look.local_names) or self._made(name) for name, look in _LOOKS.items()
        }
        self.ids[GRID] = self._found("table", *_GRIDS) or self._made_grid()
        # These would put a number of their own in front of ours.
        self.numbered = {name for name in _LOOKS if self._inherited(name, "w:pPr/w:numPr/w:numId/@w:val") or ""}
        self.bullet_list = None if BULLET in self.numbered else self._made_list()
        self.cell_size = float(self._inherited(CELL, "w:rPr/w:sz/@w:val") or 20) / 2
        self.room_before = {name: _points(self._inherited(name, "w:pPr/w:spacing/@w:before")) for name in _LOOKS}

    def _found(self, kind: str, *names: str) -> str | None:
        ids = {(s.name_val or "").casefold(): s.styleId for s in self._all.xpath(f"w:style[@w:type='{kind}']")}
        return next((ids[name.casefold()] for name in names if name.casefold() in ids), None)

    def _inherited(self, name: str, path: str) -> str | None:
        found = next((value for style in self._lineage(self.ids[name]) for value in style.xpath(path)), None)
        return None if found == "0" else found

    def _lineage(self, style_id: str | None) -> Iterator[Element]:
        by_id = {style.styleId: style for style in self._all.style_lst}
        while (style := by_id.pop(style_id, None)) is not None:
            yield style
            style_id = style.basedOn_val

    def _added(self, name: str, kind: WD_STYLE_TYPE, is_words_own: bool) -> Element:
        taken = {text.casefold() for text in self._all.xpath("w:style/@w:styleId | w:style/w:name/@w:val")}
        names = (f"{name}{' ETA' * n}" for n in count())
        free = next(each for each in names if taken.isdisjoint({each.casefold(), each.casefold().replace(" ", "")}))
        style = self._word.styles.add_style(free, kind, builtin=is_words_own and free == name)
        style.base_style = self._word.styles.default(kind)
        return style

    def _made(self, name: str) -> str:
        look = _LOOKS[name]
        style = self._added(name, WD_STYLE_TYPE.PARAGRAPH, bool(look.local_names))
        _apply(look, style)
        layout = style.paragraph_format
        if name != BULLET:
            layout.alignment, layout.first_line_indent, layout.line_spacing = 0, 0, 1.0
        if name == CELL:
            layout.left_indent = layout.right_indent = 0
        if name == "Warning":
            style.font.color.rgb = RED
        if name.startswith("Heading"):
            style.element.pPr.append(parse_xml(f'<w:outlineLvl {nsdecls("w")} w:val="{int(name[-1]) - 1}"/>'))
        return style.style_id

    def _made_grid(self) -> str:
        style = self._added(GRID, WD_STYLE_TYPE.TABLE, True)
        style.element.append(parse_xml(f"<w:tblPr {nsdecls('w')}><w:tblBorders>{_BORDERS}</w:tblBorders></w:tblPr>"))
        return style.style_id

    def _made_list(self) -> int:
        main: Element = self._word.part
        if not any(link.reltype == RELATIONSHIP_TYPE.NUMBERING for link in main.rels.values()):
            empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
            part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, main.package)
            main.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
        lists = main.numbering_part.element
        free = max(map(int, lists.xpath("w:abstractNum/@w:abstractNumId")), default=0) + 1
        kind = parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="{free}">{_BULLETS}</w:abstractNum>')
        lists.insert(len(lists.xpath("w:numPicBullet | w:abstractNum")), kind)
        return lists.add_num(free).numId
