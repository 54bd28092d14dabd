"""A script: Typst source on standard input after a line with its size, and the PDF on standard output.

Its arguments are the folders of fonts. Typst holds on to memory from one document to the next. In a process of its own,
that goes with each document and does not pile up in an archive's worker.
"""

import sys
from typing import Any

import typst

if __name__ == "__main__":
    source = sys.stdin.buffer.read(int(sys.stdin.buffer.readline()))
    compile_: Any = typst.compile
    sys.stdout.buffer.write(compile_(source, font_paths=sys.argv[1:], ignore_system_fonts=True))
