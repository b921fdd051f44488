"""Theorem 2 of Wang and Zhao: the best shortcut in O(n² log n) time and O(n) space."""

from __future__ import annotations

from solver.events import Listener, Probe, Progress, RowFinished, RowStarted
from solver.graph import Spine
from solver.lengths import Length, Oracle, blur_of, is_less
from solver.shortcut.paper.binary_search import best_of_row
from solver.shortcut.paper.critical_pairs import critical_pairs
from solver.shortcut.paper.pruning import undominated_shortcuts
from solver.shortcut.paper.weighted_path import WeightedPath


def search_rows(
    spine: Spine,
    oracle: Oracle,
    listen: Listener = None,
    progress: Progress = None,
    *,
    only_row: int | None = None,
) -> Probe | None:
    """Theorem 2: the first of the best shortcuts, or None if none lowers the diameter."""
    path, subtrees = WeightedPath(spine.weights(), spine.lengths), spine.subtrees()
    best: Probe | None = None
    to_beat: Length = path.diameter
    rows, blur = len(spine.lengths), blur_of(oracle)
    # An edge of length 0 makes ties that the blur breaks, and links count on the steps that follow.
    mends_lengths = blur and 0 not in spine.lengths
    for i in range(rows) if only_row is None else [only_row]:
        candidates = critical_pairs(subtrees, oracle, i)
        if mends_lengths:
            candidates = path.as_meant(candidates, blur)
        if listen:
            listen(RowStarted(i, tuple(candidates)))
        survivors = undominated_shortcuts(path, candidates, listen)
        found = best_of_row(path, survivors, listen) if survivors else None
        if found and 0 < path.diameter - found.diameter <= blur:
            found = found._replace(diameter=path.diameter)
        if found and is_less(found.diameter, to_beat):
            best, to_beat = found, found.diameter
        if listen:
            listen(RowFinished(found, improves=found is not None and found is best))
        if progress:
            progress(1 - ((rows - i - 1) / rows) ** 2)  # later rows are shorter
    return best
