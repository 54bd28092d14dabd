"""Short ways to look into a Word file."""

import shutil
import subprocess

import docx
import pypdf
import pytest
from docx.oxml.ns import qn
from docx.table import Table

import assess


def annex_of(result, folder, **options):
    assess.write(result, folder / "out", ["docx"], **options)
    return docx.Document(folder / "out/eta-annex.docx")


def lines_of(element):
    return ["".join(t.text or "" for t in p.iter(qn("w:t"))).replace("\xa0", " ") for p in element.iter(qn("w:p"))]


def text_of(word):
    return "\n".join(lines_of(word.element))


def tables_of(word):
    """By the paragraph before each."""
    return {
        lines_of(table.getprevious())[0]: [
            [cell.text.replace("\xa0", " ") for cell in row.cells] for row in Table(table, word).rows
        ]
        for table in word.element.xpath("//w:tbl[preceding-sibling::*[1][self::w:p]]")
    }


def gaps_in(word):
    return word.element.xpath("//w:r[w:rPr/w:highlight]/w:t/text()")


def printed(folder, *files):
    """The pages of each file as LibreOffice sets them."""
    path = shutil.which("soffice")
    if not path:
        pytest.skip("LibreOffice is not on the PATH")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    words = [path, profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *files]
    subprocess.run(words, check=True, capture_output=True)
    return [[page.extract_text() for page in pypdf.PdfReader(folder / f"{file.stem}.pdf").pages] for file in files]
