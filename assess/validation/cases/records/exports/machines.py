"""Exports in the layouts of testing machines and loggers."""

import io
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from assess.validation.case import NotRun, Origin, Value, case
from assess.validation.cases.records.exports.sample import (
    KNOWN,
    LOAD,
    SLIP,
    commas,
    known_curve,
    known_curves,
    read,
    rows,
)

MTS_HEAD = (
    "\nData Acquisition\t\t\tTime:\t12.5\tSec\t5/3/2024 2:05:10 PM\nTime\tAxial Displacement\tAxial Force\nSec\tmm\tN\n"
)
MTS_OTHER = "\nData Header:\t\tTime:\t3.1\tSec\nAxial Force\tAxial Count\tAxial Displacement\nkN\tsegments\tmm\n999\t1\t9\n998\t2\t8\n"
MTS_BLOCKS = [MTS_HEAD + rows("{t}\t{s}\t{n}", start, start + 10) for start in range(0, 40, 10)]
LABVIEW = (
    "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\nDecimal_Separator\t,\n***End_of_Header***\t\n\t\n"
    "Channels\t2\t\t\nSamples\t40\t40\t\nDate\t2024/05/03\t2024/05/03\t\nY_Unit_Label\tNewtons\tmm\t\n"
    "X_Dimension\tTime\tTime\t\nX0\t0,0E+0\t0,0E+0\t\nDelta_X\t0,25\t0,25\t\n***End_of_Header***\t\t\t\n"
    "X_Value\tForce\tLVDT\tComment\n"
)
CATMAN = (
    "HBM_CATMAN_DATAFILE_40\n03.05.2024\n14:05\nCHANNELS: 3\nSEPARATOR: 9\nMAXLINES: 40\n\n"
    "Zeit  1 - Standardmessrate\tKraft_C6A\tWA20\ns\tkN\tmm\n"
    "03.05.24 14:05:00\t03.05.24 14:05:00\t03.05.24 14:05:00\nCH 1\tCH 2\tCH 3\n"
    "T0 =03.05.24 14:05\tT0 =03.05.24 14:05\tT0 =03.05.24 14:05\n250\t250\t250\n"
    "Sensor: keiner\tSensor: Kraftaufnehmer\tSensor: Wegaufnehmer\nElektrische Einheit\tElektrische Einheit\tElektrische Einheit\n"
    "s\tmV/V\tmV/V\n0,0\t0,013\t0,2\n" + "Filter: Bessel\tFilter: Bessel\tFilter: Bessel\n" * 20 + "\n"
)
MACHINES = {
    "Zwick testXpert": '"Probe";"7"\n"Fmax";61700;"N"\n"Prüfzeit";"Standardweg";"Standardkraft";"Traverse abs."\n"s";"mm";"N";"mm"\n'
    + commas(rows("{t};{s};{n};80{i}.5")),
    "Instron Bluehill": 'Results Table 1\n,Maximum Force\n,(N)\n"1","61700"\n\n1,Time,Displacement,Force,Tensile stress\n,(s),(mm),(kN),(MPa)\n'
    + rows('"","{t}","{s}","{f}","{n}"'),
    "MTS TestSuite": '"Test: Pull-out"\n""\n"Running Time ","Axial Force Command ","Axial Force ","Axial Displacement "\n"sec","kN","kN","mm"\n'
    + rows('"{t}","{i}","{f}","{s}"'),
    **{
        f"MTS 793, other block at {place}": "MTS793|MPT|ENU|1|2|.|/|:|1|0|0|A\n"
        + "".join([*MTS_BLOCKS[:place], MTS_OTHER, *MTS_BLOCKS[place:]])
        for place in (0, 2, 4)
    },
    "MTS 793, short first block": MTS_HEAD + rows("{t}\t{s}\t{n}", 0, 2) + MTS_HEAD + rows("{t}\t{s}\t{n}", 2),
    "HBM catman, sensors with their ranges": "Zeit CH=1\tU10M CH=2\tWA20 CH=3\ns\tN\tmm\n"
    "Sensor: Zeit\tSensor: Kraft 250 kN\tSensor: Weg 20 mm\n\n" + rows("{t}\t{n}\t{s}"),
    "Shimadzu": '"Name","Max_Force","Max_Stroke"\n"Unit","N","mm"\n"1 _ 1",61700,1.0\n\n"1 _ 1",,\n"Time","Force","Stroke"\n"sec","N","mm"\n'
    + rows('"{t}","{n}","{s}"'),
    "Walter+Bai": "walter+bai;DION\nProbe:;7\n\nZeit;Kraft;Kraft Soll;Kolbenweg;Spannung\n[s];[kN];[kN];[mm];[N/mm²]\n"
    + rows("{t};{f};{i};{s};{n};"),
    "HBM catman": CATMAN + commas(rows("{t}\t{f}\t{s}")),
    "LabVIEW": LABVIEW + commas(rows("{t}\t{n}\t{s}")),
    "Campbell TOA5": '"TOA5","Rig","CR1000X","1","Std.03","CPU:a.CR1X","2","Fast"\n"TIMESTAMP","RECORD","BattV","Load_Avg","Disp_Avg"\n'
    '"TS","RN","Volts","kN","mm"\n"","","Smp","Avg","Avg"\n' + rows('"2024-05-03 14:05:{t:05.2f}",{i},"NAN",{f},{s}'),
}


@case(Origin.CONSTRUCTED, KNOWN)
def machines(_: Path) -> Iterator[Value]:
    """The layouts of testing machines and loggers, in the Western code page."""
    yield from known_curves({name: text.encode("cp1252") for name, text in MACHINES.items()})


@case(Origin.CONSTRUCTED, KNOWN)
def tdms(_: Path) -> Iterator[Value]:
    """A TDMS file of National Instruments."""
    if not find_spec("nptdms"):
        raise NotRun("without the extra “tdms”, this copy reads no such file")
    import nptdms

    content = io.BytesIO()
    with nptdms.TdmsWriter(content) as writer:
        timing = {"wf_increment": 0.25}
        load = nptdms.ChannelObject("Test", "Force", LOAD, timing | {"unit_string": "kN"})
        writer.write_segment([load, nptdms.ChannelObject("Test", "Slip [mm]", SLIP, timing)])
    yield known_curve("TDMS", read(content.getvalue()))
