import random
import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from assess.report.annex.draft import eta_annex
from assess.report.document.blocks import plots_in
from assess.report.evaluation.report import evaluation_report
from assess.report.painting.painter import painting
from assess.report.painting.pen import width_of
from assess.report.plots.sketch import Scale, Sketch, ticks

SVG = "{http://www.w3.org/2000/svg}"


def alone(drawing):
    with painting() as painter:
        return painter.paint(drawing)


def test_a_figure_leaves_nothing_behind_for_the_next(example):
    blocks = [*evaluation_report(example[0]).blocks, *eta_annex(example[0]).blocks]
    empty, flat = Sketch(Scale("x"), Scale("y")), Sketch(Scale("x", 0), Scale("y", 0, 0))
    flat.line([0, 1], [0, 0])
    flat.limit("limit", x=5)
    drawings = [plot.drawing for plot in (*plots_in(blocks), empty.plot(""), flat.plot(""))]
    expected = {drawing: alone(drawing) for drawing in drawings}
    assert sum(image.startswith(b"\x89PNG") for image in expected.values()) == 1
    with painting() as painter:
        for drawing in random.Random(1).sample(2 * drawings, 2 * len(drawings)):
            assert painter.paint(drawing) == expected[drawing]


def points_of(path):
    return [tuple(map(float, pair)) for pair in re.findall(r"[ML] (\S+) (\S+)", path.get("d"))]


@pytest.mark.parametrize(
    ("scale", "values", "labels"),
    [
        (Scale("y", 0, 40), [0, 10, 40], ["0", "10", "40"]),
        (Scale("y", 0.1, 10, log=True, ticks=ticks([0.01, 0.1, 1, 10])), [0.1, 1, 10], ["0.1", "1", "10"]),
        (Scale("y", 1000.001, 1000.005), [1000.001, 1000.002, 1000.005], ["1000.0010", "1000.0020", "1000.0050"]),
    ],
    ids=["linear", "logarithmic", "with no hidden offset"],
)
def test_a_point_lies_at_the_height_of_the_label_with_its_value(scale, values, labels):
    sketch = Sketch(Scale("x", 101, 105), scale)
    sketch.line([101, 102, 105], values, gid="curve")
    svg = ElementTree.fromstring(alone(sketch.plot("").drawing))
    places = {text.text: re.findall(r"[-\d.]+", text.get("transform")) for text in svg.iter(f"{SVG}text")}
    curve = points_of(svg.find(f".//{SVG}g[@id='curve']/{SVG}path"))
    half_a_digit = 2.5
    assert [y + half_a_digit for _, y in curve] == pytest.approx([float(places[each][1]) for each in labels], abs=0.1)
    assert "0.01" not in places


def test_a_sketch_to_scale_keeps_a_square_square():
    sketch = Sketch(Scale("x"), Scale("y"), to_scale=True)
    sketch.line([0, 100, 100], [0, 0, 100], gid="corner")
    svg = ElementTree.fromstring(alone(sketch.plot("").drawing))
    start, corner, end = points_of(svg.find(f".//{SVG}g[@id='corner']/{SVG}path"))
    assert corner[0] - start[0] == pytest.approx(corner[1] - end[1])


def test_a_legend_shows_its_labels_as_they_are():
    labels = ["_hidden", "$x^2$", "<b>&", "x" * 40]
    sketch = Sketch(Scale("x"), Scale("y"))
    for label in labels:
        sketch.line([0, 1], [0, 1], label)
    texts = [text.text for text in ElementTree.fromstring(alone(sketch.plot("").drawing)).iter(f"{SVG}text")]
    assert texts[-4:] == [*labels[:3], "…" + "x" * 29]


@pytest.mark.parametrize("ends", [(0, 0.175), (-1200, 0), (0, 50_000), (0, 3e30), (0, 2e-7), (1000.001, 1000.005)])
def test_long_numbers_run_neither_into_the_name_of_their_axis_nor_into_each_other(ends):
    sketch = Sketch(Scale("x", *ends), Scale("y", *ends), columns=3)
    texts = ElementTree.fromstring(alone(sketch.plot("").drawing)).iter(f"{SVG}text")
    places = [(text.text, float(re.findall(r"[-\d.]+", text.get("transform"))[0])) for text in texts]
    names = [label for label, _ in places]
    along_x, along_y = places[: names.index("x")], places[names.index("x") + 1 : -1]
    descender = 1.8
    assert min(left for _, left in along_y) > dict(places)["y"] + descender
    assert len(along_x) >= 2
    assert all(left + width_of(label, 7) < after for (label, left), (_, after) in pairwise(along_x))
    assert all(ends[0] <= float(label.replace("−", "-")) <= ends[1] for label, _ in along_y)


def test_no_number_is_cut_off_at_the_edge_of_the_figure():
    svg = ElementTree.fromstring(alone(Sketch(Scale("x", 0, 1000), Scale("y")).plot("").drawing))
    lefts = {text.text: float(re.findall(r"[-\d.]+", text.get("transform"))[0]) for text in svg.iter(f"{SVG}text")}
    assert "800" in lefts
    assert max(left + width_of(label, 7) for label, left in lefts.items()) <= float(svg.get("viewBox").split()[2])
