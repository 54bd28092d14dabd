"""A script: Typst source and attachments on standard input after a line with their sizes, the PDF on standard output.

Its arguments are the folders of fonts. Typst holds on to memory from one document to the next. In a process of its own,
that goes with each document and does not pile up in an archive's worker.
"""

import sys
from typing import Any

import typst

if __name__ == "__main__":
    source, *attachments = (sys.stdin.buffer.read(int(size)) for size in sys.stdin.buffer.readline().split())
    inputs = {str(number): content.decode() for number, content in enumerate(attachments)}
    options = {"sys_inputs": inputs, "pdf_standards": ["a-3b"]} if attachments else {}
    compile_: Any = typst.compile
    sys.stdout.buffer.write(compile_(source, font_paths=sys.argv[1:], ignore_system_fonts=True, **options))
