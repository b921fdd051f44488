"""What both pruning scans share: the question, and what each decision does to the stack."""

from __future__ import annotations

from explorer.lessons.lesson import Question, StackRow, Storyboard
from solver.events import Decision, Discarded, Popped, Pushed


def stack_question(name: str, decision: Decision, new: str, top: str) -> Question:
    choices = (f"Push {new}", f"Pop {top}", f"Discard {new}")
    answer = [Pushed, Popped, Discarded].index(type(decision))
    return Question(name, "Push, pop or discard?", choices, answer)


def apply_to_stack(board: Storyboard, decision: Decision, row: StackRow) -> list[StackRow]:
    """Carry the decision out, and return the stack as its frame shows it."""
    if isinstance(decision, Pushed):
        board.stack.append(row)
        return board.stack_with_top("new")
    if isinstance(decision, Popped):
        gone = board.stack.pop()._replace(look="gone")
        return [*board.stack, gone]
    return board.stack_with_top("top")
