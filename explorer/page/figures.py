"""The figure that an address shows, as JSON. No visitor's state goes into it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from explorer.course.drills.exercises import EXERCISES
from explorer.course.drills.goals import GOALS
from explorer.course.page.stock import figure_json
from explorer.course.reader.figures import LISTS, Figure, levels_of, name_of
from explorer.course.reader.model import Course
from explorer.drawing.scene import NOTHING_HELD, Framing
from explorer.instances.changes import read_changes, with_changes
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.lab.trial import try_shortcut
from explorer.lessons.lesson import Lesson
from explorer.page.address import (
    Address,
    part_named,
    read_address,
    read_number,
    read_numbers,
    read_one_of,
)
from explorer.page.languages import catalogue_for, course_for, reread_course
from explorer.page.place import Explore, GraphLink
from explorer.page.work.cache import Wait, is_large_recipe, open_source, shared
from explorer.page.work.what_if import Departure, Variation, WhatIf
from explorer.player.payload import lesson_json
from explorer.text import Catalogue, WordedError, say
from solver import best_shortcut


def figure_at(fields: Address, wait: Wait) -> str:
    """Raises InputError, which names what is wrong with the address."""
    language = fields.get("lang", "")
    reread_course(language)
    if part_named(fields) != "learn":
        return _of_graph(read_address(fields), fields, catalogue_for(language), wait)
    course = course_for(language)
    figure, seed, values = _of_course(fields, course)
    if figure.kind == "lesson" and "change" in fields:
        explore = replace(read_address(fields), graph=GraphLink((), figure.source))
        return _of_graph(explore, fields, course.catalogue, wait)
    key = figure.kind, figure.name, figure.level, figure.graph, seed, values, course.catalogue
    return shared(key, partial(figure_json, figure, course.catalogue, seed, values))


def _of_course(fields: Address, course: Course) -> tuple[Figure, int, tuple[int, ...]]:
    """With its seed and its values."""
    if "tour" in fields:
        return Figure("scene", name_of("scene", fields["tour"], "tour=")), 1, ()
    if "build" in fields:
        goal = read_one_of("build", fields["build"], GOALS)
        return Figure("goal", goal), 1, GOALS[goal].checked(read_numbers(fields, "values"))
    if "practice" in fields:
        exercise = read_one_of("practice", fields["practice"], EXERCISES)
        level = int(read_one_of("level", fields.get("level", "1"), levels_of(exercise)))
        seed = read_number("seed", fields.get("seed", "1"))
        return Figure("drill", exercise, level=level), seed, ()
    if "code" in fields:
        return Figure("code"), 1, ()
    figure = next((page.figure for page in course.pages if page.id == fields["page"]), None)
    if not figure or figure.kind in LISTS:
        raise WordedError(say("address-no-figure", id=fields["page"][:60]))
    return figure, 1, ()


def _of_graph(explore: Explore, fields: Address, catalogue: Catalogue, wait: Wait) -> str:
    too_large = WordedError(say("page-needs-small-graph", most=MAX_LESSON_VERTICES))
    if not explore.source:
        raise WordedError(say("address-gone"))
    if is_large_recipe(explore.source):
        raise too_large
    opened = open_source(explore.source, catalogue, wait)
    if not opened.instance:
        raise too_large
    if explore.tab == "try":
        return lesson_json(_trial(opened.instance, explore, fields), catalogue)
    what_if, wanted = WhatIf(opened, wait), Variation(explore.changes, explore.choice)
    departure = _departure(fields, explore)
    if departure and explore.changes and fields.get("drag"):
        return what_if.glimpse(wanted, departure)
    return what_if.whole(wanted, departure, explore.step)


def _departure(fields: Address, explore: Explore) -> Departure | None:
    """Where the visitor was before a change, as the fields that begin with `from_` say."""
    if "from_step" not in fields:
        return None
    rows = tuple(row - 1 for row in read_numbers(fields, "from_rows"))
    left = Variation(
        read_changes(fields.get("from_change", "")), replace(explore.choice, rows=rows)
    )
    step, back = (read_number(name, fields.get(name) or "0") for name in ("from_step", "from_back"))
    return Departure(left, step, explore.switches.predict, back)


def _trial(unchanged: Instance, explore: Explore, fields: Address) -> Lesson:
    """During a `drag`, it keeps the layout from before the last change."""
    if not unchanged.takes_shortcuts:
        raise WordedError(say("try-has-cycle"))
    instance, held = with_changes(unchanged, explore.changes), NOTHING_HELD
    if fields.get("drag"):
        before = with_changes(unchanged, explore.changes[:-1]).spine()
        held = Framing(before.vertices, before.lengths, {})
    best = best_shortcut(instance.graph, instance.rule).diameter if explore.shows_best else None
    return try_shortcut(instance, explore.chosen_in(instance), best, held)
