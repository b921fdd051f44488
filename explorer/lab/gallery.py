"""Random instances by the dozen, each drawn with its answer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from explorer.drawing.miniature import Miniature
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.lab.findings import FINDINGS
from explorer.lessons.unicycle.exhibit import survivors_in
from explorer.text import Text, WordedError, distinct, number, say
from solver import events
from solver.generators import MAX_SEED, Recipe, generate
from solver.shortcut import find_shortcut
from solver.unicycle import diameter, find_diameter

DOZEN = 12
SEEDS_OF_EACH_SIZE, SIZES = 100, 22  # that are tried for a finding
_QUICK_PATH = 100  # vertices on a longest path. The search takes their square


@dataclass(frozen=True)
class Gallery:
    """The recipe's instances from its seed on. With a finding, the smallest such instances."""

    recipe: Recipe = field(default_factory=Recipe)
    find: str = ""
    dozen: int = 0  # how many dozens come before the one on show

    def check(self) -> None:
        self.recipe.check()
        if self.recipe.n > MAX_LESSON_VERTICES:
            raise WordedError(say("gallery-too-large", most=MAX_LESSON_VERTICES))
        if self.find and self.find not in self.findings():
            raise WordedError(say("gallery-unknown-finding", given=f"{self.find!r:.40}"))
        if not self.seeds():
            raise WordedError(say("gallery-no-seeds", first=str(self.recipe.seed)))

    def is_quick(self) -> bool:
        """Whether the dozen costs no more than one large lesson, to judge by its first instance."""
        if self.find:
            return False
        if self.recipe.kind == "unicycle" or self.recipe.n <= _QUICK_PATH:
            return True
        return len(diameter(generate(self.recipe)).path) <= _QUICK_PATH

    def findings(self) -> list[str]:
        return [name for name, finding in FINDINGS.items() if self.recipe.kind in finding.kinds]

    def with_recipe(self, recipe: Recipe) -> Gallery:
        """From its first dozen, and still with the finding if the new kind of graph can have it."""
        gallery = Gallery(recipe)
        return replace(gallery, find=self.find) if self.find in gallery.findings() else gallery

    def turned(self, by: int) -> Gallery:
        """To another dozen, as far as there are seeds."""
        other = replace(self, dozen=max(0, self.dozen + by))
        return other if other.seeds() else self

    def seeds(self) -> range:
        """Those on show, or with a finding those that are tried."""
        first, count = self.recipe.seed + DOZEN * self.dozen, DOZEN
        if self.find:
            first, count = self.recipe.seed, SEEDS_OF_EACH_SIZE
        return range(first, min(first + count, MAX_SEED + 1))

    def sizes(self) -> range:
        """Those that are tried for a finding."""
        least = self.recipe.cycle or 3
        return range(least, min(least + SIZES, MAX_LESSON_VERTICES + 1))


class Card(NamedTuple):
    recipe: Recipe
    svg: str
    line: Text


def make_cards(
    gallery: Gallery, hides_answers: bool = False, progress: events.Progress = None
) -> list[Card]:
    gallery.check()
    if not gallery.find:
        recipes = (replace(gallery.recipe, seed=seed) for seed in gallery.seeds())
        return [make_card(recipe, hides_answers) for recipe in recipes]
    start = min(DOZEN * gallery.dozen, SIZES * SEEDS_OF_EACH_SIZE)
    cards = []
    for recipe, line in islice(_smallest(gallery, progress), start, start + DOZEN):
        card = make_card(recipe, hides_answers)
        cards.append(card if hides_answers else card._replace(line=line))
    return cards


def _smallest(gallery: Gallery, progress: events.Progress) -> Iterator[tuple[Recipe, Text]]:
    sizes, tell = gallery.sizes(), FINDINGS[gallery.find].tell
    for done, n in enumerate(sizes):
        if progress:
            progress(done / len(sizes))
        for seed in gallery.seeds():
            recipe = replace(gallery.recipe, n=n, seed=seed)
            if line := tell(Instance(generate(recipe))):
                yield recipe, line


def make_card(recipe: Recipe, hides_answer: bool = False) -> Card:
    instance = Instance(generate(recipe))
    drawing = Miniature(instance, instance.spine(), on_map=recipe.shape == "points")
    line: Text = ""
    if hides_answer:
        drawing.draw_graph()
    elif instance.takes_shortcuts:
        line = _draw_best_shortcut(instance, drawing)
    else:
        line = _draw_diameter(instance, drawing)
    return Card(recipe, drawing.svg(), line)


def _draw_best_shortcut(instance: Instance, drawing: Miniature) -> Text:
    """By the paper's method, so that among equally good edges it shows that of the lesson."""
    best = find_shortcut(instance.graph, instance.rule, method="paper")
    drawing.draw_graph()
    if best.edge is None:
        return say("gallery-no-gain", diameter=number(best.diameter))
    x, y = map(list(instance.graph).index, best.edge)
    drawing.draw_shortcut(x, y)
    before, after = distinct(best.original_diameter, best.diameter, least_digits=4)
    return say("gallery-gain", before=before, after=after)


def _draw_diameter(instance: Instance, drawing: Miniature) -> Text:
    trace: list[events.Event] = []
    found = find_diameter(instance.indexed(), trace.append)
    survivors = survivors_in(trace)
    drawing.draw_graph(survivors)
    drawing.draw_trip(list(map(list(instance.graph).index, found.path)))
    return say("gallery-diameter", diameter=number(found.length), survivors=len(survivors))
