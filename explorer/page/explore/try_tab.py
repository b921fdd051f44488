"""Try a shortcut of your own, beside the heat map of all of them."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np
import streamlit as st

from explorer.instances.source import Source
from explorer.lab.heat_map import heat_map
from explorer.lab.trial import RowTable, first_ends, try_shortcut
from explorer.lessons.tree.answer_steps import work_saved
from explorer.page.explore.figure import show_figure
from explorer.page.session import Session
from explorer.page.widgets import bound, is_dark, paragraph, plain
from explorer.page.work.cache import pair_table, shared
from explorer.page.work.waiting import wait_for
from explorer.player.payload import lesson_json
from explorer.text import cause_of, say, sentences
from solver.errors import InputError
from solver.formats import write_graph


def show_try_tab(session: Session) -> None:
    instance, source, catalogue = session.opened.instance, session.opened.source, session.catalogue
    assert instance
    if not instance.takes_shortcuts:
        st.info(catalogue.say("try-has-cycle"))
        # The longest edge is that on screen, so the changes come first.
        whole = Source.saved(write_graph(instance.whole())) if source.changes else source
        tree = replace(whole, repairs=(*whole.repairs, "spanning tree"))
        st.button(catalogue.say("try-remove-cycle"), on_click=session.open, args=(tree,))
        return
    table, wants_the_best = None, _wants_the_best(session)
    left, *right = st.columns([8, 5] if wants_the_best else 1)
    if wants_the_best:
        with right[0]:
            try:
                table = pair_table(session.opened, wait_for)
            except InputError as error:
                st.error(plain(catalogue.text(cause_of(error))))
    vertices, ends = list(instance.graph), list(session.explore.pair) or first_ends(instance)
    with left:
        still = try_shortcut(instance, session.selected, table.best if table else None)
        about = {"subject": session.opened.key, "ends": ends, "best": int(bool(table))}
        show_figure(session, lesson_json(still, catalogue), about)
    if table:
        with right[0]:
            paragraph(session.opened.summary.answer, "verdict")
            _show_heat_map(session, table, sorted({table.places[vertices[end]] for end in ends}))


def _wants_the_best(session: Session) -> bool:
    if session.hides_answers:
        st.caption(session.catalogue.say("try-best-is-hidden"))
        return False
    shows_best = session.explore.shows_best
    switch = bound("best", shows_best, lambda is_on: session.move(shows_best=is_on))
    st.toggle(session.catalogue.say("try-show-best"), **switch)
    return shows_best


def _show_heat_map(session: Session, table: RowTable, places: list[int]) -> None:
    catalogue = session.catalogue
    cells = int(np.isfinite(table.diameters).sum())
    if not cells:
        st.caption(catalogue.say("try-nothing-to-map"))
        return
    yours = (places[0], places[1]) if len(places) == 2 else None
    look = yours, is_dark(), catalogue
    picture = shared((session.opened.key, "heat map", *look), partial(heat_map, table, *look))
    st.image(picture, width="stretch", alt=catalogue.say("try-heat-map"))
    cells_told = say("try-cells", cells=cells, pruned=int(table.pruned.sum()))
    saved = work_saved(int(table.probed.sum()), math.comb(len(table.places), 2))
    st.caption(catalogue.text(sentences(cells_told, saved)))
