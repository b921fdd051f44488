"""The scenes on Theorem 1: roofs, the stack, the second scan and the sweep."""

from __future__ import annotations

from explorer.course.figures import examples
from explorer.course.figures.runs import Scan, listing, pruned
from explorer.course.figures.stops import height_handle, on_ground, on_ring
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, TOP
from explorer.lessons.script import PICTURE, Button, Handle, Reply, Script, Stop
from explorer.text import Text, listed, say, sentences
from solver.unicycle import farthest_pair

_HEIGHTS, _LOW = range(1, 15), 2
_RIVAL, _MOVED, _THIRDS = 0, 1, (2, 3, 4)  # the places of A, of B, and of the other poles


def roofs() -> Script:
    script = Script(say("scene-title-roofs"), "", start=_LOW)
    for height in _HEIGHTS:
        _one_height(script, height)
    _from_third_poles(script)
    script.views |= {"third": ("from", _THIRDS[-1]), "alone": _HEIGHTS[-1]}
    script.ask(
        say("ask-roofs"),
        _LOW,
        Reply(say("ask-roofs-shorter"), say("ask-roofs-shorter-hint"), (PICTURE, "farthest pair")),
        Reply(say("ask-roofs-never"), say("ask-roofs-never-hint"), _HEIGHTS[-1]),
        Reply(
            say("ask-roofs-third"), say("ask-roofs-third-why"), script.views["third"], is_right=True
        ),
    )
    return script


def _one_height(script: Script, height: int) -> None:
    exhibit, trace = pruned(examples.one_pole(height), _HEIGHTS[-1])
    survivors, pole = trace.survivors, exhibit.name(_MOVED, "orange")
    if survivors == (_MOVED,):
        partner = farthest_pair(exhibit.cycle).second
        total, marks = exhibit.trip(_MOVED, partner)
        text: Text = say("scene-alone", pole=pole, partner=exhibit.name(partner), sum=total)
    else:
        rival_height, distance = exhibit.weights[_RIVAL], exhibit.cycle.distance(_RIVAL, _MOVED)
        roof, marks = rival_height - distance, exhibit.skyline.whole_roof(_RIVAL, TOP)
        rival = exhibit.name(_RIVAL, "blue")
        if height < roof:  # the height of the roof is for the reader to find
            verdict = say("scene-under-roof", pole=pole, rival=rival)
        else:
            difference = f"{rival_height} − {distance} = {roof}"
            verdict = say(
                "scene-roof", pole=pole, rival=rival, roof=difference, is_on=height == roof
            )
        text = sentences(
            verdict, say("scene-survivors", survivors=listed(map(exhibit.name, survivors)))
        )
    handle = height_handle(exhibit, _MOVED, _HEIGHTS)
    script.show(height, exhibit, text, marks, handle)


def _from_third_poles(script: Script) -> None:
    exhibit, _ = pruned(examples.one_pole(_LOW), _HEIGHTS[-1])
    stops = on_ring(exhibit, {third: ("from", third) for third in _THIRDS})
    for third in _THIRDS:
        to_moved, marks = exhibit.trip(third, _MOVED)
        to_rival, more = exhibit.trip(third, _RIVAL, lane=1)
        text = say(
            "scene-two-trips",
            start=exhibit.name(third, "orange"),
            first=exhibit.name(_MOVED, "purple"),
            first_sum=to_moved,
            second=exhibit.name(_RIVAL, "green"),
            second_sum=to_rival,
        )
        handle = Handle(say("scene-handle-start"), stops)
        script.show(("from", third), exhibit, text, marks | more, handle)
    _, first, second = farthest_pair(exhibit.cycle)
    script.picture("farthest pair", exhibit, exhibit.trip(first, second)[1])


def the_stack() -> Script:
    scan = Scan(examples.many_pops())
    exhibit, decisions = scan.exhibit, scan.laps[0]
    script = Script(say("scene-title-stack"), "", start=0)
    stops = on_ground(exhibit, {place: place for place in exhibit.places})
    handle = Handle(say("scene-handle-turn"), stops, in_plot=True)
    for place in exhibit.places:
        text, marks = scan.turn(place, 0)
        script.show(place, exhibit, text, marks, handle, side=scan.stack.side())
    chain = max(decisions, key=lambda place: len(decisions[place]))
    script.views["chain"] = chain - 1  # the stack that the chain of pops will empty
    pole = exhibit.ring.name_at(chain)
    script.ask(
        say("ask-stack"),
        chain,
        Reply(say("ask-stack-one-pop"), say("ask-stack-one-pop-hint", pole=pole), chain),
        Reply(say("ask-stack-once"), say("ask-stack-once-why"), exhibit.places[-1], is_right=True),
        Reply(say("ask-stack-small"), say("ask-stack-small-hint"), chain - 1),
    )
    return script


def the_second_scan() -> Script:
    scan = Scan(examples.across_the_cut())
    exhibit, skyline, board = scan.exhibit, scan.exhibit.skyline, scan.exhibit.board
    script = Script(say("scene-title-second-scan"), "", start="off")
    scan.whole_lap(0)
    exhibit.flat_parts.append(skyline.second_lap)
    last, lap, ground = exhibit.places[-1], skyline.x(0, 1), skyline.y(0)
    stops = [
        Stop(skyline.x(last), ground, "off", say("scene-stop-no-second-scan")),
        *on_ground(exhibit, {place: place for place in scan.laps[1]}, lap=1),
        Stop(1.5 * lap, ground, "on", say("scene-stop-half-a-lap")),
    ]

    def add(name: int | str, text: Text, marks: Highlights) -> None:
        is_on = name != "off"
        script.show(
            name,
            exhibit,
            text,
            marks,
            Handle(say("scene-handle-second-scan"), stops, in_plot=True),
            side=scan.stack.side(),
            buttons=[Button(say("scene-switch-second-scan"), "off" if is_on else "on", is_on)],
        )

    wrong = [place for place in scan.stack.places if place not in scan.survivors]
    marks = skyline.whole_roof(last, TOP)
    for place in wrong:
        marks |= exhibit.looks(place, CURRENT, 1)
    poles = listed(exhibit.name(place, "orange", 1) for place in wrong)
    add("off", say("scene-missed", poles=poles, rival=exhibit.name(last, "blue")), marks)
    exhibit.flat_parts.append(skyline.wrapped)  # so that both copies of a pole are covered
    for place in scan.laps[1]:
        text, marks = scan.turn(place, 1)
        add(
            place, sentences(say("scene-second-turn", pole=exhibit.name(place, lap=1)), text), marks
        )
    half = exhibit.show(exhibit.half)
    label = say("scene-reach-label", half=half)
    reach = skyline.distance(skyline.x(last), skyline.x(last) + lap / 2, label)
    text = say("scene-scans-done", half=board.term(half, reach, "orange"))
    add("on", text, reach | exhibit.looks(last, CURRENT, 0))
    script.views["done"] = "on"
    script.ask(
        say("ask-half"),
        "off",
        Reply(say("ask-half-other-way"), say("ask-half-other-way-why"), "on", is_right=True),
        Reply(say("ask-half-first-pole"), say("ask-half-first-pole-hint"), wrong[1]),
        Reply(say("ask-half-needless"), say("ask-half-needless-hint"), "off"),
    )
    return script


def the_sweep() -> Script:
    exhibit, trace = pruned(examples.all_survive())
    ring, sweeps = exhibit.ring, trace.sweeps
    script = Script(say("scene-title-partners"), "", start=0)
    stops, count = on_ring(exhibit, {place: place for place in exhibit.places}), len(exhibit.places)
    for swept in sweeps:
        u, best = swept.place, swept.farther.second
        other = swept.clockwise if best == swept.counterclockwise else swept.counterclockwise
        assert other is not None
        farther, marks = exhibit.trip(u, best)
        nearer, more = exhibit.trip(u, other, lane=1)
        marks |= more | ring.opposite(u) | exhibit.skyline.opposite(u)
        others = ((u + k) % count for k in range(1, count))
        to = {v: say("scene-side-to", end=ring.name_at(v)) for v in others}
        trips = {label: exhibit.cycle.weighted_distance(u, v) for v, label in to.items()}
        text = say(
            "scene-two-trips",
            start=exhibit.name(u, "orange"),
            first=exhibit.name(best, "purple"),
            first_sum=farther,
            second=exhibit.name(other, "green"),
            second_sum=nearer,
        )
        script.show(
            u,
            exhibit,
            text,
            marks | exhibit.looks(u, CURRENT, 0),
            Handle(say("scene-handle-start"), stops),
            side=listing(say("scene-side-trips", start=ring.name_at(u)), trips, to[best]),
        )
    tallest = max(exhibit.weights)
    not_tallest = next(s.place for s in sweeps if exhibit.weights[s.farther.second] < tallest)
    backward = next(s.place for s in sweeps[::-1] if s.farther.second == s.counterclockwise)
    script.ask(
        say("ask-partners"),
        0,
        Reply(say("ask-partners-tallest"), say("ask-partners-tallest-hint"), not_tallest),
        Reply(say("ask-partners-grow"), say("ask-partners-grow-why"), 0, is_right=True),
        Reply(say("ask-partners-clockwise"), say("ask-partners-clockwise-hint"), backward),
    )
    return script
