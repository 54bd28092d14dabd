"""All tables here are synthetic. Those named for a program imitate its layout, and are no exports of it."""

import subprocess
import sys

import pytest
from openpyxl import Workbook

from assess import InputError
from assess.design.case.combination import MOST_COMBINATIONS
from assess.design.case.load_table import LoadTable
from assess.design.loads.reading import read_combinations
from assess.inputs.yamlfile import parse_model
from tests.builder import ROOT

RFEM = """Synthetic model;;;;;;;;

Member;Location;Forces [kN];;;Moments [kNm];;;
No.;x [m];N;Vy;Vz;MT;My;Mz;Load case
11;0,000;1;0;2;0;3;0;CO1
12;0,000;-10,5;0;20;0,4;30;0;CO1
;2,500;-10,5;0;5;0,4;7;0;CO1
;0,000;4;0;21;0;1.031,5;0;CO2
"""
RFEM_KEYS = {"columns": {"N": "N", "Mx": "-My", "Vy": "Vz"}, "where": {"Member": 12, "x": 0}, "ignore": "MT"}
SAP = """TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tV3\tT\tM2\tM3
Text\tmm\tText\tText\tText\tN\tN\tN\tN-mm\tN-mm\tN-mm
7\t0\tEQX\tCombination\tMax\t1000\t2000\t0\t0\t0\t3E+06
7\t0\tEQX\tCombination\tMin\t-1000\t-2000\t0\t0\t0\t-3E+06
"""
SAP_KEYS = {"columns": {"N": "P", "Mx": "M3", "Vy": "V2"}}


@pytest.fixture
def read(tmp_path):
    def run(content, per_metre=False, encoding="utf-8", **keys):
        if isinstance(content, str):
            (tmp_path / "loads").write_bytes(content.encode(encoding))
        else:
            content.save(tmp_path / "loads")
        return read_combinations(LoadTable.model_validate({"file": "loads"} | keys), tmp_path, per_metre)

    return run


def figures(loads, *keys):
    return [tuple(getattr(each, key) for key in keys) for each in loads.combinations]


def book(**sheets):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return workbook


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "name,N,Mx\nStütze,-1200.5,3\n",
        "NAME,N [KN],MX [KNM]\nStütze,-1200.5,3\n",
        'name,N,Mx\nStütze,"-1,200.5",3\n',
        "sep=;\nProject, 1, 2\n\nname;N [kN];Mx (kN·m)\n\nStütze;–1.200,5;3\nname;N [kN];Mx (kN·m)\n",
        "name\tN\tMx\n-\tMN\tNmm\nStütze\t-1,2005\t3000000\n",
        "name;N in N;Mx_kNcm\nStütze;-1 200 500;300\nPrinted today\n",
        ";kN;kNm\nname;N;Mx\nStütze;-1200,5;3\n",
    ],
)
def test_spellings_of_one_table(read, text, encoding):
    assert figures(read(text, encoding=encoding), "name", "action", "N", "Mx") == [("Stütze", None, -1200.5, 3)]


def test_a_table_like_rfem_s(read):
    loads = read(RFEM, **RFEM_KEYS)
    assert figures(loads, "name", "N", "Mx", "Vy") == [("CO1", -10.5, -30, 20), ("CO2", 4, -1031.5, 21)]
    assert loads.notes[0] == "2 combinations were read from loads, rows 6, 8."
    assert "Mx is column G 'My', read in kNm, with its sign changed." in loads.notes
    assert "Left out as the case asks: column F 'MT'. Torsion is not verified." in loads.notes
    assert "Left out because column A 'Member No.' is not '12': row 5." in loads.notes


def test_a_table_like_sap_s(read):
    loads = read(SAP, **SAP_KEYS, actions={"seismic": "EQ*"})
    assert figures(loads, "name", "action", "N", "Mx") == [("EQX Max", "seismic", 1, 3), ("EQX Min", "seismic", -1, -3)]
    assert any("envelope" in note for note in loads.notes)


def test_a_table_like_staad_s_with_the_block_in_yaml(tmp_path):
    (tmp_path / "in").mkdir()
    text = "Beam,L/C,Node,Fx kN,Fy kN,Mz kNm\n1,101,1,5,6,7\n,,2,−5,−6,8\n,102,1,1,2,3\n,,2,−1,−2,4\n"
    (tmp_path / "in/a.csv").write_text(text, encoding="utf-8")
    block = parse_model(b"file: in\\a.csv\ncolumns: {N: -Fx, Vy: Fy, Mx: Mz}\nwhere: {Node: 2}", "case", LoadTable)
    assert figures(read_combinations(block, tmp_path, False), "name", "N", "Mx") == [("101", 5, 8), ("102", 1, 4)]


def test_actions_from_a_column(read):
    text = "name;action;N\nA;GZT;1\n;;2\nB;ULS Erdbeben;3\nC;Brand;4\nD;SLS;5\nE;ULS (STR/GEO) Eq. 6.10;6\nF;ALS;7"
    loads = read(text, where_not={"action": "SLS"}, actions={"static": "ALS"})
    assert [each.action for each in loads.combinations] == ["static", "static", "seismic", "fire", "static", "static"]
    assert figures(loads, "name")[:2] == [("A (row 2)",), ("A (row 3)",)]


def test_what_the_block_settles(read):
    text = "name;N;Mx;sustained\nA;1.234;;60 %"
    assert figures(read(text, decimal="comma", empty_is_zero=True), "N", "Mx", "sustained_ratio") == [(1234, 0, 0.6)]
    assert figures(read("name;N [N/mm];Mx [MNm/m]\nA;2;3", per_metre=True), "N", "Mx") == [(2, 3000)]
    assert figures(read("name;Axial (N)\nA;2", columns={"N": "Axial"}, units={"force": "kN"}), "N") == [(2,)]


@pytest.mark.parametrize(
    ("text", "keys", "said"),
    [
        (RFEM, {}, "columns: {name: Load case, N: N, Mx: My, Vy: Vz, My: Mz, Vx: Vy}"),
        (RFEM, RFEM_KEYS | {"ignore": None}, "row 6, column F 'MT': '0,4' is a force"),
        (RFEM, RFEM_KEYS | {"where": {"Member": 12}}, "several places"),
        (RFEM, RFEM_KEYS | {"where": {"Member": [12, 13]}}, "the value '13'"),
        (RFEM, RFEM_KEYS | {"per_metre": True}, "is a total"),
        (SAP, SAP_KEYS, "looks like a seismic"),
        (SAP, SAP_KEYS | {"actions": {"seismic": "E"}}, "fits no combination"),
        (SAP, SAP_KEYS | {"units": {"force": "kN"}}, "units 'N' and 'kN'"),
        (SAP, {"columns": {"N": "M3"}}, "N is a force"),
        (SAP, {"columns": {"Mx": "M3", "My": "-M3"}}, "two meanings"),
        ("name;N;My;Vy\nA;1;2;3", {}, "pair otherwise"),
        ("Compression positive\nname;N\nA;1", {}, "compression as positive"),
        ("Forces in MN\nname;N\nA;1", {}, "mentions 'MN'"),
        ("name;N [N];Mx\nA;1;2", {}, "states no unit"),
        ("name;Axial (N)\nA;1", {"columns": {"N": "Axial"}}, "states no unit"),
        ("name;N\n;kip\nA;1", {}, "'kip' is unknown"),
        ("name;N [kN/m]\nA;1", {}, "is per metre"),
        ("name;N;N\nA;1;2", {}, "also that of column B"),
        ("name;mx;vy\nA;1;2", {}, "not settled"),
        ("Set;Seismic\nname;N\nA;1", {}, "stands under"),
        ("Member;x;N\n1;0;1\n;5;2\n2;;3\n2;0;4", {"where": {"Member": 2, "x": 0}}, "whether the row counts"),
        ("name;N;Unit\nA;1;MN", {}, "row by row"),
        ("Loads in t\nname;N\nA;1", {}, "mentions 't'"),
        ("Loads per metre\nname;N\nA;1", {}, "mentions 'Loads per metre'"),
        ("Name;dx [m];Case;N\nB1;0;C1;1\nB2;0;C1;2", {}, "where: {Name: B1}"),
        ("Name;dx [m];Case;N\nB1;0;C1;1\nB2;0;EQ;2", {"where": {"Name": "B2"}}, "{seismic: 'EQ'}"),
        ("name;N;Zug\nA;1;2", {}, "may be a load"),
        ("name;N\nA;1.234", {}, "thousands mark"),
        ('name,N\nA,"1,234"', {}, "thousands mark"),
        ("name;N\nA;1.5\nB;2,5", {}, "another decimal mark"),
        ("name,N,Mx\nA,1,5,2", {}, "4 cells under 3"),
        ("name;N;Mx\nA;1;", {}, "row 2, column C 'Mx': the cell has no value"),
        ("name;N\nC1;1\nC2;", {"empty_is_zero": True}, "has no forces"),
        ("name;N\nA;1\nB,2", {}, "row 3"),
        ("name;N [kN]\nA;1\nname;N [MN]\nB;2", {}, "not a number"),
        ('name;N\n"A;1\nB;2\n"C;3', {}, "not closed"),
        ("name;N\nA;1\nSum;1", {}, "sum up"),
        ("name;N\nA;1\nFire;\nB;2", {}, "stands under 'Fire'"),
        ("name;action;N\nA;SLS;1", {}, "serviceability"),
        ("name;action;N\nA;non-seismic;1", {}, "no known action"),
        ("name;action;N\nEQ1;ULS;1", {}, "looks like a seismic"),
        ("name;action;N\nA;fire;1\nB;;2", {}, "the action above"),
        ("name;N\nA;2e7", {}, "Check the unit"),
        ("name;N\n" + "A;1\n" * (MOST_COMBINATIONS + 1), {}, "over the limit"),
        ("", {}, "no row has the headings"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_what_is_refused(read, text, keys, said):
    with pytest.raises(InputError) as caught:
        read(text, **keys)
    assert said in str(caught.value)


def test_sheets_and_merged_cells(read):
    workbook = book(One=[["name", "N"], ["A", 9]], Two=[["name", "action", "N"], ["A", "fire", 1.234], ["B", None, 2]])
    workbook["Two"].merge_cells("B2:B3")
    with pytest.raises(InputError, match="sheet: 'One'"):
        read(workbook)
    assert figures(read(workbook, sheet="two"), "action", "N") == [("fire", 1.234), ("fire", 2)]


@pytest.mark.parametrize("cell", ["#DIV/0!", "=B2*2"])
def test_a_cell_without_a_value_is_never_zero(read, cell):
    with pytest.raises(InputError, match=r"row 2, column C 'Mx'.*never calculated"):
        read(book(Loads=[["name", "N", "Mx"], ["A", 1, cell]]), empty_is_zero=True)


def test_text_is_read_without_numpy(tmp_path):
    (tmp_path / "a.csv").write_text("N\n1\n", encoding="utf-8")
    code = (
        "import sys; from assess.design.loads.reading import *;"
        "read_combinations(LoadTable(file='a.csv'), Path(sys.argv[1]), False);"
        "assert not {'numpy', 'pandas'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, tmp_path], check=True, cwd=ROOT)


def test_every_key_is_documented():
    page = (ROOT / "docs/load-tables.md").read_text(encoding="utf-8")
    assert [key for key in LoadTable.model_fields if f"`{key}`" not in page] == []
