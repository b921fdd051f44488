"""Lessons, drawings, the player, the page, exports and the `doat` command.

`show` is the public name here.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import networkx as nx

    from explorer.exports.notebook import Shown
    from explorer.text import Catalogue

__all__ = ["show"]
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
