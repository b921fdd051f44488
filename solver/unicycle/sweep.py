"""Lemmas 4 and 5: the two places of a cycle that maximise w(u) + d(u, v) + w(v), in O(m)."""

from __future__ import annotations

from solver.events import Listener, Swept
from solver.graph import Pair
from solver.lengths import Length, is_less
from solver.unicycle.cycle import WeightedCycle
from solver.unicycle.pruning import undominated


def farthest_pair(cycle: WeightedCycle, listen: Listener = None) -> Pair:
    """A vertex-weighted diametral pair of a cycle with two or more places."""
    survivors = undominated(cycle, listen)
    if len(survivors) == 1:
        return _partner_of_lone_survivor(cycle, survivors[0])
    return _sweep(cycle, survivors, listen)


def _partner_of_lone_survivor(cycle: WeightedCycle, survivor: int) -> Pair:
    """Lemma 4: a lone survivor is one end of every diametral pair."""
    others = [*range(survivor), *range(survivor + 1, len(cycle.weights))]
    return _farthest_of(cycle, survivor, others)


def _farthest_of(cycle: WeightedCycle, place: int, others: list[int]) -> Pair:
    weight, weights, distance = cycle.weights[place], cycle.weights, cycle.distance
    lengths = [weight + distance(place, other) + weights[other] for other in others]
    longest = max(lengths)
    return Pair(longest, place, others[lengths.index(longest)])


def _sweep(cycle: WeightedCycle, survivors: list[int], listen: Listener) -> Pair:
    """Lemma 5: u's best partner is one of the two survivors beside the point opposite u."""
    count, total = len(survivors), cycle.total
    # Two laps, so that the pointer never has to wrap round.
    places = survivors * 2
    weights = [cycle.weights[place] for place in survivors] * 2
    offsets = [cycle.offsets[place] for place in survivors]
    offsets += [offset + total for offset in offsets]

    best: Length = -1
    ends = (0, 0)
    ccw = 1  # the first survivor that is at least half the cycle ahead of u
    for u in range(count):
        start, lap_end = offsets[u], u + count
        if ccw == u:
            ccw += 1
        while ccw < lap_end and 2 * (offsets[ccw] - start) < total:
            ccw += 1
        cw, before = ccw - 1, best
        if cw > u and (length := weights[u] + (offsets[cw] - start) + weights[cw]) > best:
            best, ends = length, (places[u], places[cw])
        if ccw < lap_end:
            length = weights[u] + (total - (offsets[ccw] - start)) + weights[ccw]
            if length > best:
                best, ends = length, (places[u], places[ccw])
        if listen:
            ahead, behind = places[cw] if cw > u else None, places[ccw] if ccw < lap_end else None
            farther = _farthest_of(cycle, places[u], [p for p in (ahead, behind) if p is not None])
            listen(Swept(places[u], ahead, behind, farther, is_less(before, best)))
    return Pair(best, *ends)
