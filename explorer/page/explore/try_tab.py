"""Try a shortcut of your own, beside the heat map of all of them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import streamlit as st

from explorer.lab.heat_map import heat_map
from explorer.lab.trial import RowTable, try_shortcut
from explorer.page.explore.selection import show_figure, show_lists
from explorer.page.session import Session
from explorer.page.widgets import bound, is_dark, paragraph, plain
from explorer.page.work.cache import pair_table
from explorer.page.work.waiting import wait_for
from explorer.text import Catalogue, cause_of
from solver.errors import InputError


def show_try_tab(session: Session) -> None:
    instance, source, catalogue = session.opened.instance, session.opened.source, session.catalogue
    assert instance
    if not instance.takes_shortcuts:
        st.info(catalogue.say("try-has-cycle"))
        tree = replace(source, repairs=(*source.repairs, "spanning tree"))
        st.button(catalogue.say("try-remove-cycle"), on_click=session.open, args=(tree,))
        return
    left, right = st.columns([8, 5])
    table = None
    with right:
        if _wants_the_best(session):
            try:
                table = pair_table(session.opened, wait_for)
            except InputError as error:
                st.error(plain(catalogue.text(cause_of(error))))

    def step_into() -> None:
        if len(pair := session.explore.pair) == 2:
            session.go(session.explore.stepped_into((pair[0], pair[1])))

    ends = session.selected
    still = try_shortcut(instance, ends, table.best if table else None)
    allowed = len(ends) == 2 and instance.shortcut_length(*ends) < math.inf
    with left:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            labels = catalogue.say("page-one-end"), catalogue.say("page-other-end")
            show_lists(session, instance, labels)
            st.button(catalogue.say("try-step-into"), disabled=not allowed, on_click=step_into)
        paragraph(catalogue.text(still.answer), "verdict")
        show_figure(session, "trial-figure", still)
    if table:
        with right:
            paragraph(session.opened.summary.answer, "verdict")
            _show_heat_map(table, sorted({table.places[end] for end in ends}), catalogue)


def _wants_the_best(session: Session) -> bool:
    if session.hides_answers:
        st.caption(session.catalogue.say("try-best-is-hidden"))
        return False
    shows_best = session.explore.shows_best
    switch = bound(
        "best", shows_best, lambda is_on: session.move(shows_best=is_on), value=shows_best
    )
    st.toggle(session.catalogue.say("try-show-best"), **switch)
    return shows_best


def _show_heat_map(table: RowTable, places: list[int], catalogue: Catalogue) -> None:
    pairs, probed = int(np.isfinite(table.diameters).sum()), int(table.probed.sum())
    if not pairs:
        st.caption(catalogue.say("try-nothing-to-map"))
        return
    yours = (places[0], places[1]) if len(places) == 2 else None
    picture = heat_map(table, yours, is_dark(), catalogue)
    st.image(picture, width="stretch", alt=catalogue.say("try-heat-map"))
    share, pruned = f"{probed / pairs:.0%}", int(table.pruned.sum())
    st.caption(catalogue.say("try-cells", pairs=pairs, probed=probed, share=share, pruned=pruned))
