"""In place of the gallery's cards: its generator over many sizes, as a plot and a table."""

from __future__ import annotations

import re
import time
from functools import partial
from html import escape
from typing import Any, NamedTuple

import streamlit as st

from explorer.exports.spreadsheet import as_csv
from explorer.instances.source import Source
from explorer.lab.quantities import QUANTITIES
from explorer.lab.survey import MAX_PAGE_VERTICES, MAX_SEEDS, Survey, overruled
from explorer.lab.survey_plot import GUIDES, NO_GUIDE, PlotChoice, Record, survey_plot
from explorer.page.explore.gallery_view import link_to_lesson, show_view
from explorer.page.explore.survey_run import SurveyRun, run_so_far
from explorer.page.place import SurveyScope
from explorer.page.session import Session
from explorer.page.widgets import among, bound, is_dark, plain
from explorer.text import Text, say, sentences

_REDRAW_SECONDS = 1.2  # while rows come in
_POINT = re.compile(r'<a xlink:href="#([0-9]+)-([0-9]+)"[^>]*>')


class _Drawn(NamedTuple):
    subject: Any
    tried: int
    fresh_until: float
    markup: str


def show_survey(session: Session, survey: Survey, scope: SurveyScope) -> None:
    catalogue, kind = session.catalogue, survey.recipe.kind
    choice, question = session.explore.plot.suited_to(kind), session.explore.shown_gallery.question
    if notice := overruled(survey.recipe, scope.smallest):
        st.info(catalogue.text(notice))
    run = run_so_far(survey, catalogue)
    hidden = session.opened.source.origin if session.hides_answers else None
    columns = survey.columns
    records: list[Record] = []
    others: list[Record] = []
    for row in run.rows:
        if not hidden or survey.recipe_of(row) != hidden:
            record = dict(zip(columns, row, strict=True))
            (records if question.holds(record.__getitem__) else others).append(record)

    picture, side = st.columns([3, 1])
    with picture, st.container(key="plot"):
        markup = _plot(session, run, choice, records, others)
        status = run.with_queue(_status(run, choice, records, others, bool(question)))
        show_view(markup, catalogue.text(status), is_busy=run.is_busy)
        table = [columns, *([str(value) for value in record.values()] for record in records)]
        plot = partial(survey_plot, records, others, kind, choice, catalogue)
        downloads = st.container(horizontal=True)
        for label, name, make in (
            (say("survey-download"), "instances.csv", partial(as_csv, table, mark=b"")),
            (say("survey-download-plot"), "instances.svg", plot),
        ):
            downloads.download_button(
                catalogue.text(label), make, name, on_click="ignore", disabled=run.is_busy
            )
        if run.is_busy:
            downloads.button(catalogue.say("survey-stop"), on_click=run.stop)
        for key in dict.fromkeys([choice.y, choice.x]):
            st.caption(plain(catalogue.text(QUANTITIES[kind][key].explained(kind))))
    with side, st.container(key="plot-controls"):
        _show_axes(session, choice)
        _show_scope(session, scope)
    if records and not run.is_busy:
        _show_table(session, survey, records)


def _status(
    run: SurveyRun,
    choice: PlotChoice,
    records: list[Record],
    others: list[Record],
    has_question: bool,
) -> Text:
    if run.is_busy:
        return say("survey-solving", tried=run.tried, count=run.survey.count)
    found, tried = len(records), len(records) + len(others)
    left_out = sum(not choice.has_room_for(record) for record in [*records, *others])
    return sentences(
        say("question-met", found=found, tried=tried, is_none=not found)
        if has_question
        else say("survey-solved", count=tried),
        say("survey-not-on-log", count=left_out) if left_out else None,
    )


def _plot(
    session: Session,
    run: SurveyRun,
    choice: PlotChoice,
    records: list[Record],
    others: list[Record],
) -> str:
    catalogue, kind = session.catalogue, run.survey.recipe.kind
    subject = session.place, is_dark(), catalogue
    last: _Drawn | None = st.session_state.get("drawn plot")
    is_recent = last and last.tried and run.is_busy and time.monotonic() < last.fresh_until
    if last and last.subject == subject and (is_recent or last.tried == run.tried):
        return last.markup

    def linked(point: re.Match[str]) -> str:
        n, seed = point.groups()
        link = link_to_lesson(session, run.survey.recipe_of((int(seed), int(n))))
        name = catalogue.say("gallery-size-and-seed", size=int(n), seed=seed)
        return f'<a href="?{escape(link)}" tabindex="-1"><title>{escape(name)}</title>'

    svg = survey_plot(records, others, kind, choice, catalogue, dark=is_dark(), on_page=True)
    y, x = (QUANTITIES[kind][key].name for key in (choice.y, choice.x))
    label = escape(catalogue.say("survey-plot", y=y, x=x))
    # A keyboard and a screen reader open an instance from the table.
    drawing = _POINT.sub(linked, svg[svg.index("<svg") :])
    rows = len(session.explore.shown_gallery.question.comparisons)
    markup = (
        f'<div class="plot" role="img" aria-label="{label}" style="--rows: {rows + bool(rows)}">'
        f'<div aria-hidden="true">{drawing}</div></div>'
    )
    st.session_state["drawn plot"] = _Drawn(
        subject, run.tried, time.monotonic() + _REDRAW_SECONDS, markup
    )
    return markup


def _show_axes(session: Session, choice: PlotChoice) -> None:
    catalogue, kind = session.catalogue, session.explore.shown_gallery.recipe.kind

    def change(name: str, value: str) -> None:
        session.move(plot=session.explore.plot.suited_to(kind)._replace(**{name: value}))

    def menu(label: str, name: str, words: dict[str, str]) -> None:
        value = getattr(choice, name)
        st.selectbox(label, **among(f"plot-{name}", words, value, partial(change, name)))

    def switch(axis: str, is_on: bool) -> None:
        log = session.explore.plot.log
        change("log", "".join(a for a in "xy" if (is_on if a == axis else a in log)) or "none")

    names = {key: catalogue.text(quantity.name) for key, quantity in QUANTITIES[kind].items()}
    menu(catalogue.say("survey-y"), "y", names)
    menu(catalogue.say("survey-x"), "x", names)
    guides = {name: guide.formula.format(x=choice.x) for name, guide in GUIDES.items()}
    guides = {NO_GUIDE: catalogue.say("survey-no-guide")} | guides
    menu(catalogue.say("survey-guide"), "guide", guides)
    for axis, label in ("x", say("survey-log-x")), ("y", say("survey-log-y")):
        field = bound(f"plot-log-{axis}", axis in choice.log, partial(switch, axis))
        st.checkbox(catalogue.text(label), **field)


def _show_scope(session: Session, scope: SurveyScope) -> None:
    def change(name: str, value: int) -> None:
        new = (session.explore.survey or scope)._replace(**{name: value})
        if new.smallest > new.largest:  # the field that was just set wins
            new = new._replace(smallest=value, largest=value)
        session.move(gallery=session.explore.shown_gallery, survey=new)

    def field(name: str) -> dict[str, Any]:
        return bound(f"survey-{name}", getattr(scope, name), partial(change, name))

    catalogue, (left, right) = session.catalogue, st.columns(2, gap="xsmall")
    left.number_input(catalogue.say("survey-smallest"), 3, MAX_PAGE_VERTICES, **field("smallest"))
    right.number_input(catalogue.say("survey-largest"), 3, MAX_PAGE_VERTICES, **field("largest"))
    st.number_input(catalogue.say("survey-count"), 1, MAX_SEEDS, step=100, **field("seeds"))


def _show_table(session: Session, survey: Survey, records: list[Record]) -> None:
    catalogue, kind = session.catalogue, survey.recipe.kind
    key = f"survey-table-{hash((survey, session.explore.shown_gallery, len(records)))}"

    def open_ticked() -> None:
        for row in st.session_state[key].selection.rows:
            recipe = survey.recipe_of((records[row]["seed"], records[row]["n"]))
            session.move(gallery=session.explore.shown_gallery)
            session.open(Source(recipe), tab="lesson")

    with st.expander(catalogue.say("survey-table"), key="survey-table", on_change="rerun") as table:
        if table.open:
            meanings = {
                name: st.column_config.Column(help=plain(catalogue.text(quantity.explained(kind))))
                for name, quantity in QUANTITIES[kind].items()
            }
            st.dataframe(
                records,
                key=key,
                column_config=meanings,
                on_select=open_ticked,
                selection_mode="single-row",
            )
