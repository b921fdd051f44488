"""Numeric questions on the graphs of the worksheets' kind. question_bank.py packs them."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from explorer.classroom.sheets.problems import (
    CycleProblem,
    TreeProblem,
    draw_cycle_problem,
    draw_tree_problem,
)
from explorer.classroom.sheets.tasks import SheetPage, cycle_page, tree_page
from explorer.text import Message, Text, listed, say, sentences, with_commas


class QuizQuestion(NamedTuple):
    title: Message  # of its group
    text: Text
    answer: int
    feedback: Text


class QuizVariant(NamedTuple):
    page: SheetPage  # its first figure is the picture
    description: Text  # all that the picture holds
    questions: list[QuizQuestion]


def write_variants(seed: int, number: int) -> tuple[QuizVariant, QuizVariant]:
    """Not the worksheets' graphs of the same seed, whose key the class may have seen."""
    random = Random(f"quiz {seed} {number}")
    return _on_a_cycle(draw_cycle_problem(random)), _on_a_tree(draw_tree_problem(random))


def _edges(page: SheetPage) -> Text:
    edges = page.instance.graph.edges(data=True)
    return with_commas(f"{u}–{v} {data['weight']}" for u, v, data in edges)


def _added_up(terms: Sequence[int]) -> str:
    return f"{' + '.join(map(str, terms))} = {sum(terms)}"


def _on_a_cycle(problem: CycleProblem) -> QuizVariant:
    kept = [int(problem.exhibit.weights[place]) for place in problem.trace.survivors]
    weights = say("bank-weights", weights=with_commas(problem.weights()))
    survivors = say(
        "bank-poles-feedback", survivors=listed(problem.survivor_names(), 9), sum=_added_up(kept)
    )
    start, end, total = problem.longest_across()
    longest = say(
        "bank-diameter-feedback",
        start=start,
        end=end,
        sum=total,
        inside=str(problem.trace.ending.inside.length),
        diameter=str(problem.diameter),
    )
    questions = [
        QuizQuestion(
            say("bank-poles-title"), say("bank-poles-ask"), sum(kept), sentences(weights, survivors)
        ),
        QuizQuestion(
            say("bank-diameter-title"),
            say("bank-diameter-ask"),
            problem.diameter,
            sentences(weights, longest),
        ),
    ]
    page = cycle_page(problem)
    return QuizVariant(page, say("bank-cycle-picture", edges=_edges(page)), questions)


def _on_a_tree(problem: TreeProblem) -> QuizVariant:
    row, names = problem.row, problem.exhibit.tree.names
    assert row.best
    kept = [int(shortcut.length) for shortcut in row.surviving()]
    offer, survivors = with_commas(problem.offered_edges()), listed(problem.survivor_names(), 9)
    on_pruning = say(
        "bank-shortcuts-feedback",
        shortcuts=with_commas(problem.shortcuts()),
        survivors=survivors,
        sum=_added_up(kept),
    )
    on_the_best = say(
        "bank-best-feedback",
        survivors=survivors,
        edge=f"{names[row.best.candidate.x]}–{names[row.best.candidate.y]}",
        diameter=str(row.best.diameter),
    )
    questions = [
        QuizQuestion(
            say("bank-shortcuts-title"),
            say("bank-shortcuts-ask", edges=offer),
            sum(kept),
            on_pruning,
        ),
        QuizQuestion(
            say("bank-best-title"),
            say("bank-best-ask", edges=offer),
            int(row.best.diameter),
            on_the_best,
        ),
    ]
    page = tree_page(problem)
    return QuizVariant(page, say("bank-tree-picture", edges=_edges(page)), questions)
