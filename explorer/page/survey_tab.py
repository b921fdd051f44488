"""Run a generator over many seeds, and open the interesting ones."""

from __future__ import annotations

import csv
import io
from collections import Counter
from dataclasses import dataclass, field, replace

import streamlit as st

from explorer.experiments.survey import (
    MAX_SEEDS,
    MAX_SURVEY_SECONDS,
    SEARCHES,
    Record,
    Survey,
    find,
    means,
    run_survey,
)
from explorer.experiments.survey_plots import survey_plots
from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.instances.source import Source
from explorer.page.session import Session
from explorer.page.waiting import begin, result_of
from explorer.page.widgets import is_dark
from explorer.text import ENGLISH
from solver.generators import KINDS, SHAPES, SHORTCUT_KINDS

_EVERYTHING = "All instances"
SHAPE_NAMES = {shape: ENGLISH.say("sidebar-shape", shape=shape) for shape in SHAPES}
LENGTH_NAMES = {kind: ENGLISH.say("sidebar-lengths", kind=kind) for kind in SHORTCUT_KINDS}


@dataclass
class _Run:
    survey: Survey
    rows: list[Record]
    number: int
    plots: dict[bool, str] = field(default_factory=dict)  # by whether the theme is dark


def show_survey_tab(session: Session) -> None:
    run: _Run | None = st.session_state.get("survey")
    last = session.explore.survey or Survey(session.sidebar.recipe)
    if survey := _ask(session, last):
        session.move(survey=survey)
        st.rerun()
    if session.explore.survey and not (run and run.survey == last):
        begin(last, run_survey, last)
    if done := result_of(f"Solving {last.seeds:,} instances…", run_survey):
        st.session_state.previous_survey = run
        run = st.session_state.survey = _Run(*done, run.number + 1 if run else 0)
    if not run:
        st.caption("Solve many random instances, check them by brute force, and open any of them.")
        return
    _show_checks(run)  # first, or the image's hidden toolbar would cover the Run button
    if is_dark() not in run.plots:
        run.plots[is_dark()] = survey_plots(run.rows, is_dark())
    st.image(run.plots[is_dark()], width="stretch", alt="Plots of gain, share pruned and work")
    _show_means(run, st.session_state.get("previous_survey"))
    _show_table(session, run)


def _ask(session: Session, last: Survey) -> Survey | None:
    """The first seed and the range of lengths are those of the sidebar's generator."""

    def choose(label: str, name: str, values: tuple[str, ...], names: dict[str, str]) -> str:
        index, key = values.index(getattr(last.recipe, name)), f"survey {name}"
        return st.selectbox(label, values, index, names.__getitem__, key)

    with (
        st.form("survey form", border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        recipe = replace(
            session.sidebar.recipe,
            kind=choose(
                "Instances", "kind", KINDS, {"tree": "Trees", "unicycle": "Unicycle graphs"}
            ),
            shape=choose("Their shape", "shape", SHAPES, SHAPE_NAMES),
            lengths=choose("Their shortcuts", "lengths", SHORTCUT_KINDS, LENGTH_NAMES),
        )
        sizes = st.slider("Range of sizes", 3, MAX_LESSON_VERTICES, last.sizes, key="survey sizes")
        seeds = st.number_input("Seeds", 1, MAX_SEEDS, last.seeds, key="survey seeds", width=90)
        return (
            Survey(recipe, seeds, sizes) if st.form_submit_button("Run", type="primary") else None
        )


def _show_means(run: _Run, previous: _Run | None) -> None:
    runs = {"This run": run} | ({"Previous": previous} if previous else {})
    rows = []
    for name, each in runs.items():
        recipe, (low, high) = each.survey.recipe, each.survey.sizes
        lengths = f", {LENGTH_NAMES[recipe.lengths].lower()}" * (recipe.kind == "tree")
        about = f"{len(each.rows):,} × {recipe.shape} {recipe.kind}{lengths}, n {low}–{high}"
        rows.append({"Means of": name, "instances": about, **means(each.rows)})
    st.dataframe(rows, key="survey means")


def _show_checks(run: _Run) -> None:
    checks = Counter(row["brute force"] for row in run.rows)
    if checks["DISAGREES"]:
        st.error(f"Brute force disagrees on {checks['DISAGREES']} instances. See the last column.")
    if len(run.rows) < run.survey.seeds:
        st.warning(f"The run stopped after {MAX_SURVEY_SECONDS} seconds, at {len(run.rows)} seeds.")
    too_large = f" ({checks['not run']:,} are too large for it)" if checks["not run"] else ""
    brute_force = "n for each pair" if run.survey.recipe.kind == "tree" else "one for each pair"
    st.caption(
        f"Brute force agrees on {checks['agrees']:,} of {len(run.rows):,} instances{too_large}. "
        "A step is a vertex visited, a length read or a stack decision; brute force takes "
        f"{brute_force} of vertices."
    )


def _show_table(session: Session, run: _Run) -> None:
    def open_seed(seed: int) -> None:
        session.open(Source(run.survey.recipe_for(seed)), tab="lesson")

    searches = [name for name, search in SEARCHES.items() if run.survey.recipe.kind in search.kinds]
    controls = st.container(horizontal=True, vertical_alignment="bottom")
    # Fixed widths keep the buttons clear of the table's toolbar, at its top right.
    search = controls.selectbox(
        "Find", [_EVERYTHING, *searches], key="survey search", persist_state="session", width=240
    )
    rows = run.rows if search == _EVERYTHING else find(run.rows, search)
    if session.hides_answers:
        shown = session.opened.source.origin
        rows = [row for row in rows if run.survey.recipe_for(row["seed"]) != shown]
    if not rows:
        st.info("No instance of this run does that. Try more seeds, or another shape.")
        return
    table = st.dataframe(
        rows,
        height=250,
        key=f"survey table {run.number} {search}",
        on_select="rerun",
        selection_mode="single-row",
    )
    ticked = next(iter(table.selection.rows), 0)
    seed = controls.selectbox("Seed to open", [row["seed"] for row in rows], ticked, width=130)
    controls.button("Open as a lesson", type="primary", on_click=open_seed, args=(seed,))
    controls.download_button("Download CSV", _csv(rows), "instances.csv", on_click="ignore")


def _csv(rows: list[Record]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()
