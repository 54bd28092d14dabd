"""A script: Typst source on standard input, the PDF on standard output, the folders of fonts as arguments.

Typst holds on to memory from one document to the next. In a process of its own, that goes with each document and does
not pile up in an archive's worker.
"""

import sys
from typing import Any

import typst

if __name__ == "__main__":
    compile_: Any = typst.compile
    sys.stdout.buffer.write(compile_(sys.stdin.buffer.read(), font_paths=sys.argv[1:], ignore_system_fonts=True))
