"""How a table was read: its first and last rows, and the choice of its columns."""

from __future__ import annotations

import html
from functools import partial
from itertools import zip_longest
from typing import Any

import streamlit as st

from explorer.instances.source import File, Source
from explorer.page.session import Session
from explorer.page.widgets import among
from explorer.text import Catalogue, printable

_NO_LENGTHS = -1


def show_reading(
    session: Session, source: Source, table: dict[str, Any], *, can_hide: bool = False
) -> None:
    with st.container(key="reading-panel", border=True, horizontal=True, gap="medium"):
        st.html(_as_html(table, session.catalogue), width="content")
        with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
            if table["has_ends"] and len(table["columns"]) > 1:
                _choose_columns(session, source, table["columns"], table["roles"])
            if can_hide:
                st.button(
                    session.catalogue.say("reading-hide-table"),
                    on_click=setattr,
                    args=(session.sidebar, "shows_reading", False),
                )


def _choose_columns(session: Session, source: Source, names: list[str], roles: list[str]) -> None:
    assert isinstance(source.origin, File)
    say = session.catalogue.say
    ends = [k for k, role in enumerate(roles) if role == "end"] or [0, 1]
    length = roles.index("length") if "length" in roles else None
    if source.origin.options.unweighted:
        length = _NO_LENGTHS

    def choose_end(side: int, column: int) -> None:
        other = ends[1 - side] if ends[1 - side] != column else ends[side]
        pair = (column, other) if side == 0 else (other, column)
        by_name = all(names[k] and "," not in names[k] and len(names[k]) < 100 for k in pair)
        change = {"ends": ",".join(names[k] if by_name else str(k + 1) for k in pair)}
        session.read_again(source, **change, **({"weight": None} if column == length else {}))

    def choose_length(column: int | None) -> None:
        weight = None if column is None or column == _NO_LENGTHS else names[column]
        session.read_again(source, weight=weight, unweighted=weight is None)

    columns = dict(enumerate(map(printable, names)))
    for side, label in enumerate((say("page-one-end"), say("page-other-end"))):
        chosen = among(f"column-{side}", columns, ends[side], partial(choose_end, side))
        st.selectbox(label, width=135, **chosen)
    others = {k: name for k, name in columns.items() if k not in ends}
    others[_NO_LENGTHS] = say("reading-no-lengths")
    chosen = among("column-length", others, length, choose_length, (names, ends))
    st.selectbox(say("reading-length"), placeholder=say("reading-none-found"), width=135, **chosen)


def _as_html(table: dict[str, Any], catalogue: Catalogue) -> str:
    roles = table["roles"]

    def cell(text: str, look: str) -> str:
        return f'<td class="{look}">{html.escape(printable(text))}</td>'

    def row(line: int, role: str, cells: list[str]) -> str:
        looks = [] if role == "unread" else roles
        shown = (
            cell(text or "", "unread" if look is None else look)
            for text, look in zip_longest(cells, looks)
        )
        start = '<tr class="header">' if role == "header" else "<tr>"
        return f'{start}<th scope="row">{line or ""}</th>{"".join(shown)}</tr>'

    def heading(role: str) -> str:
        words = html.escape(catalogue.say("reading-role", role=role))
        return f'<th scope="col" class="{role}">{words}</th>'

    head = "".join(map(heading, ["line", *roles]))
    label = html.escape(catalogue.say("reading-table"))
    body = "".join(row(*cells) if cells else "<tr><th>⋮</th></tr>" for cells in table["rows"])
    return (
        f'<div class="reading" tabindex="0" role="group" aria-label="{label}">'
        f"<table><thead><tr>{head}</tr></thead>"
        f"<tbody>{body}</tbody></table></div>"
    )
