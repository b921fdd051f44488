"""Edit the graph by selecting in a figure, or in tables."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import streamlit as st

from explorer.drawing.pinned_picture import HEIGHT, PinnedPicture
from explorer.instances.editing import GraphEditor, length_text
from explorer.instances.instance import MAX_SAVED_CHARACTERS, Instance
from explorer.lessons.lesson import still_lesson
from explorer.lessons.script import Handle, Stop
from explorer.page.explore.edit_tables import Edit, make_edit, show_tables
from explorer.page.explore.selection import show_figure, show_lists
from explorer.page.session import Session
from explorer.page.widgets import plain
from explorer.page.work.jobs import TOO_BULKY
from explorer.text import cause_of, precise, say
from solver.errors import InputError
from solver.lengths import Length

_REFUSAL = "refused edit"


def show_edit_tab(session: Session) -> None:
    instance, catalogue = session.opened.instance, session.catalogue
    assert instance
    if instance.saved_characters > MAX_SAVED_CHARACTERS:
        st.info(catalogue.text(TOO_BULKY))
        return
    selected = session.selected
    picture = PinnedPicture(instance, session.pins)
    picture.select(selected)
    handle = _length_handle(session, instance)

    def on_drag(length: Length) -> None:
        if handle:
            u, v = selected
            _try_edit(session, lambda editor: editor.set_edge(u, v, length_text(length)))

    left, right = st.columns([8, 5])
    with left:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            labels = catalogue.say("edit-vertex"), catalogue.say("edit-second-vertex")
            show_lists(session, instance, labels)
            label, depth = catalogue.say("edit-undo"), len(session.earlier)
            undo = partial(session.undo, depth)
            st.button(label, f"undo {depth}", on_click=undo, disabled=not depth)
        with st.container(horizontal=True, vertical_alignment="bottom", key="edit-actions"):
            _offer_edits(session, instance)
        message = st.empty()
        about, cause = st.session_state.get(_REFUSAL, (None, None))
        if about == (session.opened.key, selected):
            message.error(plain(catalogue.say("edit-refused", cause=cause)))
        still = still_lesson(instance.title, "", picture.scene, picks=picture.picks())
        show_figure(session, "edit-figure", still, handle, on_drag)
    with right:
        show_tables(session, instance)


def _try_edit(session: Session, edit: Edit) -> None:
    st.session_state.pop(_REFUSAL, None)
    try:
        make_edit(session, edit)
    except InputError as error:
        st.session_state[_REFUSAL] = (session.opened.key, session.selected), cause_of(error)


def _length_handle(session: Session, instance: Instance) -> Handle | None:
    """On the selected edge: up for longer, in steps of about a tenth of its length."""
    if len(session.selected) != 2 or not instance.graph.has_edge(*session.selected):
        return None
    u, v = session.selected
    length = instance.graph[u][v]["weight"]
    if length > 2**53:  # the browser would round it
        return None
    power = math.floor(math.log10(length or 10)) - 1
    step = 10 ** max(power, 0) if isinstance(length, int) else 10.0**power
    x, y = (session.pins[u] + session.pins[v]) / 2
    pitch = min(16, y / 10, (HEIGHT - y) / 10) if 40 < y < HEIGHT - 40 else 4
    lengths = {k: round(length + k * step, max(0, -power)) if k else length for k in range(-10, 11)}
    stops = [
        Stop(x, y - pitch * k, each, precise(each)) for k, each in lengths.items() if each >= 0
    ]
    return Handle(say("edit-handle", edge=instance.edge_name((u, v))), stops, value=length)


def _offer_edits(session: Session, instance: Instance) -> None:
    say = session.catalogue.say
    subject = f"{session.opened.key} {session.explore.pair}"

    def ask(name: str, label: str, value: str) -> Callable[[], str]:
        """What stands in the field by the time of a click."""
        key = f"{name} {subject}"
        st.text_input(label, value, key=key, width=110)
        return lambda: st.session_state[key]

    def offer(label: str, edit: Edit) -> None:
        st.button(label, f"{label} {subject}", on_click=partial(_try_edit, session, edit))

    match session.selected:
        case (u,):
            name = ask("name", say("edit-new-vertex"), GraphEditor(instance).unused_name())
            length = ask("length", say("edit-edge-length"), "1")
            offer(say("edit-add-leaf"), lambda editor: editor.add_leaf(u, name(), length()))
            offer(say("edit-remove-vertex"), lambda editor: editor.remove_vertex(u))
        case (u, v):
            edge = instance.graph.get_edge_data(u, v)
            now = length_text(edge["weight"] if edge else 1)
            length = ask("length", say("edit-edge-length"), now)
            label = say("edit-set-edge") if edge else say("edit-add-edge")
            offer(label, lambda editor: editor.set_edge(u, v, length()))
            if edge:
                offer(say("edit-remove-edge"), lambda editor: editor.remove_edge(u, v))
            if instance.takes_shortcuts:
                now = length_text(instance.shortcut_length(u, v))
                typed = ask("shortcut", say("edit-shortcut-length"), now)
                offer(say("edit-set-shortcut"), lambda editor: editor.set_shortcut(u, v, typed()))
        case _:
            st.caption(say("edit-how"))
