"""Try a shortcut of your own, beside the heat map of all of them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import streamlit as st

from explorer.experiments.heat_map import heat_map
from explorer.experiments.trial import PairTable, measure_pairs, try_shortcut
from explorer.instances.instance import Instance
from explorer.page.address import TRY_TAB
from explorer.page.selection import show_figure, show_lists
from explorer.page.session import Session
from explorer.page.waiting import wait_for
from explorer.page.widgets import is_dark, paragraph, plain
from explorer.text import ENGLISH
from solver.errors import InputError

_QUICK_VERTICES = 80


def show_try_tab(session: Session) -> None:
    instance, source = session.opened.instance, session.opened.source
    assert instance
    if not instance.takes_shortcuts:
        st.info("A shortcut is added to a tree, and this graph already has a cycle.")
        tree = replace(source, repairs=(*source.repairs, "spanning tree"))
        st.button("Remove the cycle's longest edge", on_click=session.open, args=(tree,))
        return
    left, right = st.columns([8, 5])
    table = None
    with right:
        if _wants_the_best(session):
            try:
                table = _pair_table(session, instance)
            except InputError as error:
                st.error(plain(str(error)))

    ends, vertices = session.selected, list(instance.graph)
    still = try_shortcut(instance, ends, table.best if table else None)
    allowed = len(ends) == 2 and instance.shortcut_length(*ends) < math.inf
    with left:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            show_lists(session, instance, ("One end", "Other end"))
            entry = tuple(map(vertices.index, ends)), TRY_TAB
            st.button(
                "Step into its lesson", disabled=not allowed, on_click=session.step_into, args=entry
            )
        paragraph(ENGLISH.text(still.answer), "verdict")
        show_figure(session, instance, "trial figure", still)
    if table:
        with right:
            paragraph(session.opened.summary.answer, "verdict")
            _show_heat_map(table, sorted({table.places[end] for end in ends}))


def _wants_the_best(session: Session) -> bool:
    if session.hides_answers:
        st.caption("The best shortcut stays hidden while the lesson's Predict is on.")
        return False
    return st.toggle("Show the best shortcut", key=f"show best {session.opened.key}")


def _pair_table(session: Session, instance: Instance) -> PairTable:
    key, table = st.session_state.get("pair_table", (None, None))
    if key != session.opened.key:
        if len(instance.graph) <= _QUICK_VERTICES:
            table = measure_pairs(instance)
        else:
            table = wait_for("Evaluating every pair…", session.opened.key, measure_pairs, instance)
        st.session_state.pair_table = session.opened.key, table
    return table


def _show_heat_map(table: PairTable, places: list[int]) -> None:
    pairs, probed = int(np.isfinite(table.diameters).sum()), int(table.probed.sum())
    if not pairs:
        st.caption("There is no shortcut between two subtrees of the diametral path to map.")
        return
    caption = (
        f"Each cell is the diameter with the critical pair of two subtrees. Of these {pairs:,}, "
        f"the algorithm evaluates {probed:,} ({probed / pairs:.0%}): it prunes "
        f"{table.pruned.sum():,}, and the binary search passes over the rest."
    )
    yours = (places[0], places[1]) if len(places) == 2 else None
    st.image(
        heat_map(table, yours, is_dark(), ENGLISH), width="stretch", alt="Heat map of the diameters"
    )
    st.caption(caption)
