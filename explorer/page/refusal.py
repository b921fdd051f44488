"""Why a graph was not opened, with the ways on as buttons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from explorer.drawing.thumbnail import thumbnail
from explorer.instances.source import Repair, Source
from explorer.page.reading_panel import show_reading
from explorer.page.session import FailedRequest, Session
from explorer.page.widgets import is_dark, paragraph, plain
from solver.formats import Choice, OtherReadings
from solver.graph import ShapeError


def show_refusal(session: Session, refusal: FailedRequest) -> None:
    error, source = refusal
    if isinstance(error, OtherReadings) and source:
        st.error(plain(error.cause))
        with st.container(horizontal=True):
            offer_readings(session, source, error.choices)
    else:
        st.error(plain(str(error)))
    if error.table and source:
        show_reading(session, source, error.table)
    with st.container(horizontal=True):
        in_pieces = isinstance(error, ShapeError | OtherReadings) and error.pieces > 1
        if source and (in_pieces or isinstance(error, ShapeError)):
            repair: Repair = "largest piece" if in_pieces else "spanning tree"
            is_likely = isinstance(error, ShapeError) and not error.has_typo
            st.button(
                "Use its largest piece" if in_pieces else "Use its minimum spanning tree",
                type="primary" if is_likely else "secondary",
                on_click=session.open,
                args=(replace(source, repairs=(*source.repairs, repair)),),
            )
        st.button("Dismiss", on_click=setattr, args=(session, "refusal", None))


def offer_readings(session: Session, source: Source, choices: Sequence[Choice]) -> None:
    def take(choice: Choice) -> None:
        session.read_again(source, **choice.change)

    for number, choice in enumerate(choices, 1):
        with st.container(border=True, width=270, gap="xsmall"):
            if picture := thumbnail(choice.graph, dark=is_dark()):
                st.image(picture, width="stretch", alt=f"The graph of reading {number}")
            paragraph(choice.summary, "was-read")
            key = f"reading {number}"
            st.button(plain(_label(choice)), key, on_click=take, args=(choice,), width="stretch")


def _label(choice: Choice) -> str:
    words = {
        "format": f"as {choice.summary.partition(':')[0].lower()}",
        "weight": "with lengths from column {}",
        "unweighted": "without lengths",
        "decimal": "with a decimal {}",
        "header": "with a header" if choice.change.get("header") == "yes" else "without a header",
        "ends": "with the ends {}",
        "lines": "only the lines {}",
        "root": "with no root"
        if choice.change.get("root") == "no"
        else "with {} as the root's mark",
        "sheet": "the sheet {}",
        "separator": "split at each {}",
        "tidy": "as typed" if choice.change.get("tidy") == "no" else "tidied",
    }
    return "Read " + ", ".join(words[name].format(value) for name, value in choice.change.items())
