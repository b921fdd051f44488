"""For each line of the paper that fails as printed: an example, with that line and with ours."""

from __future__ import annotations

from typing import Any

from explorer.course.figures import examples
from explorer.course.figures.runs import Scan, listing, pruned, weighed
from explorer.drawing.folding_picture import Route
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.script import Exhibit, Script, choice
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.text import Text, listed, say
from solver.events import Probe
from solver.shortcut.paper import best_of_row
from solver.unicycle import farthest_pair

PRINTED, REPAIRED = "printed", "repaired"


class _Versions(Script):
    """Two moments, with a button for each."""

    def __init__(self, exhibit: Exhibit) -> None:
        super().__init__(say("repair-title"), "", start=PRINTED)
        self._exhibit = exhibit

    def version(self, name: str, text: Text, marks: Highlights, **more: Any) -> None:
        labels = {PRINTED: say("repair-as-printed"), REPAIRED: say("repair-repaired")}
        self.show(name, self._exhibit, text, marks, buttons=choice(labels, name), **more)


def second_scan_starts() -> Script:
    scan = Scan(examples.first_pole_at_the_bottom(), tallest=4)
    exhibit, script = scan.exhibit, _Versions(scan.exhibit)
    exhibit.flat_parts += [exhibit.skyline.wrapped, exhibit.skyline.second_lap]
    scan.whole_lap(0)
    start, end = scan.stack.places
    total, marks = exhibit.trip(start, end)
    text = say("repair-start-printed", start=exhibit.name(start), end=exhibit.name(end), sum=total)
    script.version(PRINTED, text, marks, side=scan.stack.side())
    _lone_survivor(script, scan)
    return script


def second_scan_ends() -> Script:
    scan = Scan(examples.lone_pole_on_the_stack(), tallest=3)
    exhibit, script = scan.exhibit, _Versions(scan.exhibit)
    exhibit.flat_parts += [exhibit.skyline.wrapped, exhibit.skyline.second_lap]
    scan.whole_lap(0)
    [pole] = scan.stack.places
    text = say("repair-end-printed", pole=exhibit.name(pole, "orange", lap=1))
    marks = exhibit.looks(pole, CURRENT, 1)
    script.version(PRINTED, text, marks, side=scan.stack.side())
    _lone_survivor(script, scan)
    return script


def _lone_survivor(script: _Versions, scan: Scan) -> None:
    exhibit = scan.exhibit
    scan.whole_lap(1)
    _, pole, partner = farthest_pair(exhibit.cycle)
    total, marks = exhibit.trip(pole, partner)
    text = say("scene-alone", pole=exhibit.name(pole), partner=exhibit.name(partner), sum=total)
    script.version(REPAIRED, text, marks, side=scan.stack.side())


def partners_are_survivors() -> Script:
    exhibit, trace = pruned(examples.dominated_poles_opposite())
    cycle, survivors, script = exhibit.cycle, trace.survivors, _Versions(exhibit)
    tried = []
    for u in survivors:
        by_distance = sorted((cycle.distance(u, v), v) for v in exhibit.places if v != u)
        farthest_of_half = {cycle.in_counterclockwise_half(v, of=u): v for _, v in by_distance}
        tried += [(u, v) for v in farthest_of_half.values()]
    printed = max(tried, key=lambda pair: cycle.weighted_distance(*pair))
    for name, (start, end) in (PRINTED, printed), (REPAIRED, farthest_pair(cycle)[1:]):
        total, marks = exhibit.trip(start, end)
        text = say("repair-pair", start=exhibit.name(start), end=exhibit.name(end), sum=total)
        script.version(name, text, marks)
    return script


def _longest_trip(
    exhibit: TreeExhibit, probe: Probe, lane: int = 0, *, low: bool = False
) -> Highlights:
    trip = exhibit.path.longest_trips(probe.candidate)[probe.function]
    return exhibit.trip(probe.candidate, trip, lane, name=exhibit.between(trip), low=low)


def domination_goes_both_ways() -> Script:
    exhibit, trace = weighed(examples.dominated_from_the_right())
    row, path, script = trace.rows[0], exhibit.path, _Versions(exhibit)
    one_way = [
        right
        for k, right in enumerate(row.candidates)
        if all(
            left.length + path.distance(left.j, right.j) > right.length
            for left in row.candidates[:k]
        )
    ]
    for name, kept in (PRINTED, one_way), (REPAIRED, row.surviving()):
        plot, found = Valleys(exhibit.axis, row.candidates), best_of_row(path, kept)
        plot.show_survivors([shortcut.j for shortcut in kept])
        marks = _longest_trip(exhibit, found) | plot.whole_valley(row.survivors[-1], TOP)
        text = say(
            "repair-search",
            kept=listed(map(exhibit.link, kept)),
            found=exhibit.link(found.candidate, "purple"),
            diameter=str(found.diameter),
        )
        script.version(name, text, marks, plot=plot.parts)
    return script


def window_shrinks() -> Script:
    exhibit, trace = weighed(examples.two_falling_probes())
    row, script = trace.rows[0], _Versions(exhibit)
    [turn], survivors = row.rounds, row.surviving()
    left, right = turn.probes
    marks = _longest_trip(exhibit, left, low=True) | _longest_trip(exhibit, right, lane=1)
    repaired = [survivors[k] for k in turn.kept]
    for name, kept in (PRINTED, [left.candidate, *repaired]), (REPAIRED, repaired):
        text = say(
            "repair-window",
            left=exhibit.link(left.candidate, "purple"),
            right=exhibit.link(right.candidate, "green"),
            shrinks=len(kept) < len(survivors),
        )
        side = listing(say("repair-side-window"), dict.fromkeys(map(exhibit.title, kept), ""))
        script.version(name, text, marks, side=side)
    return script


def beta_climbs_the_pole() -> Script:
    exhibit, trace = weighed(examples.pole_reached_on_foot())
    [shortcut], pole = trace.rows[0].candidates, 1
    path, tree, script = exhibit.path, exhibit.tree, _Versions(exhibit)
    height, walk = path.weights[pole], path.distance(0, pole)
    over = shortcut.length + path.distance(pole, shortcut.j)
    formulas = {
        PRINTED: f"min({walk}, {over} + {height}) = {min(walk, over + height)}",
        REPAIRED: f"min({walk}, {over}) + {height} = {min(walk, over) + height}",
    }
    for name, formula in formulas.items():
        marks = tree.trip(Route(0, pole, climbs=name == REPAIRED))
        text = say(
            "repair-beta",
            formula=exhibit.trip_term(formula, marks),
            pole=exhibit.name(pole),
            climbs=name == REPAIRED,
        )
        marks |= tree.arc(shortcut, State.ARC, State.STRONG_TEXT)
        script.version(name, text, marks)
    return script


def alpha_ignores_the_shortcut() -> Script:
    exhibit, trace = weighed(examples.too_long_a_shortcut())
    [shortcut], last = trace.rows[0].candidates, len(exhibit.spine.lengths)
    path, script = exhibit.path, _Versions(exhibit)
    trips = {PRINTED: path.by_shortcut(shortcut, 0, last), REPAIRED: path.trip(shortcut, 0, last)}
    for name, trip in trips.items():
        marks = exhibit.trip(shortcut, trip, prefix="α = ")
        length = exhibit.trip_term(str(trip.length), marks)
        text = say("repair-alpha", length=length, takes_shortcut=trip.takes_shortcut)
        script.version(name, text, marks)
    return script


def no_edge_helps() -> Script:
    exhibit = weighed(examples.equal_star())[0]
    tree, edges = exhibit.tree, ("AC", "AD", "CD")
    script = Script(say("repair-title"), "", start=edges[0])
    for edge in edges:
        x, y = map(tree.names.index, edge)
        marks, way, diameter = tree.augmented(x, y, exhibit.instance.shortcut_length(*edge))
        text = say(
            "repair-no-help",
            edge=exhibit.edge(x, y, "green"),
            start=exhibit.vertex(way[0], "purple"),
            end=exhibit.vertex(way[-1], "purple"),
            length=str(diameter),
        )
        buttons = choice({other: "–".join(other) for other in edges}, edge)
        script.show(edge, exhibit, text, marks, folded=False, buttons=buttons)
    return script
