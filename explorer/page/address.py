"""A place as the fields of the page's address, and back. docs/page.md lists the fields."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Literal, cast, get_args

from explorer.experiments.gallery import Gallery
from explorer.experiments.survey import MAX_SEEDS
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.links import MAX_UNPACKED_BYTES, pack, unpack
from explorer.instances.samples import FIRST_SAMPLE
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.page.place import (
    DrillChoice,
    Example,
    Explore,
    GraphLink,
    Learn,
    Part,
    Place,
    SurveyScope,
    Switches,
    Tab,
    Teach,
    WayBack,
)
from explorer.practice.exercises import EXERCISES
from explorer.practice.goals import GOALS
from explorer.text import WordedError, parse_number, say, with_commas
from solver.errors import InputError
from solver.formats import ReadOptions, write_graph
from solver.generators import Recipe

Address = Mapping[str, str]
PartName = Literal["learn", "explore", "teach"]

_RECIPE_NUMBERS = ("n", "seed", "cycle", "low", "high")
# player/place.js tells the parts apart by the same three lists.
GRAPH_NAMES = ("g", "held", "random", "sample")
_COURSE_NAMES = ("page", "tour", "practice", "build", "code")
_LESSON_NAMES = ("step", "predict", "key", "map", "rows", "into", "back", "tab", "pair", "lengths")

_LEARN_FIELDS = (
    *_COURSE_NAMES, "level", "seed", "values", "moment", "step", *Switches._fields, "into", "back",
)  # fmt: skip
LESSON_FIELDS = (*GRAPH_NAMES, *_RECIPE_NUMBERS, "shape", "lengths", "rows", "into")  # which one
_GALLERY_FIELDS = ("gallery", "find", "dozen", "survey")
_FIELDS = {*_LEARN_FIELDS, *LESSON_FIELDS, *_LESSON_NAMES, *_GALLERY_FIELDS, "best", "lang"}
_WORKSHEETS = "worksheets"

EXPLORE_START = Explore(GraphLink.to_sample("first-unicycle"))


def known_fields(fields: Address) -> dict[str, str]:
    """Mail programs and social sites add fields of their own to a link."""
    return {name: value for name, value in fields.items() if name in _FIELDS}


def part_named(fields: Address) -> PartName:
    if fields.keys() & GRAPH_NAMES:
        return "explore"
    course = fields.keys() & _COURSE_NAMES
    if fields.get("practice") == _WORKSHEETS and not course & {"page", "tour", "build"}:
        return "teach"
    return "explore" if not course and fields.keys() & _LESSON_NAMES else "learn"


def read_place(fields: Address) -> Place:
    """Raises InputError, which names the field at fault."""
    part: Part
    match part_named(fields):
        case "learn":
            part = _read_learn(fields)
        case "explore":
            part = read_address(fields)
        case "teach":
            part = Teach()
    return Place(part, fields.get("lang", ""))


def nearest_place(fields: Address) -> Place:
    """What is shown under the message about an address that cannot be read."""
    part: Part = Learn()
    if part_named(fields) == "explore":
        part = EXPLORE_START
        with suppress(InputError):
            part = Explore(_read_graph(fields))
    return Place(part, fields.get("lang", ""))


def fields_of(place: Place) -> dict[str, str]:
    match place.part:
        case Learn(fields):
            own = dict(fields)
        case Explore() as explore:
            own = _explore_fields(explore)
        case Teach():
            own = {"practice": _WORKSHEETS}
    return own | ({"lang": place.language} if place.language else {})


def changes_towards(place: Place, fields: Address) -> dict[str, str | None]:
    """What makes this address that of the place. None takes a field out."""
    wanted = fields_of(place)
    changes = {
        name: wanted.get(name)
        for name in (*wanted, *fields)
        if wanted.get(name) != fields.get(name)
    }
    if changes.keys() & LESSON_FIELDS:
        # The browser may have stepped on in the old lesson, unknown to the server.
        changes["step"] = wanted.get("step")
    return changes


def link_to(source: Source, instance: Instance | None, key: str) -> GraphLink:
    """A graph that is too large for an address is only pointed at, by its key."""
    is_own = isinstance(source.origin, File) or source.repairs or isinstance(source.lengths, File)
    if not is_own:
        return short_link(source)
    is_small = instance and instance.saved_characters <= MAX_UNPACKED_BYTES
    if instance and is_small and (packed := pack(write_graph(instance.whole()).encode())):
        return _read_graph({"g": packed})
    return _read_graph({"held": key})


def short_link(source: Source) -> GraphLink:
    """To a sample or a random instance."""
    if isinstance(source.origin, Recipe):
        values, usual = asdict(source.origin), asdict(Recipe())
        fields = {"random": values.pop("kind")}
        always = ("n", "seed", "shape")
        fields |= {k: str(v) for k, v in values.items() if k in always or v != usual[k]}
    else:
        fields = {"sample": source.origin}
    if source.lengths is not None:
        fields["lengths"] = str(source.lengths)
    return GraphLink(tuple(fields.items()), source)


def _explore_fields(explore: Explore) -> dict[str, str]:
    choice, back = explore.choice, explore.back
    way_back = [*(["try"] if back.to_try else []), *([] if back.step is None else [back.step])]
    fields = {
        "rows": _dashed(row + 1 for row in choice.rows),
        "into": _dashed(choice.into or ()),
        "back": _dashed(way_back) if choice.into else "",
        "tab": "" if explore.tab == "lesson" else explore.tab,
        "pair": _dashed(explore.pair),
        "best": "1" if explore.shows_best else "",
        **(_gallery_fields(explore.gallery) if explore.gallery else {}),
        "survey": _dashed(explore.survey or ()),
        "step": str(explore.step or ""),
        **{name: "1" for name, is_on in explore.switches._asdict().items() if is_on},
    }
    return dict(explore.graph.fields) | {name: value for name, value in fields.items() if value}


def read_address(fields: Address) -> Explore:
    """The address of a place in Explore."""
    rows = tuple(row - 1 for row in _numbers(fields, "rows"))
    into, pair = _numbers(fields, "into"), _numbers(fields, "pair")
    if len(into) not in (0, 2):
        raise WordedError(say("address-two-numbers", name="into"))
    if len(pair) > 2 or len(set(pair)) < len(pair):
        raise WordedError(say("address-pair"))
    step, best, *switches = (
        _number(name, fields.get(name) or "0") for name in ("step", "best", *Switches._fields)
    )
    return Explore(
        _read_graph(fields),
        LessonChoice(rows, (into[0], into[1]) if into else None),
        _read_way_back(fields.get("back", "")),
        step,
        Switches(*map(bool, switches)),
        cast(Tab, _one_of("tab", fields.get("tab") or "lesson", get_args(Tab))),
        tuple(pair),
        bool(best),
        _read_gallery(fields),
        _read_survey(fields),
    )


def _read_way_back(text: str) -> WayBack:
    """A step, "try", or both, as in "try-23"."""
    to_try = text.partition("-")[0] == "try"
    step = text.removeprefix("try").removeprefix("-") if to_try else text
    return WayBack(_number("back", step) if step else None, to_try)


def _read_graph(fields: Address) -> GraphLink:
    if "g" in fields:
        saved = Source(File(unpack(fields["g"]), options=ReadOptions(format="json")))
        own = tuple((name, fields[name]) for name in ("g", "lengths") if name in fields)
        return GraphLink(own, _with_lengths(saved, fields))
    if "held" in fields:
        return GraphLink((("held", fields["held"]),), None)
    if "random" in fields:
        recipe = Recipe(fields["random"], shape=fields.get("shape", Recipe.shape))
        numbers = {name: _number(name, fields[name]) for name in _RECIPE_NUMBERS if name in fields}
        recipe = replace(recipe, **numbers)  # type: ignore[arg-type]
        recipe.check()
        return short_link(_with_lengths(Source(recipe), fields))
    # Released addresses such as ?step=5 name no graph, and mean the first sample.
    return short_link(_with_lengths(Source(fields.get("sample", FIRST_SAMPLE)), fields))


def _with_lengths(source: Source, fields: Address) -> Source:
    if "lengths" not in fields:
        return source
    constant = parse_number(fields["lengths"])
    return source.with_lengths(fields["lengths"] if constant is None else constant)


def _gallery_fields(gallery: Gallery) -> dict[str, str]:
    recipe = gallery.recipe
    names = recipe.kind, recipe.shape, recipe.lengths
    numbers = recipe.n, recipe.seed, recipe.low, recipe.high, recipe.cycle or 0
    return {
        "gallery": _dashed((*names, *numbers)),
        "find": gallery.find,
        "dozen": str(gallery.dozen or ""),
    }


def _read_gallery(fields: Address) -> Gallery | None:
    if not any(fields.get(name) for name in ("gallery", "find", "dozen")):
        return None
    example = _gallery_fields(Gallery())["gallery"]
    text = fields.get("gallery") or example
    if text.count("-") != example.count("-"):
        raise WordedError(say("address-gallery", example=example))
    kind, shape, lengths, *numbers = text.split("-")
    n, seed, low, high, cycle = (_number("gallery", each) for each in numbers)
    ring = cycle if cycle and kind == "unicycle" else None
    recipe = Recipe(kind, n, seed, shape, ring, low, high, lengths)
    gallery = Gallery(recipe, fields.get("find", ""), _number("dozen", fields.get("dozen") or "0"))
    gallery.check()
    return gallery


def _read_survey(fields: Address) -> SurveyScope | None:
    numbers = _numbers(fields, "survey")
    if not numbers:
        return None
    if len(numbers) == len(SurveyScope._fields):
        seeds, smallest, largest = numbers
        if 1 <= seeds <= MAX_SEEDS and 3 <= smallest <= largest <= MAX_LESSON_VERTICES:
            return SurveyScope(seeds, smallest, largest)
    raise WordedError(say("address-survey", example=_dashed(SurveyScope())))


def _read_learn(fields: Address) -> Learn:
    learn = Learn(tuple((name, value) for name, value in fields.items() if name in _LEARN_FIELDS))
    if "tour" in fields:
        return learn
    if "build" in fields:
        goal, values = _one_of("build", fields["build"], GOALS), _numbers(fields, "values")
        return replace(learn, goal=Example(goal, GOALS[goal].checked(values) if values else ()))
    if "practice" in fields:
        exercise = _one_of("practice", fields["practice"], EXERCISES)
        levels = list(map(str, EXERCISES[exercise].levels))
        level = int(_one_of("level", fields.get("level", "1"), levels))
        seed = _number("seed", fields.get("seed", "1"))
        return replace(learn, drill=DrillChoice(exercise, level, seed))
    return learn


def _one_of(name: str, text: str, known: Collection[str]) -> str:
    if text not in known:
        choices = with_commas(known)
        raise WordedError(say("address-one-of", name=name, known=choices, given=repr(text[:30])))
    return text


def _number(name: str, text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise WordedError(say("address-number", name=name, given=repr(text[:30])))
    return int(text)


def _numbers(fields: Address, name: str) -> list[int]:
    return [_number(name, part) for part in fields[name].split("-")] if fields.get(name) else []


def _dashed(values: Iterable[object]) -> str:
    return "-".join(map(str, values))
