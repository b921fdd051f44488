"""Learn: the course. Its text and the open figure go first, and all other figures after them."""

from __future__ import annotations

import hashlib
import json
import threading
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

import streamlit as st
from cachetools import LRUCache, cached

from explorer.course.figures import LISTS, NAMES, Figure
from explorer.course.model import Course
from explorer.page.cache import shared
from explorer.page.place import Learn
from explorer.player import assets
from explorer.player.coding_payload import packed_runtime
from explorer.player.course_markup import course_markup, course_outline
from explorer.player.course_stock import figure_json, packed, stock_for_app, stock_key
from explorer.player.payload import as_json

_SEEDS = 4  # of each drill that Next leads to, so that neighbours in a class get different ones
_MOST_EDITIONS = 4  # languages, and states of a teacher's folder


class _Edition(NamedTuple):
    """A course in one language. Its `name` changes with any of its words or figures."""

    name: str
    markup: str
    outline: str


@cached(LRUCache(_MOST_EDITIONS), condition=threading.Condition())
def _edition(course: Course) -> _Edition:
    markup = f'<template class="whole-course">{course_markup(course)}</template>'
    outline = as_json(course_outline(course, _SEEDS), course.catalogue)
    graphs = [figure.graph.as_bytes() for figure in course.figures if figure.graph]
    everything = markup, outline, course.catalogue.language, course.catalogue.reworded, graphs
    return _Edition(hashlib.sha256(ascii(everything).encode()).hexdigest()[:12], markup, outline)


class Opening(NamedTuple):
    """All that the course needs to start. `about` and `figure` are JSON."""

    edition: str
    markup: str
    about: str
    figure: str


def opening_of(learn: Learn, course: Course) -> Opening:
    edition, catalogue = _edition(course), course.catalogue
    key, figure = "", "null"
    if asked := _asked_for(learn, course):
        key = stock_key(*asked)
        figure = shared((edition.name, key), partial(figure_json, asked[0], catalogue, *asked[1:]))
    about = f'{{"edition":"{edition.name}","key":{json.dumps(key)},"outline":{edition.outline}}}'
    return Opening(edition.name, edition.markup, about, figure)


def show_learn(learn: Learn, course: Course) -> None:
    edition, markup, about, figure = opening_of(learn, course)
    name = f"doat_course_{edition}"
    component = st.components.v2.component(
        name,
        html=markup,
        css=assets.stylesheet("course"),
        js=assets.javascript("course", "in_streamlit", course.catalogue),
    )
    # As bytes, since Streamlit would encode a string as JSON again, for each new visitor.
    component(key=name, data=f"{about}\n{figure}".encode())

    # They are sent in each run, but Streamlit leaves out what the browser has already.
    carrier = st.components.v2.component("doat_parcel", js=assets.source("parcel_in_streamlit.js"))
    with st.container(key="parcels"):
        for number, parcel in enumerate(_parcels(course, edition)):
            carrier(key=f"parcel-{number}-{edition}", data=parcel)


def _asked_for(learn: Learn, course: Course) -> tuple[Figure, int, tuple[int, ...]] | None:
    """The figure that the address most likely shows, with its seed and its values."""
    fields = dict(learn.fields)
    if learn.drill:
        return Figure("drill", learn.drill.exercise, level=learn.drill.level), learn.drill.seed, ()
    if learn.goal:
        return Figure("goal", learn.goal.goal), 1, learn.goal.values
    if fields.get("tour") in NAMES["scene"]:
        return Figure("scene", fields["tour"]), 1, ()
    if "code" in fields:
        return Figure("code"), 1, ()
    page = next((page for page in course.pages if page.id == fields.get("page")), course.pages[0])
    return (page.figure, 1, ()) if page.figure and page.figure.kind not in LISTS else None


def _parcels(course: Course, edition: str) -> Iterator[bytes]:
    """In the order of the pages. A new server takes some seconds to make them all, and a click is
    heard only between two parcels."""
    stock = list(stock_for_app(course, _SEEDS).items())
    for start, end in (0, 4), (4, 20), (20, 36), (36, len(stock)):
        makers = {key: partial(_packed, make) for key, make in stock[start:end]}
        yield _parcel(edition, makers)
    yield _parcel(edition, {"runtime": packed_runtime})


def _packed(make: Callable[[], str]) -> bytes:
    return packed(make())


@cached(
    LRUCache(5 * _MOST_EDITIONS),
    key=lambda edition, makers: (edition, *makers),
    condition=threading.Condition(),
)
def _parcel(edition: str, makers: Mapping[str, Callable[[], bytes]]) -> bytes:
    """As `unpack` in course_in_streamlit.js reads it."""
    contents = {name: make() for name, make in makers.items()}
    sizes = {name: len(content) for name, content in contents.items()}
    label = json.dumps({"edition": edition, "sizes": sizes})
    return b"".join([label.encode(), b"\n", *contents.values()])
