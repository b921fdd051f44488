"""Random instances by the dozen, each drawn with its answer."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from explorer.drawing.miniature import Miniature
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.lab.findings import FINDINGS
from explorer.lab.quantities import OF_BEST_EDGES, QUANTITIES
from explorer.lab.question import NO_QUESTION, Question
from explorer.lab.survey import MAX_SEEDS, Survey
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import Text, WordedError, distinct, number, say
from solver import all_best_shortcuts
from solver.generators import MAX_SEED, Recipe, generate
from solver.lengths import Length
from solver.shortcut import shortcut_of_the_paper

Values = tuple[tuple[str, Length], ...]

DOZEN = 12
SEEDS_OF_EACH_SIZE, SIZES = 100, 22  # that are tried when small sizes come first
_MOST_EDGES_DRAWN = 8


@dataclass(frozen=True)
class Gallery:
    """The recipe's instances from its seed on, or those of them that meet a question."""

    recipe: Recipe = field(default_factory=Recipe)
    question: Question = NO_QUESTION
    is_small_first: bool = False  # in place of the recipe's size, if there is a question
    dozen: int = 0  # how many dozens come before the one on show

    def check(self) -> None:
        self.recipe.check()
        if self.recipe.n > MAX_LESSON_VERTICES:
            raise WordedError(say("gallery-too-large", most=MAX_LESSON_VERTICES))
        if not self.seeds():
            raise WordedError(say("gallery-no-seeds", first=str(self.recipe.seed)))

    @property
    def finding(self) -> str:
        """The name of its question, if that is a ready-made one."""
        findings = FINDINGS[self.recipe.kind]
        return next((name for name in findings if findings[name].question == self.question), "")

    def with_recipe(self, recipe: Recipe) -> Gallery:
        """From its first dozen, and with as much of the question as that kind of graph allows."""
        finding = FINDINGS[recipe.kind].get(self.finding)
        question = finding.question if finding else self.question.about(recipe.kind)
        return Gallery(recipe, question, self.is_small_first and bool(question))

    def turned(self, by: int) -> Gallery:
        """To another dozen, as far as there are seeds."""
        other = replace(self, dozen=max(0, self.dozen + by))
        return other if other.seeds() else self

    def seeds(self) -> range:
        """Those on show, or with a question those that are tried."""
        first, count = self.recipe.seed + DOZEN * self.dozen, DOZEN
        if self.question:
            first = self.recipe.seed
            count = SEEDS_OF_EACH_SIZE if self.is_small_first else MAX_SEEDS
        return range(first, min(first + count, MAX_SEED + 1))

    def sizes(self) -> range:
        least, count = (
            (self.recipe.cycle or 3, SIZES) if self.is_small_first else (self.recipe.n, 1)
        )
        return range(least, min(least + count, MAX_LESSON_VERTICES + 1))

    def search(self) -> Survey:
        return Survey(self.recipe, self.sizes(), len(self.seeds()), self.question, is_brief=True)


class Card(NamedTuple):
    recipe: Recipe
    svg: str
    line: Text = ""
    values: tuple[Text, ...] = ()  # of the question's quantities


def make_card(recipe: Recipe, values: Values = (), hides_answer: bool = False) -> Card:
    """`values` are those of a question's quantities."""
    instance = Instance(generate(recipe))
    drawing = Miniature(instance, instance.spine(), on_map=recipe.shape == "points")
    if hides_answer:
        drawing.draw_graph()
        return Card(recipe, drawing.svg())
    if instance.takes_shortcuts:
        is_about_all = any(key in OF_BEST_EDGES for key, _ in values)
        line = _draw_best_shortcuts(instance, drawing, is_about_all)
    else:
        line = _draw_diameter(instance, drawing)
    table = QUANTITIES[recipe.kind]
    told = (say("gallery-value", name=table[key].name, value=number(x)) for key, x in values)
    return Card(recipe, drawing.svg(), line, tuple(told))


def _draw_best_shortcuts(instance: Instance, drawing: Miniature, is_about_all: bool) -> Text:
    """Among equally good edges, that of the lesson is always drawn."""
    best = shortcut_of_the_paper(instance.graph, instance.rule)
    drawing.draw_graph()
    if best.edge is None:
        return say("gallery-no-gain", diameter=number(best.diameter))
    ties = all_best_shortcuts(instance.graph, instance.rule) if is_about_all else ()
    others = (tie.edge for tie in ties if tie.edge and tie.edge != best.edge)
    for edge in best.edge, *islice(others, _MOST_EDGES_DRAWN - 1):
        drawing.draw_shortcut(*map(list(instance.graph).index, edge))
    before, after = distinct(best.original_diameter, best.diameter, least_digits=4)
    return say("gallery-gain", before=before, after=after)


def _draw_diameter(instance: Instance, drawing: Miniature) -> Text:
    trace = CycleTrace(instance)
    drawing.draw_graph(trace.survivors)
    drawing.draw_trip(trace.longest_way)
    diameter = number(trace.result.length)
    return say("gallery-diameter", diameter=diameter, survivors=len(trace.survivors))
