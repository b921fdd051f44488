"""Why an address or a graph was not opened, with the ways on as buttons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from explorer.drawing.thumbnail import thumbnail
from explorer.instances.source import Repair, Source
from explorer.page.explore.reading_options import naming_controls, value_name
from explorer.page.explore.reading_panel import show_reading
from explorer.page.session import FailedRequest, Session
from explorer.page.widgets import is_dark, paragraph, plain
from explorer.text import Catalogue, Text, cause_of, say, with_commas
from solver.formats import Choice, OtherReadings
from solver.graph import ShapeError


def show_fault(session: Session) -> None:
    if session.fault:
        st.error(plain(session.catalogue.text(session.fault)))


def show_refusal(session: Session, refusal: FailedRequest) -> None:
    (error, source), catalogue = refusal, session.catalogue
    cause = error.cause if isinstance(error, OtherReadings) and source else cause_of(error)
    st.error(plain(naming_controls(catalogue.text(cause), catalogue)))
    if isinstance(error, OtherReadings) and source:
        with st.container(horizontal=True):
            offer_readings(session, source, error.choices)
    if error.table and source:
        show_reading(session, source, error.table)
    with st.container(horizontal=True):
        in_pieces = isinstance(error, ShapeError) and error.pieces > 1
        in_pieces |= isinstance(error, OtherReadings) and error.has_main_piece
        if source and (in_pieces or isinstance(error, ShapeError)):
            repair: Repair = "largest piece" if in_pieces else "spanning tree"
            label = say("reading-largest-piece") if in_pieces else say("reading-spanning-tree")
            is_likely = isinstance(error, ShapeError) and not error.has_typo
            st.button(
                catalogue.text(label),
                type="primary" if is_likely else "secondary",
                on_click=session.open,
                args=(replace(source, repairs=(*source.repairs, repair)),),
            )
        st.button(catalogue.say("page-dismiss"), on_click=setattr, args=(session, "refusal", None))


def offer_readings(session: Session, source: Source, choices: Sequence[Choice]) -> None:
    def take(choice: Choice) -> None:
        session.read_again(source, **choice.change)

    catalogue = session.catalogue
    for number, choice in enumerate(choices, 1):
        with st.container(border=True, width=270, gap="xsmall"):
            if picture := thumbnail(choice.graph, dark=is_dark()):
                description = catalogue.say("reading-picture", number=number)
                st.image(picture, width="stretch", alt=description)
            paragraph(choice.summary, "was-read")
            label, key = plain(_label(choice, catalogue)), f"reading {number}"
            st.button(label, key, on_click=take, args=(choice,), width="stretch")


def _label(choice: Choice, catalogue: Catalogue) -> str:
    def way(option: str, value: str) -> Text:
        if option == "format":
            value = choice.summary.partition(":")[0].lower()  # the reader's own name for it
        shown = value_name(option, str(value))
        return say("reading-way", option=option, value=shown, is_no=value in ("no", "ignore"))

    ways = with_commas(way(option, value) for option, value in choice.change.items())
    return catalogue.say("reading-read", ways=ways)
