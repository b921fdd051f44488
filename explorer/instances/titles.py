"""A graph's stored name is data, and stays English in files and links.

The names that we give to graphs ourselves are shown in the visitor's language.
"""

from __future__ import annotations

import re

from explorer.instances.samples import SAMPLES
from explorer.text import Text, say
from solver.generators import KINDS, SHAPES

UNNAMED, PASTED, EDITED = "Your graph", "Pasted graph", ", edited"
CHANGED, SPANNING_TREE = ", changed", "A spanning tree"
_GENERATED = re.compile(rf"Random ({'|'.join(KINDS)}) \(({'|'.join(SHAPES)}), seed ([0-9]+)\)")
_TITLES: dict[str, Text] = {
    UNNAMED: say("instance-unnamed"),
    PASTED: say("instance-pasted"),
    SPANNING_TREE: say("instance-spanning-tree"),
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


def name_without_cycle(name: str) -> str:
    """Our names of unicycle graphs tell of their cycle. Any other stays, unless it does too."""
    is_sample = name.startswith(tuple(sample.name for sample in SAMPLES.values()))
    return SPANNING_TREE if is_sample or re.search("unicycl|基环", name, re.IGNORECASE) else name
