"""A dragged length, from the pointer's move to the repainted step, beside a plain page's step."""

from __future__ import annotations

import secrets
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count, product
from pathlib import Path
from statistics import median
from threading import Event
from urllib.request import urlopen

from playwright.sync_api import Browser

from benchmarks.measuring import duration, print_table
from benchmarks.page_speed import against, open_timed, plain_step
from tests.live import chromium, serving, streamlit_command

MOVES = 4  # at each of five steps


def print_drags(browser: Browser, ours: str, plain: str) -> None:
    rows: list[list[object]] = []
    for kind, n in product(("tree", "unicycle"), (15, 60, 300)):
        seed = secrets.randbelow(10**6)  # so that no graph can be tuned to
        query = f"?random={kind}&n={n}&seed={seed}"
        steps = [plain_step(browser, plain + query + more) for more in ("", "&lengths=1")]
        page = open_timed(browser, ours + query)
        page.locator(".doat-header").wait_for()
        moves, leaps, ends = map(median, page.evaluate(f"stopwatch.whatIfs({MOVES})"))
        page.context.close()
        rows.append([kind, n, seed, *against(moves, steps), *against(leaps, steps), duration(ends)])
    rivals = "Against names", "Against lengths"
    header = ["Graph", "n", "Seed", "Next value", *rivals, "A leap", *rivals, "Letting go"]
    print_table("Dragging a length", header, rows)


def print_neighbours(url: str) -> None:
    def move(graph: str, length: int) -> float:
        start = time.perf_counter()
        urlopen(f"{url}figure?{graph}&change=l0_{length}&from_step=20&drag=1").read()
        return time.perf_counter() - start

    def drag_on() -> None:
        for length in count(1):
            move("random=unicycle&n=299", length)
            if is_over.is_set():
                return

    def small_moves() -> float:
        return median(move("sample=first-unicycle", length) for length in range(1, 40))

    is_over, alone = Event(), small_moves()
    with ThreadPoolExecutor() as pool:
        pool.submit(drag_on)
        beside = small_moves()
        is_over.set()
    row = [duration(alone), duration(beside)]
    print_table("The route's answer", ["Alone", "Beside a drag on 299 vertices"], [row])


def main() -> None:
    plain_page = streamlit_command(Path(__file__).with_name("plain_page.py"))
    with serving(streamlit_command()) as (ours, _), serving(plain_page) as (plain, _):
        with chromium() as browser:
            print_drags(browser, ours, plain)
        print_neighbours(ours)
