"""The controls for how a file is read, and their names in the readers' messages."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from explorer.page.sidebar_state import with_options
from explorer.page.widgets import among, bound
from explorer.text import Catalogue, Text, say, sentences
from solver.formats import FORMATS, SEPARATORS, ReadOptions, with_options_as

_ENCODINGS = ["utf-8", "utf-16", "cp1250", "cp1251", "cp1252", "shift_jis", "gb18030"]
_LABELS = {
    "sheet": say("reading-sheet"),
    "weight": say("reading-weight"),
    "unweighted": say("reading-unweighted"),
    "format": say("reading-format"),
    "header": say("reading-header"),
    "ends": say("reading-ends"),
    "lines": say("reading-lines"),
    "root": say("reading-root"),
    "separator": say("reading-separator"),
    "tidy": say("reading-tidy"),
    "case": say("reading-case"),
    "comments": say("reading-comments"),
    "decimal": say("reading-decimal"),
    "encoding": say("reading-encoding"),
}
_VALUES = {
    "yes": say("reading-yes"),
    "no": say("reading-no"),
    "keep": say("reading-keep"),
    "ignore": say("reading-ignore"),
    "point": say("reading-point"),
    "comma": say("reading-comma"),
}
_WITH_WORDED_VALUES = ("header", "tidy", "case", "comments", "decimal")


def value_name(option: str, value: str) -> Text:
    return _VALUES.get(value, value) if option in _WITH_WORDED_VALUES else value


def naming_controls(message: str, catalogue: Catalogue) -> str:
    """The readers speak of the command's flags. On the page, each of those is a control."""

    def control(option: str, value: str | None) -> str:
        label = _LABELS[option]
        if value is None:
            return catalogue.say("reading-control", label=label)
        return catalogue.say("reading-control-set", label=label, value=value_name(option, value))

    reworded = with_options_as(message, control)
    if reworded == message:
        return message
    return catalogue.text(sentences(reworded, say("reading-where")))


def show_reading_options(
    options: ReadOptions,
    on_change: Callable[[ReadOptions], None],
    length_columns: Sequence[str],
    sheets: Sequence[str],
    catalogue: Catalogue,
) -> None:
    latest = options

    def change(name: str, value: Any) -> None:
        nonlocal latest  # two fields may be reported together
        latest = with_options(latest, **{name: value or getattr(ReadOptions(), name)})
        on_change(latest)

    def choice(name: str, values: Sequence[str], *, is_open: bool = False) -> None:
        shown, detect = getattr(options, name) or "", say("reading-detect")
        words = {v: catalogue.text(value_name(name, v) or detect) for v in ["", *values, shown]}
        widget = among(f"option-{name}", words, shown, partial(change, name))
        st.selectbox(catalogue.text(_LABELS[name]), accept_new_options=is_open, **widget)

    def text(name: str, example: str) -> None:
        widget = bound(f"option-{name}", str(getattr(options, name) or ""), partial(change, name))
        placeholder = catalogue.say("reading-detect-or", example=example)
        st.text_input(catalogue.text(_LABELS[name]), placeholder=placeholder, **widget)

    if len(sheets) > 1 or options.sheet:
        choice("sheet", sheets)
    with st.expander(catalogue.say("reading-options"), key="reading-options"):
        choice("weight", length_columns, is_open=True)
        switch = bound("option-unweighted", options.unweighted, partial(change, "unweighted"))
        st.checkbox(catalogue.text(_LABELS["unweighted"]), **switch)
        choice("format", list(FORMATS))
        choice("header", ["yes", "no"])
        text("ends", "from,to")
        text("lines", "3-20")
        text("root", "NULL, blank, no")
        choice("separator", list(SEPARATORS), is_open=True)
        choice("tidy", ["yes", "no"], is_open=True)
        choice("case", ["keep", "ignore"])
        choice("comments", ["yes", "no"])
        choice("decimal", ["point", "comma"])
        choice("encoding", _ENCODINGS, is_open=True)
