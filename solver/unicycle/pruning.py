"""Algorithm 1 and Lemma 3: the vertices of a cycle that no other vertex dominates, in O(m).

u dominates v when w(u) > w(v) + d(u, v). A tie is no domination.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator

from solver.events import Discarded, HalfScanStarted, Listener, Popped, Pruned, Pushed, Rescanned
from solver.unicycle.cycle import WeightedCycle

# So that 0.1 + 0.2 does not dominate 0.3. Far tighter than elsewhere, as it can add up.
_FLOAT_MARGIN = 1 - 1e-14


def undominated(cycle: WeightedCycle, listen: Listener = None) -> list[int]:
    """The surviving places, in clockwise order."""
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
    """ProcessVertex for each place in turn."""
    weights, clockwise, total = cycle.weights, cycle.clockwise, cycle.total
    margin = _FLOAT_MARGIN if isinstance(total + max(weights), float) else 1
    for place in places:
        weight = weights[place]
        while stack:
            top = stack[-1]
            distance = clockwise(top, place)
            in_half = 2 * distance <= total
            if in_half and margin * weight > weights[top] + distance:
                stack.pop()
                if listen:
                    listen(Popped(place, top, distance))
                continue
            if in_half and margin * weights[top] > weight + distance:
                if listen:
                    listen(Discarded(place, top, distance))
            else:
                stack.append(place)
                if listen:
                    listen(Pushed(place, top, distance if in_half else None))
            break
        else:
            stack.append(place)
            if listen:
                listen(Pushed(place, None, None))
