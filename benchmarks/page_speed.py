"""One visitor: a step, a new instance, the gallery and the exports, beside a plain nx.draw page."""

from __future__ import annotations

import sys
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
import psutil
from playwright.sync_api import Browser, Page

from benchmarks.measuring import duration, print_table, side_by_side
from explorer.cli import main as doat
from explorer.exports.formats import ExportRequest, export_instance
from explorer.instances.samples import FIRST_SAMPLE
from explorer.instances.source import Source
from explorer.text import ENGLISH
from tests.live import chromium, serving, streamlit_command

_FOLDER = Path(__file__).parent
CLICKS, STEPS, VISITS, GALLERIES = 15, 100, 21, 7


def open_timed(browser: Browser, url: str) -> Page:
    """A new visitor, whose page has the timers of stopwatch.js. It may still be loading."""
    page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
    page.set_default_timeout(300_000)
    page.add_init_script(path=_FOLDER / "stopwatch.js")
    page.goto(url, wait_until="commit")
    return page


def processor_time(pid: int) -> float:
    return sum(psutil.Process(pid).cpu_times()[:2])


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


def print_first_visits(browser: Browser, course: Path) -> None:
    """Each visitor has an empty browser cache. The first warms the server, and is left out."""
    with (
        serving(streamlit_command(_FOLDER / "bare_page.py")) as (bare, bare_id),
        serving([sys.executable, "-m", "http.server", "-b", "127.0.0.1"], course) as static,
        serving(streamlit_command()) as (ours, our_id),
    ):
        pages = {
            "A bare Streamlit page": (bare, bare_id),
            "The first lesson": (ours, our_id),
            "The course": (f"{ours}?page=", our_id),
            "The course in a folder": static,
        }
        visits: dict[str, list[tuple[float, float]]] = {name: [] for name in pages}
        for _ in range(1 + VISITS):
            for name, (url, pid) in pages.items():
                before, page = processor_time(pid), open_timed(browser, url)
                wait = page.evaluate("stopwatch.opened")
                page.wait_for_timeout(1000)  # what loads after the picture costs the server too
                visits[name].append((wait, processor_time(pid) - before))
                page.context.close()
    medians = {name: np.median(each[1:], axis=0) for name, each in visits.items()}
    rows = (
        [
            name,
            *(
                f"{x / y:.2f}× ({duration(x)})"
                for x, y in zip(own, medians[next(iter(pages))], strict=True)
            ),
        ]
        for name, own in medians.items()
    )
    print_table("A new visitor", ["Opens", "First picture", "Server's processor time"], rows)


def against(ours: float, theirs: list[float]) -> list[str]:
    return [duration(ours), *(f"{ours / each:.2f}×" for each in theirs)]


def print_waits(browser: Browser) -> None:
    with serving(streamlit_command(_FOLDER / "plain_page.py")) as (url, _):
        plain = [plain_step(browser, url + query) for query in ("", "?lengths=1")]
    rows: list[list[object]] = []
    with serving(streamlit_command()) as (url, _):
        for n, kind in product((200, 300), ("tree", "unicycle")):
            page = open_timed(browser, f"{url}?random={kind}&n={n}")
            page.evaluate("stopwatch.opened")
            page.get_by_text("Another one").wait_for()
            new = median(clicks(page, "newInstance"))
            step = median(page.evaluate(f"stopwatch.steps({STEPS})"))
            empty = median(page.evaluate(f"stopwatch.emptyFrames({STEPS})"))
            frames = map(duration, (step, empty))
            rows.append([kind, n, *against(new, plain), *frames])
            page.close()
        page = open_timed(browser, f"{url}?tour=9")
        page.locator(".handle").wait_for()
        in_scene = duration(median(page.evaluate(f"stopwatch.drags({STEPS})")))
        page.close()
    header = [
        "Graph",
        "n",
        "New instance",
        "Against names",
        "Against lengths",
        "Step",
        "Empty frame",
    ]
    names, lengths = map(duration, plain)
    print_table(f"A plain step: {names} with names, {lengths} with lengths", header, rows)
    print(f"\nA drag in a scene: {in_scene}")


def print_turns(browser: Browser) -> None:
    with serving(streamlit_command()) as (url, _):
        page = open_timed(browser, f"{url}?page=")
        page.evaluate("stopwatch.opened")
        times = page.evaluate("stopwatch.turns()")
        page.close()
    row = [len(times), *map(duration, (median(times), max(times))), sum(t > 0.1 for t in times)]
    print_table("Turning a page", ["Turns", "Median", "Longest", "Over 100 ms"], [row])


def print_galleries(browser: Browser) -> None:
    """The gallery starts at the seed of each new instance, so no dozen is seen twice."""
    rows: list[list[object]] = []
    with serving(streamlit_command()) as (url, _):
        for n, kind in product((30, 100, 300), ("tree", "unicycle")):
            page = open_timed(browser, f"{url}?random={kind}&n={n}")
            instances, galleries = [], []
            for _ in range(GALLERIES):
                page.get_by_text(ENGLISH.say("sidebar-another")).wait_for()
                instances += clicks(page, "newInstance", 1)
                galleries += clicks(page, "gallery", 1)
                page.locator("[data-tab=lesson]").click()
                page.locator("[data-steps]").wait_for()
            new, gallery = median(instances), median(galleries)
            rows.append([kind, n, duration(new), *against(gallery, [new])])
            page.close()
    print_table("The gallery", ["Graph", "n", "New instance", "Gallery", "Against it"], rows)


def print_exports() -> None:
    instance, formats = Source(FIRST_SAMPLE).load(), ["html", "pdf", "gif", "svg", "png"]
    works = (partial(export_instance, instance, ExportRequest(format)) for format in formats)
    times = side_by_side(*works, rounds=1)
    print_table("Exports of the opening lesson", formats, [list(map(duration, times))])


def write_course(folder: Path) -> None:
    [seconds] = side_by_side(lambda: doat(["site", "-o", str(folder)]), rounds=1)
    megabytes = sum(page.stat().st_size for page in folder.iterdir()) / 1e6
    print(f"\ndoat site: {duration(seconds)}, {megabytes:.0f} MB")


def main() -> None:
    with chromium() as browser, TemporaryDirectory() as course:
        write_course(Path(course))
        print_first_visits(browser, Path(course))
        print_turns(browser)
        print_waits(browser)
        print_galleries(browser)
    print_exports()
