"""Concrete strength classes and the bond of cast-in bars in them (EAD 330087, Table A.4)."""

import re
from typing import NamedTuple


class Concrete(NamedTuple):
    f_ck: float
    name: str
    f_bm_rqd: float
    f_bd: float

    @property
    def f_ck_cube(self) -> int:
        return int(self.name.partition("/")[2])


CLASSES = (
    Concrete(12, "C12/15", 7.1, 1.6),
    Concrete(16, "C16/20", 8.6, 2.0),
    Concrete(20, "C20/25", 10.0, 2.3),
    Concrete(25, "C25/30", 11.6, 2.7),
    Concrete(30, "C30/37", 13.1, 3.0),
    Concrete(35, "C35/45", 14.5, 3.4),
    Concrete(40, "C40/50", 15.9, 3.7),
    Concrete(45, "C45/55", 17.2, 4.0),
    Concrete(50, "C50/60", 18.4, 4.3),
)
BY_NAME = {concrete.name: concrete for concrete in CLASSES}
C16, C20, C50 = BY_NAME["C16/20"], BY_NAME["C20/25"], BY_NAME["C50/60"]


def class_name(text: str) -> str:
    """`c 20/25` and `C20-25` as `C20/25`; other text comes back as it is."""
    if text in BY_NAME:
        return text
    match = re.fullmatch(r"c?\s*(\d\d)\s*[/\\_-]\s*(\d\d)", text.strip(), re.IGNORECASE)
    return f"C{match[1]}/{match[2]}" if match else text
