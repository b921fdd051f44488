"""Edit the graph by selecting in a figure, or in tables."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable
from functools import partial

import streamlit as st

from explorer.drawing.pinned_picture import HEIGHT, PinnedPicture
from explorer.instances.editing import FORBIDDEN, GraphEditor, TypedEdge, length_text
from explorer.instances.instance import MAX_SAVED_CHARACTERS, Instance
from explorer.instances.source import Source
from explorer.lessons.lesson import still_lesson
from explorer.lessons.script import Handle, Stop
from explorer.page.jobs import TOO_BULKY
from explorer.page.selection import show_figure, show_lists
from explorer.page.session import Request, Session
from explorer.page.widgets import plain
from explorer.text import precise
from solver.errors import InputError
from solver.lengths import Length

Edit = Callable[[GraphEditor], None]
_COLUMNS = ("from", "to", "length")


def show_edit_tab(session: Session) -> None:
    instance = session.opened.instance
    assert instance
    if instance.saved_characters > MAX_SAVED_CHARACTERS:
        st.info(TOO_BULKY)
        return
    picture = PinnedPicture(instance, session.pins)
    picture.select(session.selected)
    left, right = st.columns([8, 5])
    with left:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            show_lists(session, instance, ("Vertex", "Second vertex"))
            st.button("Undo", on_click=session.undo, disabled=not session.earlier)
        with st.container(horizontal=True, vertical_alignment="bottom", key="edit-actions"):
            edit = _ask_about_selection(session, instance)
        message = st.empty()
        still = still_lesson(instance.title, "", picture.scene, picks=picture.picks())
        handle, dragged = (
            _length_handle(session, instance),
            partial(setattr, st.session_state, "dragged"),
        )
        show_figure(session, instance, "edit figure", still, handle, values=dragged)
        if (values := st.session_state.pop("dragged", None)) and handle:
            u, v = session.selected

            edit = partial(GraphEditor.set_edge, u=u, v=v, length=length_text(values[0]))
    with right:
        edit = _ask_in_tables(session, instance) or edit
    if edit:
        try:
            editor = GraphEditor(instance)
            edit(editor)
            session.request = Request(Source.saved(editor.finish()), pins=dict(session.pins))
        except InputError as error:
            message.error(plain(f"Nothing was changed. {error}"))
        else:
            st.rerun()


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
    return Handle(f"The length of {instance.edge_name((u, v))}", stops, value=length)


def _ask_about_selection(session: Session, instance: Instance) -> Edit | None:
    """The edit whose button has just been pressed."""

    def ask(label: str, value: str, help: str | None = None) -> str:
        key = f"{label} {session.opened.key} {session.selected!a}"
        return st.text_input(label, value, key=key, help=help, width=110)

    edits: list[Edit | None] = []

    def offer(label: str, edit: Edit) -> None:
        edits.append(edit if st.button(label) else None)

    match session.selected:
        case (u,):
            name, length = (
                ask("New vertex", GraphEditor(instance).unused_name()),
                ask("Edge length", "1"),
            )
            offer("Add as a leaf", lambda editor: editor.add_leaf(u, name, length))
            offer("Remove vertex", lambda editor: editor.remove_vertex(u))
        case (u, v):
            edge = instance.graph.get_edge_data(u, v)
            length = ask("Edge length", length_text(edge["weight"] if edge else 1))
            offer("Set edge" if edge else "Add edge", lambda editor: editor.set_edge(u, v, length))
            if edge:
                offer("Remove edge", lambda editor: editor.remove_edge(u, v))
            if instance.takes_shortcuts:
                shortcut = ask("Shortcut length", length_text(instance.shortcut_length(u, v)))
                offer("Set shortcut", lambda editor: editor.set_shortcut(u, v, shortcut))
        case _:
            st.caption(
                "Click a vertex, an edge or two vertices, to change, add or remove them. A "
                "chosen edge has a handle for its length."
            )
    return next(filter(None, edits), None)


def _ask_in_tables(session: Session, instance: Instance) -> Edit | None:
    """The tables keep what was typed until it has been applied."""
    with st.form(f"tables {session.opened.key}", border=False):
        edges = ((u, v, data["weight"]) for u, v, data in instance.graph.edges(data=True))
        st.caption("Edges. A new name makes a new vertex.")
        edge_rows = _table(f"edges {session.opened.key}", instance, edges, 250)
        if instance.takes_shortcuts:
            st.caption(f"Shortcuts with a length of their own, or “{FORBIDDEN}”.")
            listed = ((u, v, length) for (u, v), length in instance.rule.pairs.items())
            shortcut_rows = _table(f"shortcuts {session.opened.key}", instance, listed, 145)
        applied = st.form_submit_button("Apply the tables")

    def edit(editor: GraphEditor) -> None:
        editor.replace_edges(edge_rows)
        if instance.takes_shortcuts:
            editor.replace_shortcuts(shortcut_rows)

    return edit if applied else None


def _table(
    key: str, instance: Instance, pairs: Iterable[tuple[Hashable, Hashable, Length]], height: int
) -> list[TypedEdge]:
    import pandas as pd  # slow to import, and only tables need it

    rows = [(instance.names[u], instance.names[v], length_text(length)) for u, v, length in pairs]
    frame = pd.DataFrame(rows, columns=_COLUMNS, dtype="string")
    edited = st.data_editor(frame, key=key, num_rows="dynamic", hide_index=True, height=height)
    cells = edited.fillna("").itertuples(index=False)
    return [(u, v, length) for u, v, length in cells if u or v or length]
