import re

import pytest

from tests.report.conftest import HOSTILE


@pytest.fixture
def opened(browser):
    page, events = browser.new_page(), []
    page.on("pageerror", events.append)
    page.on("dialog", events.append)
    page.on("request", lambda request: request.url.startswith("file:") or events.append(request.url))

    def open_report(folder):
        page.goto((folder / "report.html").as_uri())
        return page

    yield open_report
    page.close()
    assert events == []


def follow(page, *symbols):
    for symbol in symbols:
        page.locator("#step button").filter(has_text=re.compile(f"^{re.escape(symbol)}$")).last.click()


def test_a_k_b_leads_by_clicks_to_a_specimen_its_curve_and_its_file(opened, example):
    result, folder = example
    page = opened(folder)
    page.get_by_role("button", name="0.92", exact=True).first.click()
    follow(page, "kb")
    step = page.locator("#step").inner_text().replace("\xa0", " ")
    assert all(words in step for words in ("(2.10)", "fbm,rqd,d / fbm,rqd", "15.9 N/mm² / (17.2 N/mm²)"))
    follow(page, "fbm,rqd,d", "fbm,50", "fbm,t,2", "fbm", "fb", "Nu,fc", "Nu")
    step = page.locator("#step").inner_text()
    assert "Specimen HD-2-d25-05" in step
    assert result.assessment.campaign.inputs["records/HD-2-d25-05.csv"] in step
    assert page.locator("#step svg [data-curve]:not(.other)").count() == 1
    page.locator("#path button").first.click()
    assert "several values" in page.locator("#step").inner_text()


def test_users_text_stays_text_in_the_page(opened, hostile):
    page = opened(hostile[1])
    assert all(text in page.locator("main").inner_text() for text in HOSTILE)
    assert page.locator("main b, img").count() == 0
    for text in HOSTILE:
        page.locator("tr", has=page.get_by_role("cell", name=text, exact=True)).locator("button").last.click()
        assert f"Specimen {text}" in page.locator("#step").inner_text()
        assert page.locator("dialog b, dialog img").count() == 0
        page.locator("#close").click()


def test_the_report_has_every_part_and_plot(example):
    html = (example[1] / "report.html").read_text(encoding="utf-8")
    parts = [
        "No blocker stands",
        "ETA tables",
        "What governs",
        "Findings",
        "Programme against Table A.1",
        "Readings in force",
    ]
    positions = [html.index(f">{part}", html.index("<main>")) for part in parts]
    assert positions == sorted(positions)
    plots = [
        "failure loads",
        "loss of adhesion (markers)",
        "The line and the steps",
        "the window fitted",
        "Freeze/thaw cycles",
    ]
    plots += [
        "Corrosion current",
        "each cycle",
        "against the cast-in",
        "The heating tests",
        "Bond against",
        "Reduction factor",
    ]
    assert [plot for plot in plots if plot not in html] == []
    assert example[0].details["inputs_sha256"] in html
