"""The page to beat: nx.draw and st.pyplot on each rerun. Its layout is computed only once."""

from __future__ import annotations

from typing import Any

import networkx as nx
import streamlit as st
from matplotlib.figure import Figure


@st.cache_resource
def laid_out(n: int) -> tuple[nx.Graph, dict[Any, Any]]:
    tree = nx.random_labeled_tree(n, seed=1)
    return tree, nx.spring_layout(tree, seed=1)


tree, positions = laid_out(200)
st.session_state.step = st.session_state.get("step", 0) + st.button("Next")
figure = Figure()
axes = figure.subplots()
colours = ["orange" if vertex == st.session_state.step else "skyblue" for vertex in tree]
nx.draw(tree, positions, axes, with_labels=True, node_color=colours, node_size=80, font_size=6)
if "lengths" in st.query_params:
    labels = {(u, v): 1 + (u + v) % 9 for u, v in tree.edges}
    nx.draw_networkx_edge_labels(tree, positions, labels, font_size=5, ax=axes)
st.pyplot(figure)
