"""Surveys beside a networkx script, and how soon the page shows the first matches."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from functools import partial
from itertools import combinations
from statistics import median
from typing import TypeVar

import networkx as nx

import explorer
from benchmarks.measuring import duration, peak_bytes, print_table
from benchmarks.page_speed import clicks, open_timed
from explorer.lab.cores import count_cores
from explorer.lab.gallery import DOZEN, make_card
from explorer.text import ENGLISH
from solver.generators import Recipe, generate, shortcut_lengths
from tests.live import chromium, serving, streamlit_command

Result = TypeVar("Result")

N, SCRIPT_SEEDS, SEEDS, CLICKS = 30, 12, 5000, 5
QUESTIONS = "optimal_edges > 0 and at_path_end = 0", "parallel > 0", "sure_rounds >= 4"


def by_networkx(seed: int) -> float:
    """The least diameter, by trying every pair."""
    tree = generate(Recipe("tree", N, seed))
    length, best = shortcut_lengths(tree), nx.diameter(tree, weight="weight")
    for u, v in combinations(tree, 2):
        if not tree.has_edge(u, v) or length(u, v) < tree[u][v]["weight"]:
            larger = tree.copy()
            larger.add_edge(u, v, weight=length(u, v))
            best = min(best, nx.diameter(larger, weight="weight"))
    return best


def timed(work: Callable[[], Result]) -> tuple[Result, float, float]:
    """With the seconds on the clock, and those of all processors."""
    start, before = time.perf_counter(), sum(os.times()[:4])
    result = work()
    return result, time.perf_counter() - start, sum(os.times()[:4]) - before


def print_speed() -> None:
    explorer.survey("tree", N, 1)  # imports pandas
    expected, *theirs = timed(lambda: list(map(by_networkx, range(1, SCRIPT_SEEDS + 1))))
    table, *ours = timed(lambda: explorer.survey("tree", N, SEEDS))
    assert list(table.best[:SCRIPT_SEEDS]) == expected
    rows = [
        [name, duration(a / SCRIPT_SEEDS), f"{1000 * b / SEEDS:.2f} ms", f"{ratio:.0f}×"]
        for name, a, b in zip(["On the clock", "Processor time"], theirs, ours, strict=True)
        for ratio in [a / SCRIPT_SEEDS / (b / SEEDS)]
    ]
    title = f"One tree of {N}, in a survey of {SEEDS:,} on {count_cores()} cores"
    print_table(title, ["", "networkx", "Survey", "Faster"], rows)


def print_memory() -> None:
    none_kept = partial(explorer.survey, "unicycle", N, where="n = 0")
    rows = ([f"{k:,}", f"{peak_bytes(partial(none_kept, k)) // 1000} kB"] for k in (500, 5000))
    print_table("A survey that keeps no row", ["Seeds", "Peak memory"], rows)


def print_long_paths() -> None:
    recipes = [Recipe("tree", 300, seed, "path") for seed in range(DOZEN)]
    _, _, seconds = timed(lambda: list(map(make_card, recipes)))
    print_table("A dozen paths of 300 vertices", ["Processor time"], [[duration(seconds)]])


def print_first_matches() -> None:
    """Each time from another seed, so that nothing is known yet."""
    with serving(streamlit_command()) as (url, _), chromium() as browser:
        page = open_timed(browser, f"{url}?random=tree&n={N}")
        page.get_by_text(ENGLISH.say("sidebar-another")).wait_for()
        new = median(clicks(page, "newInstance"))
        clicks(page, "gallery", 1)
        rows = []
        for question in QUESTIONS:
            times = []
            for k in range(1, CLICKS + 1):
                fields = {"gallery": f"tree-uniform-random-{N}-{1000 * k}-1-9-0", "where": question}
                times.append(page.evaluate("fields => stopwatch.matches(fields)", fields))
                status = page.locator(".gallery .status[aria-busy=false]").inner_text()
            rows.append([question, status, duration(median(times)), f"{median(times) / new:.2f}×"])
    header = ["Question", "Last answer", "First matches", "Against it"]
    print_table(f"The page, where a new instance takes {duration(new)}", header, rows)


def main() -> None:
    print_speed()
    print_memory()
    print_long_paths()
    print_first_matches()
