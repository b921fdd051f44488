"""Lemmas 9 and 10: drop each v_i-shortcut that another can imitate at no extra cost."""

from __future__ import annotations

from solver.events import Candidate, Discarded, Listener, Popped, Pruned, Pushed
from solver.lengths import Length, is_less
from solver.shortcut.paper.weighted_path import WeightedPath


def dominates(one: Candidate, other: Candidate, distance: Length) -> bool:
    """Definition 2, with the right ends `distance` apart, whichever of them comes first.

    Taking `one` and walking on is no longer than taking `other`. By Lemma 9, it is then as good.
    """
    detour = one.length + distance
    return detour <= other.length or not is_less(other.length, detour)


def undominated_shortcuts(
    path: WeightedPath, candidates: list[Candidate], listen: Listener = None
) -> list[Candidate]:
    """Lemma 10: the survivors in order of j. An optimal v_i-shortcut is among them.

    If two dominate each other, the one on the stack stays.
    """
    stack: list[Candidate] = []
    for new in candidates:
        while stack:
            top = stack[-1]
            distance = path.distance(top.j, new.j)
            if dominates(top, new, distance):
                if listen:
                    listen(Discarded(new.j, top.j, distance))
                break
            if not dominates(new, top, distance):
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
