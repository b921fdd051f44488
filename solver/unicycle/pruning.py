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
    weights, dominates, in_half = cycle.weights, cycle.dominates, cycle.in_counterclockwise_half
    for place in places:
        # Only the heavier of two can dominate, which spares most of the questions.
        weight = weights[place]
        while (
            stack
            and weight > weights[top := stack[-1]]
            and dominates(place, top)
            and in_half(top, place)
        ):
            stack.pop()
            if listen:
                listen(Popped(place, top, cycle.clockwise(top, place)))
        if stack and weights[top] > weight and dominates(top, place) and in_half(top, place):
            if listen:
                listen(Discarded(place, top, cycle.clockwise(top, place)))
        else:
            if listen:
                listen(_pushed(cycle, place, top if stack else None))
            stack.append(place)


def _pushed(cycle: WeightedCycle, place: int, top: int | None) -> Pushed:
    if top is not None and cycle.in_counterclockwise_half(top, of=place):
        return Pushed(place, top, cycle.clockwise(top, place))
    return Pushed(place, top, None)
