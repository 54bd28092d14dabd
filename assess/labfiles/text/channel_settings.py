"""Loggers that head their columns `CH1`, `CH2`, and name the channels in a block of settings above."""

import re
from collections.abc import Iterator, Sequence

from assess.inputs.numbers import is_number
from assess.labfiles.headings import record_unit, split_unit
from assess.labfiles.units import parse_unit
from assess.labfiles.vocabulary import kinds

_CHANNEL = r"(?:ch|chan|channel|kanal|kanaal|canal|canale|voie|input|ai)[ _.#-]*(\d{1,4}(?:[-_.]\d{1,3})?)"
_HEADING = re.compile(_CHANNEL, re.IGNORECASE)
_SETTING = re.compile(rf"""[\s"#%;,]*{_CHANNEL}(?![\d])["\s]*[,;:=|\t ](.*)""", re.IGNORECASE)
_NUMBERED = re.compile(r"""[\s"]*(\d{1,3})["\s]*[,;:=|\t](.*)""")
_NEXT_CHANNEL = re.compile(r"[,;\t ](?=(?:ch|channel|kanal) ?\d{1,4} ?[=:])", re.IGNORECASE)
_BETWEEN = re.compile(r"[,;:=|\t]")


def channel_number(heading: str) -> str | None:
    found = _HEADING.fullmatch(split_unit(heading)[0])
    return found[1].lstrip("0") or "0" if found else None


def channel_settings(lines: Sequence[str]) -> dict[str, tuple[str, str]]:
    """By channel number, the name and the unit that these lines give it. Either may be empty."""
    cells: dict[str, list[str]] = {}
    for line in _one_for_each_channel(lines):
        if found := _SETTING.fullmatch(line) or _NUMBERED.fullmatch(line):
            texts = [text for cell in _BETWEEN.split(found[2]) if (text := cell.strip('" ')) and not is_number(text)]
            if not any(map(channel_number, texts[1:])):  # a row with a cell for each channel
                cells.setdefault(found[1].lstrip("0") or "0", []).extend(texts)
    return {number: _name_and_unit(texts) for number, texts in cells.items()}


def _one_for_each_channel(lines: Sequence[str]) -> Iterator[str]:
    """Also from `CH1=Load, CH2=Slip`, and from the lines under `[Channel 1]`."""
    section = ""
    for line in lines:
        if (bare := line.strip(' \t;,"')).startswith("[") and bare.endswith("]"):
            section = bare[1:-1] if channel_number(bare[1:-1]) else ""
        elif section and "=" in line:
            yield f"{section};{line.partition('=')[2]}"
        else:
            yield from _NEXT_CHANNEL.split(line)


def _name_and_unit(texts: list[str]) -> tuple[str, str]:
    words = [text for text in texts if not record_unit(text) and not channel_number(text)]
    telling = [word for word in words if kinds(word) - {"side"}]
    name, unit = split_unit(next(iter(telling or words), ""))
    units = {text.strip("[]()") for text in texts if parse_unit(text) or text.strip("[]()") == "kg"}
    if len(units) > 1:  # that of the input, and that of the scaled values
        units = {each for each in units if (known := record_unit(each)) and known.dimension != "voltage"}
    return name, unit or (units.pop() if len(units) == 1 else "")
