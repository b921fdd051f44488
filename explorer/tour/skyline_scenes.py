"""The scenes on Theorem 1: roofs, the stack, the second scan and the sweep."""

from __future__ import annotations

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, TOP
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Side, SideEntry
from explorer.lessons.script import Button, Handle, Reply, Script, Stop
from explorer.lessons.unicycle.exhibit import CycleExhibit, survivors_in
from explorer.text import count, listing
from explorer.tour import examples
from solver import events
from solver.unicycle import farthest_pair

_HEIGHTS = range(1, 15)


def folded(
    instance: Instance, tallest: int | None = None
) -> tuple[CycleExhibit, list[events.Event]]:
    """An exhibit with all its poles standing, and what the solver does on it."""
    trace: list[events.Event] = []
    instance.solve(trace.append)
    return CycleExhibit.folded(instance, tallest), trace


def roofs() -> Script:
    script = Script(
        "Under a roof",
        "Each pole gets a roof that falls by 1 for each unit of distance. A pole under another's "
        "roof is dominated; the others survive. Drag B out of A's roof, then all the way up.",
        start=2,
    )
    rival, moved, third = 0, 1, 4
    for height in _HEIGHTS:
        exhibit, trace = folded(examples.one_pole(height), _HEIGHTS[-1])
        skyline, survivors = exhibit.skyline, survivors_in(trace)
        exhibit.show_survivors(survivors)
        a, b = exhibit.name(rival, "green"), exhibit.name(moved, "purple")
        if survivors == (moved,):
            partner = farthest_pair(exhibit.cycle).second
            total, marks = exhibit.trip(moved, partner)
            text = (
                f"{b} survives alone: the one case that needs dominated poles. Try it with each "
                f"of them. {exhibit.name(partner)} is the farthest: {total}."
            )
        else:
            to_b, marks = exhibit.trip(third, moved)
            to_a, more = exhibit.trip(third, rival, lane=1)
            marks |= more | skyline.whole_roof(rival, TOP)
            start = exhibit.name(third)
            trips = f"{start} to the top of {b}: {to_b}. {start} to the top of {a}: {to_a}."
            roof = exhibit.weights[rival] - exhibit.cycle.distance(rival, moved)
            verdict = (
                f"On the roof is a tie, so {b} stays." if height == roof else f"{b} must stay."
            )
            text = f"{trips} {verdict if moved in survivors else f'{b} can go.'}"
        stops = [Stop(skyline.x(moved), skyline.y(h), h, f"Height {h}") for h in _HEIGHTS]
        handles = [Handle("The height of B", stops, in_plot=True)]
        script.add(height, exhibit.board, text, exhibit.parts(), marks, handles=handles)
    script.ask(
        "Why can a pole under a roof be dropped?",
        2,
        Reply(
            "A shorter pole never ends the longest trip",
            "B is shorter than A here, but it is above A's roof, and the trip up B is the longer "
            "one.",
            6,
        ),
        Reply(
            "No longest trip can ever end at its top",
            "Here one pole survives alone. Where does its longest trip end?",
            _HEIGHTS[-1],
        ),
        Reply(
            "From any third pole, the other is farther",
            "That trip may walk less, but it climbs more than it saves.",
            2,
            is_right=True,
        ),
    )
    return script


class Scan:
    """The solver's scans of a cycle, one pole's turn at a time."""

    def __init__(self, instance: Instance) -> None:
        self.exhibit, trace = folded(instance)
        self.survivors, self.stack = survivors_in(trace), self.exhibit.new_stack()
        self.laps: list[dict[int, list[events.Decision]]] = [{}]
        for event in trace:
            if isinstance(event, events.HalfScanStarted):
                self.laps.append({})
            elif isinstance(event, events.Decision):
                self.laps[-1].setdefault(event.place, []).append(event)

    def turn(self, place: int, lap: int) -> tuple[str, Highlights]:
        exhibit, decisions = self.exhibit, self.laps[lap][place]
        name, last = exhibit.name(place, "orange", lap), decisions[-1]
        if lap:
            self.stack.lift()
        for decision in decisions:
            self.stack.apply(decision)
        if isinstance(last, events.Discarded):
            text = (
                f"{name} is under the roof of {exhibit.name(last.top, 'blue')}, and is discarded."
            )
            return text, exhibit.skyline.whole_roof(last.top, TOP)
        popped = [decision.top for decision in decisions if isinstance(decision, events.Popped)]
        marks = exhibit.skyline.whole_roof(place, CURRENT, lap) | exhibit.looks(place, CURRENT, lap)
        pops = f"pops {listing(popped, exhibit.name)}, and " if popped else ""
        return f"{name} {pops}is pushed.", marks


def the_stack() -> Script:
    scan = Scan(examples.many_pops())
    exhibit, skyline, decisions = scan.exhibit, scan.exhibit.skyline, scan.laps[0]
    script = Script(
        "A stack builds the skyline",
        "Drag to the right. The stack holds the survivors so far, whose roofs make the skyline. "
        "Each new pole is compared only with the nearest: as no survivor covers another, a roof "
        "over a farther one covers nearer ones first.",
        start=0,
    )
    stops = [Stop(skyline.x(p), skyline.y(0), p, exhibit.ring.name_at(p)) for p in exhibit.places]
    for place in exhibit.places:
        text, marks = scan.turn(place, 0)
        gone = place + 1 - len(scan.stack.places)
        script.add(
            place,
            exhibit.board,
            f"{text} Of {count(place + 1, 'pole')} so far, {gone} "
            f"{'has' if gone == 1 else 'have'} gone for good.",
            exhibit.parts(),
            marks,
            side=scan.stack.side(),
            handles=[Handle("The pole whose turn it is", stops, in_plot=True)],
        )
    chain = max(decisions, key=lambda place: len(decisions[place]))
    script.ask(
        "Why does the whole scan take only linear time?",
        chain,
        Reply(
            "Each new pole pops at most one other",
            f"{exhibit.ring.name_at(chain)} has just popped all the poles before it.",
            chain,
        ),
        Reply(
            "Each pole can be popped at most once",
            "One turn can be long, but all the pops together are no more than the pushes.",
            exhibit.places[-1],
            is_right=True,
        ),
        Reply(
            "The stack never holds over two poles", "Here it holds every pole so far.", chain - 1
        ),
    )
    return script


def the_second_scan() -> Script:
    scan = Scan(examples.across_the_cut())
    exhibit, skyline, board = scan.exhibit, scan.exhibit.skyline, scan.exhibit.board
    script = Script(
        "Half a lap more",
        "Roofs reach across the cut, where one lap never looks. So a second scan takes poles "
        "from the stack's bottom, and tries them again on top. Switch it on and off, or drag it "
        "past the cut.",
        start="off",
    )
    for place in exhibit.places:
        scan.turn(place, 0)
    exhibit.flat_parts += [skyline.wrapped, skyline.second_lap]
    last, ground = exhibit.places[-1], skyline.y(0)
    stops = [Stop(skyline.x(last), ground, "off", "No second scan")]
    stops += [Stop(skyline.x(p, 1), ground, p, exhibit.ring.name_at(p)) for p in scan.laps[1]]
    stops.append(Stop(1.5 * skyline.x(0, 1), ground, "on", "Half a lap"))

    def add(name: int | str, text: str, marks: Highlights) -> None:
        is_on = name != "off"
        script.add(
            name,
            board,
            text,
            exhibit.parts(),
            marks,
            side=scan.stack.side(),
            handles=[Handle("How far the second scan goes", stops, in_plot=True)],
            buttons=[Button("Second scan", "off" if is_on else "on", is_on)],
        )

    wrong = [place for place in scan.stack.places if place not in scan.survivors]
    marks = skyline.whole_roof(last, TOP)
    for place in wrong:
        marks |= exhibit.looks(place, CURRENT, 1)
    names = listing(wrong, lambda place: exhibit.name(place, "orange", 1))
    add(
        "off",
        f"{names} survive one lap wrongly: they are under the roof of {exhibit.name(last, 'blue')}.",
        marks,
    )
    for place in scan.laps[1]:
        text, marks = scan.turn(place, 1)
        add(place, f"In its second turn, {text}", marks)
    half = exhibit.show(exhibit.half)
    reach = skyline.distance(
        skyline.x(last), skyline.x(last) + skyline.x(0, 1) / 2, f"reach: {half}"
    )
    add(
        "on",
        "Done. Distance is the shorter way round, so no roof reaches farther than half the cycle, "
        f"{board.term(half, reach, 'orange')}.",
        reach | exhibit.looks(last, CURRENT, 0),
    )
    script.ask(
        "Why is half a lap enough for the second scan?",
        "off",
        Reply(
            "Past halfway, the other way is shorter",
            "And the first lap has already looked that way.",
            "on",
            is_right=True,
        ),
        Reply(
            "Only the first pole can survive wrongly",
            "The second pole was under that roof too.",
            wrong[1],
        ),
        Reply(
            "The first lap already found all survivors",
            "After one lap, the orange poles are on the stack although a roof covers them.",
            "off",
        ),
    )
    return script


def the_sweep() -> Script:
    exhibit, trace = folded(examples.all_survive())
    ring, sweeps = exhibit.ring, [event for event in trace if isinstance(event, events.Swept)]
    script = Script(
        "Two partners are enough",
        "Between survivors, going farther adds more distance than it can lose in height. Drag "
        "round the cycle: the farthest partner stays beside the opposite point. Hence Theorem 1: "
        "with one cycle, finding the longest trip takes linear time.",
        start=0,
    )
    exhibit.show_survivors(survivors_in(trace))
    points = ring.diagram.points[exhibit.spine.vertices].tolist()
    stops = [Stop(x, y, place, ring.name_at(place)) for place, (x, y) in enumerate(points)]
    for swept in sweeps:
        u, best = swept.place, swept.farther.second
        other = swept.clockwise if best == swept.counterclockwise else swept.counterclockwise
        assert other is not None
        farther, marks = exhibit.trip(u, best)
        nearer, more = exhibit.trip(u, other, lane=1)
        others = [(u + k) % len(points) for k in range(1, len(points))]
        rows = [
            SideEntry(
                f"to {ring.name_at(v)}",
                str(exhibit.cycle.weighted_distance(u, v)),
                "longest" if v == best else "trip",
            )
            for v in others
        ]
        script.add(
            u,
            exhibit.board,
            f"{exhibit.name(u, 'orange')} to {exhibit.name(best, 'purple')}: {farther}. "
            f"{exhibit.name(u, 'orange')} to {exhibit.name(other, 'green')}: {nearer}.",
            exhibit.parts(),
            marks
            | more
            | ring.opposite(u)
            | exhibit.skyline.opposite(u)
            | exhibit.looks(u, CURRENT, 0),
            side=Side(f"All trips from {ring.name_at(u)}", tuple(rows), is_stack=False),
            handles=[Handle("The pole to start from", stops)],
        )
    tallest = max(exhibit.weights)
    not_tallest = next(s.place for s in sweeps if exhibit.weights[s.farther.second] < tallest)
    backward = next(s.place for s in sweeps[::-1] if s.farther.second == s.counterclockwise)
    script.ask(
        "Why need a survivor try only two partners?",
        0,
        Reply(
            "Its best partner is one of the two tallest",
            "The best partner here is not among the tallest. Distance counts as much as height.",
            not_tallest,
        ),
        Reply(
            "Trips only grow up to the opposite point",
            "In the list they rise and then fall. A bigger drop in height would be under a roof.",
            0,
            is_right=True,
        ),
        Reply(
            "Its best partner always lies clockwise",
            "Here the partner the other way round is the better one.",
            backward,
        ),
    )
    return script
