"""The workbench in headless Chromium, as a lab would use it."""

import re
from contextlib import contextmanager

import docx
import openpyxl
import pytest
from playwright.sync_api import expect

import assess
from assess.campaign.review.entries import parse_review
from assess.synthetic.generator import register_csv
from tests.workbench.bench import MARKUP, SMALL, contents, lay_out, readings_of, recorded, running, with_two_loads

expect.set_options(timeout=30_000)
AMBIGUOUS = "HD-1-d12-01"


@contextmanager
def tab(browser, address):
    """It fails on an error in a script, and on a request to anywhere else."""
    context, faults = browser.new_context(viewport={"width": 1366, "height": 768}), []
    page, home = context.new_page(), "/".join(address.split("/")[:4])
    page.on("pageerror", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda request: request.url.startswith((home, "blob:", "data:")) or faults.append(request.url))
    try:
        page.goto(address)
        yield page
    finally:
        context.close()
    assert faults == []


def press(page, name):
    page.get_by_role("button", name=name, exact=isinstance(name, str)).click()


def go(page, name):
    page.get_by_role("navigation").get_by_text(name).click()


def pick(page, label, option):
    page.locator(".q-select", has_text=label).first.click(position={"x": 40, "y": 8})
    page.get_by_role("option", name=option, exact=True).click()
    page.keyboard.press("Escape")
    expect(page.get_by_role("option")).to_have_count(0)


def click_plot(page, x, y):
    expect(page.locator(".plot.picking")).to_be_visible()
    place = page.evaluate(
        """([x, y]) => { const plot = document.querySelector('.plot'), box = plot.getBoundingClientRect();
        const { xaxis, yaxis } = plot._fullLayout;
        return [box.x + xaxis._offset + xaxis.d2p(x), box.y + yaxis._offset + yaxis.d2p(y)]; }""",
        [x, y],
    )
    page.mouse.move(*place, steps=2)
    expect(page.locator(".hovertext")).to_be_visible()
    page.wait_for_timeout(100)  # Plotly follows the mouse only so often
    page.mouse.click(*place)


def drop(page, folder):
    """As from the file manager."""
    expect(page.locator(".dropzone")).to_be_visible()
    devtools, data = page.context.new_cdp_session(page), {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        devtools.send("Input.dispatchDragEvent", {"type": step, "x": 200, "y": 100, "data": data})


def sign(page, reason):
    page.get_by_label("Reason").fill(reason)
    page.get_by_label("Your name").fill("A. Tester")
    press(page, "Confirm")


def fill_in_as_excel_would(path):
    book, results = openpyxl.load_workbook(path), {row["test_id"]: row for row in recorded().rows}
    sheet = book["Register"]
    headings = [cell.value for cell in sheet[1]]
    headings += [key for key in dict.fromkeys(key for row in results.values() for key in row) if key not in headings]
    planned = [row[0].value for row in sheet.iter_rows(min_row=2)]
    assert set(results) <= set(planned)
    for number, row in enumerate([dict(zip(headings, headings, strict=True)), *map(results.get, planned)], 1):
        for key, value in (row or {}).items():
            sheet.cell(number, headings.index(key) + 1, value if value != "" else None)
    book.save(path)


def test_from_an_empty_folder_to_the_annex(browser, tmp_path, command):
    folder, exports = tmp_path / "mortar", {name.rpartition("/")[2]: data for name, data in recorded().records.items()}
    exports[f"Hall 2/{AMBIGUOUS} export.txt"] = with_two_loads(exports.pop(f"{AMBIGUOUS}.csv"))
    lay_out(tmp_path / "exports", exports)
    folder.mkdir()
    with running(folder) as (address, _), tab(browser, address) as page:
        page.get_by_label("Name of the product").fill(SMALL["name"])
        page.get_by_text("The data are synthetic").click()
        for size in ("14", "25"):
            page.locator(".q-chip", has_text=size).first.get_by_label("Remove").click()
            expect(page.locator(".q-chip", has_text=size)).to_have_count(0)
        page.get_by_label("Installation from").fill("-5")
        press(page, "Write the campaign")
        expect(page.locator(".board .cell.waiting").first).to_have_text(re.compile("0/5"))
        assert sorted(contents(folder)) == ["product.yaml", "tests.xlsx"]

        go(page, "Records")
        drop(page, tmp_path / "exports")
        expect(page.get_by_text("several columns could be the load")).to_be_visible()
        pick(page, "Load", "Kraft Messdose [kN]")
        openpyxl.load_workbook(folder / "tests.xlsx").save(folder / "tests.xlsx")
        page.wait_for_timeout(2000)  # the choice outlasts a save of the register
        press(page, re.compile("Copy in"))
        expect(page.get_by_text("not in use yet")).to_be_visible()
        press(page, "Use these channels")
        press(page, "It is this record")
        copy = page.get_by_role("button", name=f"Copy in {len(exports)} files")
        expect(copy).to_be_visible()
        assert len(contents(folder)) == 2
        copy.click()
        expect(page.get_by_text(f"Copied in: {len(exports)} files")).to_be_visible()

        fill_in_as_excel_would(folder / "tests.xlsx")
        register = contents(folder)["tests.xlsx"]
        expect(page.get_by_text("no blocker")).to_be_visible()

        go(page, "Review")
        expect(page.locator(".plot")).to_have_attribute("data-subject", re.compile("HD-1-d8-01"))
        for _ in range(5):
            page.keyboard.press("ArrowDown")
        expect(page.locator(".plot")).to_have_attribute("data-subject", re.compile(AMBIGUOUS))
        curve = next(trial.curve for trial in assess.run(folder).assessment.trials if trial.id == AMBIGUOUS)
        press(page, "Loss of adhesion")
        click_plot(page, 0.55, curve.at_displacement(0.55).load / 1e3)
        expect(page.locator(".verdict")).to_contain_text("would change")
        expect(page.get_by_role("button", name="Confirm")).to_be_disabled()
        assert not (folder / "review.yaml").exists()
        sign(page, "The stiffness changes here")
        expect(page.get_by_text("in force")).to_be_visible()

        go(page, "Results")
        page.locator("[data-q]").first.click()
        expect(page.locator(".drawer")).to_contain_text("Amplification factor")
        press(page, "Close")
        press(page, "Write the documents")
        expect(page.get_by_role("progressbar")).to_be_visible()
        with page.expect_download(timeout=120_000) as download:
            page.get_by_role("button", name="Download eta-annex.docx").click(timeout=120_000)
        assert download.value.path().read_bytes() == (folder / "results/eta-annex.docx").read_bytes()

    assert command("verify", folder, folder / "results").status == 0
    result = assess.run(folder)
    [decision], trial = result.assessment.decisions, next(t for t in result.assessment.trials if t.id == AMBIGUOUS)
    assert decision.entry.displacement_mm == pytest.approx(0.55, abs=0.02) == trial["s_u,adh"].value
    assert trial.records["file"].origins["load"]["columns"] == "Kraft Messdose"
    assert not result.blocked and contents(folder)["tests.xlsx"] == register
    assert SMALL["name"] in docx.Document(folder / "results/eta-annex.docx").element.xml
    assert "# HD hammer, HDB hollow bit" in (folder / "product.yaml").read_text(encoding="utf-8")


def test_two_tabs_decide_and_withdraw_and_an_error_marks_the_result_as_old(browser, folder):
    with running(folder) as (address, _), tab(browser, f"{address}review?desk=1&test=HD-1-d8-01") as first:
        press(first, "Drop a channel")
        pick(first, "Channel", "time")
        first.get_by_label("Reason").fill("Typed before the other tab decided")
        first.locator(".listing button").last.click()
        expect(first.get_by_text("Confirm or cancel the decision first")).to_be_visible()
        with tab(browser, f"{address}review?desk=1&test=HD-14-d12-01") as second:
            press(second, "Findley window")
            click_plot(second, 30, 0.18)
            sign(second, "It has settled by then")
            expect(second.get_by_text("in force")).to_be_visible()
            first.get_by_label("Your name").fill("B. Tester")
            press(first, "Confirm")
            expect(first.get_by_text("in force")).to_be_visible()
            press(second, "Withdraw")
            sign(second, "It has not")
            expect(second.get_by_text("withdrawn", exact=True)).to_be_visible()
        entries = parse_review((folder / "review.yaml").read_bytes())
        assert [entry.decision for entry in entries] == ["window", "drop", "withdraw"]
        assert entries[1].reason == "Typed before the other tab decided"

        go(first, "Programme")
        register = (folder / "tests.csv").read_bytes()
        (folder / "tests.csv").write_bytes(register.replace(b",120,", b",12O,", 1))
        expect(first.locator(".banner")).to_contain_text(re.compile("last good result.*tests.csv, row 7, embedment_mm"))
        expect(first.locator(".old .board")).to_be_visible()
        (folder / "tests.csv").write_bytes(register)
        expect(first.locator(".old")).to_have_count(0)


def test_a_form_overwrites_no_change_from_outside(browser, folder):
    with running(folder) as (address, _), tab(browser, f"{address}product?desk=1") as page:
        page.get_by_label("Name of the product").fill("Synthetic mortar B")
        theirs = (folder / "product.yaml").read_bytes() + b"chloride_class: 0.4  # asked for by phone\n"
        (folder / "product.yaml").write_bytes(theirs)
        press(page, "Save")
        expect(page.get_by_text("changed meanwhile")).to_be_visible()
        assert (folder / "product.yaml").read_bytes() == theirs
        press(page, "Save")
        expect(page.locator(".board")).to_be_visible()
    assert (folder / "product.yaml").read_bytes() == theirs.replace(SMALL["name"].encode(), b"Synthetic mortar B")


def test_the_example_a_typed_eta_and_a_design(browser, tmp_path):
    with running(cwd=tmp_path) as (address, process), tab(browser, address) as page:
        press(page, "Try the example")
        press(page, "Write it")
        expect(page.get_by_text("no blocker")).to_be_visible()
        go(page, "Results")
        for part, words in (
            ("Margins", "Reserve"),
            ("Readings that matter", "each tried alone"),
            ("Findings", "B.1.5"),
        ):
            press(page, part)
            expect(page.locator(".page")).to_contain_text(words)
        test_id = page.locator(".finding a").first.inner_text()
        page.locator(".finding a").first.click()
        expect(page.locator(".plot")).to_have_attribute("data-subject", re.compile(test_id))

        go(page, "Design")
        expect(page.get_by_text("Verified with an embedment")).to_be_visible()
        expect(page.locator(".sketches svg").first).to_be_visible()
        page.get_by_role("link", name="Type in an ETA").click()
        typed = {"Product": "Synthetic T", "Number and date of the ETA": "T 1", "α_lb": "1", "C25/30": "2,0"}
        for label, text in (typed | {"Largest embedment": "900"}).items():
            page.get_by_label(label, exact=True).first.fill(text)
        for row in range(2):
            page.get_by_label("Bar sizes in mm").nth(row).fill("12")
            page.keyboard.press("Enter")
            page.keyboard.press("Escape")
        press(page, "Save")
        expect(page.get_by_text("Tables: Synthetic T")).to_be_visible()
        page.get_by_label("Embedment", exact=True).fill("200")
        expect(page.locator(".utilisations")).to_contain_text("fails")
        page.get_by_label("Embedment", exact=True).fill("")
        # EN 1992-1-1, 8.4: 12/4 · 434.8/2.0 mm, and α2 = 0.7 for c_d = 69 mm.
        expect(page.get_by_text("Verified with an embedment of 457 mm")).to_be_visible()
        page.get_by_role("button", name="Save with its note").dblclick()
        expect(page.get_by_text("Saved.")).to_be_visible()
        tables = tmp_path / "synthetic-example/design/T-1.yaml"
        tables.write_bytes((typed_in := tables.read_bytes()).replace(b"C25/30", b"C30/37"))
        expect(page.get_by_text("Verified with an embedment")).to_be_hidden()
        expect(page.get_by_text("The saved note is no longer this result")).to_be_visible()
        tables.write_bytes(typed_in)
        page.get_by_label("Name of the connection").fill("Second")
        page.get_by_label("Embedment", exact=True).fill("500")
        expect(page.get_by_text("Verified with an embedment of 500 mm")).to_be_visible()
        press(page, "Save as new")
        expect(page.get_by_text("Saved.")).to_be_visible()
        assert assess.design_case(tables.with_name("Second.yaml")).embedment == 500

        press(page, "Quit")
        press(page, "End it")
        assert process.wait(30) == 0
        assert assess.design_case(tmp_path / "synthetic-example/design/New-connection.yaml").embedment == 457


def test_users_text_stays_text_on_every_page(browser, tmp_path):
    files, rows = recorded().files(), [dict(row) for row in recorded().rows]
    rows[0] |= {"test_id": MARKUP, "file": "records/HD-1-d8-01.csv", "batch": MARKUP, MARKUP: "x"}
    files["tests.csv"] = register_csv(rows)
    files["product.yaml"] = files["product.yaml"].replace(SMALL["name"].encode(), f"'{MARKUP}'".encode())
    folder = lay_out(tmp_path / "${window.hit=1}`{{7}}", files)
    export = with_two_loads(files["records/HD-1-d8-01.csv"]).replace(b"Zylinder", MARKUP.encode())

    def is_text(page, place="body"):
        expect(page.locator(place).first).to_contain_text(MARKUP)
        assert page.evaluate("[window.hit, document.querySelectorAll('img').length]") == [None, 0]

    with running(folder) as (address, _), tab(browser, address) as page:
        is_text(page, ".status")
        is_text(page, ".finding")
        go(page, "Records")
        page.get_by_label("Exports", exact=True).set_input_files(
            {"name": MARKUP.replace("/", ""), "mimeType": "", "buffer": export}
        )
        expect(page.locator(".listing")).to_contain_text("<img src=x")
        page.get_by_label("Test", exact=True).fill("<img")
        page.get_by_role("option").click()
        expect(page.locator(".problem")).to_contain_text(MARKUP[:40])
        is_text(page, ".listing")
        go(page, "Review")
        page.locator(".listing button", has_text="<img").first.click()
        is_text(page, ".legend")
        press(page, "Exclude the test")
        sign(page, MARKUP)
        expect(page.get_by_text("in force")).to_be_visible()
        is_text(page, ".middle")
        go(page, "Results")
        for part in ("Findings", "Decisions and confirmations"):
            press(page, part)
            is_text(page, ".page")
        go(page, "Start")
        is_text(page, ".opened")
        page.get_by_role("link", name="Product and report details").click()
        expect(page.get_by_label("Name of the product")).to_have_value(MARKUP)
        is_text(page)


def test_columns_with_no_header_get_their_units_and_the_choice_outlasts_going_on(browser, folder):
    record = folder / f"records/{AMBIGUOUS}.csv"
    expected = next(trial for trial in assess.run(folder).assessment.trials if trial.id == AMBIGUOUS)
    lines = [
        f"{load * 1e3:.1f},{slip * 990:.3f},{slip * 1010:.3f}" for _, load, slip in readings_of(record.read_bytes())
    ]
    record.unlink()
    export = {"name": f"{AMBIGUOUS}.csv", "mimeType": "", "buffer": "\n".join(lines).encode()}
    with running(folder) as (address, _), tab(browser, f"{address}records?desk=1") as page:
        page.get_by_label("Exports", exact=True).set_input_files(export)
        pick(page, "Load", "column 1")
        pick(page, "Its unit", "N")
        pick(page, "Displacement", "column 2")
        page.locator(".q-select:visible", has_text="Its unit").last.click()
        page.get_by_role("option", name="µm").click()
        pick(page, "Displacement", "column 3")
        expect(page.locator(".report")).to_contain_text("column 2 + column 3")
        page.locator(".listing button").last.click()
        press(page, "Copy in 1 file")
        expect(page.get_by_text("no blocker")).to_be_visible()
    trial = next(trial for trial in assess.run(folder).assessment.trials if trial.id == AMBIGUOUS)
    assert [trial[s].value for s in ("N_u", "s_u")] == pytest.approx([expected[s].value for s in ("N_u", "s_u")], 1e-3)
