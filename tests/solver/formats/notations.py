"""Ways to type or print a tree. Each takes one whose vertices count up, parents first."""

import json
import pprint

import networkx as nx
import numpy as np
import pandas as pd


def triples(tree):
    return list(tree.edges(data="weight"))


def lines(tree, form, glue="\n"):
    return glue.join(
        form.format(k=k, u=u, v=v, w=w) for k, (u, v, w) in enumerate(triples(tree), 1)
    )


def lists(tree, head, neighbour, glue, *, both_ways=True):
    def row(u):
        ends = [v for v in tree[u] if both_ways or list(tree).index(v) > list(tree).index(u)]
        return head.format(u) + glue.join(neighbour.format(v, tree[u][v]["weight"]) for v in ends)

    return "\n".join(map(row, tree))


def parents(tree):
    return dict(nx.bfs_predecessors(tree, next(iter(tree))))


def parent_array(tree, mark):
    return [parents(tree).get(v, mark) for v in tree]


def parent_table(tree, mark, header="id,parent,length\n"):
    above = parents(tree)
    rows = (
        f"{v},{above[v]},{tree[v][above[v]]['weight']}" if v in above else f"{v},{mark},"
        for v in tree
    )
    return header + "\n".join(rows)


def parent_frame(tree):
    above = parents(tree)
    rows = [(v, above.get(v), tree[v][above[v]]["weight"] if v in above else None) for v in tree]
    return pd.DataFrame(rows, columns=["id", "parent", "length"])


def matrix(tree, dtype=int):
    return nx.to_numpy_array(tree, dtype=dtype)


def lengths(tree):
    return {u: {v: tree[u][v]["weight"] for v in tree[u]} for u in tree}


def braces(value):
    return json.dumps(value).replace("[", "{").replace("]", "}")


def newick(tree, support=""):
    def below(u, parent):
        children = [
            f"{below(v, u)}:{tree[u][v]['weight']}{support}" for v in tree[u] if v != parent
        ]
        return (f"({','.join(children)})" if children else "") + str(u)

    return below(next(iter(tree)), None) + ";"


def cytoscape_list(tree):
    elements = nx.cytoscape_data(tree)["elements"]
    return json.dumps(elements["nodes"] + elements["edges"])


# Each key says for which names the notation serves: words, numbers from 0, or from 1.
ANY, NUMBERS, FROM_0, FROM_1, WORDS = (0, 1, "A"), (0, 1), (0,), (1,), ("A",)
WEIGHTED = {
    "Python triples": (ANY, lambda t: str(triples(t))),
    "assigned triples": (ANY, lambda t: f"edges = {pprint.pformat(triples(t), width=20)}"),
    "a tuple of triples": (ANY, lambda t: str(tuple(triples(t)))),
    "a set of triples": (ANY, lambda t: "{" + str(triples(t))[1:-1] + "}"),
    "a triple in each line": (ANY, lambda t: lines(t, "({u!r}, {v!r}, {w}),")),
    "triples in one line": (ANY, lambda t: lines(t, "({u}, {v}, {w})", ", ")),
    "JSON triples": (ANY, lambda t: json.dumps(triples(t), indent=1)),
    "LeetCode": (NUMBERS, lambda t: f"Input: n = {len(t)}, edges = {json.dumps(triples(t))}"),
    "edges beside weights": (
        ANY,
        lambda t: f"edges = {list(t.edges)}\nweights = {[w for *_, w in triples(t)]}",
    ),
    "C": (NUMBERS, lambda t: f"int n = {len(t)};\nint edges[][3] = {braces(triples(t))};"),
    "C++": (NUMBERS, lambda t: f"std::vector<std::array<int, 3>> e = {braces(triples(t))};"),
    "Java": (NUMBERS, lambda t: f"int[][] roads = new int[][]{braces(triples(t))};"),
    "NumPy's repr": (NUMBERS, lambda t: repr(np.array(triples(t), np.int32))),
    "NumPy's floats": (NUMBERS, lambda t: str(np.array(triples(t), float))),
    "NumPy's scalars": (NUMBERS, lambda t: str([tuple(row) for row in np.array(triples(t))])),
    "networkx's edge view": (ANY, lambda t: repr(t.edges(data=True))),
    "networkx's call": (ANY, lambda t: f"G = nx.Graph()\nG.add_weighted_edges_from({triples(t)})"),
    "networkx's dicts": (ANY, lambda t: str(nx.to_dict_of_dicts(t))),
    "printed node-link data": (ANY, lambda t: str(nx.node_link_data(t, edges="edges"))),
    "dict of dicts": (ANY, lambda t: f"graph = {pprint.pformat(lengths(t), width=30)}"),
    "JSON dict of dicts": (ANY, lambda t: json.dumps(lengths(t))),
    "dict of pairs": (ANY, lambda t: str({u: list(n.items()) for u, n in lengths(t).items()})),
    "dict from pairs": (ANY, lambda t: str({(u, v): w for u, v, w in triples(t)})),
    "list of pairs by index": (
        FROM_0,
        lambda t: str([list(n.items()) for n in lengths(t).values()]),
    ),
    "nested matrix": (FROM_0, lambda t: str(matrix(t).tolist())),
    "printed matrix": (FROM_0, lambda t: str(matrix(t, float))),
    "C matrix": (FROM_0, lambda t: f"int graph[V][V] = {braces(matrix(t).tolist())};"),
    "lists with brackets": (ANY, lambda t: lists(t, "{}: ", "{}({})", ", ")),
    "lists of pairs": (ANY, lambda t: lists(t, "{}: ", "({}, {})", " ", both_ways=False)),
    "lists with colons": (ANY, lambda t: lists(t, "{}: ", "{}:{}", " ")),
    "lists of words and numbers": (WORDS, lambda t: lists(t, "{}: ", "{} {}", ", ")),
    "parents and -1": (ANY, lambda t: parent_table(t, -1)),
    "parents and NULL": (ANY, lambda t: parent_table(t, "NULL")),
    "parents and NA": (ANY, lambda t: parent_table(t, "NA")),
    "parents and None": (ANY, lambda t: parent_table(t, None)),
    "parents from pandas": (ANY, lambda t: parent_frame(t).to_csv(index=False)),
    "printed parents": (ANY, lambda t: str(parent_frame(t))),
    "bullets": (ANY, lambda t: lines(t, "- {u} {v} {w}")),
    "bullets under a title": (ANY, lambda t: "Edges:\n" + lines(t, "• {u} – {v}: {w}")),
    "stars and commas": (ANY, lambda t: lines(t, "* {u}, {v}, {w}")),
    "numbered": (ANY, lambda t: lines(t, "{k}. {u} {v} {w}")),
    "numbered with brackets": (ANY, lambda t: lines(t, "{k}) {u}-{v} ({w})")),
    "named lengths": (ANY, lambda t: lines(t, "{u} -> {v} (weight {w})")),
    "one line with semicolons": (ANY, lambda t: lines(t, "{u} {v} {w}", "; ")),
    "one line with colons": (ANY, lambda t: lines(t, "{u}-{v}:{w}", ", ")),
    "printed pandas": (ANY, lambda t: str(nx.to_pandas_edgelist(t))),
    "printed pandas, trimmed": (ANY, lambda t: str(nx.to_pandas_edgelist(t)).strip()),
    "float ids": (NUMBERS, lambda t: "source,target,weight\n" + lines(t, "{u},{v}.0,{w}")),
    "one test": (NUMBERS, lambda t: f"1\n{len(t)}\n" + lines(t, "{u} {v} {w}")),
    "one test with m": (NUMBERS, lambda t: f"1\n{len(t)} {len(t) - 1}\n" + lines(t, "{u} {v} {w}")),
    "n above m": (NUMBERS, lambda t: f"{len(t)}\n{len(t) - 1}\n" + lines(t, "{u} {v} {w}")),
    "vertices first": (ANY, lambda t: "".join(f"{v}\n" for v in t) + lines(t, "{u} {v} {w}")),
    "Newick under a title": (WORDS, lambda t: f"Primates (2020), rooted\n{newick(t)}"),
    "Newick under a count": (WORDS, lambda t: f"1\n{newick(t)}"),
    "Newick from NEXUS": (WORDS, lambda t: f"tree t = [&R] {newick(t)}"),
    "Newick in quotes": (WORDS, lambda t: f't = "{newick(t)}"'),
    "Newick without its semicolon": (WORDS, lambda t: f"My tree\n'{newick(t)[:-1]}'"),
    "Newick with support": (WORDS, lambda t: newick(t, ":95")),
    "Cytoscape": (ANY, lambda t: json.dumps(nx.cytoscape_data(t))),
    "Cytoscape's list": (ANY, cytoscape_list),
}
UNWEIGHTED = {
    "pairs": (ANY, lambda t: str(t.edges)),
    "LeetCode's pairs": (NUMBERS, lambda t: json.dumps(list(t.edges), separators=",:")),
    "dict of lists": (ANY, lambda t: str(nx.to_dict_of_lists(t))),
    "dict of sets": (ANY, lambda t: str({u: set(t[u]) for u in t})),
    "dict of parents": (ANY, lambda t: str(dict(zip(t, parent_array(t, None), strict=True)))),
    "lists by index": (FROM_0, lambda t: f"adj = {[list(t[u]) for u in t]}"),
    "lists by index from 1": (FROM_1, lambda t: str([[], *(list(t[u]) for u in t)])),
    "Wolfram": (NUMBERS, lambda t: "Graph[{" + lines(t, "{u} <-> {v}", ", ") + "}]"),
    "lists": (ANY, lambda t: lists(t, "{}: ", "{}", " ")),
    "lists of children": (ANY, lambda t: lists(t, "{}: ", "{}", ", ", both_ways=False)),
    "lists without colons": (ANY, lambda t: lists(t, "{} ", "{}", " ")),
    "networkx's lists": (ANY, lambda t: "\n".join(nx.generate_adjlist(t))),
    "parent array": (NUMBERS, lambda t: f"parent = {parent_array(t, -1)}"),
    "parent array with None": (FROM_0, lambda t: str(parent_array(t, None))),
    "bare parent array": (FROM_0, lambda t: " ".join(map(str, parent_array(t, -1)))),
    "parents in a contest": (
        FROM_1,
        lambda t: f"{len(t)}\n" + " ".join(map(str, parent_array(t, 0)[1:])),
    ),
    "parents without a header": (
        NUMBERS,
        lambda t: "\n".join(f"{v} {p}" for v, p in zip(t, parent_array(t, -1), strict=True)),
    ),
    "dashes in one line": (ANY, lambda t: lines(t, "{u}-{v}", ", ")),
    "dashes between spaces": (ANY, lambda t: lines(t, "{u}-{v}", " ")),
    "bare bullets": (ANY, lambda t: lines(t, "- {u} {v}")),
    "one test without lengths": (NUMBERS, lambda t: f"1\n{len(t)}\n" + lines(t, "{u} {v}")),
}
