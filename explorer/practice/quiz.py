"""Numeric questions on the graphs of the worksheets' kind. exports/question_bank.py packs them."""

from __future__ import annotations

from random import Random
from typing import NamedTuple

from explorer.lessons.tree.trace import trace_search
from explorer.lessons.unicycle.exhibit import survivors_in
from explorer.practice.sheets import Page, cycle_page, tree_page
from solver import events


class QuizQuestion(NamedTuple):
    title: str  # of its group
    text: str
    answer: int
    feedback: str


class Variant(NamedTuple):
    page: Page  # its first figure is the picture
    description: str  # all that the picture holds
    questions: list[QuizQuestion]


def write_variants(seed: int, number: int) -> tuple[Variant, Variant]:
    """Not the worksheets' graphs of the same seed, whose key the class may have seen."""
    random = Random(f"quiz {seed} {number}")
    return _on_a_cycle(cycle_page(random)), _on_a_tree(tree_page(random))


def _described(page: Page, kind: str) -> str:
    edges = (f"{u}–{v} {data['weight']}" for u, v, data in page.instance.graph.edges(data=True))
    return f"{kind}. Its edges and their lengths: {', '.join(edges)}."


def _on_a_cycle(page: Page) -> Variant:
    trace = list[events.Event]()
    page.instance.solve(trace.append)
    weights = page.instance.spine().weights()
    kept = [int(weights[place]) for place in survivors_in(trace)]
    weighed, survivors, _, longest = page.tasks
    questions = [
        QuizQuestion(
            "The survivors of a cycle",
            "The weight of a cycle vertex is its distance to the farthest vertex of its tree, or 0 "
            "if it has none. A cycle vertex is dominated if another's weight is greater than its "
            "own plus their distance. What is the sum of the weights of those that are not "
            "dominated?",
            sum(kept),
            f"The weights are {weighed.answer} The survivors are {survivors.answer} "
            f"{' + '.join(map(str, kept))} = {sum(kept)}.",
        ),
        QuizQuestion(
            "The diameter of a unicycle graph",
            "What is the diameter of this graph: the greatest distance between two vertices?",
            int(longest.marked["diameter"]),
            f"The weights are {weighed.answer} The longest trip between two trees goes from "
            f"{longest.answer}",
        ),
    ]
    return Variant(page, _described(page, "A cycle from A to G, with trees"), questions)


def _on_a_tree(page: Page) -> Variant:
    trace, names = trace_search(page.instance), list(page.instance.graph)
    row, (lengths, survivors, _) = trace.rows[0], page.tasks
    assert row.best
    kept = [int(c.length) for c in row.candidates if c.j in row.survivors]
    offer = lengths.text.partition(". ")[0]
    questions = [
        QuizQuestion(
            "The surviving shortcuts",
            f"{offer}. The shortcut to a vertex of the path A to G is the cheapest way there by "
            "one new edge into its subtree, and up. It is dominated if another shortcut plus the "
            "walk between their ends is no longer. What is the sum of the lengths of the "
            "shortcuts that are not dominated?",
            sum(kept),
            f"The shortcuts are {lengths.answer} {survivors.answer[:-1]} survive. "
            f"{' + '.join(map(str, kept))} = {sum(kept)}.",
        ),
        QuizQuestion(
            "The best shortcut",
            f"{offer}. You may add one of them. What is the smallest diameter that you can get?",
            int(row.best.diameter),
            f"Only surviving shortcuts need a probe. {survivors.answer[:-1]} survive. None does "
            f"better than the edge A–{names[row.best.candidate.y]}, with which the diameter is "
            f"{row.best.diameter}.",
        ),
    ]
    return Variant(page, _described(page, "A path from A to G, with leaves"), questions)
