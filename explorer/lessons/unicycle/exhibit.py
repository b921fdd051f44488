"""The ring and the skyline, kept in step with each other and with the sentence."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from explorer.drawing.folding_picture import Route
from explorer.drawing.layout import Layout
from explorer.drawing.ring_picture import RingPicture
from explorer.drawing.scene import Highlights, Part
from explorer.drawing.skyline import Skyline
from explorer.drawing.styles import LANE_COLOURS, WAITING, Look
from explorer.drawing.survivors import survivor_marks
from explorer.instances.instance import Instance
from explorer.lessons.lesson import SideEntry, Subject
from explorer.lessons.stack import Stack
from explorer.lessons.storyboard import Storyboard
from explorer.lessons.unicycle.formulas import CycleFormulas
from explorer.text import Term, half_of
from solver.graph import Spine
from solver.lengths import Length
from solver.unicycle import WeightedCycle


class CycleExhibit:
    def __init__(
        self,
        instance: Instance,
        spine: Spine,
        tallest: Length | None = None,
        layout: Layout | None = None,
    ) -> None:
        self.ring = ring = RingPicture(instance, spine, layout)
        self.scene, self.show, self.weights, self.spine = ring.scene, ring.show, ring.weights, spine
        self.board, self.cycle = Storyboard(ring.scene), WeightedCycle(ring.weights, spine.lengths)
        self.places = range(len(ring.weights))
        self.half = half_of(sum(spine.lengths))
        names = list(map(ring.name_at, self.places))
        self.skyline = Skyline(ring.scene, names, ring.weights, spine.lengths, tallest)
        self.flat_parts, self.formulas = [self.skyline.first_lap], CycleFormulas(names)
        for place in self.places:
            self.skyline.offer(place, ring.touchable_pole(place))
        self._names: dict[tuple[int, str, int], Term] = {}  # a pole is named again and again

    @classmethod
    def folded(cls, instance: Instance, tallest: Length | None = None) -> CycleExhibit:
        exhibit = cls(instance, instance.spine(), tallest)
        exhibit.ring.show_spine()
        exhibit.fold()
        return exhibit

    def fold(self) -> None:
        """Stand all poles, on the ring and on the flat cycle."""
        self.ring.raise_poles()
        for place in self.places:
            self.scene.keep(self.looks(place, WAITING))

    def parts(self, plot: Iterable[Part] = (), *, folded: bool = True) -> list[Part]:
        return [*self.ring.parts(folded=folded), *(plot or self.flat_parts)]

    def looks(self, place: int, look: Look, lap: int | None = None) -> Highlights:
        return self.ring.looks(place, look) | self.skyline.looks(place, look, lap)

    def shade(self, place: int) -> Highlights:
        return self.skyline.shade(place)

    def new_stack(self, *, shades: bool = True) -> Stack:
        def row(place: int) -> SideEntry:
            return SideEntry(self.ring.name_at(place), self.show(self.weights[place]))

        return Stack(self.scene, self, row, shades=shades)

    def show_survivors(self, survivors: Collection[int]) -> None:
        """With the skyline that they make, across the cut too."""
        self.flat_parts = [self.skyline.first_lap, self.skyline.wrapped]
        self.scene.keep(survivor_marks(self, self.places, survivors))

    def name(self, place: int, colour: str = "", lap: int = 0) -> Term:
        if (place, colour, lap) not in self._names:
            keys = [("name", self.spine.vertices[place]), self.ring.at(place), ("pole", place)]
            keys += [("foot", place, lap), ("height", place, lap), ("tip", place)]
            self._names[place, colour, lap] = self.board.term(
                self.ring.name_at(place), keys, colour
            )
        return self._names[place, colour, lap]

    def about(self, kind: str, *places: int, lap: int = 0) -> Subject:
        return Subject(kind, tuple(self.spine.vertices[place] for place in places), lap)

    def vertex(self, vertex: int, colour: str = "") -> Term:
        return self.board.term(
            self.ring.names[vertex], [("vertex", vertex), ("name", vertex)], colour
        )

    def behind(self, earlier: int, later: int) -> Length:
        """Clockwise, by the graph's own lengths: the solver shortens an edge that it never uses."""
        lengths = self.spine.lengths
        return sum(
            lengths[earlier:later] if earlier < later else lengths[earlier:] + lengths[:later]
        )

    def trip(self, a: int, b: int, lane: int = 0) -> tuple[Term, Highlights]:
        """From the tip of one pole to that of another: its sum as a term, and its marks."""
        text = self.show.sum([self.weights[a], self.cycle.distance(a, b), self.weights[b]])
        start, end = (a, b) if self.cycle.in_counterclockwise_half(a, of=b) else (b, a)
        marks = self.ring.trip(Route(start, end), text, lane) | self.skyline.trip(start, end, lane)
        return self.board.term(text, marks, LANE_COLOURS[lane]), marks
