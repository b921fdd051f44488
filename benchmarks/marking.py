"""How alike a class's homework is, and what a class table that is too large costs."""

from __future__ import annotations

import multiprocessing
import time
from collections import Counter
from contextlib import suppress

from benchmarks.measuring import duration, print_table
from benchmarks.reading import peak_megabytes
from explorer.classroom.homework.problems import TASKS
from explorer.classroom.homework.stock import drawn_by
from explorer.classroom.marking.class_table import MAX_CELLS, read_rows
from solver import InputError

CLASS_SIZE, SEEDS = 120, range(1, 21)
IDS = "{}", "2024{:04}", "student{}@uni.example"
ROW = b"Ann,7,no link\n"


def class_rows() -> list[list[str]]:
    """The worst of each figure, over a class for each seed and each form of id."""
    shared_sets, most_in_common, commonest = 0, 0, Counter[str]()
    for seed in SEEDS:
        for form in IDS:
            sets = [tuple(drawn_by(form.format(k), seed)) for k in range(CLASS_SIZE)]
            shared_sets = max(shared_sets, CLASS_SIZE - len(set(sets)))
            held = [set(each) for each in sets]
            pairs = (len(a & b) for k, a in enumerate(held) for b in held[:k])
            most_in_common = max(most_in_common, *pairs)
            for task, drawn in zip(TASKS, zip(*sets, strict=True), strict=True):
                count = max(Counter(each.answer for each in drawn).values())
                commonest[task.name] = max(commonest[task.name], count)
    low, high = min(commonest.values()) / CLASS_SIZE, max(commonest.values()) / CLASS_SIZE
    return [
        ["Students who have another's whole set", str(shared_sets)],
        ["Problems that two students share", f"{most_in_common} of {len(TASKS)}"],
        ["Students with the commonest answer to a task", f"{low:.0%} to {high:.0%}, by task"],
    ]


def timed_reading(rows: int) -> tuple[float, float]:
    data = ROW * rows
    memory, start = peak_megabytes(), time.process_time()
    with suppress(InputError):
        read_rows(data, None, [])
    return time.process_time() - start, peak_megabytes() - memory


def table_row(name: str, rows: int) -> list[str]:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        seconds, memory = pool.apply(timed_reading, [rows])
    return [name, f"{rows:,}", duration(seconds), f"{memory:,.0f} MB"]


def main() -> None:
    print_table(f"Homework in a class of {CLASS_SIZE}", ["Figure", "At worst"], class_rows())
    rows = [table_row("The largest accepted", MAX_CELLS // 3), table_row("Refused", 5_000_000)]
    print_table("Reading a class table", ["Table", "Rows", "Time", "Memory"], rows)
