"""Below the gallery: its generator over many seeds, with plots, means and a table."""

from __future__ import annotations

import csv
import io
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.instances.source import Source
from explorer.lab.survey import (
    AGREES,
    CHECKS,
    COLUMNS,
    DISAGREES,
    MAX_SEEDS,
    MAX_SURVEY_SECONDS,
    NOT_RUN,
    Record,
    Survey,
    means,
    run_survey,
)
from explorer.lab.survey_plots import survey_plots
from explorer.page.place import SurveyScope
from explorer.page.session import Session
from explorer.page.widgets import is_dark, plain
from explorer.page.work.waiting import begin, cancel, result_of
from explorer.text import Catalogue, Text, say, sentences, with_commas


@dataclass
class _Run:
    survey: Survey
    rows: list[Record]
    # By the catalogue, and whether the theme is dark.
    plots: dict[tuple[Catalogue, bool], list[tuple[Text, str]]] = field(default_factory=dict)


def show_survey(session: Session) -> None:
    catalogue, survey = session.catalogue, session.explore.shown_survey
    with st.container(key="survey"):
        st.subheader(plain(catalogue.say("survey-heading")), anchor=False)
        st.caption(plain(catalogue.say("survey-about")))
        _ask(session)
        if not survey:
            cancel(run_survey)
            return
        run = _run(survey, catalogue)
        if run:
            _show_checks(run, catalogue)  # first, or a plot's hidden toolbar would cover Run
            _show_plots(run, catalogue)
            _show_means(run, st.session_state.get("previous run"), catalogue)
            _show_table(session, run)


def _ask(session: Session) -> None:
    """All else is as the generator's form says."""
    catalogue = session.catalogue
    scope = session.explore.survey or st.session_state.get("last scope") or SurveyScope()
    st.session_state["last scope"] = scope
    sizes_key, seeds_key = f"survey-sizes-{scope}", f"survey-seeds-{scope}"

    def start() -> None:
        asked = SurveyScope(st.session_state[seeds_key], *st.session_state[sizes_key])
        session.move(gallery=session.explore.shown_gallery, survey=asked)

    with (
        st.form("survey form", border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        sizes = scope.smallest, scope.largest
        st.slider(catalogue.say("survey-sizes"), 3, MAX_LESSON_VERTICES, sizes, key=sizes_key)
        label = catalogue.say("survey-count")
        st.number_input(label, 1, MAX_SEEDS, scope.seeds, key=seeds_key, width=90)
        st.form_submit_button(catalogue.say("survey-run"), on_click=start)


def _run(survey: Survey, catalogue: Catalogue) -> _Run | None:
    held: _Run | None = st.session_state.get("run")
    if held and held.survey == survey:
        return held
    begin(survey, run_survey, survey)
    done = result_of(catalogue.say("survey-solving", count=survey.seeds), run_survey)
    if not done:
        return None
    st.session_state.update({"previous run": held, "run": _Run(*done)})
    return st.session_state.run


def _show_checks(run: _Run, catalogue: Catalogue) -> None:
    checks, count = Counter(row["brute force"] for row in run.rows), len(run.rows)
    if checks[DISAGREES]:
        st.error(catalogue.say("survey-disagreement", count=checks[DISAGREES]))
    if count < run.survey.seeds:
        st.warning(catalogue.say("survey-stopped", seconds=MAX_SURVEY_SECONDS, done=count))
    caption = sentences(
        say("survey-checked", agreeing=checks[AGREES], count=count),
        say("survey-unchecked", count=checks[NOT_RUN]) if checks[NOT_RUN] else None,
        say("survey-steps", kind=run.survey.recipe.kind),
    )
    st.caption(plain(catalogue.text(caption)))


def _show_plots(run: _Run, catalogue: Catalogue) -> None:
    look = catalogue, is_dark()
    if look not in run.plots:
        run.plots[look] = survey_plots(run.rows, is_dark(), catalogue)
    for column, (title, svg) in zip(st.columns(3), run.plots[look], strict=True):
        column.image(svg, width="stretch", alt=catalogue.text(title))


def _show_means(run: _Run, previous: _Run | None, catalogue: Catalogue) -> None:
    headings: dict[str, Text] = {"run": say("survey-means-of"), "about": say("survey-instances")}
    rows = []
    for name, each in (say("survey-this-run"), run), (say("survey-previous-run"), previous):
        if each:
            found = means(each.rows)
            about = {"run": catalogue.text(name), "about": catalogue.text(_settings(each))}
            rows.append(about | found)
            for column in found:
                is_share = isinstance(each.rows[0][column], bool)
                heading = COLUMNS[column]
                headings[column] = say("survey-share", column=heading) if is_share else heading
    st.dataframe(rows, key="survey-means", column_config=_in_words(headings, catalogue))


def _settings(run: _Run) -> Text:
    recipe, sizes = run.survey.recipe, [row["n"] for row in run.rows]
    settings = [say("sidebar-kind", kind=recipe.kind), say("sidebar-shape", shape=recipe.shape)]
    if recipe.kind == "tree":
        settings.append(say("sidebar-lengths", kind=recipe.lengths))
    return say(
        "survey-run-settings",
        count=len(run.rows),
        settings=with_commas(settings),
        least=min(sizes),
        most=max(sizes),
    )


def _show_table(session: Session, run: _Run) -> None:
    def open_seed(seed: int) -> None:
        session.open(Source(run.survey.recipe_for(seed)), tab="lesson")

    rows, catalogue = run.rows, session.catalogue
    if session.hides_answers:
        shown = session.opened.source.origin
        rows = [row for row in rows if run.survey.recipe_for(row["seed"]) != shown]
    if not rows:
        return
    controls = st.container(horizontal=True, vertical_alignment="bottom")
    table = st.dataframe(
        [row | {"brute force": catalogue.text(CHECKS[row["brute force"]])} for row in rows],
        height=250,
        key=f"survey-table-{hash(run.survey)}-{len(rows)}",
        column_config=_in_words(COLUMNS, catalogue),
        on_select="rerun",
        selection_mode="single-row",
    )
    ticked, seeds = next(iter(table.selection.rows), 0), [row["seed"] for row in rows]
    # A fixed width keeps the buttons clear of the table's toolbar, at its top right.
    seed = controls.selectbox(catalogue.say("survey-seed-to-open"), seeds, ticked, width=130)
    controls.button(catalogue.say("survey-open"), on_click=open_seed, args=(seed,))
    label = catalogue.say("survey-download")
    controls.download_button(label, _csv(rows), "instances.csv", on_click="ignore")


def _in_words(headings: dict[str, Any], catalogue: Catalogue) -> dict[str, Any]:
    return {column: catalogue.text(heading) for column, heading in headings.items()}


def _csv(rows: list[Record]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()
