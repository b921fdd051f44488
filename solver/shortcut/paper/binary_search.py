"""Lemma 11: the best of the undominated v_i-shortcuts, with O(log m) uses of Theorem 1.

Along the survivors α and γ never rise, β and δ never fall, and λ is constant.
"""

from __future__ import annotations

from functools import cache

from solver.events import Candidate, Listener, Probe, Round, Verdict
from solver.shortcut.paper.weighted_path import WeightedPath

RISING = ("β", "δ")


def best_of_row(path: WeightedPath, survivors: list[Candidate], listen: Listener = None) -> Probe:
    """Lemma 11: the survivor with the least Δ(i, j). There must be at least one."""

    @cache
    def probe(k: int) -> Probe:
        return path.probe(survivors[k])

    window = range(len(survivors))
    while len(window) > 1:
        middle = window[(len(window) - 1) // 2]
        left, right = probe(middle), probe(middle + 1)
        verdict = _verdict(left, right)
        if verdict is Verdict.KEEP_LEFT:
            decisive, kept = middle, range(window.start, middle + 1)
        elif verdict is Verdict.KEEP_RIGHT:  # the printed [k, r] would never shrink below two
            decisive, kept = middle + 1, range(middle + 1, window.stop)
        else:
            decisive = middle + (right.diameter < left.diameter)
            kept = range(decisive, decisive + 1)
        if listen:
            listen(Round(window, (left, right), verdict, probe(decisive), kept))
        window = kept
    return probe(window[0])


def _verdict(left: Probe, right: Probe) -> Verdict:
    if "λ" in (left.function, right.function):
        return Verdict.FLOOR
    if (left.function in RISING) != (right.function in RISING):
        return Verdict.CROSSING
    return Verdict.KEEP_LEFT if left.function in RISING else Verdict.KEEP_RIGHT
