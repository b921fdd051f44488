"""Practice: be the algorithm, build an example, write the code, or print worksheets."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from explorer.coding.stages import STAGES
from explorer.page.address import Practice
from explorer.page.cache import shared
from explorer.page.coding_panel import show_coding_panel
from explorer.page.component import mount
from explorer.page.session import Session
from explorer.page.sheets_panel import show_sheets_panel
from explorer.page.widgets import bound
from explorer.player.script_payload import script_json
from explorer.practice.exercises import EXERCISES, write_drill
from explorer.practice.goals import GOALS
from explorer.text import ENGLISH
from solver.generators import MAX_SEED

_MODES = {
    "drill": "Be the algorithm",
    "build": "Build an example",
    "code": "Write the code",
    "sheets": "Worksheets",
}


@st.fragment
def show_practice_tab(session: Session) -> None:
    def change(**fields: Any) -> None:
        session.practise(replace(session.practice, **fields))

    def choose_exercise(name: str) -> None:
        change(exercise=name, level=min(session.practice.level, EXERCISES[name].levels[-1]))

    practice = session.practice
    with st.container(horizontal=True, vertical_alignment="center", key="practice-choices"):
        hidden: dict[str, Any] = {"label_visibility": "collapsed"}
        mode = bound("practice mode", practice.mode, lambda mode: change(mode=mode))
        st.radio(
            "Kind of practice",
            list(_MODES),
            format_func=_MODES.__getitem__,
            horizontal=True,
            **hidden,
            **mode,
        )
        if practice.mode == "drill":
            exercise = bound("exercise", practice.exercise, choose_exercise)
            st.selectbox(
                "Exercise",
                list(EXERCISES),
                format_func=lambda name: ENGLISH.text(EXERCISES[name].title),
                width=230,
                **hidden,
                **exercise,
            )
            level = bound("level", practice.level, lambda level: change(level=level))
            st.selectbox(
                "Level",
                EXERCISES[practice.exercise].levels,
                format_func="Level {}".format,
                width=110,
                **hidden,
                **level,
            )
        elif practice.mode == "build":
            goal = bound("goal", practice.goal, lambda name: change(goal=name, values=()))
            st.selectbox(
                "Goal",
                list(GOALS),
                format_func=lambda name: ENGLISH.text(GOALS[name].title),
                width=310,
                **hidden,
                **goal,
            )
    if practice.mode == "sheets":
        show_sheets_panel()
        return
    if practice.mode == "code":
        show_coding_panel(
            practice.stage, lambda name: change(stage=name) if name in STAGES else None
        )
        return

    def set_values(values: list[int]) -> None:
        change(values=GOALS[session.practice.goal].checked(values))

    about = {"address": urlencode(practice.fields())}
    about |= (
        {"exercise": practice.exercise}
        if practice.mode == "drill"
        else {"hint": ENGLISH.text(GOALS[practice.goal].hint)}
    )
    data = {"script": shared(about["address"], partial(_script, practice)), "about": about}
    mount(
        "practice",
        "practice",
        data,
        leave=lambda _: change(seed=(practice.seed + 1) % MAX_SEED),
        values=set_values,
    )


def _script(practice: Practice) -> str:
    if practice.mode == "drill":
        return script_json(write_drill(practice.exercise, practice.level, practice.seed), ENGLISH)
    goal = GOALS[practice.goal]
    return script_json(goal.script(goal.checked(practice.values)), ENGLISH)
