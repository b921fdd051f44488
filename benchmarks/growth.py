"""How the solver grows with n, and how much of the oracle the fast method reads."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from unittest.mock import patch

import networkx as nx
from matplotlib.figure import Figure

from benchmarks.inputs import TREES, closed, points, road
from benchmarks.measuring import duration, print_table, side_by_side
from benchmarks.peers import all_pair_lengths
from solver import best_shortcut, diameter
from solver.lengths import Indices, LengthArray, ShortcutRule, make_oracle

RANDOM_TABLE = ShortcutRule("random", seed=1, low=1, high=1000)
USELESS_TABLE = ShortcutRule("random", seed=1, low=10**8, high=10**9)
ORACLE_SIZES = 2_000, 20_000
PLOT = Path(__file__).parent.parent / "docs" / "images" / "growth.png"

Solve = Callable[[nx.Graph], object]
euclidean: Solve = partial(best_shortcut, lengths="euclidean")
by_the_paper: Solve = partial(best_shortcut, lengths="euclidean", method="paper")


def pairs_read(tree: nx.Graph, lengths: object) -> int:
    read, oracle = 0, make_oracle(lengths, tree, list(tree))

    def count(u: int, others: Indices) -> LengthArray:
        nonlocal read
        read += int((others != u).sum())
        return oracle(u, others)

    with patch("solver.shortcut.methods.make_oracle", return_value=count):
        best_shortcut(tree, lengths)
    return read


def oracle_row(make: Callable[[int], nx.Graph], lengths: object) -> list[str]:
    small, large = map(make, ORACLE_SIZES)
    tenth, whole, one_pass = side_by_side(
        lambda: best_shortcut(small, lengths),
        lambda: best_shortcut(large, lengths),
        lambda: all_pair_lengths(large),
        rounds=3,
    )
    read = pairs_read(large, lengths) / math.comb(len(large), 2)
    return [f"{read:.2%}", duration(whole), f"{whole / one_pass:.2f}×", f"{whole / tenth:.0f}×"]


def print_oracles() -> None:
    cases: list[tuple[str, str, Callable[[int], nx.Graph], object]] = [
        *((shape, "random table", make, RANDOM_TABLE) for shape, make in TREES.items()),
        ("Straight line", "table, all too long", partial(road, turn=0, wobble=0), USELESS_TABLE),
    ]
    print_table(
        f"The fast method at n = {ORACLE_SIZES[1]:,}",
        ["Tree", "Shortcuts", "Pairs read", "Time", "Against one pass", "Against n / 10"],
        ([shape, name, *oracle_row(make, lengths)] for shape, name, make, lengths in cases),
    )


def print_growth() -> None:
    def factor(make: Callable[[int], nx.Graph], n: int, solve: Solve) -> str:
        graphs = [closed(make(k)) if solve is diameter else make(k) for k in (n // 10, n)]
        tenth, whole = side_by_side(*(partial(solve, graph) for graph in graphs), rounds=3)
        return f"{whole / tenth:.0f}×"

    works: list[tuple[str, int, Solve]] = [
        ("Unicycle diameter", 200_000, diameter),
        ("Best shortcut, constant", 300_000, partial(best_shortcut, lengths=0.5)),
        ("Paper's method", 1_000, by_the_paper),
    ]
    rows = (
        [name, f"{n:,}", *(factor(make, n, solve) for make in TREES.values())]
        for name, n, solve in works
    )
    print_table("Time at n, against the time at n / 10", ["Work", "n", *TREES], rows)


def draw_plot() -> None:
    sizes = [300, 1_000, 3_000, 10_000, 30_000, 100_000]
    curves: list[tuple[str, str, Solve, int]] = [
        ("Paper's method", "s-", by_the_paper, 10_000),
        ("One NumPy pass over all pairs", "x--", all_pair_lengths, 30_000),
        ("Fast method, random table", "^-", partial(best_shortcut, lengths=RANDOM_TABLE), 30_000),
        ("Fast method, Euclidean", "o-", euclidean, 100_000),
    ]
    trees = {n: points(n) for n in sizes}
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for (name, style, solve, largest), colour in zip(
        curves, ["#d55e00", "#555555", "#009e73", "#0072b2"], strict=True
    ):
        shown = [n for n in sizes if n <= largest]
        times = side_by_side(*(partial(solve, trees[n]) for n in shown), rounds=3)
        axes.loglog(shown, times, style, color=colour, label=name)
    axes.set(title="Best shortcut on spanning trees of points", xlabel="vertices", ylabel="seconds")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(PLOT, dpi=110)


def main() -> None:
    print_oracles()
    print_growth()
    draw_plot()
