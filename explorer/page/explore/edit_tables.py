"""Edit's tables of edges and shortcuts. What is typed counts as soon as it makes a valid graph."""

from __future__ import annotations

import uuid
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from explorer.instances.editing import FORBIDDEN, GraphEditor, TypedEdge, length_text
from explorer.instances.instance import Instance
from explorer.instances.source import Source
from explorer.page.session import Request, Session
from explorer.page.widgets import plain
from explorer.text import Catalogue, Text, cause_of
from solver.errors import InputError
from solver.lengths import Length

Edit = Callable[[GraphEditor], None]
_COLUMNS = ("from", "to", "length")


@dataclass
class _Table:
    rows: list[TypedEdge]  # with all that has been typed
    first_rows: list[TypedEdge] = field(default_factory=list)  # the widget reports changes of these
    key: str = "table not drawn"


@dataclass
class _Draft:
    source: Source  # the graph that the tables were filled from, or have last made
    edges: _Table
    shortcuts: _Table
    obstacle: Text | None = None  # why they make no graph yet


def make_edit(session: Session, edit: Edit) -> Source:
    """Raises InputError, and changes nothing, if the result is no tree or unicycle graph."""
    assert session.opened.instance
    editor = GraphEditor(session.opened.instance)
    edit(editor)
    edited = Source.saved(editor.finish())
    session.request = Request(edited, pins=dict(session.pins))
    session.carry_out_request()  # now, since the same run may hear that the visitor has left
    return edited


def show_tables(session: Session, instance: Instance) -> None:
    catalogue, draft = session.catalogue, _draft_of(session.opened.source, instance)

    def fill_in(editor: GraphEditor) -> None:
        editor.replace_edges(filter(any, draft.edges.rows))
        if instance.takes_shortcuts:
            editor.replace_shortcuts(filter(any, draft.shortcuts.rows))

    def apply() -> None:
        try:
            draft.source, draft.obstacle = make_edit(session, fill_in), None
        except InputError as error:
            draft.obstacle = cause_of(error)

    st.caption(catalogue.say("edit-edges"))
    _show_table(draft.edges, 250, catalogue, apply)
    notice = st.empty()
    if draft.obstacle:
        notice.warning(plain(catalogue.say("edit-not-applied", cause=draft.obstacle)))
    if instance.takes_shortcuts:
        st.caption(catalogue.say("edit-shortcuts", forbidden=FORBIDDEN))
        _show_table(draft.shortcuts, 145, catalogue, apply)


def _draft_of(source: Source, instance: Instance) -> _Draft:
    def table(pairs: Iterable[tuple[Hashable, Hashable, Length]]) -> _Table:
        names = instance.names
        return _Table([(names[u], names[v], length_text(length)) for u, v, length in pairs])

    draft: _Draft | None = st.session_state.get("tables")
    if not draft or draft.source != source:
        listed = ((u, v, length) for (u, v), length in instance.rule.pairs.items())
        draft = _Draft(source, table(instance.graph.edges(data="weight")), table(listed))
        st.session_state.tables = draft
    return draft


def _show_table(
    table: _Table, height: int, catalogue: Catalogue, apply: Callable[[], None]
) -> None:
    import pandas as pd  # slow to import, and only tables need it

    if table.key not in st.session_state:  # Streamlit forgets a table while it is not drawn
        table.key, table.first_rows = f"table--{uuid.uuid4().hex[:8]}", table.rows
    key, first_rows = table.key, table.first_rows

    def note() -> None:
        rows = with_typing(first_rows, st.session_state[key])
        if key == table.key and rows != table.rows:
            table.rows = rows
            apply()

    headings = catalogue.say("edit-from"), catalogue.say("edit-to"), catalogue.say("edit-length")
    st.data_editor(
        pd.DataFrame(first_rows, columns=_COLUMNS, dtype="string"),
        key=key,
        on_change=note,
        column_config=dict(zip(_COLUMNS, headings, strict=True)),
        num_rows="dynamic",
        hide_index=True,
        height=height,
    )


def with_typing(rows: list[TypedEdge], typing: Mapping[str, Any]) -> list[TypedEdge]:
    """`typing` is the state of a data editor: its edited, added and deleted rows."""
    kept = [
        dict(zip(_COLUMNS, row, strict=True)) | typing["edited_rows"].get(number, {})
        for number, row in enumerate(rows)
        if number not in typing["deleted_rows"]
    ]
    return [
        (cells.get("from") or "", cells.get("to") or "", cells.get("length") or "")
        for cells in (*kept, *typing["added_rows"])
    ]
