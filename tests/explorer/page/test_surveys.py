"""A survey on the page grows, stops and goes on, and never counts an instance twice."""

import time

from explorer.page.explore import survey_run
from explorer.page.work import worker
from tests.explorer.page.test_page import page, widget
from tests.words.saying import like, said


def until_it_rests(app):
    [run] = app.session_state.runs.values()
    while run.is_busy:
        time.sleep(0.1)
        app.run()
        assert not app.exception
    return run


def test_the_time_limit_and_stop_keep_the_rows_that_are_done(monkeypatch):
    monkeypatch.setattr(survey_run, "_HEAD_START_SECONDS", (0, 60))
    with monkeypatch.context() as hurried:
        hurried.setattr(worker, "MAX_SECONDS", 0)
        app = page("sample=first-tree&tab=instances&survey=9-5-400")
        run = until_it_rests(app)
    assert like("work-out-of-time").search(app.warning[0].value) and len(run.rows) == 1

    widget(app, "button", "survey-go-on").click().run()
    widget(app, "button", "survey-stop").click().run()
    assert app.warning[0].value == said("survey-was-stopped") and not app.session_state.jobs

    widget(app, "button", "survey-go-on").click().run()
    assert until_it_rests(app).rows == run.survey.batch(range(9)).rows
    assert not app.warning
