"""Templates as a German Word stores them, written as plain XML, and pictures. All are synthetic."""

import io
import zipfile

from PIL import Image, ImageDraw

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
SPACES = (
    f'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="{OFFICE}" '
    f'xmlns:wp="{DRAWING}/wordprocessingDrawing" xmlns:a="{DRAWING}/main" xmlns:pic="{DRAWING}/picture"'
)
WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml"
SIDES = ("top", "left", "bottom", "right")
PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'
FRAME = "<w:pgBorders>" + "".join(f'<w:{s} w:val="single" w:sz="8" w:space="8"/>' for s in SIDES) + "</w:pgBorders>"
NUMBERED = '<w:numPr><w:numId w:val="1"/></w:numPr>'


def picture(colour="navy", size=(600, 400), kind="PNG", text="synthetic", **options):
    image, saved = Image.new("RGB", size, colour), io.BytesIO()
    ImageDraw.Draw(image).text((size[0] / 2, size[1] / 2), text, "white", anchor="mm", font_size=size[0] // 8)
    image.save(saved, kind, **options)
    return saved.getvalue()


def p(*runs, style="", layout="", look=""):
    """Word parts a paragraph into runs wherever it was edited or proofread."""
    parts = '<w:proofErr w:type="spellStart"/>'.join(
        run if run.startswith("<") else f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{run}</w:t></w:r>'
        for run in runs
    )
    return f"<w:p><w:pPr>{style and f'<w:pStyle w:val={chr(34)}{style}{chr(34)}/>'}{layout}</w:pPr>{parts}</w:p>"


def logo(width=36, height=14, floating=False):
    size = f'cx="{width * 36000}" cy="{height * 36000}"'
    graphic = (
        f'<wp:docPr id="1" name="Logo"/><a:graphic><a:graphicData uri="{DRAWING}/picture"><pic:pic><pic:nvPicPr>'
        '<pic:cNvPr id="0" name="Logo"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="logo"/><a:stretch>'
        f'<a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic>'
    )
    if not floating:
        return f"<w:r><w:drawing><wp:inline><wp:extent {size}/>{graphic}</wp:inline></w:drawing></w:r>"
    at = "".join(f'<wp:position{a} relativeFrom="page"><wp:posOffset>0</wp:posOffset></wp:position{a}>' for a in "HV")
    return (
        '<w:r><w:drawing><wp:anchor simplePos="0" relativeHeight="9" behindDoc="0" locked="0" layoutInCell="1" '
        f'allowOverlap="1"><wp:simplePos x="0" y="0"/>{at}<wp:extent {size}/><wp:wrapNone/>{graphic}</wp:anchor>'
        "</w:drawing></w:r>"
    )


def table(widths, *rows, ruled=False):
    lines = "".join(f'<w:{side} w:val="single" w:sz="8"/>' for side in (*SIDES, "insideH", "insideV")) * ruled
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    cells = (
        "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{w}" w:type="dxa"/></w:tcPr>{c}</w:tc>'
            for w, c in zip(widths, row, strict=True)
        )
        for row in rows
    )
    return (
        f'<w:tbl><w:tblPr><w:jc w:val="center"/><w:tblBorders>{lines}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"
    )


def section(*parts, side=1304, top=2154, bottom=2268, header=624, more=""):
    """In twentieths of a point, on A4. A part is named as in `header-first-a`."""
    named = "".join(f'<w:{n.split("-")[0]}Reference w:type="{n.split("-")[1]}" r:id="{n}"/>' for n in parts)
    margins = f'w:top="{top}" w:right="{side}" w:bottom="{bottom}" w:left="{side}" w:header="{header}" w:footer="624"'
    return f'<w:sectPr>{named}<w:pgSz w:w="11906" w:h="16838"/><w:pgMar {margins} w:gutter="0"/>{more}</w:sectPr>'


def style(style_id, name, layout="", look=""):
    base = ' w:default="1">' if name == "Normal" else ">"
    parent = '<w:basedOn w:val="Standard"/>' * (name != "Normal")
    return (
        f'<w:style w:type="paragraph" w:styleId="{style_id}"{base}<w:name w:val="{name}"/>{parent}'
        f"<w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
    )


NORMAL = style(
    "Standard", "Normal", '<w:spacing w:after="100"/>', '<w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="20"/>'
)
BLUE = '<w:b/><w:color w:val="1F3864"/>'
HOUSE_STYLES = (
    NORMAL
    + style("berschrift1", "heading 1", f'{NUMBERED}<w:spacing w:after="120"/>', f'{BLUE}<w:sz w:val="22"/>')
    + style("berschrift2", "heading 2", '<w:spacing w:before="160" w:after="60"/>', BLUE)
    + style("Beschriftung", "caption", '<w:spacing w:before="160" w:after="60"/>', f'{BLUE}<w:sz w:val="18"/>')
)
NUMBERING = (
    '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
    '<w:lvlText w:val="Kapitel %1"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)


def template(body=None, parts=None, styles=NORMAL, kind=f"{WORD}.template", settings=""):
    """`parts` are the headers and footers, by the names that sections give them."""
    roots = {"header": "hdr", "footer": "ftr"}
    parts = (
        {"styles": styles, "settings": settings}
        | (parts or {})
        | ({"numbering": NUMBERING} if NUMBERED in styles else {})
    )
    kinds = {name: name.split("-")[0] for name in parts}

    def links(*each):
        entries = "".join(f'<Relationship Id="{i}" Type="{OFFICE}/{of}" Target="{to}"/>' for i, of, to in each)
        return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{entries}</Relationships>'

    overrides = "".join(
        f'<Override PartName="/word/{n}.xml" ContentType="{WORD}.{of}+xml"/>' for n, of in kinds.items()
    )
    image = "logo", "image", "media/image1.png"
    files = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="png" ContentType="image/png"/>'
        f'<Override PartName="/word/document.xml" ContentType="{kind}.main+xml"/>{overrides}</Types>',
        "_rels/.rels": links(("main", "officeDocument", "word/document.xml")),
        "word/document.xml": f"<w:document {SPACES}><w:body>{body or p() + section()}</w:body></w:document>",
        "word/_rels/document.xml.rels": links(image, *((name, of, f"{name}.xml") for name, of in kinds.items())),
        "word/media/image1.png": picture("#9db7d8", (540, 210), text="TAB"),
    }
    for name, of in kinds.items():
        files[f"word/{name}.xml"] = f"<w:{roots.get(of, of)} {SPACES}>{parts[name]}</w:{roots.get(of, of)}>"
        files |= {f"word/_rels/{name}.xml.rels": links(image)} if of in roots else {}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def house_template():
    """A cover, a specific part on plain pages, and framed annexes with their title in a box at the foot."""
    right, tight = '<w:spacing w:after="0"/><w:jc w:val="right"/>', '<w:spacing w:before="50" w:after="50"/>'
    page = '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
    pages = page.replace("PAGE", "NUMPAGES")
    number = p("Europäische Technische Bewertung ", "{", "{eta_", "number}", "}", layout=tight, look=BLUE)
    head = table([6800, 2800], [number + p("Seite ", page, " von ", pages, " | {{date}}"), p(logo(), layout=right)])
    middle = f'{tight}<w:jc w:val="center"/>'
    name = p("{{pro", "duct}}", layout=middle, look="<w:b/>") + p(
        "{{annex_title}}", layout=middle, look='<w:sz w:val="18"/>'
    )
    foot = table([7620, 2000], [name, p("{{annex}}", layout=middle, look="<w:b/>")], ruled=True)
    facts = {"Handelsname": "product", "Hersteller": "manufacturer", "Herstellungsbetrieb": "plant", "Grundlage": "ead"}
    facts |= {"Bewertungsstelle": "assessment_body", "Aktenzeichen": "Akten zeichen"}
    cover = (
        p("Europäische Technische Bewertung", layout='<w:spacing w:before="1800"/>', look=f'{BLUE}<w:sz w:val="44"/>')
        + p("{{eta_number}} vom {{date}}", layout='<w:spacing w:after="900"/>', look='<w:sz w:val="30"/>')
        + table([3400, 5900], *([p(title, look="<w:b/>"), p(f"{{{{{key}}}}}")] for title, key in facts.items()))
    )
    first_section = section("header-default-a", "header-first-a", more="<w:titlePg/>")
    body = cover + PAGE_BREAK + p("{{specific_part}}") + p("Unterschrift", layout='<w:spacing w:before="500"/>')
    body += p(layout=first_section) + p("{{", "content", "}}") + section("footer-default-a", more=FRAME)
    end = p(layout='<w:spacing w:after="0" w:line="20" w:lineRule="exact"/>')
    parts = {"header-default-a": head + end, "header-first-a": p(logo(54, 21)), "footer-default-a": foot + end}
    return template(body, parts, HOUSE_STYLES)
