"""Teach, on the right: a class's table goes in, and its marks come out."""

from __future__ import annotations

from typing import NamedTuple

import streamlit as st

from explorer.classroom.marking.grader import SETTABLE
from explorer.classroom.marking.grades import Controls, Grades, GradeSettings, grade_table
from explorer.course.drills.goals import GOALS
from explorer.page.teach.downloads import Downloads
from explorer.page.widgets import plain
from explorer.page.work.waiting import cancel, wait_for
from explorer.text import Catalogue, Text, cause_of, printable, say, shortened
from solver.errors import InputError
from solver.events import Progress
from solver.formats import with_options_as

_MOST_MEGABYTES = 50
_LABELS = Controls(
    goals=say("teach-goals"),
    seed=say("teach-marked-seed"),
    columns=say("teach-columns"),
    id=say("teach-id"),
    into=say("teach-into"),
    out_of=say("teach-out-of"),
    header=say("teach-header"),
)
_CONTROLS = Controls(*(say("grade-quoted", name=label) for label in _LABELS))


class MarkingRequest(NamedTuple):
    upload: str  # its id
    catalogue: Catalogue
    encoding: str | None
    header: bool | None
    settings: GradeSettings = GradeSettings()


def mark_upload(data: bytes, request: MarkingRequest, progress: Progress = None) -> Grades:
    _, catalogue, encoding, header, settings = request
    return grade_table(
        data, encoding, header, progress, settings=settings, controls=_CONTROLS, catalogue=catalogue
    )


def show_marking(catalogue: Catalogue) -> None:
    st.subheader(catalogue.say("teach-mark"), anchor=False)
    label = catalogue.say("teach-upload")
    upload = st.file_uploader(label, key="answers", max_upload_size=_MOST_MEGABYTES)
    downloads = Downloads("marks")
    if not upload:
        downloads.forget()
        cancel(mark_upload)
        st.session_state.pop("marks", None)
        st.caption(catalogue.say("teach-mark-about"))
        return
    form = _Form(catalogue, upload.file_id)
    buttons = st.container(horizontal=True)
    # The settings offer the table's own columns, which only a first reading can tell.
    request = MarkingRequest(upload.file_id, catalogue, *form.reading())
    with buttons:
        downloads.button(catalogue.say("teach-download-marks"), "marks", type="primary")
    outcome = _marked(upload.getvalue(), request)
    if isinstance(outcome, Grades):
        request = request._replace(settings=form.settings(outcome.header))
        if request.settings.into is not None:
            with buttons:
                downloads.button(catalogue.say("teach-download-import"), "import")
        outcome = _marked(upload.getvalue(), request)
    files = {}
    if isinstance(outcome, Grades):
        _show_grades(outcome, catalogue)
        files["marks"] = "marks.csv", outcome.table
        if outcome.filled_in:
            files["import"] = "import.csv", outcome.filled_in
    else:
        st.error(_without_flags(catalogue.text(cause_of(outcome)), catalogue))
    downloads.send(files)


def _marked(data: bytes, request: MarkingRequest) -> Grades | InputError:
    """Keeps the first reading and the latest marking, so that a click elsewhere costs nothing."""
    known: dict[MarkingRequest, Grades | InputError] = st.session_state.setdefault("marks", {})
    if request not in known:
        outcome: Grades | InputError
        try:
            caption = request.catalogue.say("teach-marking")
            outcome = wait_for(caption, request, mark_upload, data, request)
        except InputError as error:
            outcome = error
        for old in set(known) - {request._replace(settings=GradeSettings())}:
            del known[old]
        known[request] = outcome
    return known[request]


def _without_flags(message: str, catalogue: Catalogue) -> str:
    """The solver's advice on decoding names the command's flag."""
    control = catalogue.say("grade-quoted", name=say("teach-encoding"))

    def name(option: str, value: str | None) -> str:
        return control if option == "encoding" else " ".join([f"--{option}", value or ""])

    return plain(with_options_as(message, name))


def _show_grades(grades: Grades, catalogue: Catalogue) -> None:
    st.markdown(f"**{plain(grades.summary)}**")
    if grades.notices:
        st.info("\n".join(f"- {_without_flags(notice, catalogue)}" for notice in grades.notices))


class _Form:
    """Its widgets begin anew with each table.

    Numbers have no bounds here, since Streamlit would send the old value in place of one outside.
    """

    def __init__(self, catalogue: Catalogue, upload: str) -> None:
        self.catalogue, self.words = catalogue, catalogue.text
        self._of_upload = f"{upload} {catalogue.language}"
        self.usual, self.more = st.container(), st.expander(catalogue.say("teach-more"))
        self.more_settings, self.more_reading = self.more.container(), self.more.columns(2)

    def _key(self, name: str) -> str:
        return f"marking {name} {self._of_upload}"

    def reading(self) -> tuple[str | None, bool | None]:
        found = self.catalogue.say("teach-found")
        header = self.more_reading[0].selectbox(
            self.words(_LABELS.header),
            (True, False),
            None,
            lambda is_header: self.catalogue.say("teach-header-is", is_header=is_header),
            self._key("header"),
            placeholder=found,
        )
        label, key = self.catalogue.say("teach-encoding"), self._key("encoding")
        about = self.catalogue.say("teach-encoding-about")
        encoding = self.more_reading[1].text_input(label, key=key, help=about, placeholder=found)
        return encoding.strip() or None, header

    def settings(self, header: list[str]) -> GradeSettings:
        def name_of(column: int) -> str:
            name = shortened(printable(header[column]), 60)
            return self.catalogue.say("teach-column", number=str(column + 1), name=name)

        places, found = range(len(header)), self.catalogue.say("teach-found")
        left, middle, right = self.usual.columns(3)
        goals = left.multiselect(
            self.words(_LABELS.goals),
            SETTABLE,
            format_func=lambda goal: self.words(_title_of(goal)),
            key=self._key("goals"),
            placeholder=found,
        )
        id = middle.selectbox(
            self.words(_LABELS.id), places, None, name_of, self._key("id"), placeholder=found
        )
        into = right.selectbox(
            self.words(_LABELS.into),
            places,
            None,
            name_of,
            self._key("into"),
            help=self.catalogue.say("teach-into-about"),
            placeholder=self.catalogue.say("teach-no-column"),
        )
        out_of = None
        if into is not None:
            label, key = self.words(_LABELS.out_of), self._key("out of")
            unscaled = self.catalogue.say("teach-unscaled")
            out_of = right.number_input(
                label, value=None, step=1.0, format="%g", key=key, placeholder=unscaled
            )
        left, right = self.more_settings.columns(2)
        columns = left.multiselect(
            self.words(_LABELS.columns),
            places,
            format_func=name_of,
            key=self._key("columns"),
            placeholder=found,
        )
        label, key = self.words(_LABELS.seed), self._key("seed")
        seed = right.number_input(label, value=None, step=1, key=key, placeholder=found)
        return GradeSettings(tuple(goals), seed, tuple(columns), id, into, out_of)


def _title_of(goal: str) -> Text:
    return (
        say("teach-goal", name=goal, title=GOALS[goal].title)
        if goal in GOALS
        else say("teach-homework")
    )
