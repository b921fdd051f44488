"""The tour as the JSON that its player reads."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from explorer.player.payload import as_json, lesson_payload
from explorer.tour.contents import write_tour
from explorer.tour.script import QUESTION, Handle, Script


def tour_json() -> str:
    return as_json(list(map(_scene, write_tour())))


def _scene(script: Script) -> dict[str, Any]:
    numbers = {name: k for k, name in enumerate(script.moments)}

    def handle(given: Handle, name: Hashable) -> dict[str, Any]:
        return {
            "label": given.label,
            "slot": int(given.in_plot),
            "stops": [
                (round(x, 2), round(y, 2), numbers[to], text) for x, y, to, text in given.stops
            ],
            "at": [stop.moment for stop in given.stops].index(name),
        }

    moments = [
        vars(moment)
        | {
            "handles": [handle(given, name) for given in moment.handles],
            "buttons": [
                (label, None if leave_for else numbers[to], is_on, leave_for)
                for label, to, is_on, leave_for in moment.buttons
            ],
            "picks": {mark: [numbers[to]] for mark, to in moment.picks.items()},
        }
        for name, moment in script.moments.items()
    ]
    return {
        "title": script.title,
        "figures": list(map(lesson_payload, script.figures())),
        "moments": moments,
        "start": numbers[script.start],
        "question": numbers[QUESTION],
    }
