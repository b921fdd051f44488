"""Δ(i, j) over all pairs of the diametral path, and how few of them the search evaluates."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.colors import LinearSegmentedColormap

from explorer.drawing.settings import own_settings
from explorer.lab.plots import Plot
from explorer.text import Catalogue, Text, say, shortened_apart

if TYPE_CHECKING:
    from explorer.lab.trial import RowTable

_SHADES = LinearSegmentedColormap.from_list("Δ", ["#3d94cf", "#a9d3ee", "#eef4f9"])
_INK = "#1c2430"  # the cells are light in both themes
_MOST_SHAPES = 500  # more marks than these are sent as pixels


@own_settings()
def heat_map(
    table: RowTable, yours: tuple[int, int] | None, dark: bool, catalogue: Catalogue
) -> str:
    plot, size = Plot(4.5, 4.3, dark, catalogue), len(table.diameters)
    axes = plot.figure.add_subplot()
    cells = axes.imshow(table.diameters, cmap=_SHADES, interpolation="nearest")
    bar = plot.figure.colorbar(cells, shrink=0.7)
    plot.dress(bar.ax, y_label=say("trial-diameter"))
    plot.dress(axes, say("trial-right-end"), say("trial-left-end"))
    ticks = range(0, size, math.ceil(size / 8))
    names = shortened_apart([table.names[place] for place in ticks], 12)
    slant: dict[str, Any] = {"rotation": 45, "ha": "right"} if max(map(len, names)) > 3 else {}
    axes.set_xticks(ticks, names, parse_math=False, **slant)
    axes.set_yticks(ticks, names, parse_math=False)
    axes.set(xlim=(0.5, size - 0.5), ylim=(size - 1.5, -0.5))
    cell = min(40, 200 / size)  # in points

    def mark(label: Text, places: Any, marker: str, width: float, **style: Any) -> None:
        rows, columns = places
        is_crowded = np.size(rows) > _MOST_SHAPES
        axes.scatter(
            columns,
            rows,
            width**2,
            marker=marker,
            label=catalogue.text(label),
            rasterized=is_crowded,
            **style,
        )

    pruned, probed = np.nonzero(table.pruned), np.nonzero(table.probed)
    thin = min(1.2, cell / 8)
    mark(
        say("trial-pruned", count=len(pruned[0])), pruned, "x", 0.4 * cell, color="#6b7686", lw=thin
    )
    mark(
        say("trial-probed", count=len(probed[0])),
        probed,
        "o",
        max(1.2, 0.36 * cell),
        color=_INK,
        lw=0,
    )
    if table.optimal:
        mark(
            say("trial-best"),
            table.optimal,
            "*",
            max(13, 0.8 * cell),
            fc="#38cf9f",
            ec=_INK,
            lw=0.8,
        )
    if yours:
        mark(
            say("trial-yours"),
            yours,
            "s",
            max(10, cell),
            fc="none",
            ec="#e06c00",
            lw=2.2,
            clip_on=False,
        )
    legend = axes.legend(loc="lower left", facecolor="#eef4f9", framealpha=1, fontsize=9)
    for handle in legend.legend_handles:
        handle.set(sizes=[55], linewidth=1.2)  # type: ignore[union-attr]
    return plot.svg()
