"""Up to two selected vertices, chosen by clicks in a figure or from two lists."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson
from explorer.lessons.script import Handle
from explorer.page.component import mount_player
from explorer.page.session import Session
from explorer.page.widgets import bound
from explorer.player.payload import as_json, lesson_json
from explorer.player.script_payload import handle_payload

_NONE = -1  # in place of a vertex


def show_figure(
    session: Session,
    key: str,
    still: Lesson,
    handle: Handle | None = None,
    on_drag: Callable[[Any], None] = lambda length: None,
) -> None:
    catalogue, graph = session.catalogue, session.opened.key
    json = lesson_json(still, catalogue)
    handles = as_json([handle_payload(handle)] if handle else [], catalogue)
    shown = f"{graph} {hashlib.sha256(f'{json}{handles}'.encode()).hexdigest()}"

    def pick(report: dict[str, Any]) -> None:
        heard = st.session_state.get("heard picks", [])
        for click in report["value"]:
            if click["id"] not in heard and report["shown"].startswith(session.opened.key):
                session.go(session.explore.picked(tuple(click["vertices"])))
        st.session_state["heard picks"] = [click["id"] for click in report["value"]]

    def drag(report: dict[str, Any]) -> None:
        on_drag(report["value"][0])

    about = {"shown": shown, "still": True, "handles": handles}
    mount_player(key, json, about, catalogue, pick=pick, values=drag)


def show_lists(session: Session, instance: Instance, labels: tuple[str, str]) -> None:
    names = {
        _NONE: session.catalogue.say("page-choose"),
        **dict(enumerate(instance.names.values())),
    }

    def ends() -> list[int]:
        return [*session.explore.pair, _NONE, _NONE][:2]

    def choose(which: int, vertex: int) -> None:
        chosen = ends()
        chosen[which] = vertex
        session.move(pair=tuple(dict.fromkeys(end for end in chosen if end != _NONE)))

    for which, label in enumerate(labels):
        end, graph = ends()[which], session.opened.key
        st.selectbox(
            label,
            list(names),
            format_func=names.__getitem__,
            disabled=which > len(session.explore.pair),
            **bound(
                f"end-{which}", end, partial(choose, which), graph, index=list(names).index(end)
            ),
        )
