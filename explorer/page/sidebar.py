"""The sidebar: where the graph comes from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from explorer.instances.samples import FIRST_SAMPLE, SAMPLES
from explorer.instances.source import File, Source
from explorer.page.lengths_panel import show_lengths_panel
from explorer.page.refusal import offer_readings
from explorer.page.session import Session
from explorer.page.widgets import bound, paragraph, plain
from explorer.text import ENGLISH
from solver.formats import FORMATS, SEPARATORS, ReadOptions, list_formats
from solver.generators import KINDS, MAX_LENGTH, MAX_SEED, MAX_VERTICES, SHAPES, Recipe

SHAPE_NAMES = {shape: shape.capitalize() for shape in SHAPES} | {"points": "Points in the plane"}
PASTE_EXAMPLES = {
    "Edges": "A B 3\nB C 4\nB D 5\nD E 2",
    "Python": "edges = [(0, 1, 3), (1, 2, 4),\n  (2, 0, 5), (2, 3, 2)]",
    "Neighbours": "A: B(3), C(4)\nB: D(5), E(2)\nC: F(6)",
    "Parents": "[-1, 0, 1, 1, 3, 4, 0]",
    "Newick": "((A:1,B:2):3,(C:4,D:2):1);",
}


def show_sidebar(session: Session) -> None:
    panels = {"Samples": _samples, "Random": _random, "Upload": _upload, "Paste": _paste}

    def switch(mode: str) -> None:
        session.sidebar.mode = mode
        if mode == "Random":
            session.open(Source(session.sidebar.recipe))
        elif mode == "Samples" and not isinstance(session.opened.source.origin, str):
            session.open(Source(FIRST_SAMPLE))

    st.html('<p class="brand">DOAT Explorer</p>')
    st.radio("Graph", list(panels), horizontal=True, **bound("mode", session.sidebar.mode, switch))
    panels[session.sidebar.mode](session)
    if session.tab_without_graph:
        return
    for notice in session.opened.summary.notices:
        st.info(plain(notice))
    if session.opened.summary.rule_kind:
        show_lengths_panel(session)


def _samples(session: Session) -> None:
    origin = session.opened.source.origin
    shown = origin if isinstance(origin, str) and not session.tab_without_graph else None
    # A list that the server empties would report its old choice again, so the empty one is another.
    key = "sample" if shown else f"no sample {session.visit}"
    st.selectbox(
        "Sample",
        list(SAMPLES),
        index=None,
        placeholder="Choose a lesson",
        format_func=lambda stem: ENGLISH.text(SAMPLES[stem].title),
        **bound(key, shown, lambda stem: session.open(Source(stem)) if stem else None),
    )


def _random(session: Session) -> None:
    recipe = session.sidebar.recipe

    def change(name: str, value: Any) -> None:
        session.sidebar.recipe = _consistent(replace(session.sidebar.recipe, **{name: value}), name)
        shown = session.opened.source
        constant = shown.lengths if isinstance(shown.lengths, int | float) else None
        kept = constant if isinstance(shown.origin, Recipe) else None
        session.open(Source(session.sidebar.recipe, lengths=kept))

    def field(name: str) -> dict[str, Any]:
        return bound(f"recipe {name}", getattr(recipe, name), lambda value: change(name, value))

    st.radio("Kind", KINDS, format_func=str.capitalize, horizontal=True, **field("kind"))
    st.selectbox("Shape", SHAPES, format_func=SHAPE_NAMES.__getitem__, **field("shape"))
    left, right = st.columns(2)
    left.number_input("Vertices", 1, MAX_VERTICES, **field("n"))
    right.number_input("Seed", 0, MAX_SEED, **field("seed"))
    left, right = st.columns(2)
    left.number_input("Shortest edge", 0, MAX_LENGTH, **field("low"))
    right.number_input("Longest edge", 0, MAX_LENGTH, **field("high"))
    if recipe.kind == "unicycle":
        label = "Vertices on the cycle"
        st.number_input(label, 3, MAX_VERTICES, None, placeholder="half of them", **field("cycle"))
    st.button(
        "Another one",
        type="primary",
        width="stretch",
        on_click=lambda: change("seed", (session.sidebar.recipe.seed + 1) % MAX_SEED),
    )


def _consistent(recipe: Recipe, changed: str) -> Recipe:
    """The field that was just set wins, and the others make room in plain view."""
    if recipe.low > recipe.high:
        length = getattr(recipe, changed if changed == "low" else "high")
        recipe = replace(recipe, low=length, high=length)
    if recipe.kind == "tree":
        return replace(recipe, cycle=None)
    n = max(3, recipe.n, recipe.cycle or 0 if changed == "cycle" else 0)
    return replace(recipe, n=n, cycle=recipe.cycle and min(recipe.cycle, n))


def _upload(session: Session) -> None:
    def read() -> None:
        if file := session.sidebar.upload:
            session.open(Source(replace(file, options=session.sidebar.options)))

    def receive() -> None:
        if upload := st.session_state.upload:
            session.sidebar.upload = File(upload.getvalue(), upload.name)
            session.sidebar.options = ReadOptions()
            read()

    st.file_uploader("Graph file", key="upload", on_change=receive)
    if not session.sidebar.upload:
        st.caption(f"Reads {list_formats()}.")
    _reading_options(session, read)


def _paste(session: Session) -> None:
    sidebar = session.sidebar

    def read() -> None:
        session.open(Source(File(sidebar.pasted, "Pasted graph", sidebar.options)))

    def type_in(text: str) -> None:
        sidebar.pasted = text
        if sidebar.options_fit_text:
            sidebar.options, sidebar.options_fit_text = ReadOptions(), False

    def show_example(name: str | None) -> None:
        if name:
            sidebar.pasted, sidebar.options = PASTE_EXAMPLES[name], ReadOptions()
            read()

    st.text_area(
        "One edge in each line, or any other format",
        placeholder=PASTE_EXAMPLES["Edges"],
        height=150,
        **bound("pasted", sidebar.pasted, type_in),
    )
    shown = next((name for name, text in PASTE_EXAMPLES.items() if text == sidebar.pasted), None)
    if shown or not sidebar.pasted.strip():  # an example never replaces the visitor's own text
        st.pills("Examples", list(PASTE_EXAMPLES), **bound("example", shown, show_example))
    st.button("Load", type="primary", width="stretch", on_click=read)
    _reading_options(session, lambda: read() if sidebar.pasted else None)


def _reading_options(session: Session, read: Callable[[], None]) -> None:
    """Each label names the flag that error messages speak of."""
    options = session.sidebar.options

    def field(name: str) -> dict[str, Any]:
        def change(value: Any) -> None:
            session.sidebar.options = replace(
                session.sidebar.options, **{name: value or getattr(ReadOptions(), name)}
            )
            read()

        return bound(f"option {name}", getattr(options, name), change)

    def choice(label: str, name: str, values: list[str], **more: Any) -> None:
        label = f"{label} `--{name}`"
        values = list(dict.fromkeys(filter(None, [*values, getattr(options, name)])))
        st.selectbox(label, values, index=None, placeholder="Detect", **more, **field(name))

    def text(label: str, name: str, example: str) -> None:
        st.text_input(
            f"{label} `--{name}`", None, placeholder=f"Detect, or {example}", **field(name)
        )

    if isinstance(session.opened.source.origin, File) and not (
        session.is_edited or session.refusal
    ):
        paragraph(session.opened.summary.read, "was-read")
        if session.table:
            show = partial(setattr, session.sidebar, "shows_reading")
            st.toggle("Show the table", **bound("reading", session.sidebar.shows_reading, show))
        offer_readings(session, session.opened.source, session.opened.summary.other_readings)
    with st.expander("Reading options"):
        columns = session.opened.summary.length_choices
        choice("Edge lengths", "weight", columns, accept_new_options=True)
        st.checkbox("Count hops `--unweighted`", **field("unweighted"))
        choice("Format", "format", list(FORMATS))
        choice("Header row", "header", ["yes", "no"])
        text("Columns with the ends", "ends", "from,to")
        text("Lines", "lines", "3-20")
        text("Mark of the root", "root", "NULL, blank or no")
        choice("Separator", "separator", list(SEPARATORS), accept_new_options=True)
        choice("Take out bullets and arrows", "tidy", ["yes", "no"], accept_new_options=True)
        choice("Decimal mark", "decimal", ["point", "comma"])
        encodings = ["utf-8", "utf-16", "cp1250", "cp1251", "cp1252", "shift_jis", "gb18030"]
        choice("Encoding", "encoding", encodings, accept_new_options=True)
