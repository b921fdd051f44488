"""The plots of a run over many seeds."""

from __future__ import annotations

from typing import Any

from explorer.drawing.settings import own_settings
from explorer.experiments.plots import Plot
from explorer.text import ENGLISH


@own_settings()
def survey_plots(rows: list[dict[str, Any]], dark: bool) -> str:
    plot = Plot(10.5, 2.7, dark, ENGLISH)
    gain, pruned, work = plot.figure.subplots(1, 3)
    column = {name: [row[name] for row in rows] for name in rows[0]}
    colours = plot.colours
    bars = {"bins": 20, "color": colours["blue"], "edgecolor": colours["paper"]}

    if "gain %" in column:
        gain.hist(column["gain %"], range=(0, max(50, *column["gain %"])), **bars)
        plot.dress(gain, "% of the tree's diameter", "instances", "Gain from the best shortcut")
    else:
        gain.hist(column["diameter"], **bars)
        plot.dress(gain, "length", "instances", "Diameter")
    pruned.hist(column["pruned %"], range=(0, 100), **bars)
    candidates = "shortcuts" if "gain %" in column else "cycle vertices"
    plot.dress(pruned, f"% of the {candidates}", "instances", "Pruned by the stack")

    for histogram in gain, pruned:
        histogram.locator_params("y", integer=True)

    sizes = column["n"]
    work.scatter(sizes, column["brute-force work"], 14, colours["orange"], "x", label="brute force")
    work.scatter(sizes, column["work"], 10, colours["blue"], label="the paper", linewidths=0)
    work.set_yscale("log")
    work.yaxis.set_major_formatter("{x:,.0f}")  # the usual labels of a log axis are mathtext
    work.yaxis.set_minor_formatter("")
    work.legend(frameon=False, labelcolor=colours["ink"], fontsize=9, loc="lower right")
    plot.dress(work, "vertices n", "steps", "Work")
    return plot.svg()
