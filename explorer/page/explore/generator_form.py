"""The form that describes random instances."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.page.widgets import among, bound
from explorer.text import Catalogue
from solver.generators import KINDS, MAX_LENGTH, MAX_SEED, MAX_VERTICES, SHAPES, Recipe


def show_generator_form(
    recipe: Recipe,
    on_change: Callable[[Recipe], None],
    catalogue: Catalogue,
    *,
    of_gallery: bool = False,
    has_size: bool = True,
) -> None:
    """It describes the gallery while that is on show, and else the open graph."""
    most = MAX_LESSON_VERTICES if of_gallery else MAX_VERTICES
    say, latest = catalogue.say, recipe

    def change(name: str, value: Any) -> None:
        nonlocal latest  # two fields may be reported together
        latest = _consistent(replace(latest, **{name: value}), name)
        on_change(latest)

    def field(name: str) -> dict[str, Any]:
        return bound(f"recipe-{name}", getattr(recipe, name), partial(change, name), most)

    def choice(name: str, words: dict[str, str]) -> dict[str, Any]:
        return among(f"recipe-{name}", words, getattr(recipe, name), partial(change, name), most)

    kinds = {kind: say("sidebar-kind", kind=kind) for kind in KINDS}
    shapes = {shape: say("sidebar-shape", shape=shape) for shape in SHAPES}
    st.radio(say("sidebar-which-kind"), horizontal=True, **choice("kind", kinds))
    st.selectbox(say("sidebar-which-shape"), **choice("shape", shapes))
    *left_of_seed, right = st.columns(1 + has_size)
    for left in left_of_seed:
        left.number_input(say("sidebar-vertices"), 1, most, **field("n"))
    right.number_input(say("sidebar-seed"), 0, MAX_SEED, **field("seed"))
    left, right = st.columns(2)
    left.number_input(say("sidebar-shortest-edge"), 0, MAX_LENGTH, **field("low"))
    right.number_input(say("sidebar-longest-edge"), 0, MAX_LENGTH, **field("high"))
    if recipe.kind == "unicycle":
        label, usual = say("sidebar-cycle"), say("sidebar-half-of-them")
        st.number_input(label, 3, most, placeholder=usual, **field("cycle"))
    if of_gallery:
        return
    st.button(
        say("sidebar-another"),
        type="primary",
        width="stretch",
        on_click=lambda: change("seed", (latest.seed + 1) % MAX_SEED),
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
