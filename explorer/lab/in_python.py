"""Behind `explorer.measure`, `survey` and `shrink`: it checks what a program passes."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable
from contextlib import closing
from dataclasses import fields
from functools import partial
from itertools import islice
from numbers import Integral
from typing import TYPE_CHECKING, Any

import networkx as nx
from tqdm import tqdm

from explorer.instances.given import instance_of, rule_of
from explorer.lab import shrinking
from explorer.lab.measured import measured
from explorer.lab.quantities import all_values
from explorer.lab.question import parse_question
from explorer.lab.survey import Row, Survey, overruled, plan_survey, run_survey
from explorer.text import ENGLISH, Text, WordedError, say, with_commas
from solver.generators import MAX_VERTICES, Recipe, generate
from solver.lengths import Length, as_length

if TYPE_CHECKING:
    import pandas as pd

_SETTINGS = [field.name for field in fields(Recipe) if field.name not in ("kind", "n")]


def measure(graph: nx.Graph, lengths: Any) -> dict[str, Length]:
    return all_values(measured(graph, _lengths_in_force(graph, lengths)))


def _lengths_in_force(graph: nx.Graph, lengths: Any) -> Any:
    """The same as in the graph's lesson. None for a unicycle graph."""
    instance = instance_of(graph)
    if instance.takes_shortcuts:
        return instance.rule if lengths is None else lengths
    if lengths is not None:
        raise WordedError(say("export-lengths-need-tree"))
    return None


def shrink(given: nx.Graph, holds: Any, lengths: Any) -> nx.Graph:
    lengths = _lengths_in_force(given, lengths)
    graph = given.copy()
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    for *_, data in graph.edges(data=True):
        data["weight"] = as_length(data.get("weight", 1), "an edge")
    graph.graph.pop("shortcut_lengths", None)
    if lengths is not None:
        graph.graph["shortcut_lengths"] = rule_of(lengths, given)
    if name := graph.graph.get("name"):
        graph.graph["name"] = ENGLISH.say("question-shrunk-from", name=str(name))
    if not callable(holds):
        question = parse_question(_as_text(holds), "unicycle" if lengths is None else "tree")
        holds = partial(shrinking.meets, question)
    return shrinking.shrink(graph, holds)


def survey(kind: str, n: Any, seeds: Any, where: Any, settings: dict[str, Any]) -> pd.DataFrame:
    import pandas as pd

    recipe = _recipe(kind, settings)
    each = (
        islice(n, MAX_VERTICES + 1) if isinstance(n, Iterable) and not isinstance(n, str) else [n]
    )
    sizes = [_whole("n", size) for size in each]
    text = "" if where is None or callable(where) else _as_text(where)
    plan = plan_survey(recipe, sizes, _whole("seeds", seeds), text)
    if notice := overruled(recipe, min(sizes)):
        _warn(notice)
    rows = _rows(plan, where if callable(where) else None)
    return pd.DataFrame(rows, columns=plan.columns, dtype=None if rows else int)


def _rows(plan: Survey, holds: shrinking.Holds | None) -> list[Row]:
    rows: list[Row] = []
    is_watched = "ipykernel" in sys.modules or (sys.stderr and sys.stderr.isatty())
    bar, tried = tqdm(total=plan.count, delay=0.7, leave=False, disable=not is_watched), 0
    try:
        with bar, closing(run_survey(plan)) as batches:
            for batch in batches:
                rows += (r for r in batch.rows if not holds or holds(generate(plan.recipe_of(r))))
                tried += batch.tried
                bar.update(batch.tried)
    except KeyboardInterrupt:
        _warn(say("survey-interrupted", tried=tried, count=plan.count), depth=5)
    return rows


def _warn(text: Text, depth: int = 4) -> None:
    warnings.warn(ENGLISH.text(text), stacklevel=depth)


def _recipe(kind: str, settings: dict[str, Any]) -> Recipe:
    for name, value in settings.items():
        if name not in _SETTINGS:
            known = with_commas(_SETTINGS)
            raise WordedError(say("survey-unknown-setting", given=f"{name!r:.40}", known=known))
        if name not in ("shape", "lengths") and (name, value) != ("cycle", None):
            settings[name] = _whole(name, value)
    return Recipe(kind, **settings)


def _whole(name: str, value: Any) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise WordedError(say("survey-not-whole", name=name, given=f"{value!r:.40}"))
    return int(value)


def _as_text(question: Any) -> str:
    if not isinstance(question, str):
        raise WordedError(say("question-not-text", given=f"{question!r:.40}"))
    return question
