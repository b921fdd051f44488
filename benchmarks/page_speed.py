"""One visitor: a step, a new instance and the exports, beside a plain nx.draw page."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.measuring import duration, print_table, side_by_side
from explorer.exports.formats import ExportRequest, export_instance
from explorer.instances.samples import FIRST_SAMPLE
from explorer.instances.source import Source
from tests.live import chromium, serving, streamlit_command

_FOLDER = Path(__file__).parent
CLICKS, STEPS = 15, 100


def open_timed(browser: Browser, url: str) -> Page:
    """A new visitor, whose page has the timers of stopwatch.js. It may still be loading."""
    page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
    page.set_default_timeout(300_000)
    page.add_init_script(path=_FOLDER / "stopwatch.js")
    page.goto(url, wait_until="commit")
    return page


def clicks(page: Page, timer: str, count: int = CLICKS) -> list[float]:
    times = []
    for _ in range(count):
        page.wait_for_selector("[data-test-script-state=notRunning]")
        times.append(page.evaluate(f"stopwatch.{timer}()"))
    return times


def plain_step(browser: Browser, url: str) -> float:
    page = open_timed(browser, url)
    page.wait_for_selector("[data-testid=stImage] img")
    seconds = median(clicks(page, "plainStep"))
    page.close()
    return seconds


def print_waits(browser: Browser) -> None:
    with serving(streamlit_command(_FOLDER / "plain_page.py")) as (url, _):
        plain = [plain_step(browser, url + query) for query in ("", "?lengths=1")]
    rows = []
    with serving(streamlit_command()) as (url, _):
        for kind in "tree", "unicycle":
            page = open_timed(browser, f"{url}?random={kind}&n=200")
            page.evaluate("stopwatch.opened")
            new = median(clicks(page, "newInstance"))
            step = median(page.evaluate(f"stopwatch.steps({STEPS})"))
            page.close()
            rows += [
                [f"A step, {kind}", duration(step), *(f"{p / step:.0f}× faster" for p in plain)],
                [f"A new {kind}", duration(new), *(f"{new / p:.2f}×" for p in plain)],
            ]
    names, lengths = map(duration, plain)
    header = ["Wait", "Median", f"Plain step, names ({names})", f"With edge lengths ({lengths})"]
    print_table("The page at 200 vertices", header, sorted(rows))


def print_exports() -> None:
    instance, formats = Source(FIRST_SAMPLE).load(), ["html", "pdf", "gif", "svg", "png"]
    works = (partial(export_instance, instance, ExportRequest(format)) for format in formats)
    times = side_by_side(*works, rounds=1)
    print_table("Exports of the opening lesson", formats, [list(map(duration, times))])


def main() -> None:
    with chromium() as browser:
        print_waits(browser)
    print_exports()
