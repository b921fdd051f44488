"""Edit the graph by selecting in a figure, or in tables."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable

import streamlit as st

from explorer.drawing.pinned_picture import PinnedPicture
from explorer.instances.editing import FORBIDDEN, Draft, Row, length_text
from explorer.instances.instance import Instance
from explorer.instances.source import Source
from explorer.lessons.lesson import still_lesson
from explorer.page.desk import Desk, Wish
from explorer.page.selection import show_figure, show_lists
from explorer.page.widgets import plain
from solver.errors import InputError
from solver.lengths import Length

Edit = Callable[[Draft], None]
_COLUMNS = ("from", "to", "length")


def show_edit_tab(desk: Desk) -> None:
    instance = desk.opened.instance
    assert instance
    picture = PinnedPicture(instance, desk.pins)
    picture.select(desk.selected)
    left, right = st.columns([8, 5])
    with left:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            show_lists(desk, instance, ("Vertex", "Second vertex"))
            st.button("Undo", on_click=desk.undo, disabled=not desk.earlier)
        with st.container(horizontal=True, vertical_alignment="bottom", key="edit-actions"):
            edit = _ask_about_selection(desk, instance)
        message = st.empty()
        still = still_lesson(instance.title, "", picture.scene, picks=picture.picks())
        show_figure(desk, instance, "edit figure", still)
    with right:
        edit = _ask_in_tables(desk, instance) or edit
    if edit:
        try:
            draft = Draft(instance)
            edit(draft)
            desk.wish = Wish(Source.saved(draft.finish()), pins=dict(desk.pins))
        except InputError as error:
            message.error(plain(f"Nothing was changed. {error}"))
        else:
            st.rerun()


def _ask_about_selection(desk: Desk, instance: Instance) -> Edit | None:
    """The edit whose button has just been pressed."""

    def ask(label: str, value: str, help: str | None = None) -> str:
        key = f"{label} {desk.opened.key} {desk.selected!a}"
        return st.text_input(label, value, key=key, help=help, width=110)

    edits: list[Edit | None] = []

    def offer(label: str, edit: Edit) -> None:
        edits.append(edit if st.button(label) else None)

    match desk.selected:
        case (u,):
            name, length = ask("New vertex", Draft(instance).unused_name()), ask("Edge length", "1")
            offer("Add as a leaf", lambda draft: draft.add_leaf(u, name, length))
            offer("Remove vertex", lambda draft: draft.remove_vertex(u))
        case (u, v):
            edge = instance.graph.get_edge_data(u, v)
            length = ask("Edge length", length_text(edge["weight"] if edge else 1))
            offer("Set edge" if edge else "Add edge", lambda draft: draft.set_edge(u, v, length))
            if edge:
                offer("Remove edge", lambda draft: draft.remove_edge(u, v))
            if instance.is_tree:
                shortcut = ask("Shortcut length", length_text(instance.shortcut_length(u, v)))
                offer("Set shortcut", lambda draft: draft.set_shortcut(u, v, shortcut))
        case _:
            st.caption("Click a vertex, an edge or two vertices, to change, add or remove them.")
    return next(filter(None, edits), None)


def _ask_in_tables(desk: Desk, instance: Instance) -> Edit | None:
    """The tables keep what was typed until it has been applied."""
    with st.form(f"tables {desk.opened.key}", border=False):
        edges = ((u, v, data["weight"]) for u, v, data in instance.graph.edges(data=True))
        st.caption("Edges. A new name makes a new vertex.")
        edge_rows = _table(f"edges {desk.opened.key}", instance, edges, 250)
        if instance.is_tree:
            st.caption(f"Shortcuts with a length of their own, or “{FORBIDDEN}”.")
            listed = ((u, v, length) for (u, v), length in instance.rule.pairs.items())
            shortcut_rows = _table(f"shortcuts {desk.opened.key}", instance, listed, 145)
        applied = st.form_submit_button("Apply the tables")

    def edit(draft: Draft) -> None:
        draft.replace_edges(edge_rows)
        if instance.is_tree:
            draft.replace_shortcuts(shortcut_rows)

    return edit if applied else None


def _table(
    key: str, instance: Instance, pairs: Iterable[tuple[Hashable, Hashable, Length]], height: int
) -> list[Row]:
    import pandas as pd  # slow to import, and only tables need it

    rows = [(instance.names[u], instance.names[v], length_text(length)) for u, v, length in pairs]
    frame = pd.DataFrame(rows, columns=_COLUMNS, dtype="string")
    edited = st.data_editor(frame, key=key, num_rows="dynamic", hide_index=True, height=height)
    cells = edited.fillna("").itertuples(index=False)
    return [(u, v, length) for u, v, length in cells if u or v or length]
