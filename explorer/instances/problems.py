"""The paper's two problems behind one interface. The shape of a graph decides which is asked."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from explorer.text import Text, say
from solver.events import Listener, Progress
from solver.graph import IndexedGraph, Spine, find_cycle, find_diametral_path
from solver.shortcut import Shortcut, find_shortcut
from solver.unicycle import Diameter, find_diameter

if TYPE_CHECKING:
    from explorer.instances.instance import Instance


@dataclass(frozen=True)
class Problem:
    """With a listener, `solve` follows the paper."""

    kind: str  # of graph, as a Recipe names it
    question: Text
    find_spine: Callable[[IndexedGraph], Spine]
    solve: Callable[[Instance, Listener, Progress], Diameter | Shortcut]


def _find_diameter(instance: Instance, listen: Listener, progress: Progress) -> Diameter:
    return find_diameter(instance.indexed(), listen)


def _find_shortcut(instance: Instance, listen: Listener, progress: Progress) -> Shortcut:
    return find_shortcut(
        instance.graph,
        instance.rule,
        method="paper" if listen else "fast",
        listen=listen,
        progress=progress,
    )


DIAMETER = Problem("unicycle", say("instance-diameter-question"), find_cycle, _find_diameter)
SHORTCUT = Problem("tree", say("instance-shortcut-question"), find_diametral_path, _find_shortcut)
