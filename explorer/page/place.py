"""Where a visitor is, and the moves from one place to the next. `address` reads and writes it."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from explorer.instances.changes import Change
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.source import Source
from explorer.lab.gallery import Gallery
from explorer.lab.survey import Survey, least_size
from explorer.lab.survey_plot import PlotChoice
from explorer.lessons.choice import LessonChoice
from explorer.lessons.on_screen import Detail
from explorer.text import WordedError, say
from solver.generators import MAX_SEED, Recipe

Tab = Literal["lesson", "try", "edit", "instances"]


@dataclass(frozen=True)
class Teach:
    """Sheets and marking."""


@dataclass(frozen=True)
class GraphLink:
    """A graph with its shortcut lengths, as the fields of an address."""

    fields: tuple[tuple[str, str], ...]
    source: Source | None = field(compare=False)  # None if the fields only point at it

    @staticmethod
    def to_sample(stem: str) -> GraphLink:
        return GraphLink((("sample", stem),), Source(stem))

    @property
    def is_whole(self) -> bool:
        """Whether another visitor can open it. A graph may be too large for an address."""
        return self.source is not None


class Switches(NamedTuple):
    predict: bool = False
    key: bool = False  # only the key steps
    map: bool = False


class SurveyScope(NamedTuple):
    seeds: int = 200
    smallest: int = 10
    largest: int = 50


@dataclass(frozen=True)
class Explore:
    graph: GraphLink
    choice: LessonChoice = field(default_factory=LessonChoice)
    back: str = ""  # from where a shortcut's lesson was entered: a step, "try", or both
    step: int = 0
    switches: Switches = field(default_factory=Switches)
    tab: Tab = "lesson"
    pair: tuple[int, ...] = ()  # up to two chosen vertices, by their place in the graph's order
    shows_best: bool = False
    gallery: Gallery | None = None  # until it is set, it follows the graph
    survey: SurveyScope | None = None  # of the gallery's generator, which is then shown as a plot
    changes: tuple[Change, ...] = ()  # to the graph's lengths, the latest last
    plot: PlotChoice = field(default_factory=PlotChoice)
    detail: Detail | None = None  # of the step

    @property
    def source(self) -> Source | None:
        return self.graph.source

    @property
    def shown_gallery(self) -> Gallery:
        if self.gallery:
            return self.gallery
        origin = self.source.origin if self.source else None
        if isinstance(origin, Recipe) and origin.n <= MAX_LESSON_VERTICES:
            return Gallery(origin)
        return Gallery()

    @property
    def shown_survey(self) -> Survey | None:
        if not self.survey:
            return None
        seeds, smallest, largest = self.survey
        recipe = self.shown_gallery.recipe
        sizes = range(max(smallest, least_size(recipe)), max(largest, least_size(recipe)) + 1)
        return Survey(recipe, sizes, min(seeds, MAX_SEED + 1 - recipe.seed), is_spread=True)

    def chosen_in(self, instance: Instance) -> tuple[Hashable, ...]:
        vertices = list(instance.graph)
        if max(self.pair, default=0) >= len(vertices):
            raise WordedError(say("address-no-vertex", vertices=len(vertices)))
        return tuple(vertices[number] for number in self.pair)

    def with_gallery_kept(self) -> Explore:
        """So that opening one of its instances does not change it."""
        return replace(self, gallery=self.shown_gallery)

    def with_generator(self, recipe: Recipe) -> Explore:
        return replace(self, gallery=self.shown_gallery.with_recipe(recipe))

    def with_graph(self, graph: GraphLink) -> Explore:
        """What was about the old graph goes, and the visitor's settings stay."""
        return replace(self.at_start(), graph=graph, pair=(), shows_best=False, changes=())

    def at_start(self) -> Explore:
        return replace(self, choice=LessonChoice(), back="", step=0, detail=None)


Part = Explore | Teach  # Learn is a page of its own


@dataclass(frozen=True)
class Place:
    part: Part
    language: str = ""  # empty unless the visitor has chosen one
