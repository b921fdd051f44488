"""The page's address: an instance, a lesson in it, and a step. docs/page.md lists the fields."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Literal, NamedTuple

from explorer.coding.stages import STAGES
from explorer.instances.instance import Instance
from explorer.instances.links import MAX_UNPACKED_BYTES, pack, unpack
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import Idea
from explorer.practice.exercises import EXERCISES
from explorer.practice.goals import GOALS
from explorer.text import parse_number
from solver.errors import InputError
from solver.formats import ReadOptions, write_graph
from solver.generators import Recipe

_RECIPE_NUMBERS = ("n", "seed", "cycle", "low", "high")
_GRAPH_FIELDS = {"g", "random", "sample"}
POSITION_FIELDS = ("step", "predict", "key", "map")  # the player changes these without the server
_FIELDS = {
    *_GRAPH_FIELDS, *_RECIPE_NUMBERS, *POSITION_FIELDS, "shape", "lengths", "rows", "into", "back",
    "tab", "pair", "tour", "practice", "level", "build", "values", "code",
}  # fmt: skip
TOUR_TAB, LESSON_TAB, PRACTICE_TAB = "Tour", "Lesson", "Practice"
TRY_TAB, EDIT_TAB, SURVEY_TAB = "Try a shortcut", "Edit", "Random instances"
TAB_FIELDS = {TRY_TAB: "try", EDIT_TAB: "edit", SURVEY_TAB: "instances"}


class Switches(NamedTuple):
    predict: bool = False
    key: bool = False  # only the key steps
    map: bool = False


@dataclass(frozen=True)
class Address:
    source: Source | None  # None if the address names no graph
    choice: LessonChoice
    step: int
    switches: Switches
    back: int | Literal["try"] | None  # the step, or the tab, from which `into` was entered


def known_fields(fields: Mapping[str, str]) -> dict[str, str]:
    """Mail programs and social sites add fields of their own to a link."""
    return {name: value for name, value in fields.items() if name in _FIELDS}


def source_fields(source: Source, instance: Instance | None) -> dict[str, str] | None:
    """The fields that bring this instance back, or None if it is too large for a link."""
    origin, fields = source.origin, {}
    if isinstance(origin, File) or source.repairs or isinstance(source.lengths, File):
        if not instance or instance.saved_characters > MAX_UNPACKED_BYTES:
            return None
        packed = pack(write_graph(instance.whole()).encode())
        return {"g": packed} if packed else None
    if isinstance(origin, Recipe):
        values, usual = asdict(origin), asdict(Recipe())
        fields["random"] = values.pop("kind")
        always = ("n", "seed", "shape")
        fields |= {k: str(v) for k, v in values.items() if k in always or v != usual[k]}
    else:
        fields["sample"] = origin
    return fields if source.lengths is None else fields | {"lengths": str(source.lengths)}


def lesson_fields(fields: dict[str, str], choice: LessonChoice) -> dict[str, str]:
    lists = {"rows": [row + 1 for row in choice.rows], "into": choice.into}
    return fields | {name: "-".join(map(str, values)) for name, values in lists.items() if values}


def read_address(fields: Mapping[str, str]) -> Address:
    rows = tuple(row - 1 for row in _numbers(fields, "rows"))
    into = _numbers(fields, "into")
    if len(into) not in (0, 2):
        raise InputError("In the address, 'into' must be two numbers, such as 3-7.")
    choice = LessonChoice(rows, (into[0], into[1]) if into else None)
    step, *switches = (_number(name, fields.get(name) or "0") for name in POSITION_FIELDS)
    back: int | Literal["try"] | None = None
    if text := fields.get("back"):
        back = "try" if text == "try" else _number("back", text)
    return Address(_read_source(fields), choice, step, Switches(*map(bool, switches)), back)


@dataclass(frozen=True)
class Practice:
    """What the Practice tab shows. It keeps the choices of the other modes too."""

    mode: Literal["drill", "build", "code", "sheets"] = "drill"
    exercise: str = next(iter(EXERCISES))
    level: int = 1
    seed: int = 1
    goal: str = next(iter(GOALS))
    values: tuple[int, ...] = ()
    stage: str = next(iter(STAGES))

    def fields(self) -> dict[str, str]:
        if self.mode == "drill":
            return {"practice": self.exercise, "level": str(self.level), "seed": str(self.seed)}
        if self.mode == "code":
            return {"code": self.stage}
        if self.mode == "sheets":
            return {"practice": "worksheets"}
        return {"build": self.goal} | (
            {"values": "-".join(map(str, self.values))} if self.values else {}
        )


def read_practice(fields: Mapping[str, str]) -> Practice | None:
    if fields.keys() & _GRAPH_FIELDS or not fields.keys() & {"build", "practice", "code"}:
        return None
    if "code" in fields and not fields.keys() & {"build", "practice"}:
        return Practice("code", stage=_one_of("code", fields["code"] or Practice.stage, STAGES))
    if "build" in fields:
        goal, values = _one_of("build", fields["build"], GOALS), _numbers(fields, "values")
        return Practice("build", goal=goal, values=GOALS[goal].checked(values) if values else ())
    exercise = _one_of("practice", fields["practice"], [*EXERCISES, "worksheets"])
    if exercise == "worksheets":
        return Practice("sheets")
    levels = list(map(str, EXERCISES[exercise].levels))
    level = int(_one_of("level", fields.get("level", "1"), levels))
    return Practice("drill", exercise, level, _number("seed", fields.get("seed", "1")))


def read_tab(fields: Mapping[str, str]) -> str | None:
    tabs = {field: tab for tab, field in TAB_FIELDS.items()}
    return tabs[_one_of("tab", fields["tab"], tabs)] if fields.get("tab") else None


def read_pair(fields: Mapping[str, str], vertices: Sequence[Hashable]) -> tuple[Hashable, ...]:
    numbers = _numbers(fields, "pair")
    if len(set(numbers)) < len(numbers) or len(numbers) > 2 or max([-1, *numbers]) >= len(vertices):
        raise InputError(
            f"In the address, 'pair' must be one or two numbers under {len(vertices)}, such as 0-1."
        )
    return tuple(vertices[number] for number in numbers)


def read_scene(fields: Mapping[str, str]) -> int | None:
    """The scene of the tour that an address names, unless it also names a graph."""
    if "tour" not in fields or fields.keys() & _GRAPH_FIELDS:
        return None
    if (scene := _number("tour", fields["tour"] or "1")) not in list(Idea):
        raise InputError(f"In the address, 'tour' must be from 1 to {len(Idea)}, not {scene}.")
    return scene


def _read_source(fields: Mapping[str, str]) -> Source | None:
    if "g" in fields:
        source = Source(File(unpack(fields["g"]), options=ReadOptions(format="json")))
    elif "random" in fields:
        recipe = Recipe(fields["random"], shape=fields.get("shape", Recipe.shape))
        numbers = {name: _number(name, fields[name]) for name in _RECIPE_NUMBERS if name in fields}
        recipe = replace(recipe, **numbers)  # type: ignore[arg-type]
        recipe.check()
        source = Source(recipe)
    elif "sample" in fields:
        source = Source(fields["sample"])
    else:
        return None
    if "lengths" not in fields:
        return source
    constant = parse_number(fields["lengths"])
    return source.with_lengths(fields["lengths"] if constant is None else constant)


def _one_of(name: str, text: str, known: Collection[str]) -> str:
    if text not in known:
        raise InputError(
            f"In the address, {name!r} must be one of {', '.join(known)}, not {text[:30]!r}."
        )
    return text


def _number(name: str, text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise InputError(f"In the address, {name!r} must be a whole number, not {text[:30]!r}.")
    return int(text)


def _numbers(fields: Mapping[str, str], name: str) -> list[int]:
    return [_number(name, part) for part in fields[name].split("-")] if fields.get(name) else []
