"""The items are those of ISO/IEC 17025:2017, 7.8."""

import hashlib
import itertools
import json
import re

import pypdf
import pytest

import assess
from assess.report.document.blocks import Gallery, Heading, Paragraph, Table, plain
from assess.report.evaluation.report import evaluation_report
from tests.builder import scale

STATED = {
    "number": "T-17",
    "date": "2025-06-30",
    "laboratory": "Synthetic laboratory",
    "laboratory_address": "Road 1",
    "place_of_testing": "Hall 2",
    "customer": "Synthetic customer",
    "customer_address": "Road 3",
    "item": "Lot 4",
    "item_condition": "Sealed",
    "received": "2025-01-05",
    "tested": "Spring 2025",
    "authorised_by": "The head of testing",
}


def text_of(result):
    lines = []
    for block in evaluation_report(result).blocks:
        if isinstance(block, Table):
            lines += [plain(block.caption), *(" | ".join(map(plain, row)) for row in block.rows), block.note]
        elif isinstance(block, Heading | Paragraph):
            lines.append(plain(block.text))
    return "\n".join(lines)


def test_the_pdf_is_fit_for_issue_and_for_the_archive(campaign, tmp_path):
    campaign.product["report"] = STATED
    assess.write(campaign.run(), tmp_path / "out", ["pdf"])
    pdf = pypdf.PdfReader(tmp_path / "out/report.pdf")
    pages = [page.extract_text() for page in pdf.pages]
    assert [text for text in STATED.values() if text not in pages[0]] == []
    assert "not stated" not in pages[0]
    assert "relate only to the items tested" in pages[0]
    assert "Contents" in pages[1]
    assert all("Report T-17, revision 0" in page for page in pages)
    assert "End of report T-17, revision 0" in pages[-1]
    assert (pdf.xmp_metadata.pdfaid_part, pdf.xmp_metadata.pdfaid_conformance) == ("3", "B")
    attached = {name: content for name, (content,) in pdf.attachments.items()}
    for name in ("eta.json", "assessment.json"):
        assert attached[name] == (tmp_path / "out" / name).read_bytes()
    hashes = {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in sorted(campaign.folder.iterdir())}
    assert attached["inputs.sha256"].decode() == "".join(f"{each}  {name}\n" for name, each in hashes.items())
    digest = hashlib.sha256(attached["inputs.sha256"]).hexdigest()
    assert set(re.findall("[0-9a-f]{64}", "".join(pages))) == {digest}
    assert json.loads(attached["assessment.json"])["inputs_sha256"] == digest


def test_an_item_that_is_missing_is_named_and_never_made_up(campaign):
    campaign.product["report"] = {key: text for key, text in STATED.items() if key != "received"} | {"revision": 1}
    text = text_of(campaign.run())
    assert "Received | not stated" in text
    assert "has yet to give: received and replaces." in text


def test_dates_out_of_order_are_pointed_out(campaign):
    campaign.product["report"] = STATED
    campaign.rows[0]["date"] = "2025-03-01"
    assert "not in that order" not in text_of(campaign.run())
    campaign.rows[0]["date"] = "2025-07-01"
    assert "not in that order" in text_of(campaign.run())


def test_a_failure_that_no_figure_shows_stands_among_the_decision_rules(campaign):
    campaign.where("14")[0]["stabilised"] = "no"
    assert "These criteria have failed." in text_of(campaign.run())


def test_what_came_from_outside_is_marked_where_it_stands(campaign):
    supplied = {"columns": ["rib_area", "result"], "series": [7], "details": ["Mix"]}
    external = {"provider": "Synthetic partner", "series": [17]}
    campaign.product["report"] = {"from_customer": supplied, "external": external, "details": {"Mix": "CEM I"}}
    text = text_of(campaign.run())
    assert re.search(r"HD-1-d8-01 \|.* 80 \| [\d.]+ \| 0\.\d+\^\(C\) \| ", text)
    assert re.search(r"Series 7: .*\nThese results were supplied by the customer", text)
    assert re.search(r"Series 17: .*\nThese results come from an external provider: Synthetic partner", text)
    assert re.search(r"\| pass\nC Supplied by the customer", text)
    assert "Mix (supplied by the customer) | CEM I" in text
    assert "Results from outside | series 17 by Synthetic partner; series 7 from the customer" in text


def test_a_step_within_the_uncertainty_is_marked_in_the_eta_table(campaign):
    campaign.remake({"2": dict.fromkeys((12, 20), 18.6)})
    assert re.search(r"Bond efficiency factor k_b.*\n8 to 20 \|.* 1\.0\^\(†\)\n", text_of(campaign.run()))
    campaign.product["report"] = {"uncertainty": {"load_percent": 0.1}}
    assert re.search(r"Bond efficiency factor k_b.*\n8 to 20 \|.* 1\.0\n", text_of(campaign.run()))


@pytest.fixture
def revised(campaign, tmp_path):
    campaign.product["report"] = STATED
    assess.write(campaign.run(), tmp_path / "first", ["json"])
    campaign.product["report"] = STATED | {"revision": 1, "replaces": {"results": "..\\first", "reason": "A load cell"}}
    return campaign


def test_a_revision_names_the_report_that_it_replaces_and_what_changed(revised):
    scale(revised.where("2"), 0.9)
    for row in revised.where("7", diameter_mm=8):
        row["batch"] = "Other"
    revised.where("14")[0]["s_extrapolated_100_mm"] += 0.001
    revised.copy(revised.where("9")[:1], "-again")
    text = text_of(revised.run())
    assert "This report replaces report T-17, revision 0, of 2025-06-30." in text
    assert "Reason | A load cell" in text
    assert re.search(r"k_b \| .*C50/60 \| 1.00 \| 0.93 \| series 2", text)
    assert re.search(r"HD-2-d12-01 \| N_u in kN: [\d.]+ →", text)
    assert re.search(r"HD-7-d8-01 \| batch: \w+ → Other", text)
    assert re.search(r"HD-14-d12-01 \| s\(t\) for 100 years in mm: [\d.]+ →", text)
    assert "Added: HD-9-d20-01-again" in text
    assert "Changed: product.yaml, tests.csv" in text


@pytest.mark.parametrize(
    ("change", "out", "message"),
    [
        ({}, "first", "holds the report that is replaced"),
        ({"revision": 0}, "second", "would replace itself"),
        ({"replaces": {"results": "../gone", "reason": "x"}}, "second", "no assessment.json in"),
        ({"replaces": {"report": "T-16", "reason": "x"}}, "second", "what has changed"),
        ({"from_customer": {"columns": "ribarea"}}, "second", "Did you mean `rib_area`"),
    ],
)
def test_a_revision_that_cannot_be_true_writes_nothing(revised, tmp_path, change, out, message):
    before = (tmp_path / "first/assessment.json").read_bytes()
    revised.product["report"] |= change
    with pytest.raises(assess.InputError, match=message):
        assess.write(revised.run(), tmp_path / out, ["html"])
    assert (tmp_path / "first/assessment.json").read_bytes() == before
    assert not (tmp_path / "second").exists()


def test_a_revision_is_verified_without_the_earlier_results(revised, tmp_path):
    assess.write(revised.run(), tmp_path / "second", ["html"])
    (tmp_path / "first").rename(tmp_path / "elsewhere")
    assert assess.verify(revised.folder, tmp_path / "second").agree


def test_a_line_that_explains_figures_stays_with_them(example):
    blocks = evaluation_report(example[0]).blocks
    before = [block for block, next_ in itertools.pairwise(blocks) if isinstance(next_, Gallery)]
    keys = [block for block in before if isinstance(block, Paragraph) and "Circle" in plain(block.text)]
    assert len(keys) >= 4
    assert all(block.leads for block in keys)
