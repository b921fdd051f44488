"""What the tests of the tour share: its moments as a student sees them, and brute force."""

import re
from functools import cache
from itertools import combinations

from explorer.lessons.lesson import Idea
from explorer.lessons.script import PICTURE, QUESTION
from explorer.tour.contents import write_tour
from tests.explorer.lessons.truth import Truth

SCRIPTS = dict(zip(Idea, write_tour(), strict=True))
truth_of = cache(lambda example, *arguments: Truth(example(*arguments)))


def is_question(name):
    return name == QUESTION or (isinstance(name, tuple) and name[:1] == (QUESTION,))


def is_picture(name):
    return isinstance(name, tuple) and name[:1] == (PICTURE,)


def moments(idea):
    """Each moment at which one can drag or click: its name, numbers, sentence and frame."""
    script = SCRIPTS[idea]
    figures = script.figures()
    for name, moment in script.moments.items():
        if not is_question(name) and not is_picture(name):
            frame = figures[moment.figure].frames[moment.step]
            yield name, list(map(int, re.findall(r"\d+", frame.sentence))), frame.sentence, frame


def seen(idea, name, instance, auditor, row=0):
    """An auditor that has checked every label of this moment, and can be asked about its marks."""
    script = SCRIPTS[idea]
    moment = script.moments[name]
    reader = auditor(instance, script.figures()[moment.figure])
    reader.step, reader.i = moment.step, row
    reader.hear = lambda text: None
    reader.look(reader.lesson.frames[moment.step].shot, "")
    return reader


def answers(idea):
    """The moment whose picture each answer shows."""
    named = SCRIPTS[idea].moments
    pictures = {(m.figure, m.step): name for name, m in named.items() if not is_question(name)}
    return [
        pictures[named[QUESTION, k].figure, named[QUESTION, k].step]
        for k in range(len(named[QUESTION].buttons))
    ]


def undominated(truth, places):
    return [v for v in places if all(truth.w[u] <= truth.w[v] + truth.apart(u, v) for u in places)]


def legs(truth, a, b):
    return [truth.w[a], truth.apart(a, b), truth.w[b], truth.across(a, b)]


def trends(truth, j, i=0):
    found = truth.functions(i, j)
    return [
        max(found[f] for f in names if f in found)
        for names in ("αγ", "βδ")
        if found.keys() & set(names)
    ]


def diameter_with(truth, x, y):
    distance = truth.distance_with(x, y, truth.edge(x, y))
    return max(distance(*pair) for pair in combinations(truth.graph, 2))


def bottoms(truth, i=0):
    row = truth.row(i)
    return [
        j
        for j in row
        if all(truth.length(i, k) + truth.apart(j, k) > truth.length(i, j) for k in row if k != j)
    ]
