"""The units of exports."""

from collections.abc import Iterator
from pathlib import Path

from assess.validation.case import Origin, Value, case, value
from assess.validation.cases.records.exports.sample import (
    KNOWN,
    LOAD,
    SLIP,
    known_curve,
    pull,
    read,
    text_of,
)

LENGTHS = {
    0.01: "0.01 mm|0,01mm|1/100 mm|1/100mm|mm/100|x0.01 mm|mm x 0.01|mm*0.01|10^-2 mm|10⁻² mm|1e-2 mm|×10^-2 mm|10 µm"
    "|mm x 100|Hundertstel mm|hundredths of a mm|.01 mm|mm·10^(-2)",
    0.001: "10^-3 mm|1E-03 mm|1/1000 mm|0.001 mm|10-6 m|mm*1000|10**-3 mm|µ m",
    0.0254: "0.001 in|in/1000",
    1: "10 mm|50 mm|1 mm",
}
FORCES = {
    0.01: "x10 N|10 N|×10 N|N x 10|0.01 kN|kN/100|*10N",
    1: "1000 N|10^3 N|10³ N|x1000 N|N x 1000|100 kN|250 kN|k N",
    0.00980665: "kg|Kg|kgf|kp|kgs",
    9.80665: "t|tonnes|tf|Mp|to|1000 kg",
}
T, F, S = pull()


@case(Origin.CONSTRUCTED, f"{KNOWN}. 1 lbf is 4.44822 N, and 1 in is 25.4 mm")
def force_and_length(_: Path) -> Iterator[Value]:
    """Units of force and length."""
    for force, kilonewtons, length, millimetres in (
        ("N", 1e-3, "µm", 1e-3),
        ("daN", 1e-2, "m", 1e3),
        ("MN", 1e3, "um", 1e-3),
        ("lbf", 4.44822e-3, "in", 25.4),
        ("kip", 4.44822, "cm", 10),
    ):
        text = text_of(f"Load [{force}];Slip [{length}]", LOAD / kilonewtons, SLIP / millimetres)
        yield known_curve(f"{force} and {length}", read(text), timed=False)


@case(
    Origin.CONSTRUCTED,
    "a curve that ends at 4 mm, with each spelling in brackets, in parentheses and in a row of units",
)
def lengths_with_a_factor(_: Path) -> Iterator[Value]:
    """Lengths with a factor, or with the range of their sensor."""
    headers = "Load [kN];Weg [{}]", "Load (kN);Weg ({})", "Load;Weg\nkN;{}"
    for factor, units in LENGTHS.items():
        records = [read(text_of(header.format(unit), F, S / factor)) for unit in units.split("|") for header in headers]
        ends = [record.channels["displacement"][-1] for record in records]
        yield value(f"The end in mm, under {units.replace('|', '; ')}", [4] * len(ends), ends, relative=1e-6)


@case(
    Origin.CONSTRUCTED,
    "a curve with its peak at 52 kN, with each spelling in brackets and in a row of units. 1 kgf is 9.80665 N",
)
def forces_with_a_factor(_: Path) -> Iterator[Value]:
    """Forces with a factor, with the range of their sensor, or as a weight."""
    for factor, units in FORCES.items():
        texts = [text_of(f"Load [{unit}];Weg [mm]", F / factor, S) for unit in units.split("|")]
        texts += [text_of(f"Time;Kraft;Weg\ns;{unit};mm", T, F / factor, S) for unit in units.split("|")]
        peaks = [read(text).channels["load"].max() / 1e3 for text in texts]
        yield value(f"The peak in kN, under {units.replace('|', '; ')}", [52] * len(peaks), peaks, relative=1e-6)


@case(Origin.CONSTRUCTED, "logs of two rows, converted by the definitions of the units")
def units_of_logs(_: Path) -> Iterator[Value]:
    """Units of time, temperature, current and potential."""
    for unit, seconds in {"ms": 0.002, "min": 120, "h": 7200, "days": 172_800}.items():
        yield value(
            f"2 {unit} in s", seconds, read(f"Time [{unit}];Slip [mm]\n0;0.1\n2;0.2\n", "creep").channels["time"][1]
        )
    log = read(
        "Zeit [min];Kraft [kN];Ofen [K];TE 2 [°C];TE 1 [°F]\n0;5;303.15;21;68\n1;5;313.15;22;77\n", "heating"
    ).channels
    yield value("77 °F, 22 °C and 313.15 K in °C", [25, 22, 40], [log[role][1] for role in ("tc1", "tc2", "oven")])
    for current, figure in {"nA": "250", "µA": "0.25", "mA": "0.00025", "A": "2.5E-07"}.items():
        log = read(f"t [h];Strom [{current}]\n0;{figure}\n1;{figure}\n", "corrosion").channels
        yield value(f"{figure} {current} in µA", 0.25, log["current"][0])
    for potential, volts in {"µV": -150e-6, "mV": -0.15}.items():
        log = read(
            f"t [h];Battery [V];Strom [nA];Potenzial [{potential}]\n0;12;250;-150\n1;11;240;-140\n", "corrosion"
        ).channels
        yield value(f"−150 {potential} in V, beside a battery's voltage", volts, log["potential"][0])
