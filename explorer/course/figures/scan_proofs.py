"""The proofs about the stack, with a view for each step: only its top, and the two scans."""

from __future__ import annotations

from collections.abc import Hashable

from explorer.course.figures import examples
from explorer.course.figures.runs import Scan, folded
from explorer.course.figures.stops import height_handle
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import CURRENT, DOMINATED, STACKED, TOP
from explorer.lessons.lesson import Side, SideEntry
from explorer.lessons.script import START, Handle, Reply, Script, choice
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import Text, listed, say, sentences

_DEEP, _TOP, _NEW = 1, 2, 3  # the places of u, t and v
_HEIGHTS, _CLEAN = range(1, 15), 6  # of u
# For each view: the pole whose roof is compared with that of t, and the height that is asked for.
_VIEWS = {
    "lower": (_NEW, 2),
    "leftward": (_NEW, None),
    "raise": (_DEEP, 14),
    "rightward": (_DEEP, None),
}


def only_the_top() -> Script:
    """A moment is named by its view, and by the height of u."""
    script = Script(say("proof-title-top"), "", start=(START, _CLEAN))
    for height in _HEIGHTS:
        _one_height(script, height)
    script.views |= {view: (view, _CLEAN) for view in _VIEWS}
    return script


def _one_height(script: Script, height: int) -> None:
    exhibit = folded(examples.deep_pole(height), _HEIGHTS[-1])[0]
    skyline, board, dominates = exhibit.skyline, exhibit.board, exhibit.cycle.dominates
    _shrink_the_ring(exhibit, 0)
    no_ring = exhibit.scene.add_part(exhibit.scene.views[0].panel)  # a plot needs a graph's panel
    for place, look in enumerate([DOMINATED, STACKED, STACKED, CURRENT]):
        exhibit.scene.keep(exhibit.looks(place, look))
    for left, right in (_DEEP, _TOP), (_TOP, _NEW):
        exhibit.scene.keep(_gap(exhibit, left, right))
    rows = (SideEntry(exhibit.ring.name_at(k), str(exhibit.weights[k])) for k in (_DEEP, _TOP))
    side, plain = Side(say("stack-heading"), tuple(rows)), height_handle(exhibit, _DEEP, _HEIGHTS)
    is_clean = not dominates(_DEEP, _TOP) and not dominates(_TOP, _DEEP)
    text = sentences(
        _compared(exhibit, _DEEP, _NEW),
        None if is_clean else _compared(exhibit, _DEEP, _TOP),
        say("proof-clean", is_clean=is_clean),
    )
    for view, (rival, wanted) in {START: (_TOP, None), **_VIEWS}.items():
        marks = skyline.whole_roof(_TOP, TOP)
        if rival != _TOP:
            marks |= skyline.whole_roof(rival, CURRENT)
        is_found = dominates(rival, _DEEP if rival == _NEW else _NEW)
        stops = [stop._replace(moment=(view, stop.moment)) for stop in plain.stops]
        script.add(
            (view, height),
            board,
            text,
            [no_ring, *exhibit.flat_parts],
            marks,
            side=side,
            handles=[Handle(plain.label, stops, in_plot=True)],
            model=(view, wanted) if wanted and not is_found else None,
            is_right=True if wanted and is_found else None,
        )


def _compared(exhibit: CycleExhibit, a: int, b: int) -> Text:
    for winner, loser in (a, b), (b, a):
        if exhibit.cycle.dominates(winner, loser):
            return say("proof-dominates", winner=exhibit.name(winner), loser=exhibit.name(loser))
    return say("proof-neither", first=exhibit.name(a), second=exhibit.name(b))


def _shrink_the_ring(exhibit: CycleExhibit, share: float) -> None:
    exhibit.scene.views[0] = exhibit.scene.views[0]._replace(share=share)
    exhibit.scene.keep(hidden(("weight", place) for place in exhibit.places))


def _gap(exhibit: CycleExhibit, left: int, right: int, lap: int = 0) -> Highlights:
    """The ground from one pole to another, which stands in this lap."""
    skyline = exhibit.skyline
    length = str(exhibit.cycle.clockwise(left, right))
    return skyline.distance(skyline.x(left), skyline.x(right, lap), length)


def two_scans() -> Script:
    script = Script(say("proof-title-scans"), "", start="second")
    _after_each_scan(script)
    near, far = (folded(example())[0] for example in (examples.near_pair, examples.far_pair))
    for exhibit in near, far:
        _shrink_the_ring(exhibit, 0.28)
    _one_pair(script, near, "near", 1, 2)
    a, b = 1, far.places[-1]
    _one_pair(script, far, "far", a, b)
    text = _compared(near, 1, 2)
    script.show("pair", near, text, _roof_over(near, 1, 2))
    half, ground = far.show(far.half), far.skyline.x(0, 1) / 2
    marks = far.skyline.distance(0, ground, say("proof-half-label", half=half))
    marks |= far.looks(a, CURRENT, 0) | far.looks(b, TOP, 0)
    text = say("proof-halves", early=far.name(a, "orange"), late=far.name(b, "blue"))
    script.show("halves", far, text, marks)
    far.flat_parts.append(far.skyline.second_lap)
    _one_pair(script, far, "moved", b, a)
    script.views |= {view: view for view in ("first", "pair", "near", "far", "halves", "moved")}
    script.ask(
        say("ask-meet"),
        "far",
        Reply(say("ask-meet-first"), say("ask-meet-first-hint"), "far"),
        Reply(say("ask-meet-both"), say("ask-meet-both-hint"), "halves"),
        Reply(say("ask-meet-left"), say("ask-meet-left-why"), "moved", is_right=True),
    )
    return script


def _after_each_scan(script: Script) -> None:
    scan = Scan(examples.far_pair("ABCDE"))
    exhibit = scan.exhibit
    _shrink_the_ring(exhibit, 0.36)
    labels = {"first": say("proof-first-scan"), "second": say("proof-second-scan")}
    for lap, name in enumerate(labels):
        scan.whole_lap(lap)
        exhibit.flat_parts.append(exhibit.skyline.wrapped if lap else exhibit.skyline.second_lap)
        text = say(
            "proof-stack", poles=listed(map(exhibit.name, scan.stack.places)), is_done=bool(lap)
        )
        buttons = choice(labels, name)
        side = scan.stack.side()
        script.show(name, exhibit, text, {}, side=side, buttons=buttons)


def _roof_over(exhibit: CycleExhibit, a: int, b: int) -> Highlights:
    """Two poles, and the roof of the taller."""
    short, tall = sorted((a, b), key=exhibit.weights.__getitem__)
    marks = exhibit.looks(short, CURRENT) | exhibit.looks(tall, TOP)
    for lap in -1, 0:
        marks |= exhibit.skyline.whole_roof(tall, TOP, lap)
    return marks


def _one_pair(script: Script, exhibit: CycleExhibit, name: Hashable, left: int, right: int) -> None:
    lap, gap = int(right < left), exhibit.cycle.clockwise(left, right)
    text = say(
        "proof-gap",
        left=exhibit.name(left),
        right=exhibit.name(right, lap=lap),
        gap=str(gap),
        half=exhibit.show(exhibit.half),
        is_near=2 * gap <= exhibit.cycle.total,
    )
    marks = _roof_over(exhibit, left, right) | _gap(exhibit, left, right, lap)
    marks |= exhibit.ring.distance(left, right)
    script.show(name, exhibit, text, marks)
