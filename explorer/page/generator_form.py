"""The form that describes a random instance."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from explorer.page.widgets import bound
from explorer.text import Catalogue
from solver.generators import KINDS, MAX_LENGTH, MAX_SEED, MAX_VERTICES, SHAPES, Recipe


def show_generator_form(
    recipe: Recipe, on_change: Callable[[Recipe], None], catalogue: Catalogue
) -> None:
    say, latest = catalogue.say, recipe

    def change(name: str, value: Any) -> None:
        nonlocal latest  # two fields may be reported together
        latest = _consistent(replace(latest, **{name: value}), name)
        on_change(latest)

    def field(name: str) -> dict[str, Any]:
        return bound(f"recipe-{name}", getattr(recipe, name), lambda value: change(name, value))

    kinds = {kind: say("sidebar-kind", kind=kind) for kind in KINDS}
    shapes = {shape: say("sidebar-shape", shape=shape) for shape in SHAPES}
    st.radio(
        say("sidebar-which-kind"), KINDS, 0, kinds.__getitem__, horizontal=True, **field("kind")
    )
    st.selectbox(say("sidebar-which-shape"), SHAPES, 0, shapes.__getitem__, **field("shape"))
    left, right = st.columns(2)
    left.number_input(say("sidebar-vertices"), 1, MAX_VERTICES, **field("n"))
    right.number_input(say("sidebar-seed"), 0, MAX_SEED, **field("seed"))
    left, right = st.columns(2)
    left.number_input(say("sidebar-shortest-edge"), 0, MAX_LENGTH, **field("low"))
    right.number_input(say("sidebar-longest-edge"), 0, MAX_LENGTH, **field("high"))
    if recipe.kind == "unicycle":
        label, usual = say("sidebar-cycle"), say("sidebar-half-of-them")
        st.number_input(label, 3, MAX_VERTICES, None, placeholder=usual, **field("cycle"))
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
