"""A script: Typst source on standard input, the PDF on standard output, the folders of fonts as arguments.

Typst keeps its layouts of the last ten documents and cannot be told to drop them. In a process of its own, they go
with each document and do not pile up in an archive's worker.
"""

import sys
from typing import Any

import typst

if __name__ == "__main__":
    compile_: Any = typst.compile
    sys.stdout.buffer.write(compile_(sys.stdin.buffer.read(), font_paths=sys.argv[1:], ignore_system_fonts=True))
