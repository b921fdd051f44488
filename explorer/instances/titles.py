"""A graph's stored name is data, and stays English in files and links.

The names that we give to graphs ourselves are shown in the visitor's language.
"""

from __future__ import annotations

import re

from explorer.instances.samples import SAMPLES
from explorer.text import Text, say
from solver.generators import KINDS, SHAPES

UNNAMED, PASTED, EDITED = "Your graph", "Pasted graph", ", edited"
CHANGED = ", changed"
_GENERATED = re.compile(rf"Random ({'|'.join(KINDS)}) \(({'|'.join(SHAPES)}), seed ([0-9]+)\)")
_TITLES: dict[str, Text] = {
    UNNAMED: say("instance-unnamed"),
    PASTED: say("instance-pasted"),
    **{sample.name: sample.title for sample in SAMPLES.values()},
}


def title_of(name: str) -> Text:
    if name.endswith(EDITED):
        return say("instance-edited", title=title_of(name.removesuffix(EDITED)))
    if name.endswith(CHANGED):
        return say("instance-changed", title=title_of(name.removesuffix(CHANGED)))
    if generated := _GENERATED.fullmatch(name):
        kind, shape, seed = generated.groups()
        return say("instance-random", kind=kind, shape=shape, seed=seed)
    return _TITLES.get(name, name)
