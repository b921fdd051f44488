"""A lesson as the JSON that the player reads."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from explorer.drawing.painter import svg_outlines
from explorer.drawing.scene import HEIGHT, WIDTH, View
from explorer.lessons.lesson import Frame, Lesson


def lesson_json(lesson: Lesson, identity: str = "") -> str:
    """Lessons of one `identity` share their answers. The text is safe inside a script element."""
    scene = lesson.scene
    before = [bytes(len(scene.states)), *(frame.states for frame in lesson.frames)]
    payload = {
        "id": identity,
        "scene": {
            "width": WIDTH,
            "height": HEIGHT,
            "marks": len(scene.states),
            "views": [_view(view) for view in scene.views],
            "tooltips": scene.tooltips,
            "spoilers": sorted(scene.spoilers),
            "picks": lesson.picks,
        },
        "frames": list(map(_frame, lesson.frames, before)),
        "chapters": lesson.chapters,
        "code": lesson.code,
        "legend": lesson.legend,
    }
    return json.dumps(payload, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _view(view: View) -> dict[str, Any]:
    return {
        "name": view.name,
        "lineScale": view.line_scale,
        "outlines": svg_outlines(view),
        "labels": [
            (mark, round(x, 2), round(y, 2), text, round(size, 1), zoom)
            for mark, x, y, text, size, zoom in view.labels
        ],
    }


def _frame(frame: Frame, before: bytes) -> dict[str, Any]:
    states = np.frombuffer(frame.states, np.uint8)
    changed = np.flatnonzero(states != np.frombuffer(before, np.uint8))
    return {
        "marks": changed.tolist(),
        "states": states[changed].tolist(),
        "sentence": frame.sentence,
        "line": frame.line,
        "stack": frame.stack,
        "question": frame.question and frame.question._asdict(),
        "actions": frame.actions,
        "searching": frame.searching,
    }
