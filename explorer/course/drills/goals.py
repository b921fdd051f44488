"""Examples to build. The student drags some numbers, and the solver judges the result."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from explorer.course.drills.goal_graphs import POLES, Cycle, Tree, Values, Verdict
from explorer.drawing.styles import State
from explorer.lessons.script import Handle, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import search_unpruned
from explorer.lessons.tree.trace import TreeTrace
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import Message, Text, WordedError, listed, say, sentences
from solver.shortcut.paper import RISING


def _one_survivor(trace: CycleTrace) -> Verdict:
    left = len(trace.survivors)
    return Verdict(left == 1, say("goal-survivors-left", count=left))


def _four_pops(trace: CycleTrace) -> Verdict:
    return Verdict(trace.most_pops >= 4, say("goal-longest-run", count=trace.most_pops))


def _second_scan(trace: CycleTrace) -> Verdict:
    return Verdict(trace.dropped_late > 0, say("goal-dropped-late", count=trace.dropped_late))


def _inside_one_tree(trace: CycleTrace) -> Verdict:
    end = trace.ending
    inside, across = str(end.inside.length), str(end.across.length)
    return Verdict(end.inside_wins, say("goal-longest-trips", inside=inside, across=across))


def _best_edge(exhibit: TreeExhibit, trace: TreeTrace) -> Message:
    before = str(trace.result.original_diameter)
    if not trace.winner:
        return say("goal-no-gain", before=before)
    edge = exhibit.edge(trace.winner.candidate.x, trace.winner.candidate.y, "green")
    return say("goal-best-edge", edge=edge, before=before, after=str(trace.winner.diameter))


def _off_the_path(exhibit: TreeExhibit, trace: TreeTrace) -> Verdict:
    is_off = bool(trace.winner and trace.winner.candidate.y not in exhibit.tree.places)
    return Verdict(is_off, _best_edge(exhibit, trace))


def _no_help(exhibit: TreeExhibit, trace: TreeTrace) -> Verdict:
    return Verdict(not trace.winner, _best_edge(exhibit, trace))


def _fooled(exhibit: TreeExhibit, trace: TreeTrace) -> Verdict:
    row = trace.rows[0]
    assert row.best
    found, misleading = search_unpruned(exhibit.path, row)
    text = say(
        "goal-two-searches",
        unpruned=exhibit.name(found.candidate.j),
        found=str(found.diameter),
        pruned=exhibit.name(row.best.candidate.j, "green"),
        least=str(row.best.diameter),
    )
    if not misleading:
        return Verdict(False, text)
    candidate, rises = misleading.candidate, misleading.function in RISING
    trip = exhibit.path.longest_trips(candidate)[misleading.function]
    marks = exhibit.trip(candidate, trip, name=say("goal-probe", probe=exhibit.title(candidate)))
    marks |= exhibit.tree.arc(row.best.candidate, State.SHORTCUT, State.GREEN_TEXT, low=True)
    blame = say(
        "goal-misled",
        probe=exhibit.link(candidate, "purple"),
        rises=rises,
        trip=exhibit.trip_term("", marks),
    )
    return Verdict(True, sentences(text, blame), marks)


class Offline(NamedTuple):
    """What can be dragged without a server. Each choice of heights costs a picture of 10 kB."""

    poles: str
    heights: Values


class Goal(NamedTuple):
    title: Text
    task: Text
    hint: Text
    template: Cycle | Tree
    offline: Offline | None = None

    def checked(self, values: Sequence[int]) -> Values:
        """The start if there are none."""
        start, allowed = self.template.start, self.template.allowed
        if values and (len(values) != len(start) or not all(value in allowed for value in values)):
            fault = say(
                "goal-bad-values",
                count=len(start),
                least=allowed[0],
                most=allowed[-1],
                example="-".join(map(str, start)),
            )
            raise WordedError(fault)
        return tuple(values) or start

    def script(self, values: Values) -> Script:
        board, (is_met, text, _), parts, marks, handles = self.template.build(values)
        script = Script(self.title, self.task, start="built")
        script.add("built", board, text, parts, marks, handles=handles, is_right=is_met or None)
        return script

    def offline_script(self) -> Script | None:
        """Its handles lead to moments, which are named by their values, and need no server."""
        if not self.offline:
            return None
        start, (poles, heights) = self.template.start, self.offline
        places = list(map(POLES.index, poles))
        lead = sentences(self.task, say("goal-offline", poles=listed(poles)))
        script = Script(self.title, lead, start)
        choices = (heights if place in places else [value] for place, value in enumerate(start))
        for values in product(*choices):
            board, (is_met, text, _), parts, marks, handles = self.template.build(values)
            handles = [_between_moments(handles[k], values, k, heights) for k in places]
            script.add(values, board, text, parts, marks, handles=handles, is_right=is_met or None)
        return script


def _between_moments(handle: Handle, values: Values, place: int, heights: Values) -> Handle:
    stops = [
        stop._replace(moment=(*values[:place], stop.moment, *values[place + 1 :]))
        for stop in handle.stops
        if stop.moment in heights
    ]
    return handle._replace(stops=stops, value=None)


# Links that students hand in hold these names, and values for these very graphs.
GOALS = {
    "one-survivor": Goal(
        say("goal-one-survivor-title"),
        say("goal-one-survivor-task"),
        say("goal-one-survivor-hint"),
        Cycle(_one_survivor),
    ),
    "four-pops": Goal(
        say("goal-four-pops-title"),
        say("goal-four-pops-task"),
        say("goal-four-pops-hint", pole="E"),
        Cycle(_four_pops),
    ),
    "second-scan": Goal(
        say("goal-second-scan-title"),
        say("goal-second-scan-task"),
        say("goal-second-scan-hint", pole="G", first="A"),
        Cycle(_second_scan),
        Offline(poles="AG", heights=(3, 6, 9, 12)),
    ),
    "one-tree": Goal(
        say("goal-one-tree-title"),
        say("goal-one-tree-task"),
        say("goal-one-tree-hint"),
        Cycle(_inside_one_tree, forks=True),
    ),
    "off-the-path": Goal(
        say("goal-off-the-path-title"),
        say("goal-off-the-path-task"),
        say("goal-off-the-path-hint", leaf="e", end="E"),
        Tree(
            _off_the_path, (0, 0, 2, 0, 2, 0, 0), (4,) * 6, (9,) * 6, range(1, 19), to_leaves=True
        ),
    ),
    "no-help": Goal(
        say("goal-no-help-title"),
        say("goal-no-help-task"),
        say("goal-no-help-hint"),
        Tree(_no_help, (0, 0, 4, 2, 0, 0), (3, 4, 3, 4, 3), (5,) * 5, range(1, 19)),
    ),
    "fooled": Goal(
        say("goal-fooled-title"),
        say("goal-fooled-task"),
        say("goal-fooled-hint", end="J"),
        Tree(
            _fooled, (0, 2, 0, 5, 0, 6, 5, 0, 0), (7, 7, 5, 6, 5, 6, 6, 4), (12,) * 8, range(1, 25)
        ),
    ),
}
