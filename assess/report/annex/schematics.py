"""Our own drawings, for the places where the manufacturer gives none. They show no figure and are not to scale."""

from collections.abc import Callable
from functools import cache

from assess.report.annex.drawing import INK, MORTAR, NEW, OLD, STEEL, Board
from assess.report.writers.word.content import Picture


def _slab_lap() -> Board:
    board = Board()
    board.box(OLD, 4, 22, 90, 62)
    board.box(NEW, 90, 22, 142, 62)
    board.cast_in((4, 55), (85, 55))
    board.bonded((32, 49), (90, 49), (142, 49))
    board.arrow((143, 49), (158, 49), "N")
    board.measure("l_0", (32, 55), (85, 55), 19)
    board.measure("l_v", (32, 62), (90, 62), 24)
    return board


def _on_foundation() -> Board:
    board = Board()
    board.box(OLD, 18, 50, 142, 97)
    board.box(NEW, 56, 18, 104, 50)
    return board


def _foundation_lap() -> Board:
    board = _on_foundation()
    for x, side in ((64, -1), (96, 1)):
        board.cast_in((x + 5 * side, 54), (x + 5 * side, 92), (x + 38 * side, 92))
        board.bonded((x, 86), (x, 50), (x, 18))
    board.arrow((64, 17), (64, 2), "N")
    board.measure("l_v", (18, 86), (18, 50), -6)
    board.line((18, 86), (62, 86), width=0.2)
    return board


def _end_anchorage() -> Board:
    board = Board()
    board.box(OLD, 14, 4, 66, 96)
    board.box(NEW, 66, 28, 156, 62)
    board.bonded((28, 55), (66, 55), (156, 55))
    for x in range(80, 156, 17):
        board.arrow((x, 14), (x, 27))
    board.measure("l_v", (28, 55), (66, 55), 20)
    return board


def _compression() -> Board:
    board = _on_foundation()
    for x in (64, 96):
        board.bonded((x, 82), (x, 50), (x, 18))
    board.arrow((80, 2), (80, 17), "N")
    board.measure("l_v", (96, 82), (96, 50), 20)
    return board


def _tensile_force() -> Board:
    board = Board()
    board.box(OLD, 6, 6, 74, 32)
    board.box(NEW, 74, 6, 156, 32)
    board.shape(NEW, (16, 32), (21, 40), (11, 40))
    board.bonded((30, 26), (74, 26), (156, 26))
    board.measure("l_v", (30, 26), (74, 26), 19)
    board.line((16, 54), (156, 54))
    for depth, start, width in ((30, 54, 0.3), (32, 62, 0.8)):
        curve = [(16 + 7 * n, start + depth * (1 - (1 - n / 20) ** 2)) for n in range(21)]
        board.line((16, 54), *curve, width=width)
    board.write("E", (100, 74))
    board.write("T", (70, 90))
    return board


def _column_base() -> Board:
    board = Board()
    board.box(OLD, 18, 42, 142, 97)
    board.box(STEEL, 48, 38, 112, 42)
    board.box(STEEL, 70, 12, 90, 38)
    for x, side in ((57, -1), (103, 1)):
        board.cast_in((x + 6 * side, 46), (x + 6 * side, 92), (x + 34 * side, 92))
        board.bonded((x, 86), (x, 42), (x, 42))
        board.bolt((x, 52), (x, 38))
    board.arrow((66, 8), (94, 8))
    board.write("H", (100, 8))
    return board


def _on_end_face(top: float, bottom: float, levels: tuple[float, ...]) -> Board:
    board = Board()
    board.box(OLD, 4, top, 96, bottom)
    board.box(STEEL, 96, top + 2, 100, bottom - 2)
    for y, side in zip(levels, (-1, 1), strict=False):
        board.cast_in((4, y + 5 * side), (92, y + 5 * side))
        board.bonded((32, y), (96, y), (96, y))
        board.bolt((85, y), (100, y))
    return board


def _barrier_post() -> Board:
    board = _on_end_face(52, 96, (62, 86))
    board.shape(STEEL, (100, 69), (112, 69), (112, 6), (120, 6), (120, 79), (100, 79))
    board.arrow((122, 12), (146, 12), "H")
    return board


def _cantilever() -> Board:
    board = _on_end_face(26, 80, (37,))
    board.shape(STEEL, (100, 45), (156, 45), (156, 55), (100, 72))
    board.arrow((148, 22), (148, 44), "V")
    return board


def _ribbed(board: Board, left: int, right: int, middle: float, radius: float) -> None:
    board.box(OLD, left, middle - radius, right, middle + radius)
    rib, step = radius / 4, round(1.2 * radius)
    for x in range(left + 2, right - step, step):
        top, bottom = middle - radius - rib, middle + radius + rib
        board.shape(MORTAR, (x, bottom), (x + rib, bottom), (x + rib + 3 * rib, top), (x + 3 * rib, top))


def _bar() -> Board:
    board = Board(220, 40, 4.5)
    _ribbed(board, 26, 190, 20, 9)
    board.measure("φ", (26, 29), (26, 11), -10)
    board.measure("h_rib", (182, 11), (182, 8.75), 16, (208, 10))
    return board


def _anchor() -> Board:
    board = Board(220, 60, 4.5)
    _ribbed(board, 14, 130, 25, 4)
    board.box(STEEL, 165, 10, 177, 40)
    board.bolt((132, 25), (177, 25), 8)
    board.box(INK, 129, 20, 132, 30)
    for x in (*range(140, 177, 2), 190, 192):
        board.line((x, 29), (x + 1, 21), width=0.2)
    for number, (x, y) in enumerate(((70, 20), (130.5, 20), (148, 21), (185, 17)), 1):
        board.line((x, y), (x, 9), width=0.2)
        board.write(str(number), (x, 5))
    board.measure("φ", (14, 29), (14, 21), -5)
    board.measure("d", (194.6, 29), (194.6, 21), 8, (207, 25))
    for label, left, right, aside in (("l_v", 14, 132, 17), ("l_e", 132, 165, 17), ("t_fix", 165, 177, 17)):
        board.measure(label, (left, 31), (right, 31), aside)
    board.measure("l_e,ges", (14, 48), (165, 48), 9)
    return board


def _lap() -> Board:
    """Two bars that lap with two cast-in ones, seen from above."""
    board = Board(220, 112, 4.5)
    board.box(OLD, 6, 6, 160, 76)
    for y, beside in ((20, 31), (66, 55)):
        board.cast_in((6, beside), (150, beside), width=2)
        board.bonded((44, y), (160, y), (160, y), 3)
    board.measure("c", (100, 18.5), (100, 6), 1, (105, 12))
    board.measure("≤ 4 φ", (100, 30), (100, 21.5), 1, (111, 26))
    board.measure("a", (76, 64.5), (76, 21.5), 1, (81, 43))
    board.measure("d_0", (44, 22.5), (44, 17.5), -7, (31, 20))
    board.measure("c_1", (150, 55), (160, 55), -9)
    return board


def _bar_rules() -> Board:
    board = _lap()
    board.box(NEW, 160, 6, 204, 76)
    board.line(*((160 + 1.2 * (n % 2), 6 + 2 * n) for n in range(36)))
    for y in (20, 66):
        board.line((158, y), (204, y), width=3)
    board.measure("φ", (204, 21.5), (204, 18.5), 5, (214, 20))
    board.measure("l_0", (44, 55), (150, 55), 34)
    board.measure("l_v", (44, 76), (160, 76), 25)
    return board


def _anchor_rules() -> Board:
    board = _lap()
    board.box(STEEL, 160, 9, 166, 75)
    for y in (20, 66):
        board.bolt((138, y), (166, y), 3.6)
        board.arrow((178, y), (200, y), "N")
    board.measure("φ", (58, 67.5), (58, 64.5), 1, (54, 71))
    board.measure("l_0", (44, 68), (138, 68), 18)
    board.measure("l_v", (44, 86), (138, 86), 10)
    board.measure("l_e", (138, 68), (160, 68), 28)
    board.measure("l_e,ges", (44, 96), (160, 96), 11)
    return board


def _drilling_aid() -> Board:
    board = Board(220, 74, 4.5)
    board.box(OLD, 6, 22, 110, 70)
    board.box(NEW, 40, 38, 110, 43)
    board.line((42, 40.5), (176, 40.5), width=2.5, grey=STEEL)
    board.box(MORTAR, 176, 33, 210, 48)
    board.box(MORTAR, 200, 48, 208, 64)
    board.box(STEEL, 70, 18, 200, 22)
    for x in (120, 186):
        board.box(STEEL, x, 22, x + 4, 33 if x > 176 else 45)
    board.measure("c", (26, 38), (26, 22), 1, (21, 30))
    board.line((26, 38), (40, 38), width=0.2)
    board.measure("l_v", (40, 43), (110, 43), 16)
    return board


_BY_PLACE: dict[str, tuple[Callable[[], Board], ...]] = {
    "bar_uses": (_slab_lap, _foundation_lap, _end_anchorage, _compression, _tensile_force),
    "anchor_uses": (_column_base, _barrier_post, _cantilever),
    "bar": (_bar,),
    "anchor": (_anchor,),
    "bar_rules": (_bar_rules,),
    "anchor_rules": (_anchor_rules,),
    "drilling_aid": (_drilling_aid,),
}


@cache
def of(place: str) -> list[tuple[str, Picture]]:
    """Each with the name of its caption."""
    return [(draw.__name__.removeprefix("_"), draw().picture()) for draw in _BY_PLACE.get(place, ())]
