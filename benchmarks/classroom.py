"""A class on one server: thirty visitors at once, 500 new instances, and one huge upload."""

from __future__ import annotations

import json
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from statistics import median
from threading import Event
from urllib.parse import urlencode, urlsplit

import psutil
from playwright.sync_api import Browser, Page

from benchmarks.measuring import duration, print_table
from benchmarks.page_speed import clicks, open_timed, processor_time
from benchmarks.reading import WRITERS, random_tree
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.player.payload import lesson_json
from explorer.text import ENGLISH
from solver.generators import KINDS, Recipe
from tests.greedy import FIGURES, LINKS, PASTES
from tests.live import chromium, serving, streamlit_command

VISITORS, NEW_EACH, STEPS = 30, 3, 20


def row(name: str, waits: Sequence[float], server_seconds: float | None = None) -> list[str]:
    each = "" if server_seconds is None else duration(server_seconds / len(waits))
    return [name, duration(median(waits)), duration(max(waits)), each]


def check_picture(page: Page, recipe: Recipe) -> None:
    """The visitor has their own instance: its answer, and each label and outline of its drawing."""
    lesson = LessonChoice().build(Source(recipe).load())
    parts = json.loads(lesson_json(lesson, ENGLISH))["scene"]["parts"]
    drawn = page.locator(".clip path").evaluate_all("p => p.map(e => e.getAttribute('d'))")
    written = page.locator(".labels text").all_text_contents()
    assert drawn and set(drawn) <= {data for part in parts for *_, data in part["outlines"]}
    assert written and set(written) <= {label[3] for part in parts for label in part["labels"]}
    assert page.locator(".answer").inner_text() == ENGLISH.text(lesson.answer)
    assert not page.get_by_test_id("stException").count()


def thirty_visitors(browser: Browser, url: str, server: psutil.Process) -> list[list[str]]:
    spent = processor_time(server.pid)

    def lap() -> float:
        nonlocal spent
        before, spent = spent, processor_time(server.pid)
        return spent - before

    def all_at_once(call: str) -> list:
        for page in pages:
            page.evaluate(f"void (globalThis.result = {call})")
        return [page.evaluate("result") for page in pages]

    kinds = [KINDS[k % 2] for k in range(VISITORS)]
    pages = [
        open_timed(browser, f"{url}?random={kind}&seed={1000 * k}") for k, kind in enumerate(kinds)
    ]
    opened = all_at_once("stopwatch.opened")
    for page in pages:
        page.get_by_text("Another one").wait_for()
    rows = [row("Thirty open a lesson", opened, lap())]
    waits = [wait for _ in range(NEW_EACH) for wait in all_at_once("stopwatch.newInstance()")]
    rows.append(row("Thirty ask for a new instance in the same second", waits, lap()))
    waits = [wait for page in pages for wait in page.evaluate(f"stopwatch.steps({STEPS})")]
    rows.append(row("A step, with thirty connected", waits, lap()))
    for k, (page, kind) in enumerate(zip(pages, kinds, strict=True)):
        check_picture(page, Recipe(kind, seed=1000 * k + NEW_EACH))
        page.close()
    return rows


def beside_a_huge_upload(browser: Browser, url: str) -> list[list[str]]:
    student, uploader = (
        open_timed(browser, f"{url}?random=tree&seed=50000"),
        open_timed(browser, f"{url}?sample=first-tree"),
    )
    for page in student, uploader:
        page.evaluate("stopwatch.opened")
    rows = [row("A step, alone", student.evaluate(f"stopwatch.steps({STEPS})"))]
    rows.append(row("A new instance, alone", clicks(student, "newInstance")))
    uploader.get_by_text("Upload", exact=True).click()
    data = str(WRITERS["text"](random_tree(1_000_000))).encode()
    file = {"name": "huge.txt", "mimeType": "text/plain", "buffer": data}
    uploader.locator("input[type=file]").set_input_files(file)  # type: ignore[arg-type]
    waits: list[float] = []
    while not uploader.get_by_text("This graph has 1,000,001 vertices").count():
        assert not uploader.get_by_test_id("stAlertContentError").count(), "It was refused."
        student.wait_for_timeout(3000)  # without a rest, the browser takes the worker's core
        waits += clicks(student, "newInstance", 1)
    rows.append(row("A new instance, while a million edges are uploaded and solved", waits))
    student.close()
    uploader.close()
    return rows


def beside_greedy_input(browser: Browser, name: str, by_route: bool = False) -> list[str]:
    """On a fresh server, whose health page is asked and whose memory is read all the while."""
    with serving(streamlit_command()) as (url, pid):
        server, page = psutil.Process(pid), open_timed(browser, f"{url}?random=tree")
        page.evaluate("stopwatch.opened")
        page.get_by_text("Paste", exact=True).click()
        page.locator("textarea").fill(PASTES.get(name, ""))
        before, is_over = server.memory_info().rss, Event()

        def watch() -> tuple[float, int]:
            longest, peak = 0.0, before
            while not is_over.wait(0.02):
                start = time.perf_counter()
                with closing(HTTPConnection(urlsplit(url).netloc)) as connection:
                    connection.request("GET", "/_stcore/health")
                    connection.getresponse().read()
                longest = max(longest, time.perf_counter() - start)
                peak = max(peak, server.memory_info().rss)
            return longest, peak

        with ThreadPoolExecutor() as pool:
            watching = pool.submit(watch)
            try:
                if by_route:
                    page.request.get(f"{url}figure?{urlencode(FIGURES[name])}", timeout=300_000)
                elif name in LINKS:
                    page.goto(f"{url}?{urlencode(LINKS[name])}")
                    page.locator(".doat-header").wait_for()
                else:
                    page.get_by_role("button", name="Load").click()
                    page.get_by_role("alert").or_(page.get_by_text("Pasted graph")).first.wait_for()
                page.wait_for_selector("[data-test-script-state=notRunning]")
            finally:
                is_over.set()
        longest, peak = watching.result()
        assert not page.get_by_test_id("stException").count()
        page.context.close()
        return [name, duration(longest), f"{(peak - before) / 1e6:.0f} MB"]


def print_greedy_inputs(browser: Browser) -> None:
    header = ["Link or paste", "Longest wait for the server", "Its growth"]
    rows = (beside_greedy_input(browser, name) for name in (*LINKS, *PASTES))
    print_table("Small inputs that ask for much", header, rows)
    rows = (beside_greedy_input(browser, name, by_route=True) for name in FIGURES)
    print_table("The same of the route", header, rows)


def print_memory(browser: Browser) -> None:
    with serving(streamlit_command()) as (url, pid):
        page, megabytes = open_timed(browser, f"{url}?random=tree"), []
        page.evaluate("stopwatch.opened")
        for _ in range(5):
            clicks(page, "newInstance", 100)
            megabytes.append(f"{psutil.Process(pid).memory_info().rss / 1e6:.0f} MB")
    header = ["New instances", "100", "200", "300", "400", "500"]
    print_table("The server's memory", header, [["Resident", *megabytes]])


def main() -> None:
    with chromium() as browser:
        print_greedy_inputs(browser)
        with serving(streamlit_command()) as (url, pid):
            rows = beside_a_huge_upload(browser, url)
            rows += thirty_visitors(browser, url, psutil.Process(pid))
        print_table("A class", ["Wait", "Median", "Longest", "Server's processor time, each"], rows)
        print_memory(browser)
