import subprocess
import sys

import psutil
import pytest

from assess.report.painting import helper, studio
from assess.report.painting.painter import Painter, painting
from assess.report.painting.studio import Studio
from assess.report.plots.sketch import Scale, Sketch


@pytest.fixture(scope="module")
def images():
    """By drawing, from one painter in this process."""
    sketches = [Sketch(Scale(f"figure {number}"), Scale("y"), columns=3) for number in range(60)]
    with painting() as painter:
        return {drawing: painter.paint(drawing) for drawing in (sketch.plot("").drawing for sketch in sketches)}


def children():
    return set(psutil.Process().children())


def made(images, jobs):
    before = children()
    with Studio(jobs) as workshop:
        workshop.order(images)
        helpers = children() - before
        result = workshop.finish()
        assert children() == before
    return result, len(helpers)


def test_helpers_draw_and_each_image_comes_back_to_its_drawing(images, monkeypatch):
    monkeypatch.setattr(studio, "_drawn_here", lambda drawings: pytest.fail("drawn in this process"))
    assert made(images, 4) == (images, 3)


def test_the_caller_joins_in_where_much_is_left(images, monkeypatch):
    own, paint = [], Painter.paint
    monkeypatch.setattr(Painter, "paint", lambda self, drawing: own.append(drawing) or paint(self, drawing))
    assert made(images, 2) == (images, 1)
    assert own[0] in list(images)[-8:]


def test_one_job_starts_no_process(images):
    assert made(images, 1) == (images, 0)


@pytest.mark.parametrize(
    "prelude",
    [
        "raise SystemExit; ",
        "print('Welcome', flush=True); ",
        "print('parts 5 5', flush=True); raise SystemExit; ",
        "import os, threading; threading.Timer(0.5, os._exit, [9]).start(); ",
    ],
    ids=["dies at once", "chatters", "breaks off", "dies at work"],
)
def test_what_a_helper_does_not_deliver_is_drawn_all_the_same(images, monkeypatch, prelude):
    monkeypatch.setattr(helper, "_PROGRAM", prelude + helper._PROGRAM)
    assert made(images, 4)[0] == images


def test_so_it_is_where_no_process_can_be_started(images, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "gone"))
    assert made(images, 4) == (images, 0)


def test_an_interruption_leaves_no_helper(images):
    before = children()
    with pytest.raises(KeyboardInterrupt), Studio(3) as workshop:
        workshop.order(images)
        raise KeyboardInterrupt
    assert children() == before


def test_helpers_end_with_a_run_that_is_killed():
    code = (
        "from assess.report.painting.studio import Studio; s = Studio(3); s.start_ahead(); print(flush=True); input()"
    )
    with subprocess.Popen([sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as run:
        run.stdout.readline()
        helpers = psutil.Process(run.pid).children(recursive=True)
        run.kill()
    alive = psutil.wait_procs(helpers, timeout=10)[1]
    assert len(helpers) >= 2
    assert [each for each in alive if each.status() != psutil.STATUS_ZOMBIE] == []
