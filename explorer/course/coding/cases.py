"""A stage as plain data for the judge: its inputs, the solver's answers, and its hints."""

from __future__ import annotations

from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import solver
from explorer.course.coding import hints
from explorer.course.coding.hard_inputs import FAMILIES
from explorer.course.coding.inputs import Arguments, size_of, small_inputs
from explorer.course.coding.judge.words import say
from explorer.course.coding.lessons import instance_of
from explorer.course.coding.stages import STAGES
from solver.events import Candidate
from solver.shortcut.paper import WeightedPath, undominated_shortcuts
from solver.unicycle import WeightedCycle, farthest_pair, undominated


class _Allowance(NamedTuple):
    most_growth: int  # of the steps, while the size grows 4 times
    most_first_steps: int  # on the smallest of a family of hard inputs
    most_small_steps: int  # on the largest small input, where brute force must get through


# Linear work grows 4 times, n log n over 5, and quadratic work 16. In the last stage, n² log n
# grows about 21 times, and n³ over 40.
_LINEAR = _Allowance(7, 60_000, 400_000)
_SEARCH = _Allowance(30, 400_000, 2_000_000)
_LEAST_STEPS = 120_000  # that any small input is allowed


def expected(stage: str, arguments: Arguments) -> Any:
    """Of the last stage: one best edge or None, and the least diameter."""
    match stage:
        case "survivors":
            return undominated(WeightedCycle(*arguments))
        case "cycle_diameter":
            return farthest_pair(WeightedCycle(*arguments)).length
        case "unicycle_diameter":
            return solver.diameter(instance_of(stage, arguments).graph).length
        case "surviving_shortcuts":
            offsets, costs = arguments
            path = WeightedPath([0] * (len(costs) + 1), [b - a for a, b in pairwise([0, *offsets])])
            row = [Candidate(0, j, cost, 0, j, cost) for j, cost in enumerate(costs, 1)]
            return [survivor.j - 1 for survivor in undominated_shortcuts(path, row)]
        case "diameter_with":
            weights, lengths, i, j, cost = arguments
            return WeightedPath(weights, lengths).probe(Candidate(i, j, cost, i, j, cost)).diameter
    instance = instance_of(stage, arguments)
    best = solver.best_shortcut(instance.graph, instance.rule, method="paper")
    return [best.edge and list(best.edge), best.diameter]


@cache
def stage_data(name: str) -> dict[str, Any]:
    def case(arguments: Arguments, **more: Any) -> dict[str, Any]:
        return {"arguments": arguments, "expected": expected(name, arguments), **more}

    is_search = name == "best_shortcut"
    allowance, small = _SEARCH if is_search else _LINEAR, small_inputs(name)

    def small_case(given: Arguments) -> dict[str, Any]:
        """The tiniest get fewer steps, so that a browser soon finds an endless loop."""
        share = (size_of(given) / size_of(small[-1])) ** 3
        most_steps = max(_LEAST_STEPS, int(share * allowance.most_small_steps))
        return case(given, kinds=hints.kinds_of(name, given), most_steps=most_steps)

    return {
        "name": name,
        "parameters": STAGES[name].parameters,
        "cases": list(map(small_case, small)),
        "hints": hints.BY_KIND[name],
        "speed_hint": hints.ON_SPEED[name],
        "growth": say("judge-n2-log-n") if is_search else say("judge-linear"),
        **allowance._asdict(),
        "families": [
            {"about": about, "cases": [case(make(size), size=size) for size in sizes]}
            for about, make, sizes in FAMILIES[name]
        ],
    }
