"""The stock of a seed, as homework.js reads it. It holds only what a student may see."""

from __future__ import annotations

from typing import Any

from explorer.classroom.homework import codes
from explorer.classroom.homework.problems import TASKS, HomeworkTask, TaskGraph
from explorer.classroom.homework.questions import description, number_labels, pose
from explorer.classroom.homework.stock import stock
from explorer.classroom.marking.of_codes import title_of
from explorer.lessons.lesson import Lesson
from explorer.player.payload import lesson_payload
from explorer.text import Catalogue, say
from solver.events import Progress


def homework_payload(seed: int, catalogue: Catalogue, progress: Progress = None) -> dict[str, Any]:
    tasks = []
    for task in TASKS:
        tasks.append(
            {
                "name": task.name,
                "title": title_of(task),
                "picks": task.picks,
                "legend": say("homework-choose", task=task.name),
                "numbers": number_labels(task),
                "stock": [
                    _problem(task, each.problem, catalogue) for each in stock(task, seed, "page")
                ],
            }
        )
        if progress:
            progress(len(tasks) / len(TASKS))
    return {
        "version": codes.VERSION,
        "seed": seed,
        "largestNumber": codes.LARGEST_NUMBER,
        "mostIdBytes": codes.MOST_ID_BYTES,
        "tasks": tasks,
    }


def _problem(task: HomeworkTask, problem: TaskGraph, catalogue: Catalogue) -> dict[str, Any]:
    text, board, graph, plot, givens, choices = pose(task, problem)
    board.still(text, [*graph, *plot], givens)
    figure, mark = board.figures(""), board.scene.mark
    picked = [[(mark(key), state) for key, state in choice.marks.items()] for choice in choices]
    _drop_what_is_hidden(figure, kept={each for pairs in picked for each, _ in pairs})
    payload = lesson_payload(figure, catalogue)
    payload["scene"]["picks"] = {each: [k] for k, pairs in enumerate(picked) for each, _ in pairs}
    return {
        "figure": payload,
        "description": description(problem),
        "choices": [
            {"label": choice.label, "lit": [number for pair in pairs for number in pair]}
            for choice, pairs in zip(choices, picked, strict=True)
        ],
    }


def _drop_what_is_hidden(figure: Lesson, kept: set[int]) -> None:
    """A picture is drawn with its later steps in mind, such as the poles that trees become."""
    visible = kept | {mark for mark, state in enumerate(figure.states(0)) if state}
    for part in figure.scene.parts:
        shown = visible if part.number in figure.frames[0].shot.parts else set()
        part.outlines = [each for each in part.outlines if each.mark in shown]
        part.dots = [each for each in part.dots if each.mark in shown]
        part.labels = [each for each in part.labels if each.mark in shown]
    figure.scene.tooltips.clear()
