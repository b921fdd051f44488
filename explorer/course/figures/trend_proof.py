"""The proof of the trends: one move of the right end, with a length that can be dragged."""

from __future__ import annotations

from explorer.course.figures import examples
from explorer.course.figures.runs import PATH_ENDS, symbols, weighed
from explorer.course.figures.stops import length_handle
from explorer.drawing.folding_picture import Route
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import TOP, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.script import Script
from explorer.text import Text, say, sentences
from solver.lengths import Length

_LENGTHS = range(1, 12)  # of the next shortcut
_LONGER, _SHORTER = 8, 4
# For each kind: the ends of one such trip, and the length at which it is shown.
_TRIPS = {
    "alpha": ("AZ", _LONGER),
    "gamma": ("DZ", _LONGER),
    "beta": ("AE", _SHORTER),
    "delta": ("DE", _SHORTER),
    "lambda": ("AB", _SHORTER),
}


def one_move() -> Script:
    """A moment is named by its view, and by the length of the next shortcut."""
    script = Script(say("proof-title-move"), "", start=("step", _LONGER))
    for length in _LENGTHS:
        move = _Move(script, length)
        step = move.step
        # The trend ends where the two lengths differ by the whole step.
        move.drag("raise", "AZ", move.before.length + step, has_ended=move.change >= step)
        move.drag("lower", "AE", move.before.length - step, has_ended=move.change <= -step)
        if length == _LONGER:
            move.show_the_step()
            move.show_the_routes()
        for view, (ends, shown_at) in _TRIPS.items():
            if length == shown_at:
                move.still(view, *move.trip(ends))
    script.views |= {"raise": ("raise", _SHORTER), "lower": ("lower", _LONGER)}
    return script


class _Move:
    """A row of two shortcuts. The second has this length."""

    def __init__(self, script: Script, length: int) -> None:
        exhibit, trace = weighed(examples.two_shortcuts(length), share=0.5)
        self.script, self.exhibit, self.length = script, exhibit, length
        [row] = (row for row in trace.rows if row.candidates)
        self.before, self.after = before, after = row.candidates
        self.step, self.change = exhibit.path.distance(before.j, after.j), length - before.length
        self.dropped = [shortcut for shortcut in row.candidates if shortcut.j not in row.survivors]
        self.plot = Valleys(exhibit.axis, row.candidates, (_LENGTHS[0], _LENGTHS[-1]))
        self.plot.show_survivors(row.survivors)
        names = {before.i: "vᵢ", before.j: "vⱼ", after.j: "vₖ"}
        exhibit.scene.keep(symbols(exhibit, PATH_ENDS) | symbols(exhibit, names, below=True))

    def numbers(self) -> Text:
        return say("proof-step", step=str(self.step), change=str(self.change).replace("-", "−"))

    def trip(self, ends: str) -> tuple[Text, Highlights]:
        """Between two tips, before the move and after it."""
        exhibit, (start, end) = self.exhibit, map(self.exhibit.tree.names.index, ends)
        old, new = (exhibit.path.trip(each, start, end) for each in (self.before, self.after))
        old_marks = exhibit.trip(self.before, old, 0, name=say("scene-before-label"), low=True)
        new_marks = exhibit.trip(self.after, new, 1, name=say("scene-after-label"))
        text = say(
            "proof-moved-trip",
            start=exhibit.name(start),
            end=exhibit.name(end),
            old=exhibit.trip_term(str(old.length), old_marks),
            new=exhibit.trip_term(str(new.length), new_marks, 1),
        )
        return sentences(self.numbers(), text), old_marks | new_marks

    def verdict(self) -> Text:
        if self.dropped:
            return say("proof-dropped", shortcut=self.exhibit.link(self.dropped[0]))
        return say("proof-both-survive")

    def still(self, view: str, text: Text, marks: Highlights) -> None:
        exhibit, name = self.exhibit, (view, self.length)
        self.script.show(name, exhibit, text, marks, plot=self.plot.parts)
        if name != self.script.start:
            self.script.views[view] = name

    def show_the_step(self) -> None:
        tree, before, after = self.exhibit.tree, self.before, self.after
        marks = tree.arc(before, State.ARC, State.PURPLE_TEXT, low=True)
        marks |= tree.arc(after, State.ARC, State.GREEN_TEXT) | tree.walk(before.j, after.j)
        marks |= self.plot.points(before.j, after.j)
        self.still("step", sentences(self.numbers(), self.verdict()), marks)

    def show_the_routes(self) -> None:
        exhibit, path, last = self.exhibit, self.exhibit.path, len(self.exhibit.spine.lengths)
        over = path.by_shortcut(self.before, 0, last)
        along = exhibit.tree.trip(Route(0, last))
        across = exhibit.trip(self.before, over, 1)
        text = say(
            "proof-routes",
            along=exhibit.trip_term(str(path.diameter), along),
            across=exhibit.trip_term(str(over.length), across, 1),
        )
        self.still("routes", text, along | across)

    def drag(self, view: str, ends: str, answer: Length, *, has_ended: bool) -> None:
        exhibit, plot, (text, marks) = self.exhibit, self.plot, self.trip(ends)
        rival = self.before if view == "raise" else self.after
        handle = length_handle(exhibit, plot, self.after, {k: (view, k) for k in _LENGTHS})
        self.script.show(
            (view, self.length),
            exhibit,
            sentences(text, self.verdict()),
            marks | plot.whole_valley(rival.j, TOP),
            handle,
            plot=plot.parts,
            model=None if has_ended else (view, answer),
            is_right=True if has_ended else None,
        )
