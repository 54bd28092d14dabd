"""A running workbench, and campaigns to open in it."""

import hashlib
import os
import subprocess
import sys
from contextlib import contextmanager
from functools import cache

import yaml

from assess.synthetic.generator import Recipe, generate
from assess.workbench.desk.desk import Desk
from tests.builder import BOND, PRODUCT

SMALL = PRODUCT | {"working_life": [50], "temperature_range": "T1", "records": {"pattern": "records/{test_id}.*"}}
MARKUP = "<img src=x onerror=window.hit=1>${window.hit=1}`{{7*7}}%{x}</script>"


@cache
def recorded():
    """A complete synthetic campaign with clean records, which the pattern finds."""
    draft = generate(Recipe(yaml.safe_dump(SMALL), BOND))
    draft.rows = [{key: cell for key, cell in row.items() if not key.endswith("file")} for row in draft.rows]
    return draft


def lay_out(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def desk_on(folder):
    desk = Desk(folder.resolve(), 1)
    desk.refresh()
    return desk


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def readings_of(record):
    """The lines of a synthetic record, each as time, load and displacement."""
    return [list(map(float, line.split(","))) for line in record.decode().splitlines()[2:]]


def with_two_loads(record):
    """As a rig with a second load cell exports it. That one, which comes first, reads a fifth too much."""
    lines = [f"{t};{1.2 * load:.4f};{load};{slip}" for t, load, slip in readings_of(record)]
    return "\r\n".join(["Zeit [s];Kraft Zylinder [kN];Kraft Messdose [kN];Weg [mm]", *lines]).replace(".", ",").encode()


@contextmanager
def running(*words, cwd=None):
    """Gives the address and the process."""
    command = [sys.executable, "-m", "assess", "open", *map(str, words), "--no-browser"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, cwd=cwd, env=os.environ | {"ASSESS_TRACEBACK": "1"}, **pipes) as process:
        try:
            yield process.stdout.readline().strip(), process
        finally:
            process.kill()
        assert "Traceback" not in (told := process.stderr.read()), told
