"""A student who works by brute force, from the questions' definitions and without the solver."""

import base64
from itertools import combinations

import networkx as nx

from explorer.classroom.homework.codes import scrambled
from explorer.classroom.homework.problems import TASKS, Response
from explorer.classroom.homework.stock import drawn_by

NAMES = "ABCDEFGH"


def graph_of(problem, *new_edges):
    graph, places = nx.Graph(), NAMES[: len(problem.weights)]
    graph.add_weighted_edges_from(zip(places, places[1:] + "A", problem.lengths, strict=False))
    poles = zip(places, places.lower(), problem.weights, strict=True)
    graph.add_weighted_edges_from([*poles, *problem.branches, *new_edges])
    return graph


def distances(problem, *new_edges):
    return dict(nx.all_pairs_dijkstra_path_length(graph_of(problem, *new_edges)))


def the_least(costs):
    [least] = (key for key, cost in costs.items() if cost == min(costs.values()))
    return least, costs[least]


def longest_trip(problem, *new_edges):
    d = distances(problem, *new_edges)
    ends, least = the_least({(u, v): -d[u.lower()][v.lower()] for u, v in combinations(NAMES, 2)})
    assert -least == max(max(row.values()) for row in d.values())
    return Response(frozenset(ends), (-least,))


def weights(problem):
    trees = nx.Graph()
    trees.add_weighted_edges_from(problem.branches)
    depths = (nx.single_source_dijkstra_path_length(trees, root) for root in "ACE")
    return Response(numbers=tuple(max(depth.values()) for depth in depths))


def covering(problem):
    d, height = distances(problem), dict(zip(NAMES, problem.weights, strict=True))
    return lambda u, v: height[v] < height[u] - d[u][v]


def pops(problem):
    covers, stack, popped = covering(problem), [], set()
    for new in NAMES:
        while stack and covers(new, stack[-1]):
            popped.add(stack.pop())
        if not (stack and covers(stack[-1], new)):
            stack.append(new)
    return Response(frozenset(popped))


def survivors(problem):
    covers = covering(problem)
    return Response(frozenset(v for v in NAMES if not any(covers(u, v) for u in NAMES)))


def critical(problem):
    d = distances(problem)
    edge, cost = the_least({f"{x}–{y}": d["C"][x] + k + d[y]["E"] for x, y, k in problem.new_edges})
    return Response(frozenset([edge]), (cost,))


def prune(problem):
    d, length = distances(problem), {end: k for _, end, k in problem.new_edges}
    kept = (v for v in length if all(length[u] + d[u][v] > length[v] for u in length if u != v))
    return Response(frozenset(kept))


def best(problem):
    assert len(prune(problem).picks) == len(problem.new_edges)  # as the question says
    graphs = {edge[1]: distances(problem, edge) for edge in problem.new_edges}
    end, diameter = the_least(
        {v: max(max(r.values()) for r in d.values()) for v, d in graphs.items()}
    )
    return Response(frozenset(end), (diameter,))


SOLVERS = {
    "weights": weights,
    "pops": pops,
    "survivors": survivors,
    "farthest": longest_trip,
    "critical": critical,
    "prune": prune,
    "probe": lambda problem: longest_trip(problem, *problem.new_edges),
    "best": best,
}


def answers_of(student, seed=1):
    drawn = drawn_by(student, seed)
    return [SOLVERS[task.name](each.problem) for task, each in zip(TASKS, drawn, strict=True)]


def code_of(student, seed=1, answers=None):
    """By the format that codes.py describes. The browser test holds the page to this too."""
    seed_bytes = seed.to_bytes((seed.bit_length() + 7) // 8)
    content = [len(seed_bytes), *seed_bytes]
    for task, (picks, numbers) in zip(TASKS, answers or answers_of(student, seed), strict=True):
        content += [sum(1 << task.choices.index(pick) for pick in picks)] if task.choices else []
        content += [0 if number is None else number + 1 for number in numbers]
    content += student.encode()
    data = bytes([len(content) + 5, *content])
    text = base64.b32hexencode(data + scrambled(data).to_bytes(4)).decode().rstrip("=")
    return "DOAT1-" + "".join("0123456789ABCDEFGHJKMNPQRSTVWXYZ"[int(c, 32)] for c in text)
