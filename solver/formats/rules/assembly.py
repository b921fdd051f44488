"""From a draft to a simple undirected graph, by the rules that all formats share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from typing import Any

import networkx as nx

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.edge_lengths import (
    chosen_column,
    default_column,
    length_choices,
    measured_columns,
    read_lengths,
    unplaced_columns,
    usable,
)
from solver.formats.rules.numerals import NumberReader
from solver.formats.rules.options import Ambiguous, ReadOptions, either
from solver.formats.rules.placement import Placement, find_placement
from solver.formats.rules.spellings import unify_spellings
from solver.formats.rules.vocabulary import VALUE_NAMES, length_names, words
from solver.formats.rules.wording import counted, quote, quote_all
from solver.lengths import Length

TABLES_OF_EDGES = ("edges", "contest", "adjlist")  # where only its name tells a vertex


def assemble(draft: Draft, options: ReadOptions) -> nx.Graph:
    if not draft.vertices:
        raise InputError("The file holds no vertices.")
    limits.check_limit(len(draft.vertices), limits.MAX_VERTICES, "vertices")
    limits.check_limit(len(draft.edges), limits.MAX_EDGES, "edges")
    if draft.format in TABLES_OF_EDGES:
        unify_spellings(draft, options.case)
    numbers = NumberReader(options.decimal, draft.separator, draft.notices)
    choices = length_choices(draft)
    placement = find_placement(draft, numbers)
    lengths = _lengths(draft, options, numbers, placement, choices)

    graph: nx.Graph = nx.Graph()
    graph.graph.update(draft.attributes, notices=draft.notices, length_choices=choices)
    graph.graph.pop("coordinates", None)
    graph.add_nodes_from(draft.vertices)
    _add_labels(graph, draft)
    _add_edges(graph, draft, lengths)
    if placement:
        nx.set_node_attributes(graph, placement.positions, "pos")
        graph.graph["coordinates"] = _coordinate_kind(draft, placement, options)
    return graph


def _lengths(
    draft: Draft,
    options: ReadOptions,
    numbers: NumberReader,
    placement: Placement | None,
    choices: list[str],
) -> list[Length]:
    if not draft.edges:
        return []
    if options.unweighted:
        draft.notices.append("Every edge counts as 1, as chosen.")
        return [1] * len(draft.edges)
    name = chosen_column(draft, options.weight) if options.weight else default_column(draft)
    is_on_map = placement is not None and placement.kind == "geographic"
    measures = [] if options.weight or is_on_map else measured_columns(draft)
    unplaced = [] if name or measures or is_on_map else unplaced_columns(draft)
    values = [n for n in unplaced if words(n) in VALUE_NAMES and not draft.has_vertex_rows]
    if name is None:
        name = next(iter(measures or values), None)
    if name is not None:
        draft.chosen_column = name
        likely = [] if options.weight else [*length_names(choices), *measures]
        rivals = usable(draft, [other for other in likely if other != name and other in choices])
        if rivals or name not in ("weight", draft.length_column):
            hint = f" --weight can choose {quote_all(rivals)} instead." if rivals else ""
            draft.notices.append(f"Edge lengths come from {quote(name)}.{hint}")
        return read_lengths(draft, name, numbers)
    if unplaced and draft.format in TABLES_OF_EDGES:
        draft.question = draft.question or Ambiguous(
            f"No column is named as a length, but there are numbers under {quote_all(unplaced)}.",
            *either("weight", *usable(draft, unplaced)[:3]),
            {"unweighted": True},
        )
    choices = usable(draft, choices)
    hint = f" --weight can take lengths from {quote_all(choices)}." if choices else ""
    if placement and is_on_map:
        draft.notices.append(
            "The file names no edge lengths, so they are great-circle kilometres from latitude "
            f"and longitude.{hint}"
        )
        return placement.edge_distances(draft, "great-circle").tolist()
    if placement:
        hint = f" Positions in a drawing are no lengths.{hint}"
    draft.notices.append(f"The file names no edge lengths, so every edge counts as 1.{hint}")
    return [1] * len(draft.edges)


def _coordinate_kind(draft: Draft, placement: Placement, options: ReadOptions) -> str:
    """Bare positions are taken for a map if the file's own lengths are their kilometres."""
    name = default_column(draft)
    if placement.kind != "plane" or "coordinates" in draft.attributes or name is None:
        return placement.kind
    try:
        lengths = read_lengths(draft, name, NumberReader(options.decimal, draft.separator))
    except InputError:  # the user has chosen other lengths, so these need not be sound
        return placement.kind
    return "geographic" if placement.agrees_with_kilometres(draft, lengths) else placement.kind


def _add_labels(graph: nx.Graph, draft: Draft) -> None:
    labels = {}
    for vertex, attributes in draft.vertices.items():
        if attributes and (label := _label(attributes)) and label != vertex:
            labels[vertex] = label
    if not labels:
        return
    nx.set_node_attributes(graph, labels, "label")
    uses = Counter(labels.get(vertex, vertex) for vertex in graph)
    if shared := [label for label, count in uses.items() if count > 1]:
        draft.notices.append(f"Vertices that share a label stay distinct: {quote_all(shared, 3)}.")


def _label(attributes: dict[str, Any]) -> str:
    for key in ("label", "Label", "name", "Name"):
        value = attributes.get(key)
        if type(value) in (str, int, float) and str(value).strip():
            return str(value)
    return ""


def edge_count(graph: nx.Graph) -> int:
    """Of a graph without loops, a few times sooner than networkx has it."""
    return sum(len(ends) for _, ends in graph.adjacency()) // 2


def _add_edges(graph: nx.Graph, draft: Draft, lengths: list[Length]) -> None:
    for (u, v), length in zip(draft.edges, lengths, strict=True):
        graph.add_edge(u, v, weight=length)
    is_simple = edge_count(graph) == len(draft.edges)  # a loop counts half
    if draft.directed and any(u != v for u, v in draft.edges):
        draft.notices.append("The direction of the edges is ignored.")
    if not is_simple:
        _drop_loops_and_repeats(graph, draft, lengths)


def _drop_loops_and_repeats(graph: nx.Graph, draft: Draft, lengths: list[Length]) -> None:
    shortest: dict[tuple[Hashable, Hashable], Length] = {}
    loops, repeats = [], []
    for index, (edge, length) in enumerate(zip(draft.edges, lengths, strict=True)):
        u, v = edge
        if u == v:
            loops.append(index)
        elif edge in shortest or (v, u) in shortest:
            repeats.append(index)
            known = edge if edge in shortest else (v, u)
            shortest[known] = min(shortest[known], length)
        else:
            shortest[edge] = length
    graph.remove_edges_from(draft.edges[index] for index in loops)
    nx.set_edge_attributes(graph, shortest, "weight")
    if loops:
        first = draft.describe_edge(loops[0])
        draft.notices.append(f"Dropped {counted(len(loops), 'self-loop')}, first the {first}.")
    if repeats:
        draft.notices.append(
            f"Merged {counted(len(repeats), 'parallel edge')}, keeping the shortest between two "
            f"vertices; first the {draft.describe_edge(repeats[0])}."
        )
