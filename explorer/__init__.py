"""Lessons, drawings, the player, the page, exports and the `doat` command.

The names below are the public ones. Each imports what it needs only when it is called.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    import networkx as nx
    import pandas as pd

    from explorer.exports.notebook import Shown
    from explorer.text import Catalogue

__all__ = ["measure", "show", "shrink", "survey"]
__version__ = "2.0.0"


def show(
    graph: nx.Graph, lengths: Any = None, *, step: int = 0, catalogue: Catalogue | None = None
) -> Shown:
    """The lesson on a tree or unicycle graph, as a player for Jupyter, Colab or Quarto.

    `lengths` are those of a tree's shortcuts, as in `solver.best_shortcut`. Without them, the
    page's choice holds. A graph of more than 300 vertices gets its overview. The words are
    English, unless another `catalogue` is given.
    """
    from explorer.exports import notebook  # matplotlib is slow to import
    from explorer.text import ENGLISH

    return notebook.show(graph, lengths, step=step, catalogue=catalogue or ENGLISH)


def measure(graph: nx.Graph, lengths: Any = None) -> dict[str, float]:
    """Each quantity of a tree or unicycle graph. `doat survey KIND --quantities` explains them.

    `lengths` are as in `show`.
    """
    from explorer.lab import in_python

    return in_python.measure(graph, lengths)


def survey(
    kind: str,
    n: int | Iterable[int],
    seeds: int = 100,
    *,
    where: str | Callable[[nx.Graph], bool] | None = None,
    **recipe: Any,
) -> pd.DataFrame:
    """The `seed` and the quantities of random instances, with `seeds` rows for each size in `n`.

    `kind` is "tree" or "unicycle", and `recipe` takes the other fields of a `Recipe`, whose `seed`
    is the first. Only rows that meet `where` are kept: a question such as
    "optimal_edges > 0 and on_path = 0", or a function of the graph. It uses all cores. If it is
    interrupted, it warns and returns the rows that are done.
    """
    from explorer.lab import in_python

    return in_python.survey(kind, n, seeds, where, recipe)


def shrink(
    graph: nx.Graph, holds: Callable[[nx.Graph], bool] | str, lengths: Any = None
) -> nx.Graph:
    """A smaller graph of the same kind for which `holds`, a function or a question, is still true.

    No single step makes the result smaller: neither merging the ends of an edge, nor lowering a
    length toward 1. Other graphs may be smaller still. `lengths` are as in `show`. Each tree that
    is passed or returned carries them, for `solver.generators.shortcut_lengths`.
    """
    from explorer.lab import in_python

    return in_python.shrink(graph, holds, lengths)
