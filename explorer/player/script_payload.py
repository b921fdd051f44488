"""A scene, a drill or a goal as the JSON that moments.js reads."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any

from explorer.lessons.script import Handle, Script
from explorer.player.payload import lesson_payload
from explorer.text import Catalogue


def handle_payload(given: Handle, at: Hashable, numbers: Mapping[Hashable, int]) -> dict[str, Any]:
    """`numbers` are those of the moments, of which the handle is `at` one."""
    sends = given.value is not None
    return {
        "label": given.label,
        "slot": int(given.in_plot),
        "sends": sends,
        "stops": [
            (round(x, 2), round(y, 2), to if sends else numbers[to], text)
            for x, y, to, text in given.stops
        ],
        "at": [stop.moment for stop in given.stops].index(given.value if sends else at),
    }


def script_payload(script: Script, catalogue: Catalogue) -> dict[str, Any]:
    numbers = {name: k for k, name in enumerate(script.moments)}

    moments = [
        vars(moment)
        | {
            "name": _address_of(name),
            "handles": [handle_payload(given, name, numbers) for given in moment.handles],
            "buttons": [
                (label, None if leave_for else numbers[to], is_on, leave_for)
                for label, to, is_on, leave_for in moment.buttons
            ],
            "model": numbers.get(moment.model),
            "picks": {mark: [numbers[to]] for mark, to in moment.picks.items()},
        }
        for name, moment in script.moments.items()
    ]
    return {
        "title": script.title,
        "figures": [lesson_payload(figure, catalogue) for figure in script.figures()],
        "moments": moments,
        "start": numbers[script.start],
        "views": {view: numbers[first] for view, first in script.views.items()},
    }


def _address_of(name: Hashable) -> str:
    """A link names a moment, since its number would change when another is added."""
    if isinstance(name, frozenset):
        name = tuple(sorted(name))
    if isinstance(name, tuple):
        return "-".join(map(_address_of, name)) or "none"
    return str(name).replace(" ", "-")
