"""Writes the results as `assess run` does."""

import os
import subprocess
import sys
import threading
from pathlib import Path
from typing import NamedTuple

from assess import api
from assess.inputs.problems import refusal
from assess.report.rendering import OnProgress
from assess.workbench.desk.desk import INPUT_SUFFIXES, Desk
from assess.workbench.desk.state import Assessed

DESIGN_FOLDER = "design"
DRAWING = threading.Lock()  # matplotlib has one set of settings for all threads


class Written(NamedTuple):
    assessed: Assessed
    folder: Path
    names: list[str]
    notices: list[str]


def write_documents(desk: Desk, folder: str, formats: list[str], on_progress: OnProgress) -> Written:
    """Every file is read anew, so the documents rest on nothing that the workbench has kept."""
    out, notices = desk.files.place(folder.strip().replace("\\", "/").rstrip("/")), list[str]()
    top = out.relative_to(desk.folder).parts[:1]
    if out == desk.folder / DESIGN_FOLDER or any(Path(name).suffix.lower() in INPUT_SUFFIXES for name in top):
        raise refusal(folder, "this name is kept for the campaign's own files", "Name another folder")
    on_progress("Reading the campaign", 0)
    assessed = desk.refresh(from_scratch=True).current()
    if not assessed.result.assessment.campaign.register:
        raise refusal("The campaign", "it has no register", "Write the planned one under Programme")
    with DRAWING:
        names = api.write(assessed.result, out, formats, on_progress=on_progress, on_notice=notices.append)
    return Written(assessed, out, names, notices)


def show_on_desktop(path: Path) -> None:
    """In the program that the system has for it, such as Excel, Word or the file manager."""
    try:
        if sys.platform == "win32":
            os.startfile(path)
        else:
            words = ["open" if sys.platform == "darwin" else "xdg-open", str(path.resolve())]
            subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True)
    except OSError as error:
        raise refusal(str(path), f"no program opens it ({error.strerror})", "Open it yourself") from None
