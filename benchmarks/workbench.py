"""The workbench in headless Chromium: from launch to the board, a decision, and panning a log of 16 million rows.

It takes the example, or the campaign that is named, and works on a copy. The browser is running before the clock is.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import psutil
from long_logs import LAYOUTS
from measure import ASSESS, ROOT, measure
from playwright.sync_api import Browser, Page, sync_playwright

ROUNDS, ROWS, LOGGED = 5, 16_000_000, "HD-14-d12-01"
_UNTIL_SHOWN = """([words, sought]) => new Promise((done) => {
  const start = performance.now();
  [...document.querySelectorAll('button')].find((button) => button.innerText === words).click();
  const look = () => (document.querySelector(sought) ? done(performance.now() - start) : requestAnimationFrame(look));
  look();
})"""
_WATCH = """() => {
  window.gaps = []; window.waits = [];
  let last = performance.now(), released;
  const frame = (now) => { if (window.isDragging) gaps.push(now - last); last = now; requestAnimationFrame(frame); };
  requestAnimationFrame(frame);
  addEventListener('mousedown', () => { window.isDragging = true; }, true);
  addEventListener('mouseup', () => { window.isDragging = false; released = performance.now(); }, true);
  document.querySelector('.plot').addEventListener('detailed', () => {
    if (released) waits.push(performance.now() - released);
    released = 0;
  });
}"""


@contextmanager
def launched(browser: Browser, folder: Path) -> Iterator[tuple[Page, str, float, int]]:
    """The tab, its address, the seconds until it showed the board, and the process."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(300_000)
    start, words = time.perf_counter(), [*ASSESS, "open", str(folder), "--no-browser"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8") as process:
        try:
            page.goto(address := process.stdout.readline().strip(), wait_until="commit")
            page.wait_for_function("document.querySelector('.board .cell')")
            yield page, address, time.perf_counter() - start, process.pid
        finally:
            page.close()
            process.terminate()
    time.sleep(2)  # the browser's clearing up would slow the baseline


def board_and_decision(browser: Browser, folder: Path) -> None:
    times: dict[str, list[float]] = defaultdict(list)
    for _ in range(ROUNDS):
        times["baseline"].append(measure(sys.executable, ROOT / "benchmarks/baseline.py", folder).seconds)
        with launched(browser, folder) as (page, address, seconds, _):
            times["From launch to the board"].append(seconds)
            page.goto(f"{address}review?desk=1")
            page.wait_for_selector(".plot[data-subject]")
            times["A decision's effect"].append(page.evaluate(_UNTIL_SHOWN, ["Exclude the test", ".verdict"]) / 1e3)
            page.get_by_label("Reason").fill("A benchmark")
            page.get_by_label("Your name").fill("Nobody")
            page.wait_for_selector(".actions button:last-child:enabled")
            times["From Confirm to in force"].append(page.evaluate(_UNTIL_SHOWN, ["Confirm", ".finding .good"]) / 1e3)
        (folder / "review.yaml").unlink()
    baseline = statistics.median(times.pop("baseline"))
    print(f"| Job | Time, s | Ratio to the baseline, {baseline:.2f} s |\n|---|---|---|")
    for job, seconds in times.items():
        print(f"| {job} | {statistics.median(seconds):.2f} | {statistics.median(seconds) / baseline:.2f} |", flush=True)


def long_log(browser: Browser, folder: Path) -> None:
    subprocess.run([*ASSESS, "init", str(folder), "--example"], check=True, stderr=subprocess.DEVNULL)
    header, line = LAYOUTS["elapsed time"]
    with next(folder.glob(f"records/{LOGGED}-*")).open("w", encoding="utf-8") as file:
        file.write(header)
        file.writelines(map(line, range(ROWS)))
    with launched(browser, folder) as (page, address, seconds, pid):
        page.goto(f"{address}review?desk=1&test={LOGGED}")
        page.get_by_role("button", name="Log: displacement").click()
        box = page.wait_for_selector(".plot[data-subject$='Log: displacement']").bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 3
        page.evaluate(_WATCH)
        for drag in range(12):  # each at a deeper zoom, from the whole log down to some hundred rows
            page.mouse.move(x, y)
            page.mouse.down()
            page.mouse.move(x + (-1) ** drag * 200, y, steps=40)
            page.mouse.up()
            page.wait_for_function(f"waits.length > {drag}")
            for _ in range(10):
                page.mouse.wheel(0, -100)
            page.wait_for_timeout(500)
        gaps, waits, days = page.evaluate("[gaps, waits, document.querySelector('.plot').layout.xaxis.range]")
        print(
            f"\n{ROWS:,} rows: the board after {seconds:.1f} s, {psutil.Process(pid).memory_info().rss / 1e6:.0f} MB."
        )
        print(f"Zoomed down to {(days[1] - days[0]) * 86400:.0f} rows.")
        print(f"Frames while dragging: median {statistics.median(gaps):.0f} ms, longest {max(gaps):.0f} ms.")
        print(f"Finer points after release: median {statistics.median(waits):.0f} ms, longest {max(waits):.0f} ms.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        campaign = Path(scratch, "campaign")
        if named := sys.argv[1:]:
            shutil.copytree(named[0], campaign, copy_function=shutil.copyfile)
            campaign.chmod(0o755)
        else:
            subprocess.run([*ASSESS, "init", str(campaign), "--example"], check=True, stderr=subprocess.DEVNULL)
        board_and_decision(chromium, campaign)
        if not named:
            long_log(chromium, Path(scratch, "logged"))
