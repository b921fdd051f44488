"""Algorithm 1 and Lemma 3: the vertices of a cycle that no other vertex dominates, in O(m)."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator

from solver.events import Discarded, HalfScanStarted, Listener, Popped, Pruned, Pushed, Rescanned
from solver.unicycle.cycle import WeightedCycle


def undominated(cycle: WeightedCycle, listen: Listener = None) -> list[int]:
    """Lemma 3: the surviving places, in clockwise order."""
    stack: deque[int] = deque()
    _scan(cycle, range(len(cycle.weights)), stack, listen)
    if listen:
        listen(HalfScanStarted())
    _scan(cycle, _from_the_bottom(cycle, stack, listen), stack, listen)
    survivors = sorted(stack)  # two ascending runs, so this is linear
    if listen:
        listen(Pruned(tuple(survivors)))
    return survivors


def _from_the_bottom(cycle: WeightedCycle, stack: deque[int], listen: Listener) -> Iterator[int]:
    """The half-cycle scan. Unlike the printed one it includes v1, and takes no vertex twice."""
    last = -1
    while stack[0] > last and not cycle.in_counterclockwise_half(stack[0], of=0):
        last = stack.popleft()
        if listen:
            listen(Rescanned(last))
        yield last


def _scan(cycle: WeightedCycle, places: Iterable[int], stack: deque[int], listen: Listener) -> None:
    """ProcessVertex for each place in turn. It meets only those in its counterclockwise half."""
    dominates, in_counterclockwise_half = cycle.dominates, cycle.in_counterclockwise_half
    for place in places:
        top = stack[-1] if stack else None
        while top is not None and dominates(place, top) and in_counterclockwise_half(top, place):
            stack.pop()
            if listen:
                listen(Popped(place, top, cycle.clockwise(top, place)))
            top = stack[-1] if stack else None
        if top is not None and dominates(top, place) and in_counterclockwise_half(top, place):
            if listen:
                listen(Discarded(place, top, cycle.clockwise(top, place)))
        else:
            stack.append(place)
            if listen:
                listen(_pushed(cycle, place, top))


def _pushed(cycle: WeightedCycle, place: int, top: int | None) -> Pushed:
    if top is not None and cycle.in_counterclockwise_half(top, of=place):
        return Pushed(place, top, cycle.clockwise(top, place))
    return Pushed(place, top, None)
