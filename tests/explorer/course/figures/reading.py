"""What the tests of the course's figures share: their scripts, and brute force."""

from functools import cache
from itertools import combinations

from explorer.course.figures.contents import PICTURES, write_scene
from explorer.lessons.script import PICTURE, QUESTION
from tests.explorer.lessons.truth import Truth

truth_of = cache(lambda example, *arguments: Truth(example(*arguments)))
TREND_OF = {"α": "falling", "γ": "falling", "β": "rising", "δ": "rising", "λ": "level"}


@cache
def script_of(figure):
    """Of a scene's number, or of a picture's name."""
    return PICTURES[figure]() if figure in PICTURES else write_scene(figure)


def is_question(name):
    return name == QUESTION or (isinstance(name, tuple) and name[:1] == (QUESTION,))


def is_picture(name):
    return isinstance(name, tuple) and name[:1] == (PICTURE,)


def answers(idea):
    """The moment whose picture each answer shows."""
    named = script_of(idea).moments
    pictures = {(m.figure, m.step): name for name, m in named.items() if not is_question(name)}
    return [
        pictures[named[QUESTION, k].figure, named[QUESTION, k].step]
        for k in range(len(named[QUESTION].buttons))
    ]


def dominates(truth, u, v):
    return truth.w[u] > truth.w[v] + truth.apart(u, v)


def undominated(truth, places):
    return [v for v in places if not any(dominates(truth, u, v) for u in places)]


def skyline(truth, last):
    """Of the flat cycle, up to that pole."""
    some = range(last + 1)
    return [
        v
        for v in some
        if all(truth.w[u] <= truth.w[v] + truth.clockwise(*sorted((u, v))) for u in some)
    ]


def longest_across(truth):
    return max(truth.across(*pair) for pair in combinations(truth.places, 2))


def trends(truth, j, i=0):
    """The longest trip of each trend that has one."""
    found = sorted(truth.functions(i, j).items(), key=lambda item: item[1])
    return {TREND_OF[letter]: length for letter, length in found}


def longest_trends(truth, i, j):
    return {trend for trend, length in trends(truth, j, i).items() if length == truth.delta(i, j)}


def diameter_with(truth, x, y):
    distance = truth.distance_with(x, y, truth.edge(x, y))
    return max(distance(*pair) for pair in combinations(truth.graph, 2))


def covers(truth, i, j, k):
    """Whether the shortcut to j dominates that to k."""
    return j != k and truth.length(i, j) + truth.apart(j, k) <= truth.length(i, k)


def bottoms(truth, i=0, last=None):
    row = [j for j in truth.row(i) if last is None or j <= last]
    return [k for k in row if not any(covers(truth, i, j, k) for j in row)]


def best_of(truth, i):
    return min(truth.delta(i, j) for j in truth.row(i))
