"""The projected area of the cones of some bars (TR 069, 4.3)."""

import math
from collections.abc import Sequence
from itertools import pairwise

from assess.design.geometry.places import METRE, Box, Place


def squares(places: Sequence[Place], side: float, member: Box) -> list[Box]:
    """Around each bar, cut off by the edges. The squares of a metre of a row stand as one."""
    boxes = []
    for place in places:
        half = (min(side * place.bars, METRE) if place.spacing else side) / 2
        left, right = max(place.x - half, member.x_min), min(place.x + half, member.x_max)
        boxes.append(Box(left, right, max(place.y - side / 2, member.y_min), min(place.y + side / 2, member.y_max)))
    return boxes


def union_area(boxes: Sequence[Box]) -> float:
    """Strip by strip in x."""
    area, upward = 0.0, sorted(boxes, key=lambda box: box.y_min)
    for left, right in pairwise(sorted({x for box in boxes for x in box[:2]})):
        reached = -math.inf
        for x_min, x_max, y_min, y_max in upward:
            if x_min <= left and right <= x_max and y_max > reached:
                area += (right - left) * (y_max - max(y_min, reached))
                reached = y_max
    return area
