"""A place as the fields of the page's address, and back. docs/page.md lists the fields."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Literal, cast, get_args

from explorer.instances.changes import read_changes, write_changes
from explorer.instances.instance import Instance
from explorer.instances.links import MAX_UNPACKED_BYTES, pack, unpack
from explorer.instances.samples import FIRST_SAMPLE
from explorer.instances.source import File, Source
from explorer.lab.findings import FINDINGS
from explorer.lab.gallery import Gallery
from explorer.lab.quantities import QUANTITIES
from explorer.lab.question import parse_question
from explorer.lab.survey import MAX_PAGE_VERTICES, MAX_SEEDS
from explorer.lab.survey_plot import GUIDES, LOG_AXES, NO_GUIDE, PlotChoice
from explorer.lessons.choice import LessonChoice
from explorer.lessons.on_screen import Detail, DetailKind
from explorer.page.place import Explore, GraphLink, Place, SurveyScope, Switches, Tab, Teach
from explorer.text import WordedError, parse_number, say, with_commas
from solver.errors import InputError
from solver.formats import write_graph
from solver.generators import Recipe

Address = Mapping[str, str]
PartName = Literal["learn", "explore", "teach"]

_RECIPE_NUMBERS = ("n", "seed", "cycle", "low", "high")
# app_place.js tells the parts apart by the same three lists.
GRAPH_NAMES = ("g", "held", "random", "sample")
_COURSE_NAMES = ("page", "tour", "practice", "build", "code")
_LESSON_NAMES = *Switches._fields, "step", "rows", "into", "back", "tab", "pair", "lengths", "where"

GRAPH_FIELDS = (*GRAPH_NAMES, *_RECIPE_NUMBERS, "shape", "lengths", "change")
LESSON_FIELDS = (*GRAPH_FIELDS, "rows", "into")  # these say which lesson it is
_GALLERY_FIELDS = ("gallery", "find", "dozen", "survey", "plot")
FIELDS = {*_COURSE_NAMES, *LESSON_FIELDS, *_LESSON_NAMES, *_GALLERY_FIELDS, "best", "show", "lang"}
_WORKSHEETS = "worksheets"
_SMALL_FIRST = "small"  # as `find`, beside a question that has no name

EXPLORE_START = Explore(GraphLink.to_sample("first-unicycle"))


def known_fields(fields: Address) -> dict[str, str]:
    """Mail programs and social sites add fields of their own to a link."""
    return {name: value for name, value in fields.items() if name in FIELDS}


def part_named(fields: Address) -> PartName | None:
    """None for a bare address."""
    if fields.keys() & GRAPH_NAMES:
        return "explore"
    course = fields.keys() & _COURSE_NAMES
    if fields.get("practice") == _WORKSHEETS and not course & {"page", "tour", "build"}:
        return "teach"
    if course:
        return "learn"
    return "explore" if fields.keys() & _LESSON_NAMES else None


def read_place(fields: Address) -> Place:
    """Raises InputError, which names the field at fault."""
    part = Teach() if part_named(fields) == "teach" else read_address(fields)
    return Place(part, fields.get("lang", ""))


def nearest_place(fields: Address) -> Place:
    """What is shown under the message about an address that cannot be read."""
    part = EXPLORE_START
    with suppress(InputError):
        part = Explore(_read_graph(fields))
    with suppress(InputError):
        part = replace(part, tab=_read_tab(fields))
    return Place(part, fields.get("lang", ""))


def fields_of(place: Place) -> dict[str, str]:
    part = place.part
    own = _explore_fields(part) if isinstance(part, Explore) else {"practice": _WORKSHEETS}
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
        changes |= {name: wanted.get(name) for name in ("step", "show")}
    return changes


def link_to(source: Source, instance: Instance | None, key: str) -> GraphLink:
    """A graph that is too large for an address is only pointed at, by its key."""
    has_file = isinstance(source.origin, File) or isinstance(source.lengths, File)
    if not (has_file or source.repairs or source.changes):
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
    fields = {
        "change": write_changes(explore.changes),
        "rows": _dashed(row + 1 for row in choice.rows),
        "into": _dashed(choice.into or ()),
        "back": back if choice.into else "",
        "tab": "" if explore.tab == "lesson" else explore.tab,
        "pair": _dashed(explore.pair),
        "best": "1" if explore.shows_best else "",
        **(_gallery_fields(explore.gallery) if explore.gallery else {}),
        "survey": _dashed(explore.survey or ()),
        "plot": "" if explore.plot == PlotChoice() else _dashed(explore.plot),
        "step": str(explore.step or ""),
        "show": _dashed(explore.detail or ()),
        **{name: "1" for name, is_on in explore.switches._asdict().items() if is_on},
    }
    return dict(explore.graph.fields) | {name: value for name, value in fields.items() if value}


def read_address(fields: Address) -> Explore:
    """The address of a place in Explore."""
    rows = tuple(row - 1 for row in read_numbers(fields, "rows"))
    into, pair = read_numbers(fields, "into"), read_numbers(fields, "pair")
    if len(into) not in (0, 2):
        raise WordedError(say("address-two-numbers", name="into"))
    if len(pair) > 2 or len(set(pair)) < len(pair):
        raise WordedError(say("address-pair"))
    step, best, *switches = (
        read_number(name, fields.get(name) or "0") for name in ("step", "best", *Switches._fields)
    )
    graph = _read_graph(fields)
    return Explore(
        graph,
        LessonChoice(rows, (into[0], into[1]) if into else None),
        fields.get("back", "")[:20],
        step,
        Switches(*map(bool, switches)),
        _read_tab(fields),
        tuple(pair),
        bool(best),
        _read_gallery(fields, graph),
        _read_survey(fields),
        read_changes(fields.get("change", "")),
        plot=_read_plot(fields),
        detail=_read_detail(fields.get("show", "")),
    )


def _read_tab(fields: Address) -> Tab:
    is_only_a_question = "where" in fields and not fields.keys() & GRAPH_NAMES
    usual = "instances" if is_only_a_question else "lesson"
    return cast(Tab, read_one_of("tab", fields.get("tab") or usual, get_args(Tab)))


def _read_detail(text: str) -> Detail | None:
    """Such as "why-2"."""
    if not text:
        return None
    kind, _, number = text.partition("-")
    known = cast(DetailKind, read_one_of("show", kind, get_args(DetailKind)))
    return Detail(known, read_number("show", number))


def _read_graph(fields: Address) -> GraphLink:
    if "g" in fields:
        saved = Source.saved(unpack(fields["g"]))
        own = tuple((name, fields[name]) for name in ("g", "lengths") if name in fields)
        return GraphLink(own, _with_lengths(saved, fields))
    if "held" in fields:
        return GraphLink((("held", fields["held"]),), None)
    if "random" in fields:
        recipe = Recipe(fields["random"], shape=fields.get("shape", Recipe.shape))
        numbers = {
            name: read_number(name, fields[name]) for name in _RECIPE_NUMBERS if name in fields
        }
        recipe = replace(recipe, **numbers)  # type: ignore[arg-type]
        recipe.check()
        return short_link(_with_lengths(Source(recipe), fields))
    if part_named(fields) != "explore":
        return EXPLORE_START.graph
    # Links such as ?step=5 name no graph, and mean the first tree.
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
    find = (gallery.finding or _SMALL_FIRST) if gallery.is_small_first else ""
    return {
        "gallery": _dashed((*names, *numbers)),
        "find": find,
        "where": str(gallery.question) if find in ("", _SMALL_FIRST) else "",
        "dozen": str(gallery.dozen or ""),
    }


def _read_gallery(fields: Address, graph: GraphLink) -> Gallery | None:
    if not any(fields.get(name) for name in ("gallery", "find", "where", "dozen")):
        return None
    find, where = fields.get("find", ""), fields.get("where", "")
    follows_graph = where and not fields.get("gallery")
    recipe = Explore(graph).shown_gallery.recipe if follows_graph else _read_generator(fields)
    question = parse_question(where, recipe.kind)
    if find not in ("", _SMALL_FIRST):
        if find not in FINDINGS[recipe.kind]:
            raise WordedError(say("gallery-unknown-finding", given=f"{find!r:.40}"))
        question = question or FINDINGS[recipe.kind][find].question
    dozen = read_number("dozen", fields.get("dozen") or "0")
    gallery = Gallery(recipe, question, bool(find and question), dozen)
    gallery.check()
    return gallery


def _read_generator(fields: Address) -> Recipe:
    example = _gallery_fields(Gallery())["gallery"]
    text = fields.get("gallery") or example
    if text.count("-") != example.count("-"):
        raise WordedError(say("address-gallery", example=example))
    kind, shape, lengths, *numbers = text.split("-")
    n, seed, low, high, cycle = (read_number("gallery", each) for each in numbers)
    ring = cycle if cycle and kind == "unicycle" else None
    recipe = Recipe(kind, n, seed, shape, ring, low, high, lengths)
    recipe.check()
    return recipe


def _read_plot(fields: Address) -> PlotChoice:
    """Parts at its end may be left out."""
    keys = dict.fromkeys(key for table in QUANTITIES.values() for key in table)
    known = keys, keys, (NO_GUIDE, *GUIDES), LOG_AXES
    parts = fields["plot"].split("-", len(known) - 1) if fields.get("plot") else []
    return PlotChoice(*(read_one_of("plot", *each) for each in zip(parts, known, strict=False)))


def _read_survey(fields: Address) -> SurveyScope | None:
    numbers = read_numbers(fields, "survey")
    if not numbers:
        return None
    if len(numbers) == len(SurveyScope._fields):
        seeds, smallest, largest = numbers
        if 1 <= seeds <= MAX_SEEDS and 3 <= smallest <= largest <= MAX_PAGE_VERTICES:
            return SurveyScope(seeds, smallest, largest)
    raise WordedError(say("address-survey", example=_dashed(SurveyScope())))


def read_one_of(name: str, text: str, known: Collection[str]) -> str:
    if text not in known:
        choices = with_commas(known)
        raise WordedError(say("address-one-of", name=name, known=choices, given=repr(text[:30])))
    return text


def read_number(name: str, text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise WordedError(say("address-number", name=name, given=repr(text[:30])))
    return int(text)


def read_numbers(fields: Address, name: str) -> list[int]:
    return [read_number(name, part) for part in fields[name].split("-")] if fields.get(name) else []


def _dashed(values: Iterable[object]) -> str:
    return "-".join(map(str, values))
