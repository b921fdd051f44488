"""Being Theorem 2. Each writer draws an instance, and gives up on one that lacks a kind of move."""

from __future__ import annotations

from collections.abc import Hashable
from random import Random

from explorer.drawing.rivals import rival_bars
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import trace_search
from explorer.practice.drill import Drill, Option
from explorer.practice.random_graphs import path_of_poles
from solver.events import Discarded, Popped, Pushed


def pick_critical_pairs(random: Random, level: int) -> Drill | None:
    instance = path_of_poles(random, 7 + level, every=0.85)
    trace = trace_search(instance)
    weights = trace.spine.weights()
    if level > 1 and not weights[1]:
        return None
    row = trace.rows[level > 1]  # from level 2 on, the left subtree has two vertices as well
    targets = [c for c in row.candidates if weights[c.j] and c.j > row.i + 1][:4]
    if len(targets) < 4:
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine)
    tree, graph = exhibit.tree, exhibit.parts(folded=False)
    drill = Drill(
        instance,
        exhibit.board,
        "Pick the critical pairs",
        "Of the edges between two subtrees, the critical pair makes the way from root to root "
        "shortest: down, across the edge, and up.",
        "To the length of each edge, add how far below the path its two ends lie.",
    )
    drill.givens = tree.all_lengths()
    for c in targets:
        edges = exhibit.edges_between(c.i, c.j)
        names = [f"{tree.names[x]}–{tree.names[y]}" for x, y in edges]
        drawn: Highlights = {}
        for (x, y), legs in edges.items():
            drawn |= tree.shortcut(x, y, legs[1], State.RIM_ARC, State.BLUE_TEXT)
        bars = [
            (f"{name}: {exhibit.show.sum(legs)}", legs)
            for name, legs in zip(names, edges.values(), strict=True)
        ]
        options = []
        for k, ((x, y), legs) in enumerate(edges.items()):
            is_right, key = sum(legs) == c.length, ("shortcut", x, y)
            verdict = "and none costs less" if is_right else "and another edge costs less"
            reason = f"{exhibit.edge(x, y, 'orange')} costs {exhibit.show.sum(legs)}, {verdict}."
            marks = drawn | tree.shortcut(x, y, legs[1], State.CURRENT_ARC, State.ORANGE_TEXT)
            plot = [rival_bars(exhibit.scene, bars, chosen=k)]
            options.append(
                Option(
                    f"{names[k]} ({legs[1]})", [key, ("length", key)], is_right, reason, marks, plot
                )
            )
        prompt = f"Click the critical pair of the subtrees at {exhibit.name(c.i)} and {exhibit.name(c.j)}."
        drill.task(prompt, graph, (), drawn, options)
    return drill.finish("Each pair of subtrees now needs only one shortcut.", graph, {})


def prune_a_row(random: Random, level: int) -> Drill | None:
    instance = path_of_poles(random, 4 + 2 * level)
    trace = trace_search(instance)
    row = trace.rows[0]
    if len({type(decision) for decision in row.decisions if decision.top is not None}) < 3:
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine)
    board, tree, by_end = exhibit.board, exhibit.tree, {c.j: c for c in row.candidates}
    valleys = Valleys(exhibit.axis, row.candidates)
    drill = Drill(
        instance,
        board,
        "Prune a row",
        "A shortcut is dominated if another one and the walk between their ends cost no more. Pop "
        "the top, or discard the new one, if it is dominated by the other. Otherwise push.",
        "Add the walk between the two ends to the shorter shortcut. Does the longer one beat that?",
    )
    stack = exhibit.new_stack(valleys, row.candidates, shades=False)

    def point(j: int) -> list[Hashable]:
        return [tree.at(j), *valleys.looks(j, CURRENT)]

    for decision in row.decisions:
        new, top, d = decision.place, decision.top, decision.distance
        if top is not None and d is not None:
            a, b = exhibit.name(new, "orange"), exhibit.name(top, "blue")
            own, other = by_end[new].length, by_end[top].length
            focus = (
                valleys.looks(new, CURRENT)
                | valleys.looks(top, TOP)
                | valleys.distance(top, new, str(d))
            )
            focus |= tree.arc(by_end[new], State.CURRENT_ARC, State.ORANGE_TEXT)
            focus |= tree.arc(by_end[top], State.TOP_ARC, State.BLUE_TEXT, low=True)
            shown = focus | valleys.whole_valley(top, TOP) | valleys.whole_valley(new, CURRENT)
            pops, discards = isinstance(decision, Popped), isinstance(decision, Discarded)
            popping = (
                f"{b} is {'' if pops else 'not '}in the valley of {a}: {other} "
                f"{'≥' if pops else '<'} {own} + {d}."
            )
            discarding = (
                f"{a} is {'' if discards else 'not '}in the valley of {b}: {own} "
                f"{'≥' if discards else '<'} {other} + {d}."
            )
            pushing = popping if pops else discarding if discards else f"{popping} {discarding}"
            options = [
                Option(
                    f"Push {tree.name_at(new)}", (), isinstance(decision, Pushed), pushing, shown
                ),
                Option(f"Pop {tree.name_at(top)}", point(top), pops, popping, shown),
                Option(f"Discard {tree.name_at(new)}", point(new), discards, discarding, shown),
            ]
            prompt = (
                f"Next is the shortcut to {a}, and the top goes to {b}. Click the dominated one, "
                "or push."
            )
            drill.task(prompt, exhibit.parts(), valleys.parts, focus, options, stack.side("top"))
        stack.apply(decision)
    valleys.show_survivors(row.survivors)
    return drill.finish(
        "The survivors are the bottoms of the valleys.",
        exhibit.parts(valleys.parts),
        {},
        stack.side(),
    )
