"""The page to beat: nx.draw and st.pyplot on each rerun. Its layout is computed only once."""

from __future__ import annotations

from typing import Any

import networkx as nx
import streamlit as st
from matplotlib.figure import Figure

from solver.generators import Recipe, generate


@st.cache_resource
def laid_out(kind: str, n: int, seed: int) -> tuple[nx.Graph, dict[Any, Any]]:
    graph = generate(Recipe(kind, n, seed))
    return graph, nx.spring_layout(graph, seed=1)


asked = st.query_params
graph, positions = laid_out(
    asked.get("random", "tree"), int(asked.get("n", 200)), int(asked.get("seed", 1))
)
st.session_state.step = st.session_state.get("step", 0) + st.button("Next")
figure = Figure()
axes = figure.subplots()
colours = ["orange" if k == st.session_state.step else "skyblue" for k in range(len(graph))]
nx.draw(graph, positions, axes, with_labels=True, node_color=colours, node_size=80, font_size=6)
if "lengths" in st.query_params:
    labels = nx.get_edge_attributes(graph, "weight")
    nx.draw_networkx_edge_labels(graph, positions, labels, font_size=5, ax=axes)
st.pyplot(figure)
