"""Up to two selected vertices, chosen by clicks in a figure or from two lists."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

import streamlit as st

from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson
from explorer.lessons.script import Handle
from explorer.page.component import mount_figure
from explorer.page.session import Session
from explorer.page.widgets import bound


def show_figure(
    session: Session,
    instance: Instance,
    key: str,
    still: Lesson,
    handle: Handle | None = None,
    **handlers: Callable[[Any], None],
) -> None:
    vertices = list(instance.graph)

    def pick(numbers: list[int]) -> None:
        picked = tuple(vertices[number] for number in numbers)
        if picked == session.selected:
            session.selected = ()
        else:
            session.selected = (
                session.selected + picked if len(session.selected) == 1 == len(picked) else picked
            )

    mount_figure(key, still, handle, pick=pick, **handlers)


def show_lists(session: Session, instance: Instance, labels: tuple[str, str]) -> None:
    ends = [*session.selected, None, None][:2]

    def choose(which: int, vertex: Hashable) -> None:
        ends[which] = vertex
        session.selected = tuple(dict.fromkeys(end for end in ends if end is not None))

    for which, label in enumerate(labels):
        st.selectbox(
            label,
            list(instance.graph),
            index=None,
            format_func=instance.names.__getitem__,
            placeholder="Choose",
            disabled=which > len(session.selected),
            **bound(label, ends[which], partial(choose, which)),
        )
