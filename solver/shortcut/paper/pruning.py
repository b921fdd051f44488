"""Lemmas 9 and 10: drop each v_i-shortcut that another can imitate at no extra cost.

ē(v_i, v_j) dominates ē(v_i, v_k) when |ē(v_i, v_j)| + d(v_j, v_k) <= |ē(v_i, v_k)|, whichever of
j and k is the larger. If two dominate each other, the one on the stack stays.
"""

from __future__ import annotations

from solver.events import Candidate, Discarded, Listener, Popped, Pruned, Pushed
from solver.lengths import is_less
from solver.shortcut.paper.weighted_path import WeightedPath


def undominated_shortcuts(
    path: WeightedPath, candidates: list[Candidate], listen: Listener = None
) -> list[Candidate]:
    """The survivors in order of j. An optimal v_i-shortcut is among them."""
    stack: list[Candidate] = []
    for new in candidates:
        while stack:
            top = stack[-1]
            distance = path.distance(top.j, new.j)
            if not is_less(new.length, top.length + distance):
                if listen:
                    listen(Discarded(new.j, top.j, distance))
                break
            if is_less(top.length, new.length + distance):
                stack.append(new)
                if listen:
                    listen(Pushed(new.j, top.j, distance))
                break
            stack.pop()
            if listen:
                listen(Popped(new.j, top.j, distance))
        else:
            stack.append(new)
            if listen:
                listen(Pushed(new.j, None, None))
    if listen:
        listen(Pruned(tuple(survivor.j for survivor in stack)))
    return stack
