"""A graph of any shape at the size of a stamp, to tell two readings of a file apart."""

from __future__ import annotations

import io

import networkx as nx
import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from explorer.drawing.settings import own_settings
from explorer.drawing.styles import PALETTE
from explorer.text import number, printable, shortened

MOST_LABELLED, MOST_DRAWN = 12, 60


def thumbnail(graph: nx.Graph, *, dark: bool) -> bytes | None:
    """A PNG, with names and lengths if they are few. None if the graph is too large for it."""
    if not 0 < len(graph) <= MOST_DRAWN or graph.number_of_edges() > 3 * MOST_DRAWN:
        return None
    colours = {role: pair[dark] for role, pair in PALETTE.items()}
    at = _lying_flat(graph)
    with own_settings():
        figure = Figure((3.2, 1.6), facecolor=colours["paper"])
        axes = figure.add_axes((0.1, 0.12, 0.8, 0.76))
        axes.set_axis_off()
        lines = [(at[u], at[v]) for u, v in graph.edges]
        axes.add_collection(LineCollection(lines, colors=colours["line"], clip_on=False))
        xs, ys = np.array([*at.values()]).T
        axes.scatter(xs, ys, s=10, c=colours["blue"], zorder=2, clip_on=False)

        def write(place: np.ndarray, text: str, size: int, fill: str, rim: str) -> None:
            box = {"boxstyle": "round,pad=0.2", "facecolor": colours[fill], "edgecolor": rim}
            look = {"color": colours["ink"], "size": size, "ha": "center", "va": "center"}
            axes.text(place[0], place[1], text, look, bbox=box, parse_math=False)

        if len(graph) <= MOST_LABELLED:
            for u, v, edge in graph.edges(data=True):
                write((at[u] + at[v]) / 2, number(edge["weight"], 3)[:8], 9, "paper", "none")
            for vertex, place in at.items():
                write(place, shortened(printable(vertex), 9), 10, "blue-tint", colours["blue"])
        buffer = io.BytesIO()
        figure.savefig(buffer, format="png", dpi=150)
    return buffer.getvalue()


def _lying_flat(graph: nx.Graph) -> dict[object, np.ndarray]:
    if nx.is_connected(graph) and len(graph) > 2:
        layout = nx.kamada_kawai_layout(graph, weight=None)
    else:
        layout = nx.circular_layout(graph)
    points = np.array(list(layout.values()))
    points -= points.mean(axis=0)
    turned = points @ np.linalg.svd(points)[2].T
    return dict(zip(graph, turned.round(1) if np.ptp(turned[:, 1]) < 0.1 else turned, strict=True))
