"""A stage as plain data for the judge: its inputs, the solver's answers, and its hints."""

from __future__ import annotations

from functools import cache
from itertools import pairwise
from typing import Any

import solver
from explorer.coding import hints
from explorer.coding.inputs import HARD, Arguments, small_inputs
from explorer.coding.lessons import instance_of
from explorer.coding.stages import STAGES
from solver.events import Candidate
from solver.shortcut.paper import WeightedPath, undominated_shortcuts
from solver.unicycle import WeightedCycle, farthest_pair, undominated

# The sizes at which work is counted, how many times it may grow over them, and the most lines at
# the first. Linear work grows 4 times and quadratic 16; n² log n about 20 times, and n³ over 40.
_GROWTH = {"linear": ((40, 80, 160), 7, 120_000), "n² log n": ((24, 48, 96), 29, 1_000_000)}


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

    stage = STAGES[name]
    sizes, most_growth, most_lines = _GROWTH[stage.growth]
    return {
        "name": name,
        "parameters": stage.parameters,
        "cases": [case(given, kinds=hints.kinds_of(name, given)) for given in small_inputs(name)],
        "hints": hints.BY_KIND[name],
        "usual_hint": hints.USUAL,
        "speed_hint": hints.ON_SPEED[name],
        "growth": stage.growth,
        "most_growth": most_growth,
        "most_lines": most_lines,
        "families": [
            {"about": about, "cases": [case(make(size), size=size) for size in sizes]}
            for about, make in HARD[name].items()
        ],
    }
