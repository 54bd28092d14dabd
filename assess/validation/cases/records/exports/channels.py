"""The channels of exports."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.exports.sample import (
    KNOWN,
    LOAD,
    SLIP,
    known_curve,
    pull,
    read,
    text_of,
    workbook,
)

LANGUAGES = {
    "English": ("Load", "Load set point", "Slip", "Crosshead", "left", "right"),
    "German": ("Kraft", "Kraftsollwert", "Weg", "Traversenweg", "links", "rechts"),
    "French": ("Force", "Consigne force", "Déplacement", "Traverse", "gauche", "droite"),
    "Italian": ("Carico", "Carico riferimento", "Spostamento", "Traversa", "sx", "dx"),
    "Spanish": ("Fuerza", "Consigna fuerza", "Desplazamiento", "Cruceta", "izquierdo", "derecho"),
    "Polish": ("Siła", "Siła zadana", "Przemieszczenie", "Trawersa", "lewe", "prawe"),
    "Czech": ("Síla", "Síla požadovaná", "Posun", "Příčník", "vlevo", "vpravo"),
    "Dutch": ("Kracht", "Kracht streefwaarde", "Verplaatsing", "Zuiger", "links", "rechts"),
    "Portuguese": ("Força", "Força setpoint", "Deslocamento", "Crosshead", "1", "2"),
    "Swedish": ("Kraft", "Kraft setpoint", "Förskjutning", "Crosshead", "1", "2"),
}


@case(
    Origin.CONSTRUCTED,
    f"{KNOWN}. The transducers read 0.9 and 1.1 times the truth, the machine 3 times, and the set point twice",
)
def languages(_: Path) -> Iterator[Value]:
    """Two transducers are averaged, and the set point and the machine's travel are passed over."""
    for language, (load, set_point, slip, machine, left, right) in LANGUAGES.items():
        header = f"{set_point} [kN];{load} [kN];{machine} [mm];{slip} {left} [mm];{slip} {right} [mm]"
        text = text_of(header, 2 * LOAD, LOAD, 3 * SLIP, 0.9 * SLIP, 1.1 * SLIP)
        yield known_curve(language, read(text), timed=False)


@case(
    Origin.CONSTRUCTED, "a curve of 81 rows at a steady speed, whose displacement is logged more slowly than its load"
)
def different_rates(_: Path) -> Iterator[Value]:
    """Channels with a time each are joined on it."""
    time, load, slip = pull()
    cells = ["CH {}", "T0 =03.05.24 14:05", "{}", "Sensor: U10M 250 kN", *["Filter: Bessel 10 Hz"] * 30, "0.0"]
    header = "Zeit  1 - Standardmessrate CH=1;WA1 CH=2;Zeit  1 - Schnelle Messrate CH=3;Kraft CH=4;"
    header += "Zeit  1 - Langsame Messrate CH=5;WA2 CH=6\ns;mm;s;kN;ms;mm\n"
    header += "\n".join(";".join(cell.format(n) for n in range(6)) for cell in [*cells, "Tara: keine"])
    sheets = {
        "A workbook of catman at three rates": [
            text_of(header, time[::2], 1.1 * slip[::2], time, load, 1000 * time[::8], 0.9 * slip[::8])
        ],
        "A sheet for each rate": [
            text_of("Time [s];Load [kN]", time, load),
            text_of("Time [s];LVDT [mm]", time[::4], slip[::4]),
        ],
    }
    for name, texts in sheets.items():
        joined = read(workbook(*texts)).channels
        errors = np.abs(joined["load"] / 1e3 - load).max(), np.abs(joined["displacement"] - slip).max()
        yield value(f"{name}: largest error in kN; in mm", [0, 0], errors, absolute=1e-6)
