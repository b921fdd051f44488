"""Procedures of the paper, coded word for word and without our repairs."""

from tests.explorer.course.figures.reading import dominates


def counterclockwise_half(truth, u):
    return [v for v in truth.places if v != u and 2 * truth.clockwise(v, u) <= truth.total]


def clockwise_half(truth, u):
    return [v for v in truth.places if v != u and v not in counterclockwise_half(truth, u)]


def printed_pruning(truth):
    """Algorithm 1. None if it comes back to a state that it has been in."""
    stack, states = [], set()

    def process(v):
        behind = counterclockwise_half(truth, v)
        if stack and stack[-1] in behind and dominates(truth, stack[-1], v):
            return
        while stack and stack[-1] in behind and dominates(truth, v, stack[-1]):
            stack.pop()
        stack.append(v)

    for v in truth.places:
        process(v)
    while stack[0] in clockwise_half(truth, 0):
        if tuple(stack) in states:
            return None
        states.add(tuple(stack))
        process(stack.pop(0))
    return stack


def printed_partners(truth, survivors):
    """The longest trip from a survivor to the farthest vertex of either half."""
    return max(
        truth.across(u, max(half, key=lambda v: truth.apart(u, v)))
        for u in survivors
        for half in (clockwise_half(truth, u), counterclockwise_half(truth, u))
        if half
    )
