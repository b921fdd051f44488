"""The graph as the algorithms see it.

`indexing` makes checked arrays of a networkx graph, `peeling` strips its leaves, and `spine` gives
the cycle or diametral path that is left. `spanning` cuts other graphs down to a tree, and
`near_names` looks for the typo behind a graph in pieces.
"""

from solver.graph.indexing import IndexedGraph, ShapeError, Weight, index_graph
from solver.graph.peeling import Pair
from solver.graph.spanning import largest_piece, minimum_spanning_tree, spanning_tree_of_points
from solver.graph.spine import Spine, Subtrees, find_cycle, find_diametral_path, tree_diameter

__all__ = [
    "IndexedGraph",
    "Pair",
    "ShapeError",
    "Spine",
    "Subtrees",
    "Weight",
    "find_cycle",
    "find_diametral_path",
    "index_graph",
    "largest_piece",
    "minimum_spanning_tree",
    "spanning_tree_of_points",
    "tree_diameter",
]
