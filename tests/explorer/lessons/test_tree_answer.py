"""The last step of the tree lesson, on trees too large for the audit."""

from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from matplotlib.bezier import BezierSegment
from matplotlib.path import Path

from explorer.drawing.styles import State
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from solver.generators import Recipe


def optimal_edges(instance):
    d, vertices = nx.floyd_warshall_numpy(instance.graph), list(instance.graph)
    diameters = []
    for x, y in combinations(range(len(vertices)), 2):
        across = d[:, [x]] + instance.shortcut_length(vertices[x], vertices[y]) + d[[y], :]
        diameters.append(np.minimum(d, np.minimum(across, across.T)).max())
    return int(np.isclose(diameters, min(diameters), rtol=1e-12, atol=0).sum())


@pytest.mark.parametrize(
    "recipe",
    [
        Recipe(n=40, seed=1),
        Recipe(n=40, seed=2, shape="spider", lengths="constant"),
        Recipe(n=40, seed=3, shape="points", lengths="euclidean"),
        Recipe(n=60, seed=4, shape="caterpillar"),
    ],
    ids=str,
)
def test_it_counts_all_edges_that_are_as_good(recipe):
    instance = Source(recipe).load()
    _, ties, _ = LessonChoice().build(instance).frames[-1].text.items
    assert ties["count"] + 1 == optimal_edges(instance)


@pytest.mark.parametrize(("n", "seed"), [(12, 2), (40, 4), (40, 6), (150, 2), (150, 4)])
def test_it_shows_the_whole_tree_and_the_new_edge_crosses_nothing(n, seed):
    lesson = LessonChoice().build(Source(Recipe(n=n, seed=seed)).load())
    shot, states = lesson.frames[-1].shot, lesson.states(len(lesson.frames) - 1)
    parts = [lesson.scene.parts[number] for number in shot.parts]
    assert shot.focus is None and not any(part.panel.is_plot for part in parts)
    dots = {(dot.x, dot.y) for part in parts for dot in part.dots if states[dot.mark]}
    assert len(dots) == n

    def drawn(*wanted):
        return [o.path for part in parts for o in part.outlines if states[o.mark] in wanted]

    [new], edges = drawn(State.SHORTCUT), drawn(State.EDGE, State.SPINE_EDGE)
    curve = BezierSegment(new.vertices)(np.linspace(0.002, 0.998, 200))
    assert curve[:, 1].min() >= 0 and len(edges) == n - 1
    assert not any(Path(curve).intersects_path(edge, filled=False) for edge in edges)
